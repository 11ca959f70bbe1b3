export { countSequence, type SequenceCounts } from "./counts.js";
export * from "./lists.js";
export { type NumberSequence, toNumberSequence } from "./sequences.js";
export { viewKinds } from "./views.js";
