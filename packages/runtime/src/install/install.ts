import type { InstallOptions } from "../api.js";
import { append, includes, isObject, OwnTypeError, type Value, weakGet, weakSet } from "../primordials.js";
import type { Binding } from "../realm/binding.js";
import { givenImplementation } from "../realm/implementations.js";
import { Realm } from "../realm/realm.js";
import { Scope } from "../realm/scope.js";
import { runtimeVersion } from "../version.js";

function refuseOption(needed: string): never {
  throw new OwnTypeError(`install needs ${needed}.`);
}

/** Defines a build's interfaces and namespaces, which come parents first. */
export function installBindings(realm: Realm, bindings: readonly Binding[]): void {
  const scopes: Scope[] = [];
  for (let i = 0; i < bindings.length; i++) {
    const scope = new Scope(realm, bindings[i]!);
    append(scopes, scope);
    const { name, parent } = scope;
    realm.scopes[name] = scope;
    if (parent === undefined || parent.realm !== realm || parent.isHost) append(realm.roots, scope);
    const implementation = (scope.implementation = givenImplementation(realm, name));
    if (implementation !== undefined && !isObject(implementation)) {
      refuseOption(`a class or an object as implementations.${name}`);
    }
    const prototype = typeof implementation === "function" ? implementation.prototype : undefined;
    if (isObject(prototype) && weakGet(realm.classes, prototype) === undefined)
      weakSet(realm.classes, prototype, scope);
  }
  for (let i = 0; i < scopes.length; i++) {
    const scope = scopes[i]!;
    if (!scope.exposed) continue;
    const { postpone } = scope.binding;
    if (postpone === undefined) scope.ready();
    else postpone(scope);
  }
}

/** Takes a step that cannot wait for an interface to be made, for each of those named. */
export function forScopes(realm: Realm, step: (scope: Scope) => void, names: readonly string[]): void {
  for (let i = 0; i < names.length; i++) step(realm.scopes[names[i]!]!);
}

let lastStep: ((realm: Realm) => void) | undefined;

export function endEachInstallWith(step: (realm: Realm) => void): void {
  lastStep = step;
}

function addLinks(realm: Realm, others: readonly Realm[]): void {
  for (let i = 0; i < others.length; i++) if (!includes(realm.linked, others[i])) append(realm.linked, others[i]);
}

/** Installs a build on a global with its own `steps`, unless `imports` leads to an installation of it already. */
export function installBuild(
  global: object,
  options: InstallOptions<Value>,
  build: object,
  steps: (realm: Realm) => void,
): Value {
  if (!isObject(global)) refuseOption("a global object");
  const imports = (options.imports ?? []) as readonly Realm[];
  const first = imports.length > 0 ? imports[0] : undefined;
  const realm = new Realm(global, {
    ...first?.options,
    exposure: first?.globalNames,
    implementations: undefined,
    global: undefined,
    ...options,
  } as InstallOptions<Value>);
  const { linked } = realm;
  for (let i = 0; i < imports.length; i++) {
    if (imports[i]?.version !== runtimeVersion || imports[i]!.global !== global) {
      refuseOption(`a realm of this global and version as imports[${i}]`);
    }
    addLinks(realm, imports[i]!.linked);
  }
  for (let i = 0; i < linked.length; i++) if (linked[i]!.build === build) return linked[i];
  realm.build = build;
  steps(realm);
  if (options.global !== undefined && !realm.is(options.global, global)) refuseOption("a [Global] interface as global");
  lastStep?.(realm);
  // The imports learn of it last, so that an installation that fails can be tried again.
  for (let i = 0; i < linked.length; i++) addLinks(linked[i]!, linked);
  return realm;
}
