import { join } from "node:path";
import { root } from "../paths.ts";
import { node } from "../processes.ts";
import type { Side, Suite } from "../suite.ts";

export const size: Suite = {
  id: "size",
  title: "Bundle size of a one-interface API",
  ratio: "none",
  rounds: 1,
  cases: { minified: "bytes", gzipped: "bytes" },
  prepare() {
    // The script ends with 1 when a bundle is over its limit, and that size is a figure like any other.
    const output = node([join(root, "scripts/bundle-size.js")], [0, 1]);
    const sides: Record<string, Side> = {};
    for (const [, bundler, minified, gzipped] of output.matchAll(/^(\w+): (\d+) bytes minified, (\d+) gzipped/gm)) {
      sides[bundler] = () => ({ minified: Number(minified), gzipped: Number(gzipped) });
    }
    if (Object.keys(sides).length === 0) throw new Error("scripts/bundle-size.js printed no size: see `npm run size`");
    return sides;
  },
};
