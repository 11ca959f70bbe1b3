// From an implementation to its wrapper.
import type { Realm as PublicRealm } from "../api.js";
import { apply, getPrototypeOf, isObject, OwnTypeError, weakGet, type Value } from "../primordials.js";
import { Link, Linked, tryLink } from "./link.js";
import type { Realm } from "./realm.js";
import type { Scope } from "./scope.js";

const noRealm = /* @__PURE__ */ new Link(undefined, undefined);

/**
 * Marks an object from script as standing for itself. It may be a proxy, which would notice a search for its class when
 * it comes back as a result. A weak table would do, at ten times the cost for a new object.
 */
export function toAny(value: unknown): unknown {
  if (isObject(value) && Linked.wrapperOf(value) === undefined) tryLink(value, value, noRealm);
  return value;
}

/** The realm in which an implementation's wrapper lives; `current` for one that has none. */
export function homeOf(owner: object | undefined, current: Realm): Realm {
  return (owner && Linked.peek(owner)?.realm) ?? current;
}

/** The realm of an implementation that script has seen. */
export function requireRealm(implementation: object): PublicRealm {
  const realm = isObject(implementation) ? Linked.peek(implementation)?.realm : undefined;
  if (realm === undefined) {
    throw new OwnTypeError(
      "realmOf needs an implementation that has a wrapper; [CallWith=Realm] gives the realm earlier.",
    );
  }
  return realm;
}

/** What stands for the object in script, if this build or one linked to it has met the object. Runs no script. */
export function recognise(value: object, realm: Realm): object | undefined {
  for (let i = 0; i < realm.linked.length; i++) {
    const known = realm.linked[i]!.lookUp(value);
    if (known !== undefined) return known.wrapper ?? known.cache(realm);
  }
  return undefined;
}

/** The interface of the value's nearest registered class. */
export function scopeOfClass(value: object, realm: Realm): Scope | undefined {
  try {
    for (let prototype = getPrototypeOf(value); prototype !== null; prototype = getPrototypeOf(prototype)) {
      for (let i = 0; i < realm.linked.length; i++) {
        const scope = weakGet(realm.linked[i]!.classes, prototype);
        if (scope !== undefined) return scope;
      }
    }
  } catch {
    // A revoked proxy is no implementation.
  }
  return undefined;
}

/** The interface object or namespace object, for the class or object that implements its static members. */
function objectForStatics(value: object, { linked }: Realm): object | undefined {
  let scope: Scope | undefined;
  for (let i = 0; i < linked.length; i++) scope ??= linked[i]!.statics && weakGet(linked[i]!.statics, value);
  return scope?.ready().object;
}

/** What script sees for an implementation, a converted callback or a `scriptError`; `undefined` for other objects. */
export function tryWrap(value: object, realm: Realm, owner?: object): object | undefined {
  const home = homeOf(owner, realm);
  if (home === realm) return recognise(value, realm) ?? identify(value, realm);
  return recognise(value, home) ?? recognise(value, realm) ?? identify(value, home) ?? identify(value, realm);
}

function identify(value: object, realm: Realm): object | undefined {
  return objectForStatics(value, realm) ?? scopeOfClass(value, realm)?.wrap(value);
}

export function fromAny(value: unknown, realm: Realm, owner?: object): Value {
  return isObject(value) ? (Linked.wrapperOf(value) ?? tryWrap(value, realm, owner) ?? value) : value;
}

/** Converts a result of the interface type `name`. `owner` is the implementation that gave it out. */
export function wrap(value: unknown, name: string, realm: Realm, owner?: object): Value {
  if (!isObject(value)) return value;
  const wrapper = Linked.wrapperOf(value);
  return wrapper ?? apply(outOfLine[0], undefined, [value, wrapper === null, name, realm, owner]);
}

/** For the reason given in `link.ts`. */
const outOfLine: unknown[] = [wrapFirstTime];

function wrapFirstTime(value: object, isDeferred: boolean, name: string, realm: Realm, owner?: object): object {
  // Finding a private field absent is slow, so this build is not asked twice.
  const known = isDeferred || realm.linked.length > 1 ? recognise(value, realm) : undefined;
  if (known !== undefined) return known;
  const home = homeOf(owner, realm);
  const registered = scopeOfClass(value, home);
  if (registered?.name === name && registered.realm === home) return registered.wrap(value);
  const declared = home.find(name) ?? realm.find(name)!;
  for (let scope = registered; scope !== undefined; scope = scope.parent) {
    if (scope === declared) return registered!.wrap(value);
  }
  // Of no class registered for this type: a wrapper already, or an implementation that only the IDL identifies.
  return declared.binding.unwrap(value) !== undefined ? value : declared.wrap(value);
}
