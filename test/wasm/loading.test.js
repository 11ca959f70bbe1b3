import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import vm from "node:vm";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { project } from "../project.js";
import { filesFor, writeFolder } from "../support/bindings.js";
import { watched } from "./watch.js";

const idl = "[Exposed=*] interface Pixels { constructor(); octet put(sequence<[Clamp] octet> values); };";
const ready = { active: "wasm", reason: "ready" };
const failed = (message) => ({
  active: "ts",
  reason: "failed",
  error: expect.objectContaining({ message: expect.stringMatching(message) }),
});
const importFrom = (folder, name = "index.js") => import(pathToFileURL(join(folder, name)));

/** A call that gives 255 when it works. */
function callOn({ install }) {
  const global = {};
  install(global, {
    implementations: {
      Pixels: class {
        put = (values) => values[0];
      },
    },
  });
  return () => new global.Pixels().put(Float64Array.of(300));
}

describe("an inline module", () => {
  /** Runs the bindings in a realm of their own, after `prepare` has run there. */
  async function statusIn(prepare, options, afterLoading = "") {
    const files = await filesFor(idl, { backend: "wasm", emit: "cjs" });
    const context = vm.createContext({}, options);
    vm.runInContext(prepare, context);
    const modules = new Map();
    const require = (specifier) => {
      const name = specifier.replace(/^(\.+\/)+/, "");
      if (!modules.has(name)) {
        modules.set(name, {});
        vm.compileFunction(files.get(name), ["exports", "require"], { parsingContext: context })(
          modules.get(name),
          require,
        );
      }
      return modules.get(name);
    };
    const bindings = require("./index.js");
    const call = callOn(bindings);
    vm.runInContext(afterLoading, context);
    expect(call()).toBe(255);
    expect(await bindings.loadWasm()).toEqual(bindings.wasmStatus());
    return { ...bindings.wasmStatus() };
  }

  test("needs nothing of the host but WebAssembly", async () => {
    expect(await statusIn("delete globalThis.SharedArrayBuffer")).toEqual(ready);
  });

  test("starts although script has since replaced what it needs", async () => {
    const patch =
      "WebAssembly.Module = WebAssembly.Instance = Uint8Array = String.prototype.charCodeAt = WebAssembly = null";
    expect(await statusIn("", {}, patch)).toEqual(ready);
  });

  test("gives way to TypeScript without WebAssembly", async () => {
    expect(await statusIn("delete globalThis.WebAssembly")).toEqual({ active: "ts", reason: "no-webassembly" });
  });

  test("gives way where compiling is forbidden", async () => {
    expect(await statusIn("", { codeGeneration: { wasm: false } })).toEqual({ active: "ts", reason: "forbidden" });
  });

  test("gives way in an engine that does not know SIMD", async () => {
    const withoutSimd = `
      WebAssembly.validate = (bytes) => !bytes.includes(0x7b);
      WebAssembly.Module = WebAssembly.compile = function () { throw new WebAssembly.CompileError("invalid value type 0x7b"); };`;
    expect(await statusIn(withoutSimd)).toEqual({ active: "ts", reason: "no-simd" });
  });

  test("loadWasm compiles it where the host allows that only in the background", async () => {
    const files = await filesFor(idl, { backend: "wasm" });
    const { Module } = WebAssembly;
    WebAssembly.Module = new Proxy(Module, {
      construct(_, [bytes]) {
        if (bytes.length > 100) throw new RangeError("too large for the main thread");
        return new Module(bytes);
      },
    });
    const bindings = await importFrom(writeFolder(files)).finally(() => (WebAssembly.Module = Module));
    expect(bindings.wasmStatus()).toEqual(failed(/too large/));
    expect(await bindings.loadWasm()).toEqual(ready);
  });
});

