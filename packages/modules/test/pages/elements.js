import { classic, external, module, steps } from "./markup.js";

const held = (body, waitsFor) => ({ body, waitsFor, delay: 20 });

export const elements = {
  "an async inline script runs as soon as its imports are there": [
    external("first.js"),
    module(`import "./1.js"; say("async"); import("./go.js")`, "async"),
    { "/first.js": held(`say("first")`, "/go.js"), "/go.js": "" },
  ],
  "a slow async script holds up nothing": [
    classic("waits++"),
    external("slow.js", "async id=slow"),
    module(`say("deferred"); import("./go.js")`),
    { "/slow.js": held(`say("slow"); waits--`, "/go.js"), "/go.js": "" },
  ],
  "inserted scripts run as they arrive": [
    steps(`await Promise.all([add({ src: "slow.js" }), add({ src: "2.js" })])`),
    { "/slow.js": held(`say("slow")`, "/2.js") },
  ],
  "inserted scripts that are not async keep their order": [
    steps(`add({ src: "slow.js", async: false }); add({ text: "say('inline')", async: false });
      add({ src: "missing.js", async: false, id: "gone" }); await add({ src: "2.js", async: false })`),
    { "/slow.js": held(`say("slow")`, "/2.js") },
  ],
  "an inserted script does not wait for the parser's": [
    steps(`await add({ src: "1.js", async: false }); await import("./go.js")`),
    external("last.js"),
    { "/last.js": held(`say("last")`, "/go.js"), "/go.js": "" },
  ],
  "an inserted inline script runs in a later task, with no load event": [
    steps(`add({ text: "say('inserted')", id: "no" }); for (let i = 0; i < 50; i++) await 0; say("microtasks");
      await sleep(30)`),
  ],
  "a classic script inserts a module script": [classic(`waits++; add({ src: "1.js" }).then(() => waits--)`)],
  "a script runs once, wherever it is moved": [
    module(`say("parsed")`, "class=parsed"),
    steps(`const made = script({ text: "say('made')" }); document.body.append(made); document.head.append(made);
      await sleep(30); document.body.append(made, document.querySelector(".parsed")); await sleep(30)`),
  ],
  "a script that is removed still runs": [
    steps(`document.querySelector(".next").remove(); const made = script({ src: "slow.js" });
      document.body.append(made); made.remove(); say(await eventAt(made))`),
    module(`say("removed")`, "class=next"),
    { "/slow.js": { body: `say("slow")`, delay: 40 } },
  ],
  "a script that moves to another document does not run": [
    steps(`const other = document.implementation.createHTMLDocument(); other.body.append(document.querySelector(".next"));
      const made = script({ src: "1.js" }); made.onload = () => say("load");
      document.body.append(made); other.body.append(made); other.body.append(script({ src: "2.js" })); await sleep(60)`),
    module(`say("moved")`, "class=next"),
  ],
  "scripts inside an inserted tree run in tree order, and not before": [
    steps(`const box = document.createElement("div"); const last = script({ src: "2.js", async: false });
      box.append(document.createElement("p"), last); box.firstChild.append(script({ src: "1.js", async: false }));
      await sleep(10); say("detached"); document.body.append(box); await eventAt(last)`),
  ],
  "scripts count in the order of their insertion": [
    steps(`const box = document.body.appendChild(document.createElement("div")); add({ src: "1.js", async: false });
      await eventAt(box.appendChild(script({ src: "2.js", async: false })))`),
  ],
  "a script runs though it is taken out of its inserted tree at once": [
    steps(`const box = document.createElement("div"); const made = box.appendChild(script({ src: "1.js" }));
      document.body.append(box); made.remove(); await sleep(40)`),
  ],
  "a template's script runs when its copy is inserted": [
    `<template>${module(`say("copy")`)}</template>`,
    steps(
      `document.body.append(document.importNode(document.querySelector("template").content, true)); await sleep(30)`,
    ),
  ],
  "an empty script runs when it gets a source": [
    module("", "class=empty"),
    steps(`const [a, b] = [script(), script()]; document.body.append(a, b); a.src = "1.js"; await eventAt(a);
      await sleep(1); b.text = "say('text')"; await sleep(30);
      document.querySelector(".empty").append("say('parsed')"); await sleep(30)`),
  ],
  "changes to a script that has started do nothing": [
    steps(`const a = script({ src: "1.js" }); document.body.append(a); a.src = "2.js"; a.type = "text/plain";
      await eventAt(a); a.src = "3.js"; const b = script({ text: "say('old')" }); document.body.append(b);
      b.text = "say('new')"; await sleep(30); b.append(";say('more')"); await sleep(30)`),
  ],
  "a data block becomes a module only when it is inserted again": [
    `<script type="text/plain" class="block">say("block")</script><script class="classic">say("classic")</script>`,
    steps(`const both = [...document.querySelectorAll(".block, .classic")]; for (const each of both) each.type = "module";
      await sleep(20); say("changed"); document.body.append(both[0]); await sleep(30)`),
  ],
  "a src that is empty or no URL is an error event": [
    steps(`await sleep(20); say(await add({ src: "" }), await add({ src: "http://[" }), await add({ src: " 1.js " }))`),
    `<script type="module" id="empty" src="">say("text")</script>`,
  ],
  "a src of spaces": [steps(`say(await add({ src: "  " }))`)],
  "a type with spaces or parameters": [
    `<script type=" module ">say("spaces")</script><script type="module;v=1">say("parameter")</script>`,
  ],
  "events do not bubble, and reach handler attributes": [
    external("1.js", `onload="say(event.type, event.bubbles, event.cancelable, event instanceof Event)"`),
    external("missing.js", `onerror="say(event.type, event.bubbles, event instanceof ErrorEvent)"`),
  ],
  "scripts in SVG and noscript": [
    `<svg><script type="module">say("svg")</script></svg><math><script type="module">say("math")</script></math>`,
    `<noscript>${module(`say("noscript")`)}</noscript>`,
  ],
};
