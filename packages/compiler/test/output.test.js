import * as fs from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { interfaceNamed, project } from "../../../test/project.js";
import { digestOf, serializeManifest } from "../dist/files/manifest.js";
import { writeOutput } from "../dist/files/write-output.js";

const manifestName = "manifest.json";

function write(here, files) {
  const result = writeOutput(here.path("out"), new Map(Object.entries(files)), { manifestName, removeStale: true });
  return { ...result, problems: result.problems.map(({ code, file }) => `${code} ${basename(file)}`) };
}

function contents(here) {
  const files = here.snapshot("out");
  delete files[manifestName];
  return files;
}

test("changed files are replaced, stale ones and their folders removed, and the rest untouched", () => {
  const here = project();
  write(here, { same: "1", changed: "1", "deep/er/stale": "1" });
  here.write({ "out/theirs": "mine" });
  const before = fs.statSync(here.path("out/same"));
  expect(write(here, { same: "1", changed: "2", "new/file": "2" })).toEqual({ written: 2, removed: 1, problems: [] });
  expect(contents(here)).toEqual({ same: "1", changed: "2", "new/file": "2", theirs: "mine" });
  expect(fs.readdirSync(here.path("out")).sort()).toEqual(["changed", manifestName, "new", "same", "theirs"]);
  expect(fs.statSync(here.path("out/same"))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
});

describe("nothing is written while something that is not ours is in the way", () => {
  const replace = (here, name, make) => {
    fs.rmSync(here.path(name), { recursive: true });
    make(here.path(name));
  };
  test.each([
    ["someone's file", "new", (here) => here.write({ "out/new": "mine" })],
    ["an edited file", "a", (here) => here.write({ "out/a": "edited" })],
    ["a folder", "new", (here) => here.write({ "out/new/inside": "mine" })],
    [
      "a link to a file like ours",
      "a",
      (here) => replace(here, "out/a", (path) => fs.symlinkSync("../elsewhere/b", path)),
    ],
    ["a dangling link", "new", (here) => fs.symlinkSync("../elsewhere/none", here.path("out/new"))],
    ["a linked folder", "sub", (here) => replace(here, "out/sub", (path) => fs.symlinkSync("../elsewhere", path))],
    ["a file for a folder", "sub", (here) => replace(here, "out/sub", (path) => fs.writeFileSync(path, "mine"))],
    [
      "a linked manifest",
      manifestName,
      (here) => replace(here, `out/${manifestName}`, (path) => fs.symlinkSync("../elsewhere/b", path)),
    ],
  ])("%s", (_, name, obstruct) => {
    const here = project({ "elsewhere/b": "1" });
    write(here, { a: "1", "sub/b": "1", stale: "1" });
    obstruct(here);
    const before = here.snapshot();
    expect(write(here, { a: "2", "sub/b": "2", new: "2" }).problems).toEqual([`output-conflict ${name}`]);
    expect(here.snapshot()).toEqual(before);
  });
});

test("a stale file that was edited stays, with one warning", () => {
  const here = project();
  write(here, { a: "1", stale: "1" });
  here.write({ "out/stale": "edited" });
  expect(write(here, { a: "1" }).problems).toEqual(["edited-output stale"]);
  expect(write(here, { a: "1" }).problems).toEqual([]);
  expect(contents(here)).toEqual({ a: "1", stale: "edited" });
});

test("a tampered manifest gets nothing removed", () => {
  const here = project({ outside: "1", "elsewhere/file": "1", "out/theirs": "1" });
  fs.symlinkSync("../elsewhere", here.path("out/link"));
  const claims = ["../outside", here.path("outside"), "link/file", "x/../../outside"].map((path) => [
    path,
    [digestOf(path, "1")],
  ]);
  here.write({ [`out/${manifestName}`]: serializeManifest(new Map([...claims, ["theirs", [digestOf("ours", "1")]]])) });
  expect(write(here, { a: "1" }).removed).toBe(0);
  expect(["outside", "elsewhere/file", "out/theirs"].map((name) => here.read(name))).toEqual(["1", "1", "1"]);
});

test.each(["{", "[]", '{"format":"webidlc-manifest","version":2}'])("the manifest %s is refused and kept", (text) => {
  const here = project({ [`out/${manifestName}`]: text });
  expect(write(here, { a: "1" }).problems).toEqual([`invalid-manifest ${manifestName}`]);
  expect(here.snapshot("out")).toEqual({ [manifestName]: text });
});

test("a failure while writing leaves the earlier output whole", () => {
  const here = project();
  const unwritable = { a: "2", [`new/${"x".repeat(300)}`]: "2" };
  expect(write(here, unwritable).problems).toEqual(["unwritable-output out"]);
  expect(fs.readdirSync(here.root)).toEqual([]);
  write(here, { a: "1", stale: "1" });
  const before = here.snapshot();
  expect(write(here, unwritable).problems).toEqual(["unwritable-output out"]);
  expect(here.snapshot()).toEqual(before);
});

test("a hard link elsewhere keeps its content", () => {
  const here = project();
  write(here, { a: "1" });
  fs.linkSync(here.path("out/a"), here.path("backup"));
  write(here, { a: "2" });
  expect([here.read("out/a"), here.read("backup")]).toEqual(["2", "1"]);
});

test("line ends that git changed are no edit", () => {
  const here = project();
  write(here, { a: "1\n" });
  here.write({ "out/a": "1\r\n" });
  expect(write(here, { a: "2\n" })).toMatchObject({ written: 1, problems: [] });
});

test("a project's own package.json serves if it has the right type, and never becomes ours", () => {
  const theirs = '{"name":"mine","type":"module"}';
  const here = project({ "out/package.json": theirs });
  expect(write(here, { "package.json": '{"type":"module"}', a: "1" }).problems).toEqual([]);
  expect(write(here, { "package.json": '{"type":"commonjs"}' }).problems).toEqual(["output-conflict package.json"]);
  write(here, {});
  expect(contents(here)).toEqual({ "package.json": theirs });
});

test("a file that was there first stays its owner's, though it equals ours", () => {
  const here = project({ "out/theirs": "1" });
  write(here, { theirs: "1", a: "1" });
  write(here, { a: "1" });
  expect(contents(here)).toEqual({ theirs: "1", a: "1" });
});

test("whole output that has lost its manifest is taken back", () => {
  const here = project({ "out/a": "1", "out/b": "1" });
  write(here, { a: "1", b: "1" });
  expect(write(here, { a: "2" })).toEqual({ written: 1, removed: 1, problems: [] });
});

describe("build", () => {
  test("writes bindings that run, and sums up in a line", () => {
    const here = project({ "a.idl": interfaceNamed("A", "long twice(long n);") });
    expect(here.webidlc("build a.idl --out out --emit cjs").stdout).toMatch(
      /^Built 1 definition into out in .*: \d+ files written\.\n$/,
    );
    const script = `const g = {}; require("./out").install(g, { implementations: { A: class { twice(n) { return 2 * n; } } } }); new g.A().twice("4.5")`;
    expect(here.node("-p", script)).toBe("8");
    expect(here.webidlc("build a.idl --out out --emit cjs").stdout).toMatch(/: 0 files written, \d+ unchanged\.\n$/);
  });

  test("after an error the output is as it was, and after a change it is as a fresh build's", async () => {
    const here = project({ "a.idl": interfaceNamed("A") + interfaceNamed("B") });
    await here.command("build a.idl --out out --emit esm");
    const before = here.snapshot("out");
    here.write({ "a.idl": "interface A {" });
    expect((await here.command("build a.idl --out out")).status).toBe(1);
    expect(here.snapshot("out")).toEqual(before);
    here.write({ "a.idl": interfaceNamed("A") });
    for (const out of ["out", "fresh"]) expect((await here.command(`build a.idl --out ${out}`)).status).toBe(0);
    expect(here.snapshot("out")).toEqual(here.snapshot("fresh"));
  });

  test.each([
    ["--out file", "unwritable-output"],
    ["--out file/out", "unwritable-output"],
    ["--out out --profile gone.json", "unreadable-profile"],
    ["--out out --profile file", "damaged-profile"],
  ])("%s is a clear error", async (flags, code) => {
    const here = project({ "a.idl": interfaceNamed("A"), file: "mine" });
    const before = here.snapshot();
    expect(await here.command(`build a.idl ${flags}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`[${code}]`),
    });
    expect(here.snapshot()).toEqual(before);
  });
});
