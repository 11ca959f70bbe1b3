import type { Member, Overload, OverloadSet, Stringifier } from "@webidlc/model";
import { block, type Code, withoutFinal } from "../code/code.js";
import type { Module } from "../code/module.js";
import { access, key, quote } from "../code/text.js";
import type { Arguments } from "./convention.js";
import { attributeValue } from "./attribute.js";
import { suppliedToJSON } from "./json.js";
import { hasBuiltInNamesake, hasMethod, lacksMethod, redeclaredMethod } from "./methods.js";
import { callable, isCustom } from "./overloads.js";
import { implementedAs, type Owner } from "./owner.js";
import { memberResult } from "./results.js";

/** An array with all of the arguments. */
export function argumentList(module: Module, { fixed, rest }: Arguments): string {
  const first = `[${fixed.join(", ")}]`;
  return rest === undefined ? first : fixed.length === 0 ? rest : module.call("joinArguments", first, rest);
}

/** The arguments with what `[CallWith]` and the convention put first. */
export function withLeading(
  owner: Owner,
  overload: Overload,
  isStatic: boolean,
  { fixed, rest }: Arguments,
): Arguments {
  const leading = [...owner.convention.leadingArguments(owner, overload, isStatic)];
  if (overload.meaning.takesRealm) leading.push("realm");
  if (overload.meaning.takesArguments) leading.push(owner.module.call("joinArguments", "[]", "arguments"));
  return { fixed: [...leading, ...fixed], rest };
}

function methodCall(module: Module, holder: string, method: string, args: Arguments): string {
  const { fixed, rest } = args;
  const direct = (...more: string[]): string => `${access(holder, method)}(${[...fixed, ...more].join(", ")})`;
  if (rest === undefined) return direct();
  const applied = module.call("apply", access(holder, method), holder, argumentList(module, args));
  if (rest === "arguments") return applied;
  // An engine can inline a call with a known number of arguments, and most variadic calls have one or two.
  return `(${rest}.length === 1 ? ${direct(`${rest}[0]`)} : ${rest}.length === 2 ? ${direct(`${rest}[0]`, `${rest}[1]`)} : ${applied})`;
}

/** The call of `special` if the implementation has it, else of `method`; and a statement that throws where it has neither. */
function choose(
  owner: Owner,
  member: Member,
  target: string,
  method: string,
  special: string | undefined,
  isStatic: boolean,
  callOf: (method: string) => string,
): { readonly call: string; readonly check: () => string } {
  const hasSpecial = special && hasMethod(owner, target, special);
  return {
    call: special === undefined ? callOf(method) : `(${hasSpecial} ? ${callOf(special)} : ${callOf(method)})`,
    check() {
      const lacks = lacksMethod(owner, target, method, isStatic);
      const error = owner.module.call("notImplemented", quote(`${member.supplement ?? owner.name}.${method}`));
      return `if (${special === undefined ? lacks : `(${lacks}) && !(${hasSpecial})`}) throw ${error};`;
    },
  };
}

function invoke(owner: Owner, set: OverloadSet, custom: boolean, overload: Overload, converted: Arguments): Code {
  const { module } = owner;
  const isStatic = owner.isStatic(set);
  const method = implementedAs(overload, set.name);
  const holder = owner.holder(overload, isStatic);
  const isIndirect = holder.endsWith(")");
  const target = isIndirect ? "impl" : holder;
  const args = withLeading(owner, overload, isStatic, converted);
  const special =
    set.meaning.redeclared && !isStatic ? redeclaredMethod(owner.definition, overload, set.name) : undefined;
  const { check, call } = choose(owner, overload, target, method, special, isStatic, (name) =>
    methodCall(module, target, name, args),
  );
  const result = (value: string): string =>
    memberResult(owner.site(isStatic), overload, overload.returnType, value, custom);

  let steps: Code;
  if (overload.returnType.kind === "undefined" && !custom) steps = [`${call};`, "return;"];
  else if (overload.meaning.checksResult) {
    steps = [
      `const result = ${call};`,
      `return ${module.call("allowsNode", "scope", "result", quote(set.name))} ? ${result("result")} : undefined;`,
    ];
  } else steps = `return ${result(call)};`;

  // The `catch` can tell that a plain call's method is missing; any other call has to look first.
  const isPlain =
    !isIndirect &&
    method === set.name &&
    converted.rest === undefined &&
    special === undefined &&
    !hasBuiltInNamesake(method, isStatic);
  return [
    isIndirect && `const impl = ${holder};`,
    !isPlain && check(),
    owner.reactions(overload, isPlain ? [`called$ = ${target};`, steps] : steps),
  ];
}

/** An operation as a method in an object literal. */
export function operation(owner: Owner, set: OverloadSet): Code {
  const isStatic = owner.isStatic(set);
  const first = set.overloads[0]!;
  const custom = isCustom(set);
  const supplied = isStatic ? undefined : suppliedToJSON(owner, set);
  const { parameters, body } =
    supplied === undefined
      ? callable(owner.site(isStatic, set.name), owner.name, set, (overload, args) =>
          invoke(owner, set, custom, overload, args),
        )
      : { parameters: [], body: supplied };
  const steps = [
    !isStatic && owner.receiver(),
    owner.securityCheck(first, set.name, "method", isStatic),
    withoutFinal("return;", body),
  ];
  const rejects = set.overloads.every(({ returnType }) => returnType.kind === "promise");
  return block(
    `${key(set.name)}(${parameters.join(", ")}) {`,
    owner.guarded(steps, "execute", set.name, { isStatic, rejects }),
    "},",
  );
}

export function stringifier(owner: Owner, member: Stringifier): Code {
  let text: string;
  let check: Code;
  if (member.attribute === undefined) {
    const name = implementedAs(member, member.operation ?? "toString");
    const holder = owner.holder(member, false);
    const special = redeclaredMethod(owner.definition, member, member.operation);
    const chosen = choose(owner, member, holder, name, special, false, (method) => `${access(holder, method)}()`);
    [check, text] = [chosen.check(), chosen.call];
    if (member.meaning.nullString !== undefined) text += ' ?? ""';
  } else {
    text = attributeValue(
      owner,
      owner.definition.attributes.find(({ name }) => name === member.attribute)!,
    );
  }
  const steps = [owner.receiver(), owner.securityCheck(member, "toString", "method", false), check, `return ${text};`];
  return block("toString() {", owner.guarded(steps, "execute", "toString"), "},");
}
