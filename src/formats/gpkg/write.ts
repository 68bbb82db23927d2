// The writing end of a GeoPackage: from records to the rows of a layer.

import type { OutputSystem } from "../../crs/output.js";
import { GeoJsonError, quote } from "../../errors/errors.js";
import { fix, writerOption } from "../../errors/reason.js";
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
import { findTable, type Table, tableOf } from "./catalog.js";
import type { Database } from "./database.js";
import { Editor } from "./edit.js";
import { Labels } from "./labels.js";
import { NewLayer } from "./new-layer.js";
import { type LayerWriteOptions, srsOfOption } from "./options.js";
import { type LayerSource, ROWS_A_TURN, readLayer } from "./read.js";
import { crsOf, readSrs, SRS_OPTION } from "./srs.js";

/** What puts values in a table. `add` throws a Problem for one that it refuses, and can then go on. */
export interface Inserter<T> {
  add(value: T): void;
  /** Loads what `finish` needs. */
  prepare?(): Promise<void> | undefined;
  finish(): void;
}

/** Rows are in SQLite as soon as they are added, and whoever began the change undoes it. */
export class Rows<T> implements Destination<T> {
  private added = 0;
  private isAborted = false;

  constructor(
    readonly name: string,
    private readonly inserter: Inserter<T>,
    private readonly guard?: () => Promise<void>,
  ) {}

  get isFull(): boolean {
    return this.added >= ROWS_A_TURN;
  }

  add(value: T): void {
    this.added++;
    this.inserter.add(value);
  }

  flush(): Promise<void> {
    this.added = 0;
    return nextTurn();
  }

  async finish(): Promise<number> {
    await this.guard?.();
    await this.inserter.prepare?.();
    // The change has been undone, and what followed would be outside it.
    if (this.isAborted) throw new Error("writing was aborted");
    this.inserter.finish();
    return 0;
  }

  async abort(): Promise<void> {
    this.isAborted = true;
  }
}

/** Must run inside a change. Gives the number of structs that were taken. */
export async function writeLayer(
  db: Database,
  layer: string,
  structs: Structs<unknown>,
  plan: Plan | undefined,
  options: LayerWriteOptions,
  mode: "error" | "append" | "replace" | "update",
): Promise<number> {
  const old = mode === "update" || findTable(db, layer) ? tableOf(db, layer, "features") : undefined;
  if (old && mode === "error") {
    const advice = fix`pass ${writerOption("ifExists", "append")} or "replace"`;
    const summary = `there is a layer ${quote(old.name)} already`;
    throw new GeoJsonError("schema", { summary, fix: advice }, { source: db.source });
  }
  const source = db.placeOf(layer);
  const reader = asReader(structs);
  const oldSrs = old?.geometry && readSrs(db, old.srsId as number);
  const settings = { ...options, ...membersFor(structs, options) };
  const container = {
    crs: options.srs === undefined ? undefined : crsOf(srsOfOption(options.srs)),
    otherwise: oldSrs && !settings.members ? crsOf(oldSrs) : undefined,
    option: SRS_OPTION,
    hasUnknown: true,
  };
  const open = (reporter: Reporter, system: OutputSystem) => {
    const labels = new Labels(db, source, options, system, oldSrs, reporter);
    const model =
      plan || !reader?.gives ? undefined : (reader?.origin as Partial<LayerSource["origin"]> | undefined)?.layer;
    const spelling = spellingOf(reader);
    return new Rows(
      source,
      old && (mode === "append" || mode === "update")
        ? new Editor(db, old, plan, labels, mode, spelling)
        : new NewLayer(db, layer, { plan, labels, old, model, spelling }, options),
      old && mode === "replace" ? lossGuard(db.identityOf(old.name), plan, () => plainRows(db, old)) : undefined,
    );
  };
  return (await tableWriter(plan, settings, open, container).drain(structs)).count;
}

/** Keys that count from 1 are left out, since a new layer gets the same. */
function plainRows(db: Database, table: Table): AsyncIterable<unknown> {
  const rows: FeatureReader<JsonObject> = readLayer(db, table, undefined, { onError() {}, onWarning() {} });
  return rows.map(({ id, ...rest }, index) => (id === index + 1 ? rest : { id, ...rest }));
}
