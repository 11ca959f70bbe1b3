// Loops read a collection's `length` at every step, and `Reflect.get` searches for it anew each time. A `super` read has the
// same meaning, receiver included, and an engine caches it and inlines the getter.
import { getPrototypeOf, hasOwn, OwnWeakMap, weakGet, weakSet } from "../primordials.js";

const readers = /* @__PURE__ */ new OwnWeakMap<object, Function>();

/** A method that reads the `length` that the target inherits, for as long as it keeps its prototype; else `null`. */
export function inheritedLengthReader(target: object): Function | null {
  const prototype = getPrototypeOf(target);
  if (prototype === null || hasOwn(target, "length")) return null;
  let reader = weakGet(readers, prototype);
  if (reader === undefined) {
    reader = {
      __proto__: prototype,
      read(): unknown {
        return super.length;
      },
    }.read;
    weakSet(readers, prototype, reader);
  }
  return reader;
}
