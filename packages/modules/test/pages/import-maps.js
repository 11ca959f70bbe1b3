import { external, importMap, module, redirect, steps } from "./markup.js";

const resolve = (...specifiers) =>
  `for (const each of ${JSON.stringify(specifiers)}) say(each, attempt(() => import.meta.resolve(each)))`;

export const importMaps = {
  "keys that are URLs are normalised, and a result is not mapped again": [
    importMap({ imports: { "./x/../a.js": "/b.js", "/b.js": "/c.js", "$away/lib/": "/lib/", "": "/empty.js" } }),
    module(resolve("$home/a.js", "./b.js", "$away/lib/x.js", "$away/lib", "", "/a.js?q")),
  ],
  "a map does not apply to src": [importMap({ imports: { "/1.js": "/2.js" } }), external("/1.js")],
  "an invalid address blocks, with no fallback": [
    importMap({
      imports: { bare: "x.js", number: 1, list: ["/x.js"], "dir/": "/file", "p/": "/p/", "p/no/": null, s: "/s.js" },
      scopes: { "/": { s: null } },
    }),
    module(resolve("bare", "number", "list", "dir/x", "p/no/x", "p/no", "s", "p", "p/")),
  ],
  "what may follow a prefix": [
    importMap({ imports: { "p/": "/p/", "d/": "data:text/javascript,/", "own:a/": "/own/", "own:b": "/b.js" } }),
    module(resolve("p/a/../b", "p/../p/c", "p//x", "p/%2e%2e/x", "p/?q#f", "p/$away/x", "d/x", "own:a/x", "own:b")),
  ],
  "scopes fall back from the most specific to the top level": [
    importMap({
      imports: { a: "/top-a", b: "/top-b", c: "/top-c", d: "/top-d", "e/long/": "/top/" },
      scopes: {
        "/x/": { a: "/x-a", b: "/x-b", c: "/x-c", "e/": "/x/" },
        "/x/y/m.js": { a: "/exact-a" },
        "x/y/": { a: "/y-a", b: "/y-b" },
        "/x/y/m": { d: "/not-a-prefix" },
      },
    }),
    external("x/y/m.js"),
    { "/x/y/m.js": resolve("a", "b", "c", "d", "e/long/f") },
  ],
  "a scope goes by the URL after redirects": [
    importMap({ scopes: { "/old/": { a: "/old-a" }, "/new/": { a: "/new-a" } } }),
    external("old/m.js"),
    { "/old/m.js": redirect("/new/m.js"), "/new/m.js": resolve("a") },
  ],
  "a later map's longer key and narrower scope win": [
    importMap({ imports: { "p/": "/one/", no: null }, scopes: { "/x/": { a: "/one", b: "/one" } } }),
    importMap({
      imports: { "p/q/": "/two/", no: "/two" },
      scopes: { "/x/y/": { a: "/two" }, "/x/": { b: "/two", c: "/two" } },
    }),
    external("x/y/m.js"),
    { "/x/y/m.js": resolve("p/x", "p/q/x", "a", "b", "c", "no") },
  ],
  "maps of the wrong shape are reported and change nothing": [
    ...["[]", "null", '{"imports":[]}', '{"imports":{"a":"/a"},"scopes":{"/":1}}', '{"integrity":1}', " ", ""].map(
      (text) => importMap(text),
    ),
    importMap('{"imports":null}'),
    importMap({ other: 1, imports: { b: "/b", ["__proto__"]: "/proto" }, integrity: { bare: "x", "/b": 1 } }),
    module(resolve("a", "b", "__proto__", "constructor")),
  ],
  "a map with src is an error event": [
    steps(`say(await add({ type: "importmap", src: "map.json" }))`),
    { "/map.json": "{}" },
  ],
  "a map's addresses go by its own base": [
    importMap({ imports: { a: "./a.js" } }),
    `<base href="/sub/">`,
    importMap({ imports: { b: "./b.js" } }),
    module(resolve("a", "b")),
  ],
  "an inline module does not see a map that follows it": [
    module(`import "a"`),
    importMap({ imports: { a: "/1.js" } }),
    module(`import "a"`),
  ],
  "an inserted map counts at once, and stays when it is removed": [
    steps(`say(attempt(() => import.meta.resolve("a"))); addMap({ imports: { a: "/1.js" } });
      document.body.lastChild.remove(); await import("a")`),
  ],
  "a later map loses only the rules that would change a resolution": [
    importMap({ imports: { "lib/": "/lib/", app: "/app.js" } }),
    module(`${resolve("lib/a/b.js", "app", "/x/y.js")};
      addMap({ imports: { "lib/a/": "/no/", "lib/a/b.js": "/no", "lib/c/": "/c/", apple: "/apple", "app/": "/app/",
        "/x/": "/no/", "/x/y.json": "/json" } });
      ${resolve("lib/a/b.js", "lib/a/z.js", "lib/c/d.js", "apple", "app/x", "/x/z.js", "/x/y.json")}`),
  ],
  "a later scope loses a rule only where it covers the module that resolved it": [
    importMap({ imports: { a: "/a" } }),
    steps(`await import("./x/m.js"); addMap({ scopes: { "/x/": { a: "/no", b: "/b" }, "/y/": { a: "/y-a" } } });
      await import("./x/m.js?2"); await import("./y/m.js")`),
    { "/x/m.js": resolve("a", "b"), "/y/m.js": resolve("a") },
  ],
  "a top-level rule for what only a scope has resolved": [
    importMap({ scopes: { "/x/": { a: "/x-a" } } }),
    steps(`await import("./x/m.js"); addMap({ imports: { a: "/a" } }); ${resolve("a")}`),
    { "/x/m.js": resolve("a") },
  ],
  "a module whose specifier failed, after a map for it": [
    steps(`await tell(1, import("./m.js")); addMap({ imports: { a: "/1.js" } }); await tell(2, import("./m.js"))`),
    { "/m.js": `import "a"` },
  ],
  "a URL that only src has loaded can still be mapped": [
    external("1.js"),
    module(`addMap({ imports: { "/1.js": "/2.js" } }); ${resolve("/1.js")}`),
  ],
};
