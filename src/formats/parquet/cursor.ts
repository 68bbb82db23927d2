// A place among the entries of one leaf column. It holds whole rows, so that they can be put together without waiting.
import { damaged } from "../columnar/bounds.js";
import { countOf, type Page } from "./pages.js";
import type { LeafType } from "./read-values.js";

const NO_PAGE: Page = { count: 0, repetitions: undefined, definitions: undefined, get: () => null, isLast: false };

export class Cursor {
  /** The rows that are whole, and that the caller has not counted off. */
  rows = 0;
  /** The pages of the row group that are yet to be read, if any. */
  pages: AsyncIterator<Page> | undefined = undefined;
  private page = NO_PAGE;
  private entry = 0;
  private value = 0;
  /** A row may go on in the next page. */
  private readonly later: Page[] = [];
  private hasOpenRow = false;

  constructor(readonly leaf: LeafType) {}

  /** Whether the row group has nothing left. */
  get isSpent(): boolean {
    return this.rows === 0 && this.page === NO_PAGE && !this.pages;
  }

  /** Reads until a row is whole. `checkRow` is told the entries of a row that spans pages. Throws a Problem. */
  async fill(checkRow: (entries: number) => void): Promise<void> {
    for (let entries = 0; this.rows === 0; ) {
      checkRow(entries);
      const page: Page | undefined = (await this.pages?.next())?.value;
      if (!page) throw damaged("a column has fewer rows than its row group");
      const { count, repetitions, isLast } = page;
      if (repetitions?.[0] && !this.hasOpenRow) throw damaged("a column starts in the middle of a row");
      if (isLast) this.pages = undefined;
      if (this.page === NO_PAGE) this.page = page;
      else this.later.push(page);
      entries += count;
      const rows = repetitions ? countOf(repetitions, 0) + Number(this.hasOpenRow) : count;
      this.hasOpenRow = !!repetitions && !isLast;
      this.rows = rows - Number(this.hasOpenRow);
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
    if (page === NO_PAGE) throw damaged("the columns of a list have different lengths");
    const isNull = page.definitions !== undefined && page.definitions[this.entry] !== this.leaf.maxDefinition;
    const value = isNull ? null : page.get(this.value++);
    if (++this.entry === page.count) {
      this.page = this.later.shift() ?? NO_PAGE;
      this.entry = this.value = 0;
    }
    return value;
  }
}
