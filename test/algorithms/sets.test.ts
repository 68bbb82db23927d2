import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import fc from "fast-check";
import {
  GeoJsonError,
  GeometryCollection,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
  Rect,
} from "geojson-serde";
import {
  area,
  cast,
  combine,
  contains,
  containsSparse,
  distanceMatrix,
  expand,
  intersects,
  intersectsSparse,
  length,
  relate,
  rotate,
  translate,
  union,
  useJsts,
  within,
  withinSparse,
} from "geojson-serde/algorithms";
import { build } from "rolldown";
import { describe, expect, onTestFinished, test } from "vitest";
import { counties } from "../support/atlas.js";
import { EMPTY, SHAPES } from "../support/shapes.js";

const line = (...numbers) => new LineString(numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]])));
const box = (x1, y1, x2, y2) => new Rect([x1, y1], [x2, y2]).toPolygon();
const collection = (...members) => new GeometryCollection(members);
const places = (geometry) => [...new Set(geometry.coords().map(({ x, y }) => `${x} ${y}`))].sort();
const unit = box(0, 0, 1, 1);
const bowTie = new Polygon(line(0, 0, 4, 4, 4, 0, 0, 4));
const kite = collection(box(0, 0, 2, 2), line(1, 1, 5, 1), new Point(9, 9));

