// What an installation has done to objects that it did not make, so that it can be undone and done again.
import {
  append,
  defineProperty,
  descriptorOf,
  getPrototypeOf,
  hasOwn,
  reflectDefine,
  reflectDelete,
  toStringTagSymbol,
  type Value,
} from "../primordials.js";

/** `swap` exchanges the present state with the one that the change holds. */
export interface Change {
  swap(): void;
}

class PropertyChange implements Change {
  readonly #target: object;
  readonly #key: PropertyKey;
  #held: PropertyDescriptor | undefined;

  constructor(target: object, key: PropertyKey) {
    this.#target = target;
    this.#key = key;
    this.#held = descriptorOf(target, key);
  }

  swap(): void {
    const held = this.#held;
    this.#held = descriptorOf(this.#target, this.#key);
    if (held === undefined) reflectDelete(this.#target, this.#key);
    else reflectDefine(this.#target, this.#key, held);
  }
}

export class Changes {
  /** False while a later installation of the build replaces this one, and once it is uninstalled. */
  isApplied = true;
  #isEnded = false;
  #list: Change[] = [];
  readonly #replaced: Changes | undefined;

  /** Takes back the installation that is in force, which is `last` or one that it replaced. */
  constructor(last: Changes | undefined) {
    this.#replaced = last === undefined ? undefined : last.#inForce();
    if (this.#replaced !== undefined) this.#replaced.#swap();
  }

  add(change: Change): void {
    append(this.#list, change);
  }

  /** Comes before the property is defined. */
  note(target: object, key: PropertyKey): void {
    this.add(new PropertyChange(target, key));
  }

  /** Undoes the changes for good, and brings back the installation that they replaced. */
  end(): void {
    this.#isEnded = true;
    if (this.isApplied) {
      this.#swap();
      const replaced = this.#inForce();
      if (replaced !== undefined) replaced.#swap();
    }
    this.#list = [];
  }

  #inForce(): Changes | undefined {
    let changes: Changes | undefined = this.#isEnded ? this.#replaced : this;
    while (changes !== undefined && changes.#isEnded) changes = changes.#replaced;
    return changes;
  }

  #swap(): void {
    const list = this.#list;
    for (let i = 0; i < list.length; i++) list[this.isApplied ? list.length - 1 - i : i]!.swap();
    this.isApplied = !this.isApplied;
  }
}

/** Whether the object has the property, other than from `Object.prototype` or as an `undefined` that can be replaced. */
export function hostHas(object: object, key: PropertyKey): boolean {
  if (!(key in object)) return false;
  let holder = object;
  while (!hasOwn(holder, key)) {
    holder = getPrototypeOf(holder);
    if (holder === null || getPrototypeOf(holder) === null) return false;
  }
  // An element's id is no member of the window.
  if ((holder as Value)[toStringTagSymbol] === "WindowProperties") return false;
  const { value, get, set, configurable } = descriptorOf(holder, key)!;
  return value !== undefined || (get ?? set) !== undefined || !configurable;
}

/** Puts a member on an object of the host's or of another build, unless it has one that cannot be replaced. */
export function addMember(changes: Changes, target: object, key: PropertyKey, member: PropertyDescriptor): void {
  if (descriptorOf(target, key)?.configurable === false) return;
  changes.note(target, key);
  defineProperty(target, key, member);
}
