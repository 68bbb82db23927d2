import fc from "fast-check";
import { ByteWriter } from "hyparquet-writer";
import { writeRleBitPackedHybrid } from "hyparquet-writer/src/encoding.js";
import { snappyCompress } from "hyparquet-writer/src/snappy.js";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { cutterOf, integersIn } from "../../../src/formats/columnar/cells.js";
import { unpackSnappy } from "../../../src/formats/columnar/snappy.js";
import { readRuns } from "../../../src/formats/parquet/runs.js";
import { SEED } from "../../support/arbitraries.js";
import { drain } from "../../support/io.js";
import { ARROW_FILE, FORMATS } from "./formats.js";

const RUNS = { seed: SEED, numRuns: 200 };
/** Arrays in which items often repeat. */
const runsOf = (item, most) =>
  fc
    .array(fc.tuple(fc.array(item, { minLength: 1, maxLength: 9 }), fc.integer({ min: 1, max: most })))
    .map((runs) => runs.flatMap(([items, times]) => Array(times).fill(items).flat()));

test("Snappy gives back what was packed, however its copies overlap", () => {
  const holds = fc.property(runsOf(fc.nat(255), 30), (numbers) => {
    const bytes = Uint8Array.from(numbers);
    expect([...unpackSnappy(snappyCompress(bytes), bytes.length)]).toEqual(numbers);
  });
  fc.assert(holds, RUNS);
});

test.each([
  [[4, 0x0c, 1, 2], "ends early"],
  [[4, 0x01, 1], "outside the data"],
  [[5, 0, 7, 0x01, 0], "outside the data"],
  [[5, 0, 7, 0x0f, 255, 255, 255, 255], "outside the data"],
  [[4, 0xfc, 250, 255, 255, 255], "longer than it says"],
])("Snappy's bytes %j are refused", (bytes, message) => {
  expect(() => unpackSnappy(Uint8Array.from(bytes), bytes[0])).toThrow(message);
});

test.each([1, 3, 8, 13, 24])("runs of %i bits are read, and refused if they are cut short", (width) => {
  const most = 2 ** width - 1;
  const holds = fc.property(runsOf(fc.nat(most), 12), (numbers) => {
    const out = new ByteWriter();
    writeRleBitPackedHybrid(out, numbers, width);
    expect([...readRuns(out.getBytes(), most, numbers.length)]).toEqual(numbers);
    expect(() => readRuns(out.getBytes(), most, numbers.length + 8)).toThrow("end early");
  });
  fc.assert(holds, { ...RUNS, numRuns: 40 });
});

test("an integer of 64 bits is a number only while that is exact", () => {
  const edge = 2n ** 53n;
  const bytes = new Uint8Array(BigInt64Array.of(edge - 1n, edge + 1n, 1n - edge, -edge - 1n, -1n).buffer);
  expect([0, 1, 2, 3, 4].map(integersIn(bytes, 8, true))).toEqual([
    2 ** 53 - 1,
    edge + 1n,
    1 - 2 ** 53,
    -edge - 1n,
    -1,
  ]);
  expect(integersIn(bytes, 8, false)(4)).toBe(2n ** 64n - 1n);
});

test.each([true, false])("text is cut in any order, where Node's Buffer is there: %s", (hasBuffer) => {
  const bytes = new TextEncoder().encode(`é${"0123456789".repeat(300)}`);
  if (!hasBuffer) vi.stubGlobal("Buffer", undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  const cut = cutterOf(bytes, true);
  vi.unstubAllGlobals();
  expect([cut(0, 3), cut(2, 4), cut(1025, 1028), cut(2999, 3002), cut(3, 5), cut(1, 2)]).toEqual([
    "é0",
    "01",
    "345",
    "789",
    "12",
    Uint8Array.of(0xa9),
  ]);
  expect(() => cut(3000, 3003)).toThrow();
});

describe.each(FORMATS)("$name", ({ bytesOf, read }) => {
  const Named = z.object({ name: z.string(), tags: z.array(z.string()) });

  test.each([
    ["a", 100],
    ["é", 200],
  ])("a row of %s is measured in bytes", async (char, size) => {
    const structs = [{ name: char.repeat(60), tags: [char.repeat(40)] }];
    const bytes = await bytesOf(structs, Named);
    expect(await read(bytes, Named, { limits: { featureBytes: size } }).toArray()).toEqual(structs);
    await expect(read(bytes, Named, { limits: { featureBytes: size - 1 } }).toArray()).rejects.toThrow("this row has");
  });
});

test("text that is not UTF-8 is refused at its own row", async () => {
  const Named = z.object({ name: z.string() });
  const bytes = Buffer.from(await ARROW_FILE.bytesOf([{ name: "one" }, { name: "two" }, { name: "three" }], Named));
  bytes[bytes.indexOf("two")] = 0xff;
  const { values, error } = await drain(ARROW_FILE.read(bytes, Named));
  expect(values).toEqual([{ name: "one" }]);
  expect(error).toMatchObject({ code: "encoding", index: 1, path: ["name"] });
});
