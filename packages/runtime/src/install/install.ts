import type { InstallOptions } from "../api.js";
import {
  append,
  dataDescriptor,
  isObject,
  OwnWeakMap,
  reflectDefine,
  reflectDelete,
  type Value,
  weakGet,
  weakSet,
} from "../primordials.js";
import type { Binding } from "../realm/binding.js";
import { Changes } from "../realm/changes.js";
import { givenImplementation } from "../realm/implementations.js";
import { Realm } from "../realm/realm.js";
import { Scope } from "../realm/scope.js";
import { runtimeVersion } from "../version.js";
import { checkOptions, refuseOption } from "./options.js";

const passingKeys = [/* @__PURE__ */ Symbol(), /* @__PURE__ */ Symbol()];

/**
 * For an ordinary object that stands for a global, or that Node made a context from. V8 would make a hidden class for each
 * of its hundreds of properties. Deleting one that is not the last turns it into a hash table at once.
 */
export function expectManyProperties(global: object): void {
  for (let i = 0; i < 2; i++) reflectDefine(global, passingKeys[i]!, dataDescriptor(0, true, false, true));
  for (let i = 0; i < 2; i++) reflectDelete(global, passingKeys[i]!);
}

/** Defines a build's interfaces and namespaces, which come parents first. */
export function installBindings(realm: Realm, bindings: readonly Binding[]): void {
  const scopes: Scope[] = [];
  for (let i = 0; i < bindings.length; i++) {
    const scope = new Scope(realm, bindings[i]!);
    append(scopes, scope);
    const { name, parent } = scope;
    const kept = realm.kept?.[name];
    realm.scopes[name] = kept ?? scope;
    if (kept !== undefined) {
      kept.hidden = scope;
      scope.exposed = false;
    }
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

/** Links `realm` to each of `others`, in place of any uninstalled realm of the same build. */
function addLinks({ linked }: Realm, others: readonly Realm[]): void {
  for (let i = 0; i < others.length; i++) {
    const other = others[i]!;
    let place = 0;
    while (place < linked.length && linked[place]!.build !== other.build) place++;
    if (place === linked.length) append(linked, other);
    else if (place > 0 && other.changes?.isApplied) linked[place] = other;
  }
}

/** For each global object, the last installation of each build. */
const installations = /* @__PURE__ */ new OwnWeakMap<object, WeakMap<object, Realm>>();

/** Installs a build on a global with its own `steps`, unless `imports` leads to an installation of it already. */
export function installBuild(
  global: Value,
  options: InstallOptions<Value>,
  build: object,
  steps: (realm: Realm) => void,
): Value {
  if (!isObject(global)) refuseOption("a global object");
  checkOptions(options);
  const imports = (options.imports ?? []) as readonly Realm[];
  for (let i = 0; i < imports.length; i++) {
    if (imports[i]?.version !== runtimeVersion || imports[i]!.global !== global) {
      refuseOption(`a realm of this global and version as imports[${i}]`);
    }
    const { linked } = imports[i]!;
    for (let j = 0; j < linked.length; j++)
      if (linked[j]!.build === build && linked[j]!.changes!.isApplied) return linked[j];
  }

  if (weakGet(installations, global) === undefined) weakSet(installations, global, new OwnWeakMap());
  const byBuild = weakGet(installations, global);
  const last: Realm | undefined = weakGet(byBuild, build);
  // A frame's window stays the same object when the frame navigates, but has a new realm behind it.
  const isSameRealm = last?.intrinsics.Object === ((global as Value).Object ?? last?.intrinsics.Object);
  const changes = new Changes(isSameRealm ? last?.changes : undefined);
  try {
    const first = imports.length > 0 ? imports[0] : undefined;
    const realm = new Realm(global, {
      ...first?.options,
      exposure: first?.globalNames,
      implementations: undefined,
      global: undefined,
      ...options,
    } as InstallOptions<Value>);
    realm.build = build;
    realm.changes = changes;
    for (let i = 0; i < imports.length; i++) addLinks(realm, imports[i]!.linked);
    steps(realm);
    const { global: name } = realm.options;
    if (name !== realm.globalInterface && !realm.is(name!, global)) refuseOption("a [Global] interface as global");
    lastStep?.(realm);
    weakSet(byBuild, build, realm);
    // The imports learn of it last, so that an installation that fails can be tried again.
    for (let i = 1; i < realm.linked.length; i++) addLinks(realm.linked[i]!, realm.linked);
    return realm;
  } catch (error) {
    changes.end();
    throw error;
  }
}
