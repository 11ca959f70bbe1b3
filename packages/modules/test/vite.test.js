import { createModuleLoader, runModuleScripts } from "@webidlc/modules";
import { JSDOM, VirtualConsole } from "jsdom";
import { build, preview } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { patiently, project } from "../../../test/project.js";

// Two pages share a module, so Vite splits it off and preloads it. The lazy route has a style sheet of its own.
const application = {
  "index.html": `<!doctype html><script type="module" src="/main.js"></script><button>Open</button><main></main>`,
  "about.html": `<!doctype html><script type="module">import { show } from "./view.js"; show("about")</script>`,
  "view.js": `export const show = (text) => (document.querySelector("main").textContent = text);`,
  "main.js": `import { show } from "./view.js";
    show("home");
    document.querySelector("button").onclick = async () => (await import("./route.js")).open();`,
  "route.js": `import "./route.css"; import { title } from "./route.json"; import { show } from "./view.js";
    export const open = () => show(title + " at " + new URL(import.meta.url).pathname);`,
  "route.css": "main { display: flex }",
  "route.json": { title: "Orders" },
};

test("a production build by Vite runs in jsdom, and loads a route on a click", async () => {
  const user = project(application);
  const config = { root: user.root, configFile: false, logLevel: "warn" };
  await build({ ...config, build: { rolldownOptions: { input: [user.path("index.html"), user.path("about.html")] } } });
  expect(user.read("dist/index.html")).toContain('rel="modulepreload"');
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());

  const problems = [];
  const note = (problem) => problems.push(problem);
  const dom = await JSDOM.fromURL(server.resolvedUrls.local[0], {
    runScripts: "dangerously",
    resources: "usable",
    virtualConsole: new VirtualConsole().on("jsdomError", note).on("error", note),
    beforeParse: (window) => (window.fetch = fetch),
  });
  onTestFinished(() => dom.window.close());
  const { document } = dom.window;
  const loaded = vi.fn(fetch);
  const hasRoute = () => loaded.mock.calls.some(([url]) => url.includes("route"));
  await runModuleScripts(createModuleLoader(dom.getInternalVMContext(), { fetch: loaded }), document);

  const main = document.querySelector("main");
  expect([main.textContent, hasRoute()]).toEqual(["home", false]);
  document.querySelector("button").click();
  await vi.waitUntil(() => main.textContent !== "home" || problems.length > 0, patiently);
  expect(problems).toEqual([]);
  expect(main.textContent).toMatch(/^Orders at \/assets\/route-.+\.js$/);
  expect([dom.window.getComputedStyle(main).display, hasRoute()]).toEqual(["flex", true]);
});
