import { createUnplugin, type UnpluginInstance } from "unplugin";
import type { Options } from "./options.js";
import { factory } from "./plugin.js";

/** The plugin for every bundler that unplugin knows: `webidl.vite(options)`, `webidl.esbuild(options)` and so on. */
const webidl: UnpluginInstance<Options | undefined, false> = createUnplugin(factory);

export { webidl as default, type Options };
