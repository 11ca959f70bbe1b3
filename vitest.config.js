import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

/** The longest files are in `whole`. Started last, one of them would leave the other workers idle. */
class WholeFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ project }) => (project.name === "whole" ? 0 : 1);
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // A worker keeps its modules from file to file, so TypeScript, AssemblyScript and the compiler load and warm up once.
    // A test therefore patches only a realm of its own, or undoes the patch.
    isolate: false,
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    // Compilers make much short-lived garbage, which a larger young generation collects less often.
    execArgv: ["--min-semi-space-size=64", "--max-semi-space-size=64"],
    sequence: { sequencer: WholeFirst },
    setupFiles: ["test/support/setup.js"],
    // Built packages and generated bindings run as Node loads them, untouched by Vite.
    server: { deps: { external: [/\/dist\//, /webidlc-test-/] } },
    projects: [
      { extends: true, test: { name: "packages", include: ["packages/!(modules)/test/**/*.test.js"] } },
      {
        // Only these get the flag, so that nothing else comes to depend on it.
        extends: true,
        test: {
          name: "modules",
          include: ["packages/modules/test/*.test.js"],
          execArgv: ["--experimental-vm-modules"],
        },
      },
      { extends: true, test: { name: "whole", include: ["test/**/*.test.js"] } },
      {
        // The back end must not change behaviour, so the same tests run with every Wasm path forced on.
        extends: true,
        test: { name: "wasm", include: ["test/bindings/**/*.test.js"], env: { WEBIDLC_TEST_BACKEND: "wasm" } },
      },
    ],
  },
});
