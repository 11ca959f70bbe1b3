// `existing: "keep"`: where the host has an interface or namespace of the build's, the host's is used.
import { notOfType, type Place } from "../fault.js";
import { append, construct, create, hasOwn, isObject, stamping, type Value } from "../primordials.js";
import type { Binding, BindingClass } from "../realm/binding.js";
import { hostHas } from "../realm/changes.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";
import { tryWrap } from "../realm/wrap.js";
import { hostScope } from "./host-scope.js";
import { inheritForeign } from "./interfaces.js";

function memberOfHost(holder: Value, name: string): Value {
  return isObject(holder) && hostHas(holder, name) ? (holder as Value)[name] : undefined;
}

function hostDefinition(global: Value, name: string, namespaces: Value): Value {
  return memberOfHost(hasOwn(namespaces, name) ? hostDefinition(global, namespaces[name], namespaces) : global, name);
}

/** Finds what the host has. `namespaces` gives the namespace of each definition that is in one. */
export function keepExisting(realm: Realm, bindings: readonly Binding[], namespaces: Value = {}): void {
  if (realm.options.existing !== "keep") return;
  for (let i = 0; i < bindings.length; i++) {
    const name = bindings[i]!.id;
    const host = hostDefinition(realm.global, name, namespaces);
    if (!isObject(host)) continue;
    const scope = hostScope(realm, name, host, true);
    // What is not the host's is an implementation, and script must not get it as it is.
    scope.wrap = (value) =>
      tryWrap(value, realm) ?? (scope.hidden!.binding.unwrap(value) === undefined ? scope.hidden!.wrap(value) : value);
    (realm.kept ??= create(null))[name] = scope;
  }
}

/** `classes` are the interface's own and its ancestors', down from the nearest that is kept. */
function derivedBinding(binding: Binding, classes: readonly BindingClass[]): Binding {
  return {
    ...binding,
    // Without a kept ancestor's brand, an argument of that type arrives as the host's object that it is.
    stamp(wrapper, impl) {
      stamping.impl = impl;
      for (let i = 0; i < classes.length; i++) construct(classes[i], [wrapper]);
      stamping.impl = undefined;
    },
    define(scope: Scope) {
      binding.isMade = true;
      if (scope.parent!.isHost) inheritForeign(scope);
      binding.define(scope);
    },
  };
}

/** The bindings, with those that derive from a kept interface made to derive from the host's class. */
export function deriveFromKept({ kept }: Realm, bindings: readonly Binding[]): readonly Binding[] {
  if (kept === undefined) return bindings;
  const derived: Binding[] = [];
  const classesByName: Record<string, BindingClass[] | undefined> = create(null);
  for (let i = 0; i < bindings.length; i++) {
    const binding = bindings[i]!;
    const { parent } = binding;
    const above = parent === undefined ? undefined : kept[parent] === undefined ? classesByName[parent] : [];
    if (above === undefined) {
      append(derived, binding);
      continue;
    }
    const classes: BindingClass[] = (classesByName[binding.id] = []);
    for (let j = 0; j < above.length; j++) append(classes, above[j]);
    append(classes, binding.Class);
    append(derived, derivedBinding(binding, classes));
  }
  return derived;
}

/** A value without the interface's brand, if the realm has kept the host's interface and the value is of that. */
export function unwrapKept(value: unknown, name: string, realm: Realm): Value {
  return realm.kept?.[name]?.binding.unwrap(value);
}

export function requireKept(value: unknown, at: Place, name: string, realm: Realm): Value {
  return unwrapKept(value, name, realm) ?? notOfType(at, name);
}
