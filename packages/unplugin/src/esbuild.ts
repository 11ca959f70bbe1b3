import type { Plugin } from "esbuild";
import { createEsbuildPlugin } from "unplugin";
import type { Options } from "./options.js";
import { factory } from "./plugin.js";

const webidl: (options?: Options) => Plugin = createEsbuildPlugin(factory);

export { webidl as default, webidl as "module.exports", type Options };
