// The body of `install`: only the steps that this build needs, so that the rest of the runtime is left out.
import { type Definition, type Interface, lineage, type Model } from "@webidlc/model";
import { hasEntries, iterates } from "../bindings/collections.js";
import { block, type Code, when } from "../code/code.js";
import type { Module } from "../code/module.js";
import { key, list, quote } from "../code/text.js";
import type { Converters } from "../conversions/converters.js";
import { hasBinding, type Installable, isForeign } from "../queries/definitions.js";
import { isEventHandler } from "../queries/event-handlers.js";
import { type GlobalChoice, globalChoices } from "../queries/globals.js";

/** Beyond this many definitions, the global is better made a hash table at once. */
const manyGlobals = 100;

function table(entries: readonly (readonly [string, string | readonly string[]])[]): string {
  return entries.length === 0
    ? "{}"
    : `{ ${entries.map(([name, value]) => `${key(name)}: ${typeof value === "string" ? quote(value) : list(value)}`).join(", ")} }`;
}

/** For each global name, the others that every global with that name has too. */
function impliedNames(globals: readonly GlobalChoice[]): [string, string[]][] {
  return [...new Set(globals.flatMap(({ globalNames }) => globalNames))]
    .map((name): [string, string[]] => {
      const holders = globals.filter(({ globalNames }) => globalNames.includes(name));
      return [
        name,
        holders[0]!.globalNames.filter(
          (other) => other !== name && holders.every(({ globalNames }) => globalNames.includes(other)),
        ),
      ];
    })
    .filter(([, others]) => others.length > 0);
}

function wrapsItself(model: Model, definition: Definition): boolean {
  return (
    definition.kind === "interface" &&
    !isForeign(definition) &&
    lineage(model, definition).some(({ meaning }) => meaning.customWrap)
  );
}

/** Whether script calls the class or the object that implements the definition. */
function hasOwnStatics(definition: Definition): boolean {
  if ((definition.kind !== "interface" && definition.kind !== "namespace") || isForeign(definition)) return false;
  return [...definition.attributes, ...definition.operations].some(
    (member) => member.static || definition.kind === "namespace",
  );
}

/** Whether it is an exception, or may turn out to be one through an ancestor that another build defines. */
function mayBeException(model: Model, definition: Interface): boolean {
  const root = lineage(model, definition).at(-1)!;
  return root.name === "DOMException" || isForeign(root);
}

/** A last argument, which is left out if it would be empty. */
function optionalTable(entries: readonly (readonly [string, string])[]): string[] {
  return entries.length === 0 ? [] : [table(entries)];
}

function namespaceOf(definition: Definition): string | undefined {
  return definition.kind === "interface" || definition.kind === "namespace" ? definition.meaning.namespace : undefined;
}

/** The class of each member that an `[ImplementedAs]` partial adds. */
function supplements({ attributes, operations }: Installable): [member: string, supplement: string][] {
  const members = [...attributes, ...operations.map(({ name, overloads }) => ({ ...overloads[0]!, name }))];
  return members.flatMap(({ name, supplement }) => (supplement === undefined ? [] : [[name, supplement]]));
}

/** The names of the members that partials and mixins add. */
function addedNames({ constants, attributes, operations }: Installable): string[] {
  const added = [
    ...[...constants, ...attributes].filter(({ isAdded }) => isAdded),
    ...operations.filter(({ overloads }) => overloads.every(({ isAdded }) => isAdded)),
  ];
  return [...new Set(added.map(({ name }) => name))];
}

/** The arguments of `extendKept`, for each of the build's own definitions that it adds to. */
function keptAdditions(definitions: readonly Definition[]): string[][] {
  return definitions.flatMap((definition) => {
    if (!hasBinding(definition) || isForeign(definition)) return [];
    const names = addedNames(definition);
    if (names.length === 0) return [];
    const isConstructible = definition.kind === "interface" && definition.constructors !== undefined;
    return [[quote(definition.name), list(names), `${isConstructible}`, ...optionalTable(supplements(definition))]];
  });
}

