// Most programs use few of a realm's interfaces. Script reaches an interface's prototype only through its interface object,
// a derived interface or an instance. So a proxy can stand on the global, and the interface is made when one of those is used.
import {
  apply,
  construct,
  create,
  defineValue,
  getPrototypeOf,
  ownGlobal,
  ownKeys,
  OwnProxy,
  setPrototypeOf,
  type Value,
} from "../primordials.js";
import type { Binding } from "../realm/binding.js";
import type { Scope, StandIn } from "../realm/scope.js";
import { completeInterfaceObject, publish } from "./interface.js";

interface Handler extends StandIn {
  scope: Scope;
  proxy: object;
  target: Function;
  /** The generated function, once there is one. */
  steps: Function | undefined;
}

/** Whatever has no trap here goes to the target, which by then has the interface object's properties. */
const madeInterface: object = {
  __proto__: null,
  apply(this: Handler, _target: Function, receiver: unknown, args: unknown[]): unknown {
    return apply(this.steps, receiver, args);
  },
  construct(this: Handler, _target: Function, args: unknown[], newTarget: Function): object {
    return construct(this.steps, args, newTarget);
  },
};

/** Making an interface's instances needs only its prototype, so the interface object still waits for its own first use. */
function takeOver(this: Handler, steps: Function): void {
  this.steps = steps;
}

function wake(handler: Handler): void {
  const { scope, target } = handler;
  scope.ready();
  // Defining constants or statics has come through here already.
  if (getPrototypeOf(handler) === madeInterface) return;
  // First, or the operation would come back here for ever if making the interface has failed.
  setPrototypeOf(handler, madeInterface);
  if (handler.steps === undefined) return;
  if (handler.steps.length > 0) defineValue(target, "length", handler.steps.length, false, false, true);
  completeInterfaceObject(scope, target);
}

/** Every trap wakes the stand-in, and then starts the operation again. */
const waitingInterface: object = /* @__PURE__ */ (() => {
  const traps = create(null);
  // A proxy has a trap for each of these functions.
  const names = ownKeys(ownGlobal.Reflect);
  for (let i = 0; i < names.length; i++) {
    const operation = ownGlobal.Reflect[names[i]!];
    traps[names[i]!] = function (this: Handler, ...args: Value[]): unknown {
      wake(this);
      args[0] = this.proxy;
      return apply(operation, undefined, args);
    };
  }
  traps.takeOver = takeOver;
  return traps;
})();

/** `console.dir` and `assert` call no custom inspector. They do ask a function's class about it, before they read its name. */
function waitingClass(): object {
  const methods = { Function(): void {} };
  const hasInstance = (target: () => Handler): boolean => {
    wake(target());
    return true;
  };
  defineValue(methods.Function, Symbol.hasInstance, hasInstance, false, false, false);
  return methods.Function;
}

/** Node's inspector looks behind a proxy without running a trap. It finds this there, and then prints what was made. */
const waitingTarget: object = /* @__PURE__ */ (() => ({
  __proto__: null,
  [Symbol.for("nodejs.util.inspect.custom")](this: Function): Function {
    void this.name;
    return this;
  },
  constructor: waitingClass(),
}))();

/** Puts a stand-in for the interface object on the global. */
export function publishStandIn(scope: Scope): void {
  // A bundler may make a sloppy script of this, whose functions own `arguments` and `caller`.
  "use strict";
  const handler: Handler = create(waitingInterface);
  handler.scope = scope;
  // The proxy never calls its target, so that is how the target leads back here.
  handler.target = setPrototypeOf(function () {
    return handler;
  }, waitingTarget);
  handler.steps = undefined;
  scope.object = handler.proxy = new OwnProxy(handler.target, handler as object);
  publish(scope, scope.name, scope.object);
  scope.standIn = handler;
}

/** Making it now reports a host's class that is missing, as `install` would for any other interface. */
function requireHostParent(scope: Scope): void {
  if (scope.parent?.isHost && scope.parent.ready().prototype === undefined) scope.ready();
}

function postpone(scope: Scope): void {
  requireHostParent(scope);
  publishStandIn(scope);
}

/** Has each realm make the interface on first use. */
export function lazily(binding: Binding): Binding {
  binding.postpone = postpone;
  return binding;
}

/** The same for one with no interface object, which script can reach only through an instance. */
export function unseen(binding: Binding): Binding {
  binding.postpone = requireHostParent;
  return binding;
}
