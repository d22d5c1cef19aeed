// Makes a valid layout of a pattern, or of nothing: moves circles to where they may stand, fills the gaps greedily,
// and drops the circles that are then spare. For a region, it looks only where the pattern was disturbed.

import type { Buckets } from "../../geometry/buckets.js";
import { type Disc, distance, type Point } from "../../geometry/plane.js";
import type { Random } from "../../io/random.js";
import type { Placed } from "../../spec/problem.js";
import type { Gaps } from "./gaps.js";
import type { Places } from "./places.js";

const SETTINGS = {
  /** A place is judged by at most this many of the short points around it. */
  judgedOn: 120,
  /** It gives up once circles in the way have been evicted this often: at least, and for each gap that was filled. */
  evictions: { least: 300, each: 8 },
  /** Circles within this many reaches of a disturbed place may have become spare. */
  spareWithin: 1.5,
  /** Looking for those may take as long as the mending did, and so many milliseconds more. */
  pruning: 1500,
  /** In reaches: disturbed places in one such cell are looked at together. */
  cell: 0.5,
};

export class Mender {
  readonly counts: number[];
  private readonly circles = new Set<Placed>();
  /** Places where something may be short, or spare. */
  private readonly disturbed: Point[] = [];
  private readonly fixed: Disc[] = [];
  private readonly longestConflict: number;
  private evictions = 0;
  private filled = 0;

  /** `index` starts empty. `kinds` is the order in which to use them. */
  constructor(
    private readonly index: Buckets<Placed>,
    private readonly gaps: Gaps,
    private readonly places: Places,
    private readonly kinds: readonly { readonly kind: number; readonly available: number }[],
    private readonly random: Random,
  ) {
    this.counts = gaps.reach.map(() => 0);
    this.longestConflict = Math.max(...places.conflict.flat());
  }

  disturb(point: Point): void {
    this.disturbed.push(point);
  }

  /** Circles that meet this fixed one may be spare. */
  suspect(fixed: Disc): void {
    this.fixed.push(fixed);
  }

  /** Circles that have to move come last, so that they give way to those that do not. */
  lay(centres: readonly Point[], kind: number): void {
    const moved: Placed[] = [];
    for (const centre of centres) {
      const place = this.places.nearest(centre, kind);
      const circle = place && { x: place.x, y: place.y, kind };
      const stays = circle && distance(circle, centre) < 1e-7 * this.gaps.reach[kind];
      if (stays && this.inTheWay(circle).length === 0) this.add(circle);
      else this.disturb(centre);
      if (circle && !stays) moved.push(circle);
    }
    for (const circle of moved) if (this.inTheWay(circle).length === 0) this.add(circle);
  }

  /** Undefined if some gap could not be filled in time. */
  finish(running: () => boolean): Placed[] | undefined {
    const { gaps, disturbed } = this;
    const [reach] = gaps.reach;
    const began = Date.now();
    const cleared = (spot: Point, radius: number): boolean => {
      for (let [gap] = gaps.near(spot, radius); gap; [gap] = gaps.near(spot, radius))
        if (!running() || !this.fill(gap)) return false;
      return running();
    };
    if (gaps.everyShort) disturbed.length = 0;
    for (const spot of gaps.everyShort?.() ?? []) if (!cleared(spot, reach)) return undefined;
    // The list grows as circles come and go. A look takes in a whole cell, so it serves until a circle is evicted.
    const cell = SETTINGS.cell * reach;
    const lookedAt = new Map<string, number>();
    for (const { x, y } of disturbed) {
      const [i, j] = [Math.round(x / cell), Math.round(y / cell)];
      if (lookedAt.get(`${i} ${j}`) === this.evictions) continue;
      if (!cleared({ x: i * cell, y: j * cell }, reach + cell * Math.SQRT1_2)) return undefined;
      lookedAt.set(`${i} ${j}`, this.evictions);
    }
    const suspects = gaps.everyShort
      ? this.circles
      : new Set([
          ...this.fixed.flatMap((disc) => this.index.within(disc, disc.radius + reach / 2)),
          ...disturbed.flatMap((spot) => this.index.within(spot, SETTINGS.spareWithin * reach)),
        ]);
    const until = Date.now() + SETTINGS.pruning + (Date.now() - began);
    for (const circle of [...suspects].reverse())
      if (Date.now() < until && running() && !gaps.needs(circle)) this.remove(circle);
    return [...this.circles];
  }

  private fill(gap: Point): boolean {
    const { gaps, random } = this;
    const { least, each } = SETTINGS.evictions;
    if (this.evictions > least + each * Math.max(this.filled, Math.sqrt(this.circles.size))) return false;
    const around = gaps.near(gap, 2 * gaps.reach[0]);
    const stride = Math.ceil(around.length / SETTINGS.judgedOn);
    const short = around.filter((_, at) => at % stride === 0);
    let best: { circle: Placed; evicted: Placed[]; score: number } | undefined;
    for (const { kind, available } of this.kinds) {
      if (this.counts[kind] >= available || best?.evicted.length === 0) continue;
      const reach = gaps.reach[kind];
      for (const { x, y } of this.places.over(gap, kind, random)) {
        const circle = { x, y, kind };
        const evicted = this.inTheWay(circle);
        let [held, farthest] = [0, 0];
        for (const point of short) {
          const apart = distance(circle, point);
          if (apart <= reach) [held, farthest] = [held + 1, Math.max(farthest, apart)];
        }
        // Evictions are chosen at random, or two circles would evict each other for ever.
        const score = evicted.length > 0 ? -1 - evicted.length - 1.5 * random() : held - farthest / reach;
        if (!best || score > best.score) best = { circle, evicted, score };
      }
    }
    if (!best) return false;
    for (const circle of best.evicted) this.remove(circle);
    this.add(best.circle);
    this.evictions += best.evicted.length;
    this.filled += 1 - best.evicted.length;
    this.disturbed.push(best.circle, ...best.evicted);
    return true;
  }

  private inTheWay(circle: Placed): Placed[] {
    const conflict = this.places.conflict[circle.kind];
    return this.longestConflict < 0
      ? []
      : this.index
          .within(circle, this.longestConflict)
          .filter((other) => distance(circle, other) <= conflict[other.kind]);
  }

  private add(circle: Placed): void {
    this.circles.add(circle);
    this.index.add(circle);
    this.gaps.update(circle, 1);
    this.counts[circle.kind]++;
  }

  private remove(circle: Placed): void {
    this.circles.delete(circle);
    this.index.remove(circle);
    this.gaps.update(circle, -1);
    this.counts[circle.kind]--;
  }
}
