import { classic, external, module, redirect, steps } from "./markup.js";

export const evaluation = {
  "deferred scripts keep their order, with microtasks and load events between them": [
    external("1.js", "id=one"),
    module(`queueMicrotask(() => say("inline microtask")); say("inline", document.readyState !== "loading")`, "id=no"),
    external("2.js", "id=two defer"),
    { "/1.js": { body: `(async () => { for (let i = 0; i < 50; i++) await 0; say("microtasks") })()`, delay: 30 } },
  ],
  "siblings are fetched together and evaluated in source order": [
    module(`import "./1.js"; export * from "./2.js"; import "./3.js"`),
    { "/1.js": { body: "say(1)", waitsFor: "/deep.js" }, "/2.js": `import "./deep.js"; say(2)` },
  ],
  "a module that two elements name runs once, and both load": [external("1.js", "id=a"), external("./1.js", "id=b")],
  "a cycle runs from whichever end is entered first": [
    external("y.js"),
    external("x.js"),
    { "/x.js": { body: `import "./y.js"; say("x")` }, "/y.js": { body: `import "./x.js"; say("y")`, delay: 20 } },
  ],
  "a module can import itself, statically and dynamically": [
    steps(`const { again } = await import("./self.js"); say(await again)`),
    { "/self.js": `import * as me from "./self.js"; export const again = import("./self.js").then((it) => it === me)` },
  ],
  "import() from both ends of a cycle at once": [
    steps(`const [x, y] = await Promise.all([import("./x.js"), import("./y.js")]); say(x.y === y, y.x === x)`),
    { "/x.js": `export * as y from "./y.js"`, "/y.js": `export * as x from "./x.js"` },
  ],
  "top-level await in a cycle": [
    steps(`await import("./x.js"); say("end")`),
    {
      "/x.js": `import "./y.js"; import "./z.js"; say("x"); await sleep(1); say("x again")`,
      "/y.js": `import "./x.js"; say("y"); await sleep(1); say("y again")`,
    },
  ],
  "load does not wait for top-level await, but a later importer does": [
    external("slow.js", "id=slow"),
    steps(`import "./slow.js"; say("importer")`),
    module(`say("releases"); release()`),
    { "/slow.js": `await new Promise((resume) => (window.release = resume)); say("slow")` },
  ],
  "top-level await that never ends stops nothing else": [module("await new Promise(() => {})"), module(`say("next")`)],
  "import() waits for a module that is being evaluated": [
    external("slow.js"),
    steps(`const slow = import("./slow.js"); await sleep(10); say("releases"); release(); say((await slow).value)`),
    { "/slow.js": `await new Promise((resume) => (window.release = resume)); export const value = 7` },
  ],
  "import() never evaluates at once": [
    steps(`const later = import("data:text/javascript,say('module')"); await 0; say("caller"); await later`),
  ],
  "import() of an evaluated module, beside microtasks": [
    steps(`import "./1.js"; const again = import("./1.js").then(() => say("imported"));
      for (let i = 0; i < 50; i++) await 0; say("microtasks"); await again`),
  ],
  "import() evaluates a module that a waiting script has fetched": [
    steps(`await import("./shared.js"); say("imported"); await import("./go.js")`),
    external("late.js"),
    { "/late.js": { body: `import "./shared.js"; say("late")`, waitsFor: "/go.js" }, "/go.js": "" },
  ],
  "import() in eval, a function and a timer is relative to the module": [
    steps(`await import("./in/main.js")`),
    {
      "/in/main.js": `await eval('import("./1.js")'); await Function('return import("./2.js")')();
        await new Promise((resume) => setTimeout(() => resume(import("./3.js"))))`,
    },
  ],
  "import() calls a namespace's then": [
    steps(`say(await import("./then.js"))`),
    { "/then.js": `export const then = (resume) => resume("unwrapped")` },
  ],
  "import.meta is a plain record, one for each module": [
    module(`const { resolve } = import.meta;
      say(Object.getPrototypeOf(import.meta), Object.keys(import.meta).sort(), import.meta.url, (import.meta.own = 1));
      say(resolve.name, resolve.length, resolve instanceof Function, attempt(() => new resolve("./")));
      say(resolve({ toString: () => "./x" }), attempt(() => resolve(Symbol())), attempt(resolve), resolve("node:fs"))`),
    module("say(import.meta.own)"),
  ],
  "a fragment makes another module": [
    steps(`for (const end of ["#a", "#b", "#a", "#", ""]) await import("./url.js" + end)`),
    { "/url.js": "say(import.meta.url)" },
  ],
  "the module map has the URL that was asked for, not the redirect's": [
    steps(`const all = []; for (const name of ["old.js", "url.js", "old.js", "old.js#kept", "own.js#lost"])
      all.push(await import("./" + name)); say(new Set(all).size)`),
    { "/url.js": "say(import.meta.url)", "/old.js": redirect("url.js"), "/own.js": redirect("url.js#own") },
  ],
  "base applies to what follows it": [
    module("say(import.meta.url)"),
    `<base href="/sub/">`,
    external("1.js"),
    steps(`import "./2.js"; say(import.meta.url); document.querySelector("base").href = "/new/";
      await import("./3.js"); await add({ src: "4.js" })`),
  ],
  "inline modules with one text are separate": [classic("var n = 0"), module("say(++n)"), module("say(++n)")],
};
