import { offers } from "../collections/protocol.js";
import { isObject, type Value } from "../primordials.js";
import type { Realm } from "../realm/realm.js";
import { toAny } from "../realm/wrap.js";

/** `[CustomUnwrap]`: the implementation that the interface's class gives for a value that is no instance, if any. */
export function customUnwrap(value: unknown, name: string, realm: Realm): Value {
  const Class = realm.find(name)?.implementation;
  const impl = Class !== undefined && offers(Class, "$unwrap") && Class.$unwrap(toAny(value), realm);
  return isObject(impl) ? impl : undefined;
}
