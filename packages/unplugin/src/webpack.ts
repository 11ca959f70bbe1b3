import type { WebpackPluginInstance } from "webpack";
import { createWebpackPlugin } from "unplugin";
import type { Options } from "./options.js";
import { factory } from "./plugin.js";

const webidl: (options?: Options) => WebpackPluginInstance = createWebpackPlugin(factory);

export { webidl as default, webidl as "module.exports", type Options };
