// geojson-serde/parallel: one job on all the parts of a file, in worker threads.
import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { GeoJsonError } from "../errors/errors.js";
import { anInteger, checkOptions } from "../errors/options.js";
import type { FeatureRange } from "../read/options.js";
import { type SplitOptions, splitFeatures } from "../read/split.js";
import { Pool } from "./pool.js";

/** What a job gets. */
export interface Part<Data = unknown> {
  readonly path: string;
  /** For the option of `readFeatures`. */
  readonly range: FeatureRange;
  /** The part's number, from 0. */
  readonly index: number;
  readonly data: Data;
}

/** Options of {@link mapParts}. Those that it shares with `splitFeatures` are for the split alone. */
export interface PartsOptions extends Pick<SplitOptions, "at" | "mode" | "format" | "limits" | "signal"> {
  /** How many threads; by default, one for each core. */
  readonly jobs?: number | undefined;
  /** How many parts, at most; by default, one for each thread. */
  readonly parts?: number | undefined;
  /** Each job gets a structured clone of it. */
  readonly data?: unknown;
}

/** @internal A clone of an error has lost its class and its own fields. */
export type Reply = { readonly result: unknown } | { readonly error: unknown; readonly fields: Partial<GeoJsonError> };

/**
 * Cuts a file between features, runs the default export of `module` on each part in a worker thread, and gives the
 * results in order. They must survive a structured clone. The cuts are guessed and then proved, and after a wrong guess
 * all parts are run again, so a job must be safe to repeat. A `module` that is a relative path starts from the working
 * directory.
 *
 * @example
 * const sums = await mapParts<number>("cities.geojson", new URL("./sum.js", import.meta.url));
 */
export async function mapParts<Result = unknown>(
  path: string,
  module: string | URL,
  { jobs = availableParallelism(), parts = jobs, data, ...options }: PartsOptions = {},
): Promise<Result[]> {
  checkOptions({ jobs, parts }, { jobs: anInteger(1), parts: anInteger(1) });
  const url = String(/^(file|data):/.test(String(module)) ? module : pathToFileURL(module as string));
  const { signal, ...reading } = options;

  /** The workers start while the file is split. */
  async function runAll(splitting: Promise<FeatureRange[]>): Promise<Result[]> {
    const threads = Math.min(jobs, parts);
    const pool = new Pool<Part, Reply>("parallel-worker.js", { url, reading }, threads);
    const stop = (): Promise<void> => pool.close();
    const results: Result[] = [];
    async function work(waiting: Iterable<[number, FeatureRange]>): Promise<void> {
      for (const [index, range] of waiting) {
        const reply = await pool.run({ path, range, index, data });
        if ("error" in reply) throw errorOf(reply);
        results[index] = reply.result as Result;
      }
    }
    signal?.addEventListener("abort", stop);
    try {
      const waiting = (await splitting).entries();
      await Promise.all(Array.from({ length: threads }, () => work(waiting)));
      return results;
    } finally {
      signal?.removeEventListener("abort", stop);
      await stop();
      signal?.throwIfAborted();
    }
  }

  const guessed = splitFeatures(path, parts, { ...options, quick: true });
  try {
    return await runAll(guessed);
  } catch (error) {
    const startsOf = (ranges: FeatureRange[]): string => ranges.map(({ start }) => start).join();
    const guesses = startsOf(await guessed);
    const exact = splitFeatures(path, parts, options);
    const wasRight = startsOf(await exact) === guesses;
    // Only an exact range gives an error its line, and knows a crs that follows the features.
    const isReaders =
      error instanceof GeoJsonError || (error instanceof TypeError && error.message.startsWith("range:"));
    if (wasRight && !isReaders) throw error;
    return runAll(exact);
  }
}

function errorOf({ error, fields }: Extract<Reply, { error: unknown }>): unknown {
  if (!(error instanceof Error)) return error;
  const { code, reason, issues } = fields;
  return Object.assign(code && reason && issues ? new GeoJsonError(code, reason, fields) : error, fields);
}
