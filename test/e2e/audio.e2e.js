import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout, project } from "../project.js";

test("the audio example follows its own advice, and renders the same samples afterwards", () => {
  const folder = join(checkout, "examples/audio");
  const output = project().node(join(folder, "run.js"));
  expect(output).toContain("$ webidlc bench --typed-sequences AudioParam.setValueCurveAtTime");
  expect(output).toMatch(/^Before: \d+ ms\. After: \d+ ms/m);
  const sums = output.match(/(?<=add up to )[\d.]+/g);
  expect([sums.length, new Set(sums).size]).toEqual([6, 1]);

  const { interfaces, advice } = JSON.parse(readFileSync(join(folder, "profile.json"), "utf8"));
  expect([interfaces.GPUDevice.backend, interfaces.AudioBuffer.backend, advice]).toEqual(["lazy", "ts", []]);
});
