// The reading end of a format of columns: which are wanted, and from a row of their cells to a record.

import * as z from "zod";
import { isWgs84, memberOf } from "../../crs/crs.js";
import { crsOfProjjson } from "../../crs/projjson.js";
import { describe, type Place, Problem, placed, quote, within } from "../../errors/errors.js";
import { type Expectation, oneOf } from "../../errors/options.js";
import { attempt, mismatch } from "../../errors/problems.js";
import { type Fix, fix, option } from "../../errors/reason.js";
import { type Box, sidesOf } from "../../geometry/box.js";
import { toPlain } from "../../geometry/convert.js";
import { type Geometry, Point } from "../../geometry/index.js";
import type { Source } from "../../io/types.js";
import { put } from "../../json/values.js";
import { checkMembers } from "../../mapping/encode-feature.js";
import type { Plan } from "../../mapping/plan.js";
import type { ValueType } from "../../mapping/value-type.js";
import { checkReaderOptions, DEFAULT_FEATURE_BYTES, type ReaderOptions } from "../../stream/options.js";
import type { FeatureReader } from "../../stream/reader.js";
import { noteReading } from "../../stream/rewrite.js";
import { SpellingNotes } from "../../stream/spelling.js";
import { DONE, NEED_INPUT, nextTurn, type Step } from "../../stream/step.js";
import { type Column, columnsOf, findColumn, inRow, isIdColumn, partsOf, pathTo, setCell } from "../table/columns.js";
import { sizeOf, textOf, valueOfCell } from "../table/from-cell.js";
import { checkRowSize, type Reading, type RecordSource, readTable } from "../table/read.js";
import { geometryOfCell } from "../table/read-geometry.js";
import { recordOfRow } from "../table/read-row.js";
import type { TableRecord } from "../table/records.js";
import { type Bound, GEOMETRY_COLUMNS, GEOMETRY_OPTION, namesText } from "../table/search.js";
import type { ColumnType, Field } from "../table/types.js";
import { readWkb } from "../wkb/read.js";
import { asDamage } from "./bounds.js";
import type { Get } from "./cells.js";
import { checkStraight } from "./edges.js";
import { nativeReader, singleOf } from "./geoarrow.js";
import { BinaryInput } from "./input.js";
import { type GeometryFacts, geometriesOf, OURS, placesOf, type Stored } from "./metadata.js";

/** The options of `readArrow` and `readParquet`. */
export interface ColumnarReadOptions extends ReaderOptions {
  /**
   * The geometry's column, or the columns of a Point's x, y and perhaps z. With `false`, there is none. By default it is
   * the file's primary one, and any other is a property.
   */
  readonly geometry?: string | readonly [x: string, y: string, z?: string] | false | undefined;
  /**
   * For a file whose edges are curves on the globe. By default, an edge that strays more than about 10 m from the straight
   * line between its positions is an error. With `"straight"` it is read as that line.
   */
  readonly edges?: "straight" | undefined;
}

/** The stored cells of the chosen columns, by their places in the file. See `table/from-cell.ts`. */
type Row = unknown[] & { isSingle?: boolean };

/** Rows that can be had without waiting. */
export interface Block {
  readonly count: number;
  /** The chosen columns. Each is asked for every row, in order. */
  readonly columns: readonly Get[];
  /** Whether a row's Multi stands for a single geometry. */
  readonly isSingle?: Get<boolean> | undefined;
}

export interface Choice {
  readonly places: readonly number[];
  /** If this is set, rows may be passed over whose geometry, in the column `name`, meets none of the `sides`. */
  readonly filter: { readonly sides: Box[]; readonly name: string; readonly facts: GeometryFacts } | undefined;
}

/** What a format is given. */
export interface Scan {
  readonly input: BinaryInput;
  readonly options: ColumnarReadOptions & { readonly openEnded?: boolean | undefined };
  /** The items of lists that the row in hand has so far, for a format in which lists may share theirs. */
  items: number;
  /** The rows that the format has left out, by the `filter` of its Choice. */
  passedOver: number;
  /** To be called once, before the first block. Throws a Problem. */
  choose(stored: Stored): Choice;
}

export function readColumns<T = never>(
  source: Source,
  plan: Plan | undefined,
  options: ColumnarReadOptions,
  blocksOf: (scan: Scan) => AsyncIterator<Block>,
  ownOptions: Record<string, Expectation> = {},
): FeatureReader<T> {
  checkReaderOptions(options, { geometry: GEOMETRY_COLUMNS, edges: oneOf(["straight"]), ...ownOptions });
  const input = new BinaryInput(source, options.limits);
  const open = (reading: Reading) => new ColumnarSource(input, plan, options, reading, blocksOf);
  const reader = readTable<T, Row>(plan, options, open);
  return noteReading(reader, source, plan, options, (path, silent) => readColumns(path, undefined, silent, blocksOf));
}

