// Which of the implementation's methods serves an operation, and whether it has one.
import type { Interface, Member } from "@webidlc/model";
import { access } from "../code/text.js";
import type { Owner } from "./owner.js";
import { protocolValue } from "./protocol-access.js";

/** What every object has without its author's doing. Listed, so that output does not depend on the compiler's engine. */
const objectMembers = new Set([
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  "toLocaleString",
  "toString",
  "valueOf",
]);
const functionMembers = new Set(["apply", "bind", "call", "toString"]);

export function isObjectMember(name: string): boolean {
  return objectMembers.has(name);
}

/** Whether a plain call would find a built-in, and hand it the implementation, where the method is missing. */
export function hasBuiltInNamesake(method: string, isStatic: boolean): boolean {
  return objectMembers.has(method) || (isStatic && functionMembers.has(method));
}

/** A condition that holds where the implementation has no such method of its own making. */
export function lacksMethod({ module }: Owner, holder: string, method: string, isStatic: boolean): string {
  const found = access(holder, method);
  const builtIns = [
    objectMembers.has(method) && "objectPrototype",
    isStatic && functionMembers.has(method) && "functionPrototype",
  ].flatMap((prototype) => (prototype ? [`${found} === ${access(module.constant(prototype), method)}`] : []));
  return [`typeof ${found} !== "function"`, ...builtIns].join(" || ");
}

const redeclaredNames = new WeakMap<Interface["operations"], ReadonlySet<string | undefined>>();

function isRedeclared(operations: Interface["operations"], method: string | undefined): boolean {
  let names = redeclaredNames.get(operations);
  names ??= new Set(operations.filter(({ meaning }) => meaning.redeclared).map(({ name }) => name));
  redeclaredNames.set(operations, names);
  return names.has(method);
}

/**
 * The implementation's own name for an operation that `declarer` declares again, which it need not have. A special
 * operation without a name goes with the operation that it is implemented as.
 */
export function redeclaredMethod(
  declarer: Pick<Interface, "name" | "operations">,
  member: Member,
  name: string | undefined,
): string | undefined {
  const { implementedAs } = member.meaning;
  if ((name === undefined) === (implementedAs === undefined)) return undefined;
  const method = name ?? implementedAs;
  return isRedeclared(declarer.operations, method) ? `$${declarer.name}$${method}` : undefined;
}

/** A condition that holds where the implementation has the optional method. */
export function hasMethod(owner: Owner, holder: string, method: string): string {
  return `typeof ${protocolValue(owner, holder, method)} === "function"`;
}
