// A place among the entries of one leaf column. It holds whole rows, so that they can be put together without waiting.
import { damaged } from "../columnar/bounds.js";
import type { LeafType, Page, Pages } from "./pages.js";

const NO_PAGE: Page = { count: 0, repetitions: undefined, definitions: undefined, values: [] };

export class Cursor {
  /** The rows that are whole, and that the caller has not counted off. */
  rows = 0;
  private pages: Pages | undefined;
  private page = NO_PAGE;
  private entry = 0;
  private value = 0;
  /** A row may go on in the next page. */
  private readonly later: Page[] = [];
  private hasOpenRow = false;

  constructor(
    readonly leaf: LeafType,
    /** Among the leaves of the file. */
    readonly index: number,
    /** Hears of the entries of a row that spans pages, and may throw. */
    private readonly checkRow: (entries: number) => void,
  ) {}

  /** For the next row group. */
  open(pages: Pages): void {
    this.pages = pages;
  }

  /** Whether the row group has nothing left. */
  get isSpent(): boolean {
    return this.rows === 0 && !this.hasOpenRow && this.entry === this.page.count && !(this.pages?.left ?? 0);
  }

  /** Reads until a row is whole. Throws a Problem. */
  async fill(): Promise<void> {
    const pages = this.pages as Pages;
    for (let entries = 0; this.rows === 0; ) {
      this.checkRow(entries);
      if (!(pages.left > 0)) throw damaged("a column has fewer rows than its row group");
      const page = await pages.next();
      const { count, repetitions } = page;
      if (count === 0) continue;
      entries += count;
      if (this.entry === this.page.count) this.turnTo(page);
      else this.later.push(page);
      if (!repetitions) this.rows = count;
      else {
        if (repetitions[0] !== 0 && !this.hasOpenRow) throw damaged("a column starts in the middle of a row");
        let starts = this.hasOpenRow ? 1 : 0;
        for (let i = 0; i < count; i++) if (repetitions[i] === 0) starts++;
        this.hasOpenRow = pages.left > 0;
        this.rows = starts - (this.hasOpenRow ? 1 : 0);
      }
    }
  }

  get definition(): number {
    return this.page.definitions?.[this.entry] ?? 0;
  }

  /** Zero at the end. */
  get repetition(): number {
    return this.page.repetitions?.[this.entry] ?? 0;
  }

  /** The entry's value or null, after which it is at the next. */
  take(): unknown {
    const { page } = this;
    if (this.entry === page.count) throw damaged("the columns of a list have different lengths");
    const value = this.definition === this.leaf.maxDefinition ? page.values[this.value++] : null;
    if (++this.entry === page.count) this.turnTo(this.later.shift() ?? NO_PAGE);
    return value;
  }

  private turnTo(page: Page): void {
    this.page = page;
    this.entry = this.value = 0;
  }
}
