// The least radius by a series of solves, each of which asks whether the circles can cover at one radius.

import { boxAround, boxCorners, diagonal } from "../../geometry/plane.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { LENGTH } from "../../tolerances.js";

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

export interface Trials {
  /** Gives a layout, or `none` if there is proved to be none, or `open`. */
  attempt(radius: number, deadline: number): Promise<readonly Placed[] | "none" | "open">;
  /** The least radius for a layout that `attempt` gave at this one. */
  radiusOf(layout: readonly Placed[], radius: number): number;
  toleranceAt(radius: number): number;
  /** Called after each solve. It says whether to stop. */
  onFindings(findings: Findings): boolean;
}

export async function bisected(
  problem: Problem,
  start: Findings,
  deadline: number,
  trials: Trials,
): Promise<Findings> {
  const found = { ...start };
  const { box, region, candidates = [] } = problem;
  const widest = diagonal(
    boxAround([...boxCorners(box), ...boxCorners(region?.shape.box ?? box), ...candidates]),
  );
  let turn = Math.max(1000 * SETTINGS.turn.least, SETTINGS.turn.share * (deadline - Date.now()));
  /** The radii at which a turn of this length settled nothing. */
  let open: number[] = [];
  const next = (round: number): number | undefined => {
    const { radius, bound } = found;
    const unsettled = open.filter((own) => own > bound && own < radius);
    const [low, high] = [Math.min(radius, ...unsettled), Math.max(bound, ...unsettled)];
    if (radius === Infinity) return high > widest ? undefined : Math.max(problem.kinds[0].radius, 1.5 * high);
    const under = radius - (LENGTH.leastRadius - LENGTH.freeAllowance) * trials.toleranceAt(radius);
    const forLayout =
      radius - high > SETTINGS.close * radius ? (high + radius) / 2 : high < under ? under : undefined;
    const forBound = low < radius && low - bound > SETTINGS.close * radius ? (bound + low) / 2 : undefined;
    return round % 3 === 2 ? (forBound ?? forLayout) : (forLayout ?? forBound);
  };
  for (let round = 0; Date.now() < deadline && !trials.onFindings(found); round++) {
    const radius = next(round);
    if (radius === undefined && found.bound > widest) return { ...found, bound: Infinity };
    if (radius === undefined) {
      // A layout is likelier to improve than a bound, so the longer turns begin just under the best.
      [turn, open] = [2 * turn, found.layout ? [found.radius * (1 - SETTINGS.close / 2)] : []];
      continue;
    }
    const answer = await trials.attempt(radius, Math.min(deadline, Date.now() + turn));
    const least = typeof answer === "string" ? Infinity : trials.radiusOf(answer, radius);
    if (answer === "none") found.bound = Math.max(found.bound, radius);
    else if (least < found.radius && typeof answer !== "string")
      [found.layout, found.radius] = [answer, least];
    else open.push(radius);
  }
  return found;
}
