// Figures as SVG paths, with a pen that is the finer the more of them there are.
import type { View } from "./view.js";

export interface Figure {
  /** Point, LineString or Polygon. */
  readonly type: string;
  /** x and y in turn. */
  runs: number[][];
}

export const [BLUE, ORANGE] = ["#174f86", "#c8401e"];

/** Paths are in tenths of a pixel. */
const TENTHS = 10;
/** A shape of fewer pixels is drawn as a dot. */
const SPECK = 0.5;
/** The least size of an area, and the width of its outline. */
const OUTLINES = [
  [15, 0.7],
  [5, 0.45],
  [SPECK, 0.3],
];

const clamped = (value: number, least: number, most: number): number =>
  +Math.min(most, Math.max(least, value)).toFixed(2);

/** `size` is how far the figure gets from its start, in pixels. */
function pathOf({ runs }: Figure, view: View): { data: string; size: number } {
  const turn = view.turnOf(runs[0][0]);
  let [data, size] = ["", 0];
  for (const run of runs) {
    const placeOf = (i: number) => [view.xOf(run[i] + turn), view.yOf(run[i + 1])].map((at) => Math.round(at * TENTHS));
    const start = placeOf(0);
    let [[x, y], steps] = [start, ""];
    for (let i = 2; i < run.length; i += 2) {
      const [toX, toY] = placeOf(i);
      if (toX !== x || toY !== y) steps += ` ${toX - x} ${toY - y}`;
      [x, y] = [toX, toY];
      size = Math.max(size, Math.abs(x - start[0]), Math.abs(y - start[1]));
    }
    // A round cap makes a dot of a line with no length.
    data += `M${start.join(" ")}${steps ? `l${steps.slice(1).replaceAll(" -", "-")}` : "h0"}`;
  }
  return { data, size: size / TENTHS };
}

/** Each figure has a path of its own: areas that shared one would cut holes in each other, and dots would not add up. */
function groupOf(paths: { data: string }[], style: string, pen: number): string {
  if (paths.length === 0) return "";
  const content = paths.map(({ data }) => `<path d="${data}"/>`).join("");
  return `<g ${style} stroke-width="${+(pen * TENTHS).toFixed(1)}">${content}</g>`;
}

export function dotsOf(figures: Figure[], view: View, colour: string): string {
  const { length } = figures;
  const style = `stroke="${colour}" stroke-opacity="${length > 1000 ? 0.55 : 0.8}"`;
  const paths = figures.map((figure) => pathOf(figure, view));
  return groupOf(paths, style, clamped(20 / length ** 0.22, 2, 8));
}

export function shapesOf(figures: Figure[], view: View): string {
  const [areas, lines, dots] = ["Polygon", "LineString", "Point"].map((type) => figures.filter((f) => f.type === type));
  const [outlines, strokes] = [areas, lines].map((some) => some.map((figure) => pathOf(figure, view)));
  const specks = [...outlines, ...strokes].filter(({ size }) => size < SPECK);
  const drawn = strokes.filter(({ size }) => size >= SPECK);
  const fill = `fill="#bcd8ef" fill-opacity=".6" fill-rule="evenodd" stroke="${BLUE}"`;
  // Small neighbours would drown in their outlines, but a few small shapes that lie apart need them.
  const filled = OUTLINES.map(([least, pen], i) => {
    const some = outlines.filter(({ size }) => size >= least && size < (OUTLINES[i - 1]?.[0] ?? Infinity));
    return groupOf(some, fill, some.length < 100 ? OUTLINES[0][1] : pen);
  });
  const areAllTiny = [...outlines, ...strokes].every(({ size }) => size < 5);
  return [
    ...filled,
    groupOf(drawn, `fill="none" stroke="${BLUE}"`, clamped(4 / lines.length ** 0.25, 0.4, 1.5)),
    groupOf(specks, `stroke="${BLUE}" stroke-opacity=".6"`, areAllTiny ? 3 : 1),
    dotsOf(dots, view, ORANGE),
  ].join("");
}

/** Scales the groups of `shapesOf` or `dotsOf` to the map. */
export function layerOf(groups: string): string {
  return `<g transform="scale(${1 / TENTHS})" stroke-linecap="round" stroke-linejoin="round">${groups}</g>`;
}
