#!/usr/bin/env node
// The command `geojson-serde`: its subcommands, their flags and their help.

import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { printable } from "../errors/errors.js";
import { convert } from "./commands/convert.js";
import { edit } from "./commands/edit.js";
import { infer } from "./commands/infer.js";
import { info } from "./commands/info.js";
import { split } from "./commands/split.js";
import { validate } from "./commands/validate.js";
import { box, flag, integer, names, refuseBoxWithNumbers } from "./flags.js";
import { EXTENSIONS_TEXT, FORMATS, flagsOf, joinWords } from "./formats/formats.js";
import { openZip } from "./formats/zip.js";
import { parseName } from "./infer/names.js";
import { BAD_USE, report } from "./report/messages.js";
import { hideProgress, writeOut } from "./report/terminal.js";
import { parseSet, parseWhere } from "./select/expression.js";

const NAMES = FORMATS.map(({ name }) => name);
const LABELS = FORMATS.map(({ label }) => label);
const INPUT = `${joinWords(LABELS, "or")}, where text may be gzipped; a zip file of one; - for standard input`;
const SKIP = ["--skip-invalid", "report the features that are invalid, and go on without them"] as const;
const DIMENSIONS = ["--dimensions <axes>", "xyz drops each M, and xy each Z too", ["xy", "xyz"]] as const;
const JOBS = ["--jobs <n>", "threads for a large GeoJSON file; by default, up to one a core", integer(1)] as const;

function examples(...lines: string[]): string {
  const commands = lines.map((line) => `  ${line.replace("%", "geojson-serde")}`);
  return `\nExamples:\n${commands.join("\n")}\n\nExit code: 0 for success, 1 for a fault in the data, 2 for wrong usage or I/O.`;
}

const program = new Command("geojson-serde")
  .description("Infer a typed struct from GeoJSON of any size, and validate, convert, describe or split it.")
  .version(createRequire(import.meta.url)("geojson-serde/package.json").version)
  .configureOutput({ writeOut, outputError: (text, write) => write(text.replace(/[^\n]+/g, printable)) })
  .showHelpAfterError("(--help shows the usage, with examples)")
  .configureHelp({ subcommandTerm: (command) => `${command.name()} ${command.usage()}` })
  .exitOverride()
  .addHelpText(
    "after",
    examples(
      "% info quakes.geojson",
      "% infer quakes.geojson > quake.ts",
      "% validate quakes.geojson --schema quake.ts",
    ),
  );

const READING = [
  flag("--input-format <format>", "what the input is, whatever its extension; a sequence may be empty", NAMES),
  flag("--entry <name>", "the file to read in a zip file that has several"),
  flag("--limit-feature-bytes <n>", "the most bytes in one feature (256 MiB)", integer(1)),
  flag("--limit-depth <n>", "the most levels of nesting (512)", integer(1)),
  flag("--no-progress", "show no progress bar"),
].map((option) => option.helpGroup("Reading:"));
const FILTERING = [
  flag("--filter-bbox <w,s,e,n>", "keep the features whose bounding box meets this one", box),
  flag("--where <expression>", "keep those for which this JavaScript holds; properties are variables", parseWhere),
  flag("--limit <n>", "stop after n features", integer(0)),
].map((option) => option.helpGroup("Selecting:"));
const NARROWING = [
  flag("--select <names>", "keep only these properties, such as name,population", names).conflicts(["drop", "schema"]),
  flag("--drop <names>", "leave out these properties", names).conflicts("schema"),
].map((option) => option.helpGroup("Selecting:"));
const SYSTEMS = [
  flag(
    "--from-crs <system>",
    "what the input is in: an EPSG code, a PROJ string, WKT or PROJJSON; alone, it only labels",
  ),
  flag("--to-crs <system>", "reproject to this system; 4326 is WGS 84"),
].map((option) => option.helpGroup("Reading:"));
const WHOLE_FILE = [...SYSTEMS, ...flagsOf("reading").filter(({ long }) => long !== "--range")];

/** Adds the flags for reading, with `own` for the formats', the examples, and the action. */
function finish(command: Command, run: (...args: never[]) => Promise<void>, help: string[], own = WHOLE_FILE): void {
  for (const option of [...READING, ...own]) command.addOption(option);
  command.addHelpText("after", examples(...help)).action(async (...args) => {
    // A zip file cannot be split, and the last argument of the other two may be the output.
    const count = { split: 0, edit: 1, convert: -1 }[command.name()];
    const inputs = command.args.slice(0, count);
    for (const file of inputs) if (/\.zip$/i.test(file)) await openZip(file, command.opts().entry);
    await run(...(args as never[]));
  });
}

finish(
  program
    .command("infer")
    .description("print a module whose default export is a struct that reads the file")
    .argument("<file>", INPUT)
    .option("--name <name>", "the name of the struct; by default, after the file", parseName)
    .option("--js", "print JavaScript, not TypeScript")
    .option("--plain", "keep the geometry plain GeoJSON, for values that go to a map, a worker or React")
    .option("--sample <n>", "look at the first n features only", integer(1))
    .option(...SKIP),
  infer,
  ["% infer quakes.geojson --name Quake > quake.ts", "% infer huge.geojsonl.gz --sample 10000 --js > struct.mjs"],
);

