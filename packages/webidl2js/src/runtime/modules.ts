// What each kind of generated module exports.
import {
  apply,
  type Binding,
  type Converter,
  create,
  defineValue,
  isObject,
  memberOf,
  notOfType,
  objectPrototype,
  ownKeys,
  OwnTypeError,
  OwnWeakMap,
  prototypeFor,
  type Realm,
  type Scope,
  thrownToScript,
  type Value,
  weakGet,
  weakSet,
} from "@webidlc/runtime/internal";
import { realmFor, registeredRealm } from "./realms.js";
import { wrapperSymbol } from "./symbols.js";
import { letInstancesWait } from "./waiting-instances.js";
import { AnyWrapper } from "./wrappers.js";

/** An implementation's module. It is read late: it may not be loaded yet, or be requiring its bindings back. */
interface ImplementationModule {
  readonly implementation: Value;
  readonly init?: (impl: object) => void;
}

export function exportConvert(exports: Value, convert: Converter): void {
  exports.convert = (globalObject: unknown, value: unknown, options?: { readonly context?: string }): unknown => {
    const realm = realmFor(globalObject);
    try {
      return convert(value, options?.context ?? 0, realm);
    } catch (error) {
      throw thrownToScript(realm, error, "");
    }
  };
}

export function exportDictionary(exports: Value, convert: Converter): void {
  exportConvert(exports, convert);
  exports._convertInherit = (globalObject: unknown, value: unknown, target: Value, options: unknown): void => {
    const members = exports.convert(globalObject, value, options);
    const keys = ownKeys(members);
    for (let i = 0; i < keys.length; i++) target[keys[i]!] = members[keys[i]!];
  };
}

function allocate(scope: Scope, prototype: object, args: unknown[]): object {
  return scope.allocate === undefined ? create(prototype) : scope.allocate({}, prototype, args);
}

function link(
  scope: Scope,
  module: ImplementationModule,
  target: object,
  impl: Value,
  exotic: Scope["exotic"],
): object {
  const wrapper = exotic?.(target, impl, scope) ?? target;
  AnyWrapper.stamp(wrapper, impl);
  // The implementation's constructor was given the object behind the proxy.
  if (wrapper !== target) AnyWrapper.stamp(target, impl);
  scope.binding.stamp(wrapper, impl);
  impl[wrapperSymbol] = wrapper;
  scope.finish?.(wrapper, impl);
  const init: ImplementationModule["init"] = "init" in objectPrototype ? memberOf(module, "init") : module.init;
  init?.(impl);
  return wrapper;
}

/** Gives a wrapper to an implementation whose constructor the bindings did not call. */
function wrapInstance(scope: Scope, module: ImplementationModule, prototype: object, impl: object): object {
  const target = allocate(scope, prototype, []);
  scope.ownProperties?.defineOn(target);
  return link(scope, module, target, impl, scope.exotic);
}

function setUp(
  scope: Scope,
  module: ImplementationModule,
  globalObject: unknown,
  target: object,
  args: unknown[],
  privateData: Value,
): object {
  if ("wrapper" in objectPrototype) defineValue(privateData, "wrapper", target, true, true, true);
  else privateData.wrapper = target;
  scope.ownProperties?.defineOn(target);
  // Read first: if the constructor has the interface made, `target` still needs the proxy that gives it its prototype.
  const { exotic } = scope;
  return link(scope, module, target, new module.implementation(globalObject, args, privateData), exotic);
}

/** A constructor's steps, given the object that `new` made. */
export function constructWrapper(
  scope: Scope,
  module: ImplementationModule,
  made: object,
  newTarget: unknown,
  args: unknown[],
): object {
  const isReady = scope.allocate === undefined && newTarget === scope.object;
  return setUp(
    scope,
    module,
    scope.realm.global,
    isReady ? made : allocate(scope, prototypeFor(scope, made, newTarget), args),
    args,
    {},
  );
}

/** The same in a derived class, for which `new` makes nothing. */
export function constructElement(
  scope: Scope,
  module: ImplementationModule,
  newTarget: Value,
  args: unknown[],
): object {
  const { prototype } = newTarget;
  const target = allocate(scope, isObject(prototype) ? prototype : scope.prototype, args);
  return setUp(scope, module, scope.realm.global, target, args, {});
}

const implementationModules = new OwnWeakMap<Binding, () => ImplementationModule>();

/** Converts a result of an interface type. whatwg-url's `URL.parse` gives an instance that it made without a wrapper. */
export function wrap(value: Value, name: string, realm: Realm): Value {
  return isObject(value as unknown) ? (value[wrapperSymbol] ?? wrapUnlinked(value, realm.scopes[name])) : value;
}

function wrapUnlinked(value: object, scope: Scope | undefined): object {
  const module: ImplementationModule | undefined = scope && weakGet(implementationModules, scope.binding)?.();
  if (module === undefined || !(value instanceof module.implementation)) return value;
  return wrapInstance(scope!, module, scope!.ready().prototype, value);
}

const iteratorMethods: Readonly<Record<string, string>> = { key: "keys", value: "values", "key+value": "entries" };

export function exportInterface(
  exports: Value,
  binding: Binding,
  module: () => ImplementationModule,
  instancesWait = false,
  iterator?: string,
): void {
  const { id, unwrap } = binding;

  function scopeIn(globalObject: unknown): Scope {
    const scope = realmFor(globalObject).scopes[id] ?? registeredRealm(globalObject)?.scopes[id];
    if (scope === undefined) throw new OwnTypeError(`${id} is not installed on this global object.`);
    return scope;
  }

  weakSet(implementationModules, binding, module);
  exports.interfaceDescriptor = binding;
  exports.is = (value: unknown) => unwrap(value) !== undefined;
  exports.isImpl = (value: unknown) => isObject(value) && value instanceof module().implementation;
  exportConvert(exports, (value, at) => unwrap(value) ?? notOfType(at, id));
  exports.create = (globalObject: unknown, args: unknown[] = [], privateData: object = {}) => {
    const scope = scopeIn(globalObject);
    if (scope.prototype === undefined) {
      if (instancesWait) letInstancesWait(scope);
      else scope.ready();
    }
    return setUp(scope, module(), globalObject, allocate(scope, scope.prototype, args), args, privateData);
  };
  exports.createImpl = (globalObject: unknown, args?: unknown[], privateData?: object) =>
    unwrap(exports.create(globalObject, args, privateData));
  exports.setup = (wrapper: object, globalObject: unknown, args: unknown[] = [], privateData: object = {}) =>
    setUp(scopeIn(globalObject).ready(), module(), globalObject, wrapper, args, privateData);
  exports._internalSetup = (wrapper: object, globalObject: unknown) =>
    scopeIn(globalObject).ready().ownProperties?.defineOn(wrapper);
  exports.new = (globalObject: unknown, newTarget?: Value) => {
    const scope = scopeIn(globalObject).ready();
    const prototype = newTarget?.prototype;
    const impl = create(module().implementation.prototype);
    wrapInstance(scope, module(), isObject(prototype) ? prototype : scope.prototype, impl);
    return impl;
  };
  if (iterator === undefined) return;
  exports[iterator] = (globalObject: unknown, target: unknown, kind: string) =>
    apply(scopeIn(globalObject).ready().prototype[iteratorMethods[kind]!], target, []);
}
