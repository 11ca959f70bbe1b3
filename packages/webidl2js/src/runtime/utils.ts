// The generated `utils.js`.
import {
  apply,
  arrayIndex,
  type Binding,
  create,
  defineProperty,
  descriptorOf,
  getPrototypeOf,
  isArrayBuffer,
  isDataDescriptor,
  isObject,
  isSharedArrayBuffer,
  methodOf,
  newObject,
  ownKeys,
  reflectSet,
  Stamp,
  thrownToScript,
  toAsyncSequence,
  type Value,
} from "@webidlc/runtime/internal";
import { cacheOf } from "./overrides.js";
import { ctorRegistrySymbol, initCtorRegistry, realmFor } from "./realms.js";
import * as symbols from "./symbols.js";
import {
  AnyWrapper,
  implForWrapper,
  tryImplForWrapper,
  tryWrapperForImpl,
  Unchecked,
  wrapperForImpl,
} from "./wrappers.js";

type Descriptor = Pick<Binding, "stamp" | "unwrap">;

function define(target: object, source: object): object {
  const keys = ownKeys(source);
  for (let i = 0; i < keys.length; i++) defineProperty(target, keys[i]!, descriptorOf(source, keys[i]!)!);
  return target;
}

function withOwnErrors<Result>(steps: () => Result): Result {
  try {
    return steps();
  } catch (error) {
    throw thrownToScript(realmFor(undefined), error, "");
  }
}

/** A brand for an interface that is written by hand. */
function createInterfaceDescriptor(getParent?: () => Descriptor): Descriptor {
  return class Brand extends Stamp {
    #impl: unknown;

    static stamp(wrapper: object, impl: unknown): void {
      getParent?.().stamp(wrapper, impl);
      new Brand(wrapper).#impl = impl;
    }

    static unwrap(value: unknown): unknown {
      return isObject(value) && #impl in value ? value.#impl : undefined;
    }
  };
}

function ordinarySetWithOwnDescriptor(
  target: object,
  key: PropertyKey,
  value: unknown,
  receiver: unknown,
  own?: PropertyDescriptor,
): boolean {
  if (own === undefined) return reflectSet(getPrototypeOf(target) ?? create(null), key, value, receiver);
  if (isDataDescriptor(own)) return !!own.writable && reflectSet(create(null), key, value, receiver);
  if (own.set !== undefined) apply(own.set, receiver, [value]);
  return own.set !== undefined;
}

const { wrapperSymbol: _, ...protocolSymbols } = symbols;

/** The generated `webidl2js-api.js`. */
export const api = { ...protocolSymbols, wrapperForImpl, tryWrapperForImpl, implForWrapper, tryImplForWrapper };

export const utils = {
  ...api,
  // jsdom 30 checks a `Window` by the `typeof` of these two, for which webidl2js 20 gave `undefined` where 21 gives `null`.
  wrapperForImpl: (impl: Value): Value =>
    impl?.[symbols.wrapperSymbol] ?? (implForWrapper(impl) !== null || Unchecked.is(impl) ? undefined : null),
  implForWrapper: (wrapper: unknown): Value => implForWrapper(wrapper) ?? (Unchecked.is(wrapper) ? undefined : null),
  wrapperSymbol: symbols.wrapperSymbol,
  ctorRegistrySymbol,
  iterInternalSymbol: Symbol("internal"),
  initCtorRegistry,
  isObject,
  isArrayBuffer,
  isSharedArrayBuffer,
  define,
  createInterfaceDescriptor,
  ordinarySetWithOwnDescriptor,
  isArrayIndexPropName: (key: string | symbol) => arrayIndex(key) >= 0,
  newObjectInRealm: (globalObject: object, object: object) => define(newObject(realmFor(globalObject)), object),
  registerWrapper(wrapper: object, impl: object, descriptor?: Descriptor): object {
    AnyWrapper.stamp(wrapper, impl);
    descriptor?.stamp(wrapper, impl);
    return wrapper;
  },
  implForWrapperWithInterface: (wrapper: unknown, descriptor: Descriptor): unknown =>
    descriptor.unwrap(wrapper) ?? null,
  getSameObject(wrapper: object, name: string, creator: () => unknown): unknown {
    const cache = cacheOf(tryImplForWrapper(wrapper));
    return name in cache ? cache[name] : (cache[name] = creator());
  },
  getMethod: (value: unknown, key: string | symbol, context = "The provided value") =>
    withOwnErrors(() => methodOf(value, key, context, String(key))),
  convertAsyncSequence: (value: unknown, convertItem: (item: unknown) => unknown, context = "The provided value") =>
    withOwnErrors(() =>
      define(
        toAsyncSequence(value, context, realmFor(undefined), (item) => convertItem(item)),
        { [symbols.wrapperSymbol]: value },
      ),
    ),
  iteratorResult: (pair: Value, kind: string) => ({
    value: kind === "key" ? pair[0] : kind === "value" ? pair[1] : [pair[0], pair[1]],
    done: false,
  }),
};
