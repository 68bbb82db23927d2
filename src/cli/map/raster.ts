// A grid that adds up the ink of whatever is drawn on it. Its cells double as the drawing grows, and only tiles with
// ink exist, so that data on both sides of the antimeridian costs nothing for the gap.
import type { Box } from "../../geometry/box.js";

const BITS = 6;
const TILE = 1 << BITS;
/** Cells are numbered within ±2^29, so the number of a tile's row and that of its column fit one double. */
const [MOST_CELLS, ROW] = [2 ** 29, 2 ** 25];

interface Tile {
  readonly x: number;
  readonly y: number;
  readonly ink: Float32Array;
}

export class Raster {
  /** The side of a cell, a power of two. */
  cell: number = 2 ** -40;
  private tiles = new Map<number, Tile>();
  private last: Tile | undefined;

  /** The ink of a cell is the number of dots in it or, `ofLines`, their length in it, measured in cells. */
  constructor(
    private readonly mostCells: number,
    readonly ofLines: boolean,
  ) {}

  /** Makes the cells so large that at most `mostCells` span the box. */
  cover([west, south, east, north]: Box): void {
    const farthest = Math.max(-west, -south, east, north, 360);
    const least = Math.max(Math.max(east - west, north - south) / this.mostCells, farthest / MOST_CELLS);
    if (least <= this.cell) return;
    const factor = 2 ** Math.ceil(Math.log2(least / this.cell));
    const { tiles } = this;
    [this.tiles, this.last] = [new Map(), undefined];
    this.cell *= factor;
    this.eachCell((x, y, ink) => this.add(x / factor, y / factor, this.ofLines ? ink / factor : ink), tiles);
  }

  /** Takes x and y in turn, inside what is covered. */
  draw(run: number[]): void {
    const { cell } = this;
    // However short a line is, it leaves a mark.
    this.add(run[0] / cell, run[1] / cell, this.ofLines ? 0.01 : 1);
    for (let i = 2; i < run.length; i += 2) {
      const [x, y] = [run[i - 2] / cell, run[i - 1] / cell];
      const [dx, dy] = [run[i] / cell - x, run[i + 1] / cell - y];
      const length = Math.max(Math.abs(dx), Math.abs(dy));
      const steps = Math.ceil(length);
      for (let step = 0.5; step < steps; step++)
        this.add(x + (dx * step) / steps, y + (dy * step) / steps, length / steps);
    }
  }

  eachCell(visit: (x: number, y: number, ink: number) => void, tiles: Map<number, Tile> = this.tiles): void {
    for (const { x, y, ink } of tiles.values())
      for (let i = 0; i < ink.length; i++) if (ink[i] > 0) visit(x * TILE + (i % TILE), y * TILE + (i >> BITS), ink[i]);
  }

  private add(atX: number, atY: number, ink: number): void {
    const column = Math.floor(atX);
    const row = Math.floor(atY);
    const x = column >> BITS;
    const y = row >> BITS;
    if (this.last?.x !== x || this.last.y !== y) {
      this.last = this.tiles.get(y * ROW + x) ?? { x, y, ink: new Float32Array(TILE * TILE) };
      this.tiles.set(y * ROW + x, this.last);
    }
    this.last.ink[(row & (TILE - 1)) * TILE + (column & (TILE - 1))] += ink;
  }
}
