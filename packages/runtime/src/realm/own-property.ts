import { append, defineProperty, hasOwn } from "../primordials.js";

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
    const all: OwnProperty[] = [this];
    for (let own = this.next; own !== undefined; own = own.next) append(all, own);
    let list: OwnProperty | undefined;
    for (let i = all.length - 1; i >= 0; i--) {
      const own = all[i]!;
      if (own.#bare.configurable && hasOwn(members, own.key)) continue;
      list = own.next === list ? own : new OwnProperty(own.key, own.#bare, list);
    }
    return list;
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
