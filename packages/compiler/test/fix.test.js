import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { check } from "@webidlc/compiler";
import { describe, expect, test } from "vitest";
import { checkout, project } from "../../../test/project.js";

// ⟨old¦new⟩ marks what is to change.
const before = (text) => text.replace(/⟨([^¦]*)¦[^⟩]*⟩/g, "$1");
const after = (text) => text.replace(/⟨[^¦]*¦([^⟩]*)⟩/g, "$1");
const shared = "dictionary D { long n; }; dictionary R { required long n; }; interface mixin M {};";
const members = (text) => `[Exposed=*] interface A {\n  ${text}\n};\n`;

async function expectMended(name, text, { encode = Buffer.from, left = [] } = {}) {
  const here = project({ [name]: encode(before(text)), "shared.idl": shared });
  const { stdout } = await here.command(`check ${name} shared.idl --fix --format json`);
  expect(readFileSync(here.path(name)).toString("latin1")).toBe(encode(after(text)).toString("latin1"));
  expect(JSON.parse(stdout).map(({ code, fixable }) => (fixable ? `${code}, fixable` : code))).toEqual(left);
}

test.each([
  members("Promise<⟨void¦undefined⟩> f(/* void */ optional D d⟨¦ = {}⟩, optional R r);"),
  members("undefined f(long a, ⟨¦optional ⟩(D or sequence<long>) d⟨¦ = {}⟩); undefined g(optional D d = ⟨null¦{}⟩);"),
  members("⟨void¦undefined⟩ f(⟨in ¦⟩long a, ⟨in ¦⟩optional D d⟨¦ = {}⟩⟨,¦⟩)⟨¦;⟩\n  readonly⟨¦ attribute⟩ long b;⟨;¦⟩"),
  members(
    "⟨attribute readonly¦readonly attribute⟩ long a; stringifier⟨ DOMString ()¦⟩; ⟨jsonifier¦[Default] object toJSON()⟩;",
  ),
  members("⟨async iterable¦async_iterable⟩<long>; undefined f(⟨async iterable¦async_sequence⟩<long> a);"),
  members("[CEReactions⟨, TreatNullAs=EmptyString¦⟩] attribute⟨¦ [LegacyNullToEmptyString]⟩ DOMString a;"),
  members(
    "undefined f(⟨[Clamp] ¦⟩optional⟨¦ [Clamp]⟩ octet a); [⟨¦Legacy⟩Unforgeable⟨, Unforgeable¦⟩] attribute long b;",
  ),
  `enum E { ⟨'a'¦"a"⟩⟨¦,⟩ ⟨“b”¦"b"⟩ }⟨¦;⟩\n${members("")}A ⟨implements¦includes⟩ M⟨¦;⟩`,
  "[⟨Constructor, ¦⟩Exposed=*, ⟨NamedConstructor¦LegacyFactoryFunction⟩=B⟨¦()⟩] interface A {⟨¦ constructor(); ⟩};",
  "[Exposed=*⟨, Constructor(optional D d)¦⟩] interface A {⟨¦ constructor(optional D d = {});⟩ attribute long a; };",
  "[⟨Constructor(long a),\r\n Constructor,\r\n ¦⟩Exposed=*]\r\ninterface A { // Note\r\n⟨¦\tconstructor(long a);\r\n\tconstructor();\r\n⟩\t/** Doc */\r\n\tattribute long a;\r\n};",
  "[Exposed=*⟨,¦⟩ // Why\n ⟨Constructor¦⟩] interface A {⟨¦ constructor(); ⟩};",
  "[⟨Constructor, ¦⟩// Why\r Exposed=*]\rinterface A {\r⟨¦  constructor();\r⟩};",
])("mends %j", (text) => expectMended("a.idl", text));

test.each([
  ["⟨[Constructor]\n¦⟩interface A {⟨¦ constructor(); ⟩};", "missing-exposed"],
  ["[Exposed=*] interface A {}; [Exposed=*] interface B {}; A implements B;", "old-syntax"],
  ["[Exposed=*] interface A {}; A implements Elsewhere;", "old-syntax"],
  ["[Constructor] dictionary A {};", "old-extended-attribute"],
  [members("undefined f(); undefined f(D d);"), "dictionary-argument-optional"],
  [members("undefined f(D d); undefined f(⟨in ¦⟩optional long a);"), "dictionary-argument-optional"],
  [members("undefined f(out long a);"), "old-syntax"],
  [members("undefined f(optional DOMString a = null);"), "default-null"],
  [members("attribute DOMStrng a;"), "unknown-type"],
  [members("readonly long f();"), "missing-attribute-keyword"],
  [members("long a;"), "missing-attribute-keyword"],
  [members("stringifier DOMString f();"), "stringifier-operation"],
])("makes no guess in %j", (text, code) => expectMended("a.idl", text, { left: [code] }));

test("leaves apostrophes in text that is no IDL", () =>
  expectMended("a.idl", "It's Ann's", { left: ["syntax-error", "wrong-quotes"] }));

