import type { Plugin } from "rolldown";
import { createUnplugin } from "unplugin";
import type { Options } from "./options.js";
import { factory } from "./plugin.js";

const webidl: (options?: Options) => Plugin = createUnplugin<Options | undefined, false>(factory).rolldown;

export { webidl as default, webidl as "module.exports", type Options };
