import { clearInterval, setInterval } from "node:timers";
import type { Realm } from "./realm.js";

const pollMilliseconds = 50;

/** No event says that a jsdom window has closed. But it loses its listeners, and before jsdom 31 its document. */
function closureTest({ global }: Realm): (() => boolean) | undefined {
  const { document, Event } = global;
  if (!document?.defaultView || !Event) return undefined;
  const type = "webidlc-is-open";
  const dispatch = document.dispatchEvent.bind(document);
  document.addEventListener(type, (event) => event.preventDefault());
  return () => global.document !== document || dispatch(new Event(type, { cancelable: true }));
}

/** Knows whether the page is closed. */
export class Lifetime {
  readonly #hasWindowClosed: (() => boolean) | undefined;
  readonly #listeners = new Set<() => void>();
  #poll: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(realm: Realm) {
    this.#hasWindowClosed = closureTest(realm);
  }

  isClosed(): boolean {
    if (!this.#closed && this.#hasWindowClosed?.()) this.close();
    return this.#closed;
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    for (const listener of this.#listeners) listener();
  }

  /** Waits for some work, and calls `onClose` if the page closes first. An idle page has no timer to keep it alive. */
  async during<Result>(work: Promise<Result>, onClose: () => void): Promise<Result> {
    if (this.isClosed()) onClose();
    this.#listeners.add(onClose);
    if (this.#hasWindowClosed) this.#poll ??= setInterval(() => this.isClosed(), pollMilliseconds);
    try {
      return await work;
    } finally {
      this.#listeners.delete(onClose);
      if (this.#listeners.size === 0) {
        clearInterval(this.#poll);
        this.#poll = undefined;
      }
    }
  }
}
