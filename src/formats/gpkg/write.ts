// The writing end of a GeoPackage: from records to the rows of a layer.

import type { OutputSystem } from "../../crs/output.js";
import type { Reporter } from "../../errors/reporter.js";
import type { JsonObject } from "../../json/values.js";
import type { Plan } from "../../mapping/plan.js";
import type { FeatureReader } from "../../stream/reader.js";
import { lossGuard } from "../../stream/rewrite.js";
import { spellingOf } from "../../stream/spelling.js";
import { nextTurn } from "../../stream/step.js";
import { asReader, membersFor, type Structs } from "../../stream/structs.js";
import type { Destination } from "../../stream/writer.js";
import { tableWriter } from "../table/write.js";
import { alreadyThere, findTable, type Table, tableOf } from "./catalog.js";
import type { Database } from "./database.js";
import { editor } from "./edit.js";
import { type Inserter, newLayer } from "./new-layer.js";
import type { LayerWriteOptions } from "./options.js";
import { type LayerSource, ROWS_A_TURN, readLayer } from "./read.js";
import { crsOf, readSrs, SRS_OPTION, srsOf, srsOfOption } from "./srs.js";

/** It has nothing to undo: after a failure, the change around the write is rolled back. `guard` may refuse the result. */
export function destinationOf<T>(name: string, inserter: Inserter<T>, guard?: () => Promise<void>): Destination<T> {
  let [added, isAborted] = [0, false];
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
      await guard?.();
      await inserter.prepare?.();
      // After an abort the change has been undone, and `finish` would write outside it.
      if (isAborted) throw new Error("writing was aborted");
      inserter.finish();
      return 0;
    },
    async abort() {
      isAborted = true;
    },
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
    const guard = old && lossGuard(db.identityOf(old.name), plan, () => plainRows(db, old));
    return destinationOf(source, newLayer(write, layer, old, origin?.layer), guard);
  };
  return (await tableWriter(plan, settings, open, container).drain(structs)).count;
}

/** Keys that count from 1 are left out, since a new layer gets the same. */
function plainRows(db: Database, table: Table): AsyncIterable<unknown> {
  const rows: FeatureReader<JsonObject> = readLayer(db, table, undefined, { onError() {}, onWarning() {} });
  return rows.map(({ id, ...rest }, index) => (id === index + 1 ? rest : { id, ...rest }));
}
