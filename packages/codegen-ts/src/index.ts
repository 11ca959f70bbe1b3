export type { FastPaths } from "./fast-paths/description.js";
export { generate } from "./generate.js";
export type { Files, GenerateOptions, ModuleFormat } from "./options.js";
export { scaffold, type ScaffoldOptions } from "./scaffold.js";
