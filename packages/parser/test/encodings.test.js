import { decode, limits } from "@webidlc/parser";
import { describe, expect, test } from "vitest";
import { meaningOf, placeOf, problemsIn, read } from "./reading.js";

const text = '// Café\nenum A { "é 😀", "b\nc" };\ntypedef void B;\n';
const utf16le = (string) => Buffer.from(string, "utf16le");
const utf16be = (string) => utf16le(string).swap16();
const latin1 = (string) => Buffer.from(string, "latin1");

describe("bytes", () => {
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16LE", utf16le(text)],
    ["UTF-16LE with a mark", utf16le(`\uFEFF${text}`)],
    ["UTF-16BE", utf16be(text)],
    ["UTF-16BE with a mark", utf16be(`\uFEFF${text}`)],
  ])("in %s are read", (_, bytes) => {
    expect(decode("a.idl", bytes)).toEqual({ source: { name: "a.idl", text } });
  });

  test.each([
    ["a.idl", '// \xA9 Jos\xE9\x92s "caf\xE9"\ntypedef\xA0long A;', '// © José’s "café"\ntypedef\u00A0long A;'],
    ["a.html", '<p>"\xE9"<pre class=idl>enum A { "&eacute;" };', '<p>"é"<pre class=idl>enum A { "&eacute;" };'],
    [
      "a.html",
      '<meta charset=koi8-r><pre class=idl>enum A { "\xC4\xC1" };',
      '<meta charset=koi8-r><pre class=idl>enum A { "да" };',
    ],
    ["a.idl", "", ""],
  ])("of a legacy code page are read where the IDL is certain: %s %j", (name, bytes, expected) => {
    expect(decode(name, latin1(bytes)).source.text).toBe(expected);
  });

  test.each([
    ["a.idl", latin1('\nenum A { "caf\xE9" };'), "2:14", "0xE9"],
    ["a.md", latin1('\xE9\n```webidl\nenum A { "\xE8" };\n```'), "3:11", "0xE8"],
    ["a.idl", latin1("// \xCF\xF0\xE8\xE2\xE5\xF2"), "1:4", "legacy code page"],
    ["a.idl", latin1("\xEF\xBB\xBF// \xE9\n"), "1:4", "UTF-8"],
    ["a.idl", utf16le("\uFEFFab").subarray(0, 5), "1:2", "UTF-16LE"],
    ["a.idl", latin1("\xFF\xFE\0\0a\0\0\0"), "1:1", "UTF-32"],
  ])("that are in doubt are refused: %s %#", (name, bytes, place, cause) => {
    const { source, problem } = decode(name, bytes);
    expect(source).toBeUndefined();
    expect([problem.code, placeOf(problem.span)]).toEqual(["wrong-encoding", place]);
    expect(problem.message).toContain(cause);
  });

  test("past the limit are refused", () => {
    expect(decode("a.html", new Uint8Array(limits.fileSize + 1)).problem.code).toBe("input-too-large");
  });
});

describe("a string", () => {
  test.each([
    ["a byte-order mark", `\uFEFF${text}`],
    ["a byte-order mark read as Latin-1", `ï»¿${text}`],
    ["CRLF", text.replace(/(?<!b)\n/g, "\r\n")],
    ["CR", text.replace(/(?<!b)\n/g, "\r")],
    ["no-break spaces", text.replace(/(?<!é) /g, "\u00A0")],
    ["DOS's end of file", `${text}\x1A`],
  ])("with %s means the same, at the same places", (_, variant) => {
    expect(meaningOf(read(variant).definitions)).toEqual(meaningOf(read(text).definitions));
    expect(problemsIn(variant)).toEqual(["4:9 void-type"]);
    expect(read(variant).problems[0].span.source.text).toBe(variant);
  });

  test("keeps carriage returns inside quotes", () => {
    const { values } = read('// 5"\renum A { "a\r\nb", "a\rb", "a\nb" };').definitions[0];
    expect(values.map(({ value }) => value)).toEqual(["a\r\nb", "a\rb", "a\nb"]);
  });

  test("keeps a no-break space inside quotes", () => {
    expect(read('/* 5" */ enum\u00A0A { "a\u00A0b" };').definitions[0].values[0].value).toBe("a\u00A0b");
  });

  test("has no column for its byte-order mark", () => {
    expect(problemsIn("\uFEFFtypedef void A;")).toEqual(["1:9 void-type"]);
  });

  test.each([
    [utf16le(`\uFEFF${text}`).toString(), "UTF-16"],
    [utf16be(text).toString(), "UTF-16"],
    ["\x7FELF\x02\x01\x01\0\0\0\0\0", "binary"],
    [latin1('enum A { "é" };').toString(), "U+FFFD"],
    [latin1("typedef long é;").toString(), "U+FFFD"],
  ])("that was decoded wrongly gives one problem with the cause: %#", (garbled, cause) => {
    expect(read(garbled).problems).toMatchObject([{ code: "wrong-encoding", message: expect.stringContaining(cause) }]);
  });
});
