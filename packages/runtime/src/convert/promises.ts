import { Fault, type Place } from "../fault.js";
import { getPrototypeOf, hasOwn, isObject, reflectDefine, reflectDelete, uncurry, type Value } from "../primordials.js";
import { thrownToScript } from "../realm/failure.js";
import { link, Linked } from "../realm/link.js";
import { ownIntrinsics, type Realm } from "../realm/realm.js";
import { recall, remember, type ResultConverter } from "./results.js";

/** Converts one value from script. */
export type Converter = (value: unknown, at: Place, realm: Realm) => Value;

type Reaction = (value: Value) => void;

const then = /* @__PURE__ */ uncurry(Promise, "then");
const speciesSymbol = Symbol.species;
const noConstructor = { __proto__: null, value: undefined, configurable: true } as PropertyDescriptor;

function ignore(): void {}

function hasUsualSpecies(promise: Value): boolean {
  try {
    const { constructor } = promise;
    return constructor.prototype === getPrototypeOf(promise) && constructor[speciesSymbol] === constructor;
  } catch {
    return false;
  }
}

/** PerformPromiseThen. The reactions must not throw, and nothing is derived from what they return. */
export function whenSettled(promise: Promise<unknown>, fulfilled: Reaction | undefined, failed: Reaction): void {
  // `then` runs whatever script has made the species, unless the promise hides it. Hiding slows all of an engine's promises.
  const hides =
    !hasUsualSpecies(promise) &&
    !hasOwn(promise, "constructor") &&
    reflectDefine(promise, "constructor", noConstructor);
  then(promise, fulfilled, failed);
  if (hides) reflectDelete(promise, "constructor");
}

function isPromise(value: object, realm: Realm): value is Promise<unknown> {
  const prototype = getPrototypeOf(value);
  return prototype === ownIntrinsics.Promise.prototype || prototype === realm.intrinsics.Promise.prototype;
}

/** Reacts to an implementation's promise, thenable or plain value, without calling a `then` that script has patched. */
export function followResult(realm: Realm, source: unknown, fulfilled: Reaction, failed: Reaction): void {
  if (!isObject(source)) fulfilled(source);
  else if (isPromise(source, realm)) whenSettled(source, fulfilled, failed);
  else whenSettled(new ownIntrinsics.Promise((resolve) => resolve(source)), fulfilled, failed);
}

export function resolved(realm: Realm, value: unknown): Promise<Value> {
  return new realm.intrinsics.Promise((resolve) => resolve(value));
}

export function rejected(realm: Realm, reason: unknown): Promise<never> {
  return new realm.intrinsics.Promise((_, reject) => reject(reason));
}

/** What script gets as the reason of an implementation's rejection, which is of type `any`. */
export function reasonToScript(realm: Realm, reason: unknown): unknown {
  return Fault.is(reason) ? thrownToScript(realm, reason, "") : realm.toScript(reason);
}

/**
 * A promise of the converted value. It is of the bindings' realm, or awaiting it would hand the value to a `then` of
 * script's. Script gets the unconverted promise back for it.
 */
export function toPromise(value: unknown, realm: Realm, convert: Converter): Promise<Value> {
  const original = resolved(realm, value);
  const converted: Promise<Value> = new ownIntrinsics.Promise((resolve, reject) => {
    const fulfil = (result: unknown): void => {
      try {
        resolve(convert(result, "The promise's value", realm));
      } catch (error) {
        // The standard converts only for someone who reacts, so nobody is told if nobody does.
        handled(converted);
        reject(thrownToScript(realm, error, ""));
      }
    };
    whenSettled(original, fulfil, reject);
  });
  link(converted, original, realm);
  return converted;
}

/** A new promise of the realm for what `step` gives or throws. */
export function fromStep(
  step: () => unknown,
  realm: Realm,
  owner?: object,
  convert?: ResultConverter,
): Promise<unknown> {
  return new realm.results.Promise((resolve, reject) => {
    const fail = (reason: unknown): void => reject(reasonToScript(realm, reason));
    const fulfil = (value: unknown): void => {
      try {
        resolve(convert === undefined ? value : convert(value, realm, owner));
      } catch (error) {
        fail(error);
      }
    };
    try {
      followResult(realm, step(), fulfil, fail);
    } catch (error) {
      fail(error);
    }
  });
}

/** A new promise of the realm that follows the implementation's promise, or stands for its plain value. */
export function fromNewPromise(
  source: unknown,
  realm: Realm,
  owner?: object,
  convert?: ResultConverter,
): Promise<unknown> {
  return fromStep(() => source, realm, owner, convert);
}

/** The same, but one source gives one promise. */
export function fromPromise(source: Value, realm: Realm, owner?: object, convert?: ResultConverter): Promise<unknown> {
  if (!isObject(source as unknown) || !(isPromise(source, realm) || typeof source.then === "function")) {
    return fromNewPromise(source, realm, owner, convert);
  }
  const original = isPromise(source, realm) ? Linked.of(source)?.wrapper : undefined;
  // A promise that came as `any` stands for itself, but was never converted.
  if (original !== undefined && original !== source) {
    // Its rejection is now script's to handle, through the original.
    handled(source);
    return original as Promise<unknown>;
  }
  const kind = convert ?? fromPromise;
  return recall(realm, source, kind) ?? remember(realm, source, kind, fromNewPromise(source, realm, owner, convert));
}

/** For promise attributes. An implementation cannot mark as handled a promise that the bindings derive from its own. */
export function handled(promise: Promise<unknown>): Promise<unknown> {
  whenSettled(promise, undefined, ignore);
  return promise;
}
