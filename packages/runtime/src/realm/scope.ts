import { create, emptyPrototype, setPrototypeOf, type Value } from "../primordials.js";
import type { Binding } from "./binding.js";
import { type Action, failure } from "./failure.js";
import { link } from "./link.js";
import type { OwnProperty } from "./own-property.js";
import type { Realm } from "./realm.js";

/** What is behind a proxy that is on the global before its interface is made. */
export interface StandIn {
  /** Has the proxy run the generated constructor. */
  takeOver(steps: Function): void;
}

/** One interface or namespace in one realm. */
export class Scope {
  declare readonly realm: Realm;
  declare readonly binding: Binding;
  declare readonly name: string;
  declare readonly parent: Scope | undefined;
  /** Whether defining it puts anything on the global. */
  declare exposed: boolean;
  /** The class or object that `install` was given for it. */
  implementation: Value = undefined;
  standIn: StandIn | undefined = undefined;
  /** Whether the interface is the host's own class, which no binding describes. */
  declare isHost?: boolean | undefined;
  declare isGlobal?: boolean;
  /** For a host's interface that is kept: the build's own, which is on no global and wraps stray implementations. */
  declare hidden?: Scope;
  declare parentPrototype: Value;
  // QuickJS cannot parse a field of this name.
  declare prototype: Value;
  /** The interface object, or the namespace object. */
  object: Value = undefined;

  // How instances differ from ordinary objects. A derived interface starts with its parent's.
  declare allocate: ((impl: Value, prototype: object, args?: ArrayLike<unknown>) => object) | undefined;
  declare ownProperties: OwnProperty | undefined;
  declare exotic: ((target: object, impl: Value, scope: Scope) => object) | undefined;
  declare propertyAccess: Value;
  declare finish: ((wrapper: object, impl: Value) => void) | undefined;

  /** Whether an instance needs nothing but its brands. Known once the scope is ready. */
  ordinary = false;
  #ready = false;
  #cache: Value;

  constructor(realm: Realm, binding: Binding) {
    this.prototype = undefined;
    this.realm = realm;
    this.binding = binding;
    this.name = binding.id;
    this.parent = binding.parent === undefined ? undefined : realm.find(binding.parent);
    this.exposed = binding.exposed(realm);
  }

  /** The values kept for static attributes. */
  get cache(): Value {
    return (this.#cache ??= create(emptyPrototype));
  }

  /** Makes the interface's objects. One that is lazy, or not exposed, waits until something needs them. */
  ready(): this {
    if (this.#ready) return this;
    this.#ready = this.binding.isMade = true;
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

  /** What a member throws to script for `error`. `called` is the implementation, if its operation was about to be called. */
  failure(error: unknown, action: Action, member: string, receiver: unknown, called?: unknown): unknown {
    return failure(this, error, action, member, called, receiver ?? this.realm.global);
  }

  /** The same for a member with no receiver. */
  staticFailure(error: unknown, action: Action, member: string, called?: unknown): unknown {
    return failure(this, error, action, member, called);
  }
}

// Some fields are set late or never, and an accessor that script has put on `Object.prototype` must not be handed a scope.
setPrototypeOf(Scope.prototype, null);
