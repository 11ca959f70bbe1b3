// [Global] interfaces: their members live on the instance, and their named properties in its prototype chain.
import {
  create,
  descriptorOf,
  getPrototypeOf,
  hasOwn,
  OwnProxy,
  reflectGet,
  reflectSet,
  setPrototypeOf,
  type Value,
  withoutPrototype,
} from "../primordials.js";
import type { Scope } from "../realm/scope.js";
import { defineClassString, definePrototype, type Members } from "./interface.js";
import type { PropertyAccess } from "./property-access.js";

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
  definePrototype(scope, setPrototypeOf(members, scope.parentPrototype), classString, true);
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
