// The function through which an implementation calls a callback: arguments go to script, and the result comes from it.
import { type Argument, definitionOf, formatType, type NamedType, type Overload, type Type } from "@webidlc/model";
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
  const { returnType, arguments: parameters } = signatureOf(site, type);
  const types = parameters.map((parameter) => formatType(parameter.type) + (parameter.variadic ? "..." : ""));
  const kind = quote(`${formatType(returnType)} ${type.name}(${types.join(", ")})`);
  return site.module.call("adapterFor", callback, site.realm, adapt, kind);
}

function signatureOf({ model }: Site, { kind, name }: NamedType): Pick<Overload, "returnType" | "arguments"> {
  if (kind === "callback") return definitionOf(model, "callback", name);
  const [operation] = definitionOf(model, "callback-interface", name).operations;
  return operation?.overloads[0] ?? { returnType: undefinedType, arguments: [] };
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
  }
  const required = parameters.findLastIndex(({ optional, variadic }) => !optional && !variadic) + 1;
  if (required < fixed.length) args = module.call("withoutMissing", args, `${required}`, "arguments.length");
  return [prepare, args];
}

const undefinedType: Type = { kind: "undefined" };

function writeAdapter(site: Site, type: NamedType, name: string): Code {
  const { model, converters, module } = site;
  const isFunction = type.kind === "callback";
  const callback = isFunction ? definitionOf(model, "callback", type.name) : undefined;
  const userObject = isFunction ? undefined : definitionOf(model, "callback-interface", type.name);
  const { returnType, arguments: parameters } = signatureOf(site, type);
  const names = parameterNames(parameters);
  const [prepare, args] = scriptArguments(site, parameters, names);
  const passesThis = userObject?.meaning.callsFunctions ?? true;

  let call: string;
  if (callback === undefined) {
    const operation = quote(userObject!.operations[0]?.name ?? "handleEvent");
    call = passesThis
      ? module.call("callUserObject", "callback", operation, "self", "args")
      : module.call("callOperation", "callback", operation, "args");
  } else if (converters.rules.constructsEveryCallback || ["any", "object", "interface"].includes(returnType.kind)) {
    // Such a callback may be a constructor, as a custom element's is.
    call = `new.target === undefined ? ${module.call("apply", "callback", "self", "args")} : ${module.call("constructCallback", "callback", "args")}`;
  } else {
    call = module.call("apply", "callback", "self", "args");
  }
  if (callback?.meaning.takesAnyObject) call = `typeof callback !== "function" ? undefined : ${call}`;
  const before = [
    passesThis && `const self = ${module.call("fromThis", "this", "realm")};`,
    prepare,
    `const ${module.typed("args", "Value[]")} = ${args};`,
    "called$ = true;",
  ];

  const failure = module.call("callbackFailure", "error", "realm", quote(type.name), "called$");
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
    // esbuild's default format makes a sloppy script of a module, where a `this` of `undefined` would be the global.
    [
      '"use strict";',
      block(
        `return function (${formals.join(", ")})${module.typed("")} {`,
        [
          "let called$ = false;",
          tryCatch(
            [before, body],
            returnType.kind === "promise" ? `return ${module.call("ownRejection", failure)};` : `throw ${failure};`,
          ),
        ],
        "};",
      ),
    ],
  );
}
