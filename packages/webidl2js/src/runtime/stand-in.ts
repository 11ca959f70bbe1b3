// Most windows use few of their interfaces. Where script can reach an interface's prototype only through its interface
// object or an instance, a proxy stands on the global, and the interface is made when either is first used.
import {
  apply,
  construct,
  create,
  defineInterfaceObject as defineAtOnce,
  defineValue,
  LegacyTraps,
  ownGlobal,
  OwnProxy,
  publish,
  type Scope,
  setPrototypeOf,
  type Value,
} from "@webidlc/runtime/internal";

/** A proxy's handler, from before its interface is made. */
interface Waiting {
  scope: Scope;
  proxy: object;
}

interface StandIn extends Waiting, ProxyHandler<Function> {
  target: Function;
  /** The generated function, once there is one. */
  steps: Function;
}

const trapNames = [
  "apply",
  "construct",
  "defineProperty",
  "deleteProperty",
  "get",
  "getOwnPropertyDescriptor",
  "getPrototypeOf",
  "has",
  "isExtensible",
  "ownKeys",
  "preventExtensions",
  "set",
  "setPrototypeOf",
];

/** A prototype for handlers. Every trap has `wake` give the handler another one, and then starts the operation again. */
function wakingTraps(wake: (handler: Waiting, target: object) => void): object {
  const traps = create(null);
  for (const name of trapNames) {
    const operation = ownGlobal.Reflect[name];
    traps[name] = function (this: Waiting, ...args: Value[]): unknown {
      wake(this, args[0]);
      args[0] = this.proxy;
      return apply(operation, undefined, args);
    };
  }
  return traps;
}

const waitingInterface = wakingTraps(({ scope }) => scope.ready());

/** Whatever has no trap here goes to the target, which by then has the interface object's properties. */
const madeInterface = create(null);
madeInterface.apply = function (this: StandIn, _target: Function, receiver: unknown, args: unknown[]): unknown {
  return apply(this.steps, receiver, args);
};
madeInterface.construct = function (this: StandIn, _target: Function, args: unknown[], newTarget: Function): object {
  return construct(this.steps, args, newTarget);
};

export function publishStandIn(scope: Scope): void {
  const handler: StandIn = create(waitingInterface);
  handler.scope = scope;
  handler.target = function () {};
  scope.standIn = handler;
  scope.object = handler.proxy = new OwnProxy(handler.target, handler);
  publish(scope, scope.name, scope.object);
  // Script may have replaced the global's property by the time that the interface is made.
  scope.exposed = false;
}

export function defineInterfaceObject(scope: Scope, steps: Function): void {
  const standIn = scope.standIn as StandIn | undefined;
  if (standIn === undefined) return defineAtOnce(scope, steps);
  defineValue(standIn.target, "length", steps.length, false, false, true);
  defineAtOnce(scope, standIn.target);
  scope.prototype.constructor = scope.object = standIn.proxy;
  standIn.steps = steps;
  setPrototypeOf(standIn, madeInterface);
}

class WaitingInstance extends LegacyTraps {}

setPrototypeOf(
  WaitingInstance.prototype,
  wakingTraps((handler, target) => {
    setPrototypeOf(target, handler.scope.ready().prototype);
    setPrototypeOf(handler, LegacyTraps.prototype);
  }),
);

function waitingInstance(target: object, impl: object, scope: Scope): object {
  const handler = new WaitingInstance(impl, scope) as WaitingInstance & Waiting;
  handler.scope = scope;
  return (handler.proxy = new OwnProxy(target, handler));
}

/**
 * Instances that are proxies anyway need not make their interface either, until script touches one. jsdom gives every
 * element a style object, whose interface has more members than any other. Until then they are as their parent's.
 */
export function letInstancesWait(scope: Scope): void {
  const parent = scope.parent!.ready();
  scope.prototype = parent.prototype;
  scope.ownProperties = parent.ownProperties;
  scope.propertyAccess = parent.propertyAccess;
  scope.exotic = waitingInstance;
}
