import { brief } from "../errors.js";
import { radiusWords } from "../spec/measure.js";
import { bySight, onlyListsPairs } from "../spec/reach/places.js";
import type { Instance } from "./instance.js";
import type { AddCircles, SiteRows } from "./site-rows.js";

/** The paper's (6): enough circles hold each node. Given `leftOut`, the first of the nodes' own columns, or that one is 1. */
export function coverRows(
  { problem, targets, incidence, need, range, tokens }: Instance,
  add: AddCircles,
  leftOut?: number,
): SiteRows {
  return {
    count: targets.length,
    sense: ">=",
    reach: range[0],
    at: (row) => targets.at(row),
    name: (row) => `cover_${targets.at(row).label}`,
    rhs: (row) => need[row],
    terms: (row, kind, line, out) => add(incidence.sitesOver(row, kind, line), kind, out),
    discs: problem.reach ? undefined : { centres: targets, radius: (kind) => range[kind] },
    otherTerms(row, out) {
      if (leftOut !== undefined && need[row] > 0) out.push(leftOut + row, leftOut + row + 1, need[row]);
    },
    meaning(row) {
      if (need[row] === 0) return "No new circle is needed here: the fixed circles are enough.";
      const { spec } = problem;
      const limit = (kind: number): string =>
        spec.reach && !onlyListsPairs(spec)
          ? `${bySight(spec) ? "sight and" : "a trip of"} ${radiusWords(spec, spec.circles[kind].radius)}`
          : problem.reach
            ? "reach"
            : brief(range[kind] - problem.tie);
      const within = tokens.map((token, kind) => `${token} within ${limit(kind)}`).join(", ");
      const circles = `${problem.fixed.length > 0 ? "new " : ""}circle${need[row] === 1 ? "" : "s"}`;
      return `At least ${need[row]} ${circles} must be centred near this point${leftOut === undefined ? "" : ", unless it is left out"}: ${within}.`;
    },
  };
}
