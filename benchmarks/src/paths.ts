import { createRequire } from "node:module";
import { join } from "node:path";

export const root = join(import.meta.dirname, "../..");
export const command = join(root, "bin/webidlc.js");
export const dropIn = join(root, "packages/webidl2js/dist/index.js");
export const webref = join(root, "node_modules/@webref/idl");
export const peers = join(root, "benchmarks/peers");

export const source = (path: string): string => join(import.meta.dirname, path);
export const peer = (name: string): string => join(peers, "node_modules", name);
export const require = createRequire(import.meta.url);
