import { realmOf, scriptError } from "../generated/index.js";
import { TaskPriorityChangeEventImpl } from "./TaskPriorityChangeEvent.js";

export class TaskSignalImpl {
  #host;
  #source = this;
  #followers = [];
  #isChanging = false;

  constructor(host, priority) {
    this.#host = host;
    this.priority = priority;
  }

  $hostObject() {
    return this.#host;
  }

  static any(signals, { priority }) {
    if (typeof priority === "string") return new TaskSignalImpl(AbortSignal.any(signals), priority);
    const follower = new TaskSignalImpl(AbortSignal.any(signals), priority.priority);
    follower.#source = priority.#source;
    follower.#source.#followers.push(follower);
    return follower;
  }

  change(priority) {
    if (this.#isChanging) throw scriptError("NotAllowedError", "The priority is being changed already.");
    if (priority === this.priority) return;
    const event = new TaskPriorityChangeEventImpl("prioritychange", { previousPriority: this.priority });
    this.priority = priority;
    this.#isChanging = true;
    this.#host.dispatchEvent(realmOf(this).wrap(event));
    for (const follower of this.#followers) follower.change(priority);
    this.#isChanging = false;
  }
}
