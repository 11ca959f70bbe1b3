import { TaskSignalImpl } from "./TaskSignal.js";

export class TaskControllerImpl {
  #host = new AbortController();
  #signal;

  constructor({ priority }) {
    this.#signal = new TaskSignalImpl(this.#host.signal, priority);
  }

  $hostObject(realm) {
    // The host's `signal` getter gives its own object, which must be a TaskSignal by then.
    realm.wrap(this.#signal);
    return this.#host;
  }

  setPriority(priority) {
    this.#signal.change(priority);
  }
}