describe("in a specification", () => {
  test.each([
    [
      "a.html",
      `void<pre class=idl>${members("<a>⟨void¦undefined⟩</a> f(⟨¦optional ⟩<a>D</a> <dfn><code>d</code></dfn>⟨¦ = {}⟩)⟨¦;⟩")}</pre>`,
    ],
    ["a.html", `<pre><code class=idl>typedef long <dfn>A</dfn>⟨¦;⟩</code></pre><pre class=example>void f();</pre>`],
    [
      "a.bs",
      `<pre class=idl>[⟨<dfn id=c>Constructor</dfn>(sequence&lt;<a>R</a>> r), ¦⟩<a>Exposed</a>=*]
      interface A {⟨¦
        <dfn id=c>constructor</dfn>(sequence&lt;<a>R</a>> r);⟩
      };</pre>`,
    ],
    [
      "a.md",
      "> ```webidl\r\n> [⟨Constructor,\r\n>  ¦⟩Exposed=*] interface A {\r\n⟨¦>   constructor();\r\n⟩>   ⟨void¦undefined⟩ f();\r\n> };\r\n> ```",
    ],
  ])("%s: %j", (name, text) => expectMended(name, text));

  test("includes are mended, and references are not", async () => {
    const old = "<pre class=idl>callback C = ⟨void¦undefined⟩ ();</pre>";
    const files = { "a.bs": "<pre class=include>\npath: part\n</pre>", "old.idl": "callback O = void ();" };
    const here = project({ ...files, part: before(old) });
    expect((await here.command("check a.bs --fix --reference old.idl")).stdout).toContain(
      "Mended 1 problem in 1 file.",
    );
    expect(here.snapshot()).toEqual({ ...files, part: after(old) });
  });
});

test.each([
  [". --reference lib", false],
  ["a.bs --reference lib", false],
  ["lib --reference .", true],
  ["lib/b.idl --reference lib", true],
])("with `%s`, whether a file of the reference is mended is %s", async (line, isMended) => {
  const here = project({
    "a.bs": "<pre class=idl data-include=lib/b.idl></pre>",
    "lib/b.idl": "callback B = void ();",
  });
  const { stderr } = await here.command(`check ${line} --fix`);
  expect(here.read("lib/b.idl").includes("undefined")).toBe(isMended);
  expect(stderr).not.toContain("--fix");
});

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`), "😀"],
  ["UTF-16BE", (text) => Buffer.from(text, "utf16le").swap16(), "😀"],
  ["Windows-1252", (text) => Buffer.from(text, "latin1"), "\x92\x81é"],
  ["Shift_JIS", (text) => Buffer.from(`<meta charset=shift_jis>${text}`, "latin1"), "\x95\x5C\x82\xA0"],
])("%s stays", (_, encode, word) => {
  const idl = `[Exposed=*⟨, Constructor(/* ${word} */ long a)¦⟩] interface A {⟨¦ constructor(/* ${word} */ long a); ⟩};`;
  return expectMended("a.html", `<p>${word}\r\n<pre class=idl>${idl}</pre>`, { encode });
});

test("a diagnostic says when it can be mended, which in a dialect is never", () => {
  const sources = [{ name: "a.idl", text: `${shared} interface A { undefined f(optional D d); };` }];
  const [exposed, missing] = check(sources);
  expect([exposed.fixable, missing.fixable]).toEqual([undefined, true]);
  expect(missing.help).toContain("--fix");
  expect(check(sources, { dialect: "legacy" }).filter(({ fixable }) => fixable)).toEqual([]);
});

describe.skipIf(process.platform === "win32")("writing", () => {
  const text = `callback C = ⟨void¦undefined⟩ ();\n${"// Filler\n".repeat(1000)}`;

  test("keeps links and permissions, and leaves a read-only file alone", async () => {
    const here = project({ "real/a.idl": before(text), "b.idl": "callback B = void ();" });
    symlinkSync("real/a.idl", here.path("a.idl"));
    chmodSync(here.path("real/a.idl"), 0o660);
    chmodSync(here.path("b.idl"), 0o444);
    const { status, stderr } = await here.command("check a.idl b.idl --fix");
    expect([status, stderr]).toEqual([1, expect.stringMatching(/b\.idl.*void-type[^]*read-only/)]);
    expect(here.snapshot()).toEqual({ "real/a.idl": after(text), "b.idl": "callback B = void ();" });
    expect([lstatSync(here.path("a.idl")).isSymbolicLink(), statSync(here.path("a.idl")).mode & 0o777]).toEqual([
      true,
      0o660,
    ]);
  });

  test("that fails half-way loses nothing", () => {
    const here = project({ "a.idl": before(text) });
    const line = 'ulimit -f 4; "$0" "$1" check a.idl --fix';
    const { status, stderr } = here.run("sh", ["-c", line, process.execPath, `${checkout}bin/webidlc.js`]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("[unwritable-output]")]);
    expect([readdirSync(here.root), here.read("a.idl")]).toEqual([["a.idl"], before(text)]);
  });
});
