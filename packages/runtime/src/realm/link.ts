// What the bindings know about objects on the implementation's side. It lives in private fields on those objects: no
// table keeps a realm alive, and neither script nor an implementation can see it.
import { apply, create, emptyPrototype, Stamp, type Value } from "../primordials.js";
import type { Realm } from "./realm.js";

// Not an object literal: once many of a literal's objects have lived long, V8 makes all later ones in the old generation,
// where they would keep every short-lived wrapper alive until a full collection.
export class Link {
  /** What script sees instead: an implementation's wrapper, or the original of a converted callback or promise. */
  readonly wrapper: object;
  realm: Realm;
  /** Kept attribute values, observable arrays and supplements; or what `defer` was given. */
  cache: Value;

  constructor(wrapper: Value, realm: Value, cache?: Value) {
    this.wrapper = wrapper;
    this.realm = realm;
    this.cache = cache;
  }
}

/** Most objects need only their wrapper and their realm, so they share their realm's `commonLink` until `of` is asked. */
export class Linked extends Stamp {
  readonly #wrapper: object;
  #link: Link;

  private constructor(target: object, wrapper: object, link: Link) {
    super(target);
    this.#wrapper = wrapper;
    this.#link = link;
  }

  /** `undefined` for an object with no link, and `null` for one that `defer` has marked. */
  static wrapperOf(target: object): object | null | undefined {
    return #wrapper in target ? target.#wrapper : undefined;
  }

  /** A link that may be shared, and so is only to be read. */
  static peek(target: object): Link | undefined {
    return #link in target ? target.#link : undefined;
  }

  /** The object's own link. */
  static of(target: object): Link | undefined {
    if (!(#link in target)) return undefined;
    if (target.#link.wrapper === undefined) target.#link = new Link(target.#wrapper, target.#link.realm);
    return target.#link;
  }

  static add(target: object, wrapper: object, link: Link): void {
    void new Linked(target, wrapper, link);
  }
}

export function link(target: object, wrapper: object, realm: Realm): void {
  Linked.add(target, wrapper, realm.commonLink);
}

/**
 * Where V8 has inlined `new` of a derived class into a `try`, it calls each constructor instead of inlining those too. Every
 * member's body is a `try`, so steps that stamp are called in a way that it cannot inline: from an array, through `apply`.
 */
const outOfLine: unknown[] = /* @__PURE__ */ (() => [Linked.add])();

/** Links an object unless it has a link, or takes no private field. Engines stamp much faster than they find a field absent. */
export function tryLink(target: object, wrapper: object, common: Link): boolean {
  try {
    apply(outOfLine[0], undefined, [target, wrapper, common]);
    return true;
  } catch {
    return false;
  }
}

/** The values kept for an implementation that has a wrapper. */
export function cacheOf(impl: object): Value {
  return Linked.peek(impl)!.cache ?? (Linked.of(impl)!.cache = create(emptyPrototype));
}

/** Marks an object that stands for a different one in each realm. Its link has neither wrapper nor realm. */
export function defer(target: object, make: (realm: Realm) => object): void {
  Linked.add(target, null as Value, new Link(null, undefined, make));
}
