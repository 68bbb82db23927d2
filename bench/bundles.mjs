// The size of a browser's bundle, minified and gzipped.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { printTable } from "./measure.mjs";
import { scratchPath } from "./sets.mjs";

const ENTRY = fileURLToPath(new URL("../dist/index.js", import.meta.url));
const IMPORTS = ["{ readFeatures, geometry, property, Point }", "{ writeFeatures, geometry, property, Point }", "*"];

async function kibibytes(names, external) {
  const input = scratchPath("entry.mjs");
  writeFileSync(input, `export ${names} from ${JSON.stringify(ENTRY)};`);
  const { output } = await build({ input, external, platform: "browser", write: false, output: { minify: true } });
  return (gzipSync(output[0].code, { level: 9 }).length / 1024).toFixed(0);
}

export async function bundles() {
  const rows = [];
  for (const names of IMPORTS) rows.push([`\`${names}\``, await kibibytes(names, ["zod"]), await kibibytes(names, [])]);
  printTable("Bundles", ["Imports", "KiB without zod", "with what it uses of zod"], rows);
}
