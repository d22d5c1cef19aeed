// The grid of a spec that gives no step. Stored specs rest on these figures, so they must not change.

import { estimateNodes } from "../geometry/grid.js";
import { Lattice } from "../geometry/lattice.js";
import type { Shape } from "../geometry/shape.js";
import { LIMITS } from "../limits.js";
import { roughShape } from "./in-plane.js";
import type { RegionSpec, Spec } from "./types.js";

const SETTINGS = {
  /** The step aims at so many nodes, but stays within these shares of the smallest radius. */
  nodes: 2500,
  finest: 1 / 20,
  coarsest: 1 / 4,
  /** Past so many nodes it grows all the same, up to this share of the radius. */
  mostNodes: 400_000,
  atMost: 1 / 2,
  /** Whatever the radius, it gives no more nodes than this, which is safely within the limit. */
  allNodes: 750_000,
  /** A region much smaller than its circles still has about so many nodes along its boundary. */
  leastAround: 40,
};

/** Down to 1, 2, 2.5 or 5 times a power of ten, which also hides the last bits of a projected area. */
export function roundStep(step: number): number {
  const [digits, exponent] = step.toExponential(6).split("e").map(Number);
  return Number(`${[5, 2.5, 2, 1].find((round) => round <= digits)}e${exponent}`);
}

export function defaultStep(
  region: RegionSpec | undefined,
  { circles, projection }: Pick<Spec, "circles" | "projection">,
): number {
  const { nodes, finest, coarsest, mostNodes, atMost, allNodes, leastAround } = SETTINGS;
  const { radius } = circles[circles.length - 1];
  if (!region) return roundStep(coarsest * radius);
  const { area, perimeter } = roughShape(region, projection);
  const usual = Math.min(
    coarsest * radius,
    Math.max(finest * radius, Math.sqrt(area / nodes)),
    perimeter / leastAround,
  );
  const needed = Math.min(atMost * radius, 2 * Math.sqrt(area / mostNodes));
  // A region too wide to project has no area, and is refused later.
  return Math.max(
    roundStep(Math.max(usual, needed) || radius),
    Number(Math.sqrt(area / allNodes).toPrecision(2)) || 0,
  );
}

/** About the finest step at which a shape's nodes are within the limit. */
export function finestStep({ area, perimeter }: Shape): number {
  return Number((Math.sqrt(area / SETTINGS.allNodes) + perimeter / SETTINGS.allNodes).toPrecision(2)) || 0;
}

/** An exact cover from candidates, or a radius that is sought, uses nodes only as its first rows, so any step will do. */
export function samplingStep(
  region: RegionSpec | undefined,
  { circles, projection }: Pick<Spec, "circles" | "projection">,
): number {
  const radius = Math.max(circles[circles.length - 1].radius, circles[0].radius / 4);
  const step = Number((radius / 2).toPrecision(1));
  const shape = region && roughShape(region, projection);
  const lattice = new Lattice({ step, kind: "square", origin: [0, 0] });
  return shape && estimateNodes(shape, lattice) > LIMITS.nodes ? 1.2 * finestStep(shape) : step;
}
