/** A binary heap of the numbers below `size`, whose weights can change. Of equal weights the lowest number is first. */
export class Heap {
  private readonly items: number[] = [];
  private readonly weights: number[];
  private readonly places: number[];

  constructor(size: number) {
    this.weights = new Array<number>(size).fill(0);
    this.places = new Array<number>(size).fill(-1);
  }

  /** Adds an item, or moves it. */
  set(item: number, weight: number): void {
    this.weights[item] = weight;
    this.settle(item, this.places[item] < 0 ? this.items.push(item) - 1 : this.places[item]);
  }

  /** Removes and returns the lightest item; -1 if there is none of `limit` or less. */
  take(limit: number): number {
    const { items } = this;
    if (items.length === 0 || this.weights[items[0]] > limit) return -1;
    const lightest = items[0];
    const last = items.pop() as number;
    if (items.length > 0) this.settle(last, 0);
    this.places[lightest] = -1;
    return lightest;
  }

  private precedes(a: number, b: number): boolean {
    return this.weights[a] < this.weights[b] || (this.weights[a] === this.weights[b] && a < b);
  }

  private settle(item: number, start: number): void {
    const { items } = this;
    let at = start;
    for (; at > 0 && this.precedes(item, items[(at - 1) >> 1]); at = (at - 1) >> 1) this.put(items[(at - 1) >> 1], at);
    for (let child = 2 * at + 1; child < items.length; at = child, child = 2 * at + 1) {
      if (child + 1 < items.length && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], item)) break;
      this.put(items[child], at);
    }
    this.put(item, at);
  }

  private put(item: number, at: number): void {
    this.items[at] = item;
    this.places[item] = at;
  }
}
