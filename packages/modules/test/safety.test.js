import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { createModuleLoader, runModuleScripts } from "@webidlc/modules";
import { JSDOM } from "jsdom";
import { expect, test, vi } from "vitest";
import { checkout, environment, project } from "../../../test/project.js";
import { failureOf, fetchOf, loaderOf, script } from "./mocks.js";

const refusal = async (loader, specifier) => (await failureOf(loader.import(specifier))).message;
const never = () => new Promise(() => {});

function folderURL(files) {
  return pathToFileURL(project(files).path("/")).href;
}

test("an http: page gets no file and none of Node's modules, by any way", async () => {
  const file = `${folderURL({ "own.js": "globalThis.ran = true" })}own.js`;
  const { loader, context } = loaderOf({
    "/static.js": `import "${file}"`,
    "/dynamic.js": `await import("${file}")`,
    "/moved.js": () => Response.redirect(file),
  });
  loader.addImportMap({ imports: { mapped: file } });
  for (const specifier of [file, "mapped", "./static.js", "./dynamic.js", `data:text/javascript,import "${file}"`]) {
    expect(await refusal(loader, specifier)).toContain("only a file: page");
  }
  expect(await refusal(loader, "./moved.js")).toContain("no http: or https: URL");
  expect(await refusal(loader, "node:path")).toContain("can import only");
  expect(await refusal(loader, "path")).toContain("Cannot resolve");
  expect(context.ran).toBeUndefined();
});

test("a file: page loads its files, but what it gets from the network does not", async () => {
  const folder = folderURL({
    "page/a b.js": `export { default } from "../data.json" with { type: "json" }`,
    "page/notes.txt": "",
    "page/folder.js/x": "",
    "page/large.js": `${" ".repeat(2 ** 21)}export default 6`,
    "data.json": "5",
  });
  const remote = () => script(`import "${folder}page/a%20b.js"`, { "access-control-allow-origin": "*" });
  const { loader } = loaderOf({ "/remote.js": remote }, { baseURL: `${folder}page/index.html` });
  expect((await loader.import("./a b.js")).default).toBe(5);
  expect((await loader.import("./a b.js?query#fragment")).default).toBe(5);
  expect((await loader.import("./large.js")).default).toBe(6);
  expect(await refusal(loader, "./gone.js")).toContain("ENOENT");
  expect(await refusal(loader, "./folder.js")).toContain("not a file");
  expect(await refusal(loader, "./notes.txt")).toContain("not JavaScript");
  expect(await refusal(loader, "node:path")).toContain("can import only");
  expect(await refusal(loader, "http://localhost/remote.js")).toContain("only a file: page and its files");
});

test("a file: page reads as text only the files under its folder", async () => {
  const folder = folderURL({ "page/parts/row.html": "<tr>", "page-two/key": "secret", key: "secret" });
  const { loader } = loaderOf({}, { baseURL: `${folder}page/index.html?a/b` });
  const read = (specifier) => loader.import(specifier, { with: { type: "text" } });
  expect((await read("./parts/row.html")).default).toBe("<tr>");
  for (const specifier of ["../key", "./%2e%2e/key", "../page-two/key", `${folder}key`]) {
    await expect(read(specifier)).rejects.toThrow("only the files under its own folder");
  }
  await expect(read("./..%2Fkey")).rejects.toThrow("Cannot load");
});

test("an https: page asks for nothing over http:, except on loopback", async () => {
  const open = () => script("", { "access-control-allow-origin": "*" });
  const { loader, requests } = loaderOf({ "/a.js": open }, { baseURL: "https://page.test/" });
  expect(await refusal(loader, "http://page.test/a.js")).toContain("an https: page may not");
  await loader.import("http://localhost/a.js");
  expect(requests.map(({ url }) => url)).toEqual(["http://localhost/a.js"]);
});

test("a fetch that follows redirects itself cannot skip their checks", async () => {
  const { loader } = loaderOf({ "/a.js": () => Object.defineProperty(script(""), "redirected", { value: true }) });
  expect(await refusal(loader, "./a.js")).toContain("followed a redirect");
});

