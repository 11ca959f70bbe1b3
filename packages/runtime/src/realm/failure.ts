import { type Fault, refusal } from "../fault.js";
import { isObject, OwnTypeError, type Value } from "../primordials.js";
import type { Realm } from "./realm.js";
import type { Scope } from "./scope.js";
import { recognise, scopeOfClass, toAny } from "./wrap.js";

export type Action = "construct" | "execute" | "read" | "set" | "delete";

/** What script gets for something that was thrown inside a binding. It never throws itself. */
export function thrownToScript(realm: Realm, error: unknown, context: string): unknown {
  if (!isObject(error)) return error;
  let mayBeImplementation = false;
  for (let i = 0; i < realm.linked.length; i++) {
    const known = realm.linked[i]!.asFault(error);
    if (known !== undefined) return known.toError(realm.intrinsics, context);
    mayBeImplementation ||= realm.linked[i]!.throwsImplementations;
  }
  try {
    // Looking for an implementation's class would run the traps of a proxy that script threw.
    return (
      recognise(error, realm) ?? (mayBeImplementation ? scopeOfClass(error, realm)?.wrap(error) : undefined) ?? error
    );
  } catch (instead) {
    return thrownToScript(realm, instead, context);
  }
}

/** The same for what script or a conversion threw. It stays script's if the implementation throws it on, or rejects with it. */
export function thrownByScript(realm: Realm, error: unknown, context: string): unknown {
  return thrownToScript(realm, toAny(error), context);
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
 * `called` is the implementation, from just before that call. A member with no receiver gives none.
 */
export function failure(
  scope: Scope,
  error: unknown,
  action: Action,
  member: string,
  called: Value,
  receiver?: unknown,
): unknown {
  const { name, realm } = scope;
  try {
    if (receiver !== undefined && scope.binding.unwrap(receiver) === undefined)
      error = illegalInvocation(scope, action, member);
    else if (called !== undefined && typeof called[member] !== "function" && error instanceof OwnTypeError)
      error = notImplemented(`${name}.${member}`);
  } catch {
    // A revoked proxy cannot be asked, and the first error stands.
  }
  const subject =
    action === "construct"
      ? `'${member}'`
      : action === "execute"
        ? `'${member}' on '${name}'`
        : `the '${member}' property ${action === "set" ? "on" : "from"} '${name}'`;
  return thrownToScript(realm, error, `Failed to ${action} ${subject}: `);
}
