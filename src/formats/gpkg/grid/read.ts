// The values of a coverage: a rectangle of them, or those at some positions.
import { describe, misuse } from "../../../errors/errors.js";
import { option } from "../../../errors/reason.js";
import { A_BOX } from "../../../stream/options.js";
import type { Database } from "../database.js";
import type { Srs } from "../srs.js";
import { Coverage } from "./coverage.js";
import type { Grid, GridPosition, GridReadOptions } from "./grid.js";

type ReadGrid = Grid & { readonly values: Float32Array | Float64Array; readonly srs: Srs };
type Value = number | null;

export async function readGrid(db: Database, layer: string, options: GridReadOptions = {}): Promise<ReadGrid> {
  const coverage = new Coverage(db, layer, options, { bbox: A_BOX });
  const { x, y, srs } = coverage;
  const { tileWidth, tileHeight } = coverage.matrix;
  const { bbox } = options;
  if (bbox && bbox[0] > bbox[2])
    throw misuse({ summary: "west is beyond east", fix: "read each side of the antimeridian" }, option("bbox"));
  const [left, right] = bbox ? x.spanOf(bbox[0], bbox[2]) : x.span;
  const [top, bottom] = bbox ? y.spanOf(bbox[3], bbox[1]) : y.span;
  const [width, height] = [right - left, bottom - top];
  if (width <= 0 || height <= 0) {
    const whole = [x.edgeOf(x.span[0]), y.edgeOf(y.span[1]), x.edgeOf(x.span[1]), y.edgeOf(y.span[0])];
    throw misuse({ expected: `a part of [${whole.join(", ")}]`, found: `[${bbox?.join(", ")}]` }, option("bbox"));
  }
  coverage.checkRoom("the grid", width, height, 4);
  let values: Float32Array | Float64Array = new Float32Array(width * height).fill(coverage.blank);
  let isNarrow = true;
  await coverage.visit(coverage.tilesIn([left, right], [top, bottom]), (column, row, valueAt) => {
    const [x0, y0] = [column * tileWidth, row * tileHeight];
    const [x1, y1] = [Math.min(right, x0 + tileWidth), Math.min(bottom, y0 + tileHeight)];
    for (let j = Math.max(top, y0); j < y1; j++)
      for (let i = Math.max(left, x0); i < x1; i++) {
        const value = valueAt((j - y0) * tileWidth + i - x0);
        if (isNarrow && Math.fround(value) !== value && !Number.isNaN(value)) {
          coverage.checkRoom("the grid", width, height, 8);
          values = new Float64Array(values);
          isNarrow = false;
        }
        values[(j - top) * width + i - left] = value;
      }
  });
  return { width, height, bbox: [x.edgeOf(left), y.edgeOf(bottom), x.edgeOf(right), y.edgeOf(top)], values, srs };
}

export async function sample(
  db: Database,
  layer: string,
  positions: Iterable<GridPosition>,
  options = {},
): Promise<Value[]> {
  if (typeof positions !== "object" || !positions?.[Symbol.iterator])
    throw new TypeError(`expected a list of positions, found ${describe(positions)} (put one in an array)`);
  const coverage = new Coverage(db, layer, options);
  const { columns, tileWidth, tileHeight } = coverage.matrix;
  const values: Value[] = [];
  // Positions are grouped by tile, so that none is decoded twice: an index into `values`, then an index into the tile.
  const wanted = new Map<number, number[]>();
  for (const position of positions) {
    const index = values.push(null) - 1;
    if (position === null) continue;
    const [x, y] = axesOf(position, index);
    const [i, j] = [coverage.x.cellOf(x), coverage.y.cellOf(y)];
    if (i === undefined || j === undefined) continue;
    if (coverage.blank === 0) values[index] = 0;
    const tile = Math.floor(j / tileHeight) * columns + Math.floor(i / tileWidth);
    if (!wanted.has(tile)) wanted.set(tile, []);
    wanted.get(tile)?.push(index, (j % tileHeight) * tileWidth + (i % tileWidth));
  }
  const addresses = Array.from(wanted.keys(), (tile) => [tile % columns, Math.floor(tile / columns)] as const);
  await coverage.visit(addresses, (column, row, valueAt) => {
    const pairs = wanted.get(row * columns + column) as number[];
    for (let at = 0; at < pairs.length; at += 2) {
      const value = valueAt(pairs[at + 1]);
      values[pairs[at]] = Number.isNaN(value) ? null : value;
    }
  });
  return values;
}

function axesOf(position: unknown, index: number): [number, number] {
  const given = Object(position);
  const plain = given.type === "Point" && !("x" in given) ? given.coordinates : undefined;
  // An empty Point is in no cell.
  if (plain?.length === 0) return [NaN, NaN];
  const list = plain ?? position;
  const [x, y] = Array.isArray(list) ? list : [given.x, given.y];
  if (typeof x === "number" && typeof y === "number") return [x, y];
  throw new TypeError(`position ${index}: expected [x, y], a Point or null, found ${describe(position)}`);
}
