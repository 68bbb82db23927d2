// A step that the command puts into a reader, after `bbox` and before the struct. At that point a feature still has the
// file's names, and its position is known for errors.
import type { JsonObject } from "../json/values.js";

export interface Stage {
  /**
   * Returns the feature to keep, if any. Its geometry is the model's or plain, and is valid if `hasGeometry`. Throws a
   * Problem.
   */
  apply<F extends JsonObject>(feature: F, hasGeometry: boolean): F | undefined;
  /** What becomes of a collection's `bbox`. */
  box(bbox: unknown): unknown;
  /** Whether a property of this name is kept. */
  keepsProperty(key: string): boolean;
  /** Whether a column of this property, which the file has, can be left unread. */
  passesOver(key: string): boolean;
}
