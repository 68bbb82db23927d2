// Features that another serializer has written, with the same settings and nothing around them.

import type { Seen } from "../crs/output.js";
import type { Extent } from "../geometry/extent.js";

/** Plain data, so that it can come from another thread. */
export interface SerializedParts {
  readonly bytes: Uint8Array;
  /** How many structs it was given, and how many of them it took. */
  readonly given: number;
  readonly count: number;
  readonly extent: Extent;
  readonly seen: Seen;
}

export class Serialized {
  constructor(readonly parts: SerializedParts) {}
}
