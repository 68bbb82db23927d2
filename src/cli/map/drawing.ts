// Draws features as SVG in one pass and in bounded memory: as shapes, which lose what a pixel would not show once they
// are many, and past that as ink on a grid.
import type { Geometry } from "../../../schemas/index.js";
import { cutGeometry } from "../../geometry/antimeridian.js";
import type { Box } from "../../geometry/box.js";
import { eachRunOf } from "../../geometry/runs.js";
import { counted } from "../report/terminal.js";
import { partsOf } from "../select/cut-box.js";
import { Bounds } from "./bounds.js";
import { graticuleOf } from "./graticule.js";
import { imageOf } from "./image.js";
import { Raster } from "./raster.js";
import { BLUE, type Figure, layerOf, ORANGE, shapesOf } from "./shapes.js";
import { View } from "./view.js";

const [MOST_POSITIONS, MOST_FIGURES] = [200_000, 25_000];
/** Thinning drops a position that is nearer than this share of the map to the one before. */
const FINEST = 1 / 1500;
/** Keeps differences of coordinates finite. */
const FARTHEST = 1e150;
const [TOP, RIGHT, BOTTOM, NOTE] = [16, 40, 32, 20];

export class MapDrawing {
  /** Set once the coordinates are known to be no degrees, whatever they look like. */
  isProjected = false;
  private readonly bounds = new Bounds();
  private readonly figures: Figure[] = [];
  private positions = 0;
  private cuts = 0;
  private rasters: { readonly lines: Raster; readonly dots: Raster } | undefined;

  add(geometry: Geometry): void {
    const cut = this.isProjected || !this.bounds.canBeDegrees ? geometry : cutGeometry(geometry);
    if (cut !== geometry) this.cuts++;
    for (const part of partsOf(cut)) this.draw(part);
    if (this.rasters) {
      if (this.figures.length > 1000 || this.positions > 20_000) this.ink();
    } else if (this.positions > MOST_POSITIONS || this.figures.length > MOST_FIGURES) {
      this.thin();
      // With little room gained, it would be thinned again and again.
      if (this.positions > 0.9 * MOST_POSITIONS || this.figures.length > MOST_FIGURES) this.ink();
    }
  }

  /** The picture holds only numbers, and no text from the file. */
  svg(): string {
    const view = new View(this.bounds, !this.isProjected && this.bounds.canBeDegrees);
    if (this.rasters) this.ink();
    const { rasters, cuts } = this;
    const body = rasters
      ? imageOf(rasters.lines, view, BLUE) + imageOf(rasters.dots, view, ORANGE)
      : layerOf(shapesOf(this.figures, view));
    const graticule = graticuleOf(view);
    // Other programs draw an uncut line across the whole map, so the picture says that it has cut some.
    const words = `${counted(cuts, "feature")} drawn as with --cut-antimeridian`;
    const note = cuts > 0 ? `<text y="${view.height + BOTTOM + 8}">${words}</text>` : "";
    const [width, height] = [graticule.left + view.width + RIGHT, TOP + view.height + BOTTOM + (note ? NOTE : 0)];
    const size = `width="${width}" height="${height}"`;
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}"><rect ${size} fill="#fff"/>`,
      `<g transform="translate(${graticule.left} ${TOP})" font-family="sans-serif" font-size="12" fill="#555e69">`,
      `${graticule.svg}${note}${body}</g></svg>`,
    ].join("");
  }

  private get box(): Box {
    return this.isProjected ? this.bounds.plain : this.bounds.onGlobe();
  }

  private draw(part: { type: string }): void {
    const runs: number[][] = [];
    eachRunOf(part, (flat, start, end, stride) => {
      const run: number[] = [];
      for (let at = start; at < end; at += stride)
        for (let axis = 0; axis < 2; axis++) run.push(Math.max(-FARTHEST, Math.min(FARTHEST, flat[at + axis])));
      this.bounds.add(run);
      runs.push(run);
      this.positions += run.length / 2;
    });
    if (runs.length > 0) this.figures.push({ type: part.type, runs });
  }

  private thin(): void {
    const [west, south, east, north] = this.box;
    const least = Math.max(east - west, north - south) * FINEST;
    this.positions = 0;
    for (const figure of this.figures) {
      figure.runs = figure.runs.map((run) => thinned(run, least));
      for (const run of figure.runs) this.positions += run.length / 2;
    }
  }

  /** Moves the figures to the grids. Dots get larger cells, or they would hardly be seen. */
  private ink(): void {
    this.rasters ??= { lines: new Raster(2048, true), dots: new Raster(1024, false) };
    const { lines, dots } = this.rasters;
    const { box } = this;
    for (const raster of [lines, dots]) raster.cover(box);
    for (const { type, runs } of this.figures.splice(0))
      for (const run of runs) (type === "Point" ? dots : lines).draw(run);
    this.positions = 0;
  }
}

/** The first position, the last, and each that is at least `least` from the one that was kept before it. */
function thinned(run: number[], least: number): number[] {
  const kept = run.slice(0, 2);
  for (let i = 2; i < run.length; i += 2) {
    const gap = Math.max(Math.abs(run[i] - kept[kept.length - 2]), Math.abs(run[i + 1] - kept[kept.length - 1]));
    if (gap >= least || i === run.length - 2) kept.push(run[i], run[i + 1]);
  }
  return kept;
}
