// The most weight that can be served where points need several circles, and not all can be. A part of a point counts
// only once k different circles have set it aside, which no flow can say. So this is a linear program, with a column
// for each point and set of k circles. It is solved by the simplex method with generalised upper bounds (Dantzig and
// Van Slyke, 1967), whose basis has a row for each circle and none for a point.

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
  private readonly size: number;
  /** Each point has one column that takes up the rest of its weight. The basis is of the differences from those. */
  private readonly keys: Column[];
  private readonly basis: Column[];
  private readonly inverse: Float64Array[];
  private readonly duals: Float64Array;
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
    this.size = limits.length;
    this.keys = Array.from(weights, (value, point) => ({ point, links: [], rows: [], profit: 0, value }));
    this.basis = limits.map((value, row) => ({ point: -1, links: [], rows: [row], profit: 0, value }));
    this.inverse = limits.map((_, row) => new Float64Array(this.size).fill(1, row, row + 1));
    this.duals = new Float64Array(this.size);
  }

  private worth({ rows, profit }: Pick<Column, "rows" | "profit">): number {
    return rows.reduce((rest, row) => rest - this.duals[row], profit);
  }

  private bestFor(point: number): Column {
    const { network, rowsOf, costs } = this;
    const links = Array.from(linksOf(network, point), (link) => ({
      link,
      worth: this.worth({ rows: rowsOf[network.circleOf[link]], profit: -costs[link] }),
    }))
      .sort((a, b) => b.worth - a.worth)
      .slice(0, network.k[point])
      .map(({ link }) => link);
    const rows = links.flatMap((link) => rowsOf[network.circleOf[link]]);
    const column = {
      point,
      links,
      rows,
      profit: links.reduce((rest, link) => rest - costs[link], 1),
      value: 0,
    };
    this.work += 100 * linksOf(network, point).length;
    return this.worth(column) > 0 ? column : { point, links: [], rows: [], profit: 0, value: 0 };
  }

  /** Whether the point, or with a negative number the slack of that row from the end, could gain. */
  improve(at: number): boolean {
    const { keys, basis, inverse, duals, size } = this;
    const entering =
      at < 0 ? { point: -1, links: [], rows: [size + at], profit: 0, value: 0 } : this.bestFor(at);
    const key = keys[entering.point];
    const slope = this.worth(entering) - (key ? this.worth(key) : 0);
    if (slope <= SETTINGS.slope) return false;
    const rates = inverse.map(
      (row) =>
        entering.rows.reduce((sum, own) => sum + row[own], 0) -
        (key?.rows.reduce((sum, own) => sum + row[own], 0) ?? 0),
    );
    const keyRates = new Map(key ? [[key.point, 1]] : []);
    for (const [row, { point }] of basis.entries())
      if (point >= 0 && rates[row] !== 0) keyRates.set(point, (keyRates.get(point) ?? 0) - rates[row]);
    const falling = [
      ...Array.from(keyRates, ([point, rate]) => ({ column: keys[point], rate })),
      ...basis.flatMap((column, row) => (rates[row] === 0 ? [] : [{ column, rate: rates[row] }])),
    ];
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
    const pivot = inverse[row].map((entry) => entry / rates[row]);
    for (const [own, entries] of inverse.entries()) {
      if (Math.abs(rates[own]) < SETTINGS.slope) continue;
      for (let column = 0; column < size; column++) entries[column] -= rates[own] * pivot[column];
      this.work += size;
    }
    inverse[row] = pivot;
    for (let column = 0; column < size; column++) duals[column] += slope * pivot[column];
    this.work += 100 * size;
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

  amounts(): Amounts {
    const amounts = new Float64Array(this.network.circleOf.length);
    for (const { links, value } of [...this.keys, ...this.basis])
      for (const link of links) amounts[link] += value;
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

/** With `trips`, it also has the least travel. Undefined if there are too many circles. */
export function mostReserved(
  network: Network,
  trips?: Float64Array,
): { amounts: Amounts; optimal: boolean } | undefined {
  if (network.capacity.length > MOST_CIRCLES) return undefined;
  const longest = trips?.reduce((most, trip) => Math.max(most, trip), 0) || 1;
  const deepest = network.k.reduce((most, own) => Math.max(most, own), 1);
  const costs =
    trips?.map((trip) => (SETTINGS.travel * trip) / longest / deepest) ??
    new Float64Array(network.circleOf.length);
  const program = new Reserves(network, costs);
  const optimal = program.solve();
  return { amounts: program.amounts(), optimal };
}
