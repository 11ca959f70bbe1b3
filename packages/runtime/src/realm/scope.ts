import { create, emptyPrototype, type Value } from "../primordials.js";
import { type Action, failure } from "./failure.js";
import { link } from "./link.js";
import type { OwnProperty } from "./own-property.js";
import type { Realm } from "./realm.js";

/** The generated class of an interface or namespace. All realms share it, so its brand holds across them. */
export interface Binding {
  readonly id: string;
  readonly parent: string | undefined;
  exposed(realm: Realm): boolean;
  /** Brands a wrapper for this interface and its ancestors in the same build. */
  stamp(wrapper: object, impl: Value): void;
  unwrap(value: unknown): Value;
  define(scope: Scope): void;
}

/** One interface or namespace in one realm. */
export class Scope {
  declare readonly realm: Realm;
  declare readonly binding: Binding;
  declare readonly name: string;
  declare readonly parent: Scope | undefined;
  /** Whether defining it puts anything on the global. */
  declare exposed: boolean;
  /** The handler of a proxy that is on the global before the interface is made. */
  declare standIn?: object;
  /** Whether the interface is the host's own class, which no binding describes. */
  declare isHost?: boolean | undefined;
  declare isGlobal?: boolean;
  declare parentPrototype: Value;
  prototype: Value = undefined;
  /** The interface object, or the namespace object. */
  object: Value = undefined;
  /** The values kept for static attributes. */
  readonly cache: Value = create(emptyPrototype);

  // How instances differ from ordinary objects. An heir starts with its parent's.
  declare allocate: ((impl: Value, prototype: object, args?: ArrayLike<unknown>) => object) | undefined;
  declare ownProperties: OwnProperty | undefined;
  declare exotic: ((target: object, impl: Value, scope: Scope) => object) | undefined;
  declare propertyAccess: Value;
  declare finish: ((wrapper: object, impl: Value) => void) | undefined;

  /** Whether an instance needs nothing but its brands. Known once the scope is ready. */
  ordinary = false;
  #ready = false;

  constructor(realm: Realm, binding: Binding) {
    this.realm = realm;
    this.binding = binding;
    this.name = binding.id;
    this.parent = binding.parent === undefined ? undefined : realm.find(binding.parent);
    this.exposed = binding.exposed(realm);
  }

  /** Makes the interface's objects. One that is not exposed waits until an instance or an heir needs them. */
  ready(): this {
    if (this.#ready) return this;
    this.#ready = true;
    const parent = this.parent?.ready();
    this.parentPrototype = parent?.prototype ?? this.realm.intrinsics.Object.prototype;
    this.allocate = parent?.allocate;
    this.ownProperties = parent?.ownProperties;
    this.exotic = parent?.exotic;
    this.propertyAccess = parent?.propertyAccess;
    this.finish = parent?.finish;

    this.binding.define(this);
    this.ordinary = !(this.allocate || this.ownProperties || this.exotic || this.finish);
    return this;
  }

  /** Makes the wrapper of an implementation that has none. */
  wrap(impl: object): object {
    const { prototype } = this.ready();
    return this.complete(this.allocate?.(impl, prototype) ?? create(prototype), impl);
  }

  /** Turns a fresh object into the implementation's wrapper. */
  complete(target: object, impl: object): object {
    this.ownProperties?.defineOn(target);
    const wrapper = this.exotic?.(target, impl, this) ?? target;
    this.binding.stamp(wrapper, impl);
    link(impl, wrapper, this.realm);
    this.finish?.(wrapper, impl);
    return wrapper;
  }

  /** What a member throws to script for `error`. */
  failure(error: unknown, action: Action, member: string, receiver: unknown): unknown {
    return failure(this, error, action, member, this.binding.unwrap(receiver ?? this.realm.global));
  }

  /** The same for a member with no receiver. `implementation` is the class or namespace that should have it. */
  staticFailure(error: unknown, action: Action, member: string, implementation: unknown = null): unknown {
    return failure(this, error, action, member, implementation);
  }
}

/** The base of a binding that has no instances of its own. */
export class Unbranded {
  static stamp(): void {}

  static unwrap(): undefined {
    return undefined;
  }
}
