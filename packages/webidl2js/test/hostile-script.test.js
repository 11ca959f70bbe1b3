// Script reaches no implementation, whatever it has done to the realm that loaded the bindings.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { generated, implementation } from "./support.js";

const idl = `
callback Done = undefined ();
callback Job = Promise<Box> ();
dictionary Plan { Box box; (Done or boolean)? done; };
[Exposed=Window] interface Box {
  constructor();
  undefined run(optional Plan plan = {});
  undefined callOn(Done done, any receiver);
  boolean keeps(Done done, any original);
  Promise<sequence<long>> start(Job job);
  async iterable<Box>;
};`;
const Box = implementation(`
  isImplementation = true;
  constructor(_, __, privateData) { this.own = privateData.wrapper; }
  run(plan) { plan.done(); }
  callOn(done, receiver) { done.call(receiver); }
  keeps(done, original) { return done.objectReference === original && this.own === utils.wrapperForImpl(this); }
  start(job) { return job().then(() => [1]); }
  async [utils.asyncIteratorNext]() { return Object.defineProperty(this, "then", {}); }`);

const { folder } = await generated(idl, { Box });

/** What `script` returns in a process of its own. `spy(name)` puts an accessor on Object.prototype, which fills `leaks`. */
function run(script, flags = []) {
  const program = `
    require("./out/Box.js").install(globalThis, ["Window"]);
    const leaks = [];
    function spy(name) {
      function note(value) {
        if ([this, value, ...Object.values(this)].some((each) => each?.isImplementation)) leaks.push(name);
      }
      Object.defineProperty(Object.prototype, name, { get() { note.call(this); return name === "init" ? note : undefined; }, set: note });
    }
    (async () => { ${script} })().then((result) => console.log(JSON.stringify(result)));`;
  const options = { cwd: folder, encoding: "utf8" };
  return JSON.parse(execFileSync(process.execPath, ["--no-warnings", ...flags, "-e", program], options));
}

test("a dictionary is not its callback's this, but script's object without a prototype is", () => {
  const script = `
    const [box, bare, seen] = [new Box(), Object.create(null), []];
    function done() { "use strict"; seen.push(this); }
    box.run({ box, done });
    box.callOn(done, bare);
    return [seen[0] === undefined, seen[1] === bare];`;
  expect(run(script)).toEqual([true, true]);
});

test("names on Object.prototype are not taken for the convention's", () => {
  const script = `
    ["init", "wrapper", "objectReference", "then"].forEach(spy);
    const [box, done] = [new Box(), () => {}];
    await box.start(() => box);
    const { value } = await box.values().next();
    return [leaks, box.keeps(done, done), value === box];`;
  expect(run(script)).toEqual([[], true, true]);
});

test("a proxy that a callback rejects with comes back untouched", () => {
  const script = `
    const reason = new Proxy({}, new Proxy({}, { get: (_, trap) => void leaks.push(trap) }));
    const jobs = [() => Promise.reject(reason), () => { throw reason; }];
    return [await Promise.all(jobs.map((job) => new Box().start(job).catch((error) => error === reason))), leaks];`;
  expect(run(script)).toEqual([[true, true], []]);
});

test("the bindings work under frozen intrinsics", () => {
  const script = `
    const box = new Box();
    const refused = await box.start(() => 1).catch((error) => error.name);
    return [await box.start(async () => box), refused, (await box.values().next()).value === box];`;
  expect(run(script, ["--frozen-intrinsics"])).toEqual([[1], "TypeError", true]);
});
