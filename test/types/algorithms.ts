import type * as GeoJSON from "geojson";
import type { MultiPolygon, Polygon, Rect } from "geojson-serde";
import { cast, rotate, translate, union } from "geojson-serde/algorithms";

declare const plot: Polygon;
declare const box: Rect;
declare const plain: GeoJSON.Feature<GeoJSON.Polygon>;

export const kept: Polygon[] = [translate(plain, 1, 1), rotate(plain, 90), rotate(plain.geometry, 90), rotate(box, 90)];
export const moved: Rect = translate(box, 1, 1);
export const joined: MultiPolygon = cast(union(new Set([plot, plain])), "MultiPolygon");

// @ts-expect-error: one geometry is not a list
union(plot);
