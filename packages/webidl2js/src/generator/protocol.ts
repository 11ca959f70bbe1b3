// The symbols through which webidl2js's implementations provide what has no name in the IDL.
import {
  access,
  type CollectionProtocol,
  type Owner,
  type PropertyProtocol,
  quote,
} from "@webidlc/codegen-ts/internal";
import { attributeValues, hasAttribute, type SpecialOperation } from "@webidlc/model";

const kinds = {
  indexed: { key: "index", supports: "supportsPropertyIndex", getter: "indexedGetter" },
  named: { key: "name", supports: "supportsPropertyName", getter: "namedGetter" },
} as const;

type Kind = keyof typeof kinds;

function symbol({ module }: Owner, name: string): string {
  return `self[${module.runtime(name)}]`;
}

function call(owner: Owner, operation: SpecialOperation, anonymous: string, args: string): string {
  return `${operation.name === undefined ? symbol(owner, anonymous) : access("self", operation.name)}(${args})`;
}

/** The result that stands for "no such property", where the getter declares one. */
function unsupportedValue(getter: SpecialOperation): string | undefined {
  const [value] = attributeValues(getter, "WebIDL2JSValueAsUnsupported");
  return value === undefined ? undefined : value.replace(/^_/, "") === "undefined" ? "undefined" : "null";
}

function supports(owner: Owner, kind: Kind): string {
  const { key, supports: test, getter: which } = kinds[kind];
  const getter = owner.lineage.map(({ special }) => special[which]).find(Boolean);
  const absent = getter && unsupportedValue(getter);
  return absent === undefined
    ? `${symbol(owner, test)}(${key})`
    : `${call(owner, getter!, `${kind}Get`, key)} !== ${absent}`;
}

function set(owner: Owner, kind: Kind, setter: SpecialOperation): string[] {
  const store = (anonymous: string): string => `${call(owner, setter, anonymous, `${kinds[kind].key}, value`)};`;
  return setter.name !== undefined
    ? [store("")]
    : [`if (${supports(owner, kind)}) ${store(`${kind}SetExisting`)}`, `else ${store(`${kind}SetNew`)}`];
}

export const properties: PropertyProtocol = {
  getIndex(owner, getter, convert) {
    const [read, unsupported] = [call(owner, getter, "indexedGet", "index"), owner.module.runtime("unsupported")];
    const absent = unsupportedValue(getter);
    if (absent === undefined) return `return ${supports(owner, "indexed")} ? ${convert(read)} : ${unsupported};`;
    return [`const value = ${read};`, `return value === ${absent} ? ${unsupported} : ${convert("value")};`];
  },
  indices: (owner) => symbol(owner, "supportedPropertyIndices"),
  setIndex: (owner, setter) => set(owner, "indexed", setter),
  getName: (owner, getter) => call(owner, getter, "namedGet", "name"),
  hasName: (owner) => supports(owner, "named"),
  names: (owner) => symbol(owner, "supportedPropertyNames"),
  setName: (owner, setter) => set(owner, "named", setter),
  deleteName: (owner, deleter) => call(owner, deleter, "namedDelete", "name"),
};

export const collections: CollectionProtocol = {
  pairAt: ({ module }) => module.call("nthPair", "self", "index"),
  iterate: ({ module }, _collection, args) => module.call("asyncSteps", "self", "iterator", `[${args.join(", ")}]`),
  hasReturn: (collection) => hasAttribute(collection, "WebIDL2JSHasReturnSteps"),
  beforeChange: ({ module }, { name }, change) =>
    `self[${module.call(change === "set" ? "observableArraySet" : "observableArrayDelete", quote(name))}]?.(value, index)`,
};
