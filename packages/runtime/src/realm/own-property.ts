import { defineProperty, hasOwn } from "../primordials.js";

const inherited = {};

/** A property that every instance of an interface owns, in a list that goes on with the ancestors'. */
export class OwnProperty {
  readonly key: PropertyKey;
  readonly next: OwnProperty | undefined;
  readonly #bare: PropertyDescriptor;
  readonly #ordinary: PropertyDescriptor;

  constructor(key: PropertyKey, bare: PropertyDescriptor, next: OwnProperty | undefined) {
    this.key = key;
    this.next = next;
    this.#bare = bare;
    this.#ordinary = { ...bare };
  }

  /** The list without the configurable properties that `members` has too: defined later, they would replace those. */
  without(members: object): OwnProperty | undefined {
    const next = this.next?.without(members);
    if (this.#bare.configurable && hasOwn(members, this.key)) return next;
    return next === this.next ? this : new OwnProperty(this.key, this.#bare, next);
  }

  /** Defines this property and those that follow. */
  defineOn(target: object): void {
    // Engines read an ordinary descriptor much faster, and it is safe unless script has added to Object.prototype.
    const isSafe = !("get" in inherited || "set" in inherited || "value" in inherited || "writable" in inherited);
    defineProperty(target, this.key, isSafe ? this.#ordinary : this.#bare);
    for (let own = this.next; own !== undefined; own = own.next)
      defineProperty(target, own.key, isSafe ? own.#ordinary : own.#bare);
  }
}
