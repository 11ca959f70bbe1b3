import { fault, type Place, refusal } from "../fault.js";
import { apply, construct, OwnProxy, type Value } from "../primordials.js";
import { thrownToScript } from "../realm/failure.js";
import { link } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import { recall, remember } from "./results.js";

/** Makes the function through which an implementation calls script's. */
export type Adapt = (callback: Value, realm: Realm) => Function;

export function requireFunction(value: unknown, at: Place): Value {
  if (typeof value !== "function") throw fault(at, "is not a function");
  return value;
}

/** The same script value gives the same function, so that an implementation can compare callbacks. */
export function adapterFor(callback: object, realm: Realm, adapt: Adapt): Value {
  return recall(realm, callback, adapt) ?? newAdapter(callback, realm, adapt);
}

function newAdapter(callback: object, realm: Realm, adapt: Adapt): Function {
  const adapter = adapt(callback, realm);
  link(adapter, callback, realm);
  return remember(realm, callback, adapt, adapter);
}

/** "Call a user object's operation". */
export function callUserObject(
  object: Value,
  operation: string,
  thisValue: unknown,
  args: ArrayLike<unknown>,
): unknown {
  if (typeof object === "function") return apply(object, thisValue, args);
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

/** Drops the missing optional arguments at the end of a list. */
export function withoutMissing(args: unknown[], required: number): unknown[] {
  while (args.length > required && args[args.length - 1] === undefined) args.length--;
  return args;
}

/** What the implementation gets when a callback throws, or its result cannot be converted. */
export function callbackFailure(error: unknown, realm: Realm, name: string): unknown {
  return thrownToScript(realm, error, `Failed to invoke the callback '${name}': `);
}
