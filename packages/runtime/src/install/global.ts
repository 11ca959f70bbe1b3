// The `global` option: the global object itself implements an interface.
import {
  append,
  create,
  defineProperty,
  descriptorOf,
  getPrototypeOf,
  hasOwn,
  ownKeys,
  OwnTypeError,
  type Value,
  withoutPrototype,
} from "../primordials.js";
import { addMember, type Change, hostHas } from "../realm/changes.js";
import { givenImplementation } from "../realm/implementations.js";
import { link } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";

const reflectSetPrototypeOf = Reflect.setPrototypeOf;

/** Checks the `global` option before anything is installed, and has that interface's global names count as exposure. */
export function chooseGlobal(realm: Realm, globals: Readonly<Record<string, readonly string[]>>): void {
  const name = realm.options.global;
  if (name === undefined) return;
  if (!hasOwn(globals, name))
    throw new OwnTypeError(`The global option needs a [Global] interface of this build, and '${name}' is none.`);
  realm.globalInterface = name;
  const given = realm.globalNames;
  if (given === undefined) return;
  for (let i = 0; i < globals[name]!.length; i++) append(given, globals[name]![i]);
}

/** Makes the global object itself implement the interface that the `global` option names, if this build defines it. */
export function implementGlobal(realm: Realm): void {
  const { global, globalInterface } = realm;
  const scope = globalInterface === undefined ? undefined : realm.scopes[globalInterface];
  if (scope === undefined || scope.isHost || scope.realm !== realm) return;
  const change = implementation(scope.ready());
  addOwnMembers(scope, change.impl);
  change.swap();
  realm.changes!.add(change);
  link(change.impl, global, realm);
  scope.finish?.(global, change.impl);
}

/** The change that gives the global object the interface's prototype and brands. */
function implementation(scope: Scope): Change & { readonly impl: object } {
  const { realm } = scope;
  const { global } = realm;
  const Implementation = givenImplementation(realm, scope.name);
  const impl = Implementation === undefined ? create(null) : new Implementation();
  const receiver = receiverOfAccessors(global);
  let imported: Scope | undefined = scope;
  while (imported?.realm === realm) imported = imported.parent;
  if (imported !== undefined && !imported.isHost && imported.binding.unwrap(global) !== undefined) {
    throw new OwnTypeError(
      `The global object implements the imported ${imported.name} already, which cannot be undone.`,
    );
  }
  let held = scope.prototype;
  let isBranded = false;
  const swap = (): void => {
    const prototype = getPrototypeOf(global);
    if (!reflectSetPrototypeOf(global, held)) {
      throw new OwnTypeError(
        `This global object cannot take ${scope.name}'s prototype. To add to a browser's window, reference its IDL.`,
      );
    }
    held = prototype;
    isBranded = !isBranded;
    for (let own: Scope | undefined = scope; own?.realm === realm && !own.isHost; own = own.parent) {
      own.binding.Class!.rebrand!(global, isBranded ? impl : undefined);
      own.binding.Class!.rebrand!(receiver, isBranded ? impl : undefined);
    }
  };
  return { impl, swap };
}

function addOwnMembers(scope: Scope, impl: object): void {
  const { global, changes, options } = scope.realm;
  // The global cannot be constructed by a host's class. Node's keep their state under symbols, which it can take over.
  const state = scope.allocate?.(impl, scope.prototype) ?? {};
  const members = create(null);
  scope.ownProperties?.defineOn(members);
  const copy = (source: object, isWanted: (key: PropertyKey) => boolean): void => {
    const keys = ownKeys(source);
    for (let i = 0; i < keys.length; i++)
      if (isWanted(keys[i]!)) addMember(changes!, global, keys[i]!, descriptorOf(source, keys[i]!)!);
  };
  copy(state, (key) => typeof key === "symbol" && !hasOwn(global, key));
  copy(members, (key) => options.existing !== "keep" || !hostHas(global, key));
}

/** A context that Node made from an object gives its global's accessors that object as `this`. */
export function receiverOfAccessors(global: Value): object {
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
