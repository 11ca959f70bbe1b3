import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { interfaceNamed, project } from "../../../test/project.js";
import { writeProfile } from "../dist/files/write-profile.js";

test("a profile replaces an earlier one, even reformatted, but not an edited one or a link", () => {
  const here = project();
  const write = (name, run) => writeProfile(here.path(name), `{\n  "run": ${run}\n}\n`);
  expect(write("new/p.json", 1)).toBeUndefined();
  here.write({ "new/p.json": JSON.parse(here.read("new/p.json")) });
  expect(write("new/p.json", 2)).toBeUndefined();

  symlinkSync("new/p.json", here.path("link.json"));
  expect(write("link.json", 3).message).toContain("symbolic link");
  here.write({ "new/p.json": here.read("new/p.json").replace('"run": 2', '"run": 20') });
  expect(write("new/p.json", 3).message).toContain("edited");
  expect(JSON.parse(here.read("new/p.json")).run).toBe(20);
});

test("bench writes a profile that build takes, and overwrites no other file", () => {
  const here = project({ "a.idl": interfaceNamed("A"), "package.json": "{}" });
  expect(here.webidlc("bench a.idl --out package.json")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("[output-conflict]"),
  });
  expect(here.read("package.json")).toBe("{}");
  expect(here.webidlc("bench a.idl --out p.json").status).toBe(0);
  expect(here.webidlc("build a.idl --out out --profile p.json")).toMatchObject({ status: 0, stderr: "" });
});
