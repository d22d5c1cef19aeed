// The least radius by a series of solves, each of which asks whether the circles can cover at one radius.

import { boxAround, boxCorners, diagonal } from "../../geometry/plane.js";
import { radiusUnit } from "../../goal/least-radius.js";
import type { Placed } from "../../spec/problem.js";
import { LENGTH } from "../../tolerances.js";
import type { RadiusQuestion } from "./question.js";
import type { Trials } from "./trials.js";

const SETTINGS = {
  /** The first solves each have this share of the time, and at least so many seconds. That doubles when none settles anything. */
  turn: { share: 1 / 30, least: 1 },
  /** Radii this close, as a share, are not worth a solve between them. */
  close: 0.004,
};

/** Radii are lengths in the plane. */
export interface Findings {
  layout?: readonly Placed[];
  radius: number;
  /** Infinity if no radius is enough. */
  bound: number;
}

/** At this radius every allowed centre reaches the whole site, so no larger one can do more. */
function widestRadius({ spec, problem, offGrid }: RadiusQuestion): number {
  const { box, region, candidates, lattice } = problem;
  const confined = candidates || (region && !spec.outside) || (!offGrid && !lattice);
  if (!confined) return Infinity;
  return diagonal(
    boxAround([...boxCorners(box), ...boxCorners(region?.shape.box ?? box), ...(candidates ?? [])]),
  );
}

/** `onFindings` is called after each solve, and says whether to stop. */
export async function bisected(
  question: RadiusQuestion,
  start: Findings,
  deadline: number,
  trials: Trials,
  onFindings: (findings: Findings) => boolean,
): Promise<Findings> {
  const found = { ...start };
  const { problem, largest } = question;
  const widest = widestRadius(question);
  let turn = Math.max(1000 * SETTINGS.turn.least, SETTINGS.turn.share * (deadline - Date.now()));
  /** The radii at which a turn of this length settled nothing. */
  let open: number[] = [];
  const next = (round: number): number | undefined => {
    const { radius, bound } = found;
    const unsettled = open.filter((own) => own > bound && own < radius);
    const [low, high] = [Math.min(radius, ...unsettled), Math.max(bound, ...unsettled)];
    if (radius === Infinity && (high > widest || high >= largest)) return undefined;
    if (radius === Infinity) return Math.min(largest, Math.max(problem.kinds[0].radius, 1.5 * high));
    const under = radius - (LENGTH.leastRadius - LENGTH.freeAllowance) * radiusUnit(problem, radius);
    const forLayout =
      radius - high > SETTINGS.close * radius ? (high + radius) / 2 : high < under ? under : undefined;
    const forBound = low < radius && low - bound > SETTINGS.close * radius ? (bound + low) / 2 : undefined;
    return round % 3 === 2 ? (forBound ?? forLayout) : (forLayout ?? forBound);
  };
  for (let round = 0; Date.now() < deadline && !onFindings(found); round++) {
    const radius = next(round);
    if (radius === undefined && !found.layout && found.bound > widest) return { ...found, bound: Infinity };
    if (radius === undefined && !found.layout && found.bound >= largest) break;
    if (radius === undefined) {
      // A layout is likelier to improve than a bound, so the longer turns begin just under the best.
      [turn, open] = [2 * turn, found.layout ? [found.radius * (1 - SETTINGS.close / 2)] : []];
      continue;
    }
    const answer = await trials.attempt(radius, found.radius, Math.min(deadline, Date.now() + turn));
    if (answer === "none") found.bound = Math.max(found.bound, radius);
    else if (answer !== "open" && answer.radius < found.radius) Object.assign(found, answer);
    else open.push(radius);
  }
  return found;
}
