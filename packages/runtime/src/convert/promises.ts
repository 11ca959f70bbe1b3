import { thrownToScript } from "../errors/failure.js";
import { Fault, type Place } from "../errors/fault.js";
import { apply, isObject, uncurry, type Value } from "../primordials.js";
import { link, Linked } from "../realm/link.js";
import { ownIntrinsics, type Realm } from "../realm/realm.js";
import { recall, remember, type ResultConverter } from "./results.js";

/** Converts one value from script. */
export type Converter = (value: unknown, at: Place, realm: Realm) => Value;

export const whenSettled = /* @__PURE__ */ uncurry(Promise, "then");
const promiseResolve = /* @__PURE__ */ (() => Promise.resolve)();

function ignore(): void {}

/** A promise that `whenSettled` accepts, for a promise, a thenable or a plain value. */
export function asPromise(value: unknown): Promise<Value> {
  return apply(promiseResolve, ownIntrinsics.Promise, [value]);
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

/** A promise of the converted value. Script gets the unconverted promise back for it. */
export function toPromise(value: unknown, realm: Realm, convert: Converter): Promise<Value> {
  const original = resolved(realm, value);
  const converted = whenSettled(original, (result: unknown) => {
    try {
      return convert(result, "The promise's value", realm);
    } catch (error) {
      throw thrownToScript(realm, error, "");
    }
  });
  link(converted, original, realm);
  return converted;
}

/** A new promise of the realm that follows the implementation's promise, or stands for its plain value. */
export function fromNewPromise(
  source: unknown,
  realm: Realm,
  owner?: object,
  convert?: ResultConverter,
): Promise<unknown> {
  return new realm.intrinsics.Promise((resolve, reject) => {
    const fail = (reason: unknown): void => reject(reasonToScript(realm, reason));
    const fulfil = (value: unknown): void => {
      try {
        resolve(convert === undefined ? value : convert(value, realm, owner));
      } catch (error) {
        fail(error);
      }
    };
    if (isObject(source)) whenSettled(asPromise(source), fulfil, fail);
    else fulfil(source);
  });
}

/** The same, but one source gives one promise. */
export function fromPromise(source: Value, realm: Realm, owner?: object, convert?: ResultConverter): Promise<unknown> {
  if (!(source instanceof ownIntrinsics.Promise || source instanceof realm.intrinsics.Promise)) {
    return fromNewPromise(source, realm, owner, convert);
  }
  const original = Linked.of(source)?.wrapper;
  if (original !== undefined) {
    // Its rejection is now script's to handle, through the original.
    whenSettled(source, undefined, ignore);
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
