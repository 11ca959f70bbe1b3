// These really measure, and assert nothing that depends on speed. The rules are tested on made-up times beside them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout, environment, project } from "../project.js";

const idl = `
  dictionary Image { required sequence<[Clamp] octet> data; };
  [Exposed=*] interface Pixels { constructor(); undefined put(Image image); };
  [Exposed=*] interface Pen { constructor(); undefined draw(Pen other); undefined draw(Image image); undefined draw(DOMString text); };
  [Exposed=*] interface Plain { undefined count(); undefined count(long step); };`;
const octets = "sequence<[Clamp] octet>";

async function bench(user, flags = "") {
  const { status, stdout, stderr } = await user.command(`bench api.webidl --out profile.json ${flags}`);
  expect(status, stderr).toBe(0);
  return { stdout, ...JSON.parse(user.read("profile.json")) };
}

test("bench measures from the IDL alone, under a parent that nobody defines, and a build accepts the profile", async () => {
  const user = project({
    "api.webidl": `[Exposed=*] interface Pen : Device {
      undefined draw(Pen other);
      undefined draw((Float64Array or Float32Array or sequence<float>) points);
    };`,
  });
  const { stdout, version, engine, interfaces, evidence } = await bench(user, "--external Device --table");
  expect(stdout).toMatch(/^Lazy: none.*\nWasm: /);
  expect(stdout).toMatch(/^sequence<float> +Array +65,536 +[\d.]+ .s +[\d.]+ .s +[\d.]+ +(Wasm|TypeScript)$/m);
  expect([engine.v8, Object.keys(interfaces)]).toEqual([process.versions.v8, ["Pen"]]);
  expect(version).toBe(/maxLength/.test(user.read("profile.json")) ? 2 : 1);
  expect(Object.keys(evidence.sequences["sequence<float>"])).toEqual(["IntegerArray", "Array"]);
  expect(evidence.typedSequences["sequence<float>"].Array[0].typed).toBeGreaterThan(0);
  expect(evidence.overloads["Pen.draw"].wasm).toBeGreaterThan(0);
  const build = await user.command("build api.webidl --out out --profile profile.json --external Device");
  expect([build.status, /warning/.test(build.stdout + build.stderr)]).toEqual([0, false]);
});

