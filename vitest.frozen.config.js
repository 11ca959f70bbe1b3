import { defineConfig } from "vitest/config";
import usual from "./vitest.config.js";

// The conformance tests again, in hardened JavaScript.
export default defineConfig({
  test: {
    ...usual.test,
    projects: undefined,
    include: ["test/bindings/*.test.js"],
    execArgv: [...usual.test.execArgv, "--expose-internals"],
    setupFiles: ["test/support/freeze.js", ...usual.test.setupFiles],
  },
});
