// Implementations and tests that were written against webidl2js count on its microtasks, and it adds none to a promise.
import {
  apply,
  type Converter,
  fromNewPromise as deriveNewPromise,
  fromPromise as derivePromise,
  fromUndefined,
  fulfilPrivately,
  getPrototypeOf,
  handled as markHandled,
  isObject,
  memberOf,
  OwnPromise,
  type Realm,
  type ResultConverter,
  Stamp,
  thrownByScript,
  toAny as markAsScripts,
  type Value,
  whenSettled,
} from "@webidlc/runtime/internal";
import { settings } from "./settings.js";

type Settle = (value: unknown) => void;

/** A promise's resolve function, but `fulfil` takes over once there is a value that is no thenable. */
function follow(
  value: Value,
  resolve: Settle,
  reject: Settle,
  fulfil: (value: unknown, resolve: Settle, reject: Settle) => void,
): void {
  let then: unknown;
  try {
    if (isObject(value as unknown)) then = value.then;
  } catch (error) {
    return reject(markAsScripts(error));
  }
  if (typeof then !== "function") return fulfil(value, resolve, reject);
  resolve({
    // oxlint-disable-next-line unicorn/no-thenable
    then(resolveLater: Settle, rejectLater: Settle): void {
      let isResolved = false;
      const fulfilled: Settle = (next) => {
        if (isResolved) return;
        isResolved = true;
        follow(next, resolveLater, rejectLater, fulfil);
      };
      const failed: Settle = (reason) => {
        isResolved = true;
        rejectLater(markAsScripts(reason));
      };
      apply(then, value, [fulfilled, failed]);
    },
  });
}

/** The conversion of one promise from script. Its `promise` settles when one of the unconverted value would. */
class Conversion {
  readonly promise: Promise<Value>;
  #hasValue = false;
  #hasFailed = false;
  #value: unknown;
  #original: Promise<unknown> | undefined;
  #resolveOriginal: Settle | undefined;

  constructor(source: unknown, realm: Realm, convert: Converter) {
    const fulfil = (value: unknown, resolve: Settle, reject: Settle): void => {
      this.#hasValue = true;
      this.#value = value;
      this.#resolveOriginal?.(value);
      try {
        const item = convert(value, "The promise's value", realm);
        if (item === value) resolve(item);
        else fulfilPrivately(resolve, item);
      } catch (error) {
        // The standard converts only for someone who reacts, so nobody is told if nobody does.
        this.#hasFailed = true;
        if (this.promise !== undefined) markHandled(this.promise);
        reject(thrownByScript(realm, error, ""));
      }
    };
    this.promise = new OwnPromise((resolve, reject) => follow(source, resolve, reject, fulfil));
    if (this.#hasFailed) markHandled(this.promise);
  }

  /** What script gets when the implementation hands the promise back. A rejection is then script's to handle. */
  original(realm: Realm): Promise<unknown> {
    return (this.#original ??= new realm.intrinsics.Promise((resolve, reject) => {
      if (this.#hasValue) resolve(this.#value);
      else this.#resolveOriginal = resolve;
      whenSettled(this.promise, undefined, reject);
    }));
  }
}

class Converted extends Stamp {
  readonly #conversion: Conversion;

  constructor(conversion: Conversion) {
    super(conversion.promise);
    this.#conversion = conversion;
  }

  static conversionOf(value: unknown): Conversion | undefined {
    return isObject(value) && #conversion in value ? value.#conversion : undefined;
  }
}

/** `isFitForScript` says that script may have the converted value, so that the promise can be handed back as it is. */
export function toPromise(source: unknown, realm: Realm, convert: Converter, isFitForScript = false): Promise<Value> {
  const conversion = new Conversion(source, realm, convert);
  return isFitForScript ? conversion.promise : (new Converted(conversion) as Value);
}

/** Whether script gets the implementation's own promise. Its value is taken as it is given, as a primitive result is. */
function passes(source: Value, realm: Realm, convert: ResultConverter | undefined): boolean {
  if ((convert !== undefined && convert !== fromUndefined) || !isObject(source as unknown)) return false;
  return settings.realmResults
    ? getPrototypeOf(source) === realm.intrinsics.Promise.prototype
    : typeof memberOf(source, "then") === "function";
}

/** Whether the latest result was the implementation's own promise. An attribute's getter calls `handled` straight after. */
let hasPassed = false;

function promiseResult(derive: typeof derivePromise): typeof derivePromise {
  return (source, realm, owner, convert, kind) => {
    const original = Converted.conversionOf(source)?.original(realm);
    const isOwn = original === undefined && passes(source, realm, convert);
    const result = isOwn ? source : (original ?? derive(source, realm, owner, convert, kind));
    hasPassed = isOwn;
    return result;
  };
}

export const fromPromise = promiseResult(derivePromise);
export const fromNewPromise = promiseResult(deriveNewPromise);

/** An implementation can mark a promise of its own as handled, so only those that the bindings derive are marked for it. */
export function handled(promise: Promise<unknown>): Promise<unknown> {
  return hasPassed ? promise : markHandled(promise);
}
