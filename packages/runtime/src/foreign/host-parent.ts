// The wrapper of an interface that derives from a host's must be a real instance, for the host's own methods to accept it.
import { memberOf } from "../convert/members.js";
import { scriptError } from "../errors/script-error.js";
import {
  construct,
  getPrototypeOf,
  isObject,
  setPrototypeOf,
  toStringTagSymbol,
  uncurry,
  type Value,
} from "../primordials.js";
import type { Scope } from "../realm/scope.js";

const contains = /* @__PURE__ */ uncurry(String, "includes");
const noArguments: readonly unknown[] = [];

function nameOf(prototype: Value): string {
  return prototype[toStringTagSymbol];
}

function givenObject(scope: Scope, impl: Value, prototype: object): object {
  const parent = scope.parent!;
  const instance = impl.$hostObject(scope.realm);
  const refuse = (problem: string): never => {
    throw scriptError("TypeError", `$hostObject() of ${nameOf(prototype)} gave ${problem}.`);
  };
  if (parent.binding.unwrap(instance) === undefined) refuse(`no instance of the host's ${parent.name}`);
  if (scope.realm.unwrap(instance) !== undefined) refuse("an object that is another implementation's wrapper");
  return instance;
}

/** Makes instances of the class that is the scope's parent. `args` are script's, converted. */
export function hostAllocator(scope: Scope): NonNullable<Scope["allocate"]> {
  const { name, object: host } = scope.parent!;
  let needsArguments = host.length > 0;

  function argumentsFor(impl: Value, prototype: object, args: ArrayLike<unknown>): ArrayLike<unknown> {
    if (name !== "DOMException") return needsArguments ? args : noArguments;
    return [
      memberOf(impl, "message") ?? (typeof args[0] === "string" ? args[0] : ""),
      memberOf(impl, "name") ?? nameOf(prototype),
    ];
  }

  function constructed(impl: Value, prototype: object, args: ArrayLike<unknown>): object {
    const chosen = memberOf(impl, "$hostArguments") ?? argumentsFor(impl, prototype, args);
    try {
      return construct(host, chosen);
    } catch (error) {
      const message = isObject(error) ? `${(error as Error).message}` : "";
      // What the host thinks of its arguments is script's to see.
      if (chosen.length > 0 && !contains(message, "Illegal constructor")) throw error;
      if (chosen === noArguments && args.length > 0) {
        // workerd's classes have no `length`, whatever they need.
        try {
          const instance = construct(host, args);
          needsArguments = true;
          return instance;
        } catch {}
      }
      throw scriptError(
        "TypeError",
        `${nameOf(prototype)} derives from the host's ${name}, which could not be constructed (${message}). ` +
          "Give its implementation $hostArguments, or a $hostObject() method that returns an instance.",
      );
    }
  }

  return (impl, prototype, args = noArguments) => {
    const isGiven = memberOf(impl, "$hostObject") !== undefined;
    const instance = isGiven ? givenObject(scope, impl, prototype) : constructed(impl, prototype, args);
    return getPrototypeOf(instance) === prototype ? instance : setPrototypeOf(instance, prototype);
  };
}
