// Draws a spec's problem, once for each spec and drawing.

import { brief, grouped } from "../errors.js";
import { isFiniteBox } from "../geometry/box-index.js";
import { depthNeeded } from "../geometry/cover-check.js";
import { estimateNodes, type GridNode, gridNodes } from "../geometry/grid.js";
import { Lattice } from "../geometry/lattice.js";
import {
  type Box,
  boxAround,
  boxCorners,
  diagonal,
  largestCoordinate,
  type Point,
  roundTo,
} from "../geometry/plane.js";
import { type Frame, transverseMercator } from "../geometry/projection.js";
import type { Shape } from "../geometry/shape.js";
import { memoised } from "../io/lazy.js";
import { LIMITS } from "../limits.js";
import { GROUND, LENGTH, RELATIVE } from "../tolerances.js";
import { kindNamed, separationFrom, separationTable } from "./circles.js";
import type { Positions } from "./demand.js";
import { Demand, positionsOf } from "./demand.js";
import { type DemandTable, demandOf } from "./demand-table.js";
import { type Drawing, Surroundings, shapeOf, siteStretch, stretchOver } from "./in-plane.js";
import { groundOf } from "./on-ground.js";
import { coversRegion, type Problem, type Stated, shrinkage } from "./problem.js";
import { type Question, questionOf } from "./question.js";
import { goesById, isPlaced } from "./reach/places.js";
import { ownPlaces, spanOver } from "./reach/plane.js";
import { reachFor } from "./reach/travel-of.js";
import { sourceOf, specError, specWith } from "./source.js";
import type { RegionSpec, Site, Spec } from "./types.js";

/** The exponent of the least power of ten that is no smaller, without a logarithm. */
function powerAbove(value: number): number {
  const [digits, exponent] = value.toExponential(9).split("e").map(Number);
  return digits > 1 ? exponent + 1 : exponent;
}

function checkGrid(problem: Problem): void {
  const { spec, region, lattice, kinds, tolerance } = problem;
  if (!region || !lattice) return;
  const { step, alpha } = lattice;
  const refuse = (fault: string, fix: string): Error => specError(spec, ["grid", "step"], fault, fix);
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
  if (far || step < LENGTH.leastStep * tolerance) {
    throw refuse(
      `step ${step} is too fine for coordinates this far from the origin.`,
      "Use a larger step, or move the site and the grid's origin nearer to [0, 0].",
    );
  }
  const { radius } = kinds[kinds.length - 1];
  if (shrinkage(problem) > 0 && radius <= alpha) {
    throw refuse(
      `step ${step} is too coarse for radius ${spec.circles[kinds.length - 1].radius}: rows shrink each radius by ${brief(alpha, 3)}.`,
      `Use a step below ${brief((radius * step) / alpha, 3)}, or "cover: nodes". "cover: exact" shrinks nothing, and still covers every point.`,
    );
  }
}

/** For what must be covered in this box, by circles whose radii lie in this range. */
function toleranceFor({ projection }: Spec, box: Box, smallest: number, largest: number): number {
  const size = Math.min(smallest, diagonal(box) || smallest);
  const extent = largestCoordinate(box) + largest;
  const least = projection ? GROUND.tolerance : Math.max(RELATIVE.tolerance * size, RELATIVE.farOut * extent);
  return Number(`1e${powerAbove(least)}`);
}

/** The problem's tolerance, were this the radius of all its circles. */
export const toleranceAt = ({ spec, box }: Problem, radius: number): number =>
  toleranceFor(spec, box, radius, radius);

const sagAt = (smallest: number): number => Math.max(GROUND.leastSag, smallest * GROUND.sag);

/** The `slack` of the spec's problem, were this its smallest radius. */
export const slackAt = ({ projection }: Spec, smallest: number): number =>
  projection ? sagAt(smallest) + LENGTH.allowance * GROUND.tolerance : 0;

const lastNodes = new WeakMap<Shape, { key: string; nodes: GridNode[] }>();

/** Problems that differ in their radii or their question mostly share a shape and a grid. */
function nodesIn(shape: Shape, lattice: Lattice, snap: number): GridNode[] {
  const [key, last] = [
    JSON.stringify([lattice.at(0, 0), lattice.step, lattice.rise, snap]),
    lastNodes.get(shape),
  ];
  const nodes = last?.key === key ? last.nodes : gridNodes(shape, lattice, snap);
  lastNodes.set(shape, { key, nodes });
  return nodes;
}

