// What collections take from a realm's built-ins. An interface may be defined after script has patched those.
import { apply, getPrototypeOf, Stamp, type Value } from "../primordials.js";
import { ownIntrinsics, type Realm } from "../realm/realm.js";

export type IterationKind = "entries" | "keys" | "values";

/** The methods that make a class's iterators, and what those iterators inherit. */
export interface Iterators extends Readonly<Record<IterationKind | "forEach" | "next", Function>> {
  readonly prototype: object;
}

export interface IterationIntrinsics extends Readonly<Record<"Array" | "Map" | "Set", Iterators>> {
  /** CreateIteratorResultObject. */
  readonly newResult: (value: unknown, done: boolean) => object;
  readonly newPair: (key: unknown, value: unknown) => unknown[];
}

function iteratorsOf(Collection: Value): Iterators {
  const { entries, keys, values, forEach } = Collection.prototype;
  const prototype = getPrototypeOf(apply(keys, new Collection(), []));
  return { entries, keys, values, forEach, prototype, next: prototype.next };
}

export const ownIteration: IterationIntrinsics = /* @__PURE__ */ (() => ({
  Array: iteratorsOf(ownIntrinsics.Array),
  Map: iteratorsOf(ownIntrinsics.Map),
  Set: iteratorsOf(ownIntrinsics.Set),
  // Literals, which an engine can leave unmade in a loop that it has inlined.
  newResult: (value, done) => ({ value, done }),
  newPair: (key, value) => [key, value],
}))();

// For another realm, its own array iterator makes results and pairs. That is several times as fast as its constructors, and
// the properties then exist, so storing them meets no setter of script's.
function resultMaker({ values, next }: Iterators): IterationIntrinsics["newResult"] {
  const finished = apply(values, [], []);
  return (value, done) => {
    const result = apply(next, finished, []);
    result.value = value;
    result.done = done;
    return result;
  };
}

function pairMaker({ entries, next }: Iterators): IterationIntrinsics["newPair"] {
  return (key, value) => {
    const pair = apply(next, apply(entries, [value], []), []).value;
    pair[0] = key;
    return pair;
  };
}

function capture({ intrinsics, results }: Realm): IterationIntrinsics {
  const iterators = (name: "Array" | "Map" | "Set"): Iterators =>
    intrinsics[name] === ownIntrinsics[name] ? ownIteration[name] : iteratorsOf(intrinsics[name]);
  const arrays = iterators("Array");
  return {
    Array: arrays,
    Map: iterators("Map"),
    Set: iterators("Set"),
    newResult: arrays === ownIteration.Array ? ownIteration.newResult : resultMaker(arrays),
    newPair: results.Array === ownIntrinsics.Array ? ownIteration.newPair : pairMaker(arrays),
  };
}

class Captured extends Stamp {
  readonly #intrinsics: IterationIntrinsics;

  private constructor(realm: Realm) {
    super(realm);
    this.#intrinsics = capture(realm);
  }

  static of(realm: Realm): IterationIntrinsics {
    return (#intrinsics in realm ? realm : new Captured(realm)).#intrinsics;
  }
}

/** Those of the bindings' own realm are as they were at load; another realm's, at the first call, which `install` makes. */
export function iterationIntrinsics(realm: Realm): IterationIntrinsics {
  return Captured.of(realm);
}

export function iteratorPrototypeOf(realm: Realm): object {
  return getPrototypeOf(iterationIntrinsics(realm).Array.prototype);
}
