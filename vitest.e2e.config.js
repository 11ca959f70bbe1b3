import { defineConfig } from "vitest/config";

// These need Chromium, git and the npm registry, which `npm test` does not.
export default defineConfig({
  test: { include: ["test/e2e/*.e2e.js"], testTimeout: 300_000, hookTimeout: 600_000, fileParallelism: false },
});
