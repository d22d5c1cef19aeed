// The question of the least radius: the problems that a search is given, and those on which its answers are judged.

import { grouped, InputError, quote } from "../../errors.js";
import { diagonal } from "../../geometry/plane.js";
import { LIMITS } from "../../limits.js";
import { finestStep } from "../../spec/default-step.js";
import { smallestRadius, specAtRadius, trialSpec } from "../../spec/equal-circles.js";
import { largestRadius } from "../../spec/in-plane.js";
import { coversRegion, type Problem } from "../../spec/problem.js";
import { problemLike, problemOf, withRadii } from "../../spec/problem-of.js";
import { specError, specWith } from "../../spec/source.js";
import type { Spec } from "../../spec/types.js";

/** A first guess takes circles to have this many times the area that they must cover. */
const LIKELY_DENSITY = 1.4;
/** Where centres may stand outside the region, its samples are spread out whenever the radius has grown so many times. */
const RESAMPLING = 4;

export interface RadiusQuestion {
  /** As the user gave it. */
  readonly spec: Spec;
  readonly count: number;
  readonly offGrid: boolean;
  /** The range of radii that a spec of this site can have. */
  readonly smallest: number;
  readonly largest: number;
  /** The trial at a first guess of the radius. */
  readonly problem: Problem;
  /** For a search or a solver: can `count` circles of this radius cover? */
  trial(radius: number): Problem;
  /** For the judge: the user's own spec at this radius. */
  stated(radius: number | null): Problem;
}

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

export function radiusQuestion(spec: Spec, count: number, offGrid: boolean): RadiusQuestion {
  checkCount(spec, count);
  const own = problemOf(spec);
  const { region, box } = own;
  const [smallest, largest] = [smallestRadius(spec), largestRadius(spec, region?.shape.box ?? box)];
  const area = (region?.shape.area ?? 0) * Number(!spec.demand) || diagonal(box) ** 2 / 4;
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
  return {
    spec,
    count,
    offGrid,
    smallest,
    largest,
    problem: bases[0],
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
}
