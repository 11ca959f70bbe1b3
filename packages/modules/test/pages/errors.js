import { external, module, steps } from "./markup.js";

const twice = (url) => `const [a, b] = [await failureOf(import("${url}")), await failureOf(import("${url}"))];
  say(a instanceof Error, a.name, a === b)`;

export const errors = {
  "any value can be thrown": [module("throw null"), module("throw undefined"), module("throw 0"), module("throw 'x'")],
  "a module that throws undefined fails each import": [
    steps(`await tell(1, import("./x.js")); await tell(2, import("./x.js")); await tell(3, import("./y.js"))`),
    { "/x.js": "throw undefined", "/y.js": `import "./x.js"` },
  ],
  "a report beside the module's own microtasks": [
    external("x.js", "id=x"),
    { "/x.js": `Promise.resolve().then(() => say("microtask")); throw new Error()` },
  ],
  "a rejection after top-level await is reported for each script": [
    external("x.js", "id=x"),
    module(`import "./x.js"`),
    steps("fail(new EvalError()); await sleep(10); say(reports[0] === reports[1])"),
    { "/x.js": "await new Promise((_, reject) => (window.fail = reject))" },
  ],
  "a parse error is one object for elements and import()": [
    external("bad.js", "id=a"),
    external("bad.js", "id=b"),
    module("import {", "id=inline"),
    steps(`say(reports[0] === reports[1], reports[0] === await failureOf(import("./bad.js")))`),
    { "/bad.js": `import "./unasked.js"; 1 +` },
  ],
  "of two parse errors the first in source order counts, however late": [
    module(`import "./slow.js"; import "./quick.js"`),
    steps(
      `for (const name of ["slow", "quick"]) say(name, reports[0] === await failureOf(import("./" + name + ".js")))`,
    ),
    { "/slow.js": { body: "(", delay: 30 }, "/quick.js": ")" },
  ],
  "a parse error, then a missing module": [
    module(`import "./bad.js"; import "./missing.js"`, "id=x"),
    { "/bad.js": "(", "/missing.js": { status: 404, delay: 30 } },
  ],
  "a missing module, then a parse error": [
    module(`import "./missing.js"; import "./bad.js"`, "id=x"),
    { "/bad.js": "(", "/missing.js": { status: 404, delay: 30 } },
  ],
  "a failed graph does not wait for its other modules": [
    module(`import "./held.js"; import "./missing.js"`, "id=x"),
    steps(`await import("./go.js"); await sleep(60); say("later"); await import("./held.js")`),
    { "/held.js": { body: `import "./under.js"`, waitsFor: "/go.js" } },
  ],
  "what a failed graph goes on to fetch": [
    module(`import "./held.js"; import "./missing.js"`, "id=x"),
    steps(`await import("./go.js"); await sleep(60)`),
    { "/held.js": { body: `import "./under.js"`, waitsFor: "/go.js" } },
  ],
  "a graph asks once for a missing module that two of its modules import": [
    module(`import "./1.js"; import "./2.js"`, "id=x"),
    { "/1.js": `import "./missing.js"`, "/2.js": `import "./missing.js"`, "/missing.js": { status: 404, delay: 40 } },
  ],
  "the identity of a bare specifier's error": [steps(twice("./x.js")), { "/x.js": `import "./1.js"; import "bare"` }],
  "the identity of a link error": [steps(twice("./x.js")), { "/x.js": `import { no } from "./1.js"` }],
  "a link error is reported for each element": [
    external("x.js", "id=a"),
    external("x.js", "id=b"),
    { "/x.js": `import { no } from "./1.js"` },
  ],
  "the identity of an evaluation error": [steps(twice("./x.js")), { "/x.js": "await 0; throw new RangeError()" }],
  "ambiguous and circular exports": [
    steps(`for (const name of ["clash", "loop", "stars"]) await tell(name, import("./" + name + ".js"))`),
    {
      "/clash.js": `import { v } from "./stars.js"`,
      "/stars.js": `export * from "./v.js?1"; export * from "./v.js?2"`,
      "/v.js": "export let v",
      "/loop.js": `export { v } from "./loop.js"`,
    },
  ],
  "modules before one that has thrown still run, and those after it do not": [
    external("throws.js"),
    module(`import "./1.js"; import "./throws.js"; import "./2.js"`),
    module(`import "./2.js"; say(reports[0] === reports[1])`),
    { "/throws.js": "throw new Error()" },
  ],
  "a later graph meets a module that has thrown": [
    steps(`const first = await failureOf(import("./throws.js"));
      say(first === await failureOf(import("./top.js"))); await tell("link", import("./link.js"))`),
    {
      "/throws.js": "throw new Error()",
      "/top.js": `import "./1.js"; import "./throws.js"; import "./2.js"`,
      "/link.js": `import { no } from "./throws.js"`,
    },
  ],
  "an error in a cycle belongs to all of it": [
    steps(`say(await failureOf(import("./x.js")) === await failureOf(import("./y.js")));
      await tell("user", import("./user.js"))`),
    {
      "/x.js": `import "./y.js"; throw new Error()`,
      "/y.js": `import "./x.js"; say("y")`,
      "/user.js": `import "./y.js"`,
    },
  ],
  "an error after await in a cycle belongs to all of it": [
    steps(`say(await failureOf(import("./x.js")) === await failureOf(import("./y.js")))`),
    { "/x.js": `import "./y.js"; await 0; throw new Error()`, "/y.js": `import "./x.js"; say("y")` },
  ],
  "a link error in a cycle can be met again": [
    steps(`for (const name of "xyxz") await tell(name, import("./" + name + ".js"))`),
    { "/x.js": `import "./z.js"; import "./y.js"`, "/y.js": `import { no } from "./x.js"` },
  ],
  "import attributes that are not known": [
    module(`import "./1.js" with { type: "nothing" }`, "id=a"),
    module(`import "./2.js" with { colour: "red" }`, "id=b"),
    module(`import "./3.js" with { type: "javascript" }`, "id=c"),
    module(`import "./4.js" with { type: "" }`, "id=d"),
    steps(`await tell("key", import("./5.js", { with: { colour: "red" } }));
      await tell("case", import("./6.json", { with: { type: "JSON" } }));
      await tell("value", import("./7.js", { with: { type: 1 } })); await tell("none", import("./8.js", { with: {} }))`),
  ],
  "specifiers that lead nowhere": [
    steps(`for (const each of ["", ".", "..", ".\\\\1.js", " ./1.js", "http://[", "node:fs", "about:blank", "javascript:1"])
      await tell(each, import(each))`),
    module(`import "node:fs"`, "id=node"),
  ].reverse(),
};
