// The one loop that writes a table: Zod encodes each struct, which then becomes a record.
// A format gives only a Destination of records.

import { crsOfStored } from "../../crs/crs.js";
import { type Container, OutputSystem, type SystemOptions } from "../../crs/output.js";
import { quote } from "../../errors/errors.js";
import { writerOption } from "../../errors/reason.js";
import { Reporter } from "../../errors/reporter.js";
import { withCurrentBoxes } from "../../geometry/own-box.js";
import { featureEncoder } from "../../mapping/encode-feature.js";
import type { Plan } from "../../mapping/plan.js";
import type { WriterOptions } from "../../stream/options.js";
import { type Destination, Writer } from "../../stream/writer.js";
import { cutRecord } from "./cut.js";
import { type OnPlain, recordOf, type TableRecord } from "./records.js";

export type TableDestination = Destination<TableRecord>;

export function tableWriter(
  plan: Plan | undefined,
  options: WriterOptions & SystemOptions,
  open: (reporter: Reporter, system: OutputSystem) => TableDestination,
  container?: Container,
): Writer {
  const reporter = new Reporter(options);
  const system = new OutputSystem(options, container);
  const give = recordGiver(plan, system, memberWatch(reporter));
  const table = open(reporter, system);
  const addRecord = (record: TableRecord, index: number): void => table.add(record, index);
  return new Writer(table, reporter, options.signal, {
    name: table.name,
    add: (struct, index) => give(struct, index, addRecord),
    end: () => system.finish(reporter, table.name),
  });
}

export type GiveRecord = <T, I extends number | undefined>(
  struct: unknown,
  index: I,
  take: (record: TableRecord, index: I) => T,
) => T;

/** Gives a struct to `take` as a record that is in the output's system, and cut if need be. Both may throw a Problem. */
export function recordGiver(plan: Plan | undefined, system: OutputSystem, onPlain?: OnPlain): GiveRecord {
  const encode = featureEncoder(plan);
  return (struct, index, take) => {
    const feature = withCurrentBoxes(encode(struct));
    const whole = recordOf(feature, onPlain);
    // The model has no place for a geometry's own crs.
    system.check(feature.geometry, feature.crs);
    const record = system.cuts ? cutRecord(whole) : whole;
    const taken = take(record, index);
    system.add(record.geometry, index);
    return taken;
  };
}

/** For a format whose option `srid` gives the system, where 0 is an unknown one. */
export function bySrid(srid: number | undefined): Container {
  const option = writerOption("srid", undefined, "the srid option");
  return { option, crs: srid === undefined ? undefined : crsOfStored(String(srid)) };
}

const HELD = ["type", "coordinates", "geometries", "crs"];

/** Warns of the first geometry that has members of its own. A `crs` is a matter for the whole table. */
function memberWatch(reporter: Reporter): OnPlain {
  let hasWarned = false;
  return function watch(geometry) {
    if (hasWarned) return;
    const names = Object.entries(geometry).flatMap(([key, value]) => (HELD.includes(key) || value == null ? [] : key));
    if (names.length === 0)
      return geometry.type === "GeometryCollection" ? geometry.geometries.forEach(watch) : undefined;
    hasWarned = true;
    const summary = "a table has no place for a geometry's own members, so they are dropped";
    const found = names.slice(0, 8).map((name) => quote(name));
    const reason = { summary, found: found.join(", "), fix: "move them to the properties, or write GeoJSON" };
    reporter.warn("dropped", reason, { path: ["geometry", names[0]] });
  };
}
