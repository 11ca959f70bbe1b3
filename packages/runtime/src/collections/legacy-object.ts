// Legacy platform objects: the internal methods that make indexed and named properties appear, as proxy traps.
import { someOf } from "../convert/results.js";
import { type PropertyAccess, unsupported } from "../define/property-access.js";
import {
  append,
  apply,
  charCodeAt,
  create,
  dataDescriptor,
  descriptorOf,
  hasOwn,
  isDataDescriptor,
  isObject,
  objectPrototype,
  ownKeys,
  OwnProxy,
  reflectDefine,
  reflectDelete,
  reflectGet,
  reflectSet,
  type Value,
  withoutPrototype,
} from "../primordials.js";
import type { Action } from "../realm/failure.js";
import type { Scope } from "../realm/scope.js";
import { inheritedLengthReader } from "./inherited-length.js";
import { isOffered, offers } from "./protocol.js";

const noAccess: PropertyAccess = {
  getIndex: undefined,
  indices: () => 0,
  setIndex: undefined,
  getName: undefined,
  hasName: () => false,
  names: () => [],
  setName: undefined,
  deleteName: undefined,
  overridesBuiltIns: false,
  unenumerable: false,
};

/** The array index that a key stands for, or -1. */
export function arrayIndex(key: string | symbol): number {
  if (typeof key !== "string" || key === "") return -1;
  // Most keys are names, and their first character settles it before any number is parsed.
  const first = charCodeAt(key, 0);
  if (first > 57 || first < 48) return -1;
  if (key.length === 1) return first - 48;
  if (first === 48 || key.length > 10) return -1;
  let index = first - 48;
  for (let i = 1; i < key.length; i++) {
    const digit = charCodeAt(key, i) - 48;
    if (digit < 0 || digit > 9) return -1;
    index = index * 10 + digit;
  }
  return index < 4294967295 ? index : -1;
}

/** Whether an implementation supports a name: by its shortcut, else by a scan, else by whether its getter finds anything. */
export function hasSupportedName(self: Value, name: string, getter: string): boolean {
  const isShadowed = "$hasName" in objectPrototype || "$names" in objectPrototype;
  if (isShadowed ? offers(self, "$hasName") : isOffered(self.$hasName, "$hasName")) return !!self.$hasName(name);
  if (isShadowed ? offers(self, "$names") : isOffered(self.$names, "$names"))
    return someOf(self.$names(), (other) => other === name);
  return offers(self, getter) && (self[getter](name) ?? null) !== null;
}

const reflectSetPrototype = Reflect.setPrototypeOf;

export class LegacyTraps implements ProxyHandler<object> {
  readonly #self: Value;
  readonly #access: PropertyAccess;
  readonly #scope: Scope;
  /** Found on first use, and forgotten when the object gets another prototype or own property. */
  #inheritedLength: Function | null | undefined;

  constructor(self: Value, scope: Scope) {
    this.#self = self;
    this.#access = scope.propertyAccess;
    this.#scope = scope;
  }

