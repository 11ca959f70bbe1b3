// `stored/version-1.json` is what `webidlc bench --numeric-sequences typed` of release 0.1.0 wrote. Do not regenerate it.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { compile } from "@webidlc/compiler";
import { expect, test } from "vitest";
import { obstacleToProfile } from "../../packages/compiler/dist/files/write-profile.js";
import { echoing, loadWatched } from "./watch.js";

const [idlPath, profilePath] = ["api.webidl", "version-1.json"].map((name) =>
  fileURLToPath(new URL(`stored/${name}`, import.meta.url)),
);
const text = readFileSync(idlPath, "utf8");
const options = { profile: JSON.parse(readFileSync(profilePath, "utf8")), numericSequences: "typed", backend: "auto" };

test("a profile of version 1 is fresh, and its thresholds have no upper end", async () => {
  expect((await compile([{ name: "api.webidl", text }], options)).diagnostics).toEqual([]);

  const { bindings, callsIn } = await loadWatched(text, options);
  const { Pixels, Pen } = bindings.install({}, { implementations: echoing("Pixels", "Pen") }).global;
  const inWasm = (Type) =>
    [63, 64, 255, 256, 200_000].filter((length) => callsIn(() => new Pixels().put(new Type(length))));
  expect([Float64Array, Float32Array, Int32Array].map(inWasm)).toEqual([[64, 255, 256, 200_000], [256, 200_000], []]);
  expect(callsIn(() => new Pen().draw(1))).toBe("");
});

test("bench still knows it for its own, and may replace it", () => {
  expect(obstacleToProfile(profilePath)).toBeUndefined();
});
