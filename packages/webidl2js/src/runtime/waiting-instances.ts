import {
  LegacyTraps,
  OwnProxy,
  type Scope,
  setPrototypeOf,
  type Waiting,
  wakingTraps,
} from "@webidlc/runtime/internal";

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
