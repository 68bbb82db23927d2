/** A queue of the numbers below `size`, whose weights can change. Of equal weights the lowest number is first. */
export class Tournament {
  private readonly weights: number[];
  /** A binary tree with its root at 1, and a leaf for each item. A node holds the lightest item below it, or -1. */
  private readonly winners: number[];

  constructor(private readonly size: number) {
    this.weights = new Array<number>(size).fill(0);
    this.winners = new Array<number>(2 * size).fill(-1);
  }

  /** -1 if the queue is empty. */
  get lightest(): number {
    return this.winners[1];
  }

  /** Adds an item or moves it. With no weight, it is taken out. */
  set(item: number, weight: number | undefined): void {
    const { weights, winners, size } = this;
    weights[item] = weight ?? 0;
    let winner = weight === undefined ? -1 : item;
    // Above a node that keeps another item as its winner, nothing changes.
    for (let at = size + item; at > 0 && (winners[at] !== winner || winner === item); at >>= 1) {
      winners[at] = winner;
      const rival = winners[at ^ 1];
      if (winner < 0 || (rival >= 0 && this.precedes(rival, winner))) winner = rival;
    }
  }

  private precedes(a: number, b: number): boolean {
    return this.weights[a] < this.weights[b] || (this.weights[a] === this.weights[b] && a < b);
  }
}
