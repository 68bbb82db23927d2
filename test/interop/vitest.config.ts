import { defineConfig } from "vitest/config";

// These tests use the built package, and programs from outside npm: see .ci/run.
export default defineConfig({
  test: { include: ["test/interop/**/*.test.ts"], testTimeout: 300_000, hookTimeout: 600_000, fileParallelism: false },
});
