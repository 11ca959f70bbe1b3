// A host's class is recognised through its getters, which may also throw for a real instance.
import { expect, test } from "vitest";
import { expectThrow, load, newGlobal } from "./support.js";

const bindings = await load("[Exposed=*] namespace Jobs { boolean take(Job job); };", { external: ["Job"] });

class WithSecondGetter {
  #result;
  get result() {
    return this.#result.value;
  }
  get isDone() {
    return this.#result !== undefined;
  }
}

class WithOneGetter {
  #isDone = false;
  get result() {
    if (this.#isDone) return 1;
    throw new DOMException("Not yet", "InvalidStateError");
  }
}

class WithPublicState {
  isDone = false;
  get result() {
    if (this.isDone) return 1;
    throw new Error("Not yet");
  }
}

test.each([WithSecondGetter, WithOneGetter, WithPublicState])(
  "an instance passes while a getter throws: $name",
  (Job) => {
    const window = Object.assign(newGlobal(), { Job });
    bindings.install(window, { implementations: { Jobs: { take: (job) => job instanceof Job } } });
    expect(window.Jobs.take(new Job())).toBe(true);
    for (const forged of [Object.create(Job.prototype), Object.create(new Job()), { __proto__: Job.prototype }])
      expectThrow(() => window.Jobs.take(forged), window.TypeError);
    if (Job !== WithPublicState)
      expectThrow(() => window.Jobs.take({ __proto__: Job.prototype, a: 1 }), window.TypeError);
  },
);
