// The paper's P1: centres move freely. This picks a mix of circles and a start, and lets basin hopping try them.

import { Buckets, spreadOut } from "../../geometry/buckets.js";
import type { Need } from "../../geometry/cover-check.js";
import { distance, type Point } from "../../geometry/plane.js";
import { countsOf, type Goal } from "../../goal/goal.js";
import { pick, type Random } from "../../io/random.js";
import { coveredOnce } from "../../spec/derived.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { FEW_CIRCLES, Mixes } from "../layouts/mixes.js";
import { BasinHopping, type Minimum } from "./basin-hopping.js";

const SETTINGS = {
  /** Hops for a near miss, which is soon mended or not at all; for a first layout; and for one layer of a k-cover. */
  hops: { repair: 3, first: 10, layer: 12 },
  /** A small mix's try has this many hops, times its tries to this power: new starts gain more than long walks. */
  fewCircles: { hops: 10, growth: 0.25 },
  /** The share of a small mix's later tries that start afresh, and of those, the share that stack single covers. */
  restarts: 0.7,
  stacks: 0.6,
  /** The share of stacks whose layers are dealt evenly. In the others, counts differ by up to `spread` circles. */
  evenStacks: 0.6,
  spread: 3,
  /** Noise on how much a circle is needed, so that tries do not all drop the same one. */
  rankNoise: 0.3,
  /** A new circle goes to the worst covered of this many samples. */
  placeAmong: 4,
};

const valid = ({ circles, miss }: Minimum): readonly Placed[] | undefined =>
  miss === 0 ? circles : undefined;

/** Where k is the same everywhere, k covers of this problem make a cover. */
function singleLayer(problem: Problem): Problem | undefined {
  const { spec, zones, fixed, demand } = problem;
  const uniform = zones.length === 0 && fixed.length === 0 && !demand?.k.some((k) => k !== spec.k);
  return spec.k > 1 && uniform ? coveredOnce(problem) : undefined;
}

export class FreeSearch {
  readonly mixes: Mixes<readonly Placed[]>;
  /** The objective to beat. */
  objective = Infinity;
  private best: readonly Placed[] = [];
  private readonly hopping: BasinHopping;
  private readonly layer: BasinHopping | undefined;
  /** Single covers that were found, by mix. */
  private readonly layers = new Map<string, readonly Placed[]>();

  constructor(
    private readonly problem: Problem,
    private readonly goal: Goal,
    private readonly random: Random,
    running: () => boolean,
  ) {
    const single = singleLayer(problem);
    this.hopping = new BasinHopping(problem, random, running);
    this.layer = single && new BasinHopping(single, random, running);
    this.mixes = new Mixes(goal, random);
  }

  /** Looks only for layouts better than this cover. */
  aimBelow(layout: readonly Placed[]): void {
    this.best = layout;
    this.objective = this.goal.objective({
      counts: countsOf(this.problem.kinds.length, layout),
      covered: true,
    });
    this.mixes.aimBelow(this.objective, this.uses(layout));
  }

  /** A valid layout close to these circles, if a few hops find one. */
  repair(circles: readonly Placed[]): readonly Placed[] | undefined {
    return valid(this.hopping.explore(circles, SETTINGS.hops.repair));
  }

  /** One try at one mix. Gives a layout that is better than the one to beat, if it finds one. */
  attempt(): readonly Placed[] | undefined {
    const { random, hopping, layer } = this;
    if (this.objective === Infinity)
      return valid(hopping.explore(this.refit([], this.guess()), SETTINGS.hops.first));
    const mix = this.mixes.next();
    const few = mix.circles <= FEW_CIRCLES;
    const afresh = few && mix.tries > 1 && random() < SETTINGS.restarts;
    const stacked = afresh && layer && random() < SETTINGS.stacks;
    const start = stacked
      ? this.layered(mix.counts, layer)
      : this.refit(afresh ? [] : (mix.attempt ?? this.best), mix.counts);
    const found = hopping.explore(
      start,
      few ? SETTINGS.fewCircles.hops * mix.tries ** SETTINGS.fewCircles.growth : mix.tries - 1,
    );
    if (found.miss < mix.miss) [mix.attempt, mix.miss] = [found.circles, found.miss];
    return valid(found);
  }

