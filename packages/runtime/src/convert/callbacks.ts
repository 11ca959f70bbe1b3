import { fault, type Place, refusal } from "../fault.js";
import { apply, construct, isObject, OwnProxy, type Value } from "../primordials.js";
import { thrownByScript, thrownToScript } from "../realm/failure.js";
import { Linked } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import { tryWrap } from "../realm/wrap.js";
import { isDictionary } from "./records.js";

export function requireFunction(value: unknown, at: Place): Value {
  if (typeof value !== "function") throw fault(at, "is not a function");
  return value;
}

/** Script's `this` for a callback. `options.done()` must not give it the dictionary, whose members are implementations. */
export function fromThis(value: unknown, realm: Realm): unknown {
  if (!isObject(value)) return value;
  return Linked.wrapperOf(value) ?? tryWrap(value, realm) ?? (isDictionary(value) ? undefined : value);
}

/** "Call a user object's operation". */
export function callUserObject(
  object: Value,
  operation: string,
  thisValue: unknown,
  args: ArrayLike<unknown>,
): unknown {
  return typeof object === "function" ? apply(object, thisValue, args) : callOperation(object, operation, args);
}

/** The same for an object that is not to be called itself. */
export function callOperation(object: Value, operation: string, args: ArrayLike<unknown>): unknown {
  const method = object[operation];
  if (typeof method !== "function") throw refusal(`The provided callback's '${operation}' is not a function`);
  return apply(method, object, args);
}

const constructProbe = { __proto__: null, construct: () => constructProbe } as object;

/** "Construct a callback function". */
export function constructCallback(callback: Value, args: ArrayLike<unknown>): unknown {
  try {
    // IsConstructor, without running or reading anything of script's.
    construct(new OwnProxy(callback, constructProbe), []);
  } catch {
    throw refusal("The provided callback is not a constructor");
  }
  return construct(callback, args);
}

/** Drops the optional arguments that the implementation left out. It passed `count`. */
export function withoutMissing(args: unknown[], required: number, count: number): unknown[] {
  if (count < args.length) args.length = count > required ? count : required;
  return args;
}

/** What the implementation gets when a callback throws, or a value cannot be converted. Once `called`, it is script's. */
export function callbackFailure(error: unknown, realm: Realm, name: string, called: boolean): unknown {
  const context = `Failed to invoke the callback '${name}': `;
  return called ? thrownByScript(realm, error, context) : thrownToScript(realm, error, context);
}
