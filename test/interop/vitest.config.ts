import { defineConfig } from "vitest/config";

// These tests use the built package, and need programs from outside npm or start many processes: see .ci/run.
export default defineConfig({
  test: { include: ["test/interop/**/*.test.ts"], testTimeout: 300_000, hookTimeout: 600_000, fileParallelism: false },
});
