// The fractional knapsack problem, in linear time by selection. One object is filled again and again.

export class Knapsack {
  /** After `best`: the value for its weight of the last item that had room, or 0 if all had. */
  rate = 0;
  private readonly items: Int32Array;
  private readonly values: Float64Array;
  private readonly weights: Float64Array;
  private readonly rates: Float64Array;
  private readonly open: Int32Array;
  private size = 0;
  private weight = 0;

  constructor(most: number) {
    [this.items, this.open] = [0, 1].map(() => new Int32Array(most));
    [this.values, this.weights, this.rates] = [0, 1, 2].map(() => new Float64Array(most));
  }

  clear(): void {
    this.size = this.weight = 0;
  }

  /** Its value must be above 0. */
  add(item: number, value: number, weight: number): void {
    this.items[this.size] = item;
    this.values[this.size] = value;
    this.weights[this.size++] = weight;
    this.weight += weight;
  }

  /** Sets `rate`, and gives the part that is taken of each item at just that rate. */
  private cut(capacity: number): number {
    const { values, weights, rates, open } = this;
    let count = 0;
    for (let at = 0; at < this.size; at++) {
      rates[at] = values[at] / weights[at];
      if (weights[at] > 0) open[count++] = at;
    }
    for (let room = capacity; count > 0; ) {
      const rate = rates[open[count >> 1]];
      let above = 0;
      let level = 0;
      for (let at = 0; at < count; at++) {
        if (rates[open[at]] > rate) above += weights[open[at]];
        else if (rates[open[at]] === rate) level += weights[open[at]];
      }
      this.rate = rate;
      if (above <= room && above + level >= room) return (room - above) / level;
      const goesUp = above > room;
      if (!goesUp) room -= above + level;
      let kept = 0;
      for (let at = 0; at < count; at++)
        if (goesUp ? rates[open[at]] > rate : rates[open[at]] < rate) open[kept++] = open[at];
      count = kept;
    }
    return 1;
  }

  /** The most value that fits. `taken` is told the part of each item that is taken. */
  best(capacity: number, taken?: (item: number, part: number) => void): number {
    const { items, values, rates, size } = this;
    const fitsAll = this.weight <= capacity;
    this.rate = 0;
    const last = fitsAll ? 1 : this.cut(capacity);
    let value = 0;
    for (let at = 0; at < size; at++) {
      const part = fitsAll || rates[at] > this.rate ? 1 : rates[at] === this.rate ? last : 0;
      value += part * values[at];
      if (part > 0) taken?.(items[at], part);
    }
    return value;
  }
}
