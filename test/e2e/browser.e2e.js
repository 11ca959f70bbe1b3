import { cpSync } from "node:fs";
import { join } from "node:path";
import { build, createServer, preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { checkout, patiently, Project } from "../project.js";
import { launchChromium } from "../support/chromium.js";

const here = new Project({ "package.json": { type: "module" } }).link("webidlc");
const config = { root: here.root, logLevel: "warn" };
const loopback = { host: "127.0.0.1", port: 0 };
let browser;

beforeAll(async () => {
  cpSync(join(checkout, "examples/vite-page"), here.root, { recursive: true });
  await build(config);
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  here.remove();
});

/** Opens the server's page, and counts its calls into Wasm in `wasmCalls`. */
async function open(server) {
  const page = await browser.newPage();
  onTestFinished(async () => {
    await page.close();
    await server.close();
  });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.addInitScript(() => {
    globalThis.wasmCalls = 0;
    const counted = (value) =>
      typeof value === "function" ? (...args) => (globalThis.wasmCalls++, value(...args)) : value;
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct: (Instance, args) => ({
        exports: Object.fromEntries(
          Object.entries(new Instance(...args).exports).map(([name, value]) => [name, counted(value)]),
        ),
      }),
    });
  });
  await page.goto(server.resolvedUrls.local[0]);
  return {
    page,
    lines: () => expect.poll(async () => [...errors, ...(await page.locator("li").allTextContents())], patiently),
  };
}

const served = (policy) =>
  preview({ ...config, preview: { ...loopback, headers: { "Content-Security-Policy": policy } } });
const sums = (total) => ["page", "iframe"].map((name) => `In the ${name}, 4096 clamped values add up to ${total}`);

test("the built page converts in Wasm, in itself and in an iframe", async () => {
  const { page, lines } = await open(await served("default-src 'self' 'wasm-unsafe-eval'"));
  await lines().toEqual(["Back end: wasm (ready)", ...sums(4096 * 255)]);
  expect(await page.evaluate(() => globalThis.wasmCalls)).toBeGreaterThan(0);

  const realms = await page.evaluate(() => {
    const frame = document.querySelector("iframe").contentWindow;
    const refusal = (global) => {
      try {
        new global.Pixels().put(1);
      } catch (error) {
        return [error instanceof TypeError, error instanceof frame.TypeError];
      }
    };
    return {
      page: refusal(window),
      frame: refusal(frame),
      ownFunctions: frame.Pixels.prototype.put instanceof frame.Function,
    };
  });
  expect(realms).toEqual({ page: [true, false], frame: [false, true], ownFunctions: true });
});

test("under a policy that forbids Wasm, the page gives the same results without it", async () => {
  const { page, lines } = await open(await served("default-src 'self'"));
  await lines().toEqual(["Back end: ts (forbidden)", ...sums(4096 * 255)]);
  expect(await page.evaluate(() => globalThis.wasmCalls)).toBe(0);
});

test("under the dev server, an edit to the IDL reloads the page", async () => {
  const { lines } = await open(await (await createServer({ ...config, server: loopback })).listen());
  await lines().toEqual(["Back end: wasm (ready)", ...sums(4096 * 255)]);
  here.write({ "pixels.webidl": here.read("pixels.webidl").replace("[Clamp] ", "") });
  await lines().toEqual(["Back end: wasm (ready)", ...sums(4096 * (300 % 256))]);
});
