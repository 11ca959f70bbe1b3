import { spawnSync } from "node:child_process";
import vm from "node:vm";
import { createModuleLoader, runModuleScripts } from "@webidlc/modules";
import { JSDOM, VirtualConsole } from "jsdom";
import { expect, onTestFinished, test } from "vitest";
import { checkout, environment } from "../../../test/project.js";
import { failureOf, fetchOf, loaderOf, script } from "./mocks.js";

test("a bare context loads modules, with an import map and JSON", async () => {
  const { loader, context } = loaderOf({
    "/main.js": `import data from "data" with { type: "json" }; export const total = (globalThis.sum = data[0] + data[1])`,
    "/data.json": () => Response.json([1, 2]),
  });
  loader.addImportMap({ imports: { data: "./data.json" } });
  loader.addImportMap('{ "imports": { "main": "/main.js" } }');
  expect((await loader.import("main")).total).toBe(3);
  expect(context.sum).toBe(3);
  const { default: data } = await loader.import("data", { with: { type: "json" } });
  expect(data).toBeInstanceOf(vm.runInContext("Array", context));
});

test("a context with a microtask queue of its own runs top-level await and import()", async () => {
  const fetch = fetchOf({
    "/main.js": `const { two } = await import("./two.js"); const failure = await import("./throws.js").catch((e) => e);
      export default [two, failure, await import("bare").catch((error) => error.name)].join()`,
    "/two.js": `import "./plain.js"; export const two = await 2`,
    "/plain.js": "",
    "/throws.js": `await import("./plain.js"); throw "thrown"`,
  });
  const context = vm.createContext({}, { microtaskMode: "afterEvaluate" });
  const loader = createModuleLoader(context, { baseURL: "http://localhost/", fetch });
  expect((await loader.import("./main.js")).default).toBe("2,thrown,TypeError");
  expect(await failureOf(loader.import("./throws.js"))).toBe("thrown");
});

test("errors are of the page's realm, and give the place and the cause", async () => {
  const { loader, context } = loaderOf({
    "/a.js": `import "./gone.js"`,
    "/bad.js": "(",
    "/data.json": () => Response.json(1),
    "/down.js": () => Promise.reject(new TypeError("fetch failed", { cause: new Error("refused") })),
  });
  for (const [specifier, name, text] of [
    ["./a.js", "TypeError", "http://localhost/gone.js for http://localhost/a.js: the server answered 404"],
    ["./bad.js", "SyntaxError", "at http://localhost/bad.js"],
    ["./data.json", "TypeError", 'Import it with { type: "json" }'],
    ["./down.js", "TypeError", "fetch failed (refused)"],
    ["bare", "TypeError", 'Cannot resolve "bare"'],
  ]) {
    const error = await failureOf(loader.import(specifier));
    expect(error).toBeInstanceOf(vm.runInContext(name, context));
    expect(error.stack).toContain(text);
  }
  expect(() => loader.addImportMap("{")).toThrow(vm.runInContext("SyntaxError", context));
});

test("a parse error or a link error names the line and column, in the module that has the fault", async () => {
  const { loader } = loaderOf({
    "/parse.js": `import "./typo.js"`,
    "/typo.js": "// é\n\tlet é = (;",
    "/link.js": `import "./asks.js"`,
    "/asks.js": `\n\nimport { nothing } from "./empty.js"`,
    "/empty.js": "",
    "/minified.js": `\n${"0;".repeat(5000)})`,
    "/bare.js": `import "bare"`,
  });
  for (const [name, place] of [
    ["parse", "typo.js:2:11"],
    ["link", "asks.js:3:10"],
    ["link", "asks.js:3:10"],
    ["minified", "minified.js:2:0"],
    ["bare", "bare.js:0:0"],
  ]) {
    const error = await failureOf(loader.import(`./${name}.js`));
    expect(error.stack).toBe(`${error}\n    at http://localhost/${place}`);
  }
});

