import { brief, grouped } from "../errors.js";
import { boundaryPoints } from "../geometry/boundary-points.js";
import { type GridNode, inOrder, latticeNear } from "../geometry/grid.js";
import { diagonal } from "../geometry/plane.js";
import { memoised } from "../io/lazy.js";
import { LIMITS } from "../limits.js";
import type { Problem } from "../spec/problem.js";
import { specError } from "../spec/source.js";
import { LENGTH } from "../tolerances.js";

/** The region's nodes; with `outside`, also the grid's points from which a circle could reach what must be covered. */
export const nodesForCentres = memoised((problem: Problem): readonly GridNode[] => {
  const { spec, region, demand, lattice, kinds, tolerance } = problem;
  if (!spec.outside || !lattice) return problem.nodes();
  // A centre is within α of a grid point, and a point of the boundary within a step of one of these.
  const reach = kinds[0].outerRadius + lattice.alpha + (demand ? 0 : lattice.step);
  const near = demand ?? (region ? boundaryPoints(region.shape, lattice, LENGTH.samePoint * tolerance) : []);
  const outer = latticeNear(near, reach, lattice, LIMITS.nodes);
  if (outer) return inOrder([...problem.nodes(), ...outer]);
  throw specError(
    spec,
    ["grid", "step"],
    `with "outside: true", step ${lattice.step} gives over ${grouped(LIMITS.nodes)} nodes within a radius of the site.`,
    `Use a larger step, such as ${brief((diagonal(problem.box) + 2 * reach) / 900, 2)}.`,
  );
});
