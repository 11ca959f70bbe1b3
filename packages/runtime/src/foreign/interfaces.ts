// Interfaces that this build uses but does not define: those of an imported build, and the host's own classes.
import { domExceptionOf } from "../errors/dom-exception.js";
import { refusal } from "../fault.js";
import {
  construct,
  getPrototypeOf,
  isObject,
  ownGlobal,
  OwnTypeError,
  setPrototypeOf,
  toStringTagSymbol,
  type Value,
} from "../primordials.js";
import type { BindingClass } from "../realm/binding.js";
import { link, Linked } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import { Scope } from "../realm/scope.js";
import { hostBrandCheck } from "./host-brand.js";

/** Settles what a foreign name stands for: an import's interface if there is one, else the host's class of that name. */
export function resolveForeign(realm: Realm, name: string, namespace?: string): void {
  const builtIn = name === "DOMException" ? domExceptionOf(realm) : undefined;
  const found = realm.find(name);
  if (found !== undefined) {
    realm.scopes[name] = found;
    return;
  }
  const lookUp = (global: Value): Value => (namespace === undefined ? global : global[namespace])?.[name];
  const own = lookUp(realm.global);
  const host = builtIn ?? own ?? lookUp(ownGlobal);
  const prototype = typeof host === "function" ? host.prototype : undefined;
  const isInstance = prototype === undefined ? () => false : hostBrandCheck(prototype);
  const scope = new Scope(realm, {
    id: name,
    parent: undefined,
    // A class that is only borrowed from the bindings' own realm must not be extended.
    exposed: () => isObject(own),
    stamp() {},
    unwrap: (value) => (isInstance(value) ? value : undefined),
    define() {
      scope.object = host;
      scope.prototype = prototype;
      scope.allocate = (impl, heirPrototype, args) => allocateHost(host, name, impl, heirPrototype, args);
    },
  });
  scope.isHost = true;
  scope.wrap = (value) => value;
  realm.scopes[name] = scope;
}

/** An heir's wrapper must be a real instance of the host's class, for the host's own methods to accept it. */
function allocateHost(
  host: Value,
  name: string,
  impl: Value,
  prototype: object,
  args: ArrayLike<unknown> = [],
): object {
  let fallback = host.length > 0 ? args : [];
  if (name === "DOMException") {
    fallback = [
      impl.message ?? (typeof args[0] === "string" ? args[0] : ""),
      impl.name ?? (prototype as Value)[toStringTagSymbol],
    ];
  }
  const instance = construct(host, impl.$hostArguments ?? fallback);
  return getPrototypeOf(instance) === prototype ? instance : setPrototypeOf(instance, prototype);
}

/** Readies an interface whose parent is foreign. An import's brands are its own, so its code must stamp them. */
export function inheritForeign(scope: Scope): void {
  const parent = scope.parent!;
  if (parent.prototype === undefined) {
    throw new OwnTypeError(
      `${scope.name} inherits from ${parent.name}, which is neither on the global object nor in imports.`,
    );
  }
  if (parent.isHost) return;
  const { finish } = parent;
  scope.finish = (wrapper, impl) => {
    parent.binding.stamp(wrapper, impl);
    parent.realm.learn(impl, Linked.of(impl)!);
    finish?.(wrapper, impl);
  };
}

export function unwrapForeign(value: unknown, name: string, realm: Realm): Value {
  return realm.find(name)?.binding.unwrap(value);
}

/** Adds the members of partials and mixins to a foreign interface or namespace. */
export function extendForeign(realm: Realm, extension: BindingClass, name: string, isGlobal: boolean): void {
  const base = realm.scopes[name]!.ready();
  if (base.isHost && !base.exposed) return;
  const onGlobal = isGlobal || (base.binding.unwrap(realm.global) !== undefined && base.isGlobal);
  const scope = new Scope(realm, {
    id: base.name,
    parent: undefined,
    exposed: () => base.exposed,
    stamp() {},
    unwrap: base.binding.unwrap,
    define() {
      scope.isHost = base.isHost;
      scope.object = base.object;
      scope.prototype = onGlobal ? realm.global : base.prototype;
      extension.define(scope);
    },
  });
  if (!onGlobal || base.binding.unwrap(realm.global) !== undefined) scope.ready();
}

/** The implementation, or the host's object, behind the receiver of a member that `extendForeign` added. */
export function foreignReceiver(scope: Scope, receiver: unknown): Value {
  const { realm } = scope;
  const wrapper = receiver ?? realm.global;
  const self = scope.binding.unwrap(wrapper);
  if (self === undefined) throw refusal("Illegal invocation");
  const own = Linked.of(self);
  if (own?.realm === undefined) {
    const known = realm.scopes[scope.name]!.realm.lookUp(self);
    // A host's object that came as `any` first has a link with no realm.
    if (own !== undefined) own.realm = realm;
    else if (known === undefined) link(self, wrapper, realm);
    else realm.learn(self, known);
  }
  return self;
}
