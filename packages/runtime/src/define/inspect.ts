import { handled } from "../convert/promises.js";
import { fromSequence } from "../convert/results.js";
import {
  create,
  defineValue,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  isArray,
  isObject,
  ownGlobal,
  ownKeys,
  toStringTagSymbol,
  type Value,
} from "../primordials.js";
import { adoptFunction } from "../realm/functions.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";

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
  const values = create(realm.intrinsics.Object.prototype);
  for (let holder = wrapper; holder !== null; holder = getPrototypeOf(holder)) {
    const keys = ownKeys(holder);
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i]!;
      try {
        const descriptor = getOwnPropertyDescriptor(holder, key)!;
        if (hasOwn(values, key) || !descriptor.enumerable) continue;
        if (hasOwn(descriptor, "get") || (holder === wrapper && typeof key === "string")) {
          defineValue(values, key, showable(wrapper[key], realm), true, true, true);
        }
      } catch {
        // An attribute that throws is left out.
      }
    }
  }
  return values;
}

let showable = (value: unknown, _realm: Realm): unknown => value;

/** For a build with promise or observable array attributes. Others do without the code that this brings in. */
export function inspectDeeply(): void {
  showable = (value, realm) => {
    // The inspector looks behind a proxy, where an observable array has nothing.
    if (isArray(value)) return fromSequence(value, realm);
    // A promise attribute rejects instead of throwing, and looking at an object must not end the process.
    const isPromise = isObject(value) && getPrototypeOf(value) === realm.intrinsics.Promise.prototype;
    return isPromise ? handled(value as Promise<unknown>) : value;
  };
}
