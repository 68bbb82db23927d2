// Titles above a header that has no name to be known by. They are told from it by their shape.

import { Problem } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import type { Cells } from "./cells.js";
import type { RawRow } from "./row-splitter.js";

export const isEmptyRow = ({ text }: RawRow): boolean => /^[\s,;|]*$/.test(text);

/** The place of the header among the first rows: the first that is as wide as those below it. */
export function headerAmong(rows: readonly RawRow[], splitters: readonly ((text: string) => Cells)[]): number {
  const tables = splitters.map((split) => {
    const cells = rows.map((row) => {
      const found = isEmptyRow(row) ? undefined : attempt(() => split(row.text));
      return found instanceof Problem || !found ? [] : found.texts;
    });
    const counts = new Map<number, number>();
    for (const { length } of cells) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
    const [width = 0, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
    return { cells, width, count };
  });
  const [{ cells, width, count }] = tables.sort((a, b) => b.count - a.count || b.width - a.width);
  const used = cells.map((texts) => texts.findLastIndex((text) => text.trim() !== "") + 1);
  const at = cells.findIndex((texts, i) => texts.length === width && used[i] > 1);
  if (count < 2 || at <= 0) return 0;
  const isSetOff = used[at - 1] === 0;
  const areTitles = used.slice(0, at).every((cellCount) => cellCount <= (isSetOff ? width - 1 : 1));
  // Under the name of a lone column, `1,5` and `Smith, J` are values.
  const areNames = cells[at].every((text) => !/^-?\d+$/.test(text) && (isSetOff || text[0] !== " "));
  return areTitles && (areNames || (isSetOff && cells[at].some((text) => /\p{L}/u.test(text)))) ? at : 0;
}
