// The functions through which implementations call script's. One callback gives one adapter, so that `===` finds a listener.
import { append, apply, includes, OwnWeakMap, Stamp, type Value, weakGet, weakSet } from "../primordials.js";
import { link } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import { findKind, Remembered } from "./identity.js";

/** Makes the function through which an implementation calls script's. */
export type Adapt = (callback: Value, realm: Realm) => Function;

/**
 * A callback's adapters of one type. The callback has the table, and the realm is the key, so it keeps no realm alive. A
 * table in the realm would do the same, but V8 keeps a closure that is a key until a full collection, at several times the cost.
 */
type Adapters = WeakMap<Realm, Function>;

/** Most callbacks are only ever of one type, whose table needs no entry in a list. */
class Adapted extends Stamp {
  readonly #kind: string;
  readonly #adapters: Adapters;
  #others: Remembered | undefined;

  constructor(holder: object, kind: string, adapters: Adapters) {
    super(holder);
    this.#kind = kind;
    this.#adapters = adapters;
  }

  static has(holder: object): holder is Adapted {
    return #kind in holder;
  }

  static adaptersOf(holder: Adapted, kind: string): Adapters {
    if (holder.#kind === kind) return holder.#adapters;
    return (
      findKind(holder.#others, kind) ?? (holder.#others = new Remembered(kind, new OwnWeakMap(), holder.#others)).result
    );
  }
}

/** What holds the tables of an object that takes no private field, such as a browser's window. */
const holders = /* @__PURE__ */ new OwnWeakMap<object, Adapted>();

function holderOf(callback: object): Adapted | undefined {
  return Adapted.has(callback) ? callback : weakGet(holders, callback);
}

function findAdapter(callback: object, realm: Realm, kind: string): Function | undefined {
  const holder = holderOf(callback);
  return holder && weakGet(Adapted.adaptersOf(holder, kind), realm);
}

function findInLinked(callback: object, { linked }: Realm, kind: string): Function | undefined {
  let adapter: Function | undefined;
  for (let i = 0; i < linked.length; i++) {
    const finders = linked[i]!.adapterFinders;
    for (let j = 0; j < finders.length; j++) adapter ??= finders[j]!(callback, linked[i]!, kind);
  }
  return adapter;
}

function addAdapter(callback: object, realm: Realm, adapt: Adapt, kind: string, adapters: Adapters): Function {
  let adapter = realm.linked.length > 1 ? findInLinked(callback, realm, kind) : undefined;
  if (adapter === undefined) link((adapter = adapt(callback, realm)), callback, realm);
  if (!includes(realm.adapterFinders, findAdapter)) append(realm.adapterFinders, findAdapter);
  weakSet(adapters, realm, adapter);
  return adapter;
}

/** Throws for a callback that has its tables already, or can have none. */
function firstAdapter(callback: object, realm: Realm, adapt: Adapt, kind: string): Function {
  const adapters: Adapters = new OwnWeakMap();
  void new Adapted(callback, kind, adapters);
  return addAdapter(callback, realm, adapt, kind, adapters);
}

/** For the reason given in `link.ts`. */
const outOfLine: unknown[] = [firstAdapter];

/**
 * Finding a private field absent costs a third of a new adapter. After this many new closures in a row, the next is stamped
 * without looking. A wrong guess costs an exception, which the run has paid for by then.
 */
const longRun = 512;
let newInARow = 0;

/** `kind` is the callback's type as text, which is the same in each build that has the type. */
export function adapterFor(callback: object, realm: Realm, adapt: Adapt, kind: string): Value {
  let holder = newInARow < longRun && Adapted.has(callback) ? callback : undefined;
  if (holder === undefined) {
    try {
      const adapter = apply(outOfLine[0], undefined, [callback, realm, adapt, kind]);
      if (newInARow < longRun) newInARow++;
      return adapter;
    } catch {
      holder = holderOf(callback);
      if (holder === undefined) weakSet(holders, callback, (holder = new Adapted({}, kind, new OwnWeakMap())));
    }
  }
  newInARow = 0;
  const adapters = Adapted.adaptersOf(holder, kind);
  return weakGet(adapters, realm) ?? addAdapter(callback, realm, adapt, kind, adapters);
}