  /** With no layout to beat: about as many circles of one kind as the samples seem to need. */
  private guess(): number[] {
    const { problem, random } = this;
    const kind = Math.floor(random() ** 2 * problem.kinds.length);
    const needed = spreadOut(this.hopping.samples, problem.kinds[kind].radius * (1 + random())).reduce(
      (sum, { k }) => sum + k,
      0,
    );
    const counts = problem.kinds.map(() => 0);
    // Where that kind runs out, the others make up its area.
    let area = needed * (0.5 + random()) * problem.kinds[kind].radius ** 2;
    for (const other of new Set([kind, ...counts.keys()])) {
      const { radius, available } = problem.kinds[other];
      counts[other] = Math.max(0, Math.min(available, Math.ceil(area / radius ** 2 - 1e-9)));
      area -= counts[other] * radius ** 2;
    }
    return counts;
  }

  /** The mix dealt into k layers, each arranged to cover once. Good k-covers are often such stacks, or close to one. */
  private layered(counts: readonly number[], layer: BasinHopping): Placed[] {
    const { k } = this.problem.spec;
    const evenly = this.random() < SETTINGS.evenStacks;
    const left = [...counts];
    return Array.from({ length: k }, (_, done) => {
      const share = left.map((count, kind) => {
        const even = count / (k - done);
        const taken =
          done === k - 1
            ? count
            : Math.floor(even + (evenly ? this.random() : 0.5 + SETTINGS.spread * (this.random() - 0.5)));
        left[kind] -= Math.max(0, Math.min(count, taken));
        return count - left[kind];
      });
      const known = this.layers.get(share.join());
      if (known) return known;
      const { circles, miss } = layer.explore(this.refit([], share), SETTINGS.hops.layer);
      if (miss === 0) this.layers.set(share.join(), circles);
      return circles;
    }).flat();
  }

  private holders(index: Buckets<Placed>, point: Point): Placed[] {
    const { kinds } = this.problem;
    return index
      .within(point, kinds[0].radius)
      .filter((circle) => distance(circle, point) <= kinds[circle.kind].radius);
  }

  private indexed(circles: readonly Placed[]): Buckets<Placed> {
    const index = new Buckets<Placed>(2 * this.problem.kinds[0].radius);
    for (const circle of circles) index.add(circle);
    return index;
  }

  /** Each circle with the number of samples that need it. */
  private uses(circles: readonly Placed[]): (Placed & { use: number })[] {
    const used = circles.map(({ x, y, kind }) => ({ x, y, kind, use: 0 }));
    const index = this.indexed(used);
    for (const sample of circles.length > 0 ? this.hopping.samples : []) {
      const held = this.holders(index, sample) as typeof used;
      for (const circle of held.length <= sample.k ? held : []) circle.use++;
    }
    return used;
  }

  /** The circles made into this mix: the least needed go, and new ones take their places or fill holes. */
  private refit(circles: readonly Placed[], counts: readonly number[]): Placed[] {
    const { random } = this;
    const { samples } = this.hopping;
    const ranked = this.uses(circles).map((circle) => ({
      circle,
      rank: (circle.use + 1) * (1 + SETTINGS.rankNoise * (2 * random() - 1)),
    }));
    const room = [...counts];
    const kept: Placed[] = [];
    const vacated: Placed[] = [];
    for (const { circle } of ranked.sort((a, b) => b.rank - a.rank))
      (room[circle.kind]-- > 0 ? kept : vacated).push(circle);
    const index = this.indexed(kept);
    const lack = (point: Need): number => point.k - this.holders(index, point).length;
    room.forEach((left, kind) => {
      for (let added = 0; added < left && samples.length > 0; added++) {
        const tries = Array.from({ length: SETTINGS.placeAmong }, () => pick(samples, random));
        const { x, y } = vacated.shift() ?? tries.reduce((a, b) => (lack(b) > lack(a) ? b : a));
        kept.push({ x, y, kind });
        index.add(kept[kept.length - 1]);
      }
    });
    return kept;
  }
}
