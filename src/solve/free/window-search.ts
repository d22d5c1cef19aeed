import { boxesMeet, boxNear, grown } from "../../geometry/box-index.js";
import { boxAround } from "../../geometry/plane.js";
import type { Goal } from "../../goal/goal.js";
import type { Random } from "../../io/random.js";
import { withinWindow } from "../../spec/derived.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { type Change, changeBetween } from "../layouts/change.js";
import type { Window } from "../layouts/window.js";
import { FreeSearch } from "./free-search.js";

/** To cover the box that the freed circles reach, with those around it fixed. */
export function windowProblem(problem: Problem, { freed, kept }: Window): Problem {
  const reach = problem.kinds[0].outerRadius;
  const box = grown(boxAround(freed), reach);
  const around = grown(box, Math.max(reach, ...problem.separation.flat()));
  return withinWindow(
    problem,
    box,
    kept.filter((circle) => boxesMeet(around, boxNear(circle, 0))),
  );
}

/** A better cover of one window with free centres, if this many attempts find one. */
export function improveFreely(
  drawn: Problem,
  goal: Goal,
  window: Window,
  random: Random,
  attempts: number,
  running: () => boolean,
): Change | undefined {
  const problem = trueToGround(drawn);
  const { freed } = window;
  if (freed.length === 0) return undefined;
  const search = new FreeSearch(windowProblem(problem, window), goal, random, running);
  search.aimBelow(freed);
  let best: readonly Placed[] | undefined;
  for (let left = attempts; left > 0 && search.objective > 0 && running(); left--) {
    const found = search.attempt();
    if (!found) continue;
    best = found;
    search.aimBelow(best);
  }
  return best && changeBetween(freed, best);
}
