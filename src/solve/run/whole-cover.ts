// Where nearly everything can be covered, the searches for a whole cover do better than annealing. Here they run on
// the spec without its budget or share, against a best layout of their own.

import { countsOf } from "../../goal/goal.js";
import { goalOf } from "../../goal/goals.js";
import { instanceOf } from "../../model/instance.js";
import { shortages } from "../../model/shortages.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { isPartial } from "../../spec/question.js";
import { IndexedLayout } from "../layouts/indexed-layout.js";
import type { Context, Known } from "./context.js";
import { searchFreely, searchGrid } from "./search-phases.js";

/** Without the listed points that count for nothing or are out of reach. Undefined if some part of a region is. */
function wholeProblem(drawn: Problem, free: boolean): Problem | undefined {
  const problem = free ? trueToGround(drawn) : drawn;
  const short = free ? [] : shortages(instanceOf(problem, "full-radii"));
  if (!problem.demand && short.length > 0) return undefined;
  const lost = new Set(short.map(({ target }) => target.site));
  const demand = problem.demand?.filter(
    ({ site }) => !lost.has(site) && (site.weight !== 0 || !isPartial(problem.question)),
  );
  // Where centres stand on the points, those that need no circle may still hold one.
  const candidates =
    problem.candidates ??
    (free || problem.lattice
      ? undefined
      : instanceOf(problem).sites.points.map(({ x, y, site }) => ({ x, y, site: site ?? { x, y } })));
  return { ...problem, question: { kind: "cover" }, demand, candidates };
}

/** Gives a function that searches for so many seconds, and gives any cover that is cheaper than the last. */
export function wholeCover(
  context: Context,
  offGrid: boolean,
): ((seconds: number) => Promise<readonly Placed[] | undefined>) | undefined {
  const problem = wholeProblem(context.problem, offGrid && !context.problem.candidates);
  if (!problem) return undefined;
  const goal = goalOf(problem);
  const known: Known = { layout: new IndexedLayout(problem), version: 0, objective: Infinity, bound: 0 };
  let end = 0;
  const own: Context = {
    ...context,
    problem,
    goal,
    known,
    overtime: 0,
    secondsLeft: () => Math.min(context.secondsLeft(), (end - Date.now()) / 1000),
    send(message) {
      if (message.type !== "offer") return;
      known.layout.apply(message.change);
      known.version++;
      known.objective = goal.totals.of(countsOf(problem.kinds.length, known.layout.circles()));
    },
  };
  const onGrid = shortages(instanceOf(problem)).length === 0;
  if (!onGrid && !offGrid) return undefined;
  let turns = 0;
  return async (seconds) => {
    const { version } = known;
    end = Date.now() + 1000 * seconds;
    await (onGrid && (!offGrid || turns++ % 4 === 0) ? searchGrid : searchFreely)(own);
    return known.version > version ? known.layout.circles() : undefined;
  };
}
