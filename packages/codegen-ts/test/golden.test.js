// What the output looks like, for review. Behaviour is tested in test/bindings. `vitest run --update` refreshes these files.
import { readFileSync } from "node:fs";
import { generate } from "@webidlc/codegen-ts";
import { buildModel, parse } from "@webidlc/model";
import { expect, test } from "vitest";

const text = readFileSync(new URL("golden/shapes.webidl", import.meta.url), "utf8");
const { model } = buildModel(parse([{ name: "shapes.webidl", text }]).definitions);

test.each([
  ["ts", "index.ts"],
  ["ts", "bindings.ts"],
  ["ts", "implementation.ts"],
  ["ts", "script.ts"],
  ["cjs", "bindings.js"],
])("%s: %s", async (emit, path) => {
  await expect(generate(model, { emit }).get(path)).toMatchFileSnapshot(`golden/${emit}/${path}`);
});
