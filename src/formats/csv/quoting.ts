// What a file's quotes mean. This library quotes exactly the cells that are text. Other programs quote every cell, or
// only the cells that hold a delimiter.

import type { Header } from "./header.js";
import { hasGeometry } from "./notes.js";
import type { Row } from "./row-splitter.js";

/** Matches all that the writer leaves unquoted: a number at its shortest, a boolean, a date, bytes, and a lone `'`. */
const OWN_CELL =
  /^(?:-?(?:0|[1-9]\d*)(?:[.,](?:0|\d*[1-9]))?(?:e[+-][1-9]\d*)?|true|false|'?[+-]?\d{4,6}-\d\d-\d\d[T ][\d:]{8}\.\d{3}Z?|\\x[\da-f]*|'|)$/;

/** True if this library cannot have written the row. */
export function isForeign({ texts, quoted }: Row): boolean {
  return texts.some((text, i) => !quoted[i] && !OWN_CELL.test(text));
}

/** True if quotes do not mark text in these rows, because coordinates have them too, or every cell does. */
export function areQuotesIdle({ binding, delimiter, isQuoted }: Header, sample: readonly Row[]): boolean {
  const rows = sample.filter(({ texts }) => texts.length >= binding.header.length);
  if (isQuoted && rows.every(({ texts, quoted }) => texts.every((text, i) => quoted[i] || text === ""))) return true;
  const someCoordinate = (test: (text: string, hasQuotes: boolean) => boolean): boolean =>
    rows.some(({ texts, quoted }) =>
      binding.geometry.some((at) => /\d/.test(texts[at]) && test(texts[at], quoted[at])),
    );
  if (binding.geometry.length < 2 || someCoordinate((_, hasQuotes) => !hasQuotes)) return false;
  return someCoordinate((text) => !text.includes(delimiter) && !text.includes('"'));
}

/** GDAL and QGIS put the geometry first, under these names. They quote every integer, be it a number or text. */
export function isGdals({ binding: { header, geometry }, isQuoted }: Header, sample: readonly Row[]): boolean {
  const names = header.slice(0, geometry.length).join();
  if (isQuoted || !/^(?:WKT|(?:X,Y|Y,X)(?:,Z)?)$/.test(names) || geometry.some((at) => at >= geometry.length))
    return false;
  // This library can be told to write those columns too, but puts no space in "POINT(1 2)".
  return sample.some((row) => isForeign(row) || /^[A-Z]+ \(/.test(row.texts[0]));
}

/** True if two stray quotes may have joined rows or cells: with its quotes ignored, the text is whole rows. */
export function hasStrayQuotes(text: string, header: Header, isForeign: boolean): boolean {
  const { delimiter, isPadded, binding } = header;
  const { geometry, header: names } = binding;
  const lines = text.split(/[\r\n]+/, 100);
  const rows = lines.map((line) => line.split(delimiter, names.length)).filter((row) => row.length === names.length);
  // In prose, a space follows a comma.
  const tight = rows.filter((row) => isPadded || delimiter === "\t" || !row.some((cell) => cell[0] === " "));
  if (lines.length === 1) return tight.length === 1 && (geometry.length === 0 || hasGeometry(tight[0], geometry));
  const lacksPoint = (row: string[]): boolean => geometry.length > 1 && geometry.every((at) => row[at] === "");
  if (geometry.length > 0) return rows.filter((row) => hasGeometry(row, geometry) || lacksPoint(row)).length > 1;
  const hasNumbers = names.some((_, at) => tight.every((row) => /^-?\d[\d.,]*$/.test(row[at])));
  return names.length > 1 && tight.length > Math.max(1, lines.length / 2) && (isForeign || hasNumbers);
}
