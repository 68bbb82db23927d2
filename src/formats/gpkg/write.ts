// The writing end of a GeoPackage: from records to the rows of a layer.

import type { OutputSystem } from "../../crs/output.js";
import type { Reporter } from "../../errors/reporter.js";
import type { Plan } from "../../mapping/plan.js";
import { spellingOf } from "../../stream/spelling.js";
import { nextTurn } from "../../stream/step.js";
import { asReader, membersFor, type Structs } from "../../stream/structs.js";
import type { Destination } from "../../stream/writer.js";
import { tableWriter } from "../table/write.js";
import { alreadyThere, findTable, tableOf } from "./catalog.js";
import type { Database } from "./database.js";
import { editor } from "./edit.js";
import { type Inserter, newLayer } from "./new-layer.js";
import type { LayerWriteOptions } from "./options.js";
import { type LayerSource, ROWS_A_TURN } from "./read.js";
import { crsOf, readSrs, SRS_OPTION, srsOf, srsOfOption } from "./srs.js";

/** It has nothing to undo: after a failure, the change around the write is rolled back. */
export function destinationOf<T>(name: string, inserter: Inserter<T>): Destination<T> {
  const aborter = new AbortController();
  let added = 0;
  const destination = {
    name,
    isFull: false,
    add(value: T) {
      destination.isFull = ++added >= ROWS_A_TURN;
      inserter.add(value);
    },
    flush() {
      [added, destination.isFull] = [0, false];
      return nextTurn();
    },
    async finish() {
      await inserter.finish(aborter.signal);
      return 0;
    },
    abort: async (reason: unknown) => aborter.abort(reason),
  };
  return destination;
}

/** Must run inside a change. Gives the number of structs that were taken. */
export async function writeLayer(
  db: Database,
  layer: string,
  structs: Structs<unknown>,
  plan: Plan | undefined,
  options: LayerWriteOptions,
  isUpdate: boolean,
): Promise<number> {
  const mode = isUpdate ? "update" : (options.ifExists ?? "error");
  const old = isUpdate || findTable(db, layer) ? tableOf(db, layer, "features") : undefined;
  if (old && mode === "error") throw alreadyThere(db, old, "append", ' or "replace"');
  const source = db.placeOf(layer);
  const reader = asReader(structs);
  const oldSrs = old?.geometry && readSrs(db, old.srsId as number);
  const oldCrs = oldSrs && crsOf(oldSrs);
  const given = options.srs === undefined ? undefined : srsOfOption(options.srs);
  const crs = given && crsOf(given);
  const settings = { ...options, ...membersFor(structs, options) };
  const container = { crs, otherwise: settings.members ? undefined : oldCrs, option: SRS_OPTION, hasUnknown: true };
  const open = (reporter: Reporter, system: OutputSystem) => {
    const srs = () => given ?? (oldSrs && oldCrs?.key === system.crs.key ? oldSrs : srsOf(system.crs));
    const write = { db, source, plan, options, spelling: spellingOf(reader, options.members), reporter, system, srs };
    if (old && mode !== "replace") return destinationOf(source, editor(write, old, oldSrs, isUpdate));
    const origin = plan || !reader?.gives ? undefined : (reader.origin as Partial<LayerSource["origin"]> | undefined);
    return destinationOf(source, newLayer(write, layer, old, origin?.layer));
  };
  return (await tableWriter(plan, settings, open, container).drain(structs)).count;
}
