// The problem that a question poses. For the least radius it is a family of them, one for each radius.

import { grouped, InputError, quote } from "../errors.js";
import { diagonal } from "../geometry/plane.js";
import { once } from "../io/lazy.js";
import { LIMITS } from "../limits.js";
import { tripsInReach } from "../reach/travel.js";
import { finestStep } from "./default-step.js";
import { hasDemand } from "./demand-table.js";
import { smallestRadius, specAtRadius, trialSpec } from "./equal-circles.js";
import { largestRadius } from "./in-plane.js";
import { assertDiscs } from "./own-reach.js";
import type { RadiusFamily, RadiusProblem } from "./problem.js";
import { coversRegion, type Problem } from "./problem.js";
import { asking, problemLike, problemOf, withRadii } from "./problem-of.js";
import type { Question } from "./question.js";
import { raised } from "./reach/heights.js";
import { onlyListsPairs } from "./reach/places.js";
import { travelOf } from "./reach/travel-of.js";
import { specError, specWith } from "./source.js";
import type { Spec } from "./types.js";

/** A first guess takes circles to have this many times the area that they must cover. */
const LIKELY_DENSITY = 1.4;
/** Where centres may stand outside the region, its samples are spread out whenever the radius has grown so many times. */
const RESAMPLING = 4;

function checkCount(spec: Spec, count: number): void {
  if (!(Number.isInteger(count) && count >= 1 && count <= LIMITS.layoutCircles)) {
    throw new InputError(
      `the count is ${count === undefined ? "missing" : Number.isNaN(count) ? "not a number" : count}.`,
      `Give a whole number of circles from 1 to ${grouped(LIMITS.layoutCircles)}.`,
    );
  }
  if (spec.budget !== undefined)
    throw specError(
      spec,
      ["budget"],
      "the count of circles takes the place of a budget.",
      'Remove "budget". A "share" may stand in its place.',
    );
  const [{ name, available = Infinity }] = spec.circles;
  if (count > available) {
    throw specError(
      spec,
      ["circles"],
      `the count is ${count}, but only ${available} x ${quote(name)} are available.`,
      `Give a count of at most ${available}, or raise "available".`,
    );
  }
}

/** The different lengths of the candidates' trips, in order. */
function tripLengths(spec: Spec, horizon: number): Float64Array {
  const trips = tripsInReach(
    travelOf(spec),
    (spec.candidates ?? []).map((site) => ({ site: raised(spec, site, 0), radius: horizon })),
  );
  const all = new Float64Array(trips.reduce((count, { costs }) => count + costs.length, 0));
  let count = 0;
  for (const { costs } of trips) {
    all.set(costs, count);
    count += costs.length;
  }
  return all.sort().filter((cost, at) => at === 0 || cost > all[at - 1]);
}

function travelProblem(own: Problem, count: number, within: number | undefined): Problem {
  const { spec } = own;
  if (onlyListsPairs(spec))
    throw specError(
      spec,
      ["reach"],
      "the table only lists pairs, so no radius changes what a site reaches.",
      'Name its column of lengths or times: "value: COLUMN".',
    );
  const [smallest, largest] = [smallestRadius(spec), within ?? travelOf(spec).horizon];
  const base = problemOf(trialSpec(spec, count, smallest));
  const family: RadiusFamily = {
    spec,
    offGrid: false,
    smallest,
    largest,
    trips: once(() => tripLengths(spec, largest)),
    trial: (radius) =>
      withRadii(
        base,
        base.kinds.map(() => Math.max(smallest, radius)),
      ),
    stated: (radius) => problemLike(own, specAtRadius(spec, radius)),
  };
  return { ...base, question: { kind: "radius", count, share: spec.share, within }, family };
}

function radiusProblem(own: Problem, { count = NaN, within }: Question, offGrid: boolean): Problem {
  const { spec } = own;
  if (spec.reach) return travelProblem(own, count, within);
  assertDiscs(own, "the least radius");
  const { region, box } = own;
  const [smallest, largest] = [smallestRadius(spec), largestRadius(spec, region?.shape.box ?? box)];
  const area = (region?.shape.area ?? 0) * Number(!hasDemand(spec)) || diagonal(box) ** 2 / 4;
  const likely = Number(Math.sqrt((LIKELY_DENSITY * spec.k * area) / Math.PI / count).toPrecision(3));
  const guess = Math.min(largest, Math.max(likely || spec.circles[0].radius, 10 * smallest));
  // Where the nodes neither hold centres nor are all that must be covered, they are only the first points to try.
  const sampled = (offGrid || spec.candidates) && coversRegion(own) && region;
  const trialAt = (radius: number): Problem => {
    const trial = trialSpec(spec, count, radius);
    if (!sampled || !spec.grid) return problemOf(trial);
    const step = Math.max(finestStep(region.shape), Number((radius / 2).toPrecision(1)));
    return problemOf(specWith(trial, { grid: { ...spec.grid, step } }));
  };
  const bases = [trialAt(guess)];
  const family: RadiusFamily = {
    spec,

    offGrid,
    smallest,
    largest,
    trial(wanted) {
      const radius = Math.min(largest, Math.max(smallest, wanted));
      const growth = sampled && spec.outside ? Math.log(radius / guess) / Math.log(RESAMPLING) : 0;
      const level = Math.max(0, Math.floor(growth));
      bases[level] ??= trialAt(radius);
      const radii = trialSpec(spec, count, radius).circles.map((kind) => kind.radius);
      return withRadii(bases[level], radii);
    },
    stated: (radius) => problemLike(own, specAtRadius(spec, radius)),
  };
  return { ...bases[0], question: { kind: "radius", count, share: spec.share }, family };
}

/** Where a radius is sought, the problem's own is a first guess, and its first kind is the one that is sought. */
export function problemFor(spec: Spec, question: Question, offGrid: boolean): Problem {
  const problem = problemOf(spec);
  if (question.kind !== "radius") return asking(problem, question);
  checkCount(spec, question.count as number);
  return radiusProblem(problem, question, offGrid);
}

export const seeksRadius = (problem: Problem): problem is RadiusProblem => problem.family !== undefined;
