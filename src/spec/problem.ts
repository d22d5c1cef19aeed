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
} from "../geometry/plane.js";
import { type Frame, transverseMercator } from "../geometry/projection.js";
import type { Shape } from "../geometry/shape.js";
import { LIMITS } from "../limits.js";
import { kindNamed, separationTable } from "./circles.js";
import { shapeOf, siteStretch } from "./in-plane.js";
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
  nodes(): readonly GridNode[];
}

const LONLAT_TOLERANCE = 0.001;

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
  const stated = (site: Site): Stated => {
    const { x, y } = frame.toPlane(site);
    if (Number.isFinite(x + y)) return { x, y, site };
    throw specError(
      spec,
      [],
      `the point (${site.x}, ${site.y}) is too far round the Earth from the site to project.`,
      "Correct it, or remove it.",
    );
  };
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
