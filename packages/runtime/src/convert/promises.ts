import type { Place } from "../fault.js";
import {
  dataDescriptor,
  getPrototypeOf,
  hasOwn,
  isObject,
  OwnPromise,
  reflectDefine,
  reflectDelete,
  uncurry,
  type Value,
} from "../primordials.js";
import { thrownByScript, thrownToScript } from "../realm/failure.js";
import { link } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import { homeOf, recognise, toAny } from "../realm/wrap.js";
import { recall, remember } from "./identity.js";
import { memberOf } from "./members.js";
import type { ResultConverter } from "./results.js";

/** Converts one value from script. */
export type Converter = (value: unknown, at: Place, realm: Realm) => Value;

type Reaction = (value: Value) => void;

const then = /* @__PURE__ */ uncurry(OwnPromise, "then");
const speciesSymbol = Symbol.species;
const hidden = /* @__PURE__ */ dataDescriptor(undefined, false, false, true);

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
    !hasUsualSpecies(promise) && !hasOwn(promise, "constructor") && reflectDefine(promise, "constructor", hidden);
  then(promise, fulfilled, failed);
  if (hides) reflectDelete(promise, "constructor");
}

function isPromise(value: object, realm: Realm): value is Promise<unknown> {
  const prototype = getPrototypeOf(value);
  return prototype === OwnPromise.prototype || prototype === realm.intrinsics.Promise.prototype;
}

function hasThen(value: object): boolean {
  return typeof memberOf(value, "then") === "function";
}

/** Reacts to an implementation's promise, thenable or plain value, without calling a `then` that script has patched. */
export function followResult(realm: Realm, source: Value, fulfilled: Reaction, failed: Reaction): void {
  if (!isObject(source as unknown)) fulfilled(source);
  else if (isPromise(source, realm)) whenSettled(source, fulfilled, failed);
  else if (!hasThen(source)) fulfilled(source);
  // A thenable is asked at once: zone.js reports a rejection that has no handler a microtask later.
  else whenSettled(new OwnPromise((resolve, reject) => source.then(resolve, reject)), fulfilled, failed);
}

function markAsScripts(value: unknown): void {
  toAny(value);
}

/** Resolving asks a value for its `then`. One that script has put on a prototype would be handed a converted value. */
export function fulfilPrivately(resolve: Reaction, value: unknown): void {
  const hides = isObject(value) && "then" in value && !hasOwn(value, "then") && reflectDefine(value, "then", hidden);
  resolve(value);
  if (hides) reflectDelete(value, "then");
}

export function resolved(realm: Realm, value: unknown): Promise<Value> {
  return new realm.intrinsics.Promise((resolve) => resolve(value));
}

export function rejected(realm: Realm, reason: unknown): Promise<never> {
  return new realm.intrinsics.Promise((_, reject) => reject(reason));
}

/** A rejection for an implementation to await. It is of the bindings' realm, as `toPromise`'s result is. */
export function ownRejection(reason: unknown): Promise<never> {
  return new OwnPromise((_, reject) => reject(reason));
}

/** What script gets as the reason of an implementation's rejection, which is of type `any`. It never throws. */
export function reasonToScript(realm: Realm, reason: unknown): unknown {
  const translated = thrownToScript(realm, reason, "");
  try {
    return translated === reason ? realm.toScript(reason) : translated;
  } catch (instead) {
    return thrownToScript(realm, instead, "");
  }
}

/**
 * A promise of the converted value. It is of the bindings' realm, or awaiting it would hand the value to a `then` of
 * script's. Script gets the unconverted promise back for it.
 */
export function toPromise(value: unknown, realm: Realm, convert: Converter): Promise<Value> {
  const original = resolved(realm, value);
  const converted: Promise<Value> = new OwnPromise((resolve, reject) => {
    const fulfil = (result: unknown): void => {
      try {
        const item = convert(result, "The promise's value", realm);
        if (item === result) resolve(item);
        else fulfilPrivately(resolve, item);
      } catch (error) {
        // The standard converts only for someone who reacts, so nobody is told if nobody does.
        handled(converted);
        reject(thrownByScript(realm, error, ""));
      }
    };
    whenSettled(original, fulfil, (reason) => reject(toAny(reason)));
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

/** The same, but one source gives one promise. `kind` names the type. */
export function fromPromise(
  source: Value,
  realm: Realm,
  owner?: object,
  convert?: ResultConverter,
  kind: unknown = convert,
): Promise<unknown> {
  const isEngines = isObject(source as unknown) && isPromise(source, realm);
  if (!isEngines && !(isObject(source as unknown) && hasThen(source)))
    return fromNewPromise(source, realm, owner, convert);
  const known = recall(realm, source, kind);
  if (known !== undefined) return known;
  const original = isEngines ? recognise(source, realm) : undefined;
  if (original === source) {
    // It came as `any`, so it was never converted, and its outcome is script's too.
    whenSettled(source, markAsScripts, markAsScripts);
  } else if (original !== undefined) {
    // Its rejection is now script's to handle, through the original.
    handled(source);
    return original as Promise<unknown>;
  }
  return (
    recallAtHome(realm, owner, source, kind) ??
    remember(realm, source, kind, fromNewPromise(source, realm, owner, convert))
  );
}

/** What another realm's operation gives for a promise that an attribute has given in the instance's own. */
function recallAtHome(realm: Realm, owner: object | undefined, source: object, kind: unknown): Value {
  const home = homeOf(owner, realm);
  return home === realm ? undefined : recall(home, source, kind);
}

/** For promise attributes. An implementation cannot mark as handled a promise that the bindings derive from its own. */
export function handled(promise: Promise<unknown>): Promise<unknown> {
  whenSettled(promise, undefined, ignore);
  return promise;
}
