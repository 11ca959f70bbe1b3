// The hooks that `install` takes.
import type { AccessRequest } from "../api.js";
import { scriptError } from "../errors/script-error.js";
import { refusal } from "../fault.js";
import { isObject, setPrototypeOf, type Value } from "../primordials.js";
import { prototypeFor } from "../realm/construct.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";
import { wrap } from "../realm/wrap.js";
import { requireInstance } from "./calls.js";

function allows(scope: Scope, target: unknown, member: string, kind: AccessRequest["kind"]): boolean {
  const { realm, name } = scope;
  return !!realm.options.checkAccess?.({ target, interface: name, member, kind, realm });
}

/** `[CheckSecurity]`. */
export function checkAccess(scope: Scope, self: unknown, member: string, kind: AccessRequest["kind"]): void {
  if (!allows(scope, self, member, kind))
    throw scriptError("SecurityError", `Access to '${member}' on '${scope.name}' is refused.`);
}

/** `[CheckSecurityForNode]`: whether script may have this result. */
export function allowsNode(scope: Scope, node: unknown, member: string): boolean {
  return !isObject(node) || allows(scope, node, member, "node");
}

export function beforeReactions(realm: Realm): void {
  realm.options.ceReactions?.before(realm);
}

export function afterReactions(realm: Realm): void {
  realm.options.ceReactions?.after(realm);
}

/** `[HTMLConstructor]`: the hook finds or makes the element, which then takes the custom class's prototype. */
export function constructElement(scope: Scope, made: object, newTarget: Value): object {
  const { realm, name } = scope;
  const hook = realm.options.htmlConstructor;
  if (hook === undefined || newTarget === scope.object) throw refusal("Illegal constructor");
  const element = wrap(requireInstance(hook({ interface: name, newTarget, realm })), name, realm);
  return setPrototypeOf(element, prototypeFor(scope, made, newTarget));
}
