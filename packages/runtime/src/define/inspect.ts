import { handled } from "../convert/promises.js";
import { fromSequence, newObject } from "../convert/results.js";
import {
  defineValue,
  descriptorOf,
  getPrototypeOf,
  hasOwn,
  isArray,
  isObject,
  ownGlobal,
  ownKeys,
  put,
  toStringTagSymbol,
  type Value,
} from "../primordials.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";
import { adoptFunction } from "./interface.js";

const inspectSymbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** Without a bound, wrappers that refer to each other would be shown for ever. */
const deepest = 4;

/** Has `console.log` show a wrapper's attributes, on hosts that have Node's inspector. Heirs inherit it. */
export function defineInspector(scope: Scope): void {
  if (ownGlobal.process === undefined) return;
  const inspector = {
    inspect(
      this: Value,
      depth: number | null,
      options: object,
      inspect: (value: unknown, options: object) => string,
    ): unknown {
      if (scope.binding.unwrap(this) === undefined) return this;
      const name = this[toStringTagSymbol];
      if (depth === null || depth > deepest) depth = deepest;
      return depth < 0 ? `[${name}]` : `${name} ${inspect(attributesOf(this, scope.realm), { ...options, depth })}`;
    },
  };
  defineValue(scope.prototype, inspectSymbol, adoptFunction(scope.realm, inspector.inspect), true, false, true);
}

function attributesOf(wrapper: Value, realm: Realm): object {
  const values = newObject(realm);
  for (let holder = wrapper; holder !== null; holder = getPrototypeOf(holder)) {
    const keys = ownKeys(holder);
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i]!;
      try {
        const descriptor = hasOwn(values, key) ? undefined : descriptorOf(holder, key);
        if (!descriptor?.enumerable) continue;
        if (descriptor.get !== undefined) put(values, key, showable(wrapper[key], realm));
        else if (holder === wrapper && typeof key === "string") put(values, key, descriptor.value);
      } catch {
        // An attribute that throws is left out.
      }
    }
  }
  return values;
}

function showable(value: unknown, realm: Realm): unknown {
  // The inspector looks behind a proxy, where an observable array has nothing.
  if (isArray(value)) return fromSequence(value, realm);
  // A promise attribute rejects instead of throwing, and looking at an object must not end the process.
  const isPromise = isObject(value) && getPrototypeOf(value) === realm.intrinsics.Promise.prototype;
  return isPromise ? handled(value as Promise<unknown>) : value;
}
