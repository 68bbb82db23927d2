import { createReadStream, createWriteStream, readFileSync, writeFileSync } from "node:fs";
import { PassThrough, Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { constants, crc32, deflateRawSync, gzipSync } from "node:zlib";
import { parseFeatures, readFeatures, writeFeatures } from "geojson-serde";
import { describe, expect, test, vi } from "vitest";
import * as platform from "../../src/io/platform-node.js";
import * as web from "../../src/io/platform-web.js";
import { chunksOf, drain, featureAt, features, lines, MANY, never, scratch, webSink } from "../support/io.js";

const LIST = features(3, { name: "é日😀\ufffd" });
const TEXT = lines(LIST);
const BYTES = Buffer.from(TEXT);

function fileOf(bytes, name = "a.geojson") {
  const path = scratch(name);
  writeFileSync(path, bytes);
  return path;
}

/** The outcome, after checking that it is the same in small chunks and cut in two anywhere. */
async function atEveryCut(whole, options) {
  const outcome = async (chunks) => {
    const { values, error } = await drain(readFeatures(chunks, options));
    return { values, code: error?.code, message: error?.message };
  };
  const first = await outcome([whole]);
  for (const size of [1, 3]) expect(await outcome(chunksOf(whole, size))).toEqual(first);
  for (let at = 1; at < whole.length; at++) expect(await outcome([whole.slice(0, at), whole.slice(at)])).toEqual(first);
  return first;
}

/** The distinct error codes of `parseFeatures`, and of `readFeatures` on the bytes cut in two anywhere. */
async function codesOf(whole, options) {
  const codes = new Set();
  try {
    parseFeatures(whole, options);
    codes.add(undefined);
  } catch (error) {
    codes.add(error.code);
  }
  for (let at = 0; at < whole.length; at++)
    codes.add((await drain(readFeatures([whole.slice(0, at), whole.slice(at)], options))).error?.code);
  return [...codes];
}

describe("sources and sinks", () => {
  test.each(
    Object.entries({
      "a path": () => fileOf(BYTES),
      "a file URL": () => pathToFileURL(fileOf(BYTES, "a b#é.json")),
      "a file URL as text": () => pathToFileURL(fileOf(BYTES)).href,
      "an ArrayBuffer": () => new Uint8Array(BYTES).buffer,
      "part of a buffer": () => new DataView(new Uint8Array([0, ...BYTES, 0]).buffer, 1, BYTES.length),
      "a Blob": () => new Blob([BYTES]),
      "a Response": () => new Response(BYTES),
      "a web stream of text": () => new Blob([BYTES]).stream().pipeThrough(new TextDecoderStream()),
      "a Node stream": () => createReadStream(fileOf(BYTES), { highWaterMark: 7 }),
      "bytes and text, some empty": () => ["", BYTES.subarray(0, 2), new Uint8Array(0), TEXT.slice(2)],
      "a generator that reuses its buffer": async function* () {
        const buffer = new Uint8Array(1);
        for (const byte of gzipSync(BYTES)) yield buffer.fill(byte);
      },
    }),
  )("%s is read", async (_, source) => {
    expect(await readFeatures(source()).toArray()).toEqual(LIST);
  });

  test.each([
    [TEXT, /parseFeatures/],
    [Promise.resolve(), /await it/],
    [LIST[0], /featureCollectionOf/],
    [7, /found 7/],
  ])("what is no source is refused at once (%#)", (source, message) => {
    expect(() => readFeatures(source)).toThrow(message);
  });

  test("an error of I/O passes through, and a server's refusal is quoted", async () => {
    await expect(readFeatures(scratch("absent")).toArray()).rejects.toMatchObject({ code: "ENOENT" });
    await expect(readFeatures(new Response("<b>No entry</b>", { status: 403 })).toArray()).rejects.toThrow(
      /403.*No entry/,
    );
  });

  test("a file URL, a Node stream and a web stream are written and closed", async () => {
    const [byUrl, byStream, sink] = [scratch("a b"), scratch("b"), webSink()];
    const stream = createWriteStream(byStream);
    for (const to of [pathToFileURL(byUrl), stream, sink.stream]) await writeFeatures(to, LIST, { format: "ndjson" });
    expect([readFileSync(byUrl, "utf8"), readFileSync(byStream, "utf8"), sink.text()]).toEqual([TEXT, TEXT, TEXT]);
    expect([stream.writableFinished, sink.state]).toEqual([true, "closed"]);
    await expect(writeFeatures(LIST, LIST)).rejects.toThrow(/expected a path or a writable/);
  });

  test("a writer can feed a reader", async () => {
    const pipe = new PassThrough();
    const [, list] = await Promise.all([writeFeatures(pipe, MANY), readFeatures(pipe).toArray()]);
    expect(list).toEqual(MANY);
  });
});

describe("encodings", () => {
  const little = (text) => Buffer.from(text, "utf16le");
  const big = (text) => little(text).swap16();
  const named = (bytes) => Buffer.from(lines([featureAt(0, { name: String.fromCharCode(...bytes) })]), "latin1");
  const one = lines(LIST.slice(0, 1));

  test.each(Object.entries({ "utf-16le": little, "utf-16be": big }))(
    "%s is read by its BOM or by the option, and with neither the option is named",
    async (encoding, encode) => {
      expect(await atEveryCut(encode(`\ufeff${one}`))).toEqual({ values: [LIST[0]] });
      expect(await atEveryCut(encode(one), { encoding })).toEqual({ values: [LIST[0]] });
      expect(parseFeatures(encode(`\ufeff${one}`))).toEqual([LIST[0]]);
      expect((await atEveryCut(encode(one))).message).toContain(`encoding: "${encoding}"`);
      expect(await atEveryCut(encode(`\ufeff${one}`).subarray(0, -1))).toMatchObject({ code: "truncated" });
    },
  );

  test.each(Object.entries({ "UTF-8": Buffer.from, text: String }))(
    "%s is read with and without a BOM, at every cut",
    async (_, encode) => {
      for (const whole of [encode(one), encode(`\ufeff${one}`)]) {
        expect(await atEveryCut(whole)).toEqual({ values: [LIST[0]] });
        expect(parseFeatures(whole)).toEqual([LIST[0]]);
      }
    },
  );

  test.each([
    ["windows-1252", [0x80, 0x85, 0x8a, 0x93, 0x94, 0x99, 0x9f, 0xe9], "€…Š“”™Ÿé"],
    ["euc-kr", [0x8c, 0x63], "똠"],
    ["gb18030", [0x84, 0x31, 0xa4, 0x37], "\ufffd"],
    // The second byte of 表 is a backslash.
    ["shift_jis", [0x93, 0x8c, 0x8b, 0x9e, 0x95, 0x5c], "東京表"],
  ])("%s is read when it is named, and is an error when it is not", async (encoding, bytes, name) => {
    const whole = Buffer.from(named(bytes).toString("latin1").replace("\\\\", "\\"), "latin1");
    expect(await atEveryCut(whole, { encoding })).toEqual({ values: [featureAt(0, { name })] });
    expect(await atEveryCut(whole)).toMatchObject({ code: "encoding", message: expect.stringContaining("encoding") });
  });

  test("windows-1252 from 0x80 to 0x9F has 27 characters that are no controls", () => {
    const [{ properties }] = parseFeatures(named(Array.from({ length: 32 }, (_, i) => 0x80 + i)), {
      encoding: "latin1",
    });
    expect(properties.name.replace(/[\x80-\x9f]/g, "")).toBe("€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ");
  });

  test("bytes that the named encoding lacks are an error", async () => {
    expect(await codesOf(named([0x93, 0x20]), { encoding: "shift_jis" })).toEqual(["encoding"]);
  });

  test.each(["\ud83d", "\ude00"])("the lone surrogate %j is an error", async (half) => {
    const text = one + one.replace("😀", half);
    expect(await atEveryCut(text)).toMatchObject({ values: [LIST[0]], code: "encoding" });
    expect(await codesOf(little(`\ufeff${text}`))).toEqual(["encoding"]);
  });

  test.each(["{}", "\ufeff{}"])("UTF-32 is named (%#)", async (text) => {
    const bytes = Buffer.from(Uint32Array.from(text, (char) => char.charCodeAt(0)).buffer);
    for (const whole of [bytes, Buffer.from(bytes).swap32()])
      expect((await atEveryCut(whole)).message).toMatch(/UTF-32/);
  });

  test("a BOM outranks the option, and strict mode takes only UTF-8", async () => {
    expect(parseFeatures(Buffer.from(`\ufeff${TEXT}`), { encoding: "windows-1252" })).toEqual(LIST);
    await expect(readFeatures(little(`\ufeff${TEXT}`), { mode: "strict" }).toArray()).rejects.toThrow(/utf-16le/);
  });
});

describe("gzip", () => {
  const PACKED = gzipSync(BYTES);
  const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
  const flipped = (at) => PACKED.map((byte, i) => (i === PACKED.length + at ? byte ^ 1 : byte));
  const unfinished = (bytes) =>
    join(PACKED.subarray(0, 10), deflateRawSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH }));

  test.each([
    ["one member", PACKED, undefined],
    [
      "members cut inside a feature",
      join(gzipSync(BYTES.subarray(0, 50)), gzipSync(""), gzipSync(BYTES.subarray(50))),
      undefined,
    ],
    ["zeros between and after members", join(gzipSync(""), [0, 0], PACKED, [0, 0, 0]), undefined],
    [
      "a header with extra bytes, a name and a comment",
      join([0x1f, 0x8b, 8, 28, 0, 0, 0, 0, 0, 3, 2, 0, 0, 0], "name\0note\0", PACKED.subarray(10)),
      undefined,
    ],
    ["a cut in the data", unfinished(BYTES), "truncated"],
    ["a cut in the trailer", PACKED.subarray(0, -3), "truncated"],
    ["a cut in the next header", join(PACKED, PACKED.subarray(0, 5)), "truncated"],
  ])("with %s, every feature is delivered, at every cut and by parseFeatures alike", async (_, whole, code) => {
    const outcome = await atEveryCut(whole);
    expect(outcome).toMatchObject({ values: LIST, code });
    if (code) expect(() => parseFeatures(whole)).toThrow(outcome.message);
    else expect(parseFeatures(whole)).toEqual(LIST);
  });

  test.each([
    ["a wrong checksum", flipped(-6)],
    ["a wrong length", flipped(-2)],
    ["trailing junk", join(PACKED, "junk")],
    ["junk after zeros", join(PACKED, "\0\0junk")],
  ])("%s is an error at every cut", async (_, whole) => {
    expect(await codesOf(whole)).toEqual(["encoding"]);
  });

  test("one stray byte at the end is an error", async () => {
    for (const end of ["j", "\0j"]) expect(await codesOf(join(PACKED, end))).not.toContain(undefined);
  });

  test("damaged deflate data is an error, after all but the last 256 KB before it", async () => {
    const whole = join(unfinished(lines(MANY)), [0xff, 0xff]);
    for (const size of [100, whole.length]) {
      const { values, error } = await drain(readFeatures(chunksOf(whole, size)));
      expect(error.message).toMatch(/gzip data is damaged/);
      expect(values).toEqual(MANY.slice(0, values.length));
      expect(lines(MANY.slice(values.length + 1)).length).toBeLessThanOrEqual(1 << 18);
    }
    expect(() => parseFeatures(whole)).toThrow(/gzip data is damaged/);
  });

  test("large members are read whole", async () => {
    const packed = gzipSync(lines(MANY));
    expect(await readFeatures(fileOf(join(packed, packed))).toArray()).toEqual([...MANY, ...MANY]);
  });

  test("the web's streams unpack, and report a cut and damage", async ({ onTestFinished }) => {
    const zipper = vi.spyOn(platform, "gunzipper").mockImplementation(web.gunzipper);
    onTestFinished(() => zipper.mockRestore());
    expect(await drain(readFeatures(chunksOf(PACKED, 9)))).toEqual({ values: LIST });
    expect(await readFeatures(gzipSync(lines(MANY))).toArray()).toEqual(MANY);
    expect(await drain(readFeatures(PACKED.subarray(0, -3)))).toMatchObject({
      values: LIST,
      error: { code: "truncated" },
    });
    expect((await drain(readFeatures(flipped(-6)))).error.message).toMatch(/gzip data is damaged/);

    expect(zipper).toHaveBeenCalledTimes(4);
  });
});

