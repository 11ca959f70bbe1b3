import type { Plugin } from "rolldown";
import { createRolldownPlugin } from "unplugin";
import type { Options } from "./options.js";
import { factory } from "./plugin.js";

const webidl: (options?: Options) => Plugin = createRolldownPlugin<Options | undefined, false>(factory);

export { webidl as default, webidl as "module.exports", type Options };
