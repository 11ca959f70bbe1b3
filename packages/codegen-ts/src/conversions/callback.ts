// The function through which an implementation calls a callback: arguments go to script, and the result comes from it.
import { type Argument, definitionOf, type NamedType, type Type } from "@webidlc/model";
import { block, type Code, tryCatch } from "../code/code.js";
import { parameterNames } from "../code/names.js";
import { quote } from "../code/text.js";
import type { Site } from "./converters.js";
import { fromScript } from "./from-script.js";
import { isUnchanged, toScript } from "./to-script.js";

/** An expression for the adapter of `callback`, which is known to be of the right kind. */
export function adapterOf(site: Site, type: NamedType, callback: string): string {
  const adapt = site.converters.request(site, "adapt", type, (inner, name) =>
    writeAdapter({ ...inner, results: "realm" }, type, name),
  );
  return site.module.call("adapterFor", callback, site.realm, adapt);
}

/** Statements that prepare script's arguments, and the expression for their list. */
function scriptArguments(site: Site, parameters: readonly Argument[], names: readonly string[]): [Code, string] {
  const { module } = site;
  const fixed = parameters
    .filter(({ variadic }) => !variadic)
    .map(({ type, optional }, index) => {
      const converted = toScript(site, type, names[index]!);
      return optional && converted !== names[index]
        ? `${names[index]} === undefined ? undefined : ${converted}`
        : converted;
    });
  let args = `[${fixed.join(", ")}]`;
  let prepare: Code;
  const last = parameters.at(-1);
  if (last?.variadic) {
    const rest = names.at(-1)!;
    if (!isUnchanged(last.type))
      prepare = `for (let i = 0; i < ${rest}.length; i++) ${rest}[i] = ${toScript(site, last.type, `${rest}[i]`)};`;
    args = fixed.length === 0 ? rest : module.call("joinArguments", args, rest);
  } else if (last?.optional) {
    args = module.call("withoutMissing", args, `${parameters.findLastIndex(({ optional }) => !optional) + 1}`);
  }
  return [prepare, args];
}

const undefinedType: Type = { kind: "undefined" };

function writeAdapter(site: Site, type: NamedType, name: string): Code {
  const { model, converters, module } = site;
  const isFunction = type.kind === "callback";
  const callback = isFunction ? definitionOf(model, "callback", type.name) : undefined;
  const operation = isFunction ? undefined : definitionOf(model, "callback-interface", type.name).operations[0];
  const { returnType, arguments: parameters } = callback ??
    operation?.overloads[0] ?? { returnType: undefinedType, arguments: [] };
  const names = parameterNames(parameters);
  const [prepare, args] = scriptArguments(site, parameters, names);
  const thisValue = module.call("fromAny", "this", "realm");

  let before: Code;
  let call: string;
  if (callback === undefined) {
    call = module.call("callUserObject", "callback", quote(operation?.name ?? "handleEvent"), thisValue, args);
  } else if (converters.rules.constructsEveryCallback || ["any", "object", "interface"].includes(returnType.kind)) {
    // Such a callback may be a constructor, as a custom element's is.
    before = `const ${module.typed("args", "Value[]")} = ${args};`;
    call = `new.target === undefined ? ${module.call("apply", "callback", thisValue, "args")} : ${module.call("constructCallback", "callback", "args")}`;
  } else {
    call = module.call("apply", "callback", thisValue, args);
  }
  if (callback?.meaning.takesAnyObject) call = `typeof callback !== "function" ? undefined : ${call}`;

  const failure = module.call("callbackFailure", "error", "realm", quote(type.name));
  const formals = parameters.map(({ variadic }, index) =>
    variadic ? module.typed(`...${names[index]}`, "Value[]") : module.typed(names[index]!),
  );
  if (module.format === "ts") formals.unshift("this: unknown");
  const body =
    returnType.kind === "undefined"
      ? `${call};`
      : [
          `const ${module.typed("result")} = ${call};`,
          `return ${fromScript(site, returnType, "result", '"The result"')};`,
        ];
  return block(
    `function ${name}(${module.typed("callback")}, ${module.typed("realm", "Realm")})${module.typed("")} {`,
    block(
      `return function (${formals.join(", ")})${module.typed("")} {`,
      tryCatch(
        [prepare, before, body],
        returnType.kind === "promise" ? `return ${module.call("rejected", "realm", failure)};` : `throw ${failure};`,
      ),
      "};",
    ),
  );
}
