// A small EventTarget, with no tree, phases or time stamps, to set beside Node's own.
import type { Workload } from "./workload.ts";

/** webidl2js makes a new function at each conversion, and leaves script's own in `objectReference`. */
type Listener = ((event: EventImplementation) => void) & { objectReference?: object };

class EventImplementation {
  type: string;
  cancelable: boolean;
  target: TargetImplementation | null = null;

  constructor(type: string, init: { cancelable: boolean }) {
    this.type = type;
    this.cancelable = init.cancelable;
  }
}

class TargetImplementation {
  listeners = new Map<string, Listener[]>();

  isSame(a: Listener, b: Listener): boolean {
    return a === b;
  }
  addEventListener(type: string, listener: Listener | null): void {
    const list = this.listeners.get(type) ?? [];
    if (listener && !list.some((each) => this.isSame(each, listener))) this.listeners.set(type, [...list, listener]);
  }
  removeEventListener(type: string, listener: Listener | null): void {
    const list = this.listeners.get(type);
    if (listener && list)
      this.listeners.set(
        type,
        list.filter((each) => !this.isSame(each, listener)),
      );
  }
  dispatchEvent(event: EventImplementation): boolean {
    event.target = this;
    for (const listener of this.listeners.get(event.type) ?? []) listener.call(this, event);
    return true;
  }
}

function fixture({ Event, EventTarget }: typeof globalThis) {
  const held = {
    Event,
    target: new EventTarget(),
    event: new Event("tick"),
    other: new Event("tock"),
    heard: 0,
    listener: (event: Event): void => void (held.heard += event.type.length),
  };
  held.target.addEventListener("tick", held.listener);
  return held;
}

export const workload: Workload<ReturnType<typeof fixture>, object> = {
  interfaces: ["Event", "EventTarget"],
  implementations: { Event: EventImplementation, EventTarget: TargetImplementation },
  fixture,

  adapt: () => ({
    Event: class extends EventImplementation {
      constructor(_global: object, args: ConstructorParameters<typeof EventImplementation>) {
        super(args[0], args[1]);
      }
    },
    EventTarget: class extends TargetImplementation {
      override isSame(a: Listener, b: Listener): boolean {
        return a.objectReference === b.objectReference;
      }
    },
  }),

  cases: {
    "event.type": { step: ({ event }) => event.type.length, expect: () => 4 },
    "new Event": {
      step: (held) => ((held.event = new held.Event("tick", { cancelable: true })).cancelable ? 1 : 0),
      expect: () => 1,
    },
    "dispatch to a listener": {
      step(held) {
        held.heard = 0;
        held.target.dispatchEvent(held.event);
        return held.heard;
      },
      expect: () => 4,
    },
    "add, dispatch, remove, dispatch": {
      step(held) {
        held.heard = 0;
        held.target.addEventListener("tock", held.listener);
        held.target.dispatchEvent(held.other);
        held.target.removeEventListener("tock", held.listener);
        held.target.dispatchEvent(held.other);
        return held.heard;
      },
      expect: () => 4,
    },
  },
};
