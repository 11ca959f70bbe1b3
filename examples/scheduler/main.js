import { installScheduler } from "./src/index.js";

installScheduler(globalThis);

const controller = new TaskController({ priority: "background" });
controller.signal.onprioritychange = (event) => console.log(`no longer ${event.previousPriority}`);

const tasks = [
  scheduler.postTask(() => console.log("posted first")),
  scheduler.postTask(() => console.log("promoted"), { signal: controller.signal }),
];
controller.setPriority("user-blocking");
await Promise.all(tasks);

await scheduler.postTask(() => {}, { priority: "soon" }).catch((error) => console.log(error.name));
