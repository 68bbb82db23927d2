// Finds the titles above a header by their shape, for a table in which no column's name is expected.

import { type Row, splitBy, usedWidth } from "./row-splitter.js";

export const isEmptyRow = ({ text }: Row): boolean => /^[\s,;|]*$/.test(text);

/** Counts the titles among the first rows. The header is the first row that is as wide as most rows are. */
export function countTitles(top: readonly Row[], delimiters: readonly string[], hasQuoting?: boolean): number {
  const tables = delimiters.map((delimiter) => {
    const rows = top
      .map((row) => splitBy(row, delimiter, hasQuoting))
      .map((row) => (row.problem || isEmptyRow(row) ? { ...row, texts: [] } : row));
    const counts = new Map<number, number>();
    for (const { texts } of rows) if (texts.length > 1) counts.set(texts.length, (counts.get(texts.length) ?? 0) + 1);
    const [width = 0, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
    return { rows, width, count };
  });
  const [{ rows, width, count }] = tables.sort((a, b) => b.count - a.count || b.width - a.width);
  const used = rows.map(usedWidth);
  const at = rows.findIndex(({ texts }, i) => texts.length === width && used[i] > 1);
  if (count < 2 || at <= 0) return 0;
  const followsBlank = used[at - 1] === 0;
  const areTitles = used.slice(0, at).every((cellCount) => cellCount <= (followsBlank ? width - 1 : 1));
  // Under the name of a lone column, `1,5` and `Smith, J` are values.
  const { texts } = rows[at];
  const areNames = texts.every((text) => !/^-?\d+$/.test(text) && (followsBlank || text[0] !== " "));
  return areTitles && (areNames || (followsBlank && texts.some((text) => /\p{L}/u.test(text)))) ? at : 0;
}
