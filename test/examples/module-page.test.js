import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout, project } from "../project.js";

test("the page's modules use the bindings, and print what the README shows", async () => {
  const user = project({ "package.json": { type: "module" } }).link("webidlc", "jsdom");
  const filter = (path) => !path.endsWith("generated");
  cpSync(join(checkout, "examples/module-page"), user.root, { recursive: true, filter });
  expect(await user.command("build thermostat.webidl --out generated --emit esm")).toMatchObject({ status: 0 });
  const [, shown] = /```text\n(.*?)\n```/s.exec(user.read("README.md"));
  expect(user.node("--experimental-vm-modules", "main.js")).toBe(shown);
});