  #failure(error: unknown, action: Action, key: string | symbol): unknown {
    return this.#scope.staticFailure(error, action, typeof key === "string" ? key : "symbol");
  }

  #indexOf(key: string | symbol): number {
    return this.#access.getIndex === undefined ? -1 : arrayIndex(key);
  }

  /** The named property visibility algorithm. It asks the implementation last, as that may mean a scan. */
  #isVisible(target: object, key: string | symbol): key is string {
    const access = this.#access;
    if (access.getName === undefined || typeof key !== "string") return false;
    return !(access.overridesBuiltIns ? hasOwn(target, key) : key in target) && access.hasName(this.#self, key);
  }

  /** The value of an indexed or named property, or `unsupported`. */
  #read(target: object, key: string | symbol, index: number): unknown {
    try {
      if (index >= 0) return this.#access.getIndex!(this.#self, index);
      return this.#isVisible(target, key) ? this.#access.getName!(this.#self, key) : unsupported;
    } catch (error) {
      throw this.#failure(error, "read", key);
    }
  }

  #write(key: string, index: number, value: unknown): true {
    try {
      if (index >= 0) this.#access.setIndex!(this.#self, index, value);
      else this.#access.setName!(this.#self, key, value);
      return true;
    } catch (error) {
      throw this.#failure(error, "set", key);
    }
  }

  get(target: object, key: string | symbol, receiver: unknown): unknown {
    if (typeof key !== "string") return reflectGet(target, key, receiver);
    const index = this.#indexOf(key);
    const value = index < 0 && this.#access.getName === undefined ? unsupported : this.#read(target, key, index);
    if (value !== unsupported) return value;
    if (key === "length") {
      if (this.#inheritedLength === undefined) this.#inheritedLength = inheritedLengthReader(target);
      if (this.#inheritedLength !== null) return apply(this.#inheritedLength, receiver, []);
    }
    return reflectGet(target, key, receiver);
  }

  setPrototypeOf(target: object, prototype: object | null): boolean {
    this.#inheritedLength = undefined;
    return reflectSetPrototype(target, prototype);
  }

  has(target: object, key: string | symbol): boolean {
    const index = this.#indexOf(key);
    if (index >= 0) return this.#read(target, key, index) !== unsupported || key in target;
    try {
      return key in target || this.#isVisible(target, key);
    } catch (error) {
      throw this.#failure(error, "read", key);
    }
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    const { setIndex, setName, unenumerable } = this.#access;
    const index = this.#indexOf(key);
    const value = this.#read(target, key, index);
    if (value === unsupported) return descriptorOf(target, key);
    return dataDescriptor(value, (index >= 0 ? setIndex : setName) !== undefined, index >= 0 || !unenumerable, true);
  }

  set(target: object, key: string | symbol, value: unknown, receiver: unknown): boolean {
    const { setIndex, setName } = this.#access;
    const index = this.#indexOf(key);
    if (typeof key === "string" && this.#scope.binding.unwrap(receiver) === this.#self) {
      if (setIndex !== undefined && index >= 0) return this.#write(key, index, value);
      if (setName !== undefined) return this.#write(key, -1, value);
    }
    if (index < 0 || this.#read(target, key, index) === unsupported) return reflectSet(target, key, value, receiver);
    // OrdinarySetWithOwnDescriptor for a data property, which an object that has nothing carries out as well.
    return setIndex !== undefined && isObject(receiver) && reflectSet(create(null), key, value, receiver);
  }

  defineProperty(target: object, key: string | symbol, descriptor: PropertyDescriptor): boolean {
    const access = this.#access;
    const index = this.#indexOf(key);
    withoutPrototype(descriptor);
    this.#inheritedLength = undefined;
    if (index >= 0)
      return (
        access.setIndex !== undefined &&
        isDataDescriptor(descriptor) &&
        this.#write(key as string, index, descriptor.value)
      );
    if (
      access.getName !== undefined &&
      typeof key === "string" &&
      !this.#isUnforgeable(target, key) &&
      (access.overridesBuiltIns || !hasOwn(target, key))
    ) {
      if (access.setName !== undefined) return isDataDescriptor(descriptor) && this.#write(key, -1, descriptor.value);
      try {
        if (access.hasName(this.#self, key)) return false;
      } catch (error) {
        throw this.#failure(error, "set", key);
      }
    }
    return reflectDefine(target, key, descriptor);
  }

  #isUnforgeable(target: object, key: string): boolean {
    let own = this.#scope.ownProperties;
    while (own !== undefined && own.key !== key) own = own.next;
    return own !== undefined && descriptorOf(target, key)?.configurable === false;
  }

  deleteProperty(target: object, key: string | symbol): boolean {
    const { deleteName } = this.#access;
    const index = this.#indexOf(key);
    if (index >= 0) return this.#read(target, key, index) === unsupported;
    try {
      if (this.#isVisible(target, key)) return deleteName !== undefined && deleteName(this.#self, key) !== false;
    } catch (error) {
      throw this.#failure(error, "delete", key);
    }
    return reflectDelete(target, key);
  }

  ownKeys(target: object): (string | symbol)[] {
    const access = this.#access;
    const keys: (string | symbol)[] = [];
    const seen = create(null);
    const add = (key: string | symbol): void => {
      if (!(key in seen)) append(keys, key);
      seen[key] = true;
    };
    try {
      const indices = access.indices(this.#self);
      if (typeof indices === "number") for (let i = 0; i < indices; i++) add(`${i}`);
      else someOf(indices, (index) => add(`${index}`));
      someOf(access.names(this.#self), (supported) => {
        const name = `${supported}`;
        if (!(access.overridesBuiltIns ? hasOwn(target, name) : name in target)) add(name);
      });
    } catch (error) {
      throw this.#failure(error, "read", "own keys");
    }
    someOf(ownKeys(target), add);
    return keys;
  }

  preventExtensions(): boolean {
    return false;
  }
}

const makeLegacyObject = /* @__PURE__ */ (() => {
  withoutPrototype(LegacyTraps.prototype);
  return (target: object, self: Value, scope: Scope): object => new OwnProxy(target, new LegacyTraps(self, scope));
})();

/** Gives instances indexed or named properties. Special operations replace the parent's one by one. */
export function definePropertyAccess(scope: Scope, access: Partial<PropertyAccess>): void {
  if (scope.propertyAccess === undefined) {
    const outer = scope.exotic;
    scope.exotic =
      outer === undefined
        ? makeLegacyObject
        : (target, self, derived) => outer(makeLegacyObject(target, self, derived), self, derived);
  }
  scope.propertyAccess = { ...(scope.propertyAccess ?? noAccess), ...access };
}
