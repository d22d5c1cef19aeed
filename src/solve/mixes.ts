// Which mix of circles to try next. A search moves circles but keeps their kinds, so this is the outer loop.

import { pick, type Random } from "./random.js";
import { meets, mixesBelow } from "./totals.js";

const T = (n: string, d: number): number => Number(process.env[n] ?? d);
/** Up to this many mixes are all tried; among more, new ones are drawn near the best. */
const FEW_MIXES = 12;

export interface Mix<T> {
  /** How many circles of each kind. */
  readonly counts: readonly number[];
  readonly cost: number;
  tries: number;
  /** How far its best attempt was from a cover, and that attempt. */
  miss: number;
  attempt?: T;
}

export function countsOf(circles: readonly { readonly kind: number }[], kinds: number): number[] {
  const counts = new Array<number>(kinds).fill(0);
  for (const { kind } of circles) counts[kind]++;
  return counts;
}

export class Mixes<T> {
  /** A proved bound: cheaper mixes are not worth a try. */
  floor = 0;
  private known = new Map<string, Mix<T>>();
  private ceiling = Infinity;
  private best: readonly number[];
  /** No try has failed since the last success. */
  private fresh = true;
  /** How many of the cheapest circles the next try leaves out beyond need. It doubles while tries succeed. */
  private leap = 0;

  constructor(
    private readonly costs: readonly number[],
    private readonly random: Random,
  ) {
    this.best = costs.map(() => 0);
  }

  costOf(counts: readonly number[]): number {
    return counts.reduce((sum, count, kind) => sum + count * this.costs[kind], 0);
  }

  /** From now on, only mixes that cost less than `ceiling` are offered, starting near `counts`. */
  aimBelow(ceiling: number, counts: readonly number[]): void {
    this.ceiling = ceiling * (1 - 1e-10);
    this.best = [...counts];
    this.fresh = true;
    this.leap = Math.min(2 * this.leap + 1, Math.floor((0.04 * ceiling) / Math.min(...this.costs)));
    this.known = new Map([...this.known].filter(([, mix]) => mix.cost < this.ceiling));
    const all = ceiling < 200 * Math.min(...this.costs) ? mixesBelow(this.costs, ceiling) : undefined;
    if (all && all.length <= FEW_MIXES) for (const mix of all) this.entry(mix.counts);
  }

  /** Changes one kind's count, then takes and adds others until the mix just fits under the ceiling. */
  private vary(base: readonly number[], boldness: number, ceiling = this.ceiling): number[] {
    const { costs, random } = this;
    const counts = [...base];
    const kinds = [...costs.keys()];
    const changed = pick(kinds, random);
    const most = Math.floor(ceiling / costs[changed]);
    const change = Math.round(
      (random() < 0.5 ? -1 : 1) * Math.max(1, most) ** (boldness * random() ** 2) * Math.min(1, 3 * boldness),
    );
    counts[changed] = Math.max(0, Math.min(most, counts[changed] + change));
    const preferOthers = (open: number[]): number =>
      pick(open.length > 1 && change !== 0 ? open.filter((kind) => kind !== changed) : open, random);
    let cost = this.costOf(counts);
    for (
      let open = kinds;
      cost >= ceiling && open.length > 0;
      open = kinds.filter((kind) => counts[kind] > 0)
    ) {
      const kind = preferOthers(open.filter((other) => counts[other] > 0));
      const fewer = Math.min(counts[kind], Math.max(1, Math.floor((cost - ceiling) / costs[kind] / 2)));
      counts[kind] -= fewer;
      cost = this.costOf(counts);
    }
    for (;;) {
      const open = kinds.filter((kind) => cost + costs[kind] < ceiling);
      if (open.length === 0) return counts;
      const kind = preferOthers(open);
      counts[kind] += Math.max(1, Math.floor((ceiling - cost) / costs[kind] / 2));
      cost = this.costOf(counts);
    }
  }

  private entry(counts: readonly number[]): Mix<T> {
    const key = counts.join();
    const mix = this.known.get(key) ?? { counts, cost: this.costOf(counts), tries: 0, miss: Infinity };
    this.known.set(key, mix);
    return mix;
  }

  /** Mostly the mixes that came closest, but every one has its turn: its share of tries falls with its rank. */
  next(): Mix<T> {
    const { random } = this;
    if (!this.fresh) this.leap = Math.floor(this.leap / 4);
    if (this.leap > 1) {
      const counts = this.vary(this.best, 0, this.ceiling - this.leap * Math.min(...this.costs));
      this.fresh = false;
      return { counts, cost: this.costOf(counts), tries: 1, miss: Infinity };
    }
    const possible = (mix: Mix<T>): boolean => meets(mix.cost, this.floor);
    const ranked = [...this.known.values()].filter(possible).sort((a, b) => a.miss - b.miss || 0);
    const turn = (rank: number): number => ranked[rank].tries * (rank + 1) ** T("POW", 1.3);
    let mix = ranked[ranked.reduce((best, _, rank) => (turn(rank) < turn(best) ? rank : best), 0)];
    if (this.fresh || !mix || random() < T("NEW", 0.5)) {
      for (let draw = 0; draw < 30; draw++) {
        const varied = this.entry(
          this.vary(
            ranked.length > 0 && random() < 0.5 ? ranked[0].counts : this.best,
            this.fresh && draw < 3 ? 0 : 1,
          ),
        );
        mix ??= varied;
        if (possible(varied) && (varied.tries === 0 || !possible(mix))) {
          mix = varied;
          break;
        }
      }
    }
    this.fresh = false;
    mix.tries++;
    return mix;
  }
}