test("a request that waited on a failed one makes its own, and the rest share that", async () => {
  const { loader, requests } = loaderOf({ "/a.js": "export {}" });
  const results = await Promise.allSettled([
    loader.import("./a.js", { integrity: "sha256-AAAA" }),
    loader.import("./a.js"),
    loader.import("./a.js"),
  ]);
  expect(results.map(({ status }) => status)).toEqual(["rejected", "fulfilled", "fulfilled"]);
  expect(requests).toHaveLength(2);
});

test.each([
  ["an error status", () => new Response("", { status: 500 })],
  ["a wrong MIME type", () => script("", { "content-type": "text/html" })],
  ["a network error", () => Promise.reject(new TypeError())],
])("after %s, a graph asks again for that module alone", async (_, failing) => {
  const answers = [failing, () => script("")];
  const files = {
    "/top.js": `import "./a.js"; import "./flaky.js"`,
    "/a.js": "",
    "/flaky.js": () => answers.shift()(),
  };
  const { loader, requests } = loaderOf(files);
  await failureOf(loader.import("./top.js"));
  await loader.import("./top.js");
  expect(requests.map(({ url }) => new URL(url).pathname)).toEqual(["/top.js", "/a.js", "/flaky.js", "/flaky.js"]);
});

test("of several content types the last counts, as Fetch says", async () => {
  const typed = (type) => () => script("", { "content-type": type });
  const { loader } = loaderOf({
    "/a": typed("text/plain, text/javascript"),
    "/b": typed("text/javascript, text/plain"),
  });
  await loader.import("./a");
  expect((await failureOf(loader.import("./b"))).message).toContain("text/plain");
});

test("source is UTF-8, whatever the response says", async () => {
  const { loader } = loaderOf({
    "/a.js": () => script("export default 'ß'", { "content-type": "text/javascript; charset=latin1" }),
  });
  expect((await loader.import("./a.js")).default).toBe("ß");
});

test.each([
  [undefined, "include omit"],
  ["omit", "omit omit"],
  ["include", "include include"],
])("credentials %s tell fetch where cookies belong", async (credentials, expected) => {
  const allow = { "access-control-allow-origin": "http://localhost", "access-control-allow-credentials": "true" };
  const { loader, requests } = loaderOf({ "/a.js": `import "//localhost:81/b.js"`, "/b.js": () => script("", allow) });
  await loader.import("./a.js", { credentials });
  expect(requests.map((each) => each.credentials).join(" ")).toBe(expected);
  expect(requests.map((each) => each.headers.origin)).toEqual([undefined, "http://localhost"]);
});

test("a graph with many paths to each module is fetched and evaluated once", async () => {
  const files = {};
  for (let index = 0; index < 300; index++) {
    const next = [1, 2, 7].map((step) => index + step).filter((each) => each < 300);
    files[`/${index}.js`] = `${next.map((each) => `import "./${each}.js";`).join("")} order.push(${index})`;
  }
  const { loader, context, requests } = loaderOf(files);
  context.order = [];
  await loader.import("./0.js");
  expect(context.order).toEqual(Array.from({ length: 300 }, (_, index) => 299 - index));
  expect(requests).toHaveLength(300);
});

test("WebAssembly is refused, with what to do instead", async () => {
  const { loader } = loaderOf({ "/a.wasm": () => script("", { "content-type": "application/wasm" }) });
  expect((await failureOf(loader.import("./a.wasm"))).message).toContain("call WebAssembly.compile() instead");
});

test.each([
  [{}, {}, "vm.createContext()"],
  [vm.createContext(), {}, "baseURL must be an absolute URL"],
  [vm.createContext(), { baseUrl: "http://localhost/" }, 'no option "baseUrl"'],
  [vm.createContext(), { baseURL: "http://localhost/", fetch: 1 }, "fetch must be a function"],
  [vm.createContext(), { baseURL: "http://localhost/", timeout: NaN }, "timeout must be a number above 0"],
])("bad arguments are explained (%#)", (context, options, message) => {
  expect(() => createModuleLoader(context, options)).toThrow(message);
});

