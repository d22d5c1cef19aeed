// How the judge measures cover: in the plane, or by geodesic distance on the Earth. A "yes" comes from circles that
// are surely no larger than the true ones, and a "no" from a point that was measured again by itself.

import { boxesMeet, boxNear } from "../../geometry/box-index.js";
import { type Need, sureDepth } from "../../geometry/cover-check.js";
import { Discs, excessRounding, type Stack, stacked } from "../../geometry/discs.js";
import { boxOnGround, geodesic, indexOnGround } from "../../geometry/geodesic.js";
import { annulus } from "../../geometry/ground-disc.js";
import { type Disc, norm, type Point, roundTo } from "../../geometry/plane.js";
import type { PointTable } from "../../geometry/point-table.js";
import { stretchAt } from "../../geometry/projection.js";
import { groundOf } from "../../spec/on-ground.js";
import type { Problem } from "../../spec/problem.js";
import type { Site } from "../../spec/types.js";
import { LENGTH } from "../../tolerances.js";
import type { Shortfall } from "../types.js";

/** In metres. This far from the meridian, the projection's stretch is no guide to a distance. */
export const FAR = 2e6;

const EVERYWHERE = boxNear({ x: 0, y: 0 }, Infinity);

/** A point in the plane to be covered, and the spec's entry if it lists it. */
export type Target = Need & { readonly site?: Site };

export interface Gauge {
  /** In the plane: what the circles surely hold. */
  readonly discs: Discs;
  /** The circles, in the spec's coordinates. */
  readonly stacks: readonly Stack[];
  /** The listed points or nodes that one of them surely holds, in no order. */
  held(stack: Stack, targets: PointTable<Target>): Int32Array;
  /** The largest disc in the plane that one of them surely holds. It is NaN for one too far round the Earth. */
  drawn(stack: Stack): Disc;
  /** For a listed point or a node: the shortfall if it surely lacks circles. */
  point(target: Target): "covered" | "undecided" | Shortfall;
  /** A place of the region, at or beside this one, that surely lacks circles. */
  confirm(gap: Need): Shortfall | undefined;
  /** The closest circles within and around the true ones, and the most that they differ by. */
  bounds(): { inner: Discs; outer: Discs; margin: number };
}

function shortfallOf({ id, x, y }: Site, needed: number, found: number): Shortfall {
  return id === undefined ? { x, y, needed, found } : { id, x, y, needed, found };
}

export function shortfallAt({ frame }: Problem, point: Target, found: number): Shortfall {
  return shortfallOf(point.site ?? frame.fromPlane(point), point.k, found);
}

/** Only a circle that dwarfs the site leaves anything in doubt here. */
function planeGauge(problem: Problem, circles: readonly Disc[]): Gauge {
  const { tolerance } = problem;
  const discs = new Discs(circles);
  const excess = (radius: number): number => excessRounding(radius, tolerance);
  const confirm = (target: Target): Shortfall | undefined => {
    const found = discs.depth(target, LENGTH.judge * tolerance, (radius) => excess(radius) / 4);
    return found < target.k ? shortfallAt(problem, target, found) : undefined;
  };
  return {
    discs,
    stacks: discs.stacks,
    held(stack, targets) {
      const reach = stack.radius + LENGTH.judge * tolerance - 2 * excess(stack.radius);
      return targets.within(
        boxNear(stack, stack.radius + 2 * tolerance),
        (x, y) => norm(stack.x - x, stack.y - y) <= reach,
      );
    },
    drawn: (stack) => stack,
    confirm,
    point: (target) =>
      sureDepth(discs, target, tolerance) >= target.k ? "covered" : (confirm(target) ?? "undecided"),
    bounds: () => ({
      inner: discs,
      outer: new Discs(
        circles.map((circle) => ({ ...circle, radius: circle.radius + 2 * excess(circle.radius) })),
      ),
      margin: circles.reduce((most, { radius }) => Math.max(most, tolerance + 3 * excess(radius)), 0),
    }),
  };
}

