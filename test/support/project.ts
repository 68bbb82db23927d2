// A folder outside the checkout in which the built package is installed, as a user has it.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export function createProject() {
  const folder = mkdtempSync(join(tmpdir(), "geojson-serde-"));
  mkdirSync(join(folder, "node_modules"));
  for (const name of readdirSync(join(ROOT, "node_modules")))
    if (!name.startsWith(".")) symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  symlinkSync(ROOT, join(folder, "node_modules/geojson-serde"));
  writeFileSync(join(folder, "package.json"), '{"type":"module"}');
  return folder;
}

/** Runs `tsc --strict` on the files, and returns its complaints. */
export function compile(folder, files) {
  const flags =
    "--strict --module nodenext --target es2023 --lib esnext,dom,dom.asynciterable --types node --skipLibCheck";
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, ...flags.split(" "), ...files], {
    cwd: folder,
    encoding: "utf8",
  });
  return status === 0 ? "" : stdout + stderr || `tsc exited with ${status}`;
}
