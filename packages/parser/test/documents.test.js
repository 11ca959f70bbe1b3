import { formatOf } from "@webidlc/parser";
import { describe, expect, test } from "vitest";
import { meaningOf, namesIn, placeOf, problemsIn, read, textOf } from "./reading.js";

const idl = (name) => `typedef long ${name};`;
const pre = (name) => `<pre class=idl>${idl(name)}</pre>`;

test("the extension decides the format, in any letter case", () => {
  expect(["a.WIDL", "a b.Html", "a.bs", "a.MD", "md", "a.txt"].map(formatOf)).toEqual([
    "idl",
    "html",
    "bikeshed",
    "markdown",
    undefined,
    undefined,
  ]);
  expect(namesIn(idl("A"), "a.txt")).toEqual(["A"]);
});

describe("HTML", () => {
  test.each([
    `<PRE id=a CLASS='def idl highlight'>${idl("A")}</PRE>`,
    `<xmp class="idl">// </pre> &lt;\n${idl("A")}</xmp>`,
    `<script type=idl>${idl("A")}</script>`,
    `<pre><code class=idl>${idl("A")}</code></pre>`,
    `<pre class=idl><span class=idlHeader><a href=#>WebIDL</a></span><code class=idl>${idl("A")}</code></pre>`,
    `<pre class=idl>typedef <del>short</del><ins>long</ins> <!-- > B --><dfn title="a>b">A</dfn>;</pre>`,
    `<pre class=idl>// a<br>typedef&nbsp;long&#32;&#x41;;`,
    `<p class=note>Mind.${pre("A")}`,
    `<ul><li class=example>${pre("B")}<li>${pre("A")}</ul>`,
    `<div class=example><div></div>${pre("B")}</div>${pre("A")}`,
    `<svg><title/></svg>${pre("A")}`,
    `<svg><path class="note"/></svg>${pre("A")}`,
    `<section><div class=note><div class=example>${pre("B")}</div></section>${pre("A")}`,
    `<table><tr class=example><td>${pre("B")}</table>${pre("A")}`,
    `<xmp class=example>${pre("B")}</xmp><a title="a<b">${pre("A")}`,
  ])("reads %s", (html) => {
    const { definitions, problems } = read(html, "a.html");
    expect(problems).toEqual([]);
    expect(meaningOf(definitions)).toEqual(meaningOf(read(idl("A")).definitions));
  });

  test.each([
    `<pre class="idl example">${idl("B")}</pre>`,
    `<pre class="idl exclude">${idl("B")}</pre>`,
    `<pre class=extract><code class=idl>${idl("B")}</code></pre>`,
    `<pre class=not-idl>${idl("B")}</pre>`,
    `<pre class=idl data-no-idl>${idl("B")}</pre>`,
    `<aside class=note><section>${pre("B")}</section></aside>`,
    `<h2 id=idl-index><span>IDL Index</span></h2>${pre("B")}<h3>More</h3>${pre("D")}<h2>Next</h2>`,
    `<section id=idl-index><h2>IDL Index</h2>${pre("B")}</section>`,
    `<pre class=idl id=actual-idl-index>${idl("B")}</pre>`,
    `<!-- ${pre("B")} -->`,
    `<script>"${pre("B")}"</script><textarea>${pre("B")}</textarea><template>${pre("B")}</template>`,
    `<p><code class=idl>B</code><pre>new <code class=idl>B</code>()</pre>`,
  ])("leaves out %s", (html) => {
    expect(problemsIn(html, "a.html")).toEqual(["1:1 no-idl-found"]);
    expect(namesIn(pre("A") + html + pre("C"), "a.html")).toEqual(["A", "C"]);
  });

  test.each(["\n", "\r\n", "\r"])("points into the page, past markup and entities, with %j", (eol) => {
    const page = [
      "<h1>😀</h1>",
      "<pre class=idl>",
      "typedef <a>sequence</a>&ltNode&gt; <dfn>A</dfn>;",
      'enum B { "<dfn>b&amp;</dfn>" };',
      "typedef sequence&lt;void> C;</pre>",
    ].join(eol);
    const { definitions, problems } = read(page, "a.html");
    expect(definitions[0].span.source.text).toBe(page);
    expect(placeOf(definitions[0].span)).toBe("3:41");
    expect(textOf(definitions[0].type.parameters[0].span)).toBe("Node");
    expect(definitions[1].values[0].value).toBe("b&");
    expect(problems.map(({ span }) => `${placeOf(span)} ${textOf(span)}`)).toEqual(["5:21 void"]);
  });

  test("keeps positions in a page of several megabytes", () => {
    const page = `<img src="${"a".repeat(2_500_000)}">\n${"<p>a b".repeat(100_000)}\n<pre class=idl>typedef void A;</pre>`;
    expect(problemsIn(page, "a.html")).toEqual(["3:24 void-type"]);
  });

  test("an error ends with its block", () => {
    const page = `<pre class=idl>/* a</pre>\n${pre("A")}`;
    expect(problemsIn(page, "a.html")).toEqual(["1:16 unclosed-comment"]);
    expect(namesIn(page, "a.html")).toEqual(["A"]);
  });
});

