// webidl2js's convention: a CommonJS module for each definition, which requires its implementation's.
import { argumentList, type Convention, Module, print } from "@webidlc/codegen-ts/internal";
import { hasAttribute } from "@webidlc/model";
import { HookImports, type Hooks, implName, reflectionCode, wrappingCode } from "./hooks.js";
import { collections, properties } from "./protocol.js";

export const runtimeModule = "webidlc-runtime";

// This output ships inside other packages, and tabs make it an eighth smaller.
const moduleOptions = { format: "cjs", runtime: runtimeModule, requiresLast: true, indentation: "\t" } as const;

export function webidl2jsConvention({ processCEReactions, processHTMLConstructor, processReflect }: Hooks): Convention {
  const modules = new Map<string, Module>();
  const imports = new HookImports();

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
    prologue: () => "const globalObject = global;",
    epilogue: () => undefined,
    statics: () => "Impl.implementation",
    leadingArguments: (_owner, overload, isStatic) =>
      isStatic && hasAttribute(overload, "WebIDL2JSCallWithGlobal") ? ["globalObject"] : [],

    construct({ module }, args) {
      const all =
        args.rest === "arguments"
          ? module.call("joinArguments", `[${args.fixed.join(", ")}]`, "arguments")
          : argumentList(module, args);
      return `return ${module.call("constructWrapper", "scope", "Impl", "this", "new.target", all)};`;
    },

    elementConstructor(owner, ordinary) {
      if (processHTMLConstructor === undefined) return ordinary();
      return wrappingCode(owner, "processHTMLConstructor", print(ordinary()), (code) =>
        processHTMLConstructor.call(imports.contextFor(owner.module), code),
      );
    },

    reactions(owner, steps) {
      if (processCEReactions === undefined) return steps;
      return wrappingCode(owner, "processCEReactions", print(steps), (code) =>
        processCEReactions.call(imports.contextFor(owner.module), code),
      );
    },

    reflection(owner, attribute) {
      // The hook decides what each of the family means, unknown ones and those on any type included.
      const isMarked = attribute.extendedAttributes.some(({ name }) => name.startsWith("Reflect"));
      if (processReflect === undefined || !isMarked || owner.isStatic(attribute)) return undefined;
      const { get, set } = processReflect.call(imports.contextFor(owner.module), attribute, implName);
      return {
        get: { statements: reflectionCode(owner, get) },
        set: attribute.readonly ? undefined : reflectionCode(owner, set),
      };
    },
  };
}
