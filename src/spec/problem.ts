// A spec as geometry in the plane: what the model, the solvers and the judge all start from.

import { brief, grouped } from "../errors.js";
import { depthNeeded, type Need, type Zone } from "../geometry/cover-check.js";
import { estimateNodes, type GridNode, gridNodes } from "../geometry/grid.js";
import { Lattice } from "../geometry/lattice.js";
import {
  type Box,
  boxAround,
  boxCorners,
  type Disc,
  diagonal,
  type Point,
  roundTo,
  SQRT3,
} from "../geometry/plane.js";
import {
  type Frame,
  projectRing,
  stretchAt,
  transverseMercator,
  wrapLongitude,
} from "../geometry/projection.js";
import { discShape, polygonShape, type Shape } from "../geometry/shape.js";
import { LIMITS } from "../limits.js";
import { kindNamed, separationTable } from "./circles.js";
import { polygonsOf, regionPoints } from "./regions.js";
import { specError } from "./source.js";
import type { RegionSpec, Site, Spec } from "./types.js";

export interface Kind {
  readonly name: string;
  readonly cost: number;
  /** What a circle surely covers in the plane, and the most that it could. They differ with lonlat only. */
  readonly radius: number;
  readonly outerRadius: number;
}

/** A point in the plane, and the spec's entry for it. */
export interface Stated extends Point {
  readonly site: Site;
}

export interface Fixed extends Stated, Disc {
  readonly outerRadius: number;
  /** The least distance to a new circle of each kind. */
  readonly separation: readonly number[];
}

/** A new circle in the plane. */
export interface Placed extends Point {
  readonly kind: number;
}

export interface Problem {
  readonly spec: Spec;
  readonly frame: Frame;
  /** Around what must be covered. */
  readonly box: Box;
  readonly region?: Zone;
  readonly zones: readonly Zone[];
  readonly forbidden: readonly Shape[];
  readonly kinds: readonly Kind[];
  readonly separation: readonly (readonly number[])[];
  readonly fixed: readonly Fixed[];
  readonly candidates?: readonly Stated[];
  readonly demand?: readonly (Stated & Need)[];
  readonly lattice?: Lattice;
  /** Lengths that differ by less than this are equal to the judge. */
  readonly tolerance: number;
  /** The same for the model. It is tighter, so that what the model allows survives rounding for print. */
  readonly tie: number;
  /** How far a boundary or a point in the plane may be from its true place. Zero without lonlat. */
  readonly slack: number;
  /** The share by which the projection may lengthen. Zero without lonlat. */
  readonly stretch: number;
  nodes(): readonly GridNode[];
}

const MOST_STRETCH = 0.005;
const LONLAT_TOLERANCE = 0.001;

function shapeOf(region: RegionSpec, frame: Frame, sag: number | undefined, stretch: number): Shape {
  if ("polygon" in region || "polygons" in region) {
    const rings = polygonsOf(region).flat();
    return polygonShape(
      sag === undefined
        ? rings
        : rings.map((ring) => projectRing(ring, frame, sag)).filter((ring) => ring.length >= 3),
    );
  }
  const { x, y } = frame.toPlane(regionPoints(region)[0]);
  if ("disc" in region) return discShape({ x, y, radius: region.disc.radius * (1 + stretch) });
  const corners: [number, number][] =
    "triangle" in region
      ? [
          [0, 0],
          [region.triangle.side, 0],
          [region.triangle.side / 2, (region.triangle.side * SQRT3) / 2],
        ]
      : [
          [0, 0],
          [region.rectangle.width, 0],
          [region.rectangle.width, region.rectangle.height],
          [0, region.rectangle.height],
        ];
  return polygonShape([corners.map(([dx, dy]) => ({ x: x + dx, y: y + dy }))]);
}

/** Rounded up to a doubling of a millionth, so that small edits to the site leave it as it is. */
function siteStretch(spec: Spec, frame: Frame, meridian: number): number {
  const stated = spec.region ? regionPoints(spec.region) : (spec.demand ?? []);
  const wide = stated.some(({ x, y }) => Math.abs(wrapLongitude(x - meridian)) > 45 && Math.abs(y) < 80);
  const box = wide
    ? boxAround([{ x: Infinity, y: 0 }])
    : spec.region
      ? shapeOf(spec.region, frame, 10, 0).box
      : boxAround(stated.map(frame.toPlane));
  const reach = Math.max(spec.circles[0].radius, ...separationTable(spec).flat());
  const easting = Math.max(-box.minX, box.maxX) + reach;
  if (!(stretchAt(easting) <= MOST_STRETCH)) {
    throw specError(
      spec,
      [spec.region ? "region" : "demand"],
      `the site is too large for one projection: with its circles it reaches ${wide ? "thousands of" : grouped(easting / 1000)} km from longitude ${meridian}, and lengths would be out by over ${100 * MOST_STRETCH}%.`,
      "Split it into parts under about 1,000 km from west to east.",
    );
  }
  let stretch = 1e-6;
  while (stretch < stretchAt(easting)) stretch *= 2;
  return Math.min(stretch, MOST_STRETCH);
}

/** The exponent of the least power of ten that is no smaller, without a logarithm. */
function powerAbove(value: number): number {
  const [digits, exponent] = value.toExponential(9).split("e").map(Number);
  return digits > 1 ? exponent + 1 : exponent;
}

