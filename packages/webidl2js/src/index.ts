import { Transformer } from "./transformer.js";

export type { HookContext, TransformerOptions } from "./transformer.js";
// `require()` gives the class itself.
export { Transformer as default, Transformer as "module.exports" };
