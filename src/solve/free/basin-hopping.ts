// Basin hopping with a fixed set of circles: descend on the penalty, disturb the circles, and descend again.

import { spreadOut } from "../../geometry/buckets.js";
import { findGaps, type Need } from "../../geometry/cover-check.js";
import { Discs } from "../../geometry/discs.js";
import { pick, type Random } from "../../io/random.js";
import { needsOf, sampleInstance } from "../../model/core/witnesses.js";
import { coversRegion, discOf, type Placed, type Problem } from "../../spec/problem.js";
import { FEW_CIRCLES } from "../layouts/mixes.js";
import { minimise } from "../numerics/lbfgs.js";
import { areasToCover, type Duty, Penalty } from "./penalty.js";

/** Lengths are shares of the smallest radius. */
const SETTINGS = {
  /** Every rule is kept with these margins in turn. A layout that needs a finer one than the last is given up. */
  margins: [0.01, 5e-4, 2e-5, 1e-6],
  /** The step between samples, for which a radius counts as at least `leastRadius` of the largest; and their most. */
  samples: { step: 1 / 4, leastRadius: 1 / 4, most: 40_000 },
  /** Missed points join the penalty this far apart, since their neighbours would pull the same way. */
  missedSpacing: 1 / 16,
  /** A descent stops when a few steps gain less than this share. Few circles can afford more hops instead. */
  patience: { first: 0.02, later: 0.004 },
  /** Under this share of the smallest radius squared, the exact check is worth its time. */
  nearlyCovers: 1e-9,
  /** A finer margin is tried if the margin makes up this share of the penalty, or at first if it is within `near` times the best. */
  finer: { share: 0.5, near: 2 },
  /** A hop that brings the penalty under this share is real progress, and earns more hops. */
  progress: 0.8,
  /** The shares of hops that shake every circle, and that swap two kinds. The rest move one circle to a gap. */
  hops: { shake: 0.35, swap: 0.25 },
  /** The most that a shake moves a centre, and the least share of that. Many circles would not settle from a large one. */
  shake: { few: 1, many: 0.4, least: 0.2 },
  /** Circles that coincide have no gradient to part them, so every start is moved a little. */
  jitter: { start: 1e-4, hop: 0.01 },
};

/** Circles at a minimum of the penalty, and its value there: 0 only if they are a valid layout. */
export interface Minimum {
  readonly circles: readonly Placed[];
  readonly miss: number;
}

export class BasinHopping {
  /** Points spread over all that must be covered. */
  readonly samples: readonly Need[];
  /** Every point to cover, where those are a finite set. */
  private readonly targets: readonly Need[];
  private readonly duty: Duty;
  private readonly smallest: number;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
    private readonly running: () => boolean,
  ) {
    const { kinds } = problem;
    this.smallest = kinds[kinds.length - 1].radius;
    const spacing =
      SETTINGS.samples.step * Math.max(this.smallest, SETTINGS.samples.leastRadius * kinds[0].radius);
    this.targets = needsOf(sampleInstance(problem, "full-radii", spacing, SETTINGS.samples.most));
    this.samples = spreadOut(this.targets, spacing / 2);
    const areas = areasToCover(problem);
    this.duty = { areas, points: areas.length > 0 ? [] : this.samples };
  }

  /** The lowest minimum that this many hops meet. */
  explore(start: readonly Placed[], hops: number): Minimum {
    let lowest = this.descend(this.shaken(start, SETTINGS.jitter.start), Infinity);
    for (let left = hops; left > 0 && lowest.miss > 0 && start.length > 0 && this.running(); left--) {
      const trial = this.descend(this.hop(lowest.circles), lowest.miss);
      if (trial.miss < SETTINGS.progress * lowest.miss) left = Math.max(left, hops / 2);
      if (trial.miss < lowest.miss) lowest = trial;
    }
    return lowest;
  }

  /** Goes on to a finer margin for as long as that is what stands in the way. */
  private descend(start: readonly Placed[], toBeat: number): Minimum {
    const { smallest, duty, running } = this;
    const kinds = start.map(({ kind }) => kind);
    const penalty = new Penalty(this.problem, duty, kinds);
    const centres = Float64Array.from(start.flatMap(({ x, y }) => [x, y]));
    const scratch = centres.slice();
    let circles = start;
    let miss = Infinity;
    for (let stage = 0; stage < SETTINGS.margins.length && running(); stage++) {
      penalty.margin = SETTINGS.margins[stage] * smallest;
      const patience =
        stage === 0 && kinds.length <= FEW_CIRCLES ? SETTINGS.patience.first : SETTINGS.patience.later;
      const value = minimise(penalty.evaluate, centres, smallest, patience, running);
      circles = kinds.map((kind, index) => ({ x: centres[2 * index], y: centres[2 * index + 1], kind }));
      penalty.margin = 0;
      miss = penalty.evaluate(centres, scratch);
      if (penalty.broken === 0 && miss < SETTINGS.nearlyCovers * smallest * smallest) {
        const missed = this.missed(circles);
        if (missed.length === 0) return { circles, miss: 0 };
        // A point that the penalty has already would only be missed again.
        const known = new Set(duty.points);
        const added = duty.areas.length === 0 ? missed.filter((point) => !known.has(point)) : [];
        if (added.length > 0) {
          duty.points = [...duty.points, ...added];
          stage--;
          continue;
        }
      }
      if (miss > (1 - SETTINGS.finer.share) * value && (stage > 0 || miss > SETTINGS.finer.near * toBeat))
        break;
    }
    return { circles, miss: Math.max(miss, Number.MIN_VALUE) };
  }

  /** By the exact check, made tighter than the report's to leave room for rounding in print. */
  private missed(circles: readonly Placed[]): Need[] {
    const { problem } = this;
    const { region, zones, fixed, tie } = problem;
    const discs = circles.map((circle) => discOf(problem, circle));
    if (region && coversRegion(problem))
      return [...findGaps(region, zones, new Discs([...discs, ...fixed]), tie)];
    const index = new Discs(discs);
    return spreadOut(
      this.targets.filter((target) => index.depth(target, 0) < target.k),
      SETTINGS.missedSpacing * this.smallest,
    );
  }

  private shaken(circles: readonly Placed[], share: number): Placed[] {
    const shake = (): number => (2 * this.random() - 1) * share * this.smallest;
    return circles.map(({ x, y, kind }) => ({ x: x + shake(), y: y + shake(), kind }));
  }

  /** A nearby start: all circles are shaken, two of different kinds change places, or one moves to a gap. */
  private hop(circles: readonly Placed[]): Placed[] {
    const { random } = this;
    const choice = random();
    if (choice < SETTINGS.hops.shake) {
      const { few, many, least } = SETTINGS.shake;
      return this.shaken(
        circles,
        (circles.length <= FEW_CIRCLES ? few : many) * (least + (1 - least) * random()),
      );
    }
    const moved = pick(circles, random);
    const others = circles.filter(({ kind }) => kind !== moved.kind);
    const partner = choice > 1 - SETTINGS.hops.swap && others.length > 0 ? pick(others, random) : undefined;
    const { x, y } = partner ?? pick(this.missed(circles), random) ?? moved;
    const next = circles.map((circle) =>
      circle === moved ? { ...moved, x, y } : circle === partner ? { ...moved, kind: circle.kind } : circle,
    );
    return this.shaken(next, SETTINGS.jitter.hop);
  }
}
