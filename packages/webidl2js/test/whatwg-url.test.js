import { cpSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { writeFolder } from "../../../test/support/bindings.js";
import { Transformer } from "./support.js";

const require = createRequire(import.meta.url);

let ours;
beforeAll(async () => {
  // whatwg-url's own copy of the IDL has this one addition, and its package leaves the IDL out.
  const idl = readFileSync(require.resolve("@webref/idl/url.idl"), "utf8").replace(
    "static URL? parse",
    "[WebIDL2JSCallWithGlobal] $&",
  );
  const folder = writeFolder([["url.webidl", idl]]);
  const original = dirname(require.resolve("whatwg-url/package.json"));
  const lib = join(folder, "package/lib");
  cpSync(original, join(folder, "package"), { recursive: true });
  symlinkSync(dirname(original), join(folder, "node_modules"), "junction");
  for (const name of ["URL", "URLSearchParams", "Function", "VoidFunction", "utils"]) rmSync(join(lib, `${name}.js`));
  await new Transformer({ implSuffix: "-impl" }).addSource(folder, lib).generate(lib);
  ours = require(join(folder, "package"));
});

const parts = [
  "href",
  "origin",
  "protocol",
  "username",
  "password",
  "host",
  "hostname",
  "port",
  "pathname",
  "search",
  "hash",
];

function outcome(action) {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
}

function agree(action) {
  expect(outcome(() => action(ours))).toEqual(outcome(() => action({ URL, URLSearchParams })));
}

test.each([
  [["https://user:pw@example.com:8080/a/../b c?x=1&y=é#top"]],
  [["../up?q", "http://example.com/a/b/c"]],
  [[{ toString: () => "http://bücher.example/\ud800" }]],
  [["http://example.com", undefined]],
  [["no scheme"]],
  [[Symbol("url")]],
  [[]],
])("URL, URL.parse and URL.canParse agree with Node's on %o", (args) => {
  const partsOf = (url) =>
    url && [...parts.map((part) => url[part]), `${url}`, JSON.stringify(url), [...url.searchParams]];
  agree(({ URL }) => partsOf(new URL(...args)));
  agree(({ URL }) => partsOf(URL.parse(...args)));
  agree(({ URL }) => URL.canParse(...args));
});

test("setters convert, and searchParams stays one live object", () => {
  agree(({ URL }) => {
    const url = new URL("http://example.com/");
    const { searchParams } = url;
    Object.assign(url, { port: 81, hash: null, search: ["a=1"] });
    searchParams.append("b", {});
    return [url.href, url.searchParams === searchParams, Reflect.set(url, "origin", "x")];
  });
});

test.each([[undefined], ["?a=1&a=2"], [[["a", 1]]], [[["a"]]], [{ b: 1, a: null }], [new Map([["k", "v"]])], [7]])(
  "URLSearchParams agrees with Node's on %o",
  (init) => agree(({ URLSearchParams }) => [...new URLSearchParams(init)]),
);

test("any series of URLSearchParams calls agrees with Node's", () => {
  const value = fc.constantFrom("a", "b", "", "é &", "\ud800", 1, null, true);
  const call = fc.tuple(
    fc.constantFrom("append", "delete", "get", "getAll", "has", "set", "sort", "toString"),
    fc.array(value, { maxLength: 2 }),
  );
  const run = (calls) =>
    agree(({ URLSearchParams }) => {
      const params = new URLSearchParams("a=0&b=1");
      return calls.map(([method, args]) => [outcome(() => params[method](...args)), params.size, [...params]]);
    });
  fc.assert(fc.property(fc.array(call, { maxLength: 8 }), run), { seed: 17, numRuns: 200 });
});

test("brands are checked", () => {
  agree(({ URL, URLSearchParams }) => URLSearchParams.prototype.get.call(new URL("http://a/"), "x"));
});
