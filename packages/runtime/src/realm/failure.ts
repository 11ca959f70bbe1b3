import { type Fault, refusal } from "../fault.js";
import { isObject, OwnTypeError, uncurry, type Value } from "../primordials.js";
import type { Realm } from "./realm.js";
import type { Scope } from "./scope.js";
import { fromAny, recognise } from "./wrap.js";

export type Action = "construct" | "execute" | "read" | "set" | "delete";

const contains = /* @__PURE__ */ uncurry(String, "includes");

/** What script gets for something that was thrown inside a binding. */
export function thrownToScript(realm: Realm, error: unknown, context: string): unknown {
  if (!isObject(error)) return error;
  for (let i = 0; i < realm.linked.length; i++) {
    const known = realm.linked[i]!.asFault(error);
    if (known !== undefined) return known.toError(realm.intrinsics, context);
  }
  // Looking for an implementation's class would run the traps of a proxy that script threw.
  return realm.throwsImplementations ? fromAny(error, realm) : (recognise(error, realm) ?? error);
}

export function illegalInvocation({ realm, name }: Scope, action: Action, member: string): Fault {
  return refusal(realm.describeReceiver?.(name, action, member) ?? "Illegal invocation");
}

export function notImplemented(name: string): Fault {
  return refusal(`'${name}' is not implemented`);
}

/**
 * The end of every binding's `catch`. A call that succeeds tests neither its receiver nor whether the implementation has
 * the operation: the engine throws where it reads the brand or makes the call, and this finds out which it was.
 * `self` is the implementation, or `undefined` if the receiver had none.
 */
export function failure(scope: Scope, error: Value, action: Action, member: string, self: Value): unknown {
  const { name, realm } = scope;
  if (self === undefined) {
    error = illegalInvocation(scope, action, member);
  } else if (action === "execute" && lacksOperation(self, member, error)) {
    error = notImplemented(`${name}.${member}`);
  }
  const subject =
    action === "construct"
      ? `'${member}'`
      : action === "execute"
        ? `'${member}' on '${name}'`
        : `the '${member}' property ${action === "set" ? "on" : "from"} '${name}'`;
  return thrownToScript(realm, error, `Failed to ${action} ${subject}: `);
}

function lacksOperation(self: Value, member: string, error: Value): boolean {
  return (
    self !== null &&
    !(member in self) &&
    error instanceof OwnTypeError &&
    contains(error.message, `${member} is not a function`)
  );
}
