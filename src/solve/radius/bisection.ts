// The least radius by bisection: each trial asks whether the circles can cover at one radius. On the Earth a model
// differs from the ground by a margin, so a lenient model is asked first, whose "none" holds on the ground. The usual
// one is asked if the judge refuses that layout. Radii are lengths in the plane, or those of trips.

import { firstAtLeast } from "../../geometry/order.js";
import { boxAround, boxCorners, diagonal } from "../../geometry/plane.js";
import type { Margin } from "../../goal/least-radius.js";
import { justUnder, radiusProved } from "../../goal/least-radius.js";
import { isOutOfReach } from "../../model/shortages.js";
import { leeway, lenientProblem } from "../../spec/lenient.js";
import type { Problem, RadiusProblem } from "../../spec/problem.js";
import { slackAt } from "../../spec/problem-of.js";
import type { Steps } from "../schedule/context.js";

const SETTINGS = {
  /** A first trial has this share of the time, within these limits in seconds. That doubles when no trial settles anything. */
  turn: { share: 1 / 30, least: 1, mostPerCircle: 0.2 },
  /** Under capacities, a first layout takes about a second for so many points. */
  loaded: 4000,
  /** Radii this close, as a share, are not worth a trial between them. */
  close: 0.004,
  /** Within this share of the bound, a layout by travel is mostly the best, and one trial shows that. */
  closeTrips: 0.02,
  /** The two models part by about one leeway, or by a few where a fixed circle meets a disc's rim at a slant. */
  leeways: [1, 3],
};

/** `found`: the model has a layout, and the judge has ruled on it. `open`: time ran out. */
export type Verdict = "found" | "none" | "open";

/** Whoever solves the trials: a worker, or an external solver. */
export interface Trials {
  /** The best radius and bound that anyone has found. */
  readonly known: { readonly objective: number; readonly bound: number };
  secondsLeft(): number;
  decide(trial: Problem, radius: number, seconds: number): Steps<Verdict>;
  onBound(bound: number): void;
  onMargin(margin: Margin, final: boolean): void;
}

/** At this radius every allowed centre reaches the whole site, so no larger one can do more. */
function widestRadius({ box, region, candidates, lattice, family }: RadiusProblem): number {
  if (family.trips) return family.trips().at(-1) ?? -1;
  const confined = candidates || (region && !family.spec.outside) || (!family.offGrid && !lattice);
  if (!confined) return Infinity;
  return diagonal(
    boxAround([...boxCorners(box), ...boxCorners(region?.shape.box ?? box), ...(candidates ?? [])]),
  );
}

export class Bisection {
  /** The greatest radius that holds no layout on the ground, and the greatest that only the usual model rules out. */
  private sure = 0;
  private doubtful = 0;
  /** The radii at which a turn of this length settled nothing. */
  private open: number[] = [];
  private turn: number;
  /** A round of turns has settled nothing. */
  private patient = false;
  private readonly widest: number;

  constructor(
    private readonly problem: RadiusProblem,
    private readonly trials: Trials,
  ) {
    const { share, least, mostPerCircle } = SETTINGS.turn;
    const most = mostPerCircle * problem.kinds[0].available;
    const loading = problem.spec.assign ? (problem.demand?.length ?? 0) / SETTINGS.loaded : 0;
    this.turn = Math.max(least, loading, Math.min(most, share * trials.secondsLeft()));
    this.widest = widestRadius(problem);
  }

  private get bound(): number {
    return Math.max(this.sure, this.doubtful, this.trials.known.bound);
  }

  async *steps(): AsyncGenerator<number> {
    const { problem, trials } = this;
    for (let round = 0; !radiusProved(problem, this.bound, trials.known.objective); round++) {
      if (trials.secondsLeft() <= 0) return;
      const [best, radius] = [trials.known.objective, this.next(round)];
      if (radius !== undefined) yield* this.attempt(radius);
      else if (best === Infinity && (this.bound > this.widest || this.bound >= problem.family.largest)) {
        if (this.doubtful > this.sure) trials.onMargin("too-close", true);
        else if (this.bound > this.widest && !(problem.family.trips && problem.family.largest < Infinity))
          trials.onBound(Infinity);
        return;
      } else {
        // A layout is likelier to improve than a bound, so the longer turns begin just under the best.
        [this.turn, this.open] = [
          2 * this.turn,
          best < Infinity && !problem.family.trips ? [best * (1 - SETTINGS.close / 2)] : [],
        ];
        this.patient = true;
      }
      yield best < Infinity ? best - trials.known.objective : 0;
    }
    if (this.doubtful > this.sure) trials.onMargin((yield* this.closeGap()) ? "within" : "too-close", true);
  }

