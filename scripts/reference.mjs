// Writes docs/api, a page for each entry point, from the doc comments of the built declarations.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { apiOf, entries, ROOT } from "./declarations.mjs";

const NOTICE = "<!-- Written by `npm run reference` from the doc comments in the source. -->";

const pageOf = (path) => `${path.slice(2) || "core"}.md`;
const specifierOf = (path) => `geojson-serde${path.slice(1)}`;
const fenced = (code) => `\`\`\`typescript\n${code.trim()}\n\`\`\``;
const isValue = ({ code }) => !/^(export )?(type|interface) /.test(code);

function proseOf(comment = "") {
  const text = comment.replace(/^ *\* ?/gm, "").replace(/\{@link (\w+)\}/g, "`$1`");
  const [prose, ...examples] = text.split("@example").map((part) => part.trim());
  return { prose, examples };
}

/** Biome lays out the signatures too. */
function formatted(name, input) {
  const biome = join(ROOT, "node_modules/@biomejs/biome/bin/biome");
  const args = [biome, "format", `--stdin-file-path=docs/api/${name}`];
  return execFileSync(process.execPath, args, { cwd: ROOT, input, encoding: "utf8" });
}

/** Members keep their comments, and lose what a user cannot reach. */
function signatureOf({ text }) {
  return text
    .replace(/^\/\*\*.*?\*\/\s*/s, "")
    .replace(/^(?: *\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n)? *(?:private|protected) .*\n/gm, "")
    .replace(/^(export )?(declare )?/, "")
    .replace(/^( *(?:readonly )?\w+\?: .*) \| undefined;$/gm, "$1;")
    .replace(/^( +)readonly (?=\w+\?)/gm, "$1")
    .replace(/^( {4})+/gm, (spaces) => " ".repeat(spaces.length / 2));
}

/** Overloads stand together, under the comments that differ. */
function sectionOf(declarations) {
  const comments = [...new Set(declarations.map(({ comment }) => comment))].map(proseOf);
  return [
    `### ${declarations[0].name}`,
    ...comments.map(({ prose }) => prose).filter(Boolean),
    fenced(declarations.map(signatureOf).join("\n")),
    ...comments.flatMap(({ examples }) => examples).flatMap((example) => ["Example:", fenced(example)]),
  ].join("\n\n");
}

function partOf(title, declarations) {
  const names = [...new Set(declarations.map(({ name }) => name))].sort((a, b) => a.localeCompare(b, "en"));
  const sections = names.map((name) => sectionOf(declarations.filter((declaration) => declaration.name === name)));
  return names.length > 0
    ? [`## ${title}`, names.map((name) => `[${name}](#${name.toLowerCase()})`).join(",\n"), ...sections]
    : [];
}

/** The text of each page, by its name. */
export function referencePages() {
  const apis = entries.map(([path, { types }]) => ({ path, ...apiOf(types) }));
  // A type that several entries mention is shown once: where it is exported, or else at its first mention.
  const shown = new Set(apis.flatMap(({ exported }) => exported.map(({ code }) => code)));
  const links = entries.map(([path]) => `[${path.slice(2) || "core"}](${pageOf(path)})`).join(" · ");
  return apis.map(({ path, exported, all }) => {
    const mentioned = all.filter(({ code }) => !shown.has(code) && shown.add(code));
    const values = new Set(exported.filter(isValue).map(({ name }) => name));
    const blocks = [
      `# ${specifierOf(path)}`,
      NOTICE,
      `API reference: ${links}`,
      ...partOf(
        "Functions, classes and values",
        exported.filter(({ name }) => values.has(name)),
      ),
      ...partOf(
        "Types",
        exported.filter(({ name }) => !values.has(name)),
      ),
      ...partOf("Types that these mention, which are not exported", mentioned),
    ];
    return [pageOf(path), formatted(pageOf(path), `${blocks.join("\n\n")}\n`)];
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const folder = join(ROOT, "docs/api");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of referencePages()) writeFileSync(join(folder, name), text);
}
