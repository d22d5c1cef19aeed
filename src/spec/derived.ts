// Problems that a search or a bound makes from the user's, sharing its geometry. No report or model file is of these.

import { boxNear, grown, indexOnce, pointsWithin } from "../geometry/box-index.js";
import type { Zone } from "../geometry/cover-check.js";
import { type GridNode, gridNodes } from "../geometry/grid.js";
import { Lattice } from "../geometry/lattice.js";
import { commonPart } from "../geometry/overlay.js";
import { type Box, between, type Disc, diagonal, distance } from "../geometry/plane.js";
import { byPosition } from "../geometry/rings.js";
import { areasNear, boxRing, discShape, polygonShape, type Shape } from "../geometry/shape.js";
import { LENGTH } from "../tolerances.js";
import type { Problem } from "./problem.js";
import { coversRegion, type Fixed, type Placed } from "./problem.js";
import { specWith } from "./source.js";

/** The same problem on a grid of another step. */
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

/** The same problem with k = 1. It must have no zones. */
export function coveredOnce(problem: Problem): Problem {
  const { spec, region, demand } = problem;
  return {
    ...problem,
    spec: specWith(spec, { k: 1 }),
    region: region && { ...region, k: 1 },
    demand: demand?.needing(demand.k.map(() => 1)),
  };
}

/** A circle that a search is not to move. */
export function asFixed({ kinds, separation, spec, frame }: Problem, circle: Placed): Fixed {
  const { x, y, kind } = circle;
  const { radius, outerRadius, name } = kinds[kind];
  const site = { ...frame.fromPlane(circle), radius: spec.circles[kind].radius, circle: name };
  return { x, y, radius, outerRadius, site, separation: separation[kind] };
}

const discIndex = indexOnce(({ x, y, outerRadius }: Fixed) => boxNear({ x, y }, outerRadius));

/** The fixed circles that may reach into the box. */
export const fixedWithin = ({ fixed }: Problem, box: Box): readonly Fixed[] => discIndex(fixed).within(box);

/** How far from a centre another can matter: by covering some of the same ground, or by its separation. */
export function neighbourhood({ kinds, separation, reach }: Problem): number {
  return reach ? Infinity : Math.max(2 * kinds[0].outerRadius, ...separation.flat());
}

/** Around a disc, a window's region is a polygon with this many sides to the window's diagonal. */
const SIDES_IN_WINDOW = 48;

/** A polygon around the sector of the disc that holds all of its part in the box. */
function sectorOver(disc: Disc, box: Box): Shape {
  const middle = between({ x: box.minX, y: box.minY }, { x: box.maxX, y: box.maxY }, 0.5);
  const sine = diagonal(box) / 2 / distance(middle, disc);
  if (!(sine < 0.95)) return discShape(disc);
  const [towards, half] = [Math.atan2(middle.y - disc.y, middle.x - disc.x), Math.asin(sine)];
  const radius = disc.radius / Math.cos(half / SIDES_IN_WINDOW);
  const rim = Array.from({ length: SIDES_IN_WINDOW + 1 }, (_, corner) => {
    const angle = towards + half * ((2 * corner) / SIDES_IN_WINDOW - 1);
    return { x: disc.x + radius * Math.cos(angle), y: disc.y + radius * Math.sin(angle) };
  });
  return polygonShape([[{ x: disc.x, y: disc.y }, ...rim]]);
}

function regionWithin({ shape, k }: Zone, box: Box): Zone {
  const ring = boxRing(box);
  const window = polygonShape([ring]);
  if (shape.encloses(ring[0]) && !shape.nearestEdgePoint(ring[0], diagonal(box))) return { shape: window, k };
  return { shape: commonPart(shape.disc ? sectorOver(shape.disc, box) : shape, window), k };
}

/** Only what lies in the box must be covered, and the `kept` circles are fixed. For searches with free centres. */
export function withinWindow(problem: Problem, box: Box, kept: readonly Placed[]): Problem {
  const { region, zones, demand } = problem;
  const corner = { x: box.minX, y: box.minY };
  return {
    ...problem,
    box,
    // Where only points must be covered, the region says where centres may stand.
    region: region && coversRegion(problem) ? regionWithin(region, box) : region,
    wholeRegion: region,
    zones: areasNear(zones, corner, diagonal(box)),
    demand: demand?.select(demand.within(box)),
    fixed: [
      ...fixedWithin(problem, grown(box, neighbourhood(problem))),
      ...kept.map((circle) => asFixed(problem, circle)),
    ],
    nodes: () => pointsWithin(problem.nodes(), box).sort((a, b) => a.line - b.line || byPosition(a, b)),
  };
}
