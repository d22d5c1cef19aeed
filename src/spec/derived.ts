// Problems made from another, which share with it all that the change leaves alone.

import { type GridNode, gridNodes } from "../geometry/grid.js";
import { Lattice } from "../geometry/lattice.js";
import { LENGTH } from "../tolerances.js";
import type { Problem } from "./problem.js";

/** The same problem on a grid of another step. Its `spec` is still the user's, so it is for searches and bounds only. */
export function withStep(problem: Problem, step: number): Problem {
  const { spec, region, tolerance } = problem;
  if (!spec.grid || !region) return problem;
  const lattice = new Lattice({ ...spec.grid, step });
  let nodes: GridNode[] | undefined;
  return {
    ...problem,
    lattice,
    nodes() {
      nodes ??= gridNodes(region.shape, lattice, LENGTH.samePoint * tolerance);
      return nodes;
    },
  };
}