test("bench has nothing to time in IDL without sequences or choices, and leaves its warnings to check", async () => {
  const { stdout, version, interfaces, advice } = await bench(project({ "api.webidl": "interface Plain {};" }));
  expect([version, interfaces, advice]).toEqual([1, {}, []]);
  expect(stdout).toMatch(/check` shows the IDL's 1 warning/);
});

test("a workload's calls are counted by member, source and length, and other builds are left alone", async () => {
  const user = project({
    "api.webidl": idl,
    "other.webidl": "[Exposed=*] interface Other {};",
    "main.mjs": `
      import { install } from "./out/index.js";
      import * as other from "./other/index.js";
      const global = {};
      const put = ({ data }) => { if (Array.isArray(data)) process.exit(2); };
      install(global, { implementations: { Pixels: class { put = put; }, Pen: class { draw() {} } } });
      for (let i = 0; i < 3; i++) new global.Pen().draw("text");
      other.install(global);
      global.Other.name;
      for (const data of [new Int8Array(300), new Int8Array(500), new Int8Array(512), new Set([1])]) new global.Pixels().put({ data });
      process.exit(0);`,
  });
  for (const line of ["api.webidl --out out", "other.webidl --out other"])
    await user.command(`build ${line} --emit esm`);
  const before = user.snapshot("out");
  const { evidence, advice } = await bench(user, "--workload main.mjs --typed-sequences Pixels.put");
  const put = { owner: "Pixels", member: "put", site: octets, source: "IntegerArray" };
  expect(evidence.workload).toEqual([
    { owner: "Pen", site: "draw", calls: 3 },
    { ...put, length: 400, calls: 2 },
    { ...put, length: 512, calls: 1 },
  ]);
  expect([Object.keys(evidence.sequences), advice]).toEqual([[`${octets} as Uint8ClampedArray`], []]);
  expect(user.snapshot("out")).toEqual(before);
});

const family = `
  [Exposed=*] interface Base {};
  [Exposed=*] interface Maker : Base { constructor(); Result make(); };
  [Exposed=*] interface Result {};
  [Exposed=*] interface Elsewhere { constructor(); };
  [Exposed=*] interface Idle : Base { undefined put(sequence<float> values); };
  [Exposed=*] namespace Tools {};`;
const program = `
  class Result {}
  const implementations = { Result, Maker: class { make() { return new Result(); } } };
  new (install({}, { implementations }).global.Maker)().make();`;
const lazyIn = (interfaces) => Object.keys(interfaces).filter((name) => interfaces[name].backend === "lazy");

test("what no thread of a workload reached is lazy, in a profile of version 2", async () => {
  const user = project({
    "api.webidl": family,
    "main.mjs": `import { install } from "./api.webidl";
      import { isMainThread, Worker } from "node:worker_threads";
      if (isMainThread) { ${program} new Worker(new URL(import.meta.url)); }
      else new (install({}, { implementations: { Elsewhere: class {} } }).global.Elsewhere)();`,
  });
  const { stdout, version, interfaces, evidence } = await bench(user, "--workload main.mjs");
  expect([version, lazyIn(interfaces)]).toEqual([2, ["Idle"]]);
  expect(stdout).toMatch(/^Lazy: 1 of 5 interfaces/);
  expect(Math.min(evidence.install.eager, evidence.install.lazy)).toBeGreaterThan(0);
  expect(await user.command("build api.webidl --out out --profile profile.json")).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test.each([
  ["a worker that is terminated", "new Worker(self)", "terminate()"],
  ["a worker that is left waiting", "new Worker(self)", "unref()"],
  ["a worker with its own environment", "new Worker(self, { env: {} })", "terminate()"],
  ["a process that is killed", "fork(self)", "kill()"],
  ["a process with its own environment", "fork(self, { env: {} })", "disconnect()"],
])("%s is observed", async (_, start, end) => {
  const user = project({
    "api.webidl": idl,
    "main.mjs": `import { install } from "./api.webidl";
      import { fork } from "node:child_process";
      import { parentPort, Worker } from "node:worker_threads";
      const self = new URL(import.meta.url);
      if (parentPort || process.send) {
        const { global } = install({}, { implementations: { Pen: class { draw() {} } } });
        for (let i = 0; i < 1000; i++) new global.Pen().draw("text");
        (parentPort ?? process).on("message", () => {});
        parentPort ? parentPort.postMessage("done") : process.send("done");
      } else {
        const helper = ${start};
        helper.once("message", () => helper.${end});
      }`,
  });
  const { interfaces, evidence } = await bench(user, "--workload main.mjs");
  expect(lazyIn(interfaces)).toEqual(["Pixels", "Plain"]);
  expect(evidence.workload).toEqual([
    { owner: "Pen", site: "draw", calls: expect.toSatisfy((calls) => calls >= 900 && calls <= 1000) },
  ]);
});

test("a workload that ends by itself is counted exactly, up to its own exit listeners", async () => {
  const user = project({
    "api.webidl": idl,
    "main.mjs": `import { install } from "./api.webidl";
      const { global } = install({}, { implementations: { Pen: class { draw() {} } } });
      const draw = () => new global.Pen().draw("text");
      for (let i = 0; i < 1000; i++) draw();
      process.on("exit", () => [draw(), global.Pixels.prototype]);`,
  });
  const { interfaces, evidence } = await bench(user, "--workload main.mjs");
  expect([lazyIn(interfaces), evidence.workload]).toEqual([["Plain"], [{ owner: "Pen", site: "draw", calls: 1001 }]]);
});

test.each(["./out/index.js", "./api.webidl"])(
  "IDL that only adds to a host's interface is observed through %s, and another's additions are left alone",
  async (specifier) => {
    const user = project({
      "host.webidl": "[Exposed=*] interface Host {};",
      "api.webidl": "partial interface Host { undefined draw(DOMString text); undefined draw(double width); };",
      "other.webidl": "partial interface Host { undefined ping(); };",
      "main.mjs": `import { install } from "${specifier}";
        import * as other from "./other/index.js";
        class Host {}
        for (const each of [install, other.install]) each({ Host }, { implementations: { Host: class { draw() {} ping() {} } } });
        new Host().draw(1);
        new Host().ping();`,
    });
    for (const line of ["api.webidl --out out", "other.webidl --out other"])
      await user.command(`build ${line} --emit esm --reference host.webidl`);
    const { evidence } = await bench(user, "--workload main.mjs --reference host.webidl");
    expect(evidence.workload).toEqual([{ owner: "Host", site: "draw", calls: 1 }]);
  },
);

test("IDL files that are imported one by one can share a global, and a profile", async () => {
  const user = project({
    "api.webidl": "[Exposed=*] interface A { constructor(); }; [Exposed=*] interface IdleA {};",
    "more.webidl":
      "[Exposed=*] interface B { constructor(); undefined take(IdleA a, A b); }; [Exposed=*] interface IdleB {};",
    "webidlc.config.json": { profile: "profile.json", reference: ["api.webidl"] },
    "main.mjs": `import * as a from "./api.webidl";
      import * as b from "./more.webidl";
      a.install(globalThis, { implementations: { A: class {} } });
      b.install(globalThis, { implementations: { B: class {} } });
      new A(), new B();`,
  }).link("webidlc");
  expect(lazyIn((await bench(user, "more.webidl --workload main.mjs")).interfaces)).toEqual(["IdleA", "IdleB"]);
  expect(user.run(process.execPath, ["--import", "webidlc/register", "main.mjs"])).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test.each(["out/index.js", "link/out"])("bindings that are yet to be built can be named as %s", async (path) => {
  const user = project({ "api.webidl": family, "main.mjs": `import { install } from "./out/index.js"; ${program}` });
  symlinkSync(user.root, user.path("link"), "junction");
  expect(lazyIn((await bench(user, `--workload main.mjs --bindings ${path}`)).interfaces)).toEqual([
    "Elsewhere",
    "Idle",
  ]);
});

test.skipIf(process.platform === "win32")("an interrupted bench leaves no temporary builds", async () => {
  const user = project({
    "api.webidl": family,
    "main.mjs": 'console.log("up"); process.stdin.resume();',
    "tmp/kept": "",
  });
  const line = [join(checkout, "bin/webidlc.js"), ..."bench api.webidl -q -o p.json --workload main.mjs".split(" ")];
  const child = spawn(process.execPath, line, { cwd: user.root, env: { ...environment, TMPDIR: user.path("tmp") } });
  await once(child.stderr, "data");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  child.stdin.destroy();
  expect(readdirSync(user.path("tmp"))).toEqual(["kept"]);
});

test.skipIf(process.platform === "win32")("a temporary folder that is missing is named", () => {
  const user = project({ "api.webidl": family });
  const { status, stderr } = user.webidlc("bench api.webidl --out profile.json", { TMPDIR: user.path("gone") });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/No temporary folder.*gone[^]*TMPDIR/)]);
});

test.each([
  ["CommonJS", "main.cjs", 'const { install } = require("./out");', "--emit cjs"],
  ["TypeScript that is yet to be compiled", "main.mjs", 'import { install } from "./out/index.js";', "--emit ts"],
  ["a config file's folder that is yet to be built", "main.mjs", 'import { install } from "./out/index.js";'],
  ["the same by require", "main.cjs", 'const { install } = require("./out");'],
])("a workload's bindings may be %s", async (_, name, header, emit) => {
  const user = project({ "api.webidl": family, [name]: header + program });
  if (emit) await user.command(`build api.webidl --out out ${emit}`);
  else user.write({ "webidlc.config.json": { out: "out" } });
  expect(lazyIn((await bench(user, `--workload ${name}`)).interfaces)).toEqual(["Elsewhere", "Idle"]);
});

test.each([
  ["missing.mjs", undefined, /not a file/],
  ["fails.mjs", "process.exit(3)", /ended with status 3/],
  ["idle.mjs", "", /never imported bindings/],
  ["early.mjs", 'import "./api.webidl";', /never called their install/],
  ["unbuilt.mjs", 'import "./out/index.js";', /Cannot find module.*out[^]*run `webidlc build` first/],
  ["unbuilt.cjs", 'require("./out");', /Cannot find module.*out[^]*run `webidlc build` first/],
])("the workload %s is an error with no stack, and no profile is written", (name, text, message) => {
  const user = project({ "api.webidl": idl, ...(text !== undefined && { [name]: text }) });
  const { status, stderr } = user.webidlc(`bench api.webidl --out profile.json --workload ${name}`);
  expect([status, user.has("profile.json")]).toEqual([1, false]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^ +at /m);
});
