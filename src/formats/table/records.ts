// Between structs and the records of a table, by the one plan. Every format of rows goes through here.

import type * as geojson from "../../../schemas/index.js";
import { Problem, within } from "../../errors/errors.js";
import { attempt, orThrow } from "../../errors/problems.js";
import { fix, inCode } from "../../errors/reason.js";
import { checkGeometry } from "../../geometry/check.js";
import { toModel, toPlain } from "../../geometry/convert.js";
import { type Geometry, isGeometry } from "../../geometry/index.js";
import { notingBoxes } from "../../geometry/own-box.js";
import type { JsonObject } from "../../json/values.js";
import { layoutOfFeature } from "../../mapping/flatten.js";
import type { Plan } from "../../mapping/plan.js";
import { decoderOf } from "../../mapping/validate.js";

/**
 * A Feature whose geometry is a value of the model, so that an M without a Z survives. Its other keys are the Feature's
 * members. Values are those of JSON, bigints and Dates.
 */
export interface TableRecord extends JsonObject {
  type: "Feature";
  geometry: Geometry | null;
  properties: JsonObject;
}

/** Called with each plain geometry before it becomes a model value, which keeps only its positions. */
export type OnPlain = (geometry: geojson.Geometry) => void;

/** From a record to a struct, or with no plan to a plain Feature. The function throws a Problem. */
export function recordDecoder(plan: Plan | undefined): (record: TableRecord) => unknown {
  if (!plan) return (record) => notingBoxes({ ...record, geometry: record.geometry && plainOf(record.geometry) });
  // Without `model`, the geometry is passed on as it is.
  const decode = decoderOf(plan, false);
  return (record) => {
    const layout = layoutOfFeature(plan, record);
    const { geometry } = record;
    const isPlain = geometry && layout.geometry && !layout.adapters;
    return orThrow(decode(isPlain ? { ...record, geometry: plainOf(geometry) } : record));
  };
}

/** Throws a Problem. */
export function recordOf(feature: JsonObject, onPlain?: OnPlain): TableRecord {
  const { geometry = null, properties } = feature;
  if (isGeometry(geometry) && properties !== null) return feature as TableRecord;
  try {
    const plain =
      geometry === null || isGeometry(geometry) ? undefined : checkGeometry(geometry, { mode: "write" }, []);
    const model = plain ? toModel(plain) : (geometry as Geometry | null);
    if (plain) onPlain?.(plain);
    return { ...feature, type: "Feature", geometry: model, properties: (properties ?? {}) as JsonObject };
  } catch (thrown) {
    throw within(thrown, "geometry");
  }
}

function plainOf(geometry: Geometry): unknown {
  const plain = attempt(() => toPlain(geometry));
  if (!(plain instanceof Problem)) return plain;
  const summary = "a position has an M but no Z, which plain GeoJSON cannot hold";
  const advice = inCode("read it with a geometry() field", "drop the M with --dimensions xyz");
  throw new Problem("schema", { summary, fix: fix`${advice}` }, ["geometry"]);
}