finish(
  program
    .command("validate")
    .description("list the problems of each file, with their places and fixes")
    .argument("<files...>", INPUT)
    .option("--schema <module>", "also check against the struct that this module exports by default")
    .option("--json", "print a line of JSON for each file")
    .addOption(flag(...DIMENSIONS))
    .option(...JOBS),
  validate,
  [
    "% validate *.geojson --mode strict",
    "% validate quakes.geojson --schema quake.ts",
    "cat quakes.geojson | % validate - --json",
  ],
);

finish(
  program
    .command("convert")
    .description("write the features in the format that the output's extension names")
    // Only the last argument can be a list, so all inputs but the first are taken from the front of it.
    .usage("[options] <in...> <out>")
    .argument("<in>", `${INPUT}; several are merged`)
    .argument("<out...>", `${EXTENSIONS_TEXT}, where .gz compresses text; - for standard output`)
    .option("--schema <module>", "read and write through this struct, which drops what it does not name")
    .addOption(flag(...DIMENSIONS))
    .option(...SKIP)
    .option(...JOBS)
    .optionsGroup("Writing:")
    .option("--force", "replace the output if it exists")
    .addOption(flag("--format <format>", "the output's format, whatever its extension", NAMES))
    .option("--cut-antimeridian", "cut lines and polygons whose edges jump by more than 180°")
    .addOption(flag("--infinity <null>", "write an infinite number as null", ["null"]))
    .option("--no-members", "leave out the collection's bbox and foreign members"),
  convert,
  [
    "% convert quakes.geojson quakes.geojsonl.gz",
    "% convert broken.geojson clean.geojson --mode repair --skip-invalid",
    "% convert cities.csv cities.gpkg --geometry lon,lat",
    "% convert parcels.gpkg parcels.geojson --to-crs 4326",
    "% convert world.geojson - --precision 5 --rewind d3",
    "% convert north.geojson south.csv all.gpkg",
    "% convert cities.geojson large.geojson --where 'population > 1e6' --select name,population",
  ],
  [...SYSTEMS, ...FILTERING, ...NARROWING, ...flagsOf("writing"), ...flagsOf("reading")],
);

finish(
  program
    .command("edit")
    .description("set and drop properties, and leave every other byte of the file as it is")
    .argument("<file>", "a GeoJSON file, which may be gzipped; - for standard input")
    .argument("[out]", "where the result goes; by default the file is replaced")
    .option("--where <expression>", "edit only the features for which this JavaScript holds", parseWhere)
    .option("--set <'name = expression'>", "set a property; each expression sees the old values", parseSet)
    .option("--drop <names>", "take out these properties", names)
    .addOption(flag("--infinity <null>", "write a result that is infinite or NaN as null", ["null"]))
    .option("--skip-invalid", "report the features that cannot be edited, and copy them as they are")
    .option("--force", "replace the output if it exists"),
  edit,
  [
    `% edit countries.geojson --where 'NAME == "Turkey"' --set 'NAME = "Türkiye"'`,
    "% edit towns.geojson new.geojson --set 'density = pop / area' --drop area",
  ],
  [FORMATS[0].reading.at, FORMATS[0].reading.pick],
);

finish(
  program
    .command("info")
    .description("give the format, count, geometry kinds, extent, crs and properties")
    .argument("<files...>", `${INPUT}; several are described as one`)
    .option("--json", "print JSON")
    .option("--map <out.svg>", "also draw the features")
    .option("--force", "replace the map if it exists")
    .option(...SKIP)
    .option(...JOBS),
  info,
  ["% info quakes.geojson", "% info world.geojson --json --map world.svg", "% info *.geojson --where 'mag >= 4'"],
  [...FILTERING, ...WHOLE_FILE],
);

finish(
  program
    .command("split")
    .description("print ranges that cut the file between features, as JSON lines for --range")
    .argument("<file>", "a GeoJSON file in plain UTF-8, or - for standard input")
    .argument("<parts>", "how many ranges, at most", integer(1)),
  split,
  ["% split big.geojson 8 > ranges.jsonl", '% convert big.geojson part-1.geojsonl --range "$(sed -n 1p ranges.jsonl)"'],
  [FORMATS[0].reading.mode, FORMATS[0].reading.at],
);

let outputFailed = false;
process.stdout.on("error", (error) => {
  outputFailed ||= report(error) !== 0;
});
process.stderr.on("error", () => {});
process.on("exit", () => {
  if (outputFailed) process.exitCode = BAD_USE;
});

try {
  refuseBoxWithNumbers(process.argv.slice(2));
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_USE;
  else if (!outputFailed) process.exitCode = report(error);
} finally {
  hideProgress();
}
// A pipe that has stalled, or a timer in a schema's module, must not keep the process alive.
// A stream emits its error just after the callbacks of its writes, hence the last wait.
process.stdout.write("", () => process.stderr.write("", () => setImmediate(() => process.exit())));
