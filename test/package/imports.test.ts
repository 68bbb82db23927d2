// Imports run one way: see "Folders" in docs/development.md.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { parseAst } from "rolldown/parseAst";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.js";

/** From the top down. A part imports from the layers below its own, and from its own layer only as `BESIDE` says. */
const LAYERS = [
  ["cli"],
  ["formats", "proj", "algorithms", "piecewise", "parallel"],
  ["core entry"],
  ["edit"],
  ["read", "write"],
  ["stream"],
  ["mapping", "kernel", "io"],
  ["crs"],
  ["geometry"],
  ["json"],
  ["errors", "schemas", "data"],
];
const BESIDE = { piecewise: ["algorithms"] };
/** What any format may use of the others. */
const COMMON_TO_FORMATS = ["table", "columnar", "wkt", "wkb"];

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const { paths } = JSON.parse(read("tsconfig.json")).compilerOptions;
const { exports } = JSON.parse(read("package.json"));

function partOf(file) {
  const [top, folder, ...rest] = file.split("/");
  if (top !== "src") return { part: top };
  if (rest.length === 0) return { part: /^index\.[jt]s$/.test(folder) ? "core entry" : "root" };
  return { part: folder, format: folder === "formats" && rest[0] };
}

/** The file of this project that a specifier names, if any. */
function resolve(file, specifier) {
  if (specifier.startsWith(".")) return posix.join(posix.dirname(file), specifier);
  if (specifier.startsWith("#")) return posix.normalize(paths[specifier][0]);
  return exports[specifier.replace(/^geojson-serde/, ".")]?.types?.replace("./dist/types/", "").replace(".d.ts", ".ts");
}

/** Every import and re-export, those of types and the dynamic ones included. */
function specifiersOf(node) {
  if (typeof node !== "object" || node === null) return [];
  const source = /Import|Export/.test(node.type) ? node.source : undefined;
  const specifier = source?.value ?? source?.quasis?.[0].value.cooked;
  return [...(typeof specifier === "string" ? [specifier] : []), ...Object.values(node).flatMap(specifiersOf)];
}

function problemOf(from, to) {
  const [above, below] = [from, to].map(({ part }) => LAYERS.findIndex((layer) => layer.includes(part)));
  if (above < 0 || below < 0) return `${(above < 0 ? from : to).part} is in no layer`;
  if (from.format && to.format && from.format !== to.format && !COMMON_TO_FORMATS.includes(to.format))
    return `${from.format} imports the format ${to.format}`;
  if (from.format && ["read", "core entry"].includes(to.part)) return `${from.format} imports the GeoJSON reader`;
  if (from.part === to.part || above < below || BESIDE[from.part]?.includes(to.part)) return undefined;
  return `${from.part} imports ${to.part}`;
}

function problemsOf(file, text) {
  return specifiersOf(parseAst(text, { lang: "ts" }, file)).flatMap((specifier) => {
    const target = resolve(file, specifier);
    return (target && problemOf(partOf(file), partOf(target))) ?? [];
  });
}

// The kernel's AssemblyScript is not TypeScript, and is compiled apart.
const FILES = ["src", "schemas"]
  .flatMap((top) => readdirSync(join(ROOT, top), { recursive: true }).map((name) => `${top}/${name}`))
  .filter((file) => file.endsWith(".ts") && !file.startsWith("src/kernel/assembly/"));

/** Some circles among the files, each as the way round it; none only if there is none. */
function circlesOf(files, textOf) {
  const [circles, done] = [[], new Set()];
  function visit(file, way) {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(" > "));
    if (way.includes(file) || done.has(file) || !files.includes(file)) return;
    for (const specifier of new Set(specifiersOf(parseAst(textOf(file), { lang: "ts" }, file))))
      visit(resolve(file, specifier)?.replace(/\.js$/, ".ts"), [...way, file]);
    done.add(file);
  }
  for (const file of files) visit(file, []);
  return circles;
}

test("no import of the source runs against the layers", () => {
  expect(FILES).toContain("src/formats/table/read.ts");
  expect(FILES.flatMap((file) => problemsOf(file, read(file)).map((problem) => `${file}: ${problem}`))).toEqual([]);
});

test("no imports make a circle, those of types included", () => expect(circlesOf(FILES, read)).toEqual([]));

test("a circle is seen", () => {
  const texts = { "src/a.ts": 'import "./b.js";', "src/b.ts": 'import type { A } from "./a.js";' };
  expect(circlesOf(Object.keys(texts), (file) => texts[file])).toEqual(["src/a.ts > src/b.ts > src/a.ts"]);
});

test("only the entry point stands at the root of src", () =>
  expect(FILES.filter((file) => /^src\/[^/]*$/.test(file))).toEqual(["src/index.ts"]));

test.each([
  'import { a } from "../stream/a.js";',
  'import type { A } from "../stream/a.js";',
  'import {\n  type A,\n} from "../stream/a.js";',
  'import "../stream/a.js";',
  'export * from "../stream/a.js";',
  'export type { A } from "../stream/a.js";',
  'type A = import("../stream/a.js").A;',
  'const load = () => import("../stream/a.js");',
  "const load = () => import(`../stream/a.js`);",
])("the import in %j is seen", (text) => {
  expect(problemsOf("src/io/a.ts", text)).toEqual(["io imports stream"]);
});

test.each([
  ["src/errors/a.ts", "../json/walk.js", "errors imports json"],
  ["schemas/a.ts", "../src/errors/errors.js", "schemas imports errors"],
  ["src/geometry/a.ts", "#platform", "geometry imports io"],
  ["src/kernel/a.ts", "../mapping/plan.js", "kernel imports mapping"],
  ["src/read/json/a.ts", "../../write/a.js", "read imports write"],
  ["src/write/a.ts", "../read/a.js", "write imports read"],
  ["src/write/a.ts", "../index.js", "write imports core entry"],
  ["src/read/a.ts", "../formats/wkt/read.js", "read imports formats"],
  ["src/index.ts", "./algorithms/index.js", "core entry imports algorithms"],
  ["src/index.ts", "geojson-serde/csv", "core entry imports formats"],
  ["src/stream/a.ts", "../proj/index.js", "stream imports proj"],
  ["src/formats/csv/a.ts", "../../cli/a.js", "formats imports cli"],
  ["src/formats/table/a.ts", "../sql/options.js", "table imports the format sql"],
  ["src/formats/parquet/a.ts", "../arrow/a.js", "parquet imports the format arrow"],
  ["src/formats/csv/a.ts", "#gpkg-files", "csv imports the format gpkg"],
  ["src/formats/csv/a.ts", "../../read/json/a.js", "csv imports the GeoJSON reader"],
  ["src/formats/csv/a.ts", "geojson-serde", "csv imports the GeoJSON reader"],
  ["src/utils/a.ts", "../errors/errors.js", "utils is in no layer"],
])("%s may not import %s", (file, specifier, problem) => {
  expect(problemsOf(file, `import "${specifier}";`)).toEqual([problem]);
});

test.each([
  ["src/formats/arrow/a.ts", "../table/read.js"],
  ["src/formats/parquet/a.ts", "../wkb/read.js"],
  ["src/formats/parquet/a.ts", "hyparquet"],
  ["src/proj/a.ts", "../stream/options.js"],
  ["src/cli/commands/a.ts", "../../proj/index.js"],
])("%s may import %s", (file, specifier) => {
  expect(problemsOf(file, `import "${specifier}";`)).toEqual([]);
});
