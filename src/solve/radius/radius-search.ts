// The least radius for a number of circles with free centres. At a radius that is a little too small, a descent
// leaves an uncovered area A, which falls about as the square of what the radius lacks. So Newton's method on √A
// finds the radius that an arrangement needs. Basin hopping goes from one arrangement to the next.

import { spreadOut } from "../../geometry/buckets.js";
import type { Point } from "../../geometry/plane.js";
import type { Random } from "../../io/random.js";
import { needsOf, sampleInstance } from "../../model/core/witnesses.js";
import type { Problem } from "../../spec/problem.js";
import { type Duty, Penalty, roughAreas } from "../free/penalty.js";
import { minimise } from "../numerics/lbfgs.js";
import { Arranger, type Centres } from "./arranger.js";
import { coverableIn } from "./coverable.js";

const SETTINGS = {
  /** A first descent is at this share under the radius to beat: enough for the circles to feel each other. */
  shortBy: 0.04,
  /** Each later one is at a radius that lacks this share of what the last seemed to lack. */
  approach: 0.25,
  /** Arrangements are compared once the radius seems to lack less than this share. */
  precision: 1e-3,
  /** One that may be the best of all is followed this far. */
  finest: 1e-5,
  /** The most that the radius is taken to lack, as a share. */
  longestLeap: 0.3,
  mostDescents: 30,
  /** A descent stops when a few steps gain less than this share. */
  patience: 0.003,
  /** A walk takes a step that is worse by up to about this share. */
  temperature: 0.001,
  /** A walk starts from the best of so many fresh arrangements. */
  starts: 20,
  /** It ends after so many hops with no gain, for each circle. */
  hopsPerCircle: 4,
  /** Samples of the region stand this share of the radius apart, and are at most so many. */
  samples: { step: 1 / 4, most: 40_000 },
  /** Rules on centres are to be broken by much less than the radius lacks. */
  ruleWeight: 40,
};

export interface Arrangement {
  readonly centres: Centres;
  /** An estimate, mostly a little low, of the radius at which they cover. */
  readonly radius: number;
}

const NONE: Arrangement = { centres: new Float64Array(0), radius: Infinity };

export class RadiusSearch {
  best = NONE;
  private current = NONE;
  /** The best of the present walk, and its fresh starts and hops since that was found. */
  private walk = { radius: Infinity, starts: 0, idle: 0 };
  private readonly duty: Duty;
  private readonly arranger: Arranger;
  private readonly scratch: Float64Array;
  private penalty: Penalty;
  /** The penalty finds neighbours up to this radius. */
  private largest = 0;

  /** The problem has one kind, whose radius is a guess at the answer. */
  constructor(
    private readonly problem: Problem,
    private readonly count: number,
    private readonly random: Random,
    private readonly running: () => boolean,
  ) {
    const { radius } = problem.kinds[0];
    const targets = needsOf(
      sampleInstance(problem, "full-radii", SETTINGS.samples.step * radius, SETTINGS.samples.most),
    );
    const areas = roughAreas(problem);
    this.duty = { areas, points: areas.length > 0 ? [] : targets };
    // Fixed circles may leave only gaps that fall between the samples.
    const samples =
      targets.length > 0
        ? spreadOut(targets, (SETTINGS.samples.step * radius) / 2)
        : coverableIn(problem).corners;
    this.arranger = new Arranger(problem, count, samples, random);
    this.scratch = new Float64Array(2 * count);
    this.penalty = this.penaltyUpTo(radius);
  }

  private penaltyUpTo(radius: number): Penalty {
    if (radius <= this.largest && radius > this.largest / 3) return this.penalty;
    this.largest = 1.2 * radius;
    const { problem, duty, count } = this;
    const sized = { ...problem, kinds: [{ ...problem.kinds[0], radius: this.largest }] };
    this.penalty = new Penalty(sized, duty, new Array<number>(count).fill(0));
    if (duty.areas.length > 0) this.penalty.ruleWeight = SETTINGS.ruleWeight;
    return this.penalty;
  }

  /** One start or one hop. Gives an arrangement that is better than any before, if it finds one. */
  attempt(): Arrangement | undefined {
    const { walk, random, arranger } = this;
    const known = this.current.radius < Infinity ? this.current : this.best;
    const guess = known.radius < Infinity ? known.radius : this.problem.kinds[0].radius;
    // With many circles, or none to beat, hops gain sooner than more starts.
    const starting = walk.starts++ < SETTINGS.starts || this.current === NONE;
    const toBeat = this.current.radius * (starting ? 1 : 1 - SETTINGS.temperature * Math.log(random()));
    const start = starting ? arranger.fresh(guess) : arranger.hop(this.current.centres, guess);
    const found = this.settle(start, guess * (1 - SETTINGS.shortBy), toBeat, SETTINGS.precision);
    if (found.radius < toBeat) this.current = found;
    if (found.radius < walk.radius * (1 - SETTINGS.precision / 10))
      [walk.radius, walk.idle] = [found.radius, 0];
    else if (!starting && ++walk.idle > SETTINGS.hopsPerCircle * this.count) {
      this.current = NONE;
      this.walk = { radius: Infinity, starts: 0, idle: 0 };
    }
    const record = this.best.radius * (1 - SETTINGS.finest);
    if (!(found.radius < record)) return undefined;
    const finer = this.settle(
      found.centres.slice(),
      found.radius * (1 - SETTINGS.precision / 4),
      record,
      SETTINGS.finest,
    );
    if (!(finer.radius < record)) return undefined;
    this.best = finer;
    return finer;
  }

  /** Goes on from these centres, which cover at this radius. */
  adopt(centres: readonly Point[], radius: number): void {
    this.best = this.current = { centres: this.arranger.filledUp(centres), radius };
    this.walk = { radius, starts: SETTINGS.starts, idle: 0 };
  }

  /** Moves the centres. It gives up once they seem to need more than `toBeat`. */
  settle(centres: Centres, first: number, toBeat: number, precision: number): Arrangement {
    const { tolerance } = this.problem;
    // The radius is known to be too small at `low`, and enough at `high`.
    let [low, high, radius, estimate] = [0, Infinity, first, Infinity];
    for (let descent = 0; descent < SETTINGS.mostDescents && this.running(); descent++) {
      const penalty = this.penaltyUpTo(radius);
      penalty.radius = radius;
      minimise(penalty.evaluate, centres, radius, SETTINGS.patience, this.running);
      const value = penalty.evaluate(centres, this.scratch);
      // Rules that are broken with nothing uncovered are not for the radius to mend.
      const covers = value - penalty.broken <= (SETTINGS.finest * radius) ** 2 * Number(penalty.slope === 0);
      if (covers && penalty.broken > (SETTINGS.precision * radius) ** 2) return NONE;
      if (covers) {
        estimate = high = radius;
        if (high - low < precision * high + tolerance) break;
        radius = low > 0 ? (low + high) / 2 : radius * (1 - Math.min(0.9, SETTINGS.shortBy * 2 ** descent));
        continue;
      }
      low = radius;
      // A gap that no new circle borders has no slope.
      estimate = Math.min(
        high,
        radius + Math.min((2 * value) / penalty.slope, SETTINGS.longestLeap * radius),
      );
      if (estimate >= toBeat || estimate - radius < precision * radius) break;
      radius = Math.min(estimate - SETTINGS.approach * (estimate - radius), (low + high) / 2);
    }
    return this.running() ? { centres, radius: estimate } : NONE;
  }
}
