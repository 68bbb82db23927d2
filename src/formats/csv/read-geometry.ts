// The geometry of a row: one cell of WKT, hex WKB or GeoJSON, or the coordinates of a Point.

import { crsOfStored, isWgs84 } from "../../crs/crs.js";
import { describe, Problem, quote, within } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { type Fix, fix, option } from "../../errors/reason.js";
import { type Geometry, Point } from "../../geometry/index.js";
import { readWktSrid } from "../../geometry/wkt-reader.js";
import type { Reading } from "../table/read.js";
import { geometryOfCell } from "../table/read-geometry.js";
import { GEOMETRY_OPTION } from "../table/search.js";
import { fromHex } from "../wkb/hex.js";
import { readWkbSrid } from "../wkb/read.js";
import { addressAndPair, angleOf } from "./degrees.js";
import { asNull, type CellReader, SEEMS_NULL } from "./from-cell.js";
import { plainPairs } from "./geometry-names.js";
import { formatAdvice } from "./numbers.js";
import type { CsvReadOptions } from "./options.js";
import type { Binding } from "./read-columns.js";
import type { Row } from "./row-splitter.js";
import type { Joiner } from "./split-degrees.js";

const WGS_84 = 4326;
/** A byte order, a type and an SRID. */
const WKB_HEADER = 9;

const KIND = /^(?:ST_|esriGeometry)?(?:multi)?(?:point|line(?:string)?|polyline|polygon)(?: ?[ZM]{1,2})?$/i;

