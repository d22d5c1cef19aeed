// Circles on sites, the rows that they must cover, and each row's weight: the books of the local search.

import { Buckets } from "../../geometry/buckets.js";
import type { Point } from "../../geometry/plane.js";
import type { Choice } from "../../model/columns.js";
import type { Instance } from "../../model/instance.js";
import type { Witness } from "../../reach/reach.js";
import { keptRuns, type SiteRuns } from "./site-gains.js";

export interface Circle extends Point, Choice {
  readonly rows: SearchRow[];
  /** The weight of the rows that would fall short without it. */
  loss: number;
  /** Its place in the list of circles. */
  slot: number;
}

export interface SearchRow extends Witness {
  weight: number;
  readonly holders: Circle[];
  /** For each kind, the sites that cover it. Filled on first use. */
  readonly runs: (SiteRuns | undefined)[];
  /** Its place in the list of short rows, or -1. */
  slot: number;
}

function enlist<T extends { slot: number }>(list: T[], item: T): void {
  item.slot = list.push(item) - 1;
}

function delist<T extends { slot: number }>(list: T[], item: T): void {
  const last = list.pop() ?? item;
  if (last !== item) list[item.slot] = last;
  last.slot = item.slot;
  item.slot = -1;
}

export class CoverState {
  readonly rows: SearchRow[] = [];
  readonly short: SearchRow[] = [];
  readonly circles: Circle[] = [];
  readonly counts: number[];
  readonly rowsAt: Buckets<SearchRow>;
  readonly circlesAt: Buckets<Circle>;

  constructor(readonly instance: Instance) {
    const { range } = instance;
    this.counts = range.map(() => 0);
    this.rowsAt = new Buckets(Math.max(Math.min(...range), range[0] / 4));
    this.circlesAt = new Buckets(2 * range[0]);
  }

  runs(row: SearchRow, kind: number): SiteRuns {
    const { sites, incidence } = this.instance;
    row.runs[kind] ??= keptRuns(sites, incidence.holdersOf(row, kind));
    return row.runs[kind];
  }

  addRow(witness: Witness, weight = 1): void {
    const { x, y, k, target } = witness;
    const { incidence, range } = this.instance;
    const holders = this.circlesAt
      .within(witness, range[0])
      .filter(({ kind, site }) => incidence.holds(kind, site, witness));
    const row: SearchRow = {
      x,
      y,
      k,
      target,
      weight: 0,
      holders,
      runs: range.map(() => undefined),
      slot: -1,
    };
    for (const circle of holders) circle.rows.push(row);
    if (holders.length < k) enlist(this.short, row);
    this.rows.push(row);
    this.rowsAt.add(row);
    this.reweigh(row, weight);
  }

  reweigh(row: SearchRow, weight: number): void {
    if (row.holders.length <= row.k) for (const circle of row.holders) circle.loss += weight - row.weight;
    row.weight = weight;
  }

  add({ kind, site }: Choice): Circle {
    const { sites, incidence, range } = this.instance;
    const centre = { x: sites.x[site], y: sites.y[site] };
    const circle: Circle = {
      x: centre.x,
      y: centre.y,
      kind,
      site,
      rows: this.rowsAt.within(centre, range[kind]).filter((row) => incidence.holds(kind, site, row)),
      loss: 0,
      slot: -1,
    };
    for (const row of circle.rows) {
      const { holders, k, weight } = row;
      if (holders.length === k) for (const other of holders) other.loss -= weight;
      if (holders.push(circle) <= k) circle.loss += weight;
      if (holders.length === k) delist(this.short, row);
    }
    enlist(this.circles, circle);
    this.circlesAt.add(circle);
    this.counts[kind]++;
    return circle;
  }

  remove(circle: Circle): void {
    for (const row of circle.rows) {
      const { holders, k, weight } = row;
      if (holders.length === k) enlist(this.short, row);
      holders[holders.indexOf(circle)] = holders[holders.length - 1];
      holders.pop();
      if (holders.length === k) for (const other of holders) other.loss += weight;
    }
    delist(this.circles, circle);
    this.circlesAt.remove(circle);
    this.counts[circle.kind]--;
  }

  choices(): Choice[] {
    return this.circles.map(({ kind, site }) => ({ kind, site }));
  }

  /** Circles that are there already stay, so the work is that of the difference. */
  load(choices: readonly Choice[]): void {
    const key = ({ kind, site }: Choice): number => site * this.counts.length + kind;
    const wanted = new Map<number, number>();
    for (const choice of choices) wanted.set(key(choice), (wanted.get(key(choice)) ?? 0) + 1);
    const take = (choice: Choice): boolean => {
      const left = wanted.get(key(choice)) ?? 0;
      if (left > 0) wanted.set(key(choice), left - 1);
      return left > 0;
    };
    for (const circle of [...this.circles]) if (!take(circle)) this.remove(circle);
    for (const choice of choices) if (take(choice)) this.add(choice);
  }
}
