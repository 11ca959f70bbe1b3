import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildModel, parse } from "@webidlc/model";
import { expect, test } from "vitest";
import { render } from "../../examples/markdown-backend/render.js";

const cwd = fileURLToPath(new URL("../../examples/markdown-backend", import.meta.url));
const run = (file) => spawnSync(process.execPath, ["main.js", file], { cwd, encoding: "utf8" });
const pageOf = (text) => render(buildModel(parse([{ name: "a.webidl", text }]).definitions).model);

test("the command writes a page with partials and mixins merged", () => {
  const { status, stdout } = run("kettle.webidl");
  expect(status).toBe(0);
  expect(stdout.split("\n")).toEqual(
    expect.arrayContaining([
      'One of `"warm"`, `"boil"`.',
      '| `heat` | `Heat` | default `"boil"` |',
      "A function: `(celsius: double): undefined`.",
      "| `new Kettle(litres: double = 1.5)` | `Kettle` |  |",
      "| `on` | `boolean` | from Switchable |",
      "| `brew(options: BrewOptions, progress?: BrewCallback)` | `Promise<undefined>` | secure contexts only |",
    ]),
  );
});

test("the command writes no page for what is not IDL", () => {
  expect(run("main.js")).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("main.js: ") });
});

test("only the inputs' definitions get a section, and a link", () => {
  const page = pageOf("interface A : DOMException { undefined f(BufferSource data); }; interface B : A {};");
  expect(page.match(/^(##|Inherits) .*/gm)).toEqual([
    "## A",
    "Inherits from `DOMException`.",
    "## B",
    "Inherits from [A](#a).",
  ]);
});

test("the IDL's strings stay text", () => {
  expect(pageOf('dictionary D { DOMString s = "a`|b"; };')).toContain('default `` "a`\\|b" `` |');
});
