import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout, project } from "../project.js";

test("the canvas example's profile is fresh and splits its interfaces, and the picture is the same without it", async () => {
  const names = ["canvas.webidl", "implementation.js", "main.js", "profile.json"];
  const files = names.map((name) => [name, readFileSync(join(checkout, "examples/canvas", name), "utf8")]);
  const user = project({ ...Object.fromEntries(files), "package.json": { type: "module" } });
  const run = async (flags) => {
    const { status, stdout, stderr } = await user.command(
      `build canvas.webidl --out generated --emit esm --numeric-sequences typed ${flags}`,
    );
    expect([status, /warning/.test(stdout + stderr)]).toEqual([0, false]);
    const lines = user.node("main.js").split("\n");
    return { status: lines.pop(), picture: lines };
  };
  const { Bitmap, Path } = JSON.parse(user.read("profile.json")).interfaces;
  expect([Bitmap.backend, Path.backend]).toEqual(["wasm", "ts"]);

  const [plain, profiled] = [await run(""), await run("--profile profile.json")];
  expect(plain.status).toContain("not-in-build");
  expect(profiled.status).toContain("ready");
  expect(profiled.picture).toEqual(plain.picture);
  expect(profiled.picture.join("")).toMatch(/#.*\./);
});
