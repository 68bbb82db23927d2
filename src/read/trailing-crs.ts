// Finds a `crs` that follows the features, as GeoServer's does, before they are read.

/** So much of the end of the input is looked at. */
export const TAIL_BYTES: number = 1 << 14;

/** The `crs` member of the object with which the text ends, if it is among its last members. */
export function trailingCrs(tail: string): unknown {
  for (const { index } of [...tail.matchAll(/,\s*"crs"\s*:/g)].slice(-4))
    try {
      // A deeper member leaves brackets over.
      return JSON.parse(`{${tail.slice(index + 1)}`).crs;
    } catch {
      // It is not the last object's own.
    }
  return undefined;
}
