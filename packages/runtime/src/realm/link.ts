// What the bindings know about objects on the implementation's side. It lives in private fields on those objects: no
// table keeps a realm alive, and neither script nor an implementation can see it.
import { create, emptyPrototype, Stamp, type Value } from "../primordials.js";
import type { Realm } from "./realm.js";

// Not an object literal: once many of a literal's objects have lived long, V8 makes all later ones in the old generation,
// where they would keep every short-lived wrapper alive until a full collection.
export class Link {
  /** What script sees instead: an implementation's wrapper, or the original of a converted callback or promise. */
  readonly wrapper: object;
  realm: Realm;
  /** Kept attribute values, observable arrays and supplements; or what `defer` was given. */
  cache: Value;

  constructor(wrapper: object, realm: Realm, cache?: Value) {
    this.wrapper = wrapper;
    this.realm = realm;
    this.cache = cache;
  }
}

export class Linked extends Stamp {
  readonly #link: Link;

  private constructor(target: object, link: Link) {
    super(target);
    this.#link = link;
  }

  static of(target: object): Link | undefined {
    return #link in target ? target.#link : undefined;
  }

  static add(target: object, link: Link): void {
    void new Linked(target, link);
  }
}

export function link(target: object, wrapper: object, realm: Realm): void {
  Linked.add(target, new Link(wrapper, realm));
}

/** Links an object unless it has a link, or takes no private field. Engines stamp much faster than they find a field absent. */
export function tryLink(target: object, wrapper: object, realm: Realm): boolean {
  try {
    link(target, wrapper, realm);
    return true;
  } catch {
    return false;
  }
}

/** The values kept for an implementation that has a wrapper. */
export function cacheOf(impl: object): Value {
  return (Linked.of(impl)!.cache ??= create(emptyPrototype));
}

/** Marks an object that stands for a different one in each realm. Its link has neither wrapper nor realm. */
export function defer(target: object, make: (realm: Realm) => object): void {
  Linked.add(target, new Link(undefined as Value, undefined as Value, make));
}
