import { geometry, LineString, MultiPoint, parseFeatures, stringifyFeatures } from "geojson-serde";
import { expect, test } from "vitest";
import * as z from "zod";
import { roundInto } from "../../src/geometry/round.js";
import { numberText } from "../../src/json/values.js";
import { randomOf, SEED } from "../support/arbitraries.js";
import { feature, shape, valuesOf } from "../support/read.js";

const COUNT = Number(process.env.NUMBERS ?? 100_000);
const random = randomOf(SEED);
const below = (n) => Math.floor(random() * n);
const many = (make, count = COUNT) => Array.from({ length: count }, make);
const digits = (count) => many(() => below(10), count).join("");
const Shaped = z.object({ geometry: geometry() });

/** A double with a random mantissa, and an exponent within `spread` of 0. */
const randomDouble = (spread) =>
  (1 + (below(2 ** 26) * 2 ** 26 + below(2 ** 26)) / 2 ** 52) * 2 ** (below(2 * spread) - spread) * (below(2) ? 1 : -1);

/** The exact decimal halfway between two doubles. */
function halfway() {
  const places = 1 + below(60);
  const odd = 2n * (2n ** 52n + BigInt(below(2 ** 26)) * 2n ** 26n + BigInt(below(2 ** 26))) + 1n;
  const text = String(odd * 5n ** BigInt(places)).padStart(places + 1, "0");
  return `${text.slice(0, -places)}.${text.slice(-places)}`;
}

const EDGES = [
  0,
  -0,
  5e-324,
  2.2250738585072014e-308,
  Number.MAX_VALUE,
  1e-6,
  1e-7,
  1e7,
  1e8,
  1e21,
  1e22,
  1e23,
  0.1 + 0.2,
  2 ** 52 - 0.5,
];
const POWERS = many((_, i) => 2 ** (i - 40), 100).flatMap((power) => [
  power,
  power * (1 + 2 ** -52),
  power * (1 - 2 ** -53),
]);

test.each([
  ["shortest digits", () => many(() => String(randomDouble(40)))],
  ["any exponent", () => many(() => randomDouble(1000).toExponential(below(21)), COUNT / 10)],
  [
    "random digits",
    () => many(() => `${below(10 ** below(9))}.${digits(1 + below(24))}${below(4) ? "" : `E${below(60) - 30}`}`),
  ],
  [
    "halfway cases",
    () =>
      many(halfway, COUNT / 10).flatMap((text) => [
        text,
        `${text}1`,
        text.slice(0, -1) + 4,
        text.slice(0, 18 + below(4)).replace(/\.$/, ""),
      ]),
  ],
  [
    "edges",
    () =>
      [...EDGES, ...POWERS]
        .map((n) => n.toExponential())
        .concat(
          "-0",
          "-0.0",
          "0e999",
          "1e-400",
          "0.99999999999999999",
          "1.9999999999999999999",
          "9007199254740992",
          "1e0001",
        ),
  ],
])("numbers are read as JSON.parse reads them: %s", (_, make) => {
  const texts = make();
  const [{ geometry }] = parseFeatures(
    feature("{}", shape("MultiPoint", `[${texts.map((text) => `[${text},0]`)}]`)),
    Shaped,
  );
  expect(texts.filter((text, i) => !Object.is(geometry.at(i).x, JSON.parse(text)))).toEqual([]);
});

/** The decimals on either side of the midpoint between a double and the next, cut to 16 places. */
function nearHalfway() {
  const bits = 26 + below(28);
  const odd = 2n * (2n ** 52n + BigInt(below(2 ** 26)) * 2n ** 26n + BigInt(below(2 ** 26))) + 1n;
  const text = String(((odd * 10n ** 16n) >> BigInt(bits)) + BigInt(below(2))).padStart(17, "0");
  return `${text.slice(0, -16)}.${text.slice(-16)}`;
}

test.each([
  ["shortest digits", () => String(Math.abs(randomDouble(12)))],
  ["any count of digits", () => `${below(10 ** below(11))}${below(8) ? `.${digits(1 + below(18))}` : ""}`],
  ["small numbers", () => `0.${"0".repeat(below(12))}${digits(1 + below(6))}`],
  ["runs of nines and zeros", () => `${2 ** below(27) - below(2)}.${"09"[below(2)].repeat(below(16))}${below(10)}`],
  ["next to a halfway case", nearHalfway],
  ["with an exponent or none", () => `${below(200)}.${digits(1 + below(16))}${["", "", "e1", "E-2"][below(4)]}`],
])("both numbers of a position are read as JSON.parse reads them: %s", (_, make) => {
  const number = () => (below(2) ? "-" : "") + make();
  const space = () => ["", "", "", "", " ", "\n\t\t"][below(6)];
  const texts = many(() => `[${space()}${number()},${space()}${number()}${space()}]`, COUNT / 4);
  const [{ properties }] = parseFeatures(feature(`{"run":[${texts}],"apart":[null,${texts}]}`));
  for (const read of [properties.run, properties.apart.slice(1)])
    expect(texts.filter((text, i) => !JSON.parse(text).every((n, axis) => Object.is(n, read[i][axis])))).toEqual([]);
});

test("a number that stands alone is read as JSON.parse reads it, with any count of digits", () => {
  const whole = () => (below(8) ? `${1 + below(9)}${digits(below(15))}` : "0");
  const texts = many(() => `${below(2) ? "-" : ""}${whole()}${below(2) ? `.${digits(1 + below(18))}` : ""}`, COUNT / 4);
  const [{ properties }] = parseFeatures(feature(`{"alone":[null,${texts}]}`));
  expect(texts.filter((text, i) => !Object.is(properties.alone[i + 1], JSON.parse(text)))).toEqual([]);
});

