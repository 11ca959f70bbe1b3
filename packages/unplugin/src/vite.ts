import type { Plugin } from "vite";
import { createUnplugin } from "unplugin";
import type { Options } from "./options.js";
import { factory } from "./plugin.js";

const webidl: (options?: Options) => Plugin = createUnplugin<Options | undefined, false>(factory).vite;

export { webidl as default, webidl as "module.exports", type Options };
