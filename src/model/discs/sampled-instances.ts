// The finite problems that stand for a spec with a budget, a share or site costs, in the bundled solver.

import { Lattice } from "../../geometry/lattice.js";
import { linesOf } from "../../geometry/point-lines.js";
import { memoised } from "../../io/lazy.js";
import { coversRegion, type Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { isPartial } from "../../spec/question.js";
import { specWith } from "../../spec/source.js";
import { LENGTH } from "../../tolerances.js";
import { undominated } from "../core/dominance.js";
import { facesOf, withFaces } from "../core/faces.js";
import { needsOf, sampleInstance } from "../core/witnesses.js";
import { type Instance, instanceOf, type Variant } from "../instance.js";
import { withDiscs } from "../parts.js";
import { spotsAt } from "../spots.js";
import { freeCandidates } from "./free-centres.js";

const SETTINGS = {
  /** A region is sampled at this share of the smallest radius, or `least` of the largest, with at most so many nodes. */
  samples: { step: 1 / 9, least: 1 / 24, most: 60_000 },
  /** For a bound, centres near listed points move to a grid with this share of the smallest radius as its step. */
  grid: { step: 1 / 12, most: 150_000 },
  /** Up to this many pairs of points that one circle could hold, every best place for a circle is listed. */
  mostPairs: 60_000,
  /** Past this many crossings of circles, listing the faces between them takes too long. */
  mostCrossings: 150_000,
};

function sampled(problem: Problem, variant: Variant): Instance {
  const { kinds } = problem;
  const { step, least, most } = SETTINGS.samples;
  const wanted = Math.max(step * kinds[kinds.length - 1].radius, least * kinds[0].radius);
  return { ...sampleInstance(problem, variant, wanted, most), exact: false };
}

/** For each kind, centres from which it holds any set of targets that it can. Undefined if there are too many. */
function bestPlaces(
  instance: Instance,
  radii: readonly number[],
  margin: number,
): Instance["sites"]["points"] | undefined {
  const { targets } = instance;
  let pairs = 0;
  for (let target = 0; target < targets.length && pairs <= SETTINGS.mostPairs; target++)
    pairs += radii.length * targets.disc(targets.x[target], targets.y[target], 2 * radii[0]).size;
  if (pairs > SETTINGS.mostPairs) return undefined;
  const needs = needsOf(instance);
  const discs = withDiscs(instance, { range: radii.map((radius) => radius + margin) });
  const places = radii.flatMap((radius, kind) =>
    undominated(discs, kind, needs, freeCandidates(kind, radius, needs)),
  );
  return spotsAt(instance.problem, [
    ...new Map(places.map((place) => [`${place.x} ${place.y}`, place])).values(),
  ]).places.points;
}

const onFaces = memoised((problem: Problem): { faces?: Instance } => {
  const instance = instanceOf(problem, "full-radii");
  const faces = facesOf(instance, SETTINGS.mostCrossings);
  return { faces: faces && withFaces(instance, faces) };
});

export interface Searched {
  readonly instance: Instance;
  /** Its targets are only samples of the region, so a layout's true area differs a little. */
  readonly sampled: boolean;
}

/** Where centres must stay on the sites: at the model's own radii, or `offGrid` at their full ones. */
export function searchedOnSites(problem: Problem, offGrid: boolean): Searched {
  const instance = instanceOf(problem, offGrid ? "full-radii" : "compiled");
  if (!instance.exact) return { instance, sampled: false };
  const { faces } = onFaces(problem);
  if (faces) return { instance: faces, sampled: false };
  const partial = isPartial(problem.question);
  return {
    instance: withDiscs(sampled(problem, partial ? "full-radii" : "shrunken"), { sites: instance.sites }),
    sampled: partial,
  };
}

/** Where centres are free. Its sites are good places to start from, and `allows` says which may hold a centre. */
export function searchedFreely(
  problem: Problem,
  allows: (spot: Instance["sites"]["points"][number]) => boolean,
): Searched {
  if (coversRegion(problem)) return { instance: sampled(problem, "full-radii"), sampled: true };
  const instance = instanceOf(problem, "full-radii");
  const radii = problem.kinds.map(({ radius }) => radius + problem.tie / 2);
  const best = bestPlaces(instance, radii, problem.tie / 4)?.filter(allows) ?? [];
  const sites =
    best.length > 0 ? spotsAt(instance.problem, [...best, ...instance.sites.points]).places : instance.sites;
  return { instance: withDiscs(instance, { sites }), sampled: false };
}

/** No solution of the spec's own model is better than this one's optimum. */
export function boundingOnGrid(problem: Problem): Instance {
  const instance = instanceOf(problem);
  if (!instance.exact) return instance;
  const { faces } = onFaces(problem);
  if (faces) return faces;
  // With its own sites as candidates, no radius is grown for a centre to move.
  const candidates = instance.sites.points.map(({ x, y, site }) => ({ x, y, site: site ?? { x, y } }));
  return sampled({ ...problem, drawing: "ground", candidates }, "grown");
}

/** No layout is better than this one's optimum, wherever its centres stand. */
export function boundingAnywhere(drawn: Problem): Instance {
  const problem = trueToGround(drawn);
  const { spec, candidates, demand, kinds, tolerance, box } = problem;
  if (candidates && !spec.projection) {
    const exact = coversRegion(problem) ? onFaces(problem).faces : instanceOf(problem, "full-radii");
    if (exact) return exact;
  }
  if (candidates || coversRegion(problem)) return sampled(problem, "grown");
  const grown = instanceOf(problem, "grown");
  const reach = kinds.map(({ outerRadius }) => outerRadius + LENGTH.freeAllowance * tolerance);
  const best = bestPlaces(
    grown,
    reach.map((radius) => radius - tolerance),
    tolerance,
  );
  if (best?.length) return withDiscs(grown, { sites: linesOf(best), range: reach, allowance: 0 });
  if (!demand) return grown;
  const across = [box.maxX - box.minX, box.maxY - box.minY].map((side) => side + 4 * kinds[0].radius);
  const area = Math.min(across[0] * across[1], demand.length * (4 * kinds[0].radius) ** 2);
  const step = Math.max(
    SETTINGS.grid.step * kinds[kinds.length - 1].radius,
    Math.sqrt(area / SETTINGS.grid.most),
  );
  const lattice = new Lattice({ step, kind: "triangular", origin: [0, 0] });
  return instanceOf(
    { ...problem, spec: specWith(spec, { outside: true }), lattice, nodes: () => [] },
    "grown",
  );
}
