export { countSequence, type SequenceCounts } from "./counts.js";
export * from "./lists.js";
export { type NumberSequence, toNumberSequence } from "./sequences.js";
export { type NumberArray, viewKinds } from "./views.js";