describe("the reader", () => {
  test.each([
    ["plain", lines(MANY)],
    ["gzip", gzipSync(lines(MANY), { level: 0 })],
  ])("progress through a %s file rises to its size", async (_, bytes) => {
    const reports = [];
    await readFeatures(fileOf(bytes), { onProgress: (progress) => reports.push(progress) }).toArray();
    expect(reports[0].bytes).toBeLessThan(bytes.length);
    expect(reports).toEqual(reports.toSorted((a, b) => a.bytes - b.bytes || a.features - b.features));
    expect(reports.at(-1)).toEqual({ bytes: bytes.length, totalBytes: bytes.length, features: MANY.length });
  });

  test("batches hold every feature before a fault, and none is empty", async () => {
    const { values, error } = await drain(readFeatures(chunksOf(`${lines(MANY)}{]`, 400_000)).batches());
    expect([values.flat(), error.code]).toEqual([MANY, "syntax"]);
    expect(values.map((batch) => batch.length)).not.toContain(0);
  });

  test("calls of next() that overlap are answered in order", async () => {
    for (const size of [7, 200, 1000]) {
      const iterator = readFeatures(chunksOf(TEXT, size))[Symbol.asyncIterator]();
      const steps = [iterator.next(), iterator.next()];
      await steps[0];
      steps.push(iterator.next(), iterator.next(), iterator.next());
      expect((await Promise.all(steps)).map((step) => step.value)).toEqual([...LIST, undefined, undefined]);
    }
  });

  test.each(
    Object.entries({
      "a web stream": (closed) => new ReadableStream({ start: (stream) => stream.enqueue(BYTES), cancel: closed }),
      "a Node stream": (closed) => {
        const stream = new Readable({ read() {} }).on("close", closed);
        stream.push(BYTES);
        return stream;
      },
      "a generator": async function* (closed) {
        try {
          for (;;) yield gzipSync(BYTES);
        } finally {
          closed();
        }
      },
    }),
  )("leaving the loop closes %s", async (_, open) => {
    for (const batched of [false, true]) {
      const closed = vi.fn();
      const reader = readFeatures(open(closed));
      for await (const _ of batched ? reader.batches() : reader) break;
      await vi.waitFor(() => expect(closed).toHaveBeenCalledOnce());
    }
  });

  test("a signal ends reading before it starts, between features, and in a wait", async () => {
    const reason = new Error("enough");
    expect(await drain(readFeatures(BYTES, { signal: AbortSignal.abort(reason) }))).toEqual({
      values: [],
      error: reason,
    });

    const controller = new AbortController();
    const reader = readFeatures(BYTES, { signal: controller.signal })[Symbol.asyncIterator]();
    await reader.next();
    controller.abort(reason);
    expect(await drain(reader)).toEqual({ values: [], error: reason });

    const late = new AbortController();
    async function* stalling() {
      yield TEXT;
      setImmediate(() => late.abort(reason));
      await never();
    }
    expect(await drain(readFeatures(stalling(), { signal: late.signal }))).toEqual({ values: LIST, error: reason });
  });
});

test("a Node stream that has been read is refused, and is not taken for an empty one", async () => {
  const stream = createReadStream(fileOf(BYTES, "a.ndjson"));
  expect(await readFeatures(stream).toArray()).toHaveLength(3);
  expect(() => readFeatures(stream)).toThrow("has been read already");
});

test("the web's CRC-32 agrees with zlib's", () => {
  const bytes = Uint8Array.from({ length: 1000 }, (_, i) => i * i);
  expect(web.crc32(bytes)).toBe(crc32(bytes));
});
