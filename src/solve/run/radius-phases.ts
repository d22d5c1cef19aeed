// The search for the least radius with free centres, and its bound, as a worker runs them.

import { coveringRadius } from "../../geometry/farthest-points.js";
import type { Point } from "../../geometry/plane.js";
import { radiusUnit } from "../../goal/least-radius.js";
import { totalsOf } from "../../goal/totals.js";
import { memoised } from "../../io/lazy.js";
import { setCoverAnywhere } from "../../model/core/free-centres.js";
import type { Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { atLeast, LENGTH } from "../../tolerances.js";
import { RowGeneration } from "../bounds/row-generation.js";
import { pointsOf } from "../radius/arranger.js";
import { parted, polished } from "../radius/polish.js";
import { type Arrangement, RadiusSearch } from "../radius/radius-search.js";
import { terrainFor } from "../radius/terrain.js";
import { type Context, offerLayout } from "./context.js";

const SETTINGS = {
  /** Polishing takes at most this share of the time, until the end is near. */
  polish: 0.15,
  /** The last polish is given this many times what the one before took, and at least so many seconds. */
  lastPolish: { times: 2, seconds: 0.2 },
  /** Centres keep the rules as the check would ask at this many times their radius, which is not yet known exactly. */
  clearFor: 1.1,
  /** From this share of the time on, every worker goes on from the best layout of all. */
  together: 0.7,
  /** One try at a bound gets this share of the phase's time. */
  attempt: 0.1,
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

const searchOf = memoised((context: Context) => {
  const problem = trueToGround(context.problem);
  const search = new RadiusSearch(
    problem,
    problem.kinds[0].available,
    context.random,
    () => context.secondsLeft() > 0,
  );
  return { problem, search, began: Date.now(), polishing: 0, lastPolish: 0, seen: 0 };
});

export async function searchRadius(context: Context): Promise<void> {
  const { known, secondsLeft } = context;
  const own = searchOf(context);
  const { problem, search } = own;
  const terrain = terrainFor(problem);
  // Clearances that suit a larger radius suit a smaller one too.
  const withRules = (radius: number): Problem => judgedAt(problem, SETTINGS.clearFor * radius);
  const offer = (centres: readonly Point[], radius: number): void =>
    offerLayout(
      context,
      parted(withRules(radius), centres).map(({ x, y }) => ({ x, y, kind: 0 })),
    );
  // An earlier phase may have ended before its best was polished, and no later attempt would give that again.
  let rough: Arrangement | undefined = search.best.radius < known.objective ? search.best : undefined;
  const polish = async ({ centres, radius }: Arrangement): Promise<void> => {
    const began = Date.now();
    const points = pointsOf(centres);
    const needed = coveringRadius(terrain, points, radius);
    const engine = await context.engine();
    offer(await polished(withRules(needed), terrain, points, needed, engine, secondsLeft), needed);
    own.lastPolish = (Date.now() - began) / 1000;
    own.polishing += own.lastPolish;
  };
  while (secondsLeft() > 0) {
    const elapsed = (Date.now() - own.began) / 1000;
    const better = known.objective < search.best.radius && known.version > own.seen;
    if (better && (search.best.radius === Infinity || elapsed > SETTINGS.together * context.seconds)) {
      own.seen = known.version;
      search.adopt(known.layout.circles(), known.objective);
      if (own.polishing === 0) rough = search.best;
    }
    const found = search.attempt();
    if (found && found.radius < known.objective) {
      rough = found;
      offer(pointsOf(found.centres), found.radius);
    }
    const ending =
      secondsLeft() < Math.max(SETTINGS.lastPolish.seconds, SETTINGS.lastPolish.times * own.lastPolish);
    if (rough && (ending || own.polishing < SETTINGS.polish * elapsed)) {
      // The estimate may be a little high, and another worker may have done far better since.
      if (rough.radius < known.objective * (1 + SETTINGS.leastRise)) await polish(rough);
      rough = undefined;
    }
    await context.listen();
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
export async function boundRadius(context: Context): Promise<void> {
  const { known, problem } = context;
  const ground = trueToGround(problem);
  let seconds = SETTINGS.attempt * context.secondsLeft();
  let [low, high, tried] = [0, Infinity, Infinity];
  while (context.secondsLeft() > 0) {
    await context.listen();
    [low, high] = [Math.max(low, known.bound), Math.min(high, known.objective)];
    if (high === Infinity) return;
    // What a short try left open, a longer one may settle.
    if (high < known.objective && high - low < SETTINGS.reopen * high)
      [high, seconds] = [known.objective, 2 * seconds];
    const close = high - low < SETTINGS.leastRise * high;
    const last =
      known.objective < tried && high === known.objective && (close || ground.demand !== undefined);
    if (close && !last) return;
    if (last) tried = high;
    const radius = last
      ? high - (LENGTH.leastRadius - LENGTH.freeAllowance) * radiusUnit(ground, high)
      : (low + high) / 2;
    if (radius > low && (await tooSmall(context, ground, radius, seconds))) {
      low = radius;
      context.send({ type: "bound", bound: radius, proof: { method: "witness" } });
    } else if (!last) high = radius;
  }
}
