// Draws ripples with a ring over them. It is also the workload that the profile was measured with.
import { install, wasmStatus } from "./generated/index.js";
import * as implementations from "./implementation.js";

const { Bitmap, Path } = install({}, { implementations: { ...implementations } }).global;
const size = 256;
const bitmap = new Bitmap(size, size);
const levels = new Float64Array(size * size);
const distances = levels.map((_, i) => Math.hypot((i % size) - size / 2, Math.floor(i / size) - size / 2));

for (let frame = 0; frame < 200; frame++) {
  // One long sequence a frame, which overshoots at both ends and so needs clamping.
  for (let i = 0; i < levels.length; i++) levels[i] = 128 + 160 * Math.cos(distances[i] / 12 - frame / 10);
  bitmap.putLevels(levels);

  // And many short ones.
  const ring = new Path();
  for (let angle = 0; angle < 2 * Math.PI; angle += 0.1)
    ring.add([128 + 100 * Math.cos(angle), 128 + 100 * Math.sin(angle)]);
  bitmap.plot(ring, 255);
}

for (let y = 8; y < size; y += 16) {
  console.log(Array.from({ length: 32 }, (_, x) => " .:-=+*#"[bitmap.levelAt(x * 8 + 4, y) >> 5]).join(""));
}
console.log(wasmStatus());
