// One formula for a whole site, so that no seam between two datum shifts runs through it.

import { geodesic } from "../../geometry/geodesic.js";
import type { Point } from "../../geometry/plane.js";
import { memoised } from "../../io/lazy.js";
import type { Findings } from "../findings.js";
import { isAsGood, shiftAt, shifting } from "./datum.js";
import type { FormerReading } from "./former.js";
import type { System, Understood } from "./system.js";

/** In metres: a position this close to the best that is known counts as right. */
export const NEAR = 5;
/** In metres: how far around the first point the former reading is tried. */
const AROUND = 1e5;

export type Placement = (point: Point) => Point;

/** Whether the former reading is right at this point, and not just by chance. */
function isSound(
  former: FormerReading,
  { definition, projection, footing }: Understood,
  placement: Placement,
  at: Point,
): boolean {
  const gap = (point: Point): number => geodesic(former.toLonLat(point), placement(point)).metres;
  const here = gap(at);
  if (
    Number.isNaN(here) ||
    !isAsGood(footing, projection.inverse(at), former.toLonLat(at), former.shift, NEAR)
  )
    return false;
  const step = (definition.method === "longlat" ? 1 : AROUND) / definition.unit;
  const own = shifting(footing, former.shift);
  return [-step, step].every((east) =>
    [-step, step].every((north) => {
      const point = { x: at.x + east, y: at.y + north };
      const apart = geodesic(former.toLonLat(point), own(projection.inverse(point))).metres;
      return !(Math.min(apart, gap(point) - here) > NEAR);
    }),
  );
}

function choose(system: System, first: Point, findings: Findings): Placement {
  const { meaning } = system;
  if (typeof meaning === "string") return system.toLonLat;
  const { projection, footing } = meaning;
  const local = projection.inverse(first);
  const move = shifting(footing, shiftAt(footing, local));
  const placement: Placement = (point) => move(projection.inverse(point));
  const former = system.former();
  if (!former || !(Math.abs(former.toLonLat(first).y) <= 90)) return placement;
  const keep =
    !(Math.abs(local.y) <= 90) || isSound(former, meaning, placement, first) || !findings.corrects("systems");
  return keep ? former.toLonLat : placement;
}

const chosenFor = memoised((_: Findings) => new Map<System, Placement>());

/** It is chosen at the first point that a spec has in this system, and serves all its layers. */
export function placementOf(system: System, first: Point, findings: Findings): Placement {
  const chosen = chosenFor(findings);
  const placement = chosen.get(system) ?? choose(system, first, findings);
  chosen.set(system, placement);
  return placement;
}
