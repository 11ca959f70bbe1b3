// The `$` members through which an implementation provides what has no name in the IDL.
import type { Attribute, Interface, SpecialOperation, SpecialOperations } from "@webidlc/model";
import { hasMethod, redeclaredMethod } from "../bindings/methods.js";
import { implementedAs, type Owner } from "../bindings/owner.js";
import { optionalCall, protocolValue, requiredCall } from "../bindings/protocol-access.js";
import { access, quote } from "../code/text.js";
import type { CollectionProtocol, PropertyProtocol } from "../bindings/convention.js";

const anonymousNames: Readonly<Record<keyof SpecialOperations, string>> = {
  indexedGetter: "$getIndex",
  indexedSetter: "$setIndex",
  namedGetter: "$getName",
  namedSetter: "$setName",
  namedDeleter: "$deleteName",
};

export function specialMethod(kind: keyof SpecialOperations, operation: SpecialOperation): string {
  return implementedAs(operation, operation.name ?? anonymousNames[kind]);
}

/** The attribute that says how many indices are supported, if the IDL has one. */
export function lengthAttribute(lineage: readonly Interface[]): Attribute | undefined {
  return lineage
    .flatMap(({ attributes }) => attributes)
    .find(({ name, type, static: isStatic }) => name === "length" && !isStatic && type.kind === "integer");
}

function length(owner: Owner): string {
  const attribute = lengthAttribute(owner.lineage);
  if (attribute !== undefined)
    return protocolValue(owner, owner.holder(attribute, false), implementedAs(attribute, "length"));
  const own = protocolValue(owner, "self", "$length");
  // A foreign ancestor may have a `length` that this build cannot see.
  return owner.lineage.some(({ origin }) => origin !== "input")
    ? `(${own} ?? ${protocolValue(owner, "self", "length")})`
    : own;
}

function call(owner: Owner, kind: keyof SpecialOperations, operation: SpecialOperation, args: string): string {
  const holder = owner.holder(operation, false);
  const plain = requiredCall(owner, holder, specialMethod(kind, operation), args);
  const declarer = owner.lineage.find(({ special }) => special[kind] === operation);
  const own = declarer && redeclaredMethod(declarer, operation, operation.name);
  return own === undefined ? plain : `(${hasMethod(owner, holder, own)} ? ${access(holder, own)}(${args}) : ${plain})`;
}

export const properties: PropertyProtocol = {
  getIndex: (owner, getter, convert) =>
    `return index < ${length(owner)} ? ${convert(call(owner, "indexedGetter", getter, "index"))} : ${owner.module.runtime("unsupported")};`,
  indices: (owner) => `${length(owner)} ?? 0`,
  setIndex: (owner, setter) => `${call(owner, "indexedSetter", setter, "index, value")};`,
  getName: (owner, getter) => call(owner, "namedGetter", getter, "name"),
  hasName: (owner, getter) =>
    owner.module.call(
      "hasSupportedName",
      owner.holder(getter, false),
      "name",
      quote(specialMethod("namedGetter", getter)),
    ),
  names: (owner, getter) => `${optionalCall(owner, owner.holder(getter, false), "$names", "")} ?? []`,
  setName: (owner, setter) => `${call(owner, "namedSetter", setter, "name, value")};`,
  deleteName: (owner, deleter) => call(owner, "namedDeleter", deleter, "name"),
};

export const collections: CollectionProtocol = {
  pairAt: (owner, collection) => requiredCall(owner, owner.holder(collection, false), "$pairAt", "index"),
  iterate: (owner, collection, args) =>
    requiredCall(owner, owner.holder(collection, false), "$iterate", args.join(", ")),
  hasReturn: () => true,
  beforeChange: (owner, attribute, change) =>
    optionalCall(
      owner,
      owner.holder(attribute, false),
      `$${change}$${implementedAs(attribute, attribute.name)}`,
      "index, value",
    ),
};
