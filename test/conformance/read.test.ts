// What every reader does alike.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { GeoJsonError, writeFeatures } from "geojson-serde";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { drain, webSink } from "../support/io.js";
import { CONTAINERS } from "./containers.js";
import { consoleWarnings, EvenTown, failureOf, IN_METRES, MANY, MERCATOR, Town, town, towns } from "./towns.js";

describe.each(CONTAINERS)("reading $name", ({ file, read, readAll, fileOf, streams }) => {
  const five = () => fileOf(towns(5), Town);

  test("gives the same structs one by one, in batches and at once, and only once", async () => {
    const path = await fileOf(MANY, Town);
    const reader = await read(path, Town);
    expect(await drain(reader)).toEqual({ values: MANY });
    await expect(reader.toArray()).rejects.toThrow(/read already/);
    const { values: batches } = await drain((await read(path, Town)).batches());
    expect(batches.filter((batch) => batch.length === 0)).toEqual([]);
    expect(batches.flat()).toEqual(MANY);
    expect(await readAll(path, Town)).toEqual(MANY);
  });

  test("gives nothing when nothing was written", async () => {
    expect(await readAll(await fileOf([], Town), Town)).toEqual([]);
  });

  test("gives the structs before an error, then the error with its place, then no more", async () => {
    const reader = (await read(await five(), EvenTown))[Symbol.asyncIterator]();
    const { values, error } = await drain(reader);
    expect(values).toEqual([town(0)]);
    expect(error).toBeInstanceOf(GeoJsonError);
    expect(error).toMatchObject({ code: "schema", index: 1, source: expect.stringContaining(file) });
    expect([error.path.at(-1), error.issues[0].path]).toEqual(["size", ["size"]]);
    expect(await drain(reader)).toEqual({ values: [] });
  });

  test("an error holds what was expected, what was found and the fix", async () => {
    const path = await fileOf([{ ...town(0), size: null }], Town.extend({ size: z.number().nullable() }));
    const error = await failureOf(readAll(path, Town));
    expect(error).toMatchObject({ code: "schema", expected: expect.stringContaining("number") });
    expect([error.found, error.fix?.text]).toEqual([expect.any(String), expect.stringContaining(".nullable()")]);
    for (const field of [error.expected, error.found, error.fix.text]) expect(error.message).toContain(field);
  });

  test("onError gets each record that does not fit, which is skipped", async () => {
    const skipped = [];
    const values = await readAll(await five(), EvenTown, { onError: (error) => skipped.push(error.index) });
    expect(values).toEqual([0, 2, 4].map(town));
    expect(skipped).toEqual([1, 3]);
  });

  test.each(["onError", "onProgress"])("what %s throws ends the read, as it is", async (name) => {
    const thrown = new Error("enough");
    const options = { onError() {} };
    options[name] = () => {
      throw thrown;
    };
    expect(await failureOf(readAll(await five(), EvenTown, options))).toBe(thrown);
  });

  test("bad UTF-8 is never skipped", async () => {
    const path = await five();
    writeFileSync(path, readFileSync(path, "latin1").replaceAll("town 2", "t\xf6wn 2"), "latin1");
    const onError = vi.fn();
    const { values, error } = await drain(await read(path, Town, { onError }));
    // A page of Parquet has a checksum.
    const hasChecksum = file === "a.parquet";
    expect(error).toMatchObject(
      hasChecksum ? { message: expect.stringMatching(/checksum/) } : { code: "encoding", index: 2 },
    );
    expect(values).toEqual(towns(hasChecksum ? 0 : 2));
    expect(onError).not.toHaveBeenCalled();
  });

  test.each([
    ["featureBytes", 1000, 10_000, "x".repeat(2000)],
    ["depth", 5, 6, [[[[1]]]]],
  ])("a record past limits.%s is never skipped, and the fix names the limit", async (name, low, enough, extra) => {
    const Wide = Town.extend({ extra: z.union([z.string(), z.array(z.unknown())]) });
    const structs = [[], extra].map((value) => ({ ...town(0), extra: value }));
    const path = await fileOf(structs, Wide);
    const onError = vi.fn();
    const { values, error } = await drain(await read(path, Wide, { limits: { [name]: low }, onError }));
    expect(error).toMatchObject({ code: "limit", index: 1, fix: { option: `limits.${name}` } });
    expect(values).toEqual([structs[0]]);
    expect(onError).not.toHaveBeenCalled();
    expect(await readAll(path, Wide, { limits: { [name]: enough } })).toEqual(structs);
  });

  test("progress never goes back, counts skipped records, and ends at the whole", async () => {
    const path = await fileOf(towns(5000), Town);
    const reports = [];
    await readAll(path, EvenTown, { onError() {}, onProgress: (progress) => reports.push(progress) });
    expect(reports.length).toBeGreaterThan(1);
    for (const key of ["bytes", "features"]) {
      const counts = reports.map((progress) => progress[key]);
      expect(counts).toEqual(counts.toSorted((a, b) => a - b));
    }
    const { size } = statSync(path);
    expect(reports.at(-1)).toMatchObject({ features: 5000, ...(streams && { bytes: size, totalBytes: size }) });
  });

  test("a signal ends the read with its reason: beforehand, between structs, and from a handler", async () => {
    const [path, reason] = [await five(), new Error("stop")];
    expect(await failureOf(readAll(path, Town, { signal: AbortSignal.abort(reason) }))).toBe(reason);

    const between = new AbortController();
    const reader = (await read(path, Town, { signal: between.signal }))[Symbol.asyncIterator]();
    await reader.next();
    between.abort(reason);
    expect(await drain(reader)).toEqual({ values: [], error: reason });

    const within = new AbortController();
    const onError = vi.fn(() => within.abort(reason));
    const { values, error } = await drain(await read(path, EvenTown, { signal: within.signal, onError }));
    expect([values, error, onError.mock.calls.length]).toEqual([[town(0)], reason, 1]);
  });

  test("after a loop is left, every other use is a TypeError", async () => {
    const reader = await read(await five(), Town);
    for await (const _ of reader) break;
    for (const again of [reader, reader.batches(), reader.map((town) => town), reader.take(1)])
      expect(await drain(again)).toEqual({ values: [], error: expect.any(TypeError) });
  });

  test("a second branch is refused, and the first gets all its features", async () => {
    const reader = await read(await fileOf(MANY, Town), Town);
    const [even, odd] = [0, 1].map((rest) => reader.filter(({ size }) => size % 2 === rest));
    const [first, second] = await Promise.allSettled([even.toArray(), writeFeatures(webSink().stream, odd, Town)]);
    expect([first.value.length, second.reason.message]).toEqual([600, expect.stringMatching(/read already/)]);
  });

  test.each([
    [{ onErorr() {} }, /no option "onErorr".*onError/],
    [{ onWarning: true }, /onWarning: expected a function/],
    [{ signal: {} }, /signal: expected an AbortSignal/],
    [{ limits: { depth: 0 } }, /limits\.depth: expected an integer/],
    [{ limits: { bytes: 1 } }, /no option "limits\.bytes"/],
  ])("a mistaken option is a TypeError that names it (%#)", async (options, message) => {
    const error = await failureOf(readAll(await five(), Town, options));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toMatch(message);
  });

  test("WGS 84 is no crs and no warning", async () => {
    const onWarning = vi.fn();
    const reader = await read(await five(), Town, { onWarning });
    await reader.toArray();
    expect([reader.members.crs, onWarning.mock.calls]).toEqual([undefined, []]);
  });

  test("another system is in members, and is one warning: to onWarning, or else the console", async () => {
    const path = await fileOf(IN_METRES, Town, { members: MERCATOR });
    const [logged, warnings] = [consoleWarnings(), []];
    const reader = await read(path, Town, { onWarning: (warning) => warnings.push(warning) });
    expect(await reader.toArray()).toEqual(IN_METRES);
    expect(reader.members.crs).toEqual(MERCATOR.crs);
    expect(warnings).toMatchObject([{ code: "crs", reason: expect.stringMatching(/EPSG:+3857/) }]);
    expect(logged).toEqual([]);
    await readAll(path, Town);
    expect(logged).toEqual([`geojson-serde: ${warnings[0].message}`]);
  });

  describe.runIf(streams)("from a stream that stalls", () => {
    async function stalled() {
      const source = new PassThrough();
      // CSV studies 1,000 rows before it gives one.
      source.write(readFileSync(await fileOf(towns(1200), Town)).subarray(0, -100));
      return source;
    }
    const closed = (source) => vi.waitFor(() => expect(source.destroyed).toBe(true));

    test.each([
      ["structs", (reader) => reader],
      ["batches", (reader) => reader.batches()],
    ])("leaving a loop over its %s closes the source", async (_, loop) => {
      const source = await stalled();
      for await (const _ of loop(read(source, Town))) break;
      await closed(source);
    });

    test("an error closes the source", async () => {
      const source = await stalled();
      expect(await failureOf(readAll(source, EvenTown))).toMatchObject({ code: "schema", index: 1 });
      await closed(source);
    });

    test("a signal ends the wait, and closes the source", async () => {
      const [source, controller, reason] = [await stalled(), new AbortController(), new Error("stop")];
      const onProgress = () => setTimeout(() => controller.abort(reason));
      expect(await failureOf(readAll(source, Town, { signal: controller.signal, onProgress }))).toBe(reason);
      await closed(source);
    });

    test("the source's own error passes through", async () => {
      const [source, reason] = [await stalled(), new Error("gone")];
      const onProgress = () => source.destroy(reason);
      expect(await failureOf(readAll(source, Town, { onProgress, onError() {} }))).toBe(reason);
    });
  });
});
