import type { Value } from "../primordials.js";
import type { Realm } from "./realm.js";
import type { Scope } from "./scope.js";

/** The generated class of an interface or namespace. Only an interface's has a brand. */
export interface BindingClass {
  /** Brands a wrapper for this interface and its ancestors in the same build. */
  stamp?(wrapper: object, impl: Value): void;
  /** For an interface that a global object can implement: sets its own brand, or with `undefined` voids it. */
  rebrand?(wrapper: object, impl: Value): void;
  unwrap?(value: unknown): Value;
  define(scope: Scope): void;
}

/** An interface or namespace. All realms share it, so its brand holds across them. */
export interface Binding extends Required<Omit<BindingClass, "rebrand">> {
  readonly Class?: BindingClass;
  readonly id: string;
  readonly parent: string | undefined;
  exposed(realm: Realm): boolean;
  /** What `install` does in place of making the interface. */
  postpone?: ((scope: Scope) => void) | undefined;
  /** The keys of its prototype's literal. Listing those of a hash table is a tenth of making the interface. */
  keys?: readonly PropertyKey[] | undefined;
  /** Whether any realm has made it. */
  isMade?: boolean;
}

function nothing(): undefined {
  return undefined;
}

function everywhere(): boolean {
  return true;
}

/** Each class has a hidden class of its own, so reading a thousand of them in each realm would overflow an engine's caches. */
export function bindingOf(Class: BindingClass, id: string, parent?: string, exposed?: Binding["exposed"]): Binding {
  return {
    Class,
    id,
    parent,
    exposed: exposed ?? everywhere,
    stamp: Class.stamp ?? nothing,
    unwrap: Class.unwrap ?? nothing,
    define: Class.define,
    postpone: undefined,
    keys: undefined,
    isMade: false,
  };
}
