import type { ErrorName } from "../fault.js";
import { endEachInstallWith } from "../install/install.js";
import {
  defineProperty,
  defineValue,
  descriptorOf,
  includes,
  OwnError,
  OwnWeakMap,
  type Value,
  weakGet,
  weakSet,
} from "../primordials.js";
import { adoptFunctions } from "../realm/functions.js";
import { defer } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import { domExceptionOf } from "./dom-exception.js";

// "SyntaxError" is missing because Web IDL gives that name to a DOMException.
const simpleExceptions = ["Error", "TypeError", "RangeError", "EvalError", "ReferenceError", "URIError"];

const captureStackTrace = (OwnError as Value).captureStackTrace;

/** Script's error is made where the bindings catch this one, so it takes over the stack that says where that was thrown. */
function errorIn(realm: Realm, name: string, message: string, source: Error): object {
  const error = includes(simpleExceptions, name)
    ? new realm.intrinsics[name as ErrorName](message)
    : new (domExceptionOf(realm))(message, name);
  // An accessor, as V8's own is: formatting a stack is dear, and runs `Error.prepareStackTrace`.
  const accessors = adoptFunctions(realm, {
    get stack(): unknown {
      return source.stack;
    },
    set stack(value: unknown) {
      defineValue(error, "stack", value, true, false, true);
    },
  });
  const descriptor = descriptorOf(accessors, "stack")!;
  descriptor.enumerable = false;
  // Redefining V8's property in place would format the stack that it replaces.
  delete error.stack;
  return defineProperty(error, "stack", descriptor);
}

function newScriptError(name: string, message = ""): Error {
  const error = new OwnError(message);
  defineValue(error, "name", name, true, false, true);
  // Again, now that the first line has the name, and without this frame.
  captureStackTrace?.(error, newScriptError);
  const made = new OwnWeakMap<Realm, object>();
  defer(error, (realm) => {
    let known: object | undefined;
    for (let i = 0; i < realm.linked.length; i++) known ??= weakGet(made, realm.linked[i]);
    if (known === undefined) weakSet(made, realm, (known = errorIn(realm, name, message, error)));
    return known;
  });
  return error;
}

/**
 * An error for an implementation to throw, reject with or return. Script gets its own realm's `TypeError`, `RangeError`
 * or other simple exception of that name, and a `DOMException` for any other name.
 */
export const scriptError: (name: string, message?: string) => Error = /* @__PURE__ */ (() => {
  // DOMException is a quarter of a small bundle. Tied to this export, it is left out of one that cannot throw any.
  endEachInstallWith(domExceptionOf);
  return newScriptError;
})();
