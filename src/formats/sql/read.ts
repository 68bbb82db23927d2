// From a driver's row to a struct.

import { crsOfStored, isWgs84 } from "../../crs/crs.js";
import { labelWithin } from "../../crs/label.js";
import { Problem, quote, within } from "../../errors/errors.js";
import type { JsonObject } from "../../json/values.js";
import { checkMembers } from "../../mapping/encode-feature.js";
import type { Plan } from "../../mapping/plan.js";
import type { ValueType } from "../../mapping/value-type.js";
import { type Column, cellOf, inRow, setCell } from "../table/columns.js";
import { fromJsonCell } from "../table/json-text.js";
import { geometryOfCell } from "../table/read-geometry.js";
import { recordOfRow } from "../table/read-row.js";
import { recordDecoder, type TableRecord } from "../table/records.js";
import { type Binding, holdsJson, type RowColumns } from "./columns.js";
import { fromCell } from "./from-cell.js";
import type { Settings } from "./options.js";

/** The function throws a Problem, whose path starts at a column. */
export function rowDecoder(
  plan: Plan | undefined,
  table: RowColumns,
  settings: Settings,
): (row: JsonObject) => unknown {
  const decode = recordDecoder(plan);
  const crs = crsOfStored(String(settings.srid ?? 4326));
  // The rows of one result have the same columns.
  let last: Binding | undefined;

  function valueIn(row: JsonObject, declared: Column, type: ValueType | undefined): unknown {
    const column = type === declared.type ? declared : { ...declared, type };
    const cell = row[column.name] ?? null;
    try {
      if (!holdsJson(column, settings)) return fromCell(cell, column.type);
      return typeof cell === "string" ? fromJsonCell(cell) : cell;
    } catch (thrown) {
      throw within(thrown, column.name);
    }
  }

  function recordOf(row: JsonObject, binding: Binding): TableRecord {
    const record = recordOfRow(plan, binding.declared, row, valueIn);
    // Even where the struct drops them, since the message for a missing field suggests the nearest.
    for (const column of binding.others) {
      if (cellOf(record, column) !== undefined)
        throw new Problem("schema", { summary: `another column holds ${quote(column.key)} too`, fix: "rename one" }, [
          column.name,
        ]);
      setCell(record, column, valueIn(row, column, undefined));
    }
    if (!table.hasGeometry || binding.geometry === undefined) return record;
    try {
      record.geometry = geometryOfCell(row[binding.geometry], settings.srid ?? 4326);
    } catch (thrown) {
      throw within(thrown, binding.geometry);
    }
    return record;
  }

  return (row) => {
    const names = Object.keys(row);
    if (last?.names.length !== names.length || last.names.some((name, i) => name !== names[i]))
      last = table.bind(names);
    const binding = last;
    const record = recordOf(row, binding);
    try {
      // With no struct, nothing else would look at the id and the bbox.
      const struct = decode(plan ? record : checkMembers(record));
      if (!isWgs84(crs)) labelWithin(struct, crs, plan?.geometryField);
      return struct;
    } catch (thrown) {
      throw inRow(thrown, binding.geometry, [...binding.declared, ...binding.others]);
    }
  };
}
