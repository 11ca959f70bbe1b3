import { clearInterval, setInterval } from "node:timers";
import type { Realm } from "./realm.js";

const pollMilliseconds = 50;

/** Knows whether the page is closed. No event says that a window has closed, but it loses its document. */
export class Lifetime {
  readonly #global: Realm["global"];
  readonly #document: Document | undefined;
  readonly #listeners = new Set<() => void>();
  #poll: NodeJS.Timeout | undefined;
  #closed = false;

  constructor({ global }: Realm) {
    this.#global = global;
    this.#document = global.document?.defaultView ? global.document : undefined;
  }

  isClosed(): boolean {
    if (this.#document && this.#global.document !== this.#document) this.close();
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
    if (this.#document) this.#poll ??= setInterval(() => this.isClosed(), pollMilliseconds);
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
