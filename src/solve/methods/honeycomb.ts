// Honeycombs for a budget, a share or the radius for a share, where a region takes many circles. Each round is longer than the last.

import { columnUnder } from "../../model/columns.js";
import { instanceOf } from "../../model/instance.js";
import { areaLeftBy, weightOf } from "../../model/objective.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { costOf, coversAll, coversRegion } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { mayLeave } from "../../spec/weights.js";
import { COST } from "../../tolerances.js";
import { FEW_CIRCLES } from "../layouts/mixes.js";
import { likelyCircles } from "../layouts/size.js";
import { thriftiestKinds } from "../patterns/first-layout.js";
import { cellFor, Honeycomb } from "../patterns/honeycomb.js";
import type { Context, MethodEntry, Steps } from "../schedule/context.js";
import { elapsed, offerIfBetter } from "../schedule/context.js";
import { hasFreeCentres, staysOnGrid } from "../schedule/task.js";

const SETTINGS = {
  /** In seconds: the first round that is not for a quick layout. None takes over this share of the time that is left. */
  round: { first: 0.25, most: 0.45 },
  /** The other methods wait for so many long rounds. For this share of the time, they wait until as many in a row gain nothing. */
  patience: { rounds: 2, share: 0.15 },
  /** The first layout for a share is laid for this much less of it, since the boundary costs something. */
  firstLoss: 0.01,
  /** Until there is a layout, so many rounds are quick ones. */
  quickRounds: 5,
  /** A round lays for so much more of the share than seems needed. That triples after each miss. */
  margin: { quick: 1e-3, usual: 5e-5 },
  /** A budget buys at most this many times the circles of a whole cover's honeycomb. */
  mostCircles: 1.2,
  /** A radius is taken to this share, in at most so many steps. */
  radius: { precision: 1e-6, steps: 6 },
};

/** The kind that can do most by itself, given its number and the budget. Of those that can do all, the thriftiest. */
function kindFor(problem: Problem, area: number, radii: readonly number[]): number | undefined {
  const { budget = Infinity, share = 1 } = problem.question;
  const needed = (problem.spec.k * area) / cellFor(Math.min(1, share + SETTINGS.firstLoss));
  const supply = (kind: number): number => {
    const { available, cost } = problem.kinds[kind];
    return Math.min(needed, Math.min(available, budget / cost) * radii[kind] ** 2);
  };
  return thriftiestKinds(problem, radii).sort((a, b) => supply(b) - supply(a))[0];
}

async function* rounds(context: Context, onRound: (gained: boolean) => void): Steps {
  const { question } = context.problem;
  const free = hasFreeCentres(context);
  const problem = free ? trueToGround(context.problem) : context.problem;
  const sites = free ? undefined : instanceOf(problem, staysOnGrid(context) ? "compiled" : "full-radii");
  const radii = sites?.range ?? problem.kinds.map(({ radius }) => radius);
  const shape = problem.region?.shape;
  const kind = shape && kindFor(problem, shape.area, radii);
  if (!shape || kind === undefined) return;
  const { cost, available } = problem.kinds[kind];
  const pattern = new Honeycomb(problem, shape, kind, sites, context.random);
  const leftBy = (circles: readonly Placed[], radius: number): number =>
    sites
      ? weightOf(
          sites,
          circles.map((circle) => columnUnder(sites, circle, problem.tolerance)),
        ).left
      : areaLeftBy({ ...problem, kinds: problem.kinds.map((own) => ({ ...own, radius })) }, circles);
  const allowed = mayLeave(problem, shape.area) / shape.area;
  /** How much less of the region the last layout covered than an endless honeycomb would. */
  let loss = SETTINGS.firstLoss;
  const measure = (circles: readonly Placed[], radius: number): number => {
    const left = leftBy(circles, radius);
    loss = pattern.idealShare(circles.length, radius) - 1 + left / shape.area;
    return left;
  };
  const size = (margin = 0): number => pattern.idealSize(1 - allowed + loss + margin);
  const k = Math.max(1, problem.spec.k);
  let misses = 0;
  for (let round = 0, long = 0; ; round++) {
    const { first, most } = SETTINGS.round;
    const before = context.known.objective;
    const quick = round === 0 || (before === Infinity && round < SETTINGS.quickRounds);
    const seconds = quick ? 0 : Math.min(first * 2 ** ++long, most * context.secondsLeft());
    let radius = radii[kind];
    if (question.kind === "budget") {
      const useful = (SETTINGS.mostCircles * pattern.idealSize(1)) / radius ** 2;
      const count = Math.floor(Math.min(available, useful, (question.budget ?? 0) / cost + COST.certificate));
      const circles = pattern.lay(count, radius, seconds);
      offerIfBetter(context, circles, measure(circles, radius));
    } else if (question.kind === "share") {
      const margin = SETTINGS.margin[quick && round > 0 ? "quick" : "usual"] * 3 ** misses;
      const wanted = k * Math.ceil(size(margin) / radius ** 2 / k);
      const circles = pattern.lay(
        Math.min(available, Math.ceil(before / cost - 1.5), wanted),
        radius,
        seconds,
      );
      misses = measure(circles, radius) <= allowed * shape.area ? 0 : misses + 1;
      if (misses === 0) offerIfBetter(context, circles, costOf(problem, circles));
    } else {
      radius = Math.sqrt(size() / available);
      const circles = pattern.lay(available, radius, seconds);
      const { precision, steps } = SETTINGS.radius;
      for (let step = 0, last = 0; step < steps && Math.abs(radius - last) > precision * radius; step++) {
        measure(circles, radius);
        [last, radius] = [radius, Math.sqrt(size() / circles.length)];
      }
      offerIfBetter(context, circles, radius * (1 + precision));
    }
    await context.judged();
    if (!quick) onRound(context.known.objective < before);
    yield before < Infinity ? before - context.known.objective : 0;
  }
}

export const honeycomb: MethodEntry = {
  name: "honeycomb",
  worker: "every",
  applies(task) {
    const { problem } = task;
    const { question, kinds, demand, candidates } = problem;
    const bought = (question.budget ?? Infinity) / Math.min(...kinds.map(({ cost }) => cost));
    const circles = question.count ?? Math.min(bought, likelyCircles(problem) * (question.share ?? 1));
    const suits =
      !coversAll(problem) && (question.kind !== "radius" || (hasFreeCentres(task) && coversRegion(problem)));
    return suits && !demand && !candidates && circles > FEW_CIRCLES;
  },
  make(context) {
    const { rounds: patience, share } = SETTINGS.patience;
    let [done, idle] = [0, 0];
    const steps = rounds(context, (gained) => {
      [done, idle] = [done + 1, gained ? 0 : idle + 1];
    });
    const priority = (): number =>
      done < patience || (idle < patience && elapsed(context) < share) ? Infinity : 1 / (1 + idle) ** 2;
    return [{ priority, steps }];
  },
};
