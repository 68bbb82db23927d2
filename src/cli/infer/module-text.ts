// Writes the module that `infer` prints. What comes from the file is only ever put in a string literal.
import { fieldNames, IDENTIFIER } from "./names.js";
import type { KeyStats, Survey } from "./survey.js";
import type { DeclaredColumn, ValueStats } from "./value-stats.js";

export interface ModuleOptions {
  readonly name: string;
  readonly typescript: boolean;
  /** Whether the geometry stays plain GeoJSON. */
  readonly plain?: boolean | undefined;
  /** Whether only a part of the file was seen. */
  readonly sampled: boolean;
  /** Lines of the opening comment. */
  readonly notes: string[];
}

const WIDTH = 100;
const GEOJSON_MEMBER = /^(type|geometry|properties|id|bbox)$/i;
/** A Date would be written with a time. */
const DAY = "z.iso.date()";
const DECLARED: Partial<Record<DeclaredColumn["kind"], string>> = {
  boolean: "z.boolean()",
  integer: "z.int()",
  double: "z.float64()",
  text: "z.string()",
  day: DAY,
  timestamp: "z.date()",
  bytes: "z.instanceof(Uint8Array)",
};

const literal = (text: string): string => JSON.stringify(text);
const keyText = (key: string): string => (IDENTIFIER.test(key) ? key : literal(key));

/** On one line if that is short, and otherwise an item a line. */
function listed(open: string, items: string[], close: string, most = WIDTH - 30): string {
  const gap = open.endsWith("{") ? " " : "";
  const line = `${open}${gap}${items.join(", ")}${gap}${close}`;
  if (line.length <= most && !line.includes("\n")) return line;
  return `${open}\n${items.map((item) => `  ${item.replaceAll("\n", "\n  ")},\n`).join("")}${close}`;
}

/** A few words, each seen often. A rare one suggests that there are others, which another file would have. */
function isEnum({ words, kinds }: ValueStats): boolean {
  if (!words || words.size < 2 || kinds.date > 0) return false;
  return kinds.string >= Math.max(100, 20 * words.size) && Math.min(...words.values()) >= 5;
}

/** Whether the keys of an object are data: numbers and dates, or many that seldom come again. */
function isMap({ fields, kinds }: ValueStats): boolean {
  if (fields.size >= 5 && [...fields.keys()].every((key) => /^\d/.test(key))) return true;
  return fields.size >= 20 && [...fields.values()].every(({ count }) => count <= kinds.object / 10);
}

