// A step that code inside the package can put into a reader, after `bbox` and before the struct. There a feature still
// has the file's names, and a place for its error.
import type { JsonObject } from "../json/values.js";

export interface Stage {
  /**
   * The feature that goes on, if any. Its geometry is the model's or plain, and is valid if `hasGeometry`. Throws a
   * Problem.
   */
  apply<F extends JsonObject>(feature: F, hasGeometry: boolean): F | undefined;
  /** What becomes of a collection's `bbox`. */
  box(bbox: unknown): unknown;
  /** Whether a property of this name goes on. */
  keepsProperty(key: string): boolean;
  /** Whether a column of this property, which the file has, can be left unread. */
  passesOver(key: string): boolean;
}
