// [Global] interfaces: their members live on the instance, and their named properties in its prototype chain.
import { type PropertyAccess, withoutPrototype } from "../collections/legacy-object.js";
import {
  append,
  create,
  defineProperty,
  descriptorOf,
  getPrototypeOf,
  hasOwn,
  ownKeys,
  OwnProxy,
  OwnTypeError,
  OwnWeakMap,
  reflectGet,
  reflectSet,
  setPrototypeOf,
  weakGet,
  weakSet,
  type Value,
} from "../primordials.js";
import { givenImplementation } from "../realm/install.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";
import { defineClassString, definePrototype, type Members } from "./interface.js";

function keepPrototype(target: object, prototype: object | null): boolean {
  return getPrototypeOf(target) === prototype;
}

/** The prototype of a `[Global]` interface, whose own prototype cannot be changed. */
export function defineGlobalPrototype(scope: Scope, members: Members, classString?: string): void {
  scope.isGlobal = true;
  // The global is an engine's own object, which cannot become a proxy.
  scope.exotic = undefined;
  if (scope.propertyAccess?.getName !== undefined)
    scope.parentPrototype = namedPropertiesObject(scope, scope.propertyAccess);
  definePrototype(scope, setPrototypeOf(members, scope.parentPrototype), classString);
  scope.prototype = new OwnProxy(members, withoutPrototype({ setPrototypeOf: keepPrototype }));
}

function namedPropertiesObject(scope: Scope, access: PropertyAccess): object {
  const { global } = scope.realm;
  const target = create(scope.parentPrototype);
  defineClassString(target, `${scope.name}Properties`);

  /** The global's implementation, if `key` passes the named property visibility algorithm. */
  function ownerOf(key: string | symbol): Value {
    const self = scope.binding.unwrap(global);
    if (typeof key !== "string" || self === undefined || key in target) return undefined;
    if (!access.hasName(self, key) || hasOwn(scope.prototype, key)) return undefined;
    // Not `hasOwn`: a context that Node made from an object answers that from the prototype chain, and so comes back here.
    return descriptorOf(global, key) === undefined ? self : undefined;
  }

  function namedProperty(key: string | symbol): PropertyDescriptor | undefined {
    try {
      const self = ownerOf(key);
      return (
        self &&
        withoutPrototype({
          value: access.getName!(self, key as string),
          writable: true,
          enumerable: !access.unenumerable,
          configurable: true,
        })
      );
    } catch (error) {
      throw scope.staticFailure(error, "read", key as string);
    }
  }

  const traps: ProxyHandler<object> = {
    getOwnPropertyDescriptor: (_, key) => namedProperty(key) ?? descriptorOf(target, key),
    has: (_, key) => key in target || namedProperty(key) !== undefined,
    get: (_, key, receiver) => (key in target ? reflectGet(target, key, receiver) : namedProperty(key)?.value),
    set: (_, key, value, receiver) => reflectSet(target, key, value, receiver),
    defineProperty: () => false,
    deleteProperty: () => false,
    preventExtensions: () => false,
    setPrototypeOf: keepPrototype,
  };
  return new OwnProxy(target, withoutPrototype(traps));
}

/** The global objects that implement an interface. */
const implemented = /* @__PURE__ */ new OwnWeakMap<object, true>();

/** Checks the `global` option before anything is installed, and has that interface's global names count as exposure. */
export function chooseGlobal(realm: Realm, globals: Readonly<Record<string, readonly string[]>>): void {
  const name = realm.options.global;
  if (name === undefined) return;
  if (!hasOwn(globals, name))
    throw new OwnTypeError(`The global option needs a [Global] interface of this build, and '${name}' is none.`);
  if (weakGet(implemented, realm.global)) {
    throw new OwnTypeError("The global object implements an interface already, through an earlier install.");
  }
  const given = realm.globalNames;
  if (given === undefined) return;
  const names: string[] = (realm.globalNames = []);
  for (let i = 0; i < given.length; i++) append(names, given[i]);
  for (let i = 0; i < globals[name]!.length; i++) append(names, globals[name]![i]);
}

/** Makes the global object itself implement the interface that the `global` option names. */
export function implementGlobal(realm: Realm): void {
  const { global, options } = realm;
  if (options.global === undefined) return;
  const scope = realm.scopes[options.global]!.ready();
  const Implementation = givenImplementation(realm, scope.name);
  const impl = Implementation === undefined ? create(null) : new Implementation();
  const receiver = receiverOfAccessors(global);
  setPrototypeOf(global, scope.prototype);
  if (scope.allocate !== undefined) copyHostState(scope.allocate(impl, scope.prototype), global);
  scope.complete(global, impl);
  weakSet(implemented, global, true);
  if (receiver !== global) scope.binding.stamp(receiver, impl);
}

/** The global cannot be constructed by a host's class. Node's keep their state under symbols, which it can take over. */
function copyHostState(instance: object, global: object): void {
  const keys = ownKeys(instance);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    if (typeof key === "symbol" && !hasOwn(global, key)) defineProperty(global, key, descriptorOf(instance, key)!);
  }
}

/** A context that Node made from an object gives its global's accessors that object as `this`. */
function receiverOfAccessors(global: Value): object {
  const key = "webidlc receiver probe";
  defineProperty(
    global,
    key,
    withoutPrototype({
      configurable: true,
      get(this: object) {
        return [this];
      },
    }),
  );
  const receiver = global[key][0];
  delete global[key];
  return receiver;
}
