import type { RspackPluginInstance } from "@rspack/core";
import { createRspackPlugin } from "unplugin";
import type { Options } from "./options.js";
import { factory } from "./plugin.js";

const webidl: (options?: Options) => RspackPluginInstance = createRspackPlugin(factory);

export { webidl as default, webidl as "module.exports", type Options };
