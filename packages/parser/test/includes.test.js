import { parse } from "@webidlc/parser";
import { describe, expect, test } from "vitest";
import { namesIn, placeOf, problemsIn, textOf } from "./reading.js";

const idl = (name) => `typedef long ${name};`;
const pre = (name) => `<pre class=idl>${idl(name)}</pre>`;
const fence = (name) => `\n\`\`\`webidl\n${idl(name)}\n\`\`\`\n`;
const include = (path, kind = "include") => `<pre class="${kind}">\npath: ${path}\n</pre>`;

function readAll(files) {
  const { definitions, problems } = parse(Object.entries(files).map(([name, text]) => ({ name, text })));
  return {
    names: definitions.map(({ name }) => name).join(""),
    problems: problems.map(({ code, span }) => `${span.source.name}:${placeOf(span)} ${code}`),
  };
}

describe("an include is read in its place", () => {
  test.each([
    ["a.bs", include("part"), { part: pre("B") }],
    ["a.bs", "<pre class=include path=./x/../part.txt></pre>", { "part.txt": `Use \`<script>\`.\n${pre("B")}` }],
    ["a.bs", include("part", "include-raw"), { part: pre("B") }],
    ["a.bs", include("part", "include-code idl"), { part: idl("B") }],
    ["a.bs", "<pre class=include>\n<!--\npath: old\n-->\npath: part\n</pre>", { part: pre("B") }],
    ["a.bs", include("b.idl"), { "b.idl": idl("B") }],
    ["d/a.bs", include("s/one.bs"), { "d/s/one.bs": include("s/two.bs"), "d/s/two.bs": pre("B") }],
    ["d\\a.bs", include("s/one.bs"), { "d\\s\\one.bs": include("two.bs"), "d\\s\\two.bs": pre("B") }],
    ["a.bs", include("part") + include("part"), { part: pre("B") }],
    ["a.html", '<section data-include="my%20part.html?v=1"></section>', { "my part.html": pre("B") }],
    ["a.html", "<div data-include=part data-include-format=markdown></div>", { part: fence("B") }],
    ["a.html", "<pre class=idl data-include=part>loading…</pre>", { part: "typedef sequence&lt;long> B;" }],
    ["a.html", "<pre class=idl data-include=b.idl></pre>", { "b.idl": "typedef sequence<_a> B;" }],
  ])("%s: %j", (name, markup, parts) => {
    const page = { [name]: pre("A") + markup + pre("C") };
    expect(readAll({ ...page, ...parts })).toEqual({ names: "ABC", problems: [] });
    expect(readAll({ ...parts, ...page })).toEqual({ names: "ABC", problems: [] });
  });

  test("and its problems point into it", () => {
    const files = { "a.bs": include("b") + include("c"), b: "Prose.", c: "\n<pre class=idl>typedef void A;</pre>" };
    expect(readAll(files).problems).toEqual(["c:2:24 void-type"]);
  });
});

describe("an include that is not read says why", () => {
  test.each([
    ["gone.bs", "no such file"],
    ["https://example.org/a.bs", "remote"],
    ["//example.org/a.bs", "remote"],
    ["/a.bs", "absolute"],
    ["a.bs", "includes itself"],
  ])("%s", (path, why) => {
    const { problems } = parse([{ name: "a.bs", text: include(path) }]);
    expect(problems).toMatchObject([{ code: "unread-include", message: expect.stringContaining(why) }]);
    expect(textOf(problems[0].span)).toBe(path);
  });

  test("without a path", () => {
    const files = { "a.bs": `${pre("A")}\n<pre class=include>\nfile: b.bs\n</pre>` };
    expect(readAll(files).problems).toEqual(["a.bs:2:1 unread-include"]);
  });

  test("in a circle, a long chain, or a block with macros", () => {
    expect(readAll({ "a.bs": pre("A") + include("b.bs"), "b.bs": pre("B") + include("a.bs") })).toEqual({
      names: "AB",
      problems: ["b.bs:2:7 unread-include"],
    });
    const chain = Object.fromEntries(Array.from({ length: 102 }, (_, i) => [`${i}.bs`, include(`${i + 1}.bs`)]));
    expect(readAll(chain).problems).toContain("100.bs:2:7 unread-include");
    expect(readAll({ "a.bs": include("b\nmacros:\n  name: B"), b: pre("A") + pre("[NAME]") })).toEqual({
      names: "A",
      problems: ["b:1:65 unread-include"],
    });
  });

  test.each([
    "<pre class=example data-include=gone.js></pre>",
    "<pre data-include=gone.js></pre>",
    "<p data-include=gone.txt data-include-format=text></p>",
    `<div class=example>${include("gone.bs")}</div>`,
    include("gone.js", "include-code"),
  ])("unless it is a sample: %j", (markup) => {
    expect(problemsIn(pre("A") + markup, "a.html")).toEqual([]);
  });
});

describe("ReSpec", () => {
  const config = '<script>var respecConfig = { format: "markdown" };</script>';
  const indented = "\n      ``` webidl\n      typedef sequence&lt;Promise<a>> A;\n      ```\n";

  test.each([
    ["<pre class='webidl def'>typedef long A;</pre>", "A"],
    [`${config}<section>${indented}</section>${pre("B")}${fence("C")}`, "ABC"],
    [
      `${config}<aside class=example>${fence("A")}</aside><pre>${fence("B")}</pre><!--${fence("C")}-->${fence("D")}`,
      "D",
    ],
    [`${config}\n\`\`\`html\n${pre("A")}\n\`\`\`\n${pre("B")}`, "B"],
    [`<section data-format=markdown><div>${fence("A")}</div></section>${fence("B")}`, "A"],
    [`<script src="/Tools/respec/respec-w3c"></script><script src=config.js></script>${fence("A")}`, "A"],
    [fence("A") + pre("B"), "B"],
  ])("%j", (page, names) => {
    expect(readAll({ "a.html": page })).toEqual({ names, problems: [] });
  });
});

test("Markdown may hold a page's blocks", () => {
  expect(
    namesIn(`${fence("A")}\n${pre("B")}\n\`${pre("X")}\`\n~~~html\n${pre("Y")}\n~~~${fence("C")}`, "a.md"),
  ).toEqual([..."ABC"]);
});

test.each([
  [`<!-- Notes -->\n<p>A lamp; a bulb.${pre("A")}`],
  [`Lamps {#lamps}\n=====\n\n${pre("A")}`],
  [`# Lamps\n${fence("A")}`],
  [`// Once in ${pre("B")}\n/*${fence("C")}*/ [Note="</pre>"] ${idl("A")}`],
])("a file of no known extension is judged by its text: %j", (text) => {
  expect(readAll({ source: text })).toEqual({ names: "A", problems: [] });
});

test("IDL that defines nothing gets a warning", () => {
  expect(readAll({ "a.idl": idl("A"), "b.idl": "/* b */ // c\n", "c.bs": "<pre class=idl> </pre>" }).problems).toEqual([
    "b.idl:1:1 no-definitions",
    "c.bs:1:1 no-definitions",
  ]);
  expect(problemsIn(`[Conditional=OFF] ${idl("A")}`)).toEqual(["1:1 no-definitions"]);
});
