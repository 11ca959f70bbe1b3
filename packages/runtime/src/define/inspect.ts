import { handled } from "../convert/promises.js";
import {
  create,
  defineValue,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  isObject,
  ownGlobal,
  ownKeys,
  toStringTagSymbol,
  type Value,
} from "../primordials.js";
import { adoptFunction } from "../realm/functions.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";

export const inspectSymbol: symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

const hasInspector = /* @__PURE__ */ (() => ownGlobal.process !== undefined)();

/** Without a bound, wrappers that refer to each other would be shown for ever. */
const deepest = 4;

export type Inspect = (value: unknown, options: object) => string;

/** A realm whose build has collections with entries. Such an interface may inherit its inspector from a linked build. */
export interface ShowsEntries extends Realm {
  withEntries?: (attributes: string, wrapper: object, options: object, inspect: Inspect) => string;
}

/** Has `console.log` show a wrapper's attributes, on hosts that have Node's inspector. Derived interfaces inherit it. */
export function defineInspector({ realm, prototype }: Scope): void {
  if (hasInspector) defineValue(prototype, inspectSymbol, (realm.inspector ??= inspectorOf(realm)), true, false, true);
}

function inspectorOf(realm: Realm): Function {
  const inspector = {
    inspect(this: Value, depth: number | null, options: object, inspect: Inspect): unknown {
      if (realm.unwrap(this) === undefined) return this;
      const prototype = getPrototypeOf(this);
      // An interface's prototype has a class string, and that of script's subclass has none.
      const name =
        (prototype && !hasOwn(prototype, toStringTagSymbol) && prototype.constructor?.name) || this[toStringTagSymbol];
      if (depth === null || depth > deepest) depth = deepest;
      if (depth < 0) return `[${name}]`;
      options = { ...options, depth };
      const attributes = inspect(attributesOf(this, realm), options);
      const linked: ShowsEntries[] = realm.linked;
      for (let i = 0; i < linked.length; i++) {
        if (hasOwn(linked[i]!, "withEntries"))
          return `${name} ${linked[i]!.withEntries!(attributes, this, options, inspect)}`;
      }
      return `${name} ${attributes}`;
    },
  };
  return adoptFunction(realm, inspector.inspect);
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

/** For a build with promise attributes. Others do without the code that this brings in. */
export function inspectDeeply(): void {
  showable = (value, realm) => {
    // A promise attribute rejects instead of throwing, and looking at an object must not end the process.
    const isPromise = isObject(value) && getPrototypeOf(value) === realm.intrinsics.Promise.prototype;
    return isPromise ? handled(value as Promise<unknown>) : value;
  };
}
