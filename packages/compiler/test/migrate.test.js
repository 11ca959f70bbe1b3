import { expect, test } from "vitest";
import { project } from "../../../test/project.js";

const old = (name) => `interface ${name} { void f(in long x); };\n`;
const migrated = (here, folder = "out") => Object.keys(here.snapshot(folder)).filter((name) => !name.startsWith("."));

test.each([
  ["a", ["sub/y.idl", "x.idl"]],
  ["a/**/*.idl", ["sub/y.idl", "x.idl"]],
  ["a/sub/y.idl", ["y.idl"]],
  ["a/x.idl a/sub/y.idl", ["sub/y.idl", "x.idl"]],
  ["a b", ["a/sub/y.idl", "a/x.idl", "b/x.idl"]],
])("`migrate %s` keeps relative paths", async (inputs, expected) => {
  const here = project({ "a/x.idl": old("X"), "a/sub/y.idl": old("Y"), "b/x.idl": old("Z") });
  expect((await here.command(`migrate ${inputs} --dialect legacy --out out`)).status).toBe(0);
  expect(migrated(here)).toEqual(expected);
  expect((await here.command("check out")).status).toBe(0);
});

test("a file that cannot be read holds no other back", async () => {
  const here = project({ "idl/good.idl": old("A"), "idl/bad.idl": "}{ ???" });
  expect((await here.command("migrate idl --dialect legacy --out out")).status).toBe(1);
  expect(here.read("out/good.idl")).toContain("undefined f(long x)");
});

test("earlier results stay, and an output folder among the inputs is not read", async () => {
  const here = project({ "a.idl": old("A"), "b.idl": old("B") });
  for (const inputs of ["a.idl", "b.idl"]) await here.command(`migrate ${inputs} --dialect legacy --out out`);
  expect(migrated(here)).toEqual(["a.idl", "b.idl"]);
  expect((await here.command("migrate . --dialect legacy --out out")).stdout).toContain("Migrated 2 of 2 files");
});

test("neither an input nor an edited result is overwritten", async () => {
  const here = project({ "idl/a.idl": old("A") });
  expect((await here.command("migrate idl --dialect legacy --out idl")).stderr).toContain("[output-conflict]");
  expect(here.snapshot("idl")).toEqual({ "a.idl": old("A") });

  await here.command("migrate idl --dialect legacy --out out");
  here.write({ "out/a.idl": "// polished" });
  expect((await here.command("migrate idl --dialect legacy --out out")).status).toBe(1);
  expect(here.read("out/a.idl")).toBe("// polished");
});
