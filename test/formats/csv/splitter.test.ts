import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { readCsv } from "geojson-serde/csv";
import { expect, test } from "vitest";
import * as z from "zod";
import { chunksOf, drain } from "../../support/io.js";

const Pair = z.object({ a: z.string(), b: z.string() });
const OPTIONS = { dialect: "database", quote: true } as const;

test("cells are those of another parser, and each row has its line and offset, however the bytes are cut", async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a ,;"\r\né€\ufffd\ufeff😀'), maxLength: 6 });
  const row = fc.tuple(cell, cell, fc.constantFrom("\n", "\r\n", "\r"));
  const written = (text) => (/^[^",\r\n]+$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`);
  const property = fc.asyncProperty(fc.array(row), fc.integer({ min: 1, max: 40 }), async (rows, size) => {
    const text = `\ufeffa,b\n${rows.map(([a, b, end]) => `${written(a)},${written(b)}${end}`).join("")}`;
    const { values, error } = await drain(readCsv(chunksOf(Buffer.from(`${text}1,2,3`), size), Pair, OPTIONS));
    expect(values).toEqual(parse(text, { bom: true, columns: true, record_delimiter: ["\r\n", "\n", "\r"] }));
    expect(error).toMatchObject({ line: text.split(/\r\n?|\n/).length, offset: Buffer.byteLength(text) });
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([",", ";", "§", "€"])(
  "cells under sep=%s are those of another parser, wherever the bytes are cut",
  async (mark) => {
    // © and ₭ start with the same bytes as § and €.
    const cell = fc.string({ unit: fc.constantFrom(...'a ,;"\r\n§©€₭😀'), maxLength: 6 });
    const written = fc.tuple(cell, fc.boolean()).map(([text, isBare]) => {
      const mayBeBare = /^[^"\r\n]+$/.test(text) && !text.includes(mark) && text.trim() !== "";
      return isBare && mayBeBare ? text : `"${text.replaceAll('"', '""')}"`;
    });
    const row = fc
      .tuple(written, written, fc.constantFrom("\n", "\r\n", "\r"))
      .map(([a, b, end]) => a + mark + b + end);
    const sizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 });
    const property = fc.asyncProperty(fc.array(row), sizes, async (rows, sizes) => {
      const table = `a${mark}b\n${rows.join("")}`;
      const bytes = Buffer.from(`sep=${mark}\r\n${table}`);
      const chunks = [];
      for (let at = 0; at < bytes.length; at += chunks.at(-1).length)
        chunks.push(bytes.subarray(at, at + sizes[chunks.length % sizes.length]));
      const expected = parse(table, { delimiter: mark, columns: true, record_delimiter: ["\r\n", "\n", "\r"] });
      expect(await readCsv(chunks, Pair, { quote: true, keepNotes: true }).toArray()).toEqual(expected);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  },
);

test("spaces around quotes are dropped", async () => {
  expect(await readCsv(['a,b\n  "x,y" ,""\t\n'], Pair).toArray()).toEqual([{ a: "x,y", b: "" }]);
});

test.each([[[0xff]], [[0xef, 0xbf]], [[0xf0, 0x9f, 0x98]], [[0x80]]])(
  "the bad bytes %j are found after a real U+FFFD, and may stand in a skipped line",
  async (bad) => {
    const bytes = Buffer.concat([Buffer.from(bad), Buffer.from("\r\na,b\n\ufffd,é\nx,"), Buffer.from(bad)]);
    for (const size of [1, 2, 5, 100]) {
      const { values, error } = await drain(readCsv(chunksOf(bytes, size), Pair, { skipLines: 1 }));
      expect(values).toEqual([{ a: "\ufffd", b: "é" }]);
      expect(error).toMatchObject({ code: "encoding", line: 4, offset: bad.length + 13 });
    }
  },
);

test("the limit on a row counts bytes, not characters", async () => {
  const read = (featureBytes) => readCsv(["a,b\n€€,😀\n"], Pair, { limits: { featureBytes } }).toArray();
  expect(await read(11)).toHaveLength(1);
  await expect(read(10)).rejects.toMatchObject({ code: "limit", line: 2 });
});

test("a chunk that is decoded in several blocks loses no character at their ends", async () => {
  const long = "é€😀\r\n".repeat(30_000);
  expect(await readCsv([`a,b\n"${long}",x\n`], Pair, OPTIONS).toArray()).toEqual([{ a: long, b: "x" }]);
});
