// Which SRS the coordinates of a write are in. A reader's members are complete only when it ends.

import { isWgs84 } from "../../crs/crs.js";
import type { OutputSystem } from "../../crs/output.js";
import { GeoJsonError, type WarningCode } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import type { Reason } from "../../errors/reason.js";
import { fix, inCode } from "../../errors/reason.js";
import type { Reporter } from "../../errors/reporter.js";
import type { Database } from "./database.js";
import { type LayerUpdateOptions, srsOfOption } from "./options.js";
import {
  crsOf,
  ensureSrs,
  labelOf,
  lacksDefinition,
  readSrs,
  SRS_OPTION,
  type Srs,
  srsOf,
  withDefinition,
} from "./srs.js";

export class Labels {
  private defined: Srs | undefined;

  /** `layerSrs` is that of the layer which is there already. */
  constructor(
    private readonly db: Database,
    private readonly source: string,
    private readonly options: LayerUpdateOptions,
    private readonly system: OutputSystem,
    private readonly layerSrs: Srs | undefined,
    private readonly reporter: Reporter,
  ) {}

  provisionalId(): number {
    return ensureSrs(this.db, this.defined ?? this.srs);
  }

  /** Comes before `finalId`, which cannot wait. */
  async define(): Promise<void> {
    this.defined = await withDefinition(this.srs);
  }

  finalId(): number {
    const id = this.provisionalId();
    const srs = readSrs(this.db, id);
    if (lacksDefinition(srs)) {
      const advice = fix`${inCode("pass srs: { code, definition } with its well-known text")}`;
      this.warn("crs", {
        summary: `${labelOf(srs)} is stored without a definition, which some programs need`,
        fix: advice,
      });
    }
    return id;
  }

  /** Refuses coordinates that are said to be in another system than the layer's. */
  check(isComplete: boolean): void {
    const { layerSrs, system, source } = this;
    const [own, { crs, seen }] = [layerSrs && crsOf(layerSrs), system];
    // A reader's crs may be yet to come.
    if (!own || (!isComplete && isWgs84(crs) && this.options.srs === undefined)) return;
    const areDegrees = isComplete && own.isProjected && seen.hasPositions && !seen.stray && !seen.crs;
    const isStray = (isWgs84(own) ? seen.stray : areDegrees) && this.options.srs === undefined && !system.isOverruled;
    if (own.key === crs.key && !isStray) return;
    const advice = fix`transform them first; if they are in the layer's system already, say so with ${SRS_OPTION}`;
    const stray = seen.stray ? `[${seen.stray.position}], which cannot be degrees` : "what looks like degrees";
    const found = own.key === crs.key ? stray : labelOf(this.srs);
    throw new GeoJsonError("schema", mismatch(`coordinates in ${labelOf(layerSrs as Srs)}`, found, advice), {
      source,
      path: ["crs"],
    });
  }

  private get srs(): Srs {
    const { options, system, layerSrs } = this;
    if (options.srs !== undefined) return srsOfOption(options.srs);
    return layerSrs && crsOf(layerSrs).key === system.crs.key ? layerSrs : srsOf(system.crs);
  }

  warn(code: WarningCode, reason: Reason | string): void {
    this.reporter.warn(code, reason, { source: this.source });
  }
}
