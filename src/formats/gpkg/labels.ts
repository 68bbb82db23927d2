// Which SRS the coordinates of a write are in. A reader's members are complete only when it ends.

import { GeoJsonError, type WarningCode } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import type { Reason } from "../../errors/reason.js";
import { fix, inCode } from "../../errors/reason.js";
import type { Reporter } from "../../stream/reporter.js";
import type { Database } from "./database.js";
import { type LayerUpdateOptions, srsOfOption } from "./options.js";
import {
  ensureSrs,
  isSame,
  labelOf,
  lacksDefinition,
  readSrs,
  SRS_OPTION,
  type Srs,
  srsOfCrs,
  WGS_84,
  withDefinition,
} from "./srs.js";

export class Labels {
  private defined: Srs | undefined;

  /** `layerSrs` is that of the layer which is there already. */
  constructor(
    private readonly db: Database,
    private readonly source: string,
    private readonly options: LayerUpdateOptions,
    private readonly layerSrs: Srs | undefined,
    private readonly reporter: Reporter,
  ) {}

  provisionalId(): number {
    return ensureSrs(this.db, this.defined ?? this.stated() ?? this.layerSrs ?? WGS_84);
  }

  /** Comes before `finalId`, which cannot wait. */
  async define(): Promise<void> {
    const srs = this.stated() ?? this.layerSrs;
    if (srs) this.defined = await withDefinition(srs);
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
    const { layerSrs, options, source } = this;
    const stated = isComplete || options.srs !== undefined || options.members?.crs ? this.stated() : undefined;
    if (!stated || !layerSrs || isSame(stated, layerSrs)) return;
    const advice = fix`transform them first; if they are in the layer's system already, say so with ${SRS_OPTION}`;
    const reason = mismatch(`coordinates in ${labelOf(layerSrs)}`, labelOf(stated), advice);
    throw new GeoJsonError("schema", reason, { source, path: ["crs"] });
  }

  private stated(): Srs | undefined {
    const { srs, members } = this.options;
    return srs !== undefined ? srsOfOption(srs) : members && srsOfCrs(members.crs);
  }

  warn(code: WarningCode, reason: Reason | string): void {
    this.reporter.warn(code, reason, { source: this.source });
  }
}
