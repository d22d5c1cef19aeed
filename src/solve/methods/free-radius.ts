// The search for the least radius with free centres, and its bound.

import { coveringRadius } from "../../geometry/farthest-points.js";
import type { Point } from "../../geometry/plane.js";
import { justUnder, radiusUnit } from "../../goal/least-radius.js";
import { totalsOf } from "../../goal/totals.js";
import { setCoverAnywhere } from "../../model/discs/free-centres.js";
import type { Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { atLeast, LENGTH } from "../../tolerances.js";
import { RowGeneration } from "../bounds/row-generation.js";
import { MOST_FOR_ENGINE } from "../layouts/size.js";
import { pointsOf } from "../radius/arranger.js";
import { coverableIn } from "../radius/coverable.js";
import { parted, polished } from "../radius/polish.js";
import { type Arrangement, RadiusSearch } from "../radius/radius-search.js";
import type { Method, MethodEntry, Steps } from "../schedule/context.js";
import { type Context, elapsed, hasTime, offerLayout, sendBound } from "../schedule/context.js";
import type { Task } from "../schedule/task.js";
import { hasFreeCentres } from "../schedule/task.js";
import { radiusPattern } from "./radius-pattern.js";

const SETTINGS = {
  /** Polishing takes at most this share of the time, until the end is near. */
  polish: 0.15,
  /** The last polish is given this many times what the one before took, and at least so many seconds. */
  lastPolish: { times: 2, seconds: 0.2 },
  /** Centres keep the rules as the check would ask at this many times their radius, which is not yet known exactly. */
  clearFor: 1.1,
  /** From this share of the time on, every worker goes on from the best layout of all. */
  together: 0.7,
  /** With more circles than this on a region, one descent would take too long. */
  mostCircles: 1500,
  /** The bound has this share of its worker's time, and one try has this share of that. */
  bound: { share: 0.15, attempt: 0.1 },
  /** Bisection begins again, with longer tries, once it is within this share of a radius that it could not rule out. */
  reopen: 0.01,
  /** A bound is not raised by less than this share of the radius, unless that proves the optimum. */
  leastRise: 1e-4,
};

/** With the tolerance by which circles of this radius will be judged. */
function judgedAt(problem: Problem, radius: number): Problem {
  const tolerance = problem.spec.projection ? problem.tolerance : radiusUnit(problem, radius);
  return { ...problem, tolerance, tie: LENGTH.tie * tolerance };
}

async function* descend(context: Context): Steps {
  const { known, secondsLeft } = context;
  const problem = trueToGround(context.problem);
  const search = new RadiusSearch(problem, problem.kinds[0].available, context.random, () =>
    hasTime(context),
  );
  let [polishing, lastPolish, seen] = [0, 0, 0];
  const coverable = coverableIn(problem);
  // Clearances that suit a larger radius suit a smaller one too.
  const withRules = (radius: number): Problem => judgedAt(problem, SETTINGS.clearFor * radius);
  const offer = (centres: readonly Point[], radius: number): void =>
    offerLayout(
      context,
      parted(withRules(radius), centres).map(({ x, y }) => ({ x, y, kind: 0 })),
    );
  let rough: Arrangement | undefined;
  const polish = async ({ centres, radius }: Arrangement): Promise<void> => {
    const began = Date.now();
    const points = pointsOf(centres);
    const needed = coveringRadius(coverable, points, radius);
    const engine = await context.engine();
    offer(await polished(withRules(needed), coverable, points, needed, engine, secondsLeft), needed);
    lastPolish = (Date.now() - began) / 1000;
    polishing += lastPolish;
  };
  for (let best = Infinity; ; best = known.objective) {
    const better = known.objective < search.best.radius && known.version > seen;
    if (better && (search.best.radius === Infinity || elapsed(context) > SETTINGS.together)) {
      seen = known.version;
      search.adopt(known.layout.circles(), known.objective);
      if (polishing === 0) rough = search.best;
    }
    const found = search.attempt();
    if (found && found.radius < known.objective) {
      rough = found;
      offer(pointsOf(found.centres), found.radius);
    }
    const ending =
      secondsLeft() < Math.max(SETTINGS.lastPolish.seconds, SETTINGS.lastPolish.times * lastPolish);
    if (rough && (ending || polishing < SETTINGS.polish * elapsed(context) * context.seconds)) {
      // The estimate may be a little high, and another worker may have done far better since.
      if (rough.radius < known.objective * (1 + SETTINGS.leastRise)) await polish(rough);
      rough = undefined;
    }
    yield found && best < Infinity ? Math.max(0, best - found.radius) : 0;
  }
}

/** Whether row generation shows, in this time, that the circles are too few at this radius in the plane. */
async function tooSmall(
  context: Context,
  ground: Problem,
  radius: number,
  seconds: number,
): Promise<boolean> {
  const problem = {
    ...judgedAt(ground, radius),
    kinds: [{ ...ground.kinds[0], radius, outerRadius: radius, available: Infinity }],
  };
  const enough = totalsOf(problem).of([ground.kinds[0].available + 1]);
  const end = Date.now() + 1000 * seconds;
  const rows = new RowGeneration(setCoverAnywhere(problem), {
    engine: await context.engine(),
    secondsLeft: () => Math.min(context.secondsLeft(), (end - Date.now()) / 1000),
    costCeiling: async () => enough,
    onBound() {},
    onCircles() {},
  });
  await rows.run();
  return atLeast(rows.bound, enough);
}

/** By bisection. Once that nears the best layout's radius, or at once on listed points, it tries just under that. */
function boundByRows(context: Context): Method {
  const { known } = context;
  const { reopen, leastRise, bound } = SETTINGS;
  const ground = trueToGround(context.problem);
  let [left, seconds] = [bound.share, bound.share * bound.attempt].map((share) => share * context.seconds);
  let [low, high, tried] = [0, Infinity, Infinity];
  async function* steps(): Steps {
    for (; left > 0; yield 0) {
      [low, high] = [Math.max(low, known.bound), Math.min(high, known.objective)];
      // What a short try left open, a longer one may settle.
      if (high < known.objective && high - low < reopen * high)
        [high, seconds] = [known.objective, 2 * seconds];
      const close = high - low < leastRise * high;
      const last = high < tried && high === known.objective && (close || ground.demand !== undefined);
      if (last || close) tried = known.objective;
      if (close && !last) continue;
      const [radius, began] = [last ? justUnder(ground, high) : (low + high) / 2, Date.now()];
      if (radius > low && (await tooSmall(context, ground, radius, Math.min(seconds, left)))) {
        low = radius;
        sendBound(context, radius, { method: "witness" });
      } else if (!last) high = radius;
      left -= (Date.now() - began) / 1000;
    }
  }
  const waits = (): boolean => known.objective >= tried && high - low < leastRise * high;
  return { priority: () => Number(known.version > 0 && !waits()), steps: steps() };
}

const isFreeWholeRadius = (task: Task): boolean =>
  task.problem.question.kind === "radius" &&
  task.problem.question.share === undefined &&
  hasFreeCentres(task);

export const radiusDescent: MethodEntry = {
  name: "descent on the radius",
  worker: "every",
  applies: (task) =>
    isFreeWholeRadius(task) &&
    !(radiusPattern.applies(task) && task.problem.kinds[0].available > SETTINGS.mostCircles),
  make: (context) => [{ priority: () => 1, steps: descend(context) }],
};

export const radiusBound: MethodEntry = {
  name: "row generation on the radius",
  worker: "last",
  applies: (task) => isFreeWholeRadius(task) && task.problem.kinds[0].available <= MOST_FOR_ENGINE,
  make: (context) => [boundByRows(context)],
};
