// Finding the members through which an implementation backs a collection.
import { memberOf } from "../convert/members.js";
import { refusal } from "../fault.js";
import type { Value } from "../primordials.js";
import { notImplemented } from "../realm/failure.js";

/** The implementation, once it is known to have the method. `owner` names it in the error. */
export function providing(impl: object, method: string, owner: string): Value {
  if (typeof memberOf(impl, method) !== "function") throw notImplemented(`${owner}.${method}`);
  return impl;
}

/** Whether `found`, which was read for a method that the implementation may leave out, is there to be called. */
export function isOffered(found: unknown, method: string): boolean {
  if (typeof found === "function") return true;
  if (found === undefined || found === null) return false;
  throw refusal(`The implementation's ${method} is not a function`);
}

/** The same by name, which is slower. */
export function offers(impl: object, method: string): boolean {
  return isOffered(memberOf(impl, method), method);
}
