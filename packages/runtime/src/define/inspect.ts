import {
  defineValue,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  ownGlobal,
  ownKeys,
  put,
  toStringTagSymbol,
  type Value,
} from "../primordials.js";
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
      return depth < 0 ? `[${name}]` : `${name} ${inspect(attributesOf(this), { ...options, depth })}`;
    },
  };
  defineValue(scope.prototype, inspectSymbol, adoptFunction(scope.realm, inspector.inspect), true, false, true);
}

function attributesOf(wrapper: Value): object {
  const values = {};
  for (let holder = wrapper; holder !== null; holder = getPrototypeOf(holder)) {
    const keys = ownKeys(holder);
    for (let i = 0; i < keys.length; i++) {
      const descriptor = getOwnPropertyDescriptor(holder, keys[i]!);
      try {
        if (descriptor?.enumerable && (holder === wrapper || descriptor.get)) put(values, keys[i]!, wrapper[keys[i]!]);
      } catch {
        // An attribute that throws is left out.
      }
    }
  }
  return values;
}
