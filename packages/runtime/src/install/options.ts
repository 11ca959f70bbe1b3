import type { InstallOptions } from "../api.js";
import { charCodeAt, includes, ownKeys, OwnTypeError } from "../primordials.js";

const optionNames: readonly (keyof InstallOptions)[] = [
  "implementations",
  "exposure",
  "global",
  "existing",
  "secureContext",
  "crossOriginIsolated",
  "features",
  "imports",
  "checkAccess",
  "ceReactions",
  "htmlConstructor",
  "asyncIteratorPrototype",
];

export function refuseOption(needed: string): never {
  throw new OwnTypeError(`install needs ${needed}.`);
}

/** Whether that many letters added, dropped, changed or swapped make the rest of `a` the rest of `b`, in any case. */
function isWithin(slips: number, a: string, i: number, b: string, j: number): boolean {
  const same = (k: number, l: number): boolean => (charCodeAt(a, k) | 32) === (charCodeAt(b, l) | 32);
  for (; i < a.length && j < b.length && same(i, j); i++) j++;
  if (i >= a.length && j >= b.length) return true;
  const after = (k: number, l: number): boolean => isWithin(slips - 1, a, i + k, b, j + l);
  return slips > 0 && (after(1, 0) || after(0, 1) || after(1, 1) || (same(i, j + 1) && same(i + 1, j) && after(2, 2)));
}

/** Refuses a name that is nearly an option's. Other names pass, as a feature module may share the object. */
export function checkOptions(options: InstallOptions<unknown>): void {
  const keys = ownKeys(options);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== "string" || includes(optionNames, key)) continue;
    for (let j = 0; j < optionNames.length; j++) {
      const name = optionNames[j]!;
      if (isWithin(name.length > 8 ? 2 : 1, key, 0, name, 0))
        throw new OwnTypeError(`install has no option '${key}'. Did you mean '${name}'?`);
    }
  }
  if (!includes([undefined, "keep", "replace"], options.existing)) refuseOption('"keep" or "replace" as existing');
}
