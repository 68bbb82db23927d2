// A plain Feature straight from the tape, if it has only GeoJSON's members and nothing in them needs mending.
import { noteBox } from "../../geometry/own-box.js";
import type { JsonObject } from "../../json/values.js";
import * as L from "../../kernel/layout.js";
import { isBBox } from "../../kernel/model.js";
import type { Tape } from "../../kernel/tape.js";
import { checkGeometry, DECLINED } from "./strict.js";

export function plainFromTape(tape: Tape, record: number): JsonObject | undefined {
  const root = record + L.RECORD_ROOT;
  let seen = 0;
  for (let cell = tape.a(root); cell; cell = tape.next(cell)) {
    const name = tape.names[tape.key(cell)];
    const tag = tape.tag(cell);
    if (name === "type" && tape.wordIn(cell) === "Feature") seen |= 1;
    else if (name === "properties" && (tag === L.OBJECT || tag === L.NULL)) seen |= 2;
    else if (name === "geometry" && (tag === L.NULL || isPlainGeometry(tape, cell))) seen |= 4;
    else if (
      name === "id" ? tag !== L.NUMBER && tag !== L.ASCII : name !== "bbox" || tag !== L.NUMBERS || !isBBox(tape, cell)
    )
      return undefined;
  }
  const feature = seen === 7 ? tape.object(tape.a(root), tape.b(root)) : undefined;
  if (feature?.bbox) noteBox(feature.bbox, feature.geometry);
  return feature;
}

/** A type and coordinates, and nothing else. */
function isPlainGeometry(tape: Tape, cell: number): boolean {
  if (tape.b(cell) !== 2 || checkGeometry(tape, cell, false) === DECLINED) return false;
  const first = tape.a(cell);
  return tape.names[tape.key(first)] !== "geometries" && tape.names[tape.key(tape.next(first))] !== "geometries";
}