test("an endless body stops at maxBytes", async () => {
  const cancel = vi.fn();
  const endless = () => script(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(64)), cancel }));
  const { loader } = loaderOf({ "/endless.js": endless, "/fits.js": " ".repeat(1000) }, { maxBytes: 1000 });
  expect(await refusal(loader, "./endless.js")).toContain("larger than 1000 bytes (the maxBytes option)");
  expect(cancel).toHaveBeenCalled();
  await loader.import("./fits.js");
});

test("an endless graph stops at maxModules", async () => {
  let made = 0;
  const { loader } = loaderOf({ "/a.js": () => script(`import "./a.js?${++made}"`) }, { maxModules: 10 });
  expect(await refusal(loader, "./a.js")).toContain("the maxModules option");
  expect(made).toBe(10);
});

test("a response or a body that stalls stops at the timeout", async () => {
  const files = { "/head.js": never, "/body.js": () => script(new ReadableStream()) };
  const { loader, requests } = loaderOf(files, { timeout: 10 });
  for (const path of Object.keys(files)) expect(await refusal(loader, path)).toContain("within 10 ms");
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, true]);
});

test("close() ends loads, and refuses later ones", async () => {
  const { loader, requests } = loaderOf({ "/slow.js": never, "/a.js": "" });
  await loader.import("./a.js");
  const loading = refusal(loader, "./slow.js");
  await vi.waitUntil(() => requests.length === 2, { interval: 2 });
  loader.close();
  expect(await loading).toContain("the page is closed");
  expect(requests[1].signal.aborted).toBe(true);
  expect(await refusal(loader, "./a.js")).toContain("the page is closed");
});

test("closing a window aborts its requests, and runs nothing more", async () => {
  const html = `<script type=module>import("./slow.js?2").finally(mark)</script>
    <script type=module src=slow.js></script><script type=module>mark()</script>`;
  const [mark, requests] = [vi.fn(), []];
  const dom = new JSDOM(html, { url: "http://localhost/", runScripts: "dangerously" });
  dom.window.mark = mark;
  const loader = createModuleLoader(dom.getInternalVMContext(), { fetch: fetchOf({ "/slow.js": never }, requests) });
  const running = runModuleScripts(loader, dom.window.document);
  await vi.waitUntil(() => requests.length === 2, { interval: 2 });
  dom.window.close();
  await running;
  await vi.waitUntil(() => requests.every(({ signal }) => signal.aborted), { interval: 2 });
  await new Promise((resume) => setTimeout(resume, 10));
  expect(mark).not.toHaveBeenCalled();
});

test("closed windows are collected, and do not keep the process alive", () => {
  const code = `
    import { setTimeout as sleep } from "node:timers/promises";
    import { JSDOM } from "jsdom";
    import { createModuleLoader, runModuleScripts } from "webidlc/modules";
    async function visit(index) {
      const html = "<script type=module>import.meta; await import('data:text/javascript,');" +
        "import('./slow.js'); // " + index + "</script>";
      const dom = new JSDOM(html, { url: "http://localhost/", runScripts: "dangerously" });
      await new Promise((asked) => {
        const fetch = () => new Promise(() => asked());
        runModuleScripts(createModuleLoader(dom.getInternalVMContext(), { fetch }), dom.window.document);
      });
      const document = new WeakRef(dom.window.document);
      dom.window.close();
      return document;
    }
    const documents = [];
    for (let index = 0; index < 6; index++) documents.push(await visit(index));
    // jsdom and the engine may hold on to the first and the last.
    const alive = () => documents.slice(1, -1).filter((each) => each.deref()).length;
    for (let pass = 0; pass < 30 && alive() > 0; pass++) await sleep(30).then(() => gc());
    console.log(alive());`;
  const flags = ["--experimental-vm-modules", "--expose-gc", "--input-type=module"];
  const options = { cwd: checkout, encoding: "utf8", env: environment, timeout: 100_000 };
  expect(spawnSync(process.execPath, [...flags, "-e", code], options)).toMatchObject({ status: 0, stdout: "0\n" });
});
