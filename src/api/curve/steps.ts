// The best layout and bound for each budget of a curve, and what each learns from the others: a layout serves every
// higher budget, its first circles serve a lower one, and a bound holds for every lower budget.

import { type Goal, priceOf, proves, type Tally } from "../../goal/goal.js";
import { goalOf } from "../../goal/goals.js";
import { once } from "../../io/lazy.js";
import { tidy } from "../../io/tidy.js";
import { leftWithin } from "../../model/capacity/counting.js";
import { instanceOf } from "../../model/instance.js";
import { weighed } from "../../report/amounts.js";
import { inBuildOrder, inPrintOrder } from "../../report/printed.js";
import type { CurvePoint, Report } from "../../report/types.js";
import { firstBound } from "../../solve/methods/first-bound.js";
import { hasCapacities } from "../../spec/capacity.js";
import { costOf, coversRegion, type Placed, type Problem } from "../../spec/problem.js";
import { asking } from "../../spec/problem-of.js";
import { buysNothing } from "../../spec/question.js";
import { weightTolerance } from "../../spec/weights.js";
import { atLeast } from "../../tolerances.js";
import { judged, refereeOf } from "../referee.js";

/** A layout that has passed the check. */
interface Held {
  readonly layout: readonly Placed[];
  readonly cost: number;
  /** The weight that it leaves out and all that there is, as the bounds count them. */
  readonly left: number;
  readonly total: number;
  /** What it truly covers. */
  figures(): Pick<Report, "circles" | "coverage">;
}

const weightOf = (held: Held): number => held.figures().coverage.weight;

/** In milliseconds, the most that is spent on one budget's layout after the searches. */
const MENDING = 300;

export class Step {
  readonly problem: Problem;
  held: Held;
  /** On the weight left out. */
  bound = 0;
  /** Its last run ended by itself, so another would find nothing more. */
  finished: boolean;
  /** What no layout at all can cover: of an area by the size of its circles, and of points by their capacities. */
  private readonly surelyLeft: number;
  private readonly goal: Goal;
  private readonly tried = new WeakSet<Held>();

  /** `nothing` is the layout with no circles, if another step has checked that. */
  constructor(
    site: Problem,
    readonly budget: number,
    private readonly scope: "grid" | "anywhere",
    nothing?: Held,
  ) {
    this.problem = asking(site, { kind: "budget", budget });
    this.goal = goalOf(this.problem);
    this.held = nothing ?? (this.checked([]) as Held);
    this.surelyLeft = coversRegion(site)
      ? (firstBound({ problem: this.problem, mode: "free" })?.bound ?? 0)
      : hasCapacities(site.spec)
        ? leftWithin(instanceOf(site), budget)
        : 0;
    this.raise(buysNothing(this.problem) ? this.held.left : this.surelyLeft);
    this.finished = buysNothing(this.problem);
  }

  get isProved(): boolean {
    return proves(this.goal, this.bound, this.held.left);
  }

  /** As a share of all the weight. */
  get gap(): number {
    return this.isProved ? 0 : (this.held.left - this.bound) / this.held.total;
  }

  private checked(circles: readonly Placed[]): Held | undefined {
    const { problem, goal } = this;
    // A copy, since the referee remembers its verdict on a list, which may have been for another budget.
    const layout = inPrintOrder(circles);
    const tally: Tally | undefined = refereeOf(problem, this.scope).layout(layout, Infinity);
    const figures = once(() => weighed(problem, judged(problem, goal, layout)));
    return tally?.weight && { layout, cost: priceOf(goal, tally), ...tally.weight, figures };
  }

  /** Takes it if it is within the budget, and covers more, or as much for less. */
  adopt(other: Held | undefined): void {
    if (!other || !atLeast(this.budget, other.cost)) return;
    const { left, cost, total } = this.held;
    const tie = weightTolerance(this.problem, total);
    if (other.left < left - tie || (other.left <= left + tie && !atLeast(other.cost, cost)))
      this.held = other;
  }

  offer(layout: readonly Placed[] | undefined): void {
    this.adopt(layout && this.checked(layout));
  }

  /** Tries as many of the layout's circles, in their order of building, as the budget buys. */
  borrow(other: Held): void {
    if (atLeast(this.budget, other.cost)) this.adopt(other);
    if (atLeast(this.budget, other.cost) || this.isProved || this.tried.has(other)) return;
    this.tried.add(other);
    const { circles } = other.figures();
    const order = inBuildOrder(circles);
    const ordered = order.map((at) => other.layout[at]);
    let [fits, over] = [0, ordered.length];
    while (over - fits > 1) {
      const middle = (fits + over) >> 1;
      if (atLeast(this.budget, costOf(this.problem, ordered.slice(0, middle)))) fits = middle;
      else over = middle;
    }
    // The last of them may have been only a part of what some points need.
    this.offer(ordered.slice(0, order.slice(0, fits).findLastIndex((at) => circles[at].gain !== 0) + 1));
  }

  /** A bound that a checked layout refutes is dropped. */
  raise(bound: number): void {
    if (bound > this.bound && proves(this.goal, this.held.left, bound)) this.bound = bound;
  }

  /** Whether the lower step's layout is the answer here too, so that nothing is left to do. */
  isSettledBy(lower: Step): boolean {
    return this.isProved && proves(this.goal, this.bound, lower.held.left);
  }

  /**
   * A model counts an area by its nodes, so the layout that it prefers may truly cover less than a lower budget's.
   * That one then takes its place, with whichever of the `spare` circles truly add the most.
   */
  keepUpWith(lower: Step, spare: readonly Placed[]): void {
    if (weightOf(this.held) >= weightOf(lower.held)) return;
    const until = Date.now() + MENDING;
    for (let best = lower.held; this.held !== best; ) {
      this.held = best;
      for (const circle of spare) {
        const more = Date.now() < until && this.checked([...this.held.layout, circle]);
        if (more && weightOf(more) > weightOf(best)) best = more;
      }
    }
  }

  /** `last` is the point of the budget before. */
  point(last?: CurvePoint): CurvePoint {
    const { budget, held, gap } = this;
    const { circles, coverage } = held.figures();
    const { weight, share, totalWeight, covered } = coverage;
    const counted = held.total - held.left;
    const base = counted > weight + weightTolerance(this.problem, totalWeight) ? counted : weight;
    const most = Math.min(tidy(base + gap * held.total), tidy(totalWeight - this.surelyLeft));
    const bound = Math.max(most, weight, last?.bound ?? 0);
    return {
      budget,
      cost: tidy(held.cost),
      weight,
      share,
      bound,
      status: gap === 0 || covered ? "optimal" : "feasible",
      circles,
    };
  }
}

/** Brings a step up to date with its neighbours. `given` is a layout from elsewhere. */
export function learn(steps: readonly Step[], at: number, given?: Step): void {
  const step = steps[at];
  const higher = steps.slice(at + 1);
  for (const other of higher) step.raise(other.bound);
  for (const other of steps) step.adopt(other.held);
  for (const other of [higher.find(({ held }) => !atLeast(step.budget, held.cost)), given])
    if (other) step.borrow(other.held);
}

export function pointsOf(steps: readonly Step[]): CurvePoint[] {
  const points: CurvePoint[] = [];
  for (const [at, step] of steps.entries()) {
    if (at > 0)
      step.keepUpWith(
        steps[at - 1],
        steps.slice(at, at + 2).flatMap(({ held }) => held.layout),
      );
    points.push(step.point(points.at(-1)));
  }
  return points;
}
