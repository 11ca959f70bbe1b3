export type { Files, ModuleFormat } from "./code/module.js";
export type { FastPaths } from "./fast-paths/description.js";
export { generate } from "./generate.js";
export type { GenerateOptions } from "./options.js";
export { scaffold, type ScaffoldOptions } from "./scaffold.js";
