// Set covering by discs whose centres may stand anywhere. Finitely many of them dominate all the others.

import { spreadOut } from "../../geometry/buckets.js";
import type { Point } from "../../geometry/plane.js";
import { distance } from "../../geometry/plane.js";
import type { Problem } from "../../spec/problem.js";
import { coversRegion } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { LENGTH } from "../../tolerances.js";
import type { Candidate } from "../core/dominance.js";
import { banded, undominated } from "../core/dominance.js";
import type { SetCover } from "../core/set-cover.js";
import { setCoverOnSites } from "../core/set-cover.js";
import { gapsLeft, sampleInstance, shortOf } from "../core/witnesses.js";
import { withDiscs } from "../parts.js";

/** For free centres, a fractional cover is tested on a grid: its step over the smallest radius, and its most nodes. */
const SAMPLE = { step: 1 / 25, nodes: 12_000 };

/** A circle can slide, losing no witness, until one is on its rim. Turning it about that one, these are the best stops. */
export function freeCandidates(kind: number, radius: number, witnesses: readonly Point[]): Candidate[] {
  const index = banded(witnesses, radius / 2);
  const TURN = 2 * Math.PI;
  return witnesses.flatMap((pivot) => {
    const events: [angle: number, opens: number][] = [];
    for (const at of index.disc(pivot.x, pivot.y, 2 * radius).indices()) {
      const other = index.points[at];
      const apart = distance(pivot, other);
      if (apart === 0) continue;
      const towards = Math.atan2(other.y - pivot.y, other.x - pivot.x) + TURN;
      const half = Math.acos(Math.min(1, apart / (2 * radius)));
      events.push([(towards - half) % TURN, 1], [(towards + half) % TURN, 0]);
    }
    if (events.length === 0) return [{ x: pivot.x, y: pivot.y, kind }];
    events.sort((a, b) => a[0] - b[0] || b[1] - a[1]);
    return events.flatMap(([from, opens], at) => {
      const [to, next] = events[(at + 1) % events.length];
      const angle = (from + to + (at + 1 === events.length ? TURN : 0)) / 2;
      return opens && !next
        ? [{ x: pivot.x + radius * Math.cos(angle), y: pivot.y + radius * Math.sin(angle), kind }]
        : [];
    });
  });
}

/** The paper's P1. Radii are grown by more than the check's tolerance, so rounding can only lower a bound. */
export function setCoverAnywhere(drawn: Problem): SetCover {
  const problem = trueToGround(drawn);
  const { kinds, tolerance, candidates } = problem;
  const sample = sampleInstance(problem, "grown", SAMPLE.step * kinds[kinds.length - 1].radius, SAMPLE.nodes);
  const range = candidates
    ? sample.range
    : kinds.map(({ outerRadius }) => outerRadius + LENGTH.freeAllowance * tolerance);
  const discs = withDiscs(sample, { range });
  const fixed = problem.fixed.map(({ x, y, outerRadius }) => ({ x, y, radius: outerRadius + tolerance }));
  return {
    problem,
    range,
    free: !candidates,
    columns: candidates
      ? setCoverOnSites(sample).columns
      : (kind, witnesses) =>
          undominated(discs, kind, witnesses, freeCandidates(kind, range[kind] - tolerance, witnesses)),
    missed(circles) {
      if (coversRegion(problem)) {
        const grown = circles.map(({ x, y, kind }) => ({ x, y, radius: range[kind] }));
        return gapsLeft(problem, grown, fixed, tolerance);
      }
      const whole = circles.map((circle) => ({ ...circle, share: 1 }));
      return spreadOut(shortOf(discs, whole, 0), range[range.length - 1] / 2);
    },
    shortOf: (circles, slack) => shortOf(discs, circles, slack),
  };
}
