import type { Plugin } from "vite";
import { createVitePlugin } from "unplugin";
import type { Options } from "./options.js";
import { factory } from "./plugin.js";

const webidl: (options?: Options) => Plugin = createVitePlugin<Options | undefined, false>(factory);

export { webidl as default, webidl as "module.exports", type Options };
