// iterable, async_iterable, maplike, setlike and ObservableArray. The runtime has the methods; this gives it the types.
import type { Attribute, Collection, Interface } from "@webidlc/model";
import { block, type Code, mentions, when } from "../code/code.js";
import { parameterNames } from "../code/names.js";
import { quote } from "../code/text.js";
import { inputConverter } from "../conversions/from-script.js";
import { resultConverter } from "../conversions/to-script.js";
import { observableName, readProperty } from "./attribute.js";
import { narrowerExposure } from "./exposure.js";
import { convertArgument } from "./overloads.js";
import type { Owner } from "./owner.js";
import { protocolValue } from "./protocol-access.js";

function isValueIterable({ kind, key }: Collection): boolean {
  return kind === "iterable" && key === undefined;
}

/** Whether defining the interface takes iteration methods or prototypes from its realm's built-ins. */
export function iterates({ collections, special }: Interface): boolean {
  return collections.length > 0 || special.indexedGetter !== undefined;
}

/** Whether the interface is a pair iterable, a maplike or a setlike. */
export function hasEntries({ collections }: Interface): boolean {
  return collections.some((collection) => collection.kind !== "async_iterable" && !isValueIterable(collection));
}

/** What the runtime needs of every kind of declaration. */
function sharedFields(owner: Owner, { key, value, meaning }: Collection): Code {
  const site = owner.site(false);
  return [
    `fromKey: ${resultConverter(site, key ?? value)},`,
    `fromValue: ${resultConverter(site, value)},`,
    `check: ${meaning.checkedAccess.length > 0 ? owner.module.runtime("checkAccess") : "undefined"},`,
  ];
}

function asyncIterable(owner: Owner, collection: Collection): Code {
  const { collections } = owner.convention;
  const names = parameterNames([{ name: "iterator" }, ...collection.arguments]).slice(1);
  const convert = collection.arguments.map((argument, index) => [
    `let ${names[index]} = args.length > ${index} ? args[${index}] : undefined;`,
    convertArgument(owner.site(false), argument, names[index]!, index),
  ]);
  const call = collections.iterate(owner, collection, names);
  // Unused, these would fail a project that sets `noUnusedParameters`.
  const rest = mentions(call, /\biterator\b/) ? ", args, iterator" : names.length > 0 ? ", args" : "";
  return [
    block(`open(self${rest}) {`, [convert, `return ${call};`], "},"),
    `isPair: ${collection.key !== undefined},`,
    `hasReturn: ${collections.hasReturn(collection)},`,
  ];
}

function keyed(owner: Owner, collection: Collection): Code {
  const site = owner.site(false);
  const { key, value, kind, readonly } = collection;
  return [
    `backing: (self) => ${protocolValue(owner, owner.holder(collection, false), kind === "maplike" ? "$map" : "$set")},`,
    `toKey: ${inputConverter(site, key ?? value)},`,
    `toValue: ${inputConverter(site, value)},`,
    `readonly: ${readonly},`,
  ];
}

function declaration(owner: Owner, collection: Collection, target: string): Code {
  const define = (name: string, parts: Code): Code =>
    block(`${owner.module.runtime(name)}(scope, ${target}, {`, [parts, sharedFields(owner, collection)], "});");
  switch (collection.kind) {
    case "iterable":
      return define(
        "definePairIterable",
        `pairAt: (self, index) => ${owner.convention.collections.pairAt(owner, collection)},`,
      );
    case "async_iterable":
      return define("defineAsyncIterable", asyncIterable(owner, collection));
    default:
      return define(collection.kind === "maplike" ? "defineMaplike" : "defineSetlike", keyed(owner, collection));
  }
}

/** Statements that define an interface's iteration methods on `target`. */
export function iteration(owner: Owner, definition: Interface, target: string): Code[] {
  const { module } = owner;
  const values = definition.collections.find(isValueIterable);
  const hasValues =
    values === undefined ? "false" : (narrowerExposure(module, values.exposure, definition.exposure) ?? "true");
  return [
    (values !== undefined || definition.special.indexedGetter !== undefined) &&
      `${module.call("defineArrayIteration", "scope", target, hasValues)};`,
    ...definition.collections
      .filter((collection) => !isValueIterable(collection))
      .map((collection) => {
        const exposed = narrowerExposure(module, collection.exposure, definition.exposure);
        const code = declaration(owner, collection, target);
        return exposed === undefined ? code : when(exposed, code);
      }),
  ];
}

export function observableAttribute(owner: Owner, attribute: Attribute): Code {
  const { type } = attribute;
  if (type.kind !== "observable-array") return undefined;
  const { collections } = owner.convention;
  const site = owner.site(false, attribute.name);
  return block(
    `const ${owner.module.typed(observableName(owner, attribute), "ObservableAttribute")} = {`,
    [
      `name: ${quote(attribute.name)},`,
      `list: (self) => ${readProperty(owner, attribute)},`,
      `beforeSet: (self, index, value) => ${collections.beforeChange(owner, attribute, "set")},`,
      `beforeDelete: (self, index, value) => ${collections.beforeChange(owner, attribute, "delete")},`,
      `toItem: ${inputConverter(site, type.element)},`,
      `fromItem: ${resultConverter(site, type.element)},`,
    ],
    "};",
  );
}