/** A travel spec's sites in the plane, with the scale and the tolerance that their spread gives. */
function travelPlane(spec: Spec, stated: (site: Site) => Point) {
  const { candidates = [], fixed = [], projection, coordinates } = spec;
  const box = isPlaced(candidates[0])
    ? boxAround(candidates.map(stated))
    : boxAround([
        { x: 0, y: 0 },
        { x: candidates.length, y: 0 },
      ]);
  const span = spanOver(box);
  const tolerance =
    coordinates === "lonlat" && !projection ? GROUND.onEdge : toleranceFor(spec, box, span, span);
  const places = goesById(spec)
    ? ownPlaces(candidates, fixed, stated, tolerance)
    : [...candidates, ...fixed].map(stated);
  return {
    box,
    span: projection ? Math.max(1, span) : span,
    tolerance,
    candidates: candidates.map((site, at) => ({ x: places[at].x, y: places[at].y, site })),
    fixed: places.slice(candidates.length),
  };
}

/** `original` is the same spec's problem with other radii. */
function build(spec: Spec, drawing: Drawing, original?: Problem): Problem {
  const centre = spec.projection?.centre;
  let places = 0;
  const frame: Frame = centre
    ? transverseMercator(centre)
    : {
        toPlane: ({ x, y }) => ({ x, y }),
        fromPlane: ({ x, y }) => ({ x: roundTo(x, places), y: roundTo(y, places) }),
      };
  const stated = <T extends Site>(site: T): Stated<T> => {
    const { x, y } = frame.toPlane(site);
    if (Number.isFinite(x + y)) return { x, y, site };
    throw (
      sourceOf(spec)?.stray?.() ??
      specError(
        spec,
        [],
        `the point (${site.x}, ${site.y}) is too far round the Earth from the site to project.`,
        "Correct it, or remove it.",
      )
    );
  };
  // The other drawings share all that they can with the model's.
  const model = drawing === "model" ? undefined : problemOf(spec);
  // On the Earth, how finely and how far out regions are drawn depends on the radii.
  const flat = centre ? undefined : original;
  const travel = spec.reach && travelPlane(spec, stated);
  const [largest, smallest] = [0, spec.circles.length - 1].map(
    (kind) => travel?.span ?? spec.circles[kind].radius,
  );
  let stretch = model?.stretch ?? (centre ? siteStretch(spec, frame, centre[0]) : 0);
  if (centre && travel) stretch = Math.max(stretch, stretchOver(spec, travel.box));
  const table = demandOf(spec);
  const points = table && positionsOf(table, frame, centre?.[0]);
  // One of them is nowhere in the plane, and `stated` says which.
  if (table && points && !isFiniteBox(points.box)) for (const point of table) stated(point);
  const candidates = (model ?? original)?.candidates ?? travel?.candidates ?? spec.candidates?.map(stated);
  // Demand points may lie outside the region, over which the model's stretch is taken.
  if (drawing === "ground" && points) stretch = Math.max(stretch, stretchOver(spec, points.box));
  const sag = sagAt(smallest);
  const projection = centre && { frame, meridian: centre[0], sag, stretch };
  const slack = slackAt(spec, smallest);
  const radii = (radius: number) =>
    travel
      ? { radius: largest, outerRadius: largest }
      : { radius: radius - slack, outerRadius: radius * (1 + stretch) + slack };

  let region =
    (model ?? flat)?.region ?? (spec.region && { shape: shapeOf(spec.region, projection), k: spec.k });
  const box = points?.box ?? boxAround(region ? boxCorners(region.shape.box) : []);
  const tolerance = travel?.tolerance ?? toleranceFor(spec, box, smallest, largest);
  places = 2 - powerAbove(tolerance);

  const lattice = spec.grid && new Lattice(spec.grid);
  const reach = largest + (lattice?.step ?? 0);
  const listed = [...(points ? boxCorners(box) : []), ...(candidates ?? [])];
  const around = projection && new Surroundings(projection, drawing, region?.shape.box ?? box, reach, listed);
  const drawn = <T>(area: RegionSpec, rest: T): (T & { shape: Shape })[] => {
    const shape = around ? around.shape(area) : shapeOf(area);
    return shape ? [{ shape, ...rest }] : [];
  };
  const zones = flat?.zones ?? (spec.zones ?? []).flatMap((zone) => drawn(zone.region, { k: zone.k }));
  const forbidden = flat?.forbidden ?? (spec.forbidden ?? []).flatMap((area) => drawn(area, {}));
  if (drawing === "ground" && spec.region && "disc" in spec.region)
    [region] = drawn(spec.region, { k: spec.k });
  const separation = separationTable(spec).map((row) =>
    row.map((q) => (q > 0 && centre ? q * (1 + stretch) + LENGTH.allowance * tolerance : q)),
  );
  const needsAt = ({ columns }: DemandTable, { x, y }: Positions): Int32Array => {
    const onGround = drawing === "ground" && spec.zones && groundOf(spec, frame);
    return columns.k.map((own, at) => {
      const k = own || spec.k;
      if (onGround) return onGround.depthNeeded({ x: columns.x[at], y: columns.y[at] }, k);
      return zones.length === 0
        ? k
        : depthNeeded({ x: x[at], y: y[at] }, k, zones, slack + LENGTH.tie * tolerance);
    });
  };
  let nodes: GridNode[] | undefined;
  return {
    spec,
    question: questionOf(spec),
    reach: reachFor(spec),
    drawing,
    doubtful: around?.doubtful ?? false,
    frame,
    box,
    region,
    zones,
    forbidden,
    separation,
    lattice,
    tolerance,
    slack,
    stretch,
    candidates,
    tie: LENGTH.tie * tolerance,
    kinds: spec.circles.map(({ name, cost, radius, available = Infinity }) => ({
      name,
      cost,
      available,
      ...radii(radius),
    })),
    fixed: (spec.fixed ?? []).map((circle, at) => ({
      ...(travel?.fixed[at] ?? stated(circle)),
      site: circle,
      ...radii(circle.radius),
      separation: separationFrom(separation, kindNamed(spec.circles, circle.circle)),
    })),
    demand: table && points && new Demand(table, points, needsAt(table, points)),
    nodes() {
      // Nodes that must be covered, or that hold the centres for listed points, are the model's own.
      if (model && (region === model.region || !coversRegion(model))) return model.nodes();
      if (flat?.tolerance === tolerance) return flat.nodes();
      nodes ??= region && lattice ? nodesIn(region.shape, lattice, LENGTH.samePoint * tolerance) : [];
      return nodes;
    },
  };
}

