// Among many points, a search on enough sites does far better than moving centres freely.

import { estimateNodes, inOrder, latticeNear } from "../../geometry/grid.js";
import { Lattice } from "../../geometry/lattice.js";
import type { Point } from "../../geometry/plane.js";
import { linesOf } from "../../geometry/point-lines.js";
import { inAny } from "../../geometry/shape.js";
import { memoised } from "../../io/lazy.js";
import { withStep } from "../../spec/derived.js";
import type { Problem } from "../../spec/problem.js";
import { LENGTH } from "../../tolerances.js";
import { type Instance, instanceOf } from "../instance.js";
import { withDiscs } from "../parts.js";
import { shortages } from "../shortages.js";

const SETTINGS = {
  /** A finer grid with more nodes would take longer to make than it could gain. */
  mostNodes: 500_000,
  /** With no grid of the spec's, the steps that are tried in turn, over the smallest radius. */
  steps: [1 / 6, 1 / 3],
};

function finerSites(problem: Problem): Instance["sites"] | undefined {
  const { spec, region, lattice, demand = [] as Point[], kinds, forbidden, tolerance, slack } = problem;
  const fine = (step: number): boolean => step >= LENGTH.leastSampleStep * tolerance;
  if (region && lattice) {
    if (!fine(lattice.step / 2) || 4 * estimateNodes(region.shape, lattice) > SETTINGS.mostNodes)
      return undefined;
    return instanceOf(withStep(problem, lattice.step / 2), "full-radii").sites;
  }
  for (const step of SETTINGS.steps.map((share) => share * kinds[kinds.length - 1].radius).filter(fine)) {
    const grid = new Lattice({ step, kind: "square", origin: [problem.box.minX, problem.box.minY] });
    const nodes = latticeNear(demand, kinds[0].radius, grid, SETTINGS.mostNodes)?.filter(
      (node) =>
        (!region || spec.outside || region.shape.encloses(node)) &&
        !inAny(forbidden, node, slack + tolerance),
    );
    if (nodes) return linesOf(inOrder(nodes));
  }
  return undefined;
}

/** The spec's own targets, with centres on a grid of half its step, or on one around its points. Undefined if none serves. */
export const finerInstance = memoised((problem: Problem): Instance | undefined => {
  const sites = finerSites(problem);
  const instance = sites && withDiscs(instanceOf(problem), { sites });
  return instance && shortages(instance).length === 0 ? instance : undefined;
});
