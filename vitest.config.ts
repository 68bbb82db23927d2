import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^geojson-serde$/, replacement: source("src/index.ts") },
      { find: /^geojson-serde\/schemas$/, replacement: source("schemas/index.ts") },
      { find: /^geojson-serde\/(wkt|wkb|csv|sql|gpkg|arrow|parquet)$/, replacement: source("src/formats/$1/index.ts") },
      { find: /^geojson-serde\/(algorithms|piecewise|proj)$/, replacement: source("src/$1/index.ts") },
      { find: /^#gpkg-files$/, replacement: source("src/formats/gpkg/files-node.ts") },
      { find: /^#jsts$/, replacement: source("src/algorithms/sets/jsts-node.ts") },
      { find: /^#kernel$/, replacement: source("src/kernel/binary.generated.ts") },
      { find: /^#platform$/, replacement: source("src/io/platform-node.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/interop/**"],
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    testTimeout: 60_000,
    // What runs in WebAssembly, or in another process, as the command does, is not counted.
    coverage: {
      include: ["{src,schemas}/**/*.ts"],
      exclude: ["src/kernel/assembly", "**/*.generated.ts"],
      reporter: ["text", "html"],
    },
  },
});
