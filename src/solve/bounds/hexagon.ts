// Circles must overlap to leave no gap, so each is worth no more than about the hexagon inside it. docs/large.md has
// the proofs. Every circle counts as one of the largest kind, so these bounds are for equal circles above all.

import { orient2d } from "robust-predicates";
import { convexHull, regularRing } from "../../geometry/hull.js";
import { ringsOf, thinned } from "../../geometry/outline.js";
import { distance } from "../../geometry/plane.js";
import { merged, rowSpans, type Span } from "../../geometry/row-spans.js";
import { type Ring, ringEdges, type Shape, signedArea } from "../../geometry/shape.js";
import { totalsOf } from "../../goal/totals.js";
import { countColumns, limitRows } from "../../model/core/core.js";
import type { Program } from "../../model/program.js";
import { smallProgram } from "../../model/small-program.js";
import { coversAll, coversRegion, type Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { COST, LENGTH } from "../../tolerances.js";

/** Lengths are in radii. */
const SETTINGS = {
  /** A convex shape gives way to polygons inside it with sides of about these lengths, as corners cost something. */
  sides: [0, 1, 2.05, 4.1, 8.2],
  /** The inner part is measured in bands of this height, but in no more than this many along the whole boundary. */
  band: 1 / 16,
  mostBands: 50_000,
  /** Finer detail of the boundary is left out, and allowed for. */
  detail: 1 / 32,
  corners: 24,
};

/** The greatest area of a polygon of so many sides in a circle of radius 1. */
const inscribed = (sides: number): number => (sides / 2) * Math.sin((2 * Math.PI) / sides);

/** L. Fejes Tóth's count of the sides of the Voronoi cells, with those along the boundary counted too. */
function convexCount(ring: Ring, radius: number): number {
  if (ring.length < 3) return 0;
  const alongBoundary = ringEdges(ring).reduce(
    (sum, [a, b]) => sum + Math.ceil(distance(a, b) / (2 * radius)),
    0,
  );
  const overSix = 2 * ring.length - 6 - alongBoundary;
  const perSide = overSix > 0 ? inscribed(7) - inscribed(6) : inscribed(6) - inscribed(5);
  return (signedArea(ring) / radius ** 2 - perSide * overSix) / inscribed(6);
}

function convexRings(shape: Shape, radius: number): Ring[] {
  if (shape.disc) return SETTINGS.sides.slice(1).map((side) => ringsOf(shape, side * radius, "within")[0]);
  const [ring] = shape.rings;
  const turnsLeft = ringEdges(ring).every(([a, b], at) => {
    const c = ring[(at + 2) % ring.length];
    // This library takes y to point down.
    return orient2d(a.x, a.y, b.x, b.y, c.x, c.y) <= 0;
  });
  if (shape.rings.length > 1 || !turnsLeft) return [];
  const hull = convexHull(ring);
  return SETTINGS.sides.map((side) => thinned(hull, side * radius));
}

/** No more than the area of the points that are farther inside the shape than `radius`. */
export function innerArea(shape: Shape, radius: number): number {
  if (shape.disc) return Math.PI * Math.max(0, shape.disc.radius - radius) ** 2;
  const { corners } = SETTINGS;
  const band = Math.max(SETTINGS.band * radius, shape.perimeter / SETTINGS.mostBands);
  const detail = Math.max(SETTINGS.detail * radius, band / 2);
  const rough = shape.edges.length * detail > shape.perimeter;
  const rings = rough ? shape.rings.map((ring) => thinned(ring, detail)) : shape.rings;
  const around = regularRing(
    { x: 0, y: 0 },
    (radius + (rough ? detail : 0)) / Math.cos(Math.PI / corners),
    corners,
  );
  const cell = convexHull(
    around.flatMap(({ x, y }) => [-0.5, 0.5].map((side) => ({ x, y: y + side * band }))),
  );
  const lengthOf = (spans: readonly Span[]): number =>
    merged(spans).reduce((sum, [from, to]) => sum + to - from, 0);
  return rowSpans(rings, cell, shape.box.minY + band / 2, band).reduce(
    (sum, { inside, crossing }) => sum + band * (lengthOf([...inside, ...crossing]) - lengthOf(crossing)),
    0,
  );
}

/** No cover has fewer new circles. 0 unless a whole region must be covered. */
export function hexagonCount(drawn: Problem): number {
  const { spec, region, kinds, fixed, tolerance, slack } = trueToGround(drawn);
  if (!region || !coversRegion(drawn) || !coversAll(drawn) || spec.k === 0) return 0;
  const spare = LENGTH.allowance * (tolerance + slack);
  const radius = kinds[0].outerRadius + spare;
  const larger = fixed.filter(({ outerRadius }) => outerRadius > kinds[0].outerRadius);
  const inner = larger.reduce(
    (left, { outerRadius }) => left - Math.PI * (outerRadius + spare + radius) ** 2,
    innerArea(region.shape, radius),
  );
  // The inner part lies in Delaunay triangles of at most half a hexagon each, and n centres make at most 2n - 5.
  const counts = [
    inner > COST.certificate * region.shape.area ? inner / radius ** 2 / inscribed(6) + 2.5 : 0,
  ];
  if (larger.length === 0)
    counts.push(...convexRings(region.shape, radius).map((ring) => convexCount(ring, radius)));
  return Math.max(0, Math.ceil(Math.max(...counts) * (1 - COST.solver)) - (fixed.length - larger.length));
}

/** What so many circles cost at least. */
export function hexagonBound(problem: Problem): number {
  let [left, cost] = [hexagonCount(problem), 0];
  for (const kind of problem.kinds.toSorted((a, b) => a.cost - b.cost)) {
    const count = Math.min(left, kind.available);
    [left, cost] = [left - count, cost + count * kind.cost];
  }
  return left > 0 ? Infinity : cost;
}

export function hexagonProgram(problem: Problem): Program {
  const count = hexagonCount(problem);
  return smallProgram(countColumns(problem, totalsOf(problem).costs, "integer"), [
    {
      count: 1,
      sense: ">=",
      name: () => "cover_hexagons",
      rhs: () => count,
      terms(_, out) {
        for (const kind of problem.kinds.keys()) out.push(kind, kind + 1, 1);
      },
    },
    limitRows(problem, 0),
  ]);
}
