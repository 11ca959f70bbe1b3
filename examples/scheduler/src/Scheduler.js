import { realmOf } from "../generated/index.js";

const ranks = { background: 0, "user-visible": 2, "user-blocking": 4 };
const rankOf = ({ source, isContinuation }) => ranks[source.priority] + Number(isContinuation);
const unscheduled = { source: { priority: "user-visible" } };

export class SchedulerImpl {
  #tasks = new Set();
  #running = unscheduled;
  #isAwake = false;

  postTask(callback, { signal, priority, delay }) {
    const source = priority ? { priority } : (realmOf(this).unwrap(signal) ?? unscheduled.source);
    return this.#schedule(callback, { signal, source, isContinuation: false }, delay);
  }

  yield() {
    const { signal, source } = this.#running;
    return this.#schedule(() => {}, { signal, source, isContinuation: true }, 0);
  }

  #schedule(callback, task, delay) {
    return new Promise((resolve, reject) => {
      task.signal?.throwIfAborted();
      // A signal of our own: script can stop or forge the events of the one that it gave.
      const watcher = AbortSignal.any(task.signal ? [task.signal] : []);
      const timer = delay > 0 ? setTimeout(() => this.#enqueue(task), delay) : this.#enqueue(task);
      watcher.onabort = () => {
        clearTimeout(timer);
        this.#tasks.delete(task);
        reject(watcher.reason);
      };
      task.run = () => {
        try {
          resolve(callback());
        } catch (error) {
          reject(error);
        }
        watcher.onabort = null;
      };
    });
  }

  #enqueue(task) {
    this.#tasks.add(task);
    if (!this.#isAwake) setTimeout(() => this.#runNext());
    this.#isAwake = true;
  }

  #runNext() {
    let next;
    for (const task of this.#tasks) if (!next || rankOf(task) > rankOf(next)) next = task;
    this.#tasks.delete(next);
    this.#running = next ?? unscheduled;
    this.#isAwake = next !== undefined;
    if (!next) return;
    setTimeout(() => this.#runNext());
    next.run();
  }
}
