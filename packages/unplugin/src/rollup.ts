import type { Plugin } from "rollup";
import { createRollupPlugin } from "unplugin";
import type { Options } from "./options.js";
import { factory } from "./plugin.js";

const webidl: (options?: Options) => Plugin = createRollupPlugin<Options | undefined, false>(factory);

export { webidl as default, webidl as "module.exports", type Options };
