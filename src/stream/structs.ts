// What a writer is given: any iterable, and most often a reader.
import { describe } from "../errors/errors.js";
import { openItems } from "../io/items.js";
import { hiddenSlot, type Slot } from "../json/hidden.js";
import type { JsonObject } from "../json/values.js";
import type { WriterOptions } from "./options.js";
import type { Feed } from "./step.js";

export type Structs<T> = Iterable<T> | AsyncIterable<T>;

interface ReaderLike extends AsyncIterable<unknown> {
  batches(): AsyncIterable<unknown[]>;
  /** As `batches`, but a value is read only when it is taken. */
  runs?(): AsyncIterable<Iterable<unknown>>;
  readonly isInStep?: boolean;
  readonly gives?: Feed<unknown>["gives"];
  return?(): Promise<unknown>;
  readonly members: JsonObject;
  readonly origin?: object | undefined;
}

export function isAsync(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

/** A reader is recognised by its shape, so that a bundle that only writes holds no reader. */
export function asReader(structs: unknown): ReaderLike | undefined {
  return isAsync(structs) && "batches" in structs ? (structs as ReaderLike) : undefined;
}

export function batchesOf(reader: ReaderLike): AsyncIterable<Iterable<unknown>> {
  return reader.isInStep && reader.runs ? reader.runs() : reader.batches();
}

export function checkIterable(structs: unknown): Iterable<unknown> {
  if (typeof structs === "object" && structs !== null && Symbol.iterator in structs)
    return structs as Iterable<unknown>;
  let fix = "put one struct in an array; for a FeatureCollection, pass its features";
  if (isAsync(structs)) fix = "for an async source, use writeFeatures() or encodeFeatures()";
  throw new TypeError(`expected an iterable of structs, found ${describe(structs)} (${fix})`);
}

/** Closes a source of structs that will never be read. */
export async function closeUnread(structs: unknown): Promise<void> {
  try {
    if (isAsync(structs)) await openItems(structs).close();
  } catch {
    // A locked stream or a claimed reader is someone else's to close.
  }
}

/** On a reader's `members`: how many features the input has, or NaN until all of it has been read. */
export const INPUT_COUNT: Slot<number> = hiddenSlot();

/** The `members` that a writer is to write, and those that are `carried` by its reader. */
export interface Membership {
  readonly members: WriterOptions["members"];
  readonly carried: JsonObject | undefined;
  /** See `Feed.gives`. Set only if `members` are those of the reader that gives the structs. */
  readonly gives: Feed<unknown>["gives"];
}

export function membersFor(structs: unknown, { members }: Pick<WriterOptions, "members">): Membership {
  const carried = asReader(structs)?.members;
  members ??= carried;
  return { members, carried, gives: members === carried ? asReader(structs)?.gives : undefined };
}
