// What a command says in order to use several threads, and when it gets them.
import { availableParallelism } from "node:os";
import type { Handlers } from "../../errors/reporter.js";
import type { Utf8Input } from "../../io/utf8-input.js";
import type { Flags } from "../flags.js";
import type { Selector } from "../select/selector.js";
import type { Assignment } from "./part.js";

export interface Job {
  /** What a worker does with a part; see `tasks.ts`. */
  readonly task: Assignment["task"];
  /** They get the workers' errors and warnings, in the order of the file. */
  readonly hooks: Handlers;
  /** They get those of the workers' writers, in place of `hooks`. */
  readonly writerHooks?: Handlers;
  /** Hears of the names that the workers' own have seen. */
  readonly selector?: Selector | undefined;
  /** Gets what the task gave for a part. All features before it have been taken from the reader, and none after it. */
  merge(result: never): Promise<void> | void;
  /** How many features the writer has been given. */
  given?(): number;
  /** Settles when the bytes of the results so far are no longer needed. */
  flushed?(): Promise<void>;
}

/** With any of these flags, what becomes of a feature depends on those before it. */
const ONE_THREAD = ["range", "map", "limit", "pick", "geometry"];

/** The variable lets tests cut small files. */
export const PART_BYTES: number = Math.max(0, Math.floor(Number(process.env.GEOJSON_SERDE_PART_BYTES))) || 4 << 20;

/** Fewer parts than this do not pay for the start of the workers. */
const LEAST_PARTS = 8;

export const isLarge = (size: number | undefined): size is number => (size ?? 0) >= LEAST_PARTS * PART_BYTES;

/** Whether it is a large file whose offsets are those of the text. That is known after the first read. */
export function isLargeText({ source, isGzip, transcoder }: Utf8Input): boolean {
  return source.seek !== undefined && isLarge(source.size) && !isGzip && transcoder.encoding === "utf-8";
}

/** Copying is so quick that a thread needs this many parts to make up for its start. */
const LEAST_COPIED = 32;

export function threadsFor(size: number, flags: Flags, copies: boolean): number {
  // Bun 1.3 can crash as a worker is ended.
  if (process.versions.bun || ONE_THREAD.some((name) => flags[name] !== undefined)) return 1;
  const worthwhile = Math.min(availableParallelism(), copies ? Math.floor(size / PART_BYTES / LEAST_COPIED) : Infinity);
  // A struct may remember what it has seen, as a check for repeated ids does, and each thread would have its own.
  const wanted = flags.jobs ?? (flags.schema === undefined ? worthwhile : 1);
  return Math.min(wanted, Math.floor(size / PART_BYTES / 2));
}
