import { install } from "../generated/index.js";
import { SchedulerImpl } from "./Scheduler.js";
import { TaskControllerImpl } from "./TaskController.js";
import { TaskPriorityChangeEventImpl } from "./TaskPriorityChangeEvent.js";
import { TaskSignalImpl } from "./TaskSignal.js";

class WindowImpl {
  scheduler = new SchedulerImpl();
}

export function installScheduler(global, existing = "keep") {
  return install(global, {
    existing,
    global: "Window",
    implementations: {
      Scheduler: SchedulerImpl,
      TaskController: TaskControllerImpl,
      TaskPriorityChangeEvent: TaskPriorityChangeEventImpl,
      TaskSignal: TaskSignalImpl,
      Window: WindowImpl,
    },
  });
}