test("without the flag, the error names it", () => {
  const code = `import { createModuleLoader } from "webidlc/modules"; createModuleLoader({})`;
  const options = { cwd: checkout, encoding: "utf8", env: { ...environment, NODE_OPTIONS: "" } };
  const { stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", code], options);
  expect(stderr).toContain("NODE_OPTIONS=--experimental-vm-modules");
});

function open(html, files, options) {
  const messages = [];
  const virtualConsole = new VirtualConsole()
    .on("error", (message) => messages.push(message))
    .on("jsdomError", (error) => messages.push(error.message));
  const dom = new JSDOM(html, { url: "http://localhost/", runScripts: "dangerously", virtualConsole, ...options });
  onTestFinished(() => dom.window.close());
  const loader = createModuleLoader(dom.getInternalVMContext(), { fetch: fetchOf(files) });
  return { window: dom.window, loader, messages, run: () => runModuleScripts(loader, dom.window.document) };
}

test("what the page does not handle reaches its console", async () => {
  const { run, messages } = open(`<script type=module src=gone.js></script><script type=module>null.x</script>`, {});
  await run();
  expect(messages).toEqual([expect.stringContaining("answered 404"), expect.stringContaining("Uncaught [TypeError")]);
});

test.each(["about:blank", "http://localhost:3000/"])("baseURL stands in for a document at %s", async (url) => {
  const html = `<script type=importmap>{ "imports": { "a": "./a.js" } }</script><script type=module>import "a"</script>
    <script type=module src=b.js></script><base href=sub/><script type=module src=c.js></script>`;
  const dom = new JSDOM(html, { url, runScripts: "dangerously", virtualConsole: new VirtualConsole() });
  onTestFinished(() => dom.window.close());
  const requests = [];
  const options = { baseURL: "http://localhost/app/", fetch: fetchOf({}, requests) };
  await runModuleScripts(createModuleLoader(dom.getInternalVMContext(), options), dom.window.document);
  expect(requests.map((request) => request.url).sort()).toEqual(
    ["a.js", "b.js", "sub/c.js"].map((path) => options.baseURL + path),
  );
});

test("a second call waits for scripts inserted since, and runs none twice", async () => {
  const { window, run } = open(`<script type=module>window.ran = ["first"]</script>`, { "/a.js": `ran.push("a")` });
  await run();
  window.document.head.append(Object.assign(window.document.createElement("script"), { type: "module", src: "a.js" }));
  await run();
  expect(window.ran).toEqual(["first", "a"]);
});

test("a document takes one loader, and must have a window", async () => {
  const { window, loader, run } = open("", {});
  await run();
  await expect(runModuleScripts(loaderOf({}).loader, window.document)).rejects.toThrow("Another loader");
  await expect(runModuleScripts(loader, window)).rejects.toThrow("dom.window.document");
  await expect(runModuleScripts({}, window.document)).rejects.toThrow("createModuleLoader()");
});

test("scripts that the parser has yet to make keep their order", async () => {
  const html = `<script type=module src=slow.js></script><script type=module>ran.push("inline")</script>`;
  const slow = () => new Promise((resume) => setTimeout(resume, 20, script(`window.ran = ["slow"]`)));
  let running;
  const { window } = new JSDOM(html, {
    url: "http://localhost/",
    runScripts: "dangerously",
    beforeParse: (context) =>
      (running = runModuleScripts(createModuleLoader(context, { fetch: slow }), context.document)),
  });
  await running;
  expect(window.ran).toEqual(["slow", "inline"]);
  window.close();
});

test("module scripts wait for the classic scripts that block the parser", async () => {
  const scripts = (n) => `<script type=module src="data:text/javascript,ran.push('m${n}')"></script>
    <script type=module>ran.push("i${n}")</script><script src="data:,ran.push('c${n}')"></script>`;
  const html = `<script>var ran = []</script>${[1, 2, 3].map(scripts).join("")}`;
  const { window, run } = open(html, {}, { resources: "usable" });
  await run();
  expect(window.ran.join(" ")).toBe("c1 c2 c3 m1 i1 m2 i2 m3 i3");
});
