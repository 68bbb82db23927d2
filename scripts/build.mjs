// Compiles the kernel, embeds it, bundles each entry point and emits the type declarations.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";
import { build } from "rolldown";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const ENTRIES = {
  index: "src/index.ts",
  schemas: "schemas/index.ts",
  wkt: "src/formats/wkt/index.ts",
  wkb: "src/formats/wkb/index.ts",
  csv: "src/formats/csv/index.ts",
  sql: "src/formats/sql/index.ts",
  gpkg: "src/formats/gpkg/index.ts",
  arrow: "src/formats/arrow/index.ts",
  parquet: "src/formats/parquet/index.ts",
  algorithms: "src/algorithms/index.ts",
  proj: "src/proj/index.ts",
  piecewise: "src/piecewise/index.ts",
  parallel: "src/parallel/index.ts",
  "parallel-worker": "src/parallel/worker.ts",
  "gpkg-node": "src/formats/gpkg/files-node.ts",
  "gpkg-web": "src/formats/gpkg/files-web.ts",
  "jsts-node": "src/algorithms/sets/jsts-node.ts",
  "jsts-web": "src/algorithms/sets/jsts-web.ts",
  kernel: "src/kernel/binary.generated.ts",
  "platform-node": "src/io/platform-node.ts",
  "platform-web": "src/io/platform-web.ts",
  cli: "src/cli/main.ts",
  "cli-worker": "src/cli/jobs/worker.ts",
  "cli-hooks": "src/cli/hooks.ts",
};

// With so many pages of 64 KiB, most jobs never grow the memory. That detaches a buffer, after which V8 checks every
// typed array of the process at each use.
const PAGES = { scanner: 48, printer: 16 };

async function compileModule(name) {
  let binary;
  const memory = `--initialMemory ${PAGES[name]}`;
  const flags = `-O3 --converge --noAssert --runtime stub --enable simd --use abort= ${memory} --outFile kernel.wasm`;
  const { error, stderr } = await asc.main([`src/kernel/assembly/${name}.ts`, ...flags.split(" ")], {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`the kernel does not compile\n${stderr}`);
  return Buffer.from(binary);
}

/** Each module is embedded as text, and is also a file for workerd, which does not compile bytes. */
async function compileKernel() {
  let [embedded, imported] = ["", ""];
  for (const name of ["scanner", "printer"]) {
    const binary = await compileModule(name);
    // Hex is longer than base64, but much shorter once a bundle is gzipped.
    embedded += `export const ${name.toUpperCase()}: string = "${binary.toString("hex")}";\n`;
    imported += `export { default as ${name.toUpperCase()} } from "./${name}.wasm";\n`;
    writeFileSync(`dist/${name}.wasm`, binary);
  }
  writeFileSync("src/kernel/binary.generated.ts", embedded);
  writeFileSync("dist/kernel-workerd.js", imported);
}

function emitTypes() {
  const { bin } = JSON.parse(readFileSync("node_modules/typescript/package.json", "utf8"));
  execFileSync(process.execPath, [`node_modules/typescript/${bin.tsc}`], { stdio: "inherit" });
}

/** `moduleResolution: node10` does not read `exports`, so `typesVersions` sends each subpath to one of these. */
function emitEntryTypes() {
  mkdirSync("dist/types/entries");
  for (const [path, { types }] of Object.entries(JSON.parse(readFileSync("package.json", "utf8")).exports)) {
    if (path === "." || !types) continue;
    const target = types.replace("./dist/types/", "../").replace(/\.d\.ts$/, ".js");
    writeFileSync(`dist/types/entries/${path}.d.ts`, `export * from "${target}";\n`);
  }
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
await compileKernel();
// Node spends about a millisecond on each module that it loads, so the source's many files ship as a few.
await build({
  input: ENTRIES,
  external: (id) => !id.startsWith(".") && !Object.values(ENTRIES).includes(id) && !id.startsWith(process.cwd()),
  platform: "neutral",
  preserveEntrySignatures: "allow-extension",
  output: {
    dir: "dist",
    chunkFileNames: "chunks/[name]-[hash].js",
    comments: { jsdoc: false },
    // Left alone, each set of entries that shares some files would get a chunk, and the core would load them all.
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [
        {
          name: "model",
          test: /src[\\/]((errors|geometry)[\\/][\w-]+|crs[\\/](crs|label|input|output|projected)|json[\\/](values|rounded|hidden|tokens|walk)|io[\\/](bytes|format))\.ts$/,
        },
        {
          name: "core",
          test: /src[\\/](json|mapping|kernel|stream|read|write|edit|io)[\\/](?!binary\.|platform-|node-|web-).+\.ts$/,
        },
      ],
    },
  },
});
chmodSync("dist/cli.js", 0o755);
emitTypes();
emitEntryTypes();
