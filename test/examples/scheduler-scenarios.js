// Scripts for any host that has the scheduling API, each with what Chromium's own gives. They are sent to a page as text.

export const scenarios = {
  "tasks run by priority, then in order": [
    async () => {
      const log = [];
      const priorities = ["background", undefined, "user-blocking", "user-visible", "user-blocking"];
      await Promise.all(priorities.map((priority, i) => scheduler.postTask(() => log.push(i), { priority })));
      return log;
    },
    [2, 4, 1, 3, 0],
  ],
  "the promise follows the callback, which gets nothing": [
    async () => {
      const [value, reason] = [{}, {}];
      return Promise.all([
        scheduler.postTask(async () => value).then((got) => got === value),
        scheduler.postTask(() => Promise.reject(reason)).catch((got) => got === reason),
        scheduler.postTask(() => null.x).catch(({ name }) => name),
        scheduler.postTask(function () {
          "use strict";
          return [typeof this, arguments.length];
        }),
      ]);
    },
    [true, true, "TypeError", ["undefined", 0]],
  ],
  "wrong arguments reject": [
    async () => {
      const task = () => {};
      const options = [{ priority: "soon" }, { delay: -1 }, { signal: {} }, { signal: null }, 1];
      const calls = [[], [1], ...options.map((each) => [task, each])].map((args) => scheduler.postTask(...args));
      calls.push(scheduler.postTask.call({}, task));
      return (await Promise.allSettled(calls)).map(({ reason }) => reason instanceof TypeError);
    },
    Array(8).fill(true),
  ],
  "a delayed task waits": [
    async () => {
      const log = [];
      const late = scheduler.postTask(() => log.push("late"), { priority: "user-blocking", delay: 100 });
      await Promise.all([late, scheduler.postTask(() => log.push("soon"), { priority: "user-blocking" })]);
      return log;
    },
    ["soon", "late"],
  ],
  "an abort rejects before, while waiting and while running, but not after": [
    async () => {
      const [before, waiting, running, after] = [AbortController, TaskController, TaskController, TaskController].map(
        (Controller) => new Controller(),
      );
      before.abort("before");
      waiting.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
      const post = ({ signal }, task, delay) => scheduler.postTask(task, { signal, delay });
      const tasks = [
        post(before, () => "ran"),
        post(waiting, () => "ran"),
        post(waiting, () => "ran", 60_000),
        post(running, () => running.abort("running")),
        post(after, async () => (await new Promise((done) => setTimeout(done)), after.abort(), "ran")),
      ];
      waiting.abort();
      return (await Promise.allSettled(tasks)).map(({ value, reason }) => value ?? reason.name ?? reason);
    },
    ["before", "AbortError", "AbortError", "running", "ran"],
  ],
  "setPriority moves the signal's tasks, but not those with a priority of their own": [
    async () => {
      const log = [];
      const controller = new TaskController({ priority: "background" });
      const { signal } = controller;
      const all = [{ signal, priority: "background" }, {}, { signal }];
      const tasks = all.map((options, i) => scheduler.postTask(() => log.push(i), options));
      controller.setPriority("user-blocking");
      await Promise.all(tasks);
      return log;
    },
    [2, 1, 0],
  ],
  "a change of priority is an event, and cannot nest": [
    async () => {
      const log = [];
      const controller = new TaskController();
      const { signal } = controller;
      signal.onprioritychange = () => log.push("replaced");
      signal.addEventListener("prioritychange", () => log.push("listener"));
      signal.onprioritychange = function (event) {
        log.push(this === signal, event.target === signal, `${event}`, event.previousPriority, signal.priority);
        try {
          controller.setPriority("user-blocking");
        } catch (error) {
          log.push(error instanceof DOMException && error.name);
        }
      };
      controller.setPriority("user-visible");
      controller.setPriority("background");
      return log;
    },
    [true, true, "[object TaskPriorityChangeEvent]", "user-visible", "background", "NotAllowedError", "listener"],
  ],
  "TaskSignal.any follows aborts and a priority": [
    async () => {
      const log = [];
      const [aborter, leader] = [new AbortController(), new TaskController({ priority: "background" })];
      const first = TaskSignal.any(new Set([aborter.signal]), { priority: leader.signal });
      const second = TaskSignal.any([], { priority: first });
      const fixed = TaskSignal.any([leader.signal]);
      for (const [name, signal] of Object.entries({ second, first, fixed }))
        signal.onprioritychange = () => log.push(name);
      leader.setPriority("user-blocking");
      aborter.abort("why");
      return [log, second.priority, fixed.priority, first.reason, second.aborted, first instanceof TaskSignal];
    },
    [["first", "second"], "user-blocking", "user-visible", "why", false, true],
  ],
  "a continuation goes before tasks of its priority, and has its task's signal": [
    async () => {
      const log = [];
      const controller = new TaskController({ priority: "background" });
      const post = (priority) => scheduler.postTask(() => log.push(priority), { priority });
      let others;
      const task = async () => {
        others = [post("background"), post("user-visible")];
        await scheduler.yield();
        log.push("continued");
        controller.abort("stopped");
        await scheduler.yield();
      };
      log.push(await scheduler.postTask(task, { signal: controller.signal }).catch((reason) => reason));
      await Promise.all(others);
      return log;
    },
    ["user-visible", "continued", "stopped", "background"],
  ],
  "the event can be constructed, and needs its dictionary": [
    async () => {
      const event = new TaskPriorityChangeEvent("a", { previousPriority: "background", cancelable: 1 });
      const refused = [
        () => new TaskPriorityChangeEvent("a", {}),
        () => new TaskSignal(),
        () => new Scheduler(),
        () => new TaskController({ priority: "soon" }),
        () => TaskController.prototype.setPriority.call(new AbortController(), "background"),
        () => TaskSignal.any([], { priority: new AbortController().signal }),
      ].map((action) => {
        try {
          return void action();
        } catch (error) {
          return error instanceof TypeError;
        }
      });
      return [event.type, event.cancelable, event.previousPriority, event instanceof Event, refused];
    },
    ["a", true, "background", true, Array(6).fill(true)],
  ],
  "the objects have the standard's shape": [
    async () => {
      class Mine extends TaskController {}
      const mine = new Mine();
      const { get, set, enumerable } = Object.getOwnPropertyDescriptor(globalThis, "scheduler");
      const shape = (Class) =>
        `${Class.name}/${Class.length} : ${Object.getPrototypeOf(Class).name} { ${Object.keys(Class.prototype).sort()} }`;
      return [
        [Scheduler, TaskController, TaskSignal, TaskPriorityChangeEvent].map(shape),
        [mine instanceof Mine, mine.signal === mine.signal, `${mine.signal}`, mine.signal.onprioritychange],
        [get.name, typeof set, enumerable, scheduler === globalThis.scheduler],
      ];
    },
    [
      [
        "Scheduler/0 :  { postTask,yield }",
        "TaskController/0 : AbortController { setPriority }",
        "TaskSignal/0 : AbortSignal { onprioritychange,priority }",
        "TaskPriorityChangeEvent/2 : Event { previousPriority }",
      ],
      [true, true, "[object TaskSignal]", null],
      ["get scheduler", "function", true, true],
    ],
  ],
};
