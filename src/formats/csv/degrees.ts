// Coordinates as people write them: with a degree sign, a hemisphere, minutes and seconds, or two to a cell.

const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const SECONDS = String.raw`(?:\s*['′’´:m]\s*|\s+)${PART}\s*(?:["″”]|['′’´]{2}|(?<=m\s*[\d.,]+)s)?`;
const MINUTES = String.raw`(?:\s*[°º˚:d]\s*|\s+|-)${PART}(?:${SECONDS}|\s*['′’´m])?`;
const ANGLE = new RegExp(String.raw`^([NSEWnsew]?)\s*([-+−]?)${PART}(?:${MINUTES}|\s*[°º˚])?\s*([NSEWnsew]?)$`);

/** Reads `59°54'36"N`, `W 10° 45.5'`, `-10.75°` or `59:54:36`. The axis is 0 for E or W, and 1 for N or S. */
export function angleOf(text: string): { value: number; axis: number | undefined } | undefined {
  const match = ANGLE.exec(text);
  if (!match) return undefined;
  const [, before, sign, degrees, minutes, seconds, after] = match;
  const side = (before + after).toUpperCase();
  // Digits and spaces alone may be a number in groups, and a sign beside a hemisphere may repeat it or undo it.
  if (side.length > 1 || (side && sign) || (!side && !/[°º˚:d]/.test(text))) return undefined;
  const parts = [degrees, minutes, seconds].filter(Boolean).map((part) => Number(part.replace(",", ".")));
  if (parts.some((part, i) => (i > 0 && part >= 60) || (i < parts.length - 1 && !Number.isInteger(part))))
    return undefined;
  // One division, so that 59°54'36" is the double nearest to 59.91.
  const size = parts.reduce((sum, part) => sum * 60 + part) / 60 ** (parts.length - 1);
  return { value: /[SW−-]/.test(side + sign) ? -size : size, axis: side ? Number("NS".includes(side)) : undefined };
}

const DIVIDERS = [/\s*[;/|]\s*/, /,\s+/, /,/, /\s+/, /(?<=[NSEW])\s*(?=\d)/, /\s+(?=[NSEW])/];

/** The parts of a portal's cell, in which the lines of an address stand above `(41.88, -87.63)`. */
export function addressAndPair(cell: string): [address: string, halves: string[] | undefined] {
  const at = cell.lastIndexOf("\n(");
  const halves = at < 0 ? undefined : pairOf(cell.slice(at + 1));
  return halves
    ? [cell.slice(0, at).trimEnd(), halves]
    : ["", /^(?:[^a-z{]|[NSEW] ?\d)/i.test(cell) ? pairOf(cell) : undefined];
}

/** The halves of `59.9, 10.7`, `(59,9; 10,7)` or `59°54'N 10°45'E`. */
function pairOf(cell: string): string[] | undefined {
  if (cell.length > 100) return undefined;
  const text = cell.replace(/^[([]\s*(.*?)\s*[)\]]$/, "$1");
  const isHalf = (half: string): boolean => /^[-+−]?\d*[.,]?\d+(e-\d+)?$/i.test(half) || angleOf(half) !== undefined;
  return DIVIDERS.map((divider) => text.split(divider)).find((halves) => halves.length === 2 && halves.every(isHalf));
}