interface Chosen extends Bound {
  read(cell: unknown, wanted: ValueType | undefined): unknown;
}

const USUAL_NAMES = ["geometry", "geom", "the_geom", "wkb_geometry", "wkb", "wkt"];
/** After this many rows, progress is reported and a signal can fire. */
const ROWS_A_TURN = 4096;

class ColumnarSource implements RecordSource<Row>, Scan {
  readonly origin = { spelling: new SpellingNotes() };
  passedOver = 0;
  items = 0;
  private readonly blocks: AsyncIterator<Block>;
  private block: Block | undefined = { count: 0, columns: [] };
  private index = 0;
  private places: readonly number[] = [];
  private inTurn = 0;
  private declared: Chosen[] = [];
  private others: Chosen[] = [];
  /** With no column of geometry, the columns of bytes, which must not hold WKB. */
  private suspects: { field: Field; at: number }[] = [];
  private geometry: { name: string; places: number[]; read(row: Row): Geometry | null } | undefined;
  /** What is wrong with the columns, if there turns out to be a row. */
  private lack: Problem | undefined;

  constructor(
    readonly input: BinaryInput,
    private readonly plan: Plan | undefined,
    readonly options: ColumnarReadOptions,
    private readonly reading: Reading,
    blocksOf: (scan: Scan) => AsyncIterator<Block>,
  ) {
    this.blocks = blocksOf(this);
  }

  get bytesRead(): number {
    return this.input.position;
  }

  get totalBytes(): number | undefined {
    return this.input.size;
  }

  placeOf(): Place {
    return { source: this.input.name };
  }

  next(): Step<Row> {
    const { block, places } = this;
    if (!block) return DONE;
    if (this.index === block.count || this.inTurn++ === ROWS_A_TURN) return NEED_INPUT;
    if (this.lack) throw this.lack;
    const index = this.index++;
    const row: Row = new Array(places[places.length - 1] + 1 || 0);
    let size = 0;
    this.items = 0;
    try {
      for (let i = 0; i < places.length; i++) {
        const cell = block.columns[i](index);
        row[places[i]] = cell;
        size += sizeOf(cell, false);
      }
    } catch (thrown) {
      throw asDamage("a row", thrown);
    }
    const limit = this.options.limits?.featureBytes ?? DEFAULT_FEATURE_BYTES;
    if (size > limit) checkRowSize(sizeOf(Object.values(row)), limit);
    if (block.isSingle) row.isSingle = block.isSingle(index);
    return row;
  }

  async fill(): Promise<void> {
    this.inTurn = 0;
    await nextTurn();
    if (this.block && this.index < this.block.count) return;
    this.index = 0;
    try {
      this.block = (await this.blocks.next()).value;
    } catch (thrown) {
      throw placed(thrown, this.placeOf());
    }
    if (!this.block) this.input.position = this.input.size ?? this.input.position;
  }

  close(): Promise<void> {
    return this.input.close();
  }

  geometryOf(row: Row): Geometry | null {
    try {
      for (const { field, at } of this.suspects) refuseWkb(field, row[at] as Uint8Array | null);
      const geometry = this.geometry?.read(row) ?? null;
      return geometry && row.isSingle ? singleOf(geometry) : geometry;
    } catch (thrown) {
      throw within(thrown, "geometry");
    }
  }

  recordOf(row: Row, geometry: Geometry | null): TableRecord {
    const record = recordOfRow(this.plan, this.declared, row, valueIn);
    record.geometry = geometry;
    for (const column of this.others) {
      const value = valueIn(row, column, undefined);
      // A member's null is JSON's own.
      if (value === null && row[column.at] !== null && column.in === "member") put(record, column.key, null);
      else setCell(record, column, value);
    }
    return this.plan ? record : checkMembers(record);
  }

  explain(problem: Problem): Problem {
    return inRow(problem, this.geometry?.name, [...this.declared, ...this.others]) as Problem;
  }

