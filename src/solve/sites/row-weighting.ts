// A weighting local search for set multicover, after Gao et al. (2015) and Umetani et al. (arXiv:1705.04970).
// Each step takes a row that is short, and makes the best move that covers it. Where that move loses more than
// it gains, the row's weight rises, so the rows that are hard to cover come to steer the search.

import { distance } from "../../geometry/plane.js";
import { pick, type Random } from "../../io/random.js";
import { barredSites, exclusion } from "../../model/instance.js";
import type { Circle, CoverState, SearchRow } from "./cover-state.js";
import { keptRuns, SiteGains } from "./site-gains.js";

const SETTINGS = {
  /** How many of the circles nearest a short row are tried on it. Farther ones rarely gain, and each costs a scan. */
  neighbours: 4,
  /** The circle that is least needed is sought among this many, so that a step's work does not grow with the layout. */
  sample: 40,
  /** Up to this many short rows, looking at them all beats looking up those nearby. */
  fewShort: 100,
  /** How often a blocked row's circle moves at random. */
  kicks: 0.01,
  /** Added to an evicted circle's loss, so that of two sites that gain the same, the one that evicts nothing wins. */
  eviction: 0.5,
  /** A row's weight rises by this share of what its best move fell short by. */
  rise: 0.3,
  /** Once the rises come to this much a row, all weights are halved, so that old troubles fade. */
  fadeAfter: 2,
};

interface Move {
  readonly from: Circle | undefined;
  readonly kind: number;
  readonly site: number;
  readonly gain: number;
}

export class RowWeighting {
  private readonly gains: SiteGains;
  private readonly conflict: readonly (readonly number[])[];
  private readonly longestConflict: number;
  private readonly barred: readonly (Uint8Array | undefined)[];
  private last: Circle | undefined;
  private risen = 0;

  constructor(
    readonly state: CoverState,
    private readonly random: Random,
  ) {
    this.gains = new SiteGains(state.instance.sites.length);
    this.conflict = exclusion(state.instance);
    this.longestConflict = Math.max(...this.conflict.flat());
    this.barred = barredSites(state.instance);
  }

  /**
   * One move towards a cover with at most `allowed` circles of each kind. There must be a short row.
   * If `thrifty`, the circles are more than it is meant to use, so it adds the one that gains most for its cost.
   */
  step(allowed: readonly number[], thrifty: boolean): void {
    const { state, random } = this;
    const row = pick(state.short, random);
    const { range, problem } = state.instance;
    const short =
      state.short.length < SETTINGS.fewShort
        ? state.short
        : state.rowsAt.within(row, 2 * range[0]).filter(({ slot }) => slot >= 0);
    const near = state.circlesAt.within(row, range[0] + Math.max(range[0], this.longestConflict));
    let best: Move | undefined;
    let bestRank = -Infinity;
    const consider = (kind: number, from?: Circle): void => {
      const move = this.bestPlace(row, kind, from, short, near);
      const rank = move && move.gain > 0 && thrifty ? move.gain / problem.kinds[kind].cost : move?.gain;
      if (rank !== undefined && rank > bestRank) [best, bestRank] = [move, rank];
    };
    for (let kind = 0; kind < allowed.length; kind++) if (state.counts[kind] < allowed[kind]) consider(kind);
    if (bestRank <= 0) for (const circle of this.movers(row, near)) consider(circle.kind, circle);
    if (best && best.gain > 0) this.make(best, near);
    else if (best && this.longestConflict >= 0 && row.holders.length > 0 && random() < SETTINGS.kicks)
      this.kick(row, near);
    else this.raise(row, best ? -best.gain : 0);
  }

  /** The circles whose rims are nearest the row, and one that is little needed where it is. */
  private movers(row: SearchRow, near: readonly Circle[]): Circle[] {
    const { state, random } = this;
    const free = (circle: Circle): boolean => circle !== this.last && !row.holders.includes(circle);
    const movers = near
      .filter(free)
      .map((circle) => ({
        circle,
        gap: (distance(circle, row) - state.instance.range[circle.kind]) * (0.5 + random()),
      }))
      .sort((a, b) => a.gap - b.gap)
      .slice(0, SETTINGS.neighbours)
      .map(({ circle }) => circle);
    let idle: Circle | undefined;
    for (let tries = 0; tries < Math.min(SETTINGS.sample, state.circles.length); tries++) {
      const circle = pick(state.circles, random);
      if ((!idle || circle.loss < idle.loss) && free(circle)) idle = circle;
    }
    return idle && !movers.includes(idle) ? [...movers, idle] : movers;
  }

  /** The best site over the row for a circle of this kind, which is new or comes from elsewhere. */
  private bestPlace(
    row: SearchRow,
    kind: number,
    from: Circle | undefined,
    short: readonly SearchRow[],
    near: readonly Circle[],
  ): Move | undefined {
    const { state, gains } = this;
    const { sites, range } = state.instance;
    gains.begin(state.runs(row, kind));
    const across = 4 * range[kind] * range[kind];
    const count = (other: SearchRow): void => {
      if ((other.x - row.x) ** 2 + (other.y - row.y) ** 2 <= across)
        gains.add(state.runs(other, kind), other.weight);
    };
    for (const other of short) count(other);
    for (const other of from?.rows ?? []) if (other.holders.length === other.k) count(other);
    for (const other of this.longestConflict < 0 ? [] : near) {
      const radius = this.conflict[kind][other.kind];
      if (other === from || radius < 0 || distance(other, row) > radius + range[kind]) continue;
      // A circle in the way would be evicted.
      gains.add(keptRuns(sites, sites.disc(other.x, other.y, radius)), -other.loss - SETTINGS.eviction);
    }
    const { site, gain } = gains.takeBest(this.barred[kind], this.random);
    return site < 0 ? undefined : { from, kind, site, gain: gain - (from?.loss ?? 0) };
  }

  /** A circle over the row may block every other site over it, which no weight can mend: it moves at random. */
  private kick(row: SearchRow, near: readonly Circle[]): void {
    const from = pick(row.holders, this.random);
    const runs = this.state.runs(row, from.kind).ends;
    const run = 2 * Math.floor((this.random() * runs.length) / 2);
    const site = runs[run] + Math.floor(this.random() * (runs[run + 1] - runs[run]));
    if (site >= 0 && !this.barred[from.kind]?.[site])
      this.make({ from, kind: from.kind, site, gain: 0 }, near);
  }

  private make(move: Move, near: readonly Circle[]): void {
    const { state } = this;
    if (move.from) state.remove(move.from);
    const circle = state.add(move);
    const conflict = this.conflict[move.kind];
    for (const other of near)
      if (other !== move.from && distance(other, circle) <= conflict[other.kind]) state.remove(other);
    this.last = circle;
  }

  /** Weights stay whole numbers, so that sums of them are exact and ties are real. */
  private raise(row: SearchRow, deficit: number): void {
    const { state } = this;
    const rise = 1 + Math.floor(SETTINGS.rise * deficit);
    state.reweigh(row, row.weight + rise);
    this.last = undefined;
    this.risen += rise;
    if (this.risen < SETTINGS.fadeAfter * state.rows.length) return;
    this.risen = 0;
    for (const other of state.rows) state.reweigh(other, 1 + Math.floor((other.weight - 1) / 2));
  }
}
