// The functions through which implementations call script's. One callback gives one adapter, so that `===` finds a listener.
import { append, apply, includes, OwnWeakMap, Stamp, type Value, weakGet, weakSet } from "../primordials.js";
import { link } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import { findKind, Remembered } from "./identity.js";

/** Makes the function through which an implementation calls script's. */
export type Adapt = (callback: Value, realm: Realm) => Function;

type ByRealm = WeakMap<Realm, Remembered>;

/**
 * Each callback has a weak table of its own, by realm, so it keeps no realm alive. A table in the realm, by callback, would
 * do the same, but V8 keeps a closure that is such a key until a full collection, which costs ten times as much.
 */
class Adapted extends Stamp {
  readonly #adapters: ByRealm;

  constructor(callback: object, adapters: ByRealm) {
    super(callback);
    this.#adapters = adapters;
  }

  static of(callback: object): ByRealm | undefined {
    return #adapters in callback ? callback.#adapters : undefined;
  }
}

/** For the objects that take no private field, such as a browser's window. */
const unstamped = /* @__PURE__ */ new OwnWeakMap<object, ByRealm>();

function findAdapter(callback: object, realm: Realm, kind: string): Value {
  const adapters = Adapted.of(callback) ?? weakGet(unstamped, callback);
  return adapters && findKind(weakGet(adapters, realm), kind);
}

function findInLinked(callback: object, { linked }: Realm, kind: string): Function | undefined {
  let adapter: Function | undefined;
  for (let i = 0; i < linked.length; i++) {
    const finders = linked[i]!.adapterFinders;
    for (let j = 0; j < finders.length; j++) adapter ??= finders[j]!(callback, linked[i]!, kind);
  }
  return adapter;
}

/**
 * Finding a private field absent costs a third of a new adapter. After this many new closures in a row, the next is stamped
 * without looking. A wrong guess costs an exception, which the run has paid for by then.
 */
const longRun = 512;
let newInARow = 0;

/** `kind` is the callback's type as text, which is the same in each build that has the type. */
export function adapterFor(callback: object, realm: Realm, adapt: Adapt, kind: string): Value {
  let adapters = newInARow < longRun ? Adapted.of(callback) : undefined;
  if (adapters === undefined) {
    try {
      const adapter = apply(outOfLine[0], undefined, [callback, realm, adapt, kind]);
      if (newInARow < longRun) newInARow++;
      return adapter;
    } catch {
      adapters = Adapted.of(callback) ?? weakGet(unstamped, callback);
      if (adapters === undefined) weakSet(unstamped, callback, (adapters = new OwnWeakMap()));
    }
  }
  newInARow = 0;
  const known: Remembered | undefined = weakGet(adapters, realm);
  return findKind(known, kind) ?? addAdapter(callback, realm, adapt, kind, adapters, known);
}

/** Throws for a callback that has its table already, or can have none. */
function firstAdapter(callback: object, realm: Realm, adapt: Adapt, kind: string): Function {
  const adapters: ByRealm = new OwnWeakMap();
  void new Adapted(callback, adapters);
  return addAdapter(callback, realm, adapt, kind, adapters, undefined);
}

/** For the reason given in `link.ts`. */
const outOfLine: unknown[] = [firstAdapter];

function addAdapter(
  callback: object,
  realm: Realm,
  adapt: Adapt,
  kind: string,
  adapters: ByRealm,
  known: Remembered | undefined,
): Function {
  let adapter = realm.linked.length > 1 ? findInLinked(callback, realm, kind) : undefined;
  if (adapter === undefined) link((adapter = adapt(callback, realm)), callback, realm);
  if (!includes(realm.adapterFinders, findAdapter)) append(realm.adapterFinders, findAdapter);
  weakSet(adapters, realm, new Remembered(kind, adapter, known));
  return adapter;
}
