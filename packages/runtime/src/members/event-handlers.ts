// HTML's event handlers. Each is one listener, added through the target's own `addEventListener`, so they work alike on a
// host's EventTarget and on one that a build implements.
import { hostBrandCheck } from "../foreign/host-brand.js";
import { apply, create, emptyPrototype, ownGlobal, Stamp, type Value } from "../primordials.js";
import type { Realm } from "../realm/realm.js";
import { fromAny } from "../realm/wrap.js";

interface Handler {
  /** The converted callback, or `null` once the handler is deactivated. */
  callback: Value;
  listener: (event: Value) => void;
}

interface Listeners {
  readonly add: Value;
  readonly remove: Value;
}

/** What handlers need of a realm, as it was at `install`. */
interface Events {
  readonly ofTargets: Listeners;
  /** A host's global object need be no EventTarget. */
  readonly ofGlobal: Listeners;
  readonly preventDefault: Value;
  isError(event: unknown): boolean;
  isBeforeUnload(event: unknown): boolean;
}

/** A target's event handler map, by event type. */
class HandlerMap extends Stamp {
  readonly #handlers: Record<string, Handler | undefined> = create(emptyPrototype);

  static of(target: object): Record<string, Handler | undefined> | undefined {
    return #handlers in target ? target.#handlers : undefined;
  }
}

export function learnEvents(realm: Realm): void {
  const hostPrototype = (name: string): Value => (realm.global[name] ?? ownGlobal[name])?.prototype;
  const prototypeOf = (name: string): Value => realm.find(name)?.ready().prototype ?? hostPrototype(name);
  const listenersOf = (target: Value): Listeners => ({
    add: target?.addEventListener,
    remove: target?.removeEventListener,
  });
  const testFor = (name: string): ((event: unknown) => boolean) => {
    const prototype = realm.find(name) === undefined ? hostPrototype(name) : undefined;
    return prototype === undefined ? (event) => realm.is(name, event) : hostBrandCheck(prototype);
  };
  realm.events = {
    ofTargets: listenersOf(prototypeOf("EventTarget")),
    ofGlobal: listenersOf(realm.global),
    preventDefault: prototypeOf("Event")?.preventDefault,
    isError: testFor("ErrorEvent"),
    isBeforeUnload: testFor("BeforeUnloadEvent"),
  } satisfies Events;
}

/** "The event handler processing algorithm". An exception is for the dispatch to report. */
function process(callback: Function, target: object, type: string, event: Value, realm: Realm): void {
  const { isError, isBeforeUnload, preventDefault }: Events = realm.events;
  const isSpecial = type === "error" && target === realm.global && isError(event);
  const args = isSpecial ? [event.message, event.filename, event.lineno, event.colno, event.error] : [event];
  const result = apply(callback, target, args);
  const isUnload = type === "beforeunload" && isBeforeUnload(event);
  const cancels = isUnload ? result !== null && result !== undefined : result === isSpecial;
  if (!cancels) return;
  if (preventDefault !== undefined) apply(preventDefault, event, []);
  if (isUnload && event.returnValue === "") event.returnValue = result;
}

/** `target` is a wrapper, or `null` for a body whose document has no window. */
export function getEventHandler(target: object | null, type: string): Value {
  return (target && HandlerMap.of(target)?.[type]?.callback) ?? null;
}

export function setEventHandler(target: object | null, type: string, callback: Value, realm: Realm): void {
  if (target === null) return;
  const events: Events = realm.events;
  const { add, remove } = target === realm.global ? events.ofGlobal : events.ofTargets;
  const handlers = HandlerMap.of(target) ?? HandlerMap.of(new HandlerMap(target))!;
  const active = handlers[type];
  if (active !== undefined) {
    // The listener keeps its place until the handler is set to null.
    active.callback = callback;
    if (callback !== null) return;
    handlers[type] = undefined;
    if (remove !== undefined) apply(remove, target, [type, active.listener]);
  } else if (callback !== null) {
    const handler: Handler = {
      callback,
      listener(event) {
        if (handler.callback !== null) process(handler.callback, target, type, event, realm);
      },
    };
    if (add !== undefined) apply(add, target, [type, handler.listener]);
    handlers[type] = handler;
  }
}

/** "Determine the target of an event handler": a body or a frameset stands for its document's window. */
export function windowIfBody(self: Value, realm: Realm): object | null {
  const element = fromAny(self, realm);
  const isBody = realm.is("HTMLBodyElement", element) || realm.is("HTMLFrameSetElement", element);
  return isBody ? fromAny(self.ownerDocument?.defaultView ?? null, realm) : element;
}