  choose(stored: Stored): Choice {
    const { plan, options } = this;
    const { fields } = stored;
    const geometries = geometriesOf(stored);
    if (options.edges) for (const [name, facts] of geometries) geometries.set(name, { ...facts, edges: undefined });
    const { geometry: named = [...geometries.keys()][0] } = options;
    let at = typeof named === "string" ? indexOf(fields, named) : -1;
    if (named === undefined) at = this.guessGeometry(stored);
    if (typeof named === "object") this.usePoints(fields, named as readonly string[]);
    const facts = at < 0 ? undefined : (geometries.get(fields[at].name) ?? { encoding: "wkb" });
    if (facts) this.useGeometry(fields[at], at, facts);

    const free = new Set(
      placesOf(stored)
        .map((column, at): Chosen => ({ ...column, at, read: cellReader(fields[at], geometries.get(column.name)) }))
        .filter((column) => column.at !== at),
    );
    const wanted = columnsOf(plan);
    const found = new Map<Column, Chosen>();
    for (const matches of MATCHES)
      for (const column of wanted) {
        const match = found.has(column) ? undefined : [...free].find((stored) => matches(stored, column));
        if (match && free.delete(match)) found.set(column, { ...match, ...column, name: match.name });
      }
    this.declared = wanted.flatMap((column) => found.get(column) ?? []);
    const missing = wanted.find((column) => !found.has(column) && isNeeded(column));
    if (missing) this.lack ??= lacking(`a column ${quote(missing.name)}`, fields, "make its field .optional()");

    const parts = partsOf(plan);
    const coverings = [...geometries.values()].flatMap(({ covering = [] }) => covering.map((path) => path[0]));
    const used = this.geometry?.places ?? [];
    this.others = [...free]
      .filter(({ in: place, name, at }) => parts[place] && !coverings.includes(name) && !used.includes(at))
      .filter(({ in: place, key }) => place !== "property" || !this.reading.stage?.passesOver(key));
    const all = [...this.declared, ...this.others];
    for (const { in: place, key, at } of all.toSorted((a, b) => a.at - b.at))
      if (place === "property") this.origin.spelling.declare(key, fields[at].type);
    const twice = this.others.find((column) => findColumn(all, column.in, column.key) !== column);
    if (twice)
      this.lack ??= new Problem("schema", { summary: `two columns hold ${quote(twice.key)}`, fix: "rename one" });

    const places = [...new Set([...[...all, ...this.suspects].map(({ at }) => at), ...used])].sort((a, b) => a - b);
    this.places = places;
    // With a transform, the box is in other coordinates than the file's.
    const sides = options.transform ? undefined : options.bbox && sidesOf(options.bbox);
    return { places, filter: sides && facts && { sides, name: fields[at].name, facts } };
  }

  private guessGeometry({ fields, metadata }: Stored): number {
    const fieldsOfStruct = this.plan?.layouts.flatMap(({ geometry }) => geometry ?? []) ?? [];
    // A file that we wrote with no geometry may have a property of such a name.
    const usual = metadata.has(OURS) ? [] : [...USUAL_NAMES, ...fieldsOfStruct.map(({ name }) => name.toLowerCase())];
    const claimed = columnsOf(this.plan).map(({ key }) => key.toLowerCase());
    const names = usual.filter((name) => !claimed.includes(name));
    const isUsual = ({ name, type }: Field) => names.includes(name.toLowerCase()) && /bytes|text/.test(type.kind);
    const at = fields.findIndex(isUsual);
    if (at >= 0) return this.reading.needsGeometry ? at : -1;
    if (this.reading.needsGeometry && !metadata.has(OURS)) this.useUnmarked(fields, claimed);
    if (!this.geometry && (this.options.bbox || fieldsOfStruct.some(({ type }) => !type.nullable && !type.optional)))
      this.lack = lacking("a column of geometry", fields, fix`name it with ${GEOMETRY_OPTION}`);
    return at;
  }

  /** For a table with no column of geometry. A longitude and a latitude that no field claims are its Points. */
  private useUnmarked(fields: readonly Field[], claimed: readonly string[]): void {
    const free = fields.filter(({ name }) => !claimed.includes(name.toLowerCase()));
    this.suspects = free
      .filter(({ name, type }) => type.kind === "bytes" && !this.reading.stage?.passesOver(name))
      .map((field) => ({ field, at: fields.indexOf(field) }));
    const numbers = free.filter(({ type }) => /int|float|double|decimal/.test(type.kind));
    const [xs, ys] = [/^(longitude|long?|lng)$/i, /^lat(itude)?$/i].map((axis) =>
      numbers.filter(({ name }) => axis.test(name)),
    );
    if (xs.length === 0 || ys.length === 0) return;
    const names = [xs[0].name, ys[0].name];
    // Integers may be degrees or millionths of one.
    const all = [...xs, ...ys];
    if (all.length === 2 && !all.some(({ type }) => type.kind.includes("int"))) this.usePoints(fields, names);
    else this.lack = unmarked("it is not clear whether these columns are a Point's degrees", all, names);
  }

