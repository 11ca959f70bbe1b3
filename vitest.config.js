import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // A worker keeps its modules from file to file, so TypeScript, AssemblyScript and the compiler load and warm up once.
    // A test therefore patches only a realm of its own, or undoes the patch.
    isolate: false,
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    setupFiles: ["test/support/setup.js"],
    // Built packages and generated bindings run as Node loads them, untouched by Vite.
    server: { deps: { external: [/\/dist\//, /webidlc-test-/] } },
    projects: [
      { extends: true, test: { name: "packages", include: ["packages/*/test/**/*.test.js"] } },
      { extends: true, test: { name: "whole", include: ["test/**/*.test.js"] } },
      {
        // The back end must not change behaviour, so the same tests run with every Wasm path forced on.
        extends: true,
        test: { name: "wasm", include: ["test/bindings/**/*.test.js"], env: { WEBIDLC_TEST_BACKEND: "wasm" } },
      },
    ],
  },
});
