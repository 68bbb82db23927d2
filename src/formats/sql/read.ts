// From a driver's row to a struct.

import { crsOfStored, isWgs84 } from "../../crs/crs.js";
import { labelWithin } from "../../crs/label.js";
import { quote } from "../../errors/errors.js";
import type { JsonObject } from "../../json/values.js";
import { checkMembers } from "../../mapping/encode-feature.js";
import type { ValueType } from "../../mapping/value-type.js";
import { type Column, cellOf, inRow, setCell } from "../table/columns.js";
import { fromJsonCell } from "../table/json-text.js";
import { geometryOfCell } from "../table/read-geometry.js";
import { recordOfRow } from "../table/read-row.js";
import { recordDecoder } from "../table/records.js";
import { at, type Binding, clash, holdsJson, type RowColumns } from "./columns.js";
import { fromCell } from "./from-cell.js";

/** The function throws a Problem, whose path starts at a column. */
export function rowDecoder(table: RowColumns): (row: JsonObject) => unknown {
  const { plan, settings } = table;
  const decode = recordDecoder(plan);
  const { srid = 4326 } = settings;
  const crs = crsOfStored(String(srid));
  // The rows of one result have the same columns.
  let last: Binding | undefined;

  function valueIn(row: JsonObject, column: Column, type: ValueType | undefined): unknown {
    const cell = row[column.name] ?? null;
    if (!holdsJson(type === column.type ? column : { ...column, type }, settings))
      return at(column.name, () => fromCell(cell, type));
    return typeof cell === "string" ? at(column.name, () => fromJsonCell(cell)) : cell;
  }

  return (row) => {
    const names = Object.keys(row);
    if (last?.names.length !== names.length || last.names.some((name, i) => name !== names[i]))
      last = table.bind(names);
    const { declared, others, geometry } = last;
    const record = recordOfRow(plan, declared, row, valueIn);
    // These are read even if the struct drops them, since the message for a missing field suggests the nearest name.
    for (const column of others) {
      if (cellOf(record, column) !== undefined)
        throw clash(`another column holds ${quote(column.key)} too`, column.name);
      setCell(record, column, valueIn(row, column, undefined));
    }
    if (table.hasGeometry && geometry !== undefined)
      record.geometry = at(geometry, () => geometryOfCell(row[geometry], srid));
    try {
      // With no struct, nothing else would look at the id and the bbox.
      const struct = decode(plan ? record : checkMembers(record));
      if (!isWgs84(crs)) labelWithin(struct, crs, plan?.geometryField);
      return struct;
    } catch (thrown) {
      throw inRow(thrown, geometry, [...declared, ...others]);
    }
  };
}