/** How WKT, GeoJSON and hex WKB start. */
export const GEOMETRY_TEXT: RegExp =
  /^(?:SRID=|(?:MULTI)?(?:POINT|LINESTRING|POLYGON)[ ZM]*\(|\{.*["']coordinates["']|0[01][\dA-F]{40})/i;

/** How R's write.csv prints a geometry of sf. */
export const R_VECTOR: RegExp = /^(?:list\(|c\(-?\d)/;
export const AS_WKT = "this is how R prints a geometry: save it as WKT, with st_as_text()";

export const PAIR_ORDERS: Fix = fix`${option("coordinateOrder", "latlon")} if the latitude comes first, or ${option("coordinateOrder", "lonlat", '"lonlat"')}`;

export class GeometryReader {
  /** The lines of an address above the coordinates, in the last cell that was read. */
  address = "";
  /** The SRID of the first geometry that has one. */
  private srid: number | undefined;
  /** The columns of x and y, in a table that also has a column of geometry. */
  private readonly beside: number[] | undefined;
  private readonly options: CsvReadOptions;

  /** `isEmptyNull` is for files of this library and of databases, where an empty cell is null even beside coordinates. */
  constructor(
    private readonly binding: Binding,
    private readonly reader: CellReader,
    private readonly reading: Reading,
    private readonly join: Joiner | undefined,
    private readonly isEmptyNull: boolean,
  ) {
    this.options = reader.options;
    this.beside = binding.geometry.length === 1 ? plainPairs(binding.header).flat()[0] : undefined;
  }

  /** Throws a Problem, whose path is a column. */
  read(row: Row, index: number): Geometry | null {
    const { geometry: places, header } = this.binding;
    if (places.length === 0) return null;
    if (places.length > 1) return this.point(row);
    const text = this.textAt(row, places[0]);
    const { srid } = this;
    let geometry: Geometry | null;
    this.address = "";
    try {
      geometry = text === "" ? null : this.cell(text);
      if (!geometry && !this.options.geometry && this.beside?.every((at) => /\d/.test(row.texts[at])))
        this.reportEmpty(row, header[places[0]]);
    } catch (thrown) {
      throw within(thrown, header[places[0]]);
    }
    const crs = this.srid !== srid && crsOfStored(String(this.srid));
    if (crs && !isWgs84(crs)) this.reading.system.declare(crs, { ...row.place, index });
    return geometry;
  }

  /** How to read the coordinates that stand beside a column of geometry, if any do. */
  private get otherColumns(): Fix | undefined {
    const names = this.beside?.map((at) => this.binding.header[at]);
    return names && fix`for the coordinates beside it, pass ${option("geometry", names)}`;
  }

  private reportEmpty({ place }: Row, name: string): void {
    const advice = fix`${this.otherColumns as Fix}; for no geometry, pass ${option("geometry", name)}`;
    const reason = { summary: "the geometry is empty in a row that has coordinates", fix: advice };
    if (!this.isEmptyNull) throw new Problem("invalid", reason);
    this.reading.reporter.warnOnce("column", reason, { ...place, path: [name] });
  }

  private textAt({ texts, quoted }: Row, at: number): string {
    return this.reader.isNull(texts[at], quoted[at]) ? "" : this.reader.text(texts[at]).trim();
  }

  private cell(text: string): Geometry | null {
    if (text.length < 24) this.checkWord(text);
    if (R_VECTOR.test(text)) throw new Problem("invalid", mismatch("a geometry", describe(text), AS_WKT));
    const [address, pair] = addressAndPair(text);
    this.address = address;
    if (pair) return this.pair(pair, text);
    // A portal leaves out the pair where it could not find the address.
    if (this.options.coordinateOrder && text.includes("\n") && !/[({]/.test(text)) {
      this.address = text;
      return null;
    }
    const isWkb = /^[0\\]/.test(text);
    const found = isWkb ? readWkbSrid(fromHex(text, WKB_HEADER)) : /^s/i.test(text) ? readWktSrid(text) : undefined;
    const srid = found !== undefined && found >= 0 ? found : this.srid;
    if (this.srid !== undefined && srid !== this.srid)
      throw new Problem(
        "schema",
        mismatch(`SRID ${this.srid} as in the rows above`, `${srid}`, "transform them to one"),
      );
    const geometry = geometryOfCell(text, srid ?? WGS_84) as Geometry;
    this.srid = srid;
    return geometry;
  }

  private checkWord(text: string): void {
    if (SEEMS_NULL.test(text))
      throw new Problem("invalid", mismatch("a geometry", describe(text), asNull([text], this.options)));
    if (!KIND.test(text)) return;
    const advice =
      this.otherColumns ?? fix`name other columns with ${GEOMETRY_OPTION}, or pass ${option("geometry", false)}`;
    throw new Problem("invalid", mismatch("a geometry", `only the name of its type, ${quote(text)}`, advice));
  }

  private pair(halves: string[], text: string): Point {
    const { coordinateOrder: order } = this.options;
    if (!order) {
      const summary = "a pair of coordinates can be read in two ways";
      throw new Problem("invalid", { summary, found: quote(text), fix: fix`pass ${PAIR_ORDERS}` });
    }
    const swap = fix`check ${option("coordinateOrder", order)}`;
    const [x, y] = (order === "latlon" ? halves.reverse() : halves).map((half, axis) =>
      inRange(this.number(half, axis, true, swap), axis, swap),
    );
    return new Point(x, y);
  }

  private point(row: Row): Point | null {
    const { geometry: places, header } = this.binding;
    const x = this.axisOf(row, 0);
    const y = this.axisOf(row, 1);
    const z = places.length > 2 ? this.axisOf(row, 2) : undefined;
    if (x !== undefined && y !== undefined) return new Point(x, y, z);
    if (x === undefined && y === undefined && z === undefined) return null;
    const reason = mismatch("a coordinate", "an empty cell", "for no geometry, leave them all empty");
    throw new Problem("invalid", reason, [header[places[x === undefined ? 0 : 1]]]);
  }

  private axisOf(row: Row, axis: number): number | undefined {
    const at = this.binding.geometry[axis];
    const { numbers, formats } = this.reader;
    const simple = this.options.nulls ? undefined : numbers.simple(row.texts[at], formats[at].mark);
    const isPlain = simple !== undefined && (!this.binding.isDegrees || Math.abs(simple) <= MOST_DEGREES[axis]);
    const text = isPlain ? undefined : this.textAt(row, at);
    if (text === "") return undefined;
    try {
      const value = text === undefined ? (simple as number) : this.coordinate(text, axis);
      return this.join && axis < 2 ? this.join(value, axis, row) : value;
    } catch (thrown) {
      throw within(thrown, this.binding.header[at]);
    }
  }

  private coordinate(text: string, axis: number): number {
    const { isDegrees } = this.binding;
    const value = this.number(text, axis, isDegrees, SWAPPED);
    if (!isDegrees) return value;
    if (Math.abs(value) >= 999 && /^-?9+(?:[.,][09]+)?$/.test(text))
      return inRange(value, axis, asNull([text], this.options));
    return inRange(value, axis, Math.abs(value) > 360 && /^-?\d{1,3}(?:\.\d{3}){2,}$/.test(text) ? REGROUPED : SWAPPED);
  }

  private number(text: string, axis: number, isDegrees: boolean, ifSwapped: Fix): number {
    const { numbers, formats } = this.reader;
    const { header, geometry } = this.binding;
    const mark = geometry.length > 1 ? formats[geometry[axis]].mark : undefined;
    const value = numbers.simple(text, mark) ?? Number(numbers.spell(text, isDegrees ? "degrees" : "real", mark));
    if (Number.isFinite(value)) return value;
    const angle = axis < 2 ? angleOf(text) : undefined;
    if (angle && (angle.axis ?? axis) === axis) return angle.value;
    if (angle) throw new Problem("invalid", mismatch(AXES[axis], describe(text), ifSwapped));
    let advice = SEEMS_NULL.test(text) ? asNull([text], this.options) : formatAdvice(text);
    if (axis === 2)
      advice ??= fix`if this column is no height, pass ${option("geometry", [header[geometry[0]], header[geometry[1]]])}`;
    else if (this.options.decimal && /^[-+\d.,]+$/.test(text)) advice = fix`check ${option("decimal")}`;
    throw new Problem("invalid", mismatch(axis < 2 ? "a coordinate" : "a number", describe(text), advice));
  }
}

const AXES = ["a longitude", "a latitude"];
const MOST_DEGREES = [360, 90];
const SWAPPED = fix`if the columns are swapped or projected, name them with ${GEOMETRY_OPTION}, x first`;

const REGROUPED = "a spreadsheet may have taken the decimal point for a mark of thousands: import the original as text";

function inRange(value: number, axis: number, advice: Fix | string): number {
  if (Math.abs(value) <= MOST_DEGREES[axis]) return value;
  throw new Problem("invalid", { expected: AXES[axis], found: String(value), fix: advice });
}
