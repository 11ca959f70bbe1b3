// Instances that are proxies anyway need not make their interface: only their `getPrototypeOf` trap could show what their
// targets inherit from. jsdom gives every element a style object, whose interface has more members than any other.
import {
  apply,
  create,
  getPrototypeOf,
  LegacyTraps,
  OwnProxy,
  reflectGet,
  reflectSet,
  type Scope,
  setPrototypeOf,
  toStringTagSymbol,
  type Value,
} from "@webidlc/runtime/internal";
import { attributeDescriptor, type AttributeTable, attributeTableOf } from "./attribute-table.js";

/** About as many as cost, in their way through a second proxy, what making a large interface does. */
const mostLookUps = 20_000;

/** The handler of what a waiting instance's target inherits from. It answers as the interface prototype object would. */
class WaitingPrototype implements ProxyHandler<object> {
  readonly #scope: Scope;
  readonly #table: AttributeTable | undefined;
  readonly #descriptors: Record<PropertyKey, PropertyDescriptor | undefined> = create(null);
  #lookUps = 0;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#table = attributeTableOf(scope);
  }

  /** Whether the table says all that the prototype would of a key. Script may have changed one that has been made. */
  #knows(key: string | symbol): boolean {
    if (this.#table === undefined || isMade(this.#scope)) return false;
    return key !== "constructor" && key !== toStringTagSymbol && this.#lookUps++ < mostLookUps;
  }

  #attribute(key: string | symbol): PropertyDescriptor | undefined {
    if (this.#table![key] === undefined) return undefined;
    return (this.#descriptors[key] ??= attributeDescriptor(this.#scope, this.#table!, key as string));
  }

  /** The real prototype. An instance that has come this far is given it, so as not to come again. */
  #made(receiver?: unknown): object {
    if (this.#scope.binding.unwrap(receiver) !== undefined) getPrototypeOf(receiver);
    return this.#scope.ready().prototype;
  }

  get(target: object, key: string | symbol, receiver: unknown): unknown {
    if (!this.#knows(key)) return reflectGet(this.#made(receiver), key, receiver);
    const attribute = this.#attribute(key);
    return attribute === undefined ? reflectGet(target, key, receiver) : apply(attribute.get, receiver, []);
  }

  set(target: object, key: string | symbol, value: unknown, receiver: unknown): boolean {
    if (!this.#knows(key)) return reflectSet(this.#made(receiver), key, value, receiver);
    const attribute = this.#attribute(key);
    if (attribute === undefined) return reflectSet(target, key, value, receiver);
    if (attribute.set !== undefined) apply(attribute.set, receiver, [value]);
    return attribute.set !== undefined;
  }

  has(target: object, key: string | symbol): boolean {
    return this.#knows(key) ? key in this.#table! || key in target : key in this.#made();
  }

  /** Only Node's inspector and the implementation get behind an instance to ask. */
  getPrototypeOf(): object {
    return this.#made();
  }
}

setPrototypeOf(WaitingPrototype.prototype, null);

class WaitingInstance extends LegacyTraps {
  readonly #scope: Scope;
  #isWaiting = true;

  constructor(impl: object, scope: Scope) {
    super(impl, scope);
    this.#scope = scope;
  }

  #settle(target: object): object {
    if (this.#isWaiting) super.setPrototypeOf(target, this.#scope.ready().prototype);
    this.#isWaiting = false;
    return target;
  }

  getPrototypeOf(target: object): object | null {
    return getPrototypeOf(this.#settle(target));
  }

  override setPrototypeOf(target: object, prototype: object | null): boolean {
    return super.setPrototypeOf(this.#settle(target), prototype);
  }
}

function waitingInstance(target: object, impl: Value, scope: Scope): object {
  return new OwnProxy(target, new WaitingInstance(impl, scope));
}

/** Making the interface gives the scope its parent's way to make instances again. */
function isMade(scope: Scope): boolean {
  return scope.exotic !== waitingInstance;
}

/** Lets an interface that has not been made have instances. But for their prototype, they are as their parent's. */
export function letInstancesWait(scope: Scope): void {
  const parent = scope.parent!.ready();
  // V8 has no fast way to make an object that inherits directly from a proxy.
  scope.prototype = create(new OwnProxy(create(parent.prototype), new WaitingPrototype(scope)));
  scope.allocate = parent.allocate;
  scope.ownProperties = parent.ownProperties;
  scope.propertyAccess = parent.propertyAccess;
  scope.finish = parent.finish;
  scope.exotic = waitingInstance;
}
