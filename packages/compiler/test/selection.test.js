import { check } from "@webidlc/compiler";
import { describe, expect, test } from "vitest";
import { interfaceNamed, project } from "../../../test/project.js";

const found = (text, options) => check([{ name: "api.idl", text }], options).map(({ code, line }) => `${line} ${code}`);

describe("a package", () => {
  const installed = {
    "node_modules/@acme/idl/package.json": { exports: { "./short": "./specs/wheel.idl" } },
    "node_modules/@acme/idl/specs/wheel.idl": interfaceNamed("Wheel"),
    "node_modules/@acme/idl/specs/cart.idl": interfaceNamed("Cart", "attribute Wheel wheel;"),
  };

  test.each([
    ["@acme/idl", 2],
    ["@acme/idl/specs/cart.idl --reference @acme/idl", 1],
    ["@acme/idl/specs/w*.idl", 1],
    ["@acme/idl/short", 1],
  ])("is read by its name: %s", async (line, count) => {
    const { stdout } = await project(installed).command(`check ${line}`);
    expect(stdout).toMatch(new RegExp(`^Checked ${count} .*no problems`));
  });

  test("is looked for from the config file that names it", async () => {
    const files = Object.fromEntries(Object.entries(installed).map(([name, text]) => [`app/${name}`, text]));
    const here = project({ ...files, "app/config/idl.json": { inputs: ["@acme/idl"] } });
    expect((await here.command("check --config app/config/idl.json")).status).toBe(0);
  });

  test("gives way to a path", async () => {
    const here = project({ "node_modules/idl/a.idl": "broken", "idl/a.idl": interfaceNamed("A") });
    for (const input of ["idl", "idl/a.idl", "idl/*.idl"])
      expect((await here.command(`check ${input}`)).status).toBe(0);
  });

  test("that is missing is said to be", async () => {
    expect((await project(installed).command("check @acme/other")).stderr).toContain("install it");
    expect((await project(installed).command("check @acme/idl/specs/kart.idl")).stderr).toContain("cart.idl");
  });
});

describe("only", () => {
  const rest = `interface Other : Gone { void f(Lost lost); async iterable<long>; };
    partial interface Absent {}; Other includes Nothing; enum Twice { "a" }; enum Twice { "b" };
    interface Ring : Ring {}; typedef Promise<void> Later;`;

  test("says nothing of what is not built, and does not count it", async () => {
    const here = project({ "api.idl": `${rest}\n${interfaceNamed("Wanted")}${rest}` });
    expect((await here.command("check api.idl --only Wanted")).stdout).toBe(
      "Checked 1 definition in 1 file: no problems.\n",
    );
  });

  test.each([
    ["partial interface Wanted { void f(); };", "void-type"],
    ["typedef Promise<void> Soon; partial interface Wanted { Soon f(); };", "void-type"],
    ["Wanted includes Missing;", "unknown-mixin"],
    ["Wanted includes M; interface mixin M { attribute Typo t; };", "unknown-type"],
    ["partial dictionary Wanted {};", "partial-kind"],
    ["dictionary A : B {}; dictionary B : A {}; partial interface Wanted { B f(); };", "inheritance-cycle"],
    ["partial interface { long f(); };", "missing-name"],
  ])("reports what concerns the build: %s", (text, code) => {
    expect(found(`${interfaceNamed("Wanted")}${text}\n${rest}`, { only: ["Wanted"] })).toEqual([`2 ${code}`]);
  });
});

describe("the reference", () => {
  const carts = [
    "interface mixin Rolling { attribute long speed; };",
    "dictionary Load { long mass; };",
    interfaceNamed("Vehicle").trim(),
    "[Exposed=*] interface Cart : Vehicle { undefined carry(optional Load load = {}); };",
    "Cart includes Rolling;",
    "partial interface Vehicle { attribute long age; };",
  ];
  const reference = [
    { name: "carts.idl", text: carts.join("\n") },
    { name: "roads.idl", text: "[Exposed=*] interface Road { attribute long width; };" },
  ];
  const without = (index) => carts.with(index, "").join("\n");

  test("has build name the global option where the inputs add to its global interface", async () => {
    const here = project({
      "host.idl": "[Global=Window, Exposed=Window] interface Window {};",
      "adds.idl": "partial interface Window { attribute long score; };",
      "uses.idl": "[Exposed=Window] interface Frame { attribute Window view; };",
    });
    const said = async (input) => (await here.command(`build ${input} --reference host.idl --out out`)).stdout;
    expect(await said("adds.idl")).toContain('give install `global: "Window"`');
    expect(await said("uses.idl")).toMatch(/^Built/);
  });

  test("lets the next draft pass", () => {
    expect(found(`${carts.join("\n")} enum Gait { "trot" };`, { reference })).toEqual([]);
    expect(found("[Exposed=*] interface Road { attribute long breadth; };", { reference })).toEqual([]);
  });

  test.each([
    [0, [5]],
    [1, [4]],
    [2, [4, 6]],
  ])("does not stand in for deleted definition %i", (index, lines) => {
    expect(found(without(index), { reference })).toEqual(lines.map((line) => `${line} only-in-old-copy`));
  });

  test("supplies a definition that has moved to another specification", () => {
    const moved = { name: "loads.idl", text: carts[1] };
    expect(found(without(1), { reference: [...reference, moved] })).toEqual([]);
  });

  test("shows a forgotten partial, even of a file's only interface", () => {
    const text = `${carts.join("\n")}\n[Exposed=*] interface Road { attribute Cart first; };`;
    expect(found(text, { reference })).toEqual(["7 definition-in-reference"]);
  });

  test("shows a forgotten partial between two small specifications", () => {
    const text = "[Exposed=*] interface Horn { undefined blow(); }; partial interface Cart { attribute Horn horn; };";
    const others = { reference: [...reference, { name: "horns.idl", text }] };
    expect(found("[Exposed=*] interface Horn { attribute long pitch; };", others)).toEqual([
      "1 definition-in-reference",
    ]);
    expect(found(text.replace("blow", "sound"), others)).toEqual([]);
  });

  test("does not stand in for a renamed global", () => {
    const draft = (name) => `[Global=${name}, Exposed=${name}] interface ${name}Scope {};
      [Exposed=Paint] interface Brush { attribute long width; };
      [Exposed=*] interface Easel { [Exposed=Paint] attribute long height; };`;
    const old = { reference: [{ name: "old.idl", text: draft("Paint") }] };
    expect(found(draft("Draw"), old)).toEqual(["2 only-in-old-copy", "3 only-in-old-copy"]);
    expect(found(draft("Paint").replace("PaintScope", "PaintGlobal"), old)).toEqual([]);
  });
});
