// The most weight that can be served where points need several circles, and not all can be. A part of a point counts
// only once k different circles have set it aside, which no flow can say. So this is a linear program, with a column
// for each point and set of k circles. It is solved by the simplex method with generalised upper bounds (Dantzig and
// Van Slyke, 1967), whose basis has a row for each circle and none for a point.

import { merged } from "./merging.js";
import { type Amounts, isInReach, linksOf, type Network } from "./network.js";

const SETTINGS = {
  /** Entries of the basis, and slopes, under these are rounding. */
  pivot: 1e-9,
  slope: 1e-12,
  /** Beside a unit that is served, the longest trips of a point cost this. */
  travel: 1e-6,
  /** It gives up after so many updates of an entry, which take a few seconds. */
  work: 2e9,
};

/** A point's links that each set the same part aside. With none, that part is left out. A row's slack has no point (-1). */
interface Column {
  readonly point: number;
  readonly links: readonly number[];
  readonly rows: readonly number[];
  readonly profit: number;
  value: number;
}

class Reserves {
  private readonly limits: readonly number[];
  private readonly size: number;
  /** Each point has one column that takes up the rest of its weight. The basis is of the differences from those. */
  private readonly keys: Column[];
  private readonly basis: Column[];
  private readonly inverse: Float64Array[];
  private readonly duals: Float64Array;
  /** How fast each column of the basis falls as the entering one rises. */
  private readonly rates: Float64Array;
  /** For each circle, its own row and its site's, where those can bind. */
  private readonly rowsOf: number[][];
  work = 0;

  constructor(
    private readonly network: Network,
    private readonly costs: Float64Array,
  ) {
    const { weights, capacity, site, siteCapacity, reach } = network;
    const limits = [...siteCapacity];
    this.rowsOf = Array.from(capacity, (own, circle) => {
      const held = reach.items
        .subarray(reach.starts[circle], reach.starts[circle + 1])
        .reduce((sum, point) => sum + weights[point], 0);
      return [...(held > own ? [limits.push(own) - 1] : []), ...(site[circle] >= 0 ? [site[circle]] : [])];
    });
    [this.limits, this.size] = [limits, limits.length];
    this.keys = Array.from(weights, (value, point) => ({ point, links: [], rows: [], profit: 0, value }));
    this.basis = limits.map((value, row) => ({ point: -1, links: [], rows: [row], profit: 0, value }));
    this.inverse = limits.map((_, row) => new Float64Array(this.size).fill(1, row, row + 1));
    [this.duals, this.rates] = [0, 1].map(() => new Float64Array(this.size));
  }

  /** Each point that has all its weight from just k circles starts with those. */
  startFrom(amounts: Amounts): void {
    const { network, keys, basis } = this;
    for (const [point, weight] of network.weights.entries()) {
      const links = Array.from(linksOf(network, point)).filter((link) => amounts[link] === weight);
      if (weight === 0 || links.length !== network.k[point]) continue;
      keys[point] = { ...this.columnOf(point, links), value: weight };
      for (const row of keys[point].rows) basis[row].value -= weight;
    }
  }

  private columnOf(point: number, links: readonly number[]): Column {
    const rows: number[] = [];
    let profit = Number(links.length > 0);
    for (const link of links) {
      rows.push(...this.rowsOf[this.network.circleOf[link]]);
      profit -= this.costs[link];
    }
    return { point, links, rows, profit, value: 0 };
  }

  private worth({ rows, profit }: Column): number {
    let rest = profit;
    for (const row of rows) rest -= this.duals[row];
    return rest;
  }

  private bestFor(point: number): Column {
    const { network, rowsOf, costs, duals } = this;
    const { starts, items } = network.links;
    const [links, prices]: number[][] = [[], []];
    for (let at = starts[point]; at < starts[point + 1]; at++) {
      let price = costs[items[at]];
      for (const row of rowsOf[network.circleOf[items[at]]]) price += duals[row];
      let place = links.length;
      for (; place > 0 && prices[place - 1] > price; place--) {
        if (place === network.k[point]) continue;
        links[place] = links[place - 1];
        prices[place] = prices[place - 1];
      }
      if (place === network.k[point]) continue;
      links[place] = items[at];
      prices[place] = price;
    }
    this.work += 200 + 10 * (starts[point + 1] - starts[point]);
    const column = this.columnOf(point, links);
    return this.worth(column) > 0 ? column : this.columnOf(point, []);
  }