const problems: Record<Drawing, WeakMap<Spec, Problem>> = {
  model: new WeakMap(),
  ground: new WeakMap(),
  "format-1": new WeakMap(),
};

const originals = new WeakMap<Spec, Problem>();

/** The problem that `problemLike` made this one from, or else itself. */
const originalOf = (problem: Problem): Problem => originals.get(problem.spec) ?? problem;

/** The problem of a spec that differs from this one's only in its kinds. It shares all geometry that radii do not change. */
export function problemLike(problem: Problem, spec: Spec): Problem {
  originals.set(spec, originalOf(problem));
  return problemOf(spec);
}

/** The problem with these radii, largest first, and the same costs. */
export function withRadii(problem: Problem, radii: readonly number[]): Problem {
  const original = originalOf(problem);
  const { circles } = original.spec;
  if (circles.every(({ radius }, kind) => radius === radii[kind])) return original;
  const resized = circles.map((kind, at) => ({ ...kind, radius: radii[at] }));
  return problemLike(original, specWith(original.spec, { circles: resized }));
}

/** In the plane, every drawing is the model's. */
export function problemOf(spec: Spec, wanted: Drawing = "model"): Problem {
  const drawing = spec.projection ? wanted : "model";
  let problem = problems[drawing].get(spec);
  if (problem) return problem;
  if (drawing === "format-1" && !problemOf(spec).doubtful) problem = { ...problemOf(spec), drawing };
  else problem = build(spec, drawing, originals.get(spec));
  if (drawing === "model") {
    if (problem.region && !(problem.region.shape.area > 0)) {
      throw specError(
        spec,
        ["region"],
        "the region is too small to tell its corners apart.",
        "Check its units.",
      );
    }
    checkGrid(problem);
  }
  problems[drawing].set(spec, problem);
  return problem;
}

const asked = memoised((question: Question) =>
  memoised((problem: Problem): Problem => ({ ...problem, question })),
);

/** The same site and circles, with another question. */
export const asking = (problem: Problem, question: Question): Problem =>
  problem.question === question ? problem : asked(question)(problem);

/** The problem with its regions where they truly lie. Format 1 knows no better than its own drawing. */
export function trueToGround(problem: Problem): Problem {
  const { spec, drawing, question } = problem;
  return drawing === "model" && spec.projection ? asking(problemOf(spec, "ground"), question) : problem;
}
