// Refuses to overwrite a file with values that were read from it through a struct that drops data. The values may reach
// the writer through an array or a generator, so the last reader of each file is remembered.

import * as platform from "#platform";
import { misuse, pathText } from "../errors/errors.js";
import { fix, inCode } from "../errors/reason.js";
import { isPath } from "../io/source.js";
import type { JsonObject } from "../json/values.js";
import type { Plan } from "../mapping/plan.js";
import { firstUnheld, holdsAnything } from "../mapping/unheld.js";
import type { ReaderOptions } from "./options.js";

interface Reading {
  readonly plan: Plan | undefined;
  readonly reader: WeakRef<{ readonly hasEnded?: boolean }>;
  /** Reads the whole file again, as plain Features. */
  readonly again: (() => AsyncIterable<unknown>) | undefined;
}

/** The last reading of each file, by its real path. */
const readings = new Map<string, Reading>();
const MOST_READINGS = 1000;

/** Remembers that `reader` reads `source`, and returns it. `readPlain` reads a path as plain Features. */
export function noteReading<R extends object, O extends ReaderOptions>(
  reader: R,
  source: unknown,
  plan: Plan | undefined,
  options: O,
  readPlain: (path: string, options: O) => AsyncIterable<unknown>,
): R {
  // A stream of `node:fs` has a path too.
  const named = isPath(source) ? source : Object(source).path;
  const file = isPath(named) && platform.realPath(named);
  if (!file) return reader;
  const silent = { ...options, onError() {}, onWarning() {}, onProgress: undefined, signal: undefined };
  remember(file, reader, plan, () => readPlain(file, silent));
  return reader;
}

/** `place` is a file's real path, with the name of a layer if it has several. */
export function remember(place: string, reader: object, plan: Plan | undefined, again?: Reading["again"]): void {
  readings.delete(place);
  readings.set(place, { plan, reader: new WeakRef(reader), again });
  if (readings.size > MOST_READINGS) readings.delete(readings.keys().next().value as string);
}

/**
 * Call this when a write to `place` begins. The function that it returns rejects if replacing the file would lose
 * a part of its features. `again` reads the file, if the reader left no way to do so.
 */
export function lossGuard(place: string, plan: Plan | undefined, again?: Reading["again"]): () => Promise<void> {
  const before = readings.get(place);
  // If the last reader has ended and had another struct, the values do not come from it, so it needs no check.
  let cleared = before?.reader.deref()?.hasEnded === false || (plan && before?.plan === plan) ? undefined : before;
  return async () => {
    const reading = readings.get(place);
    if (!reading || reading === cleared) return;
    cleared = reading;
    const features = reading.again ?? again;
    if (features) await refuseLoss(place, [reading.plan, plan], features);
  };
}

/** Throws a TypeError if one of the structs has no place for a part of one of the features. */
export async function refuseLoss(
  name: string,
  plans: readonly (Plan | undefined)[],
  features: () => AsyncIterable<unknown>,
): Promise<void> {
  const narrow = [...new Set(plans)].filter((plan) => plan && !holdsAnything(plan)) as Plan[];
  if (narrow.length === 0) return;
  for await (const feature of features())
    for (const plan of narrow) {
      const lost = firstUnheld(feature as JsonObject, plan);
      if (!lost) continue;
      throw misuse({
        summary: `${name} would be replaced by what was read of it, and the struct has no place for ${pathText(lost)}`,
        fix: fix`${inCode("change it with editFeatures(), ", "change it with the command edit, ")}write to another place, or give the struct a geometry, otherProperties() and otherMembers()`,
      });
    }
}