describe("relate", () => {
  test.each([
    ["overlapping squares", box(0, 0, 2, 2), box(1, 1, 3, 3), "212101212"],
    ["neighbours", unit, box(1, 0, 2, 1), "FF2F11212"],
    ["crossing lines", line(0, 0, 2, 2), line(0, 2, 2, 0), "0F1FF0102"],
    ["a point where two lines end", new Point(1, 0), combine([line(0, 0, 1, 0), line(1, 0, 1, 1)]), "0FFFFF102"],
    [
      "a loop of two lines and a far point",
      combine([line(0, 0, 1, 0), line(1, 0, 1, 1, 0, 0)]),
      new Point(5, 5),
      "FF1FFF0F2",
    ],
    ["a square and nothing", unit, new Point(), "FF2FF1FF2"],
    ["a line of no length and its point", line(1, 1, 1, 1), new Point(1, 1), "0FFFFFFF2"],
    ["a flat polygon and its line", new Polygon(line(0, 0, 1, 1, 2, 2)), line(0, 0, 2, 2), "1FFF0FFF2"],
    ["a point with an M", new Point(0.5, 0.5, 1, 2), unit, "0FFFFF212"],
    [
      "overlapping members and their outline",
      collection(box(0, 0, 2, 1), box(1, 0, 3, 1)),
      box(0, 0, 3, 1),
      "2FFF1FFF2",
    ],
    ["a mixed collection and a line through two members", kite, line(0.5, 1, 4, 1), "1020F1FF2"],
    ["a mixed collection and a line that leaves it", kite, line(0.5, 1, 6, 1), "1020F1102"],
    ["a mixed collection and a square on its line", kite, box(3, 0, 4, 2), "102FF1212"],
    ["a mixed collection and its point", kite, new Point(9, 9), "0F2FF1FF2"],
  ])("gives the nine cells of %s", (_name, a, b, cells) => {
    expect(`${relate(a, b)}`).toBe(cells);
    expect(`${relate(b, a)}`).toBe([0, 3, 6, 1, 4, 7, 2, 5, 8].map((i) => cells[i]).join(""));
  });

  test("prints as its cells and is matched against patterns", () => {
    const matrix = relate(unit, box(1, 0, 2, 1));
    expect([inspect(matrix), JSON.stringify(matrix)]).toEqual(["FF2F11212", '"FF2F11212"']);
    expect(["F***T****", "ff2f11212", "T********", "****0****"].map((p) => matrix.matches(p))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(() => matrix.matches("T*")).toThrow(/pattern: expected nine of .* found the string "T\*"/);
  });

  test("every shape equals itself and its union, unless it is empty", () => {
    for (const shape of SHAPES) {
      const answers = [intersects, contains, within].flatMap((holds) => [
        holds(shape, shape),
        holds(shape, union([shape])),
      ]);
      expect(answers, `${shape}`).toEqual(Array(6).fill(!shape.isEmpty()));
    }
  });

  test("a polygon meets its border and does not contain it", () => {
    expect([intersects, contains].map((holds) => holds(unit, unit.exterior))).toEqual([true, false]);
    expect([contains, within].map((holds) => holds(unit, new Point(0.5, 0.5)))).toEqual([true, false]);
  });

  test("an invalid polygon is refused where jsts would give some answer", () => {
    const strayHole = new Polygon(box(0, 0, 4, 4).exterior, [box(5, 5, 6, 6).exterior]);
    expect(() => intersects(bowTie, box(1.5, 0, 2.5, 0.5))).toThrow(/self-intersection near \[2, 2\]/);
    expect(() => contains(strayHole, unit)).toThrow(/hole lies outside/);
  });

  test("lines that cross contain each of their members", () => {
    for (let i = 1; i < 50; i++) {
      const members = [line(0, 0, 1, 0.3 + i / 71), line(0.1, 0.9, 0.7 + i / 97, -0.2)];
      const all = combine(members);
      expect(members.flatMap((member) => [`${relate(all, member)}`, `${relate(member, all)}`])).toEqual(
        Array(2).fill(["1F1F00FF2", "1FFF0F102"]).flat(),
      );
    }
  });

  test("a fault of topology or a coordinate that is not finite is a GeoJsonError", () => {
    const overlapping = new MultiPolygon([box(0, 0, 2, 2), box(1, 1, 3, 3)]);
    expect(() => relate(overlapping, unit)).toThrow(GeoJsonError);
    expect(() => intersectsSparse([unit], [unit, overlapping])).toThrow(
      /pairs\[0\]\[1\]: .* self-intersection near \[.*repair/,
    );
    expect(() => relate(new Point(Number.NaN, 1), unit)).toThrow(/finite.*NaN/);
  });
});

describe("the sparse forms", () => {
  test.each([
    [intersectsSparse, intersects],
    [containsSparse, contains],
    [withinSparse, within],
  ])("%o agrees with every pair", (many, one) => {
    expect(many(SHAPES, SHAPES)).toEqual(SHAPES.map((a) => SHAPES.flatMap((b, j) => (one(a, b) ? [j] : []))));
    expect(many([unit], EMPTY)).toEqual([[]]);
  });

  test("five counties of North Carolina meet themselves and their neighbours in the reversed list", () => {
    const all = counties();
    // Ashe, Alleghany, Surry, Currituck and Northampton.
    const xs = ["37009", "37005", "37171", "37053", "37131"].map((id) => all.find((county) => county.id === id));
    const ys = [...xs].reverse();
    expect(intersectsSparse(xs, ys)).toEqual([[3, 4], [2, 3, 4], [2, 3], [1], [0]]);
    expect(containsSparse(xs, ys)).toEqual([[4], [3], [2], [1], [0]]);
    expect(withinSparse(xs, ys)).toEqual([[4], [3], [2], [1], [0]]);
  });

  test("a faulty item is named, and a FeatureCollection is not a list", () => {
    expect(() => withinSparse([], [unit, { type: "Point", coordinates: [1] }])).toThrow(/^ys\[1\]\.coordinates/);
    expect(() => withinSparse({ type: "FeatureCollection", features: [] }, [])).toThrow("pass its features");
  });
});

describe("union", () => {
  test("dissolves a shared stretch of border", () => {
    const both = union([unit, translate(unit, -1, 0.5)]);
    expect([both.kind, both.length]).toEqual(["MultiPolygon", 1]);
    expect(places(both)).toEqual(["-1 0.5", "-1 1.5", "0 0", "0 0.5", "0 1", "0 1.5", "1 0", "1 1"]);
  });

  test("keeps what is repeated once", () => {
    const falling = new LineString(Array.from({ length: 10 }, (_, i) => [i + 1, 10 - i]));
    expect(union([falling, falling]).lines()).toHaveLength(9);
    expect(places(union([falling, falling]))).toEqual(places(falling));
    expect(union([unit, unit]).coords()).toHaveLength(5);
    expect(union([new Point(1, 2, 3, 4), new Point(1, 2, 3)]).coordinates).toEqual([[1, 2, 3]]);
    expect(union(EMPTY).toJSON()).toEqual({ type: "GeometryCollection", geometries: [] });
  });

  test("winds its rings by the right-hand rule, and keeps the Z of the given positions", () => {
    const frame = [box(0, 0, 3, 1), box(0, 2, 3, 3), box(0, 0, 1, 3), box(2, 0, 3, 3)];
    const [polygon] = union(frame.map((side) => side.mapCoords(({ x, y }) => [x, y, 7])));
    expect([...polygon].map((ring) => ring.lines().reduce((sum, side) => sum + side.determinant() / 2, 0))).toEqual([
      9, -1,
    ]);
    // The hole's corners are crossings, which no input has.
    expect([...polygon].map((ring) => [...new Set(ring.coords().map(({ z }) => z))])).toEqual([[7], [undefined]]);
  });

  test("says which polygon is invalid, and where", () => {
    expect(() => union([unit, bowTie])).toThrow(/^geometries\[1\]: .*self-intersection near \[2, 2\]/);
  });
});

describe("combine, expand and cast", () => {
  test("combine gives the Multi kind of one family, and a collection of several", () => {
    expect(combine([new Point(1, 2, 3, 4), new Point(), new MultiPoint([[1, 2]])]).coordinates).toEqual([
      [1, 2, 3, 4],
      [1, 2],
    ]);
    expect(combine([unit, new Rect([0, 0], [1, 1])]).equals(new MultiPolygon([unit, unit]))).toBe(true);
    expect(combine([collection(kite)]).equals(kite)).toBe(true);
    expect(combine(SHAPES).coords().length).toBe(collection(...SHAPES).coords().length + 3);
  });

  test("expand goes one level down", () => {
    const kinds = (geometry) =>
      expand(geometry)
        .map(({ kind }) => kind)
        .join();
    expect(
      expand(
        new MultiPoint([
          [1, 2],
          [3, 4, 5],
        ]),
      ).map((point) => point.coordinates),
    ).toEqual([
      [1, 2],
      [3, 4, 5],
    ]);
    expect([line(0, 0, 1, 1), unit, combine([unit, unit]), kite, new Point(1, 1)].map(kinds)).toEqual([
      "Point,Point",
      "LineString",
      "Polygon,Polygon",
      "Polygon,LineString,Point",
      "Point",
    ]);
    expect(EMPTY.flatMap(expand)).toEqual([]);
  });

  test("cast keeps the positions in order", () => {
    const ring = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [0, 0],
    ];
    const kinds = ["MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon"];
    const nested = [ring, ring, [ring], [ring], [[ring]]];
    for (const from of kinds)
      for (const [i, to] of kinds.entries()) {
        expect(cast(cast(unit, from), to).toJSON()).toEqual({ type: to, coordinates: nested[i] });
        for (const empty of EMPTY) expect([cast(empty, to).kind, cast(empty, to).isEmpty()]).toEqual([to, true]);
      }
    expect(cast(cast(new Point(1, 2, 3), "MultiPoint"), "Point").coordinates).toEqual([1, 2, 3]);
  });

  test("a hole is left out of a LineString and kept in a MultiLineString", () => {
    const holed = new Polygon(box(-1, -1, 2, 2).exterior, [unit.exterior]);
    expect(cast(holed, "LineString").equals(holed.exterior)).toBe(true);
    expect(cast(holed, "MultiLineString").equals(new MultiLineString(holed))).toBe(true);
  });

  test("cast refuses what does not fit", () => {
    expect(() => cast(combine([unit, unit]), "Polygon")).toThrow(
      "expected one part, found 2 (cast it to a MultiPolygon)",
    );
    expect(() => cast(line(0, 0, 1, 1), "Polygon")).toThrow("expected 4 positions or more, found 3");
    expect(() => cast(unit, "polygon")).toThrow(TypeError);
  });
});

describe("rotate and translate", () => {
  test("rotate turns counter-clockwise about the centroid, the center or a position", () => {
    const points = new MultiPoint([
      [0, 0, 5, 6],
      [0, 0],
      [6, 0],
    ]);
    expect(rotate(points, 90).coordinates).toEqual([
      [2, -2, 5, 6],
      [2, -2],
      [2, 4],
    ]);
    expect(rotate(points, 90, { around: "center" }).at(2).coordinates).toEqual([3, 3]);
    expect(rotate(new Point(2, 0), 30, { around: [0, 0] }).equals(new Point(Math.sqrt(3), 1), 1e-15)).toBe(true);
  });

  test("a Rect turns as a Polygon, in a collection too", () => {
    const [turned] = rotate(collection(new Rect([-1, -1], [1, 1])), 45);
    expect(turned.exterior.points()[0].equals(new Point(0, -Math.SQRT2), 1e-15)).toBe(true);
  });

  test("every shape comes back from there and back", () => {
    for (const shape of SHAPES) {
      expect(translate(translate(shape, 3, -4), -3, 4).equals(shape)).toBe(true);
      expect(rotate(rotate(shape, 33), -33).equals(shape.kind === "Rect" ? shape.toPolygon() : shape, 1e-12)).toBe(
        true,
      );
    }
    expect(translate(new Point(1, 2, 3), 10, 20).coordinates).toEqual([11, 22, 3]);
  });

  test("a faulty argument is a TypeError", () => {
    expect(() => rotate(unit, "90")).toThrow("degrees: expected a finite number");
    expect(() => rotate(unit, 90, { around: "middle" })).toThrow(/around: expected "centroid"/);
    expect(() => translate(unit, 1)).toThrow("dy: expected a finite number, found nothing");
  });
});

describe("without jsts", () => {
  const source = (path) => fileURLToPath(new URL(`../../src/algorithms/${path}.ts`, import.meta.url));

  /** Bundles the entry into a folder that has no packages, and runs a script there. */
  async function run(platform, script, more = "") {
    const cwd = mkdtempSync(join(tmpdir(), "geojson-serde-sets-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const entry = source("entry");
    const { output } = await build({
      input: entry,
      platform,
      plugins: [
        {
          name: "entry",
          resolveId: (id) =>
            id === entry ? id : id === "#jsts" ? source(`sets/jsts-${platform === "node" ? "node" : "web"}`) : null,
          load: (id) => (id === entry ? `export * from "./index.ts"; ${more}` : null),
        },
      ],
      output: { file: join(cwd, "bundle.mjs") },
    });
    const code = `import * as lib from "./bundle.mjs"; const p = { type: "Point", coordinates: [1, 2] }; ${script}`;
    const printed = execFileSync(process.execPath, ["--input-type=module", "-e", code], {
      cwd,
      env: {},
      encoding: "utf8",
    });
    return { printed, bundled: output[0].moduleIds.some((id) => /node_modules.jsts/.test(id)) };
  }

  test.each(["node", "browser"])("only its own functions fail, and say what to install (%s)", async (platform) => {
    const { printed, bundled } = await run(
      platform,
      `console.log(String(lib.combine([lib.translate(p, 1, 1)])));
      for (const call of [() => lib.relate(p, p), () => lib.union([])]) try { call() } catch (e) { console.log(e.message) }`,
    );
    expect(printed).toMatch(/^MultiPoint \[\[2, 3\]\]\n(.*"npm install jsts".*useJsts.*\n){2}$/);
    expect(bundled).toBe(false);
  });

  test("a browser bundle works once it is given the classes", async () => {
    const paths = [
      "io/GeoJSONReader",
      "operation/valid/IsValidOp",
      "operation/relate/RelateOp",
      "operation/union/UnaryUnionOp",
    ];
    const more = paths.map(
      (path) => `export { default as ${path.split("/").at(-1)} } from "jsts/org/locationtech/jts/${path}.js";`,
    );
    const script = "lib.useJsts(lib); console.log(String(lib.relate(p, lib.union([p, p]))))";
    expect(await run("browser", script, more.join(""))).toEqual({ printed: "0FFFFFFF2\n", bundled: true });
    expect(() => useJsts({})).toThrow(/GeoJSONReader: expected the default export of "jsts\/.*", found nothing/);
  });
});

test("one geometry is not taken for the list of its parts", () => {
  const jobs = [union, combine, (g) => containsSparse(g, [unit]), (g) => distanceMatrix([unit], g)];
  for (const job of jobs)
    for (const one of [unit, new MultiPolygon([unit]), line(0, 0, 1, 1), kite])
      expect(() => job(one)).toThrow(`expected a list of geometries, found one ${one.kind}`);
});

describe("edges that all but coincide", () => {
  const planar = { metric: "euclidean" };
  const step = fc.integer({ min: 0, max: 5 });
  const side = fc.integer({ min: 1, max: 3 });

  test("turned rectangles have the union that they had", () => {
    const rectangle = fc.tuple(step, step, side, side).map(([x, y, width, height]) => box(x, y, x + width, y + height));
    const layouts = fc.array(rectangle, { minLength: 8, maxLength: 14 });
    const property = fc.property(layouts, fc.integer({ min: 1, max: 89 }), (boxes, degrees) => {
      const turned = boxes.map((shape) => rotate(shape, degrees, { around: [0, 0] }));
      expect(area(union(turned), planar)).toBeCloseTo(area(union(boxes), planar), 6);
    });
    fc.assert(property, { seed: 3, numRuns: 400 });
  });

  test("no piece is left out", () => {
    const sides = "4465 4052 5485 2558 5467 4265 1426 0033 1437 2345 0437".split(" ");
    const turned = sides.map((digits) =>
      rotate(box(...[...digits].map(Number)), 2.7814346564847208, { around: [0, 0] }),
    );
    expect(area(union(turned), planar)).toBeCloseTo(40, 6);
  });

  test("a line that doubles back is joined with one that crosses it", () => {
    const joined = union([line(5, 0, 5, 5, 5, 2, 3, 0), line(4, 1, 0, 2, 6, 4, 0, 0)]);
    const lengths = [5, Math.hypot(2, 2), Math.hypot(4, 1), Math.hypot(6, 2), Math.hypot(6, 4)];
    expect(length(joined, planar)).toBeCloseTo(
      lengths.reduce((a, b) => a + b),
      9,
    );
  });

  test("a collection whose line runs through its polygon contains itself, and the line", () => {
    const path = line(2, 0, 3, 2, 5, 3, 2, 4, 5, 0);
    const both = collection(path, new Polygon(line(4, 0, 5, 2, 0, 6)));
    expect([contains(both, both), contains(both, path), within(both, path)]).toEqual([true, true, false]);
  });
});
