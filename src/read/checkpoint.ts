// A checkpoint halts the walker between two features. It ends a range, or lets `--jobs` skip what a worker has read.
import { misuse } from "../errors/errors.js";
import { fix, option } from "../errors/reason.js";
import type { Utf8Input } from "../io/utf8-input.js";
import { DONE, type Step } from "../stream/step.js";
import type { Cursor } from "./document/cursor.js";
import type { Sequence } from "./document/sequence.js";
import type { FeatureRange } from "./options.js";

/** A walker that stands before a feature. */
export interface Halt {
  readonly cursor: Cursor;
  readonly sequence: Sequence;
  /** What encloses the feature; `undefined` if a range cannot start here. */
  readonly within: FeatureRange["within"] | undefined;
}

export interface Checkpoint {
  /** The walker halts before any feature that starts at this offset or later. */
  readonly stop: number;
  /** Called at `stop`. It may end the walk, or move the cursor to another feature of the same container. */
  halt(halt: Halt): Iterable<Step<never>>;
  /** Called as a collection or an array opens. */
  open?(): void;
  /** Called if the input ends. */
  end?(): void;
  /** Awaited before each read. It may seek in the input, and returns true to skip the read. */
  fill?(input: Utf8Input): Promise<boolean>;
  close?(): void;
}

export function wrongGuess(summary: string): TypeError {
  const advice = fix`drop what all the ranges gave, and split again without ${option("quick")}`;
  return misuse({ summary, fix: advice }, option("range"));
}

/** Ends a range. A guessed `end` is proved right if the reader halts exactly there, and otherwise it throws. */
export function checkpointOf(range: FeatureRange | undefined): Checkpoint | undefined {
  if (!range || range.end >= range.size) return undefined;
  const { end, guess } = range;
  const refuse = (): never => {
    throw wrongGuess(`its end, at byte ${end}, was a guess, and is not between features`);
  };
  return {
    stop: end,
    halt: ({ cursor, within }) => (guess && (cursor.at !== end || within !== guess) ? refuse() : [DONE]),
    end: () => guess && refuse(),
  };
}
