import { append, hasOwn, includes, ownKeys, type Value } from "../primordials.js";
import type { Realm } from "../realm/realm.js";

/** Whether the global has one of the names in an `[Exposed]`. */
export function hasGlobalName({ globalNames }: Realm, ...names: string[]): boolean {
  for (let i = 0; i < names.length; i++) if (globalNames === undefined || includes(globalNames, names[i])) return true;
  return false;
}

export function isSecureContext(realm: Realm): boolean {
  return realm.options.secureContext !== false;
}

export function isCrossOriginIsolated(realm: Realm): boolean {
  return realm.options.crossOriginIsolated === true;
}

export function hasFeature(realm: Realm, feature: string): boolean {
  return includes(realm.options.features ?? [], feature);
}

/** Adds the global names that follow from those given: a `DedicatedWorker` is a `Worker` too. */
export function implyGlobalNames(realm: Realm, implied: Readonly<Record<string, readonly string[]>>): void {
  const given = realm.globalNames;
  if (given === undefined) return;
  const names: string[] = [];
  for (let i = 0; i < given.length; i++) {
    const name = given[i]!;
    const more = hasOwn(implied, name) ? implied[name]! : [];
    append(names, name);
    for (let j = 0; j < more.length; j++) append(names, more[j]);
  }
  realm.globalNames = names;
}

/** Removes the members whose own exposure does not hold in this realm. */
export function whereExposed<Members extends object>(
  conditions: Readonly<Record<string, boolean>>,
  members: Members & ThisType<Value>,
): Members {
  const keys = ownKeys(conditions) as string[];
  for (let i = 0; i < keys.length; i++) if (!conditions[keys[i]!]) delete (members as Value)[keys[i]!];
  return members;
}
