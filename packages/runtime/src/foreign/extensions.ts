// The members that partials and mixins add to an interface or namespace of the host's, or of an imported build.
import { refusal } from "../fault.js";
import { receiverOfAccessors } from "../install/global.js";
import { create, descriptorOf, hasOwn, isObject, ownKeys, OwnTypeError, type Value } from "../primordials.js";
import type { BindingClass } from "../realm/binding.js";
import { addMember, hostHas } from "../realm/changes.js";
import { givenImplementation } from "../realm/implementations.js";
import { link, Linked } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import { Scope } from "../realm/scope.js";

const unscopablesSymbol = Symbol.unscopables;

/**
 * For a `global` option that names an interface of the host's: the global object is of it, whatever its class.
 * `lineages` has each such interface and its ancestors.
 */
export function standForGlobal(realm: Realm, lineages: Readonly<Record<string, readonly string[]>>): void {
  const { global, globalInterface } = realm;
  if (globalInterface === undefined || !hasOwn(lineages, globalInterface)) return;
  const receiver = receiverOfAccessors(global);
  const names = lineages[globalInterface]!;
  for (let i = 0; i < names.length; i++) {
    const scope = realm.scopes[names[i]!];
    if (scope === undefined) continue;
    const { binding } = scope;
    const { unwrap } = binding;
    const isInstance = unwrap(global) !== undefined;
    if (!scope.isHost && !isInstance) {
      if (i > 0) continue;
      throw new OwnTypeError(
        `The global option names ${scope.name}, which the imported build does not implement there.`,
      );
    }
    // An ancestor such as EventTarget has other instances, so its members stay on its prototype.
    if (!scope.isHost || scope.realm !== realm || (i > 0 && scope.ready().prototype !== undefined)) continue;
    scope.isGlobal = true;
    binding.unwrap = (value) => (value === global || value === receiver ? global : unwrap(value));
  }
}

function addMembers(realm: Realm, base: Scope, target: Value, members: Value, supplements: Value): void {
  const keys = isObject(target) ? ownKeys(members) : [];
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    if (key === unscopablesSymbol && hasOwn(target, key)) {
      addMembers(realm, base, target[key], members[key], {});
      continue;
    }
    const member = descriptorOf(members, key)!;
    if (base.isHost) {
      const implementer = hasOwn(supplements, key) ? supplements[key] : base.name;
      const yields = realm.options.existing === "keep" || givenImplementation(realm, implementer) === undefined;
      if (yields && hostHas(target, key)) continue;
      // Or `uninstall` could not take a constant back.
      member.configurable = true;
    } else if (realm.options.existing === "keep" && hostHas(target, key)) continue;
    addMember(realm.changes!, target, key, member);
  }
}

/** Adds the extension's members. `supplements` names the class of each member that has one of its own. */
export function extendForeign(
  realm: Realm,
  extension: BindingClass,
  name: string,
  isGlobal: boolean,
  supplements: Readonly<Record<string, string>> = {},
): void {
  const base = realm.scopes[name]!.ready();
  const onGlobal = (isGlobal || base.isGlobal) && base.binding.unwrap(realm.global) !== undefined;
  if (!onGlobal && (isGlobal || (base.isHost && !base.exposed))) return;
  const scope = new Scope(realm, {
    id: base.name,
    parent: undefined,
    exposed: () => base.exposed,
    stamp() {},
    unwrap: base.binding.unwrap,
    define() {
      const statics = (scope.object = create(null));
      const regular = (scope.prototype = create(null));
      scope.isHost = base.isHost;
      extension.define(scope);
      scope.object = base.object;
      scope.prototype = onGlobal ? realm.global : base.prototype;
      addMembers(realm, base, scope.prototype, regular, supplements);
      if (base.exposed || !base.isHost) addMembers(realm, base, scope.object, statics, supplements);
    },
  });
  scope.ready();
}

/** The implementation, or the host's object, behind the receiver of a member that `extendForeign` added. */
export function foreignReceiver(scope: Scope, receiver: unknown): Value {
  const { realm } = scope;
  const wrapper = receiver ?? realm.global;
  const self = scope.binding.unwrap(wrapper);
  if (self === undefined) throw refusal("Illegal invocation");
  const own = Linked.of(self);
  if (own === undefined) {
    const known = realm.scopes[scope.name]!.realm.lookUp(self);
    if (known === undefined) link(self, scope.isHost ? self : wrapper, realm);
    else realm.learn(self, known);
  } else if (own.realm === undefined) {
    // A host's object that came as `any` first has a link with no realm.
    own.realm = realm;
  } else if (scope.isHost && own.realm !== realm && own.realm.changes?.isApplied === false) {
    // A host's object outlives an installation, and must not give a later one what it kept for the first.
    own.realm = realm;
    own.cache = undefined;
  }
  return self;
}