describe("an external module", () => {
  let files;
  let bytes;
  beforeAll(async () => {
    files = await filesFor(idl, { backend: "wasm", wasm: "external" });
    bytes = files.get("fast-paths.wasm");
  }, 120_000);

  const replies = {
    good: (response) => response.end(bytes),
    fail: (response) => response.writeHead(503).end("busy"),
    drop: (response) => response.destroy(),
    stall: (response) => response.write(bytes.subarray(0, 10)),
    // Still a valid module: it has gained an empty custom section.
    corrupt: (response) => response.end(Buffer.concat([bytes, Buffer.of(0, 1, 0)])),
  };

  /** A server that gives these replies in turn, and holds any further request in `held`. */
  async function serve(...script) {
    const state = { requests: 0, held: [] };
    const server = createServer((_, response) =>
      (replies[script[state.requests++]] ?? ((held) => state.held.push(held)))(response),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => {
      server.closeAllConnections();
      server.close();
    });
    return Object.assign(state, { url: `http://127.0.0.1:${server.address().port}/fast-paths.wasm` });
  }

  const fresh = () => importFrom(writeFolder(files));

  /** Separate bindings over one runtime, as `--runtime` gives. */
  function sharingRuntime(...builds) {
    const shared = `export * from "${pathToFileURL(createRequire(import.meta.url).resolve("webidlc/runtime/internal"))}";`;
    const all = builds.flatMap((build, i) =>
      [...build].map(([path, content]) => [`${i}/${path}`, path === "runtime.js" ? shared : content]),
    );
    const folder = writeFolder(all);
    return Promise.all(builds.map((_, i) => importFrom(folder, `${i}/index.js`)));
  }

  test("is not in the code", () => {
    expect(WebAssembly.validate(bytes)).toBe(true);
    expect(files.get("fast-paths.js")).not.toContain("base64");
  });

  test.each(["esm", "cjs"])(
    "%s: the first need loads the file beside the bindings, and calls work meanwhile",
    async (emit) => {
      const folder = writeFolder(await filesFor(idl, { backend: "wasm", wasm: "external", emit }));
      const { bindings, callsIn } = await watched(() =>
        emit === "cjs" ? createRequire(import.meta.url)(folder) : importFrom(folder),
      );
      const call = callOn(bindings);
      expect(bindings.wasmStatus()).toEqual({ active: "ts", reason: "not-loaded" });
      expect(callsIn(() => expect(call()).toBe(255))).toBe("");
      expect(bindings.wasmStatus()).toEqual({ active: "ts", reason: "loading" });
      await vi.waitFor(() => expect(bindings.wasmStatus()).toEqual(ready), 30_000);
      expect(callsIn(() => expect(call()).toBe(255))).toBe("clamp_octet");
    },
  );

  test("a missing file is a status, and no unhandled rejection", () => {
    const folder = writeFolder(files);
    rmSync(join(folder, "fast-paths.wasm"));
    const script = `import * as bindings from "./index.js";
      console.log((${callOn})(bindings)());
      process.once("beforeExit", () => console.log(bindings.wasmStatus().error.message));`;
    const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(output).toMatch(/^255\nCannot load file:.*fast-paths\.wasm: ENOENT/);
  });

  test("concurrent requests share one fetch, and a success is kept, by resolved URL", async () => {
    const server = await serve("good");
    const [first, second, later] = await sharingRuntime(files, files, files);
    const roundabout = server.url.replace("/fast", "/a/../fast");
    expect(
      await Promise.all([first.loadWasm(server.url), first.loadWasm(server.url), second.loadWasm(roundabout)]),
    ).toEqual([ready, ready, ready]);
    expect(await later.loadWasm(new URL(server.url))).toEqual(ready);
    expect(server.requests).toBe(1);
  });

  test.each([
    ["fail", /the server answered 503/],
    ["drop", /^Cannot load http/],
    ["stall", /did not arrive within 1000 ms/],
    ["corrupt", /does not match its integrity hash/],
  ])("after the reply %j, calls work and a later request tries again", async (reply, message) => {
    const server = await serve(reply, "good");
    const bindings = await fresh();
    expect(await bindings.loadWasm(server.url, reply === "stall" ? { timeout: 1000 } : {})).toEqual(failed(message));
    expect(callOn(bindings)()).toBe(255);
    expect(bindings.wasmStatus()).toEqual(failed(message));
    expect(await bindings.loadWasm(server.url)).toEqual(ready);
    expect(server.requests).toBe(2);
  });

  test("requests that were waiting on a failure share the next fetch", async () => {
    const server = await serve(undefined, "good");
    const builds = await sharingRuntime(files, files, files);
    const loading = builds.map((bindings) => bindings.loadWasm(server.url));
    await vi.waitFor(() => expect(server.held).toHaveLength(1), 30_000);
    expect(callOn(builds[0])()).toBe(255);
    expect(builds[0].wasmStatus().reason).toBe("loading");
    replies.fail(server.held[0]);
    expect(await Promise.all(loading)).toEqual([failed(/503/), ready, ready]);
    expect(server.requests).toBe(2);
  });

  test("without crypto.subtle, as on an insecure page, fetch checks the hash", async () => {
    const server = await serve("corrupt", "good");
    const bindings = await fresh();
    vi.stubGlobal("crypto", {});
    onTestFinished(() => vi.unstubAllGlobals());
    expect(await bindings.loadWasm(server.url)).toEqual(failed(/^Cannot load/));
    expect(await bindings.loadWasm(server.url)).toEqual(ready);
  });

  test("takes a compiled module, of any realm", async () => {
    const foreign = vm.runInNewContext("new WebAssembly.Module(bytes)", { bytes });
    expect(await (await fresh()).loadWasm(foreign)).toEqual(ready);
    expect(await (await fresh()).loadWasm(new WebAssembly.Module(bytes))).toEqual(ready);
  });

  test("refuses another build's module, compiled or already loaded from the same URL", async () => {
    const server = await serve("good", "good");
    const otherFiles = await filesFor(idl.replace("[Clamp] ", ""), { backend: "wasm", wasm: "external" });
    const [own, other] = await sharingRuntime(files, otherFiles);
    expect(await own.loadWasm(server.url)).toEqual(ready);
    expect(await other.loadWasm(server.url)).toEqual(failed(/integrity hash/));
    expect(await other.loadWasm(new WebAssembly.Module(bytes))).toEqual(failed(/another build/));
  });

  test("a bundler carries the file along", async () => {
    const { build } = await import("vite");
    const root = writeFolder(files);
    const rolldownOptions = { input: join(root, "index.js"), preserveEntrySignatures: "strict" };
    const { output } = await build({
      root,
      logLevel: "silent",
      build: { write: false, assetsInlineLimit: 0, rolldownOptions },
    });
    const asset = output.find(({ fileName }) => fileName.endsWith(".wasm"));
    expect(Buffer.from(asset.source)).toEqual(readFileSync(join(root, "fast-paths.wasm")));
  });
});

test("the TypeScript of both forms passes tsc --strict, with and without the DOM's types", async () => {
  const user = project({
    "package.json": { type: "module" },
    "api.webidl": `[Exposed=*] interface T {
      undefined a(sequence<[Clamp] octet> v); undefined a(T v); undefined a(DOMString v);
      undefined b(sequence<[EnforceRange] short> v, sequence<unrestricted float> w); attribute FrozenArray<double> c; };`,
    "use.ts": `import { loadWasm, type WasmStatus } from "./declared/index.js";
      export const status: WasmStatus = await loadWasm("a.wasm", { timeout: 1 });`,
  });
  for (const flags of ["inline", "external --wasm external --numeric-sequences typed", "declared --emit esm"]) {
    expect((await user.command(`build api.webidl --backend wasm --out ${flags}`)).status).toBe(0);
  }
  for (const lib of ["es2024", "es2024,dom"]) {
    const flags = [
      "--strict",
      "--noEmit",
      "--skipLibCheck",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "--lib",
      lib,
    ];
    expect(user.tsc(...flags, "inline/index.ts", "external/index.ts", "use.ts").stdout).toBe("");
  }
});
