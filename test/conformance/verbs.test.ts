// flatMap, async callbacks and batches of a size, on the reader of every container.
import { setTimeout as pause } from "node:timers/promises";
import { readFeatures } from "geojson-serde";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { drain, features, lines, never } from "../support/io.js";
import { CONTAINERS } from "./containers.js";

const Row = z.object({ n: z.int() });
const upTo = (count) => [...Array(count).keys()];

describe.each(CONTAINERS)("$name", ({ fileOf, read }) => {
  const rows = async (count) =>
    read(
      await fileOf(
        upTo(count).map((n) => ({ n })),
        Row,
      ),
      Row,
    );

  test("flatMap takes an array, a value or a promise of either", async () => {
    const reader = (await rows(5)).flatMap(({ n }, i) => [[], n, [n, [n]], Promise.resolve([n, n]), pause(1, n)][i]);
    expect(await reader.toArray()).toEqual([1, 2, [2], 3, 3, 4]);
  });

  test("async callbacks keep the order, and no more run at once than is asked", async () => {
    const [running, most] = [
      [0, 0],
      [0, 0],
    ];
    const counted = (stage, change) => async (value, index) => {
      most[stage] = Math.max(most[stage], ++running[stage]);
      await (index % 700 < 3 ? pause(3 - (index % 700)) : undefined);
      running[stage]--;
      return change(value);
    };
    const reader = (await rows(6000))
      .map(
        counted(0, ({ n }) => n),
        { concurrency: 8 },
      )
      .filter(counted(1, (n) => n % 2));
    expect([await reader.toArray(), most]).toEqual([upTo(3000).map((n) => 2 * n + 1), [8, 1]]);
  });

  test("the first rejection in order ends the read, after the values before it", async () => {
    const fail = async ({ n }) => {
      await pause(n === 3 ? 0 : 5);
      if (n >= 2) throw new Error(`no ${n}`);
      return n;
    };
    const { values, error } = await drain((await rows(99)).map(fail, { concurrency: 4 }));
    expect([values, error.message]).toEqual([[0, 1], "no 2"]);
  });

  test("batches have their size, but for the last", async () => {
    const { values } = await drain((await rows(5001)).map(async ({ n }) => n).batches(2500));
    expect([values.map(({ length }) => length), values.flat()]).toEqual([[2500, 2500, 1], upTo(5001)]);
  });
});

test("a result is given while the source is idle, and leaving closes it", async () => {
  let isClosed = false;
  const source = new ReadableStream({
    start: (controller) => controller.enqueue(lines(features(3))),
    pull: never,
    cancel() {
      isClosed = true;
    },
  });
  const ids = await readFeatures(source)
    .map(({ id }) => pause(1, id), { concurrency: 9 })
    .take(2)
    .toArray();
  expect([ids, isClosed]).toEqual([[0, 1], true]);
});

test("an error of the source comes after the calls that are under way, and after a short batch", async () => {
  const reader = readFeatures([`${lines(features(3))}{"type":`]).map(({ id }) => pause(2, id), { concurrency: 9 });
  const { values, error } = await drain(reader.batches(2));
  expect([values, error.code]).toEqual([[[0, 1], [2]], "truncated"]);
});

test("a signal ends a read whose callback has stalled", async () => {
  const reader = readFeatures([lines(features(3))], { signal: AbortSignal.timeout(20) });
  await expect(reader.map(never).take(2).toArray()).rejects.toThrow(/timeout/);
});
