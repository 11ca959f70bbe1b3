import { defineValue, includes, OwnError } from "../primordials.js";
import { Deferred } from "../realm/link.js";
import { domExceptionOf } from "./dom-exception.js";
import type { ErrorName } from "./fault.js";

// "SyntaxError" is missing because Web IDL gives that name to a DOMException.
const simpleExceptions = ["Error", "TypeError", "RangeError", "EvalError", "ReferenceError", "URIError"];

/**
 * An error for an implementation to throw, reject with or return. Script gets its own realm's `TypeError`, `RangeError`
 * or other simple exception of that name, and a `DOMException` for any other name.
 */
export function scriptError(name: string, message = ""): Error {
  const error = new OwnError(message);
  defineValue(error, "name", name, true, false, true);
  Deferred.mark(error, (realm) =>
    includes(simpleExceptions, name)
      ? new realm.intrinsics[name as ErrorName](message)
      : new (domExceptionOf(realm))(message, name),
  );
  return error;
}