  private usePoints(fields: readonly Field[], names: readonly string[]): void {
    const places = names.map((name) => indexOf(fields, name));
    if (!this.reading.needsGeometry) return;
    const read = (row: Row) => pointOf(places.map((at) => valueOfCell(row[at], fields[at].type, undefined)));
    this.geometry = { name: names.join(", "), places, read };
  }

  private useGeometry(field: Field, at: number, facts: GeometryFacts): void {
    const { system, needsGeometry } = this.reading;
    if (!needsGeometry) return;
    const read = geometryReader(field, facts);
    this.geometry = { name: field.name, places: [at], read: (row) => read(row[at]) };
    const crs = crsOfProjjson(facts.crs, facts.epoch);
    if (!isWgs84(crs)) system.declare(crs, { ...this.placeOf(), path: [field.name] });
  }
}

function unmarked(summary: string, found: readonly Field[], choice: string | readonly string[]): Problem {
  const advice = fix`pass ${option("geometry", choice)}, or ${option("geometry", false)} for no geometry`;
  return new Problem("schema", { summary, found: namesText(found.map(({ name }) => name)), fix: advice });
}

/** DuckDB, for one, marks no column of a version 1 file in which a geometry has an M. */
function refuseWkb(field: Field, cell: Uint8Array | null): void {
  // WKB starts with its byte order, 0 or 1.
  if (cell && cell[0] <= 1 && !(attempt(() => readWkb(cell)) instanceof Problem))
    throw unmarked("a column holds WKB, but is not marked as geometry", [field], field.name);
}

/** How a field finds its column, from the best way to the worst. */
const MATCHES: readonly ((stored: Column, wanted: Column) => boolean)[] = [
  (stored, wanted) => stored.in === wanted.in && stored.key === wanted.key,
  (stored, wanted) => stored.name === wanted.key,
  (stored, wanted) => stored.name.toLowerCase() === wanted.key.toLowerCase(),
];

function isNeeded(column: Column): boolean {
  const { type } = column;
  if (!type || type.optional || (type.nullable && (isIdColumn(column) || column.key === "bbox"))) return false;
  return !z.safeParse(type.schema, undefined).success;
}

/** Throws a Problem. */
function indexOf(fields: readonly Field[], name: string): number {
  const at = fields.findIndex((field) => field.name === name);
  if (at < 0) throw lacking(`a column ${quote(name)}`, fields);
  return at;
}

function lacking(what: string, fields: readonly Field[], advice?: Fix | string): Problem {
  return new Problem("schema", mismatch(what, namesText(fields.map(({ name }) => name)), advice));
}

function valueIn(row: Row, column: Chosen, type: ValueType | undefined): unknown {
  try {
    return column.read(row[column.at], type);
  } catch (thrown) {
    throw within(thrown, ...pathTo(column));
  }
}

function pointOf([x, y, z = null]: unknown[]): Point | null {
  if (x === null && y === null && z === null) return null;
  for (const value of z === null ? [x, y] : [x, y, z])
    if (!Number.isFinite(value)) throw new Problem("invalid", mismatch("a finite number", describe(value)));
  return new Point(x as number, y as number, (z ?? undefined) as number | undefined);
}

/** A second column of geometry is plain GeoJSON among the properties. */
function cellReader(field: Field, facts: GeometryFacts | undefined): Chosen["read"] {
  if (!facts) return (cell, wanted) => valueOfCell(cell, field.type, wanted);
  let read: ((cell: unknown) => Geometry | null) | undefined;
  return (cell) => {
    read ??= geometryReader(field, facts);
    const geometry = read(cell);
    const crs = memberOf(crsOfProjjson(facts.crs, facts.epoch));
    return geometry && (crs ? { ...toPlain(geometry), crs } : toPlain(geometry));
  };
}

function geometryReader({ type }: Field, { encoding, crs, edges }: GeometryFacts): (cell: unknown) => Geometry | null {
  const read = encoding === "wkb" || encoding === "wkt" ? wellKnownReader(type, crs) : nativeReader(encoding, type);
  const isCurved = typeof edges === "string" && edges !== "planar";
  return (cell) => (cell === null ? null : isCurved ? checkStraight(read(cell)) : read(cell));
}

function wellKnownReader({ kind }: ColumnType, crs: unknown): (cell: unknown) => Geometry | null {
  if (!["bytes", "text", "json"].includes(kind))
    throw new Problem("schema", mismatch("geometry as WKB or WKT", `a column of ${kind}`));
  // For EWKB, which names its own.
  const srid = crsOfProjjson(crs).code ?? 0;
  return (cell) => geometryOfCell(kind === "bytes" ? cell : textOf(cell as Uint8Array), srid);
}
