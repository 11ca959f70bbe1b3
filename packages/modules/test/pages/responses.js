import { badHash, external, importMap, module, openTo, redirect, steps, typed, withCookies } from "./markup.js";

/** A page that imports each of these files in turn. */
const importsOf = (files, { type, others } = {}) => [
  steps(`for (const url of ${JSON.stringify(Object.keys(files))})
    await tell(url, import(url, ${JSON.stringify(type && { with: { type } })}))`),
  { ...files, ...others },
];
const byIndex = (answers) => Object.fromEntries(answers.map((answer, index) => [`/${index}`, answer]));
const chain = (length, name) =>
  Object.fromEntries(Array.from({ length }, (_, step) => [`/${name}${step}.js`, redirect(`/${name}${step + 1}.js`)]));
const json = `with { type: "json" }`;

export const responses = {
  "JavaScript MIME types": importsOf(
    byIndex(
      [
        "text/javascript1.5",
        "text/javascript1.6",
        "text/jscript",
        "text/livescript",
        "text/x-ecmascript",
        "application/ecmascript ; a=b",
        "text/javascript;",
        "application/octet-stream",
        "application/json",
        "javascript",
        "text/javascript+x",
        "text/javascript, */*",
        'text/plain; a=",text/javascript"',
      ].map((type) => typed(type)),
    ),
  ),
  "JSON MIME types": importsOf(
    byIndex(
      ["text/json", "Application/JSON; x=y", "application/ld+json", "image/x+json", "text/plain", "text/x-json"].map(
        (type) => typed(type, "1"),
      ),
    ),
    { type: "json" },
  ),
  statuses: importsOf(
    byIndex([201, 204, 206, 299, 300, 302, 304, 403, 500].map((status) => ({ ...typed("text/javascript"), status }))),
  ),
  "a byte order mark, a hashbang and bytes that are no UTF-8": [
    module(`import "./bom.js"; import "./broken.js"; import data from "./bom.json" ${json}; say(data)`),
    {
      "/bom.js": "\ufeff#!shell\nsay('é')",
      "/bom.json": '\ufeff"é"',
      "/broken.js": { body: Buffer.from("say(escape('\xff'))", "latin1") },
    },
  ],
  "data: URLs": [
    importMap({ imports: { a: "/1.js" } }),
    external("data:text/javascript,say('src')", "id=data"),
    steps(`for (const rest of ["text/javascript;base64," + btoa("say('base64')"), "TEXT/JavaScript,say('%C3%A9')#x",
      ",1", "text/javascript;base64,*", "text/javascript", "text/javascript,import 'a'", "text/javascript,import '/2.js'",
      "text/javascript,import '$home/3.js'", "text/javascript,"]) await tell(rest, import("data:" + rest));
      say((await import("data:application/json,[4]", { with: { type: "json" } })).default)`),
  ],
  "JSON modules": [
    module(`import { key } from "./a.json" ${json}`, "id=named"),
    module(`import "./bad.json" ${json}`, "id=bad"),
    external("src.json", "id=src"),
    steps(`import * as a from "./a.json" ${json}; import nothing from "./null.json" ${json};
      say(Object.keys(a.default), Object.getPrototypeOf(a.default) === Object.prototype, Object.isFrozen(a.default), nothing);
      say(reports[1] === await failureOf(import("./bad.json", { with: { type: "json" } })))`),
    { "/a.json": `{ "key": 1, "__proto__": null }`, "/bad.json": "{,}", "/null.json": "null", "/src.json": "1" },
  ],
  "one URL is a module of each type": [
    steps(`const asJSON = () => import("./both", { with: { type: "json" } });
      say((await asJSON()).default, (await import("./both")).default, (await asJSON()).default)`),
    { "/both": [typed("application/json", '"data"'), typed("text/javascript", "export default 'code'")] },
  ],
  "text modules": [
    module(`import { length } from "./a.txt" with { type: "text" }`, "id=named"),
    steps(`import * as a from "./a.txt" with { type: "text" }; say(Object.keys(a), escape(a.default));
      for (const url of ["/1.js", "/image", "/empty.txt", "data:,hello"])
        say(url, (await import(url, { with: { type: "text" } })).default);
      await import("./1.js");
      for (const url of ["/missing.txt", "$away/a.txt"]) await tell(url, import(url, { with: { type: "text" } }))`),
    { "/a.txt": "\ufeffé\r\n", "/image": typed("image/png", "pixels"), "/empty.txt": "", "$away/a.txt": "closed" },
  ],
  "CSS modules": [
    steps(`import sheet from "./a.css" with { type: "css" }; say(sheet instanceof CSSStyleSheet, sheet.cssRules.length);
      await tell("script", import("./1.js", { with: { type: "css" } }))`),
    { "/a.css": "p { color: red } a { color: blue }" },
  ],
  redirects: importsOf(
    {
      ...byIndex([301, 303, 307, 308].map((status) => redirect("/end.js", {}, status))),
      "/data": redirect("data:text/javascript,"),
      "/invalid": redirect("http://["),
      "/gone": redirect("/missing.js"),
      "/accent": redirect("/\xc3\xa9.js"),
    },
    { others: { "/end.js": "" } },
  ),
  "a long chain of redirects": [
    steps(`await tell(19, import("./a0.js")); await tell(20, import("./b0.js")); await tell(21, import("./c0.js"))`),
    { ...chain(19, "a"), ...chain(20, "b"), ...chain(21, "c") },
  ],
  "what Access-Control-Allow-Origin may be": importsOf(
    Object.fromEntries(
      ["$home", "$home/", "$away", "null", "*, *", ["*", "*"], " * "].map((origin, index) => [
        `$away/${index}.js`,
        { headers: openTo(origin) },
      ]),
    ),
  ),
  "CORS goes by the page's origin, not the importer's": [
    steps(`await tell("sibling", import("$away/1.js")); await tell("home", import("$away/2.js"))`),
    {
      "$away/1.js": { body: `import "./closed.js"`, headers: openTo("*") },
      "$away/2.js": { body: `import "$home/3.js"`, headers: openTo("*") },
    },
  ],
  "CORS at each redirect": importsOf(
    {
      "$away/unasked": redirect("/open.js"),
      "$away/within": redirect("/named.js", openTo("$home")),
      "$away/back": redirect("$home/plain.js", openTo("*")),
      "$away/back-named": redirect("$home/named.js", openTo("*")),
      "$away/back-null": redirect("$home/null.js", openTo("*")),
      "/out": redirect("$away/named.js"),
    },
    {
      others: {
        "$away/open.js": { headers: openTo("*") },
        "$away/named.js": { headers: openTo("$home") },
        "/named.js": { headers: openTo("$home") },
        "/null.js": { headers: openTo("null") },
      },
    },
  ),
  "a script's credentials pass to its imports": [
    module(`import "$away/star.js?static"`, "id=static crossorigin=USE-credentials"),
    module(`import "$away/named.js"`, "id=unconfirmed crossorigin=use-credentials"),
    module(`import "$away/star.js?other"`, "id=other crossorigin=other"),
    external("dynamic.js", "crossorigin=use-credentials"),
    steps(
      `await import("./dynamic.js"); await add({ src: "$away/star.js", crossOrigin: "use-credentials", id: "made" })`,
    ),
    {
      "$away/star.js": { headers: withCookies("*") },
      "$away/named.js": { headers: openTo("$home") },
      "$away/full.js": { headers: withCookies("$home") },
      "/dynamic.js": `await tell("star", import("$away/star.js?dynamic")); await tell("full", import("$away/full.js"))`,
    },
  ],
  "lists of integrity hashes": [
    ...[
      `${badHash()} $sha256(/x.js)`,
      `${badHash()} $sha512(/x.js)`,
      `$sha256(/x.js) ${badHash("sha384")}`,
      "$sha384(/x.js)?option",
      `md5-AAAA ${badHash("sha1")}`,
      `md5-AAAA ${badHash()}`,
      "nonsense",
      "sha256-",
      "sha256-!!!",
      "sha256-AAAA",
      badHash("SHA256"),
      " \n$sha256(/x.js)\t",
    ].map((integrity, index) => external(`x.js?${index}`, `id=${index} integrity="${integrity}"`)),
    { "/x.js": "" },
  ],
  "a hash in base64url or without padding": [
    steps(`const hash = "$sha512(/x.js)"; say(await add({ src: "x.js?1", integrity: hash.replaceAll("=", "") }),
      await add({ src: "x.js?2", integrity: hash.replaceAll("+", "-").replaceAll("/", "_") }),
      await add({ src: "x.js?3", integrity: "${badHash()}" }))`),
    { "/x.js": "" },
  ],
  "an element's integrity covers its own file alone, and beats the map's": [
    importMap({ integrity: { "/1.js": badHash(), "/2.js": badHash(), "/3.js": badHash() } }),
    importMap({ integrity: { "/1.js": "$sha256(/1.js)" } }),
    external("2.js", `id=element integrity="$sha256(/2.js)"`),
    external("3.js", `id=empty integrity=""`),
    external("top.js", `id=top integrity="$sha256(/top.js)"`),
    module(`say("inline")`, `integrity="${badHash()}"`),
    steps(`say(await add({ src: "1.js" }), await add({ src: "data:text/javascript,", integrity: "${badHash()}" }))`),
    { "/top.js": `import "./4.js"` },
  ],
  "a map's integrity goes by the resolved URL, before redirects": [
    importMap({
      imports: { a: "/1.js" },
      integrity: { "/1.js": badHash(), "/2.js": badHash(), "/moved": "$sha256(/2.js)", "/a.json": badHash() },
    }),
    steps(`await tell("a", import("a")); await tell("moved", import("/moved"));
      await tell("json", import("/a.json", { with: { type: "json" } }))`),
    { "/moved": redirect("/2.js"), "/a.json": "1" },
  ],
};
