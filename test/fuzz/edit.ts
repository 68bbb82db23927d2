// Edits documents of many styles and framings, and compares the result with the edited document printed in that style.
import assert from "node:assert/strict";
import * as z from "zod";
import { editFeatures, geometry, Point } from "../../src/index.js";
import { randomOf } from "../support/arbitraries.js";

/** A value with a spelling that no writer would choose. */
class Spelt {
  constructor(text) {
    this.text = text;
  }
}

const ODD = ["2.0", "1e2", "-0.50", '"\\u00e9"', '"a\\/b"', '"}, ]"', "9007199254740993", "null", '"漢"'];
const STYLES = [
  { comma: ",", colon: ":", pad: "" },
  { comma: ", ", colon: ": ", pad: "" },
  { comma: ", ", colon: ": ", pad: " " },
  { comma: " , ", colon: " : ", pad: "" },
  { indent: "  ", colon: ": ", newline: "\n" },
  { indent: "\t", colon: " : ", newline: "\r\n" },
];

function print(value, style, line = style.newline) {
  if (value instanceof Spelt) return value.text;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = style.indent && line + style.indent;
  const isList = Array.isArray(value);
  const items = isList
    ? value.map((item) => print(item, style, inner))
    : Object.entries(value).map(([key, item]) => JSON.stringify(key) + style.colon + print(item, style, inner));
  const [open, close] = isList ? "[]" : "{}";
  if (items.length === 0) return open + close;
  return inner
    ? `${open}${inner}${items.join(`,${inner}`)}${line}${close}`
    : `${open}${style.pad}${items.join(style.comma)}${style.pad}${close}`;
}

const each = (lead, end) => (features, style) => features.map((one) => lead + print(one, style) + end).join("");
const FRAMINGS = [
  [(features, style) => print({ type: "FeatureCollection", size: new Spelt("1.0"), features, tail: [] }, style)],
  [(features, style) => `\ufeff ${print({ features, type: "FeatureCollection" }, style)}\n\n`],
  [(features, style) => print(features, style)],
  [(features, style) => print({ a: 1, data: { type: "FeatureCollection", features } }, style), { at: ["data"] }],
  [each("", "\n")],
  [each("", "\r\n")],
  [each("\x1e", "\n")],
];

const Struct = z.object({
  geometry: geometry(Point),
  name: z.string(),
  note: z.string().optional(),
  size: z.number(),
  tags: z.array(z.object({ n: z.int() })),
  inner: z.object({ a: z.int(), b: z.boolean().optional() }),
});

/** Each changes a struct, and likewise the Feature that is printed for comparison. */
const EDITS = [
  (value, { properties }) => (value.name = properties.name = 'x"\n\ud800'),
  (value, { properties }) => (value.note = properties.note = "new"),
  (value, { properties }) => delete value.note && delete properties.note,
  (value, { properties }) => ([value.size, properties.size] = [7, new Spelt("7.0")]),
  (value, { properties }) => (value.inner.a = properties.inner.a = -1),
  (value, { properties }) => (value.inner.b = properties.inner.b = true),
  (value, { properties }) => [value, properties].map(({ tags }) => tags.shift()),
  (value, { properties }) => [value, properties].map(({ tags }) => tags.reverse()),
  (value, { properties }) => [value, properties].map(({ tags }) => tags.splice(1, 0, { n: 99 })),
  (value, { properties }) => (value.tags[0].n = properties.tags[0].n = 50),
  (value, feature) => ([value.geometry, feature.geometry.coordinates] = [new Point(5, 6.5), [new Spelt("5.0"), 6.5]]),
];

export async function fuzzOne(seed) {
  const random = randomOf(seed);
  const below = (count) => Math.floor(random() * count);
  const pick = (list) => list[below(list.length)];
  const odd = () => new Spelt(pick(ODD));
  const shuffled = (object) =>
    Object.fromEntries(
      Object.entries(object)
        .map((entry) => [random(), entry])
        .sort(([a], [b]) => a - b)
        .map(([, entry]) => entry),
    );
  const features = Array.from({ length: 1 + below(6) }, () =>
    shuffled({
      type: "Feature",
      foreign: odd(),
      geometry: { type: "Point", coordinates: [new Spelt("1.10"), new Spelt("2e0")] },
      properties: shuffled({
        name: new Spelt('"\\u0061"'),
        other: odd(),
        size: new Spelt("2.50"),
        tags: [1, 2, 3].map((n) => ({ n, unnamed: odd() })),
        inner: shuffled({ a: 1, unnamed: odd() }),
        ...(random() < 0.5 && { note: "old" }),
      }),
    }),
  );
  const [style, [frame, options]] = [pick(STYLES), pick(FRAMINGS)];
  const input = Buffer.from(frame(features, style));
  const size = pick([7, 50, 300, input.length]);
  const chunks = Array.from({ length: Math.ceil(input.length / size) }, (_, i) =>
    input.subarray(i * size, (i + 1) * size),
  );

  const [kept, written] = [[], []];
  const sink = new WritableStream({ write: (chunk) => void written.push(chunk) });
  function change(value, index) {
    if (random() < 0.25) return null;
    kept.push(features[index]);
    // Two changes of one array, or of one key, could be read in several ways.
    const edits = [pick(EDITS.slice(3)), pick(EDITS.slice(0, 3))].slice(below(3));
    for (const edit of edits) edit(value, features[index]);
    return pick([undefined, value, { ...value }]);
  }
  const { count, removed, bytes } = await editFeatures(chunks, sink, Struct, change, options);
  const output = Buffer.concat(written);
  assert.equal(output.toString(), frame(kept, style));
  assert.deepEqual([count, removed, bytes], [kept.length, features.length - kept.length, output.length]);
  return kept.length === 0 ? "emptied" : output.equals(input) ? "same" : "edited";
}
