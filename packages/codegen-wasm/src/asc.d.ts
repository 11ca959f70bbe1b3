// The AssemblyScript compiler, which scripts/vendor.js copies into dist.
export declare function main(
  argv: readonly string[],
  host: {
    readFile(name: string): string | null;
    listFiles(): string[];
    writeFile(name: string, contents: Uint8Array | string): void;
  },
): Promise<{ readonly error: Error | null; readonly stderr: object }>;
