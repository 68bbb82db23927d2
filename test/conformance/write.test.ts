// What every writer does alike.
import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { PassThrough } from "node:stream";
import { GeoJsonError } from "geojson-serde";
import { describe, expect, test, vi } from "vitest";
import { scratch, webSink } from "../support/io.js";
import { CONTAINERS } from "./containers.js";
import { consoleWarnings, EvenTown, failureOf, IN_METRES, MANY, MERCATOR, Town, town, towns } from "./towns.js";

const REASON = new Error("stop");

/** Each makes a write fail after much has been taken. It gives the structs, the options, and the failure. */
const FAILURES = {
  "a struct that does not fit": () => [[...MANY, { ...town(0), size: "big" }], {}, { index: MANY.length }],
  "an onError that throws"() {
    const onError = () => {
      throw REASON;
    };
    return [[...MANY, {}], { onError }, REASON];
  },
  "a source that throws, which onError does not skip"() {
    async function* structs() {
      yield* MANY;
      throw REASON;
    }
    return [structs(), { onError() {} }, REASON];
  },
  "a signal that has aborted": () => [MANY, { signal: AbortSignal.abort(REASON) }, REASON],
  "a signal, while the source stalls"() {
    const controller = new AbortController();
    async function* structs() {
      yield* MANY;
      await new Promise(() => setTimeout(() => controller.abort(REASON)));
    }
    return [structs(), { signal: controller.signal }, REASON];
  },
  "a signal, from a source that never pauses"() {
    const controller = new AbortController();
    function* structs() {
      yield* MANY;
      controller.abort(REASON);
      yield* MANY;
    }
    return [structs(), { signal: controller.signal }, REASON];
  },
};

describe.each(CONTAINERS)("writing $name", ({ file, read, readAll, write, fileOf, streams }) => {
  test("onError gets each struct that does not fit, which is not counted and leaves no trace", async () => {
    const [path, skipped] = [scratch(file), []];
    const { count } = await write(path, towns(5), EvenTown, { onError: (error) => skipped.push(error.index) });
    expect([count, skipped]).toEqual([3, [1, 3]]);
    expect(await readAll(path, Town)).toEqual([0, 2, 4].map(town));
  });

  test("an error holds its place, what was expected and what was found", async () => {
    const error = await failureOf(fileOf([town(0), { ...town(1), size: null }], Town));
    expect(error).toBeInstanceOf(GeoJsonError);
    expect(error).toMatchObject({ code: "schema", index: 1, expected: "number", found: "null" });
    expect([error.path.at(-1), error.issues[0].path]).toEqual(["size", ["size"]]);
  });

  describe.each(Object.entries(FAILURES))("after %s", (_, failure) => {
    test("the old file is as it was, with nothing beside it", async () => {
      const path = await fileOf(towns(2), Town);
      const [before, [structs, options, expected]] = [readFileSync(path), failure()];
      expect(await failureOf(write(path, structs, Town, options))).toMatchObject(expected);
      expect(readFileSync(path).equals(before)).toBe(true);
      expect(readdirSync(dirname(path))).toEqual([file]);
    });

    test("no new file is left", async () => {
      const [path, [structs, options, expected]] = [scratch(file), failure()];
      expect(await failureOf(write(path, structs, Town, options))).toMatchObject(expected);
      expect(readdirSync(dirname(path))).toEqual([]);
    });

    test.runIf(streams)("a stream is aborted", async () => {
      const [sink, [structs, options, expected]] = [webSink(), failure()];
      expect(await failureOf(write(sink.stream, structs, Town, options))).toMatchObject(expected);
      await vi.waitFor(() => expect(sink.state).toBe("aborted"));
    });
  });

  test.each([
    ["a struct that does not fit", {}],
    ["a signal", { signal: AbortSignal.abort(REASON) }],
    ["a mistaken option", { nonsense: 1 }],
  ])("%s closes the source", async (_, options) => {
    const source = new PassThrough({ objectMode: true });
    source.write(town(1));
    await failureOf(fileOf(source, EvenTown, options));
    await vi.waitFor(() => expect(source.destroyed).toBe(true));
  });

  test("a reader that has been read is refused, so that it cannot empty its file", async () => {
    const path = await fileOf(towns(2), Town);
    const reader = await read(path, Town);
    await reader.toArray();
    await expect(write(path, reader, Town)).rejects.toThrow("has been read already");
    expect(await readAll(path, Town)).toEqual(towns(2));
  });

  test.each([
    [{ onErorr() {} }, /no option "onErorr".*onError/],
    [{ onWarning: true }, /onWarning: expected a function/],
    [{ signal: {} }, /signal: expected an AbortSignal/],
    [{ members: [] }, /members: expected an object/],
  ])("a mistaken option is a TypeError that names it (%#)", async (options, message) => {
    const error = await failureOf(fileOf(towns(1), Town, options));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toMatch(message);
  });

  describe("the crs", () => {
    const quiet = { onWarning() {} };
    async function crsOf(path) {
      const reader = await read(path, Town, quiet);
      expect(await reader.toArray()).toEqual(IN_METRES);
      return reader.members.crs;
    }

    test("is kept, with no warning", async () => {
      const logged = consoleWarnings();
      expect(await crsOf(await fileOf(IN_METRES, Town, { members: MERCATOR }))).toEqual(MERCATOR.crs);
      expect(logged).toEqual([]);
    });
  });
});
