// The `global` option: the global object itself implements an interface.
import {
  append,
  create,
  defineProperty,
  descriptorOf,
  hasOwn,
  ownKeys,
  OwnTypeError,
  OwnWeakMap,
  setPrototypeOf,
  type Value,
  weakGet,
  weakSet,
  withoutPrototype,
} from "../primordials.js";
import { givenImplementation } from "../realm/implementations.js";
import type { Realm } from "../realm/realm.js";

/** The global objects that implement an interface. */
const implemented = /* @__PURE__ */ new OwnWeakMap<object, true>();

/** Checks the `global` option before anything is installed, and has that interface's global names count as exposure. */
export function chooseGlobal(realm: Realm, globals: Readonly<Record<string, readonly string[]>>): void {
  const name = realm.options.global;
  if (name === undefined) return;
  if (!hasOwn(globals, name))
    throw new OwnTypeError(`The global option needs a [Global] interface of this build, and '${name}' is none.`);
  if (weakGet(implemented, realm.global)) {
    throw new OwnTypeError("The global object implements an interface already, through an earlier install.");
  }
  const given = realm.globalNames;
  if (given === undefined) return;
  const names: string[] = (realm.globalNames = []);
  for (let i = 0; i < given.length; i++) append(names, given[i]);
  for (let i = 0; i < globals[name]!.length; i++) append(names, globals[name]![i]);
}

/** Makes the global object itself implement the interface that the `global` option names. */
export function implementGlobal(realm: Realm): void {
  const { global, options } = realm;
  if (options.global === undefined) return;
  const scope = realm.scopes[options.global]!.ready();
  const Implementation = givenImplementation(realm, scope.name);
  const impl = Implementation === undefined ? create(null) : new Implementation();
  const receiver = receiverOfAccessors(global);
  setPrototypeOf(global, scope.prototype);
  if (scope.allocate !== undefined) copyHostState(scope.allocate(impl, scope.prototype), global);
  scope.complete(global, impl);
  weakSet(implemented, global, true);
  if (receiver !== global) scope.binding.stamp(receiver, impl);
}

/** The global cannot be constructed by a host's class. Node's keep their state under symbols, which it can take over. */
function copyHostState(instance: object, global: object): void {
  const keys = ownKeys(instance);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    if (typeof key === "symbol" && !hasOwn(global, key)) defineProperty(global, key, descriptorOf(instance, key)!);
  }
}

/** A context that Node made from an object gives its global's accessors that object as `this`. */
function receiverOfAccessors(global: Value): object {
  const key = "webidlc receiver probe";
  defineProperty(
    global,
    key,
    withoutPrototype({
      configurable: true,
      get(this: object) {
        return [this];
      },
    }),
  );
  const receiver = global[key][0];
  delete global[key];
  return receiver;
}