export function moduleText(survey: Survey, options: ModuleOptions): string {
  const imported = { "geojson-serde": new Set<string>(), "geojson-serde/schemas": new Set<string>() };
  const notes = [...options.notes];

  /** Imports a name, and gives what it is called here. */
  function use(name: string, from: keyof typeof imported = "geojson-serde"): string {
    const local = name === options.name ? `Geo${name}` : name;
    imported[from].add(local === name ? name : `${name} as ${local}`);
    return local;
  }

  function structFields(): string[] {
    const { ids, count, properties, members } = survey;
    const lines: string[] = [];
    const taken = new Set(["geometry", "otherProperties", "otherMembers"]);
    if (ids.count > 0) {
      taken.add("id");
      lines.push(`id: ${fieldType(ids, count).replace("z.float64()", "z.number()")}`);
    }
    lines.push(`geometry: ${geometryType()}`);

    const named = regular(properties);
    const names = fieldNames([...named.keys()], taken, "Property");
    for (const [key, stats] of named) {
      const [name, type] = [names.get(key) as string, fieldType(stats, count, key)];
      const isPlain = name === key && key !== "id";
      lines.push(`${keyText(name)}: ${isPlain ? type : `${use("property")}(${literal(key)}, ${type})`}`);
    }
    if (properties.overflowed || (count === 0 && named.size === 0))
      lines.push(`otherProperties: ${use("otherProperties")}()`);

    // A field for "ID" would stop that spelling from being read as the id of the features that have no other.
    const foreign = [...regular(members)].filter(([key]) => key === "bbox" || !GEOJSON_MEMBER.test(key));
    const memberNames = fieldNames([...new Map(foreign).keys()], taken.add("id"), "Member");
    for (const [key, stats] of foreign) {
      const type =
        key === "bbox"
          ? `${use("BBox", "geojson-serde/schemas")}${stats.count < count ? ".optional()" : ""}`
          : fieldType(stats, count, key);
      lines.push(`${keyText(memberNames.get(key) as string)}: ${use("member")}(${literal(key)}, ${type})`);
    }
    if (members.overflowed || foreign.length < members.byKey.size) lines.push(`otherMembers: ${use("otherMembers")}()`);
    return lines;
  }

  /** Where keys have no end, only those that most features have are worth a field. */
  function regular({ byKey, overflowed }: KeyStats): Map<string, ValueStats> {
    return new Map([...byKey].filter(([, { count }]) => !overflowed || count > survey.count / 2));
  }

  function geometryType(): string {
    const { geometries, longPositions, geometryMembers, count } = survey;
    const nullable = geometries.has("null") || count === 0 ? ".nullable()" : "";
    const kinds = [...geometries.keys()].filter((kind) => kind !== "null");
    kinds.sort((a, b) => a.length - b.length || a.localeCompare(b, "en"));
    const named = kinds.length > 4 ? [] : kinds;
    if (options.plain) {
      const schemas = (named.length ? named : ["Geometry"]).map((kind) => use(kind, "geojson-serde/schemas"));
      return (schemas.length > 1 ? `z.union([${schemas.join(", ")}])` : schemas[0]) + nullable;
    }
    if (longPositions) {
      notes.push("Some positions have more than four numbers, so the geometry stays plain GeoJSON.");
      return use("Geometry", "geojson-serde/schemas") + nullable;
    }
    if (geometryMembers) notes.push("To keep the geometries' own bbox or foreign members, use --plain.");
    const classes = named.map((kind) => use(kind)).join(", ");
    return `${use("geometry")}(${classes.includes(",") ? `[${classes}]` : classes})${nullable}`;
  }

  function fieldType(stats: ValueStats, owners: number, key?: string): string {
    return typeOf(stats, key) + (stats.count < owners ? ".optional()" : "");
  }

  function typeOf(stats: ValueStats | undefined, key?: string): string {
    if (!stats) return "z.unknown()";
    const { kinds, declared } = stats;
    // Nothing but nulls says nothing of what else may come.
    if (stats.count === kinds.null) {
      const type = declared && DECLARED[declared.kind];
      return type ? type + (declared.isRequired && kinds.null === 0 ? "" : ".nullable()") : "z.unknown()";
    }
    const choices: string[] = [];
    if (kinds.string > 0) choices.push(stringType(stats));
    else if (kinds.date > 0) choices.push(declared?.kind === "day" ? DAY : "z.date()");
    const notFinite = kinds.infinite + kinds.nan;
    const isReal = kinds.float + notFinite > 0 || (key !== undefined && survey.realKeys.has(key));
    if (kinds.float > 0 || (isReal && kinds.integer + notFinite > 0)) choices.push("z.float64()");
    else if (kinds.integer > 0 && kinds.bigint === 0) choices.push("z.int()");
    if (kinds.bigint > 0) choices.push(declared?.kind === "uint64" ? "z.uint64()" : "z.bigint()");
    if (kinds.infinite > 0) choices.push("z.literal([Infinity, -Infinity])");
    if (kinds.nan > 0) choices.push("z.nan()");
    if (kinds.boolean > 0) choices.push("z.boolean()");
    if (kinds.bytes > 0) choices.push("z.instanceof(Uint8Array)");
    if (kinds.object > 0 && stats.opaque) return "z.unknown()";
    if (kinds.array > 0) choices.push(`z.array(${typeOf(stats.opaque ? undefined : stats.items, key)})`);
    if (kinds.object > 0) {
      if (isMap(stats)) stats.forgetKeys();
      choices.push(objectType(stats));
    }
    return (choices.length > 1 ? listed("z.union([", choices, "])") : choices[0]) + (kinds.null ? ".nullable()" : "");
  }

  function stringType(stats: ValueStats): string {
    if (options.sampled || !isEnum(stats)) return "z.string()";
    return listed("z.enum([", [...(stats.words?.keys() ?? [])].sort().map(literal), "])");
  }

  function objectType({ fields, values, kinds }: ValueStats): string {
    if (fields.size === 0) return `z.record(z.string(), ${typeOf(values)})`;
    const lines = [...fields].map(([key, field]) => `${keyText(key)}: ${fieldType(field, kinds.object, key)}`);
    return listed("z.object({", lines, "})");
  }

  const { name, typescript } = options;
  const fields = structFields();
  const byName = (a: string, b: string): number => a.localeCompare(b, "en");
  const imports = Object.entries(imported)
    .filter(([, names]) => names.size > 0)
    .map(([from, names]) => listed("import {", [...names].sort(byName), `} from "${from}";`, WIDTH));
  return [
    ...notes.map((note) => `// ${note}`),
    ...imports,
    'import * as z from "zod";',
    "",
    listed(`export const ${name} = z.object({`, fields, "});", 0),
    ...(typescript ? [`export type ${name} = z.infer<typeof ${name}>;`] : []),
    "",
    `export default ${name};`,
  ].join("\n");
}