describe("markup that is left open", () => {
  const quoted = `<pre class="idl">${idl("B")}</pre>`;

  test.each([
    `<div class=note>Mind.${pre("B")}`,
    `<div class=note><div class=example>${pre("B")}`,
    `<aside class=example><pre class=include>path: b.bs</pre>`,
    `<del>Gone.${pre("B")}`,
    `<!-- Later.${pre("B")}`,
    `<!-- Later.${pre("B")}<!-- Done. -->`,
    `<title> names a page.${pre("B")}`,
    `<title> names a page.${pre("B")}<svg><title>A</title></svg>`,
    `<script> runs.${pre("B")}`,
    `<xmp class=example>x</pre><xmp class=idl>${idl("B")}</xmp>`,
    `<a href="b>b</a>${pre("B")}`,
    `<a href="b>b</a>${quoted}`,
    `<p ${quoted}`,
  ])("is reported where it hides IDL: %s", (html) => {
    expect(problemsIn(`${pre("A")}\n${html}`, "a.bs")).toEqual(["2:1 unread-idl"]);
  });

  test("is reported where an element around it ends, and reading goes on", () => {
    const page = `<section>\n<div class=note>${pre("B")}</section>${pre("A")}`;
    expect([problemsIn(page, "a.html"), namesIn(page, "a.html")]).toEqual([["2:1 unread-idl"], ["A"]]);
  });

  test("is reported inside a block", () => {
    const page = (text) => `<pre class=idl>${idl("A")} //\n${text}</pre>`;
    expect(problemsIn(page(`<del>${idl("B")} ${idl("C")}`), "a.html")).toEqual(["2:1 unread-idl"]);
    expect(problemsIn(page(`// a <b\n${idl("B")} // c > d`), "a.html")).toEqual(["2:6 unread-idl"]);
  });

  test("is reported in Markdown", () => {
    const fence = `\`\`\`webidl\n${idl("B")}\n\`\`\`\n`;
    expect(problemsIn(`${fence}\`\`\`js\nf();\n\n${fence}`, "a.md")).toEqual(["4:1 unread-idl"]);
    expect(problemsIn(`<body data-format=markdown>\n<aside class=note>\n\n${fence}`, "a.html")).toEqual([
      "2:1 unread-idl",
    ]);
  });

  test("hides nothing if it is a page's fence", () => {
    expect(namesIn(`\`\`\`js\nf();\n${pre("A")}\n\`\`\`js\ng();\n\`\`\`\n`, "a.bs")).toEqual(["A"]);
  });
});

describe("Bikeshed", () => {
  test("takes unescaped type arguments for types", () => {
    const text = "typedef Promise<sequence<record<DOMString, FrozenArray<object>>>> A;";
    expect(meaningOf(read(`<pre class=idl>${text}</pre>`, "a.bs").definitions)).toEqual(
      meaningOf(read(text).definitions),
    );
  });

  test.each([
    "Use `<script>` here.",
    "A <<title>> and a <{textarea}>.",
    `\`\`\`html\n<div class=example>${pre("B")}\n\`\`\``,
  ])("sees no markup in %j", (prose) => {
    expect(namesIn(`${prose}\n${pre("A")}`, "a.bs")).toEqual(["A"]);
    expect(namesIn(`<pre class='metadata'></pre>\n${prose}\n${pre("A")}`, "index.src.html")).toEqual(["A"]);
  });
});

describe("Markdown", () => {
  const lines = (text) =>
    text
      .replaceAll("'", "`")
      .replaceAll("|", "\n")
      .replace(/@(\w)/g, (_, name) => idl(name));

  test.each([
    ["'''webidl|@A|'''|text|~~~ WebIDL title=b|@B|~~~", "AB"],
    ["'''js|@A|'''|'''|@B|'''|'''idlx|@C|'''", ""],
    ["''''md|'''webidl|@A|'''|''''|'''idl|@B|'''", "B"],
    ["1. Step||    '''webidl|    @A||    @B|    '''", "AB"],
    ["- a|lazy|  - '''webidl|    @A|    '''", "A"],
    ["> '''webidl|> @A|>|> @B|text", "AB"],
    ["text||    '''webidl|    @A|    '''", ""],
    ["<!--|'''webidl|@A|'''|-->|'''webidl|@B", "B"],
    ["'''webidl''' is a language|@A", ""],
    ["\uFEFF'''webidl|@A|'''", "A"],
  ])("finds the blocks of %s", (text, names) => {
    expect(namesIn(lines(text), "a.md").join("")).toBe(names);
    expect(problemsIn(lines(text), "a.md")).toEqual(names ? [] : ["1:1 no-idl-found"]);
  });

  test.each(["\n", "\r\n", "\r"])("points into the file with %j", (eol) => {
    expect(problemsIn(["# A", "> ```webidl", "> // a", ">   typedef void A;", "> ```"].join(eol), "a.md")).toEqual([
      "4:13 void-type",
    ]);
  });
});

test("a dialect is read out of a page, with positions in the page", () => {
  const page = "<p>Old.\r<pre class=idl>interface&nbsp;<b>A</b> { void f(in sequence&lt;long> <i>a</i>); };</pre>";
  const { definitions, problems } = read(page, "a.html", { dialect: "legacy" });
  expect(problems).toEqual([]);
  expect([definitions[0], definitions[0].members[0].arguments[0]].map(({ span }) => placeOf(span))).toEqual([
    "2:34",
    "2:73",
  ]);
});