function checkGrid({ spec, region, lattice, kinds, tolerance }: Problem): void {
  if (!region || !lattice) return;
  const { step, alpha } = lattice;
  const refuse = (problem: string, fix: string): Error => specError(spec, ["grid", "step"], problem, fix);
  const nodes = estimateNodes(region.shape, lattice);
  if (!(nodes <= LIMITS.nodes)) {
    const { area, perimeter } = region.shape;
    const enough = 1.05 * (Math.sqrt((area * step) / lattice.rise / LIMITS.nodes) + perimeter / LIMITS.nodes);
    throw refuse(
      `step ${step} gives about ${grouped(Number(nodes.toPrecision(3)))} nodes, past the limit of ${grouped(LIMITS.nodes)}.`,
      `Use a step of ${brief(enough, 3)} or more${spec.projection ? "; with lonlat it is in metres" : ""}.`,
    );
  }
  const far = boxCorners(region.shape.box).some(
    (p) => Math.abs(lattice.u(p)) + Math.abs(lattice.v(p)) > 1e10,
  );
  if (far || step < 10 * tolerance) {
    throw refuse(
      `step ${step} is too fine for coordinates this far from the origin.`,
      "Use a larger step, or move the site and the grid's origin nearer to [0, 0].",
    );
  }
  const { radius } = kinds[kinds.length - 1];
  if (spec.cover === "region" && !spec.demand && radius <= alpha) {
    throw refuse(
      `step ${step} is too coarse for radius ${spec.circles[kinds.length - 1].radius}: rows shrink each radius by ${brief(alpha, 3)}.`,
      `Use a step below ${brief((radius * step) / alpha, 3)}, or "cover: nodes".`,
    );
  }
}

function build(spec: Spec): Problem {
  const centre = spec.projection?.centre;
  const smallest = spec.circles[spec.circles.length - 1].radius;
  let places = 0;
  const frame: Frame = centre
    ? transverseMercator(centre)
    : {
        toPlane: ({ x, y }) => ({ x, y }),
        fromPlane: ({ x, y }) => ({ x: roundTo(x, places), y: roundTo(y, places) }),
      };
  const stretch = centre ? siteStretch(spec, frame, centre[0]) : 0;
  const sag = centre && Math.max(0.002, smallest * 1e-4);
  const slack = sag === undefined ? 0 : sag + 2 * LONLAT_TOLERANCE;
  const shape = (region: RegionSpec): Shape => shapeOf(region, frame, sag, stretch);
  const stated = (site: Site): Stated => ({ ...frame.toPlane(site), site });
  const radii = (radius: number) => ({ radius: radius - slack, outerRadius: radius * (1 + stretch) + slack });

  const region = spec.region && { shape: shape(spec.region), k: spec.k };
  const points = spec.demand?.map(stated);
  const box = boxAround(points ?? (region ? boxCorners(region.shape.box) : []));
  const extent = Math.max(-box.minX, box.maxX, -box.minY, box.maxY) + spec.circles[0].radius;
  const size = Math.min(smallest, diagonal(box) || smallest);
  const power = powerAbove(centre ? LONLAT_TOLERANCE : Math.max(1e-9 * size, 2e-14 * extent));
  const tolerance = Number(`1e${power}`);
  places = 2 - power;

  const zones = (spec.zones ?? []).map((zone) => ({ shape: shape(zone.region), k: zone.k }));
  const separation = separationTable(spec).map((row) =>
    row.map((q) => (q > 0 && centre ? q * (1 + stretch) + 2 * tolerance : q)),
  );
  const lattice = spec.grid && new Lattice(spec.grid);
  let nodes: GridNode[] | undefined;
  return {
    spec,
    frame,
    box,
    region,
    zones,
    separation,
    lattice,
    tolerance,
    slack,
    stretch,
    tie: tolerance / 4,
    forbidden: (spec.forbidden ?? []).map(shape),
    kinds: spec.circles.map(({ name, cost, radius }) => ({ name, cost, ...radii(radius) })),
    fixed: (spec.fixed ?? []).map((circle) => ({
      ...stated(circle),
      ...radii(circle.radius),
      // A circle of no kind keeps the distances that all kinds keep.
      separation:
        separation[kindNamed(spec.circles, circle.circle)] ?? separation.map((row) => Math.min(...row)),
    })),
    candidates: spec.candidates?.map(stated),
    demand: points?.map((point, index) => ({
      ...point,
      k: depthNeeded(point, spec.demand?.[index].k ?? spec.k, zones, slack + tolerance / 4),
    })),
    nodes() {
      nodes ??= region && lattice ? gridNodes(region.shape, lattice, tolerance / 32) : [];
      return nodes;
    },
  };
}

const problems = new WeakMap<Spec, Problem>();

export function problemOf(spec: Spec): Problem {
  let problem = problems.get(spec);
  if (!problem) {
    problem = build(spec);
    if (problem.region && !(problem.region.shape.area > 0)) {
      throw specError(
        spec,
        ["region"],
        "the region is too small to tell its corners apart.",
        "Check its units.",
      );
    }
    checkGrid(problem);
    problems.set(spec, problem);
  }
  return problem;
}

export function discOf({ kinds }: Problem, { x, y, kind }: Placed): Disc {
  return { x, y, radius: kinds[kind].radius };
}

export function costOf({ kinds }: Problem, layout: readonly Placed[]): number {
  // By count, so that the order of the circles cannot change the last digit.
  return kinds.reduce(
    (sum, { cost }, kind) => sum + cost * layout.filter((circle) => circle.kind === kind).length,
    0,
  );
}

/** A position in the user's coordinates, for a message. */
export function describePoint({ frame, spec }: Problem, point: Point): string {
  const { x, y } = frame.fromPlane(point);
  return spec.projection ? `(${roundTo(x, 7)}, ${roundTo(y, 7)})` : `(${brief(x, 10)}, ${brief(y, 10)})`;
}
