// Built-ins as they were when the bindings loaded. Script may patch the originals later, so the runtime also does
// without for-of, spread calls, array destructuring and array methods.

/** A value that crosses between script and an implementation. The IDL, not the type checker, says what it is. */
export type Value = any;

type Uncurried = (self: Value, ...args: Value[]) => Value;

export const apply: (target: Value, self: unknown, args: ArrayLike<unknown>) => Value = Reflect.apply;
export const construct: (target: Value, args: ArrayLike<unknown>, newTarget?: Value) => Value = Reflect.construct;
export const ownKeys: typeof Reflect.ownKeys = Reflect.ownKeys;
export const reflectDefine: typeof Reflect.defineProperty = Reflect.defineProperty;
export const reflectDelete: typeof Reflect.deleteProperty = Reflect.deleteProperty;
export const reflectGet: typeof Reflect.get = Reflect.get;
export const reflectSet: typeof Reflect.set = Reflect.set;
export const create: typeof Object.create = Object.create;
export const defineProperty: typeof Object.defineProperty = Object.defineProperty;
export const freeze: typeof Object.freeze = Object.freeze;
export const getOwnPropertyDescriptor: typeof Object.getOwnPropertyDescriptor = Object.getOwnPropertyDescriptor;
export const getPrototypeOf: typeof Object.getPrototypeOf = Object.getPrototypeOf;
export const setPrototypeOf: typeof Object.setPrototypeOf = Object.setPrototypeOf;
export const isArray: typeof Array.isArray = Array.isArray;
export const OwnError: typeof Error = Error;
export const OwnTypeError: typeof TypeError = TypeError;
export const OwnProxy: typeof Proxy = Proxy;
export const OwnWeakMap: typeof WeakMap = WeakMap;
/** The engine's own, which a library such as zone.js may have replaced on the global. */
export const OwnPromise: PromiseConstructor = /* @__PURE__ */ (async () => {})().constructor as Value;
export const objectPrototype: Value = Object.prototype;
export const functionPrototype: Value = Function.prototype;
export const ownGlobal: Value = globalThis;
export const iteratorSymbol: typeof Symbol.iterator = Symbol.iterator;
export const asyncIteratorSymbol: typeof Symbol.asyncIterator = Symbol.asyncIterator;
export const toStringTagSymbol: typeof Symbol.toStringTag = Symbol.toStringTag;

const bind = Function.prototype.bind;
const call = Function.prototype.call;

/** The method or getter `owner.prototype[key]` as a function of its receiver; `undefined` in an engine without it. */
export function uncurry(owner: Value, key: PropertyKey): Uncurried {
  const descriptor = owner && getOwnPropertyDescriptor(owner.prototype, key);
  if (descriptor === undefined) return undefined as Value;
  // Hardened JavaScript puts a method behind a getter and a setter. The engine's own getters have no setter.
  const isGetter = !("value" in setPrototypeOf(descriptor, null)) && descriptor.set === undefined;
  return apply(bind, call, [isGetter ? descriptor.get : owner.prototype[key]]);
}

export const hasOwn: (object: object, key: PropertyKey) => boolean = /* @__PURE__ */ uncurry(Object, "hasOwnProperty");
export const charCodeAt: (text: string, index: number) => number = /* @__PURE__ */ uncurry(String, "charCodeAt");
export const sourceText: (callable: unknown) => string = /* @__PURE__ */ uncurry(Function, "toString");
export const contains: (text: string, part: string) => boolean = /* @__PURE__ */ uncurry(String, "includes");
export const weakGet: Uncurried = /* @__PURE__ */ uncurry(WeakMap, "get");
export const weakSet: Uncurried = /* @__PURE__ */ uncurry(WeakMap, "set");

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** Ends a prototype chain without `Object.prototype`. Engines keep an object with no prototype at all as a hash table. */
export const emptyPrototype: object = /* @__PURE__ */ freeze(/* @__PURE__ */ create(null));

export function defineValue(
  target: object,
  key: PropertyKey,
  value: unknown,
  writable: boolean,
  enumerable: boolean,
  configurable: boolean,
): void {
  const descriptor = { value, writable, enumerable, configurable };
  // Engines read an ordinary descriptor much faster, and it is safe unless script has added to Object.prototype.
  defineProperty(
    target,
    key,
    "get" in descriptor || "set" in descriptor ? setPrototypeOf(descriptor, null) : descriptor,
  );
}

/** CreateDataProperty on an object of ours: a plain store, unless the prototype chain could intercept it. */
export function put(target: Value, key: PropertyKey, value: unknown): void {
  if (key in target) defineValue(target, key, value, true, true, true);
  else target[key] = value;
}

/** `put` at the end of an array, kept apart so that its caches see only arrays. */
export function append(list: unknown[], value: unknown): void {
  const index = list.length;
  if (index in list) defineValue(list, index, value, true, true, true);
  else list[index] = value;
}

export function copyOf<Item>(list: readonly Item[]): Item[] {
  const copy: Item[] = [];
  for (let i = 0; i < list.length; i++) append(copy, list[i]);
  return copy;
}

export function includes(list: readonly unknown[], value: unknown): boolean {
  for (let i = 0; i < list.length; i++) if (list[i] === value) return true;
  return false;
}

/** An own property's descriptor that inherits nothing, so that it can be handed back to the engine. */
export function descriptorOf(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  const descriptor = getOwnPropertyDescriptor(object, key);
  return descriptor && setPrototypeOf(descriptor, null);
}

/** The engine reads traps and descriptor fields through the prototype chain, where script can add its own. */
export function withoutPrototype<Holder extends object>(holder: Holder): Holder {
  return setPrototypeOf(holder, null);
}

export function isDataDescriptor(descriptor: PropertyDescriptor): boolean {
  return hasOwn(descriptor, "value") || hasOwn(descriptor, "writable");
}

export function dataDescriptor(
  value: unknown,
  writable: boolean,
  enumerable: boolean,
  configurable: boolean,
): PropertyDescriptor {
  return { __proto__: null, value, writable, enumerable, configurable } as PropertyDescriptor;
}

/** Returns its argument from `super()`, so that a subclass stamps its private fields on an existing object. */
export class Stamp extends null {
  // Extending null spares the object that a base class would allocate first.
  constructor(target: object) {
    return target as Value;
  }
}

/**
 * Hands the implementation to the initialisers of a wrapper's brands. A field that is assigned in the constructor is stored
 * twice, and each store is a search once an engine has seen many shapes of wrapper.
 */
export const stamping: { impl: Value } = { impl: undefined };
