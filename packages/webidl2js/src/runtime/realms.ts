import {
  type Action,
  asyncIteratorPrototypeOf,
  create,
  expectManyProperties,
  hasOwn,
  isObject,
  iterationIntrinsics,
  iteratorPrototypeOf,
  learnArrayIteration,
  ownGlobal,
  ownIntrinsics,
  OwnWeakMap,
  Realm,
  recognise,
  type Value,
  weakGet,
  weakSet,
} from "@webidlc/runtime/internal";
import { settings } from "./settings.js";
import { implForWrapper, tryWrapperForImpl } from "./wrappers.js";

export const ctorRegistrySymbol = Symbol.for("[webidl2js] constructor registry");

/** There is no `install` for a whole build: a realm starts with the first module that is used on a global. */
class ModuleRealm extends Realm {
  registry: Value = undefined;

  constructor(global: object) {
    super(global, {});
    if (!settings.realmFunctions) this.functionPrototype = undefined;
    if (!settings.realmResults) {
      this.results = ownIntrinsics;
      (this.intrinsics as Value).EngineError = ownIntrinsics.EngineError;
    }
    this.describeReceiver = describeReceiver;
    learnArrayIteration(this);
    // Script may have patched these by the time that an interface is made.
    iterationIntrinsics(this);
  }

  override toScript(value: unknown): unknown {
    // What script has thrown is marked, so that a proxy among it is not asked for a wrapper.
    return isObject(value) && recognise(value, this) === value ? value : tryWrapperForImpl(value);
  }

  override unwrap(value: unknown): Value {
    return implForWrapper(value) ?? undefined;
  }
}

function describeReceiver(name: string, action: Action, member: string): string {
  const accessor = action === "read" ? "get " : action === "set" ? "set " : "";
  return `'${accessor}${member}' called on an object that is not a valid instance of ${name}`;
}

const realms = new OwnWeakMap<object, ModuleRealm>();

/** Implementations convert their default dictionaries with no global at all. */
export function realmFor(globalObject: unknown): ModuleRealm {
  const global = isObject(globalObject) ? globalObject : ownGlobal;
  let realm = weakGet(realms, global);
  if (realm === undefined) {
    realm = new ModuleRealm(global);
    weakSet(realms, global, realm);
  }
  return realm;
}

const realmsByRegistry = new OwnWeakMap<object, Realm>();

/** The realm of an object that only shows a global's registry: a proxy of it, one that inherits from it, or its context. */
export function registeredRealm(globalObject: Value): Realm | undefined {
  return weakGet(realmsByRegistry, globalObject?.[ctorRegistrySymbol]);
}

/** Where installed interfaces are noted, under their names. */
export function registryOf(realm: ModuleRealm): Value {
  if (realm.registry === undefined) {
    realm.registry = initCtorRegistry(realm.global);
    weakSet(realmsByRegistry, realm.registry, realm);
    if (settings.isLarge) expectManyProperties(realm.global);
  }
  return realm.registry;
}

/** The registry that webidl2js's own output reads, and may share a global with ours. */
export function initCtorRegistry(globalObject: Value): Value {
  if (!hasOwn(globalObject, ctorRegistrySymbol)) {
    const realm = realmFor(globalObject);
    const registry = create(null);
    registry["%Object.prototype%"] = realm.intrinsics.Object.prototype;
    registry["%Array.prototype%"] = realm.intrinsics.Array.prototype;
    registry["%IteratorPrototype%"] = iteratorPrototypeOf(realm);
    registry["%AsyncIteratorPrototype%"] = asyncIteratorPrototypeOf(realm);
    globalObject[ctorRegistrySymbol] = registry;
  }
  return globalObject[ctorRegistrySymbol];
}
