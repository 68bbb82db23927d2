// What the two kinds of tile have in common.
import { Problem } from "../../../errors/errors.js";
import { mismatch } from "../../../errors/problems.js";
import type { TileMatrix } from "../tiles.js";

export type TileSize = Pick<TileMatrix, "tileWidth" | "tileHeight">;

/** The layer's size of tile has been held to the limits, so this holds the image's to them too. */
export function checkSize(width: number, height: number, { tileWidth, tileHeight }: TileSize): void {
  if (width !== tileWidth || height !== tileHeight)
    throw new Problem("invalid", mismatch(`an image of ${tileWidth} by ${tileHeight}`, `${width} by ${height}`));
}

/** For work that only decodes, and so can fail for no other reason. */
export async function decoding<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (thrown) {
    if (thrown instanceof Problem) throw thrown;
    throw new Problem("invalid", { summary: "the image is damaged", note: `: ${(thrown as Error).message}` });
  }
}
