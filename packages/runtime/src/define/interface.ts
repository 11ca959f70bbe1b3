// The objects of an interface or namespace in one realm. Generated code writes members as object literals, whose methods
// and accessors already have the standard's property attributes, names and lengths.
import { refusal } from "../fault.js";
import {
  create,
  defineProperty,
  defineValue,
  descriptorOf,
  getPrototypeOf,
  hasOwn,
  ownKeys,
  OwnTypeError,
  setPrototypeOf,
  toStringTagSymbol,
  type Value,
} from "../primordials.js";
import { hostHas } from "../realm/changes.js";
import { adoptFunctions } from "../realm/functions.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";

export type Members = object & ThisType<Value>;

const sameValue = Object.is;
const unscopablesSymbol = Symbol.unscopables;
const readOnly = { __proto__: null, writable: false } as PropertyDescriptor;
const notEnumerable = { __proto__: null, enumerable: false } as PropertyDescriptor;

/** Copies members to an object that exists already. */
export function defineMembers(realm: Realm, target: object, members: Members): void {
  const keys = ownKeys(adoptFunctions(realm, members));
  for (let i = 0; i < keys.length; i++) defineProperty(target, keys[i]!, descriptorOf(members, keys[i]!)!);
}

export function defineClassString(target: object, classString: string): void {
  defineValue(target, toStringTagSymbol, classString, false, false, true);
}

/**
 * Makes `members` the interface prototype object. Its literal has no prototype, so engines fill it as a hash table and make
 * no hidden class for each member in each realm. `varies` says that some members are exposed in some realms only.
 */
export function definePrototype(
  scope: Scope,
  members: Members,
  classString: string = scope.name,
  varies = false,
): void {
  const { realm, binding } = scope;
  if (realm.functionPrototype !== undefined)
    adoptFunctions(realm, members, varies ? undefined : (binding.keys ??= ownKeys(members)));
  defineClassString(members, classString);
  scope.prototype = setPrototypeOf(members, scope.parentPrototype);
}

/** `[ArrayClass]`. */
export function inheritArray(scope: Scope): void {
  scope.parentPrototype = scope.realm.intrinsics.Array.prototype;
}

/** `[CopyInheritedPrototype]`: the nearest ancestor's property for each name that the prototype lacks. */
export function copyInheritedMembers({ parent, prototype, realm }: Scope): void {
  const { Array: RealmArray, Error: RealmError } = realm.intrinsics;
  // A host's class has ancestors of which there is no scope, so this follows the prototypes, as far as the language's own.
  for (let source = parent!.prototype; getPrototypeOf(source) !== null; source = getPrototypeOf(source)) {
    if (source === RealmArray.prototype || source === RealmError.prototype) return;
    const keys = ownKeys(source);
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i]!;
      if (typeof key === "string" && key !== "constructor" && !hasOwn(prototype, key))
        defineProperty(prototype, key, descriptorOf(source, key)!);
    }
  }
}

export function defineConstants(target: object, constants: object): void {
  const keys = ownKeys(constants);
  for (let i = 0; i < keys.length; i++)
    defineValue(target, keys[i]!, (constants as Value)[keys[i]!], false, true, false);
}

/** Makes a constructor of `callable`. A minifier may have renamed it. */
function defineConstructor(scope: Scope, callable: Function, name: string, parent: object): void {
  if (callable.name !== name) defineValue(callable, "name", name, false, false, true);
  // The order saves engines a hidden class for each function: the last step makes it a hash table.
  setPrototypeOf(callable, parent);
  callable.prototype = scope.prototype;
  defineProperty(callable, "prototype", readOnly);
}

export function completeInterfaceObject(scope: Scope, callable: Function): void {
  defineConstructor(scope, callable, scope.name, scope.parent?.object ?? scope.realm.intrinsics.Function.prototype);
}

export function defineInterfaceObject(scope: Scope, callable: Function): void {
  const { standIn } = scope;
  if (standIn === undefined) scope.object = callable;
  // First, as engines are slower to add to an object that is a prototype already.
  defineValue(scope.prototype, "constructor", scope.object, true, false, true);
  if (standIn === undefined) completeInterfaceObject(scope, callable);
  else standIn.takeOver(callable);
}

export function defineFactory(scope: Scope, name: string, callable: Function): void {
  defineConstructor(scope, callable, name, scope.realm.intrinsics.Function.prototype);
  publish(scope, name, callable);
}

export function illegalConstructor(scope: Scope): unknown {
  return scope.staticFailure(refusal("Illegal constructor"), "construct", scope.name);
}

/** Puts an interface object or the like on the global, or on its `[LegacyNamespace]`, if its definition is exposed. */
export function publish(scope: Scope, name: string, value: unknown, namespace?: string, enumerable = false): void {
  // Script may have replaced a stand-in by the time that its interface is made.
  if (!scope.exposed || scope.standIn !== undefined) return;
  const { realm } = scope;
  const target = namespace === undefined ? realm.global : realm.find(namespace)?.ready().object;
  if (target === undefined || (realm.options.existing === "keep" && hostHas(target, name))) return;
  realm.changes?.note(target, name);
  defineValue(target, name, value, true, enumerable, true);
}

export function defineNamespace(scope: Scope, members: Members): void {
  scope.object = adoptFunctions(scope.realm, members);
  defineClassString(members, scope.name);
}

/** The legacy callback interface object: a function that is no constructor. */
export function defineCallbackInterfaceObject(scope: Scope): void {
  scope.object = setPrototypeOf(() => {
    throw illegalConstructor(scope);
  }, scope.realm.intrinsics.Function.prototype);
  defineValue(scope.object, "name", scope.name, false, false, true);
}

export function defineUnscopables(scope: Scope, names: object): void {
  const { prototype } = scope;
  const unscopables = hasOwn(prototype, unscopablesSymbol) ? prototype[unscopablesSymbol] : create(null);
  const keys = ownKeys(names);
  for (let i = 0; i < keys.length; i++) unscopables[keys[i]!] = true;
  defineValue(prototype, unscopablesSymbol, unscopables, false, false, true);
}

/** `[NotEnumerable]`. */
export function notEnumerated<Holder extends object>(
  names: readonly string[],
  members: Holder & ThisType<Value>,
): Holder {
  for (let i = 0; i < names.length; i++)
    if (hasOwn(members, names[i]!)) defineProperty(members, names[i]!, notEnumerable);
  return members;
}

/** `[CheckConstants]`: what the class declares must agree with the IDL. */
export function checkConstants(scope: Scope, implementation: Value, constants: Value): void {
  const keys = implementation === undefined ? [] : (ownKeys(constants) as string[]);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    const declared = constants[key];
    const given = implementation[key];
    if (given !== undefined && given !== declared && !sameValue(given, declared)) {
      throw new OwnTypeError(`${scope.name}.${key} is ${declared} in the IDL, but ${given} in the implementation.`);
    }
  }
}
