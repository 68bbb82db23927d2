// Coordinates whose minutes, seconds or hemisphere stand in columns of their own.

import { Problem, quote } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { fix, option } from "../../errors/reason.js";
import { HEMISPHERE_NAMES, partPairs } from "./geometry-names.js";
import { fold } from "./names.js";
import type { CsvReadOptions } from "./options.js";
import type { Binding } from "./read-columns.js";
import type { Row } from "./row-splitter.js";

/** For x and for y: the cells of a column of hemispheres, and those among them that make a coordinate negative. */
const SIDES = [/^\s*(?:e|w|east|west)\s*$/i, /^\s*(?:n|s|north|south)\s*$/i];
const NEGATIVE = [/^\s*w(?:est)?\s*$/i, /^\s*s(?:outh)?\s*$/i];

/** Gives the whole x (axis 0) or y (axis 1) of a row, from the value of its own cell. Throws a Problem. */
export type Joiner = (value: number, axis: number, row: Row) => number;

/**
 * Returns `undefined` if the table has no such columns. A column whose name is unclear is an error, unless the `geometry`
 * option names the coordinates. In a file that this library may have written, a hemisphere is a property.
 */
export function joinerOf(
  { header, geometry }: Binding,
  table: { readonly isForeign: boolean; readonly options: CsvReadOptions },
  sample: readonly Row[],
): Joiner | undefined {
  if (geometry.length < 2) return undefined;
  const [isForeign, isNamed] = [table.isForeign, table.options.geometry !== undefined];
  const names = geometry.map((at) => header[at]);
  const unclear = (at: number, part: string, name: string): Problem =>
    new Problem("invalid", {
      summary: `${quote(header[at])} may give the ${part} of this coordinate`,
      fix: fix`if so, name that column ${quote(name)}, in the file or with ${option("header")}; if not, pass ${option("geometry", names)}`,
    });

  const areWhole = sample.every(({ texts }) => !/[.,]\d*[1-9]/.test(`${texts[geometry[0]]} ${texts[geometry[1]]}`));
  const [minutes, seconds] = partPairs(header).map((pairs) => pairs.find(([x]) => areWhole && !geometry.includes(x)));
  // Beside a bare `lat`, `lat_min` may be a minimum.
  const areMinutes = minutes && (seconds || /d$|deg|grad|°/i.test(names[0]) || /minut/i.test(header[minutes[0]]));

  const named = HEMISPHERE_NAMES.map((pattern) => header.findIndex((name) => isForeign && pattern.test(fold(name))));
  const lettered = SIDES.map((side) =>
    [...header.keys()].filter((at) => {
      const isSide = ({ texts }: Row): boolean => side.test(texts[at] ?? "");
      return isForeign && !isNamed && sample.some(isSide) && sample.every((row) => isSide(row) || !row.texts[at]);
    }),
  );
  // A column of N/S or E/W counts if it follows its coordinate, or if the other axis has such a column too.
  const sides = lettered.map((places, axis) =>
    named[axis] >= 0 ? named[axis] : places.find((at) => at === geometry[axis] + 1 || lettered[1 - axis].length > 0),
  );
  if (!minutes && sides.every((at) => at === undefined)) return undefined;

  return (value, axis, { texts }) => {
    let size = Math.abs(value);
    let isNegative = value < 0 || Object.is(value, -0);
    if (minutes && !areMinutes && !isNamed) throw unclear(minutes[axis], "minutes", `${names[axis]}_minutes`);
    if (areMinutes && Number.isInteger(value)) {
      const parts = [minutes[axis], seconds?.[axis] ?? -1].map((at) => {
        const part = Number(texts[at]?.replace(",", ".") ?? 0);
        if (Math.abs(part) <= 60) return part;
        throw new Problem("invalid", mismatch(`a number up to 60 in ${quote(header[at])}`, quote(texts[at])));
      });
      isNegative ||= parts.some((part) => part < 0);
      size = ((size * 60 + Math.abs(parts[0])) * 60 + Math.abs(parts[1])) / 3600;
    }
    const side = sides[axis];
    // A larger coordinate is projected, or a longitude that counts east up to 360.
    if (side === undefined || isNegative || size > 180 || !NEGATIVE[axis].test(texts[side]))
      return isNegative ? -size : size;
    if (side !== named[axis]) throw unclear(side, "hemisphere", axis === 0 ? "EW" : "NS");
    return 0 - size;
  };
}
