// webidlc's own convention: plain classes, handed to `install`, and wrappers that are made when script first sees them.
import { argumentList } from "../bindings/operation.js";
import type { Owner } from "../bindings/owner.js";
import { protocolValue } from "../bindings/protocol-access.js";
import { isForeign } from "../queries/definitions.js";
import { globalChoices } from "../queries/globals.js";
import { block, type Code, print, withoutFinal } from "../code/code.js";
import type { Module, ModuleOptions } from "../code/module.js";
import { access, quote } from "../code/text.js";
import type { Arguments, Convention } from "../bindings/convention.js";
import { eventHandler } from "./event-handlers.js";
import { collections, properties } from "./protocol.js";
import { reflection } from "./reflect.js";

function implementationClass({ module, name, isExtension }: Owner): string {
  if (isExtension) return module.call("staticExtensionOf", "scope");
  if (name !== "DOMException")
    return `scope.implementation ?? ${module.call("implementationOf", "realm", quote(name))}`;
  return `scope.implementation ?? ${module.runtime("DOMExceptionImplementation")}`;
}

function epilogue(owner: Owner): Code {
  const { module, lineage, definition } = owner;
  if (owner.isExtension || definition.kind !== "interface") return undefined;
  const isException = lineage.some(({ name }) => name === "DOMException");
  const isRoot = lineage[1] === undefined || isForeign(lineage[1]);
  const checksConstants = definition.meaning.checksConstants && definition.constants.length > 0;
  return [
    !isException && isRoot && `${module.call("defineInspector", "scope")};`,
    checksConstants && `${module.call("checkConstants", "scope", "scope.implementation", "constants")};`,
  ];
}

function construct(owner: Owner, args: Arguments, factory?: string): Code {
  const { module } = owner;
  const Impl = owner.statics();
  const all = (): string => argumentList(module, args);
  const adopt = module.call(
    "adopt",
    "scope",
    "this",
    "impl",
    "new.target",
    // Any ancestor may be the host's, and its constructor may need them.
    ...(owner.lineage.length > 1 ? [all()] : []),
  );
  if (factory !== undefined) {
    const method = access(Impl, `$${factory}`);
    return [
      `if (typeof ${protocolValue(owner, Impl, `$${factory}`)} !== "function") throw ${module.call("notImplemented", quote(`${owner.name}.$${factory}`))};`,
      `const impl = ${module.call("requireInstance", module.call("apply", method, Impl, all()))};`,
      `return ${adopt};`,
    ];
  }
  return [
    `impl = ${args.rest === undefined ? `new ${Impl}(${args.fixed.join(", ")})` : module.call("construct", Impl, all())};`,
    `if (new.target !== scope.object || !${module.call("claim", "scope", "this", "impl")}) return ${adopt};`,
    claimed,
  ];
}

const claimed = "break construction;";

/** The brands are stamped after the `try`: inside one, an engine calls each class's `super` instead of inlining it. */
function constructorBody({ module, className }: Owner, steps: Code, guard: (steps: Code) => Code): Code {
  const body = withoutFinal(claimed, steps);
  const guarded = guard(body);
  return [
    `let ${module.typed("impl")};`,
    print(body).includes(claimed) ? block("construction: {", guarded) : guarded,
    `${className}.stamp(this, impl);`,
    "return this;",
  ];
}

/** All classes and converters go in `bindings`: an engine loads the platform as one module in a third of the time. */
export function nativeConvention(bindings: Module, options: ModuleOptions, eventHandlers = false): Convention {
  let ofGlobals: ReadonlySet<string> | undefined;
  return {
    moduleOptions: options,
    assignedValue: "value",
    properties,
    collections,
    keepsHostInterfaces: true,
    reflection: (owner, attribute) =>
      (eventHandlers ? eventHandler(owner, attribute) : undefined) ?? reflection(owner, attribute),
    construct,
    constructorBody,
    epilogue,
    moduleOf: () => bindings,
    converterModule: () => bindings,
    prologue: (owner) => owner.usesStatics && `const Impl = ${implementationClass(owner)};`,
    rebrands: ({ model, name }) =>
      (ofGlobals ??= new Set(
        globalChoices(model).flatMap((choice) => (choice.isForeign ? [] : [choice.name, ...choice.ancestors])),
      )).has(name),
    statics: () => "Impl",
    leadingArguments: () => [],
    elementConstructor: ({ module }) => `return ${module.call("constructElement", "scope", "this", "new.target")};`,
    reactions: ({ module }, steps, kind) =>
      kind === "getter"
        ? steps
        : [
            `${module.call("beforeReactions", "realm")};`,
            "try {",
            { indented: steps },
            "} finally {",
            { indented: `${module.call("afterReactions", "realm")};` },
            "}",
          ],
  };
}