  private next(round: number): number | undefined {
    const { problem, bound } = this;
    const { largest } = problem.family;
    const best = this.trials.known.objective;
    if (problem.family.trips) return this.nextTrip(problem.family.trips(), round);
    const unsettled = this.open.filter((radius) => radius > bound && radius < best);
    const [low, high] = [Math.min(best, ...unsettled), Math.max(bound, ...unsettled)];
    if (best === Infinity && (high > this.widest || high >= largest)) return undefined;
    if (best === Infinity) return Math.min(largest, Math.max(problem.kinds[0].radius, 1.5 * high));
    const under = justUnder(problem, best);
    const forLayout =
      best - high > SETTINGS.close * best ? (high + best) / 2 : high < under ? under : undefined;
    const forBound = low < best && low - bound > SETTINGS.close * best ? (bound + low) / 2 : undefined;
    return round % 3 === 2 ? (forBound ?? forLayout) : (forLayout ?? forBound);
  }

  /** The same by the places of the trips, of which the least radius is one. */
  private nextTrip(trips: Float64Array, round: number): number | undefined {
    const [from, to] = [this.bound, this.trials.known.objective].map((radius) => firstAtLeast(trips, radius));
    const unsettled = this.open
      .map((radius) => firstAtLeast(trips, radius))
      .filter((at) => at >= from && at < to);
    const [low, high] = [Math.min(to, ...unsettled), Math.max(from - 1, ...unsettled)];
    const best = this.trials.known.objective;
    const isEasiest = this.patient || best === Infinity || best - this.bound <= SETTINGS.closeTrips * best;
    const forLayout = high + 1 < to ? trips[isEasiest ? to - 1 : (high + to) >> 1] : undefined;
    const isWorth =
      low < to &&
      low > from &&
      (unsettled.length < 3 || trips[low] - trips[from] > SETTINGS.close * trips[low]);
    const forBound = isWorth ? trips[(from + low - 1) >> 1] : undefined;
    return round % 3 === 2 ? (forBound ?? forLayout) : (forLayout ?? forBound);
  }

  /** The least radius that may have a layout, if this one has none. */
  private above(radius: number): number {
    const { trips, largest } = this.problem.family;
    if (!trips) return radius;
    return trips()[firstAtLeast(trips(), radius) + 1] ?? largest * (1 + Number.EPSILON);
  }

  private sized(radius: number): Problem {
    const { spec, trial } = this.problem.family;
    if (spec.reach) return trial(radius);
    return trial(radius + slackAt(spec, radius + slackAt(spec, radius)));
  }

  private async *decide(trial: Problem, radius: number, seconds: number, onGround: boolean): Steps<Verdict> {
    const hopeless = isOutOfReach(trial, this.problem.family.offGrid);
    const verdict = hopeless ? "none" : yield* this.trials.decide(trial, radius, seconds);
    if (verdict !== "none") return verdict;
    if (onGround) {
      this.sure = Math.max(this.sure, this.above(radius));
      this.trials.onBound(this.above(radius));
    } else {
      this.doubtful = Math.max(this.doubtful, radius);
      this.trials.onMargin("too-close", false);
    }
    return verdict;
  }

  private async *attempt(radius: number): Steps {
    const { known } = this.trials;
    const [best, usual] = [known.objective, this.sized(radius)];
    // With free centres, bounds hold on the ground as they are.
    const lenient = this.problem.family.offGrid ? undefined : lenientProblem(usual);
    let verdict = yield* this.decide(lenient ?? usual, radius, this.turn, true);
    if (lenient && verdict === "found" && !(known.objective < Math.min(best, radius + 2 * usual.slack)))
      verdict = yield* this.decide(usual, radius, this.turn, false);
    if (verdict !== "none" && !(known.objective < best) && known.bound < this.above(radius))
      this.open.push(radius);
  }

  /** Whether the bound on the ground can be brought within a few margins of the usual model's. */
  private async *closeGap(): Steps<boolean> {
    const unit = leeway(this.sized(this.doubtful));
    for (const radius of SETTINGS.leeways.map((times) => this.doubtful - times * unit)) {
      const lenient = radius > this.sure && lenientProblem(this.sized(radius));
      if (lenient) yield* this.decide(lenient, radius, this.trials.secondsLeft(), true);
      if (Math.max(this.sure, this.trials.known.bound) >= radius) return true;
    }
    return false;
  }
}