  /** Whether the point, or with a negative number the slack of that row from the end, could gain. */
  improve(at: number): boolean {
    const { keys, basis, inverse, duals, rates, size } = this;
    const entering =
      at < 0 ? { point: -1, links: [], rows: [size + at], profit: 0, value: 0 } : this.bestFor(at);
    const key = keys[entering.point];
    const slope = this.worth(entering) - (key ? this.worth(key) : 0);
    if (slope <= SETTINGS.slope) return false;
    const keyRates = new Map(key ? [[key.point, 1]] : []);
    const falling: { column: Column; rate: number }[] = [];
    for (let row = 0; row < size; row++) {
      let rate = 0;
      for (const own of entering.rows) rate += inverse[row][own];
      if (key) for (const own of key.rows) rate -= inverse[row][own];
      rates[row] = Math.abs(rate) < SETTINGS.slope ? 0 : rate;
      if (rates[row] === 0) continue;
      const column = basis[row];
      falling.push({ column, rate });
      if (column.point >= 0) keyRates.set(column.point, (keyRates.get(column.point) ?? 0) - rate);
    }
    for (const [point, rate] of keyRates) falling.push({ column: keys[point], rate });
    this.work += 20 * size + 100 * falling.length;
    let [step, leaving] = [Infinity, entering as Column];
    for (const { column, rate } of falling)
      if (rate > SETTINGS.pivot && column.value / rate < step)
        [step, leaving] = [column.value / rate, column];
    if (step === Infinity) return false;
    for (const { column, rate } of falling) column.value = Math.max(0, column.value - step * rate);
    entering.value = step;
    let row = basis.indexOf(leaving);
    if (row < 0) {
      const others = [...basis.keys()].filter((own) => basis[own].point === leaving.point);
      if (others.length === 0) {
        keys[leaving.point] = entering;
        return true;
      }
      // Another of the point's columns becomes its key, and the one that leaves takes that one's row.
      [row] = others;
      keys[leaving.point] = basis[row];
      inverse[row] = inverse[row].map((_, column) =>
        others.reduce((sum, own) => sum - inverse[own][column], 0),
      );
      rates[row] = keyRates.get(leaving.point) as number;
    }
    basis[row] = entering;
    const pivot = inverse[row];
    const filled: number[] = [];
    for (let column = 0; column < size; column++) {
      pivot[column] = Math.abs(pivot[column]) < SETTINGS.slope ? 0 : pivot[column] / rates[row];
      if (pivot[column] !== 0) filled.push(column);
    }
    for (let own = 0; own < size; own++) {
      if (own === row || rates[own] === 0) continue;
      for (const column of filled) inverse[own][column] -= rates[own] * pivot[column];
      this.work += 2 * filled.length;
    }
    for (const column of filled) duals[column] += slope * pivot[column];
    return true;
  }

  /** Whether it reached the optimum. */
  solve(): boolean {
    const { network, size } = this;
    for (let gained = true; gained; ) {
      gained = false;
      for (let at = -size; at < network.weights.length; at++) {
        if (this.work > SETTINGS.work) return false;
        if (at < 0 || (network.weights[at] > 0 && isInReach(network, at)))
          gained = this.improve(at) || gained;
      }
    }
    return true;
  }

  /** Takes out the rounding that the pivots have gathered, by a step of iterative refinement. */
  private refine(): void {
    const { keys, basis, inverse, network } = this;
    const balance = (): void => {
      for (const key of keys) key.value = network.weights[key.point];
      for (const { point, value } of basis) if (point >= 0) keys[point].value -= value;
    };
    balance();
    const errors = [...this.limits];
    for (const { rows, value } of [...keys, ...basis]) for (const row of rows) errors[row] -= value;
    for (const [row, column] of basis.entries())
      column.value = Math.max(
        0,
        errors.reduce((sum, error, own) => sum + inverse[row][own] * error, column.value),
      );
    balance();
  }

  amounts(): Amounts {
    this.refine();
    const amounts = new Float64Array(this.network.circleOf.length);
    for (const { links, value } of [...this.keys, ...this.basis])
      for (const link of links) amounts[link] += Math.max(0, value);
    // Nearly all are whole numbers, but for rounding.
    return amounts.map((amount) =>
      Math.abs(amount - Math.round(amount)) < SETTINGS.pivot * Math.max(1, amount / 1000)
        ? Math.round(amount)
        : amount,
    );
  }
}

/** The basis is dense, and has a row for each circle. */
const MOST_CIRCLES = 3000;

/** From amounts that fit. With `trips`, it also has the least travel. Undefined if there are too many circles. */
export function mostReserved(
  network: Network,
  start: Amounts,
  trips?: Float64Array,
): { amounts: Amounts; optimal: boolean } | undefined {
  if (network.capacity.length > MOST_CIRCLES) return undefined;
  const classes = trips ? undefined : merged(network);
  const longest = trips?.reduce((most, trip) => Math.max(most, trip), 0) || 1;
  const deepest = network.k.reduce((most, own) => Math.max(most, own), 1);
  const costs =
    trips?.map((trip) => (SETTINGS.travel * trip) / longest / deepest) ??
    new Float64Array(network.circleOf.length);
  const program = new Reserves(classes?.network ?? network, costs);
  program.startFrom(classes?.gathered(start) ?? start);
  const optimal = program.solve();
  return { amounts: classes?.spread(program.amounts()) ?? program.amounts(), optimal };
}
