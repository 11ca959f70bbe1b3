import type { ErrorName } from "../fault.js";
import { endEachInstallWith } from "../install/install.js";
import { defineValue, includes, OwnError, OwnWeakMap, weakGet, weakSet } from "../primordials.js";
import { defer } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import { domExceptionOf } from "./dom-exception.js";

// "SyntaxError" is missing because Web IDL gives that name to a DOMException.
const simpleExceptions = ["Error", "TypeError", "RangeError", "EvalError", "ReferenceError", "URIError"];

function newScriptError(name: string, message = ""): Error {
  const error = new OwnError(message);
  defineValue(error, "name", name, true, false, true);
  const made = new OwnWeakMap<Realm, object>();
  defer(error, (realm) => {
    if (weakGet(made, realm) === undefined) {
      const isSimple = includes(simpleExceptions, name);
      weakSet(
        made,
        realm,
        isSimple ? new realm.intrinsics[name as ErrorName](message) : new (domExceptionOf(realm))(message, name),
      );
    }
    return weakGet(made, realm);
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
