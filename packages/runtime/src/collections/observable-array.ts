// Observable array exotic objects. The backing list is the implementation's own array.
import { toNumber } from "../convert/primitives.js";
import type { Converter } from "../convert/promises.js";
import { fromSequence, newArray, type ResultConverter, someOf } from "../convert/results.js";
import { inspectSymbol } from "../define/inspect.js";
import { refusal } from "../fault.js";
import {
  append,
  create,
  dataDescriptor,
  defineValue,
  descriptorOf,
  getPrototypeOf,
  isArray,
  ownKeys,
  OwnProxy,
  put,
  reflectDefine,
  reflectDelete,
  reflectGet,
  reflectSet,
  type Value,
  withoutPrototype,
} from "../primordials.js";
import type { Action } from "../realm/failure.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";
import { homeOf } from "../realm/wrap.js";
import { arrayIndex } from "./legacy-object.js";

/** One `ObservableArray` attribute. */
export interface ObservableAttribute {
  readonly name: string;
  readonly list: (self: Value) => unknown[];
  readonly beforeSet: (self: Value, index: number, value: Value) => void;
  readonly beforeDelete: (self: Value, index: number, value: Value) => void;
  readonly toItem: Converter;
  readonly fromItem: ResultConverter | undefined;
}

function backingList(self: object, attribute: ObservableAttribute): unknown[] {
  const list = attribute.list(self);
  if (!isArray(list)) throw refusal("The implementation has no backing array");
  return list;
}

function truncate(self: object, attribute: ObservableAttribute, length: number): true {
  const list = backingList(self, attribute);
  for (let index = list.length - 1; index >= length; index--) {
    attribute.beforeDelete(self, index, list[index]);
    list.length = index;
  }
  return true;
}

/** The attribute's setter, given the converted sequence. */
export function replaceObservableArray(self: object, attribute: ObservableAttribute, values: ArrayLike<unknown>): void {
  truncate(self, attribute, 0);
  for (let index = 0; index < values.length; index++) {
    attribute.beforeSet(self, index, values[index]);
    append(backingList(self, attribute), values[index]);
  }
}

class ObservableTraps implements ProxyHandler<unknown[]> {
  readonly #scope: Scope;
  readonly #realm: Realm;
  readonly #self: object;
  readonly #attribute: ObservableAttribute;
  /** Node's inspector looks behind a proxy, so the target has a method for it. Script does not see that one. */
  #hidesInspector = true;

  constructor(scope: Scope, realm: Realm, self: object, attribute: ObservableAttribute) {
    this.#scope = scope;
    this.#realm = realm;
    this.#self = self;
    this.#attribute = attribute;
  }

  #failure(error: unknown, action: Action): unknown {
    return this.#scope.staticFailure(error, action, this.#attribute.name);
  }

  #list(): unknown[] {
    try {
      return backingList(this.#self, this.#attribute);
    } catch (error) {
      throw this.#failure(error, "read");
    }
  }

  #item(list: unknown[], index: number): unknown {
    const { fromItem } = this.#attribute;
    try {
      return fromItem === undefined ? list[index] : fromItem(list[index], this.#realm, this.#self);
    } catch (error) {
      throw this.#failure(error, "read");
    }
  }

  /** What has the properties that are neither items nor `length`. */
  #holder(target: object, key: string | symbol): object {
    return key === inspectSymbol && this.#hidesInspector ? create(getPrototypeOf(target)) : target;
  }

  #setLength(value: unknown): boolean {
    const length = toNumber(value, 0) >>> 0;
    if (length !== toNumber(value, 0)) throw refusal("Invalid array length", "RangeError");
    return length <= this.#list().length && truncate(this.#self, this.#attribute, length);
  }

  #setItem(index: number, value: unknown): boolean {
    const self = this.#self;
    const attribute = this.#attribute;
    if (index > this.#list().length) return false;
    const item = attribute.toItem(value, 0, this.#realm);
    // The conversion ran script, which may have shortened the list.
    const list = this.#list();
    if (index > list.length) return false;
    if (index < list.length) attribute.beforeDelete(self, index, list[index]);
    attribute.beforeSet(self, index, item);
    put(this.#list(), index, item);
    return true;
  }

  #write(key: string | symbol, value: unknown): boolean {
    try {
      return key === "length" ? this.#setLength(value) : this.#setItem(arrayIndex(key), value);
    } catch (error) {
      throw this.#failure(error, "set");
    }
  }

  get(target: unknown[], key: string | symbol, receiver: unknown): unknown {
    if (key === "length") return this.#list().length;
    const index = arrayIndex(key);
    if (index < 0) return reflectGet(this.#holder(target, key), key, receiver);
    const list = this.#list();
    return index < list.length ? this.#item(list, index) : undefined;
  }

  has(target: unknown[], key: string | symbol): boolean {
    const index = arrayIndex(key);
    return index < 0 ? key in this.#holder(target, key) : index < this.#list().length;
  }

  getOwnPropertyDescriptor(target: unknown[], key: string | symbol): PropertyDescriptor | undefined {
    if (key === "length") return dataDescriptor(this.#list().length, true, false, false);
    const index = arrayIndex(key);
    if (index < 0) return descriptorOf(this.#holder(target, key), key);
    const list = this.#list();
    return index < list.length ? dataDescriptor(this.#item(list, index), true, true, true) : undefined;
  }

  ownKeys(target: unknown[]): (string | symbol)[] {
    const keys: (string | symbol)[] = [];
    for (let index = 0, { length } = this.#list(); index < length; index++) append(keys, `${index}`);
    someOf(ownKeys(target), (key) => void (this.#holder(target, key) === target && append(keys, key)));
    return keys;
  }

  set(target: unknown[], key: string | symbol, value: unknown, receiver: unknown): boolean {
    if (key === "length" || arrayIndex(key) >= 0) return this.#write(key, value);
    return reflectSet(this.#holder(target, key), key, value, receiver);
  }

  defineProperty(target: unknown[], key: string | symbol, descriptor: PropertyDescriptor): boolean {
    withoutPrototype(descriptor);
    if (key === inspectSymbol && this.#hidesInspector) this.#hidesInspector = !reflectDelete(target, key);
    const isItem = arrayIndex(key) >= 0;
    if (!isItem && key !== "length") return reflectDefine(target, key, descriptor);
    if ("get" in descriptor || "set" in descriptor || descriptor.writable === false) return false;
    if (descriptor.configurable === !isItem || descriptor.enumerable === !isItem) return false;
    return !("value" in descriptor) || this.#write(key, descriptor.value);
  }

  deleteProperty(target: unknown[], key: string | symbol): boolean {
    const index = arrayIndex(key);
    if (index < 0) return reflectDelete(this.#holder(target, key), key);
    try {
      return index === this.#list().length - 1 && truncate(this.#self, this.#attribute, index);
    } catch (error) {
      throw this.#failure(error, "set");
    }
  }

  preventExtensions(): boolean {
    return false;
  }
}

export const newObservableArray: (scope: Scope, self: object, attribute: ObservableAttribute) => object =
  /* @__PURE__ */ (() => {
    withoutPrototype(ObservableTraps.prototype);
    return (scope, self, attribute) => {
      backingList(self, attribute);
      const realm = homeOf(self, scope.realm);
      const target = newArray(realm);
      const array = new OwnProxy(target, new ObservableTraps(scope, realm, self, attribute));
      defineValue(target, inspectSymbol, () => fromSequence(array, realm), true, false, true);
      return array;
    };
  })();
