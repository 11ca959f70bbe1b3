import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages/*/,}test/**/*.test.js"],
    testTimeout: 120_000,
    // Built packages and generated bindings run as Node loads them, untouched by Vite.
    server: { deps: { external: [/\/dist\//, /webidlc-test-/] } },
  },
});
