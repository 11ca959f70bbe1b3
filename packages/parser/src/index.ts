export type { Problem, Severity } from "./problem.js";
export type * as syntax from "./syntax.js";
export type { Source, Span } from "./syntax.js";
