// The writing end of a GeoPackage: from records to the rows of a layer.

import { crsOfMember, crsText } from "../../crs/crs.js";
import type { OutputSystem } from "../../crs/output.js";
import { misuse } from "../../errors/errors.js";
import type { Reporter } from "../../errors/reporter.js";
import type { JsonObject } from "../../json/values.js";
import type { Plan } from "../../mapping/plan.js";
import { lossGuard } from "../../stream/rewrite.js";
import { spellingOf } from "../../stream/spelling.js";
import { nextTurn } from "../../stream/step.js";
import { asReader, membersFor, type Structs } from "../../stream/structs.js";
import type { Destination } from "../../stream/writer.js";
import { tableWriter } from "../table/write.js";
import { alreadyThere, findTable, type Table, tableOf } from "./catalog.js";
import type { Database } from "./database.js";
import { Editor } from "./edit.js";
import { NewLayer } from "./new-layer.js";
import type { LayerWriteOptions } from "./options.js";
import { type LayerSource, ROWS_A_TURN, readLayer } from "./read.js";
import { crsOf, labelOf, readSrs, SRS_OPTION, srsOf, srsOfOption } from "./srs.js";

/** What puts values in a table. `add` throws a Problem for one that it refuses, and can then go on. */
interface Inserter<T> {
  add(value: T): void;
  /** Loads what `finish` needs. */
  prepare?(): Promise<void>;
  finish(): void;
}

/** The destination of a write. It has nothing to undo: after a failure, the change around it is rolled back. */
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
  if (old && mode === "error") throw alreadyThere(db, old, "append", ' or "replace"');
  const source = db.placeOf(layer);
  const reader = asReader(structs);
  const oldSrs = old?.geometry && readSrs(db, old.srsId as number);
  const oldCrs = oldSrs && crsOf(oldSrs);
  const given = options.srs === undefined ? undefined : srsOfOption(options.srs);
  const crs = given && crsOf(given);
  const member = options.members === reader?.members ? undefined : crsOfMember(options.members?.crs);
  // `srs` may give a code to a system that has none.
  if (given && member?.code && member.code !== crs?.code) {
    const summary = `srs is ${labelOf(given)}, but members.crs is ${crsText(member)}`;
    throw misuse({ summary, fix: "make them the same, or leave one out" });
  }
  const settings = { ...options, ...membersFor(structs, options) };
  const container = { crs, otherwise: settings.members ? undefined : oldCrs, option: SRS_OPTION, hasUnknown: true };
  const open = (reporter: Reporter, system: OutputSystem) => {
    const srs = () => given ?? (oldSrs && oldCrs?.key === system.crs.key ? oldSrs : srsOf(system.crs));
    const write = { db, source, plan, options, spelling: spellingOf(reader), reporter, system, srs };
    if (old && mode !== "replace") return new Rows(source, new Editor(write, old, oldSrs, mode === "update"));
    const origin = plan || !reader?.gives ? undefined : (reader.origin as Partial<LayerSource["origin"]> | undefined);
    const guard = old && lossGuard(db.identityOf(old.name), plan, () => plainRows(db, old));
    return new Rows(source, new NewLayer(write, layer, old, origin?.layer), guard);
  };
  return (await tableWriter(plan, settings, open, container).drain(structs)).count;
}

/** Keys that count from 1 are left out, since a new layer gets the same. */
function plainRows(db: Database, table: Table): AsyncIterable<unknown> {
  const rows = readLayer<JsonObject>(db, table, undefined, { onError() {}, onWarning() {} });
  return rows.map(({ id, ...rest }, index) => (id === index + 1 ? rest : { id, ...rest }));
}
