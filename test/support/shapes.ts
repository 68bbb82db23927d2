// Empty, nested and degenerate geometries, for every test that takes a geometry.
import {
  GeometryCollection,
  Line,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
  Rect,
  Triangle,
} from "geojson-serde";

const square = (size, from = 0) => new Rect([from, from], [from + size, from + size]).coords();

export const EMPTY = [Point, LineString, Polygon, MultiPoint, MultiLineString, MultiPolygon, GeometryCollection].map(
  (Kind) => new Kind(),
);

export const SHAPES = [
  ...EMPTY,
  new Point(0, 0),
  new Point(1.5, -2, 30, 4),
  new Line([0, 0], [3, 4]),
  new Line([1, 1], [1, 1]),
  new LineString([
    [0, 0],
    [0, 0],
  ]),
  new LineString([
    [0, 0, 5],
    [3, 4],
    [3, 9, 7, 100],
  ]),
  new Polygon(square(10), [square(2, 1).reverse()]),
  new Polygon([
    [0, 0],
    [1, 1],
    [2, 2],
  ]),
  new MultiPoint([
    [1, 2],
    [1, 2],
    [3, 4, 5],
  ]),
  new MultiLineString([
    [],
    [
      [0, 0],
      [1, 0],
    ],
    [
      [1, 0],
      [1, 1],
    ],
  ]),
  new MultiPolygon([new Polygon(square(1)), new Polygon(), new Polygon(square(2, 5))]),
  new GeometryCollection([new GeometryCollection([new Point()])]),
  new GeometryCollection([
    new Point(9, 9),
    new GeometryCollection([
      new Polygon(square(3)),
      new LineString([
        [5, 5],
        [6, 7],
      ]),
    ]),
  ]),
  new Rect([4, 1], [2, 3]),
  new Rect([1, 1], [1, 1]),
  new Triangle([0, 0], [4, 0], [0, 3]),
];