function groundGauge(problem: Problem, circles: readonly Disc[]): Gauge {
  const { spec, frame, slack, tolerance, box } = problem;
  const ground = groundOf(spec, frame);
  const forgiven = LENGTH.judge * tolerance;
  const stacks = stacked(circles);
  const near = indexOnGround(stacks, (stack) => boxOnGround(stack, stack.radius + forgiven));
  const shortfall = (place: Site, needed: number): Shortfall | undefined => {
    let found = 0;
    for (const stack of near(place))
      if (found < needed && geodesic(stack, place).metres <= stack.radius + forgiven) found += stack.count;
    return found < needed ? shortfallOf(place, needed, found) : undefined;
  };
  // A centre too far round the Earth to project is in no plane.
  const inPlane = (all: readonly Disc[]): Discs =>
    new Discs(all.filter(({ x, y, radius }) => Number.isFinite(x + y + radius)));
  const discs = inPlane(
    circles.map((circle) => {
      const { x, y } = frame.toPlane(circle);
      return { x, y, radius: circle.radius - slack };
    }),
  );
  const printed = ({ x, y }: Point): Point => ({ x: roundTo(x, 9), y: roundTo(y, 9) });
  return {
    discs,
    stacks,
    held(stack, targets) {
      const centre = frame.toPlane(stack);
      // In the plane, no point that it holds is farther away.
      const outer = stack.radius * (1 + stretchAt(Math.abs(centre.x) + 3 * stack.radius)) + slack;
      const isNear = Math.abs(centre.x) + outer < FAR;
      return targets.within(isNear ? boxNear(centre, outer) : EVERYWHERE, (x, y, at) => {
        const apart = norm(centre.x - x, centre.y - y);
        if (apart <= stack.radius - slack) return true;
        if (apart > outer && isNear) return false;
        const target = targets.at(at);
        return geodesic(stack, target.site ?? frame.fromPlane(target)).metres <= stack.radius + forgiven;
      });
    },
    drawn(stack) {
      const { x, y, inner } = annulus(stack, stack.radius, frame, slack / 4);
      return { x, y, radius: inner };
    },
    point(target) {
      if (discs.depth(target, 0) >= target.k) return "covered";
      const place = target.site ?? frame.fromPlane(target);
      return (
        shortfall(place, target.site ? target.k : Math.min(target.k, ground.depthNeeded(place, spec.k))) ??
        "covered"
      );
    },
    confirm(gap) {
      // A gap on a drawn edge may be just off the true one, so it is moved onto the region, and onto its zone.
      const onRegion = (place: Point): Point => ground.region?.nearest(place) ?? place;
      const start = onRegion(frame.fromPlane(gap));
      const deeper = gap.k > spec.k ? ground.zonesNear(start, 2 * slack) : [];
      for (const place of [start, ...deeper.map((zone) => onRegion(zone.nearest(start)))].map(printed)) {
        const found = ground.region?.holds(place) && shortfall(place, ground.depthNeeded(place, spec.k));
        if (found) return found;
      }
      return undefined;
    },
    bounds() {
      const rims = circles.map((circle) => annulus(circle, circle.radius, frame, slack / 4));
      const crossing = rims.filter((rim) => boxesMeet(boxNear(rim, rim.outer), box));
      return {
        inner: inPlane(rims.map(({ x, y, inner }) => ({ x, y, radius: inner - slack }))),
        outer: inPlane(rims.map(({ x, y, outer }) => ({ x, y, radius: outer + slack }))),
        margin: 2 * slack + crossing.reduce((most, { inner, outer }) => Math.max(most, outer - inner), 0),
      };
    },
  };
}

/** The new circles are in the spec's coordinates. The fixed ones count too. */
export function gaugeOf(problem: Problem, circles: readonly Disc[], fixed = problem.fixed): Gauge {
  const all = [...circles, ...fixed.map(({ site }) => site)].map(({ x, y, radius }) => ({ x, y, radius }));
  return problem.spec.projection ? groundGauge(problem, all) : planeGauge(problem, all);
}
