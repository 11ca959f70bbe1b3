export type { Credentials, ImportOptions, ModuleLoader, ModuleLoaderOptions, ModuleRequestInit } from "./api.js";
export { createModuleLoader } from "./loader.js";
export { runModuleScripts } from "./run.js";
