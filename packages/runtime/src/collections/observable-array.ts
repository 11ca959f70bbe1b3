// Observable array exotic objects. The backing list is the implementation's own array.
import { toNumber } from "../convert/primitives.js";
import type { Converter } from "../convert/promises.js";
import { newArray, type ResultConverter, someOf } from "../convert/results.js";
import { refusal } from "../fault.js";
import {
  append,
  dataDescriptor,
  descriptorOf,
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
import type { Scope } from "../realm/scope.js";
import { homeOf } from "../realm/wrap.js";
import { convertWith } from "./iterators.js";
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

function truncate(self: object, attribute: ObservableAttribute, length: number): void {
  const list = attribute.list(self);
  for (let index = list.length - 1; index >= length; index--) {
    attribute.beforeDelete(self, index, list[index]);
    list.length = index;
  }
}

/** The attribute's setter, given the converted sequence. */
export function replaceObservableArray(self: object, attribute: ObservableAttribute, values: ArrayLike<unknown>): void {
  truncate(self, attribute, 0);
  for (let index = 0; index < values.length; index++) {
    attribute.beforeSet(self, index, values[index]);
    append(attribute.list(self), values[index]);
  }
}

export function newObservableArray(scope: Scope, self: object, attribute: ObservableAttribute): object {
  const realm = homeOf(self, scope.realm);
  const list = (): unknown[] => attribute.list(self);
  if (!isArray(list())) throw refusal("The implementation has no backing array");

  function itemAt(index: number): unknown {
    try {
      return convertWith(attribute.fromItem, list()[index], realm, self);
    } catch (error) {
      throw scope.staticFailure(error, "read", attribute.name);
    }
  }

  function setLength(value: unknown): boolean {
    const length = toNumber(value, 0) >>> 0;
    if (length !== toNumber(value, 0)) throw refusal("Invalid array length", "RangeError");
    if (length > list().length) return false;
    truncate(self, attribute, length);
    return true;
  }

  function setItem(index: number, value: unknown): boolean {
    const { length } = list();
    if (index > length) return false;
    const item = attribute.toItem(value, 0, realm);
    // The conversion ran script, which may have shortened the list.
    if (index > list().length) return false;
    if (index < list().length) attribute.beforeDelete(self, index, list()[index]);
    attribute.beforeSet(self, index, item);
    put(list(), index, item);
    return true;
  }

  function change(steps: () => boolean): boolean {
    try {
      return steps();
    } catch (error) {
      throw scope.staticFailure(error, "set", attribute.name);
    }
  }

  const write = (key: string | symbol, value: unknown): boolean =>
    change(() => (key === "length" ? setLength(value) : setItem(arrayIndex(key), value)));

  const traps: ProxyHandler<unknown[]> = {
    get(target, key, receiver) {
      if (key === "length") return list().length;
      const index = arrayIndex(key);
      if (index < 0) return reflectGet(target, key, receiver);
      return index < list().length ? itemAt(index) : undefined;
    },
    has(target, key) {
      const index = arrayIndex(key);
      return index < 0 ? key in target : index < list().length;
    },
    getOwnPropertyDescriptor(target, key) {
      if (key === "length") return dataDescriptor(list().length, true, false, false);
      const index = arrayIndex(key);
      if (index < 0) return descriptorOf(target, key);
      return index < list().length ? dataDescriptor(itemAt(index), true, true, true) : undefined;
    },
    ownKeys(target) {
      const keys: (string | symbol)[] = [];
      for (let index = 0; index < list().length; index++) append(keys, `${index}`);
      someOf(ownKeys(target), (key) => append(keys, key));
      return keys;
    },
    set(target, key, value, receiver) {
      return key === "length" || arrayIndex(key) >= 0 ? write(key, value) : reflectSet(target, key, value, receiver);
    },
    defineProperty(target, key, descriptor) {
      withoutPrototype(descriptor);
      const isItem = arrayIndex(key) >= 0;
      if (!isItem && key !== "length") return reflectDefine(target, key, descriptor);
      if ("get" in descriptor || "set" in descriptor || descriptor.writable === false) return false;
      if (descriptor.configurable === !isItem || descriptor.enumerable === !isItem) return false;
      return !("value" in descriptor) || write(key, descriptor.value);
    },
    deleteProperty(target, key) {
      const index = arrayIndex(key);
      if (index < 0) return reflectDelete(target, key);
      return index === list().length - 1 && change(() => (truncate(self, attribute, index), true));
    },
    preventExtensions: () => false,
  };
  return new OwnProxy(newArray(realm), withoutPrototype(traps));
}
