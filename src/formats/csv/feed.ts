// Joins a source to the cutter, the search for the header, and the decoder of rows.
import { GeoJsonError, type Place, Problem, placed, warningOf } from "../../errors.js";
import { otherSystem } from "../../io/crs.js";
import { openSource } from "../../io/source.js";
import type { Source } from "../../io/types.js";
import { Utf8Input } from "../../io/utf8-input.js";
import type { JsonObject } from "../../json.js";
import type { Plan } from "../../mapping/plan.js";
import { DEFAULT_FEATURE_BYTES } from "../../read/options.js";
import { DONE } from "../../read/parser.js";
import type { Feed } from "../../read/reader.js";
import { HUNGRY } from "../../read/waiting.js";
import { Binder } from "./binding.js";
import { Cutter, type RawRow } from "./cutter.js";
import { RowDecoder } from "./decoder.js";
import { type Header, HeaderSearch } from "./header.js";
import { type CsvReadOptions, isForSpreadsheet } from "./options.js";
import { type Cells, isBlank, splitRow } from "./split.js";

/** What is studied before the first struct is given. It is counted in rows, so chunks make no difference. */
const SAMPLE = { rows: 1000, characters: 1 << 20 };

interface Row {
  readonly raw: RawRow;
  readonly cells: Cells | Problem;
}

export class CsvFeed implements Feed {
  readonly members: JsonObject = {};
  private readonly input: Utf8Input;
  private readonly cutter: Cutter;
  private readonly search: HeaderSearch;
  private table: { readonly header: Header; readonly decoder: RowDecoder } | undefined;
  /** The sample: in order while it grows, and reversed while it is given out. */
  private readonly sample: Row[] = [];
  private sampled = 0;
  private isSampling = true;
  /** A fault that is due after the rows of the sample. */
  private failure: { readonly reason: unknown } | undefined;
  private index = 0;
  private srid: number | undefined;

  constructor(
    source: Source,
    private readonly plan: Plan | undefined,
    private readonly options: CsvReadOptions,
  ) {
    if (typeof source === "string" && source.includes("\n"))
      throw new TypeError("a string source is a path (for the text of a CSV file, pass [text])");
    this.input = new Utf8Input(openSource(source), options.encoding);
    const { name } = this.input.source;
    this.search = new HeaderSearch(new Binder(plan, options.geometry), options, name);
    this.cutter = new Cutter(name, options.limits?.featureBytes ?? DEFAULT_FEATURE_BYTES, options.skipLines ?? 0);
    if (options.delimiter) this.cutter.use([options.delimiter]);
  }

  next(): unknown {
    if (this.isSampling && !this.takeSample()) return HUNGRY;
    for (let row = this.sample.pop() ?? this.nextRow(); row; row = this.sample.pop() ?? this.nextRow()) {
      const index = this.index++;
      try {
        return this.structOf(row, index);
      } catch (thrown) {
        // A quote that was left open may have swallowed other rows, which must not go unseen.
        const mayHideRows = row.cells instanceof Problem && row.raw.spansLines;
        const error = placed(thrown, this.placeOf(row.raw, index));
        if (!(thrown instanceof Problem) || !this.options.onError || mayHideRows) throw error;
        this.options.onError(error as GeoJsonError);
      }
    }
    if (this.failure) throw this.failure.reason;
    if (!this.cutter.isDone) return HUNGRY;
    // With the names given, a file of no rows is whole.
    if (!this.table && !this.options.header) throw this.search.failure();
    this.report();
    return DONE;
  }

  async fill(): Promise<void> {
    if (this.input.bytesRead > 0) this.report();
    try {
      this.cutter.push(await this.input.read());
    } catch (thrown) {
      this.failure = { reason: placed(thrown, this.cutter.place) };
    }
  }

  close(): Promise<void> {
    return this.input.close();
  }

  /** False if it needs more input. */
  private takeSample(): boolean {
    const { sample } = this;
    while (
      sample.length < SAMPLE.rows &&
      this.sampled < SAMPLE.characters &&
      (this.table?.decoder.needsSample ?? true)
    ) {
      const row = this.nextRow();
      if (!row && !this.failure && !this.cutter.isDone) return false;
      if (!row) break;
      sample.push(row);
      this.sampled += row.raw.text.length;
    }
    const { decoder } = this.table ?? {};
    if (decoder?.needsSample) decoder.study(sample.flatMap(({ cells }) => (cells instanceof Problem ? [] : [cells])));
    sample.reverse();
    this.isSampling = false;
    return true;
  }

  /** The next row of data. `undefined` if it needs more input, is done, or has failed. */
  private nextRow(): Row | undefined {
    try {
      while (!this.failure) {
        const raw = this.cutter.next();
        if (!raw) return undefined;
        const header = this.table?.header ?? this.findHeader(raw);
        const row = header && this.rowOf(raw, header);
        if (row) return row;
      }
    } catch (reason) {
      const isInRow = this.table && reason instanceof GeoJsonError;
      const index = this.index + this.sample.length;
      this.failure = {
        reason: isInRow ? new GeoJsonError(reason.code, reason.reason, { ...this.cutter.place, index }) : reason,
      };
    }
    return undefined;
  }

  /** Gives the header only if this row is data too. */
  private findHeader(raw: RawRow): Header | undefined {
    const header = this.search.offer(raw);
    if (!header) return undefined;
    this.cutter.use([header.delimiter]);
    this.table = { header, decoder: new RowDecoder(this.plan, header, this.options) };
    return this.options.header && header;
  }

  /** `undefined` for a blank row. */
  private rowOf(raw: RawRow, { delimiter, isPadded, binding }: Header): Row | undefined {
    // DOS ended a file with this character.
    if (raw.text === "\x1a") return undefined;
    let cells: Cells;
    try {
      cells = splitRow(raw.text, delimiter);
    } catch (thrown) {
      if (thrown instanceof Problem) return { raw, cells: thrown };
      throw thrown;
    }
    // From a database, a row of empty cells is a row of NULLs.
    if (isForSpreadsheet(this.options) ? isBlank(cells) : raw.text === "" && binding.header.length > 1)
      return undefined;
    const { texts, quoted } = cells;
    if (this.options.trim ?? isPadded)
      for (let i = 0; i < texts.length; i++) if (!quoted[i]) texts[i] = texts[i].trim();
    return { raw, cells };
  }

  private structOf({ raw, cells }: Row, index: number): unknown {
    if (cells instanceof Problem) throw cells;
    const decoder = this.table?.decoder as RowDecoder;
    const struct = decoder.decode(cells);
    if (decoder.geometry.srid !== this.srid) this.noteSrid(decoder.geometry.srid, this.placeOf(raw, index));
    return struct;
  }

  private noteSrid(srid: number | undefined, place: Place): void {
    this.srid = srid;
    const crs = { type: "name", properties: { name: `urn:ogc:def:crs:EPSG::${srid}` } };
    if (!otherSystem(crs)) return;
    this.members.crs = crs;
    this.options.onWarning?.(warningOf("crs", `the coordinates are in SRID ${srid}, not in WGS 84`, place));
  }

  private placeOf({ line, offset }: RawRow, index: number): Place {
    return { source: this.input.source.name, line, offset, index };
  }

  private report(): void {
    const { bytesRead, source } = this.input;
    this.options.onProgress?.({ bytes: bytesRead, totalBytes: source.size, features: this.index });
  }
}
