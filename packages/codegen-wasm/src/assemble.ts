import { memoryPages } from "./memory.js";

/** Part of every cache key. package.json pins it, so that the same IDL gives the same bytes everywhere. */
export const compilerVersion = "0.28.20";

export const compilerFlags = [
  ["--runtime", "stub"],
  ["--use", "abort="],
  ["--enable", "simd"],
  ["--optimizeLevel", "3"],
  ["--initialMemory", String(memoryPages)],
  ["--maximumMemory", String(memoryPages)],
  ["--noAssert"],
].flat();

type Compiler = typeof import("./asc.js");

let compiler: Promise<Compiler> | undefined;

/** As it loads, asc looks for `--wasm` among the process's arguments and imports what follows. That flag is not for it. */
async function loadCompiler(): Promise<Compiler> {
  const { process } = globalThis as { process?: { argv: readonly string[] } };
  if (!process?.argv.includes("--wasm")) return import("./asc.js");
  const { argv } = process;
  process.argv = argv.filter((argument) => argument !== "--wasm");
  try {
    return await import("./asc.js");
  } finally {
    process.argv = argv;
  }
}

/**
 * Runs the AssemblyScript compiler in memory, on this thread. It takes about a second to load, and as it does it adds
 * globals and replaces `Array.prototype.sort`.
 */
export async function assemble(source: string): Promise<Uint8Array> {
  const asc = await (compiler ??= loadCompiler());
  let bytes: Uint8Array | undefined;
  const { error, stderr } = await asc.main(["fast-paths.ts", "--outFile", "fast-paths.wasm", ...compilerFlags], {
    readFile: (name) => (name === "fast-paths.ts" ? source : null),
    listFiles: () => [],
    writeFile(_name, contents) {
      if (typeof contents !== "string") bytes = contents.slice();
    },
  });
  if (error || !bytes) throw new Error(`AssemblyScript rejected the generated fast paths:\n${stderr.toString()}`);
  return bytes;
}