export function installBody(converters: Converters, module: Module, bindings: string, eventHandlers: boolean): Code {
  const { model, classes, readsSequences } = converters;
  const definitions = [...model.definitions.values()];
  const interfaces = definitions.filter((definition) => definition.kind === "interface");
  const own = interfaces.filter((definition) => !isForeign(definition));
  const foreign = definitions.filter(isForeign);
  const globals = globalChoices(model);
  const foreignGlobals = globals.filter((choice) => choice.isForeign);
  const implied = impliedNames(globals);
  const hasDeepAttributes = interfaces.some(({ attributes }) => attributes.some(({ type }) => type.kind === "promise"));
  const hasHandlers =
    eventHandlers &&
    interfaces.some((owner) => owner.attributes.some((attribute) => isEventHandler(model, owner, attribute)));
  const hasOwnParent = own.some(({ parent }) => parent !== undefined && !isForeign(model.definitions.get(parent)!));
  const inNamespaces = definitions.flatMap((definition) => {
    const namespace = namespaceOf(definition);
    const canBeKept = definition.kind === "namespace" || !isForeign(definition);
    return namespace === undefined || !canBeKept ? [] : [[definition.name, namespace] as const];
  });
  const withStatics = definitions.filter(hasOwnStatics).map(({ name }) => name);
  const exceptions = own.filter((definition) => mayBeException(model, definition)).map(({ name }) => name);
  const globalCount = definitions.filter((definition) => hasBinding(definition) && !isForeign(definition)).length;
  const step = (name: string, ...args: string[]): string => `${module.call(name, "realm", ...args)};`;
  const keptSteps = keptAdditions(definitions).map((details) => step("extendKept", ...details));
  const steps = [
    globals.length > 0 && step("chooseGlobal", table(globals.map(({ name, globalNames }) => [name, globalNames]))),
    implied.length > 0 && step("implyGlobalNames", table(implied)),
    readsSequences && step("learnArrayIteration"),
    interfaces.some(iterates) && step("iterationIntrinsics"),
    interfaces.some(hasEntries) && step("inspectEntries"),
    foreign.map((definition) => {
      const namespace = namespaceOf(definition);
      return step("resolveForeign", quote(definition.name), ...(namespace === undefined ? [] : [quote(namespace)]));
    }),
    foreignGlobals.length > 0 &&
      step("standForGlobal", table(foreignGlobals.map(({ name, ancestors }) => [name, [name, ...ancestors]]))),
    hasDeepAttributes && `${module.call("inspectDeeply")};`,
    step("keepExisting", bindings, ...optionalTable(inNamespaces)),
    globalCount > manyGlobals && `${module.call("expectManyProperties", "realm.global")};`,
    step("installBindings", hasOwnParent ? module.call("deriveFromKept", "realm", bindings) : bindings),
    withStatics.length > 0 && step("forScopes", module.runtime("standForStatics"), list(withStatics)),
    exceptions.length > 0 && step("forScopes", module.runtime("allowThrowing"), list(exceptions)),
    definitions.map((definition) => wrapsItself(model, definition) && step("defineCustomWrap", quote(definition.name))),
    foreign.filter(hasBinding).map((definition) => {
      const { name } = definition;
      const isGlobal = definition.kind === "interface" && definition.globalNames.length > 0;
      const details = [quote(name), `${isGlobal}`, ...optionalTable(supplements(definition))];
      return step("extendForeign", classes.use(module, name), ...details);
    }),
    keptSteps.length > 0 && when("realm.kept !== undefined", keptSteps),
    globals.length > foreignGlobals.length && step("implementGlobal"),
    hasHandlers && step("learnEvents"),
  ];
  return block(`return ${module.runtime("installBuild")}(global, options, ${bindings}, (realm) => {`, steps, "});");
}
