import {
  calledWithoutNew,
  construct,
  defineInterfaceObject,
  defineValue,
  OwnProxy,
  type Scope,
  withoutPrototype,
} from "@webidlc/runtime/internal";

class ElementTraps implements ProxyHandler<Function> {
  readonly #scope: Scope;
  readonly #Steps: Function;

  constructor(scope: Scope, Steps: Function) {
    this.#scope = scope;
    this.#Steps = Steps;
  }

  apply(): never {
    throw this.#scope.staticFailure(calledWithoutNew(), "construct", this.#scope.name);
  }

  construct(_target: Function, args: unknown[], newTarget: Function): object {
    return construct(this.#Steps, args, newTarget);
  }
}

withoutPrototype(ElementTraps.prototype);

/**
 * The interface object for an `[HTMLConstructor]`, whose hook reads `new.target.prototype` at a step of its own. Only a
 * derived class is constructed without the engine reading it first, and only a function's `prototype` can be chosen.
 */
export function defineElementObject(scope: Scope, Steps: Function): void {
  const callable = new OwnProxy(function () {}, new ElementTraps(scope, Steps));
  if (Steps.length > 0) defineValue(callable, "length", Steps.length, false, false, true);
  defineInterfaceObject(scope, callable);
}
