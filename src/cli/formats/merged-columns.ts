// Most tables settle their columns before the later inputs of a merge are reached, so the start of each is read beforehand.
import { isDeepStrictEqual } from "node:util";
import { attempt } from "../../errors/problems.js";
import { merged, NO_SHAPE, type Shape, shapeOf } from "../../formats/columnar/survey.js";
import type { TableRecord } from "../../formats/table/records.js";
import type { JsonObject } from "../../json/values.js";
import type { Flags } from "../flags.js";
import type { OpenedInput } from "./input.js";
import type { Inputs } from "./inputs.js";

/** As the writers' default. */
const LOOK_AHEAD = 10_000;
/** Twice the columns that a table can have. */
const MOST_SAMPLES = 4000;

/** Of the records that a writer would hold back from each input by itself, those that bring a new key or a wider type. */
export async function sampleEach(
  inputs: Inputs,
  { lookAhead = LOOK_AHEAD, limit = Infinity }: Flags & { lookAhead?: number },
  open: (file: string, flags: Flags) => Promise<OpenedInput>,
): Promise<TableRecord[]> {
  const samples: TableRecord[] = [];
  const [ofMembers, ofProperties] = [new Map<string, Shape>(), new Map<string, Shape>()];
  let left = limit;
  for (const [index, file] of inputs.files.entries()) {
    if (left === 0 || !inputs.isOnDisk(index)) continue;
    let input: OpenedInput | undefined;
    try {
      input = await open(file, { ...(await inputs.flagsFor(index)), progress: false });
      for await (const batch of input.reader.take(Math.min(left, lookAhead)).batches())
        for (const { geometry: _, properties, ...members } of batch) {
          left--;
          const isNew = [widens(ofMembers, members), widens(ofProperties, properties ?? {})].includes(true);
          if (isNew && samples.length < MOST_SAMPLES)
            samples.push({ ...members, geometry: null, properties: properties ?? {} });
        }
    } catch {
      // The merge itself will meet the failure, and name it.
      break;
    } finally {
      await input?.close?.();
    }
  }
  return samples;
}

function widens(shapes: Map<string, Shape>, values: JsonObject): boolean {
  let isWider = false;
  for (const [key, value] of Object.entries(values)) {
    if (value === undefined) continue;
    const before = shapes.get(key);
    let after = before ?? NO_SHAPE;
    // The writer speaks for a value that no column can hold.
    attempt(() => (after = merged(after, shapeOf(value))));
    if (after === before || isDeepStrictEqual(after, before)) continue;
    shapes.set(key, after);
    isWider = true;
  }
  return isWider;
}
