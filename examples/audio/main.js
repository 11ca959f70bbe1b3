// Runs 40 jobs, each in a realm of its own that has the whole web platform. A job redraws an envelope, then renders it.
import { runInNewContext } from "node:vm";
import { install } from "./generated/index.js";
import * as classes from "./implementation.js";

const sampleRate = 44_100;
const envelopes = [2, 3, 5].map((decay) =>
  Float32Array.from({ length: sampleRate }, (_, i) => Math.exp((-decay * i) / sampleRate)),
);

async function runJob(job) {
  const window = runInNewContext("globalThis");
  install(window, { implementations: { ...classes }, exposure: "Window" });

  const context = new window.OfflineAudioContext({ length: sampleRate, sampleRate });
  const source = new window.ConstantSourceNode(context);
  for (let edit = 0; edit < 50; edit++) {
    source.offset.cancelScheduledValues(0).setValueCurveAtTime(envelopes[(job + edit) % envelopes.length], 0, 1);
  }
  source.connect(context.destination);
  source.start();
  const samples = (await context.startRendering()).getChannelData(0);
  return samples.reduce((sum, sample) => sum + sample, 0);
}

const start = performance.now();
let sum = 0;
for (let job = 0; job < 40; job++) sum += await runJob(job);
console.log(`The samples add up to ${sum.toFixed(3)}, in ${Math.round(performance.now() - start)} ms.`);