test.each([
  "01",
  "-01.5",
  "00.5",
  "1.",
  "1.e1",
  ".5",
  "-.5",
  "-",
  "--1",
  "+1",
  "x1",
  "1-2",
  "1.2.3",
  "1.5x",
  "1 2",
  "",
])("%j is refused on either axis of a position", (bad) => {
  for (const position of [`[${bad},2.5]`, `[1.5,${bad}]`, `[1.5, ${bad},3]`])
    for (const value of [position, `[[1.5,2.5],${position}]`])
      for (const Struct of [undefined, z.object({})])
        expect(() => valuesOf(feature(`{"v":${value}}`), Struct)).toThrow(expect.objectContaining({ code: "syntax" }));
});

test.each([
  ["doubles near the range of coordinates", () => many(() => randomDouble(56))],
  ["any double", () => many(() => randomDouble(1000), COUNT / 10)],
  ["few digits", () => many(() => Number(randomDouble(30).toPrecision(1 + below(16))))],
  ["edges", () => [...EDGES, ...POWERS]],
])("numbers are written in their shortest digits: %s", (_, make) => {
  const numbers = make();
  const text = stringifyFeatures([{ geometry: new MultiPoint(numbers.map((n) => [n, 0])) }], Shaped);
  const printed = /\[\[(.*),0\]\]/.exec(text)[1].split(",0],[");
  expect(numbers.filter((n, i) => printed[i] !== numberText(n) || !Object.is(Number(printed[i]), n))).toEqual([]);
});

test.each([undefined, 0, 3, 8, 9])(
  "an x and a y are printed together as each is alone, with precision %s",
  (precision) => {
    const number = () => Number(randomDouble(28).toFixed(below(11)));
    const positions = [...many(() => [number(), number()], COUNT / 5), ...[...EDGES, ...POWERS].map((n) => [n, -n])];
    const text = stringifyFeatures([{ geometry: new MultiPoint(positions) }], Shaped, { precision });
    const printed = /\[\[(.*)\]\]/.exec(text)[1].split("],[");
    const expected = (n) => numberText(precision === undefined ? n : Number(n.toFixed(precision)) + 0);
    expect(positions.filter((position, i) => printed[i] !== position.map(expected).join())).toEqual([]);
  },
);

/** A few doubles away from `n`. */
const beside = (n) => n + (below(7) - 3) * 2 ** (Math.floor(Math.log2(n)) - 52);
const fromOne = () => (1 + (Math.abs(randomDouble(1)) % 1)) * 2 ** below(25);

test.each([
  ["any digits", fromOne],
  ["any count of digits", () => Number(fromOne().toFixed(below(17)))],
  ["beside a shorter decimal", () => beside(Number(fromOne().toFixed(below(16))))],
  ["beside a power of two", () => beside(2 ** below(25))],
  ["few bits, which make ties", () => 1 + below(2 ** below(24)) + below(2 ** 20) / 2 ** (10 + below(20))],
  ["next to a halfway case", () => Number(nearHalfway())],
])("a long x and y are printed together as each is alone: %s", (_, make) => {
  const positions = many(() => many(() => make() * (below(2) ? 1 : -1), 2), COUNT / 4);
  const text = stringifyFeatures([{ geometry: new MultiPoint(positions) }], Shaped, { onWarning() {} });
  const printed = /\[\[(.*)\]\]/.exec(text)[1].split("],[");
  expect(positions.filter((position, i) => printed[i] !== position.join())).toEqual([]);
});

test("precision rounds as toFixed does", () => {
  const halves = many(() => below(20)).map((places) => [Number(`${digits(1 + below(16))}5e-${places + 1}`), places]);
  const cases = [
    ...many(() => [Number(randomDouble(20).toFixed(below(9))), below(12)]),
    ...many(() => [randomDouble(60), below(21)]),
    ...halves.flatMap(([n, places]) => [n, -n, n * (1 + 2 ** -52), n * (1 - 2 ** -53)].map((near) => [near, places])),
    ...[...EDGES, ...POWERS].flatMap((n) => many((_, places) => [n, places], 21)),
  ];
  const isRight = ([n, places]) => Object.is(roundInto([], [n], 1, places)[0], Number(n.toFixed(places)) + 0);
  expect(cases.filter((each) => !isRight(each))).toEqual([]);
  expect(
    stringifyFeatures(
      [
        {
          geometry: new LineString([
            [-0.0001, 1.005],
            [2.5, 1e300],
          ]),
        },
      ],
      Shaped,
      { precision: 2 },
    ),
  ).toContain("[[0,1],[2.5,1e+300]]");
});

test("a large double stays a double, and a large integer stays exact", () => {
  const properties = {
    double: 1e20,
    edge: 2 ** 53,
    exact: 2n ** 53n + 1n,
    list: [1, -(2n ** 63n)],
    deep: [{ a: [[2n ** 64n, 1]] }],
  };
  const text = stringifyFeatures([{ type: "Feature", geometry: null, properties }]);
  expect(valuesOf(text)[0].properties).toEqual(properties);
});

test("z.number() takes a large integer only if its digits stay", () => {
  const Struct = z.object({ v: z.number(), list: z.array(z.number()).optional() });
  expect(valuesOf(feature('{"v":100000000000000000000,"list":[-9007199254740994]}'), Struct)).toEqual([
    { v: 1e20, list: [-9007199254740994] },
  ]);
  expect(() => valuesOf(feature('{"v":1152921504606846976}'), Struct)).toThrow(/z\.bigint\(\)/);
  expect(() => valuesOf(feature('{"v":1,"list":[9007199254740993]}'), Struct)).toThrow(
    /properties\.list\[0\].*z\.bigint\(\)/,
  );
});
