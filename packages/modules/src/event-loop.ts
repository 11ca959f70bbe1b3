// Node's own, which a test's fake timers on the global object do not replace.
import { nextTick } from "node:process";
import { setImmediate } from "node:timers";

/** Resumes in a task of its own. */
export const nextTask = (): Promise<void> => new Promise((resume) => setImmediate(resume));

/** Resumes when the microtask queue is empty, before any other task: Node runs a tick that a microtask asks for then. */
export const microtaskCheckpoint = (): Promise<void> =>
  new Promise((resume) => void Promise.resolve().then(() => nextTick(resume)));
