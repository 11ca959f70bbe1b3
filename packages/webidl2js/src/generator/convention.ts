// webidl2js's convention: a CommonJS module for each definition, which requires its implementation's.
import { argumentList, block, containment, type Convention, Module, print } from "@webidlc/codegen-ts/internal";
import { hasAttribute, type Model, partsOf, type Type } from "@webidlc/model";
import { hookContext, type Hooks, implName, isReflected, reflectionCode, wrappingCode } from "./hooks.js";
import { collections, properties } from "./protocol.js";
import { requireAll, type Requires } from "./requires.js";

export const runtimeModule = "webidlc-runtime";

// This output ships inside other packages, and tabs make it an eighth smaller.
const moduleOptions = { format: "cjs", runtime: runtimeModule, requiresLast: true, indentation: "\t" } as const;

function isCallable(type: Type): boolean {
  if (type.kind === "nullable") return isCallable(type.inner);
  if (type.kind === "union") return type.members.some(isCallable);
  return type.kind === "callback" || type.kind === "callback-interface";
}

/** Whether a value of the type is plain data, which only another realm would need a copy of. */
function plainData(model: Model): (type: Type) => boolean {
  const kinds = new Set(["interface", "callback", "callback-interface", "frozen-array", "async-sequence", "promise"]);
  const holdsMore = containment(
    (type) => partsOf(model, type),
    ({ kind }) => kinds.has(kind),
  );
  return (type) => type.kind !== "undefined" && !holdsMore(type);
}

export function webidl2jsConvention(
  model: Model,
  options: Hooks & { readonly realmResults: boolean },
  requires: Requires,
): Convention {
  const { processCEReactions, processHTMLConstructor, processReflect } = options;
  const modules = new Map<string, Module>();

  function moduleOf(name: string): Module {
    if (!modules.has(name)) modules.set(name, new Module(name, moduleOptions));
    return modules.get(name)!;
  }

  return {
    moduleOptions,
    assignedValue: "V",
    properties,
    collections,
    moduleOf,
    // Sharing other converters would have every module load every implementation.
    converterModule: (type, user) =>
      type.kind === "dictionary" ||
      type.kind === "enum" ||
      type.kind === "callback" ||
      type.kind === "callback-interface"
        ? moduleOf(type.name)
        : user,
    unknownValue: (module, value) => module.call("uncheckedValue", value),
    constructsEveryCallback: true,
    leavesPromised: options.realmResults ? undefined : plainData(model),
    handsBackPromised: ({ kind }) => !options.realmResults && ["any", "object", "undefined"].includes(kind),
    newDictionary(module, fields) {
      const made = module.call(fields.length > 3 ? "newLargeDictionary" : "newDictionary");
      return fields.some(({ type }) => isCallable(type)) ? module.call("callbackHolder", made) : made;
    },
    prologue: () => "const globalObject = global;",
    epilogue: ({ definition }) =>
      definition.kind !== "callback-interface" && `if (Impl === undefined) ${requireAll}();`,
    statics: () => "Impl.implementation",
    leadingArguments: (_owner, overload, isStatic) =>
      isStatic && hasAttribute(overload, "WebIDL2JSCallWithGlobal") ? ["globalObject"] : [],

    construct({ module, definition }, args, factory) {
      const all =
        args.rest === "arguments"
          ? module.call("joinArguments", `[${args.fixed.join(", ")}]`, "arguments")
          : argumentList(module, args);
      if (
        processHTMLConstructor &&
        factory === undefined &&
        definition.kind === "interface" &&
        definition.meaning.isElement
      )
        return `return ${module.call("constructElement", "scope", "Impl", "new.target", all)};`;
      return `return ${module.call("constructWrapper", "scope", "Impl", "this", "new.target", all)};`;
    },

    elementConstructor(owner, ordinary) {
      if (processHTMLConstructor === undefined) return ordinary();
      return wrappingCode(owner, "processHTMLConstructor", print(ordinary()), (code) =>
        processHTMLConstructor.call(hookContext(owner.module, requires), code),
      );
    },

    elementObject:
      processHTMLConstructor &&
      (({ module }, parameters, body) =>
        block(
          `${module.runtime("defineElementObject")}(scope, class extends null {`,
          block(`constructor(${parameters.join(", ")}) {`, body),
          "});",
        )),

    reactions(owner, steps) {
      if (processCEReactions === undefined) return steps;
      return wrappingCode(owner, "processCEReactions", print(steps), (code) =>
        processCEReactions.call(hookContext(owner.module, requires), code),
      );
    },

    reflection(owner, attribute) {
      if (processReflect === undefined || !isReflected(attribute) || owner.isStatic(attribute)) return undefined;
      const { get, set } = processReflect.call(hookContext(owner.module, requires), attribute, implName);
      return {
        get: { statements: reflectionCode(owner, get) },
        set: attribute.readonly ? undefined : reflectionCode(owner, set),
      };
    },
  };
}
