// How a layout falls short under capacities: which points, and why.

import { type Bottleneck, bottleneckWords, pointWords } from "../../capacity/reasons.js";
import { grouped } from "../../errors.js";
import type { Demand } from "../../spec/demand.js";
import { measureOf } from "../../spec/measure.js";
import type { Problem } from "../../spec/problem.js";
import { someOf } from "../../spec/reach/places.js";
import { sumOf } from "../../spec/weights.js";
import type { Violation } from "../types.js";
import { MOST_GAPS, type Verdict } from "./coverage.js";
import { shortfallAt } from "./gauge.js";
import type { Service } from "./service.js";

const NAMED = 3;

/** A point that is crowded out is a gap too. No circle is found for it. */
export function withService(
  problem: Problem,
  verdict: Verdict,
  { crowdedOut, isUndecided }: Service,
): Verdict {
  if (crowdedOut.length === 0) return verdict;
  const demand = problem.demand as Demand;
  const more = Array.from(crowdedOut.subarray(0, MOST_GAPS), (at) => shortfallAt(problem, demand.at(at), 0));
  const undecided =
    isUndecided && (verdict.covered || problem.question.share !== undefined)
      ? { undecided: { x: more[0].x, y: more[0].y, margin: 0 } }
      : {};
  const gaps = [...verdict.gaps, ...more].slice(0, MOST_GAPS);
  return { ...verdict, covered: false, uncoveredPoint: { x: gaps[0].x, y: gaps[0].y }, gaps, ...undecided };
}

/** For a layout that serves too little. */
export function serviceFaults(
  problem: Problem,
  service: Service,
  bottlenecks: readonly Bottleneck[],
): Violation[] {
  const { spec, question } = problem;
  const { crowdedOut, unserved, isGiven, isUndecided, faults } = service;
  if (crowdedOut.length === 0) return [];
  const demand = problem.demand as Demand;
  const { amount, whole } = measureOf(spec, sumOf(demand.weights));
  const weight =
    whole === "the points" ? "" : `, with ${amount(sumOf(Array.from(crowdedOut, (at) => unserved[at])))}`;
  const leaves = `leaves out ${grouped(crowdedOut.length)} point${crowdedOut.length === 1 ? "" : "s"} in reach${weight}: ${someOf(crowdedOut, (at) => pointWords(demand.table.at(at)))}.`;
  const sought = `${spec.assign === "single" ? "single " : ""}assignment that serves ${question.share === undefined ? "every point" : "enough"}`;
  const messages = isUndecided
    ? [
        `no ${sought} was found, and none was ruled out. The best that was found ${leaves} If you have a better one, give it with --assignment.`,
      ]
    : bottlenecks.length > 0
      ? bottlenecks.slice(0, NAMED).map((own) => bottleneckWords(spec, own))
      : !isGiven
        ? [
            `the capacities add up, but there is no ${sought}. The best ${service.isMost ? "" : "that was found "}${leaves}`,
          ]
        : faults.length > 0
          ? []
          : [`the assignment that was given ${leaves}`];
  return messages.map((message) => ({ rule: "capacity", message, circles: [] }));
}
