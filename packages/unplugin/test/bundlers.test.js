import { describe, expect, onTestFinished, test } from "vitest";
import { interfaceNamed, patiently, project } from "../../../test/project.js";
import { bundlers } from "./bundlers.js";

const clean = { errors: [], warnings: [] };

describe.each(Object.entries(bundlers))("%s", (_, { build, watch }) => {
  test("bundles two imports that run and share one runtime", async () => {
    const here = project({
      "api.webidl": interfaceNamed("Counter", "long add(long step);"),
      "more idl/Other.IDL": interfaceNamed("Other"),
      "main.js": `
        import { install, scriptError } from "./api.webidl";
        import * as other from "./more idl/Other.IDL";
        const target = {};
        install(target, { implementations: { Counter: class { add(step) { return step + 1; } } } });
        other.install(target, { implementations: {} });
        console.log(new target.Counter().add("41.9"), target.Other.name, scriptError === other.scriptError);`,
    });
    expect(await build(here)).toEqual(clean);
    expect(here.node("dist/main.mjs")).toBe("42 Other true");
    expect(here.has("api.webidl.d.ts")).toBe(true);
  });

  test("makes external Wasm an asset, which loads", async () => {
    const here = project({
      "api.webidl": interfaceNamed("Pixels", "undefined put(sequence<[Clamp] octet> values);"),
      "main.js":
        'import { loadWasm } from "./api.webidl"; loadWasm().then((status) => console.log(status.error ?? status.active));',
    });
    expect(await build(here, { backend: "wasm", wasm: "external" })).toEqual(clean);
    expect(Object.keys(here.snapshot("dist")).filter((name) => name.endsWith(".wasm"))).toHaveLength(1);
    expect(here.node("dist/main.mjs")).toBe("wasm");
  });

  test("reports every problem with its place", async () => {
    const here = project({
      "api.webidl": "interface A {};\ntypedef Missing B;\ntypedef Absent C;",
      "main.js": 'import { install } from "./api.webidl"; console.log(install);',
    });
    const { errors, warnings } = await build(here);
    expect(errors.join()).toMatch(/api\.webidl:2:9:.*Missing[^]*api\.webidl:3:9:.*Absent/);
    expect(errors.join()).not.toMatch(/export/);
    expect(warnings.join()).toMatch(/api\.webidl:1:11:.*missing-exposed/);
  });

  test("rebuilds after an error, an edit to what the import depends on, and a new file", async () => {
    const here = project({
      "api.webidl": interfaceNamed("A"),
      "parts/one.webidl": "partial interface A {",
      "main.js": `import { install } from "./api.webidl";
        const target = {};
        install(target, { implementations: {} });
        console.log(Object.keys(target.A).join());`,
    });
    let latest;
    onTestFinished(await watch(here, { include: [here.path("parts")] }, (errors) => (latest = errors)));
    await expect.poll(() => latest?.join(), patiently).toMatch(/one\.webidl/);

    async function expectAfter(files, expected) {
      let seen = latest;
      let printed;
      const outcome = () => {
        if (latest !== seen)
          printed = latest.length === 0 && here.run(process.execPath, ["dist/main.mjs"]).stdout.trim();
        seen = latest;
        return printed;
      };
      here.write(files);
      // Written again and again, since a watcher may start listening only after it has reported a build.
      const writing = setInterval(() => here.write(files), 700);
      try {
        await expect.poll(outcome, patiently).toBe(expected);
      } finally {
        clearInterval(writing);
      }
    }
    await expectAfter({ "parts/one.webidl": "partial interface A { const long ONE = 1; };" }, "ONE");
    await expectAfter({ "parts/two.webidl": "partial interface A { const long TWO = 2; };" }, "ONE,TWO");
    await expectAfter({ "api.webidl": interfaceNamed("A", "const long OWN = 0;") }, "OWN,ONE,TWO");
  });
});
