// Moves free centres to where they cover the most area, from an arrangement that is near it.

import type { Placed, Problem } from "../../spec/problem.js";
import { minimise } from "../numerics/lbfgs.js";
import { Penalty, roughAreas } from "./penalty.js";

const SETTINGS = {
  /** Area pulls at a centre by up to a diameter, so each weight on the rules goes with a margin that it cannot pull through. */
  ruleWeights: [30, 1e3, 1e5],
  /** A descent stops when a few steps gain less than this share of what is uncovered. */
  patience: 1e-7,
};

/** Gives the moved circles, or undefined if they break a rule on centres. */
export function areaDescent(
  problem: Problem,
  running: () => boolean,
): (circles: readonly Placed[]) => Placed[] | undefined {
  const base = problem.spec.k;
  // A point counts once while it is short. In a zone, the region has counted the depths under its own k.
  const areas = roughAreas(problem, (k) =>
    Array.from({ length: k }, (_, depth) => Number(k === base || depth >= base)),
  );
  const { radius } = problem.kinds[0];
  return (circles) => {
    const kinds = circles.map(({ kind }) => kind);
    const penalty = new Penalty(problem, { areas, points: [] }, kinds);
    const centres = Float64Array.from(circles.flatMap(({ x, y }) => [x, y]));
    for (const weight of circles.length > 0 ? SETTINGS.ruleWeights : []) {
      [penalty.ruleWeight, penalty.margin] = [weight, (2 * radius) / weight];
      minimise(penalty.evaluate, centres, radius / 4, SETTINGS.patience, running);
    }
    penalty.margin = 0;
    if (circles.length > 0) penalty.evaluate(centres, centres.slice());
    return penalty.broken > 0
      ? undefined
      : kinds.map((kind, at) => ({ x: centres[2 * at], y: centres[2 * at + 1], kind }));
  };
}
