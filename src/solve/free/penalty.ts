// How far a layout is from valid, as a smooth function of its centres that is 0 for a valid one: the area
// left uncovered (or, for listed points, the squares of the misses), plus the squares of the broken rules.

import type { Need } from "../../geometry/cover-check.js";
import { MovingDiscs } from "../../geometry/moving-discs.js";
import { coarsened } from "../../geometry/outline.js";
import { commonPart } from "../../geometry/overlay.js";
import { type Disc, diagonal, distance, norm } from "../../geometry/plane.js";
import { areasNear, type Shape } from "../../geometry/shape.js";
import { eachMissing, UncoveredArea } from "../../geometry/uncovered-area.js";
import { coversRegion, type Problem } from "../../spec/problem.js";
import { Cells } from "./cells.js";

/** A rule broken by some length weighs about as much as a gap that wide. */
const RULE_WEIGHT = 4;
/** Neighbours are sought this much farther than the separation, which leaves room for any margin. */
const SEPARATION_REACH = 1.1;
/** Boundaries are sought this share of a radius from a centre, so that it can move as far before they are sought again. */
const CLEARING = 0.25;
/** As a share of a radius: how far apart the corners of a rough boundary are. */
const ROUGH = 0.01;

/** A shape to cover, and what a point of it counts for at each depth that is too low. */
export interface Area {
  readonly shape: Shape;
  readonly lack: readonly number[];
}

/** Areas to cover, or points. */
export interface Duty {
  readonly areas: readonly Area[];
  points: readonly Need[];
}

/** The region, and its parts that need more circles. None if only points must be covered. */
export function areasToCover(problem: Problem, lackOf: (k: number) => number[] = eachMissing): Area[] {
  const { region, zones } = problem;
  if (!region || !coversRegion(problem)) return [];
  const deeper = zones
    .filter(({ k }) => k > region.k)
    .map(({ shape, k }) => ({ shape: commonPart(region.shape, shape), k }));
  return [region, ...deeper.filter(({ shape }) => shape.area > 0)].map(({ shape, k }) => ({
    shape,
    lack: lackOf(k),
  }));
}

/** The same, for a search whose layouts need not cover and are measured afterwards. Each step walks every edge. */
export function roughAreas(problem: Problem, lackOf?: (k: number) => number[]): Area[] {
  const spacing = ROUGH * Math.min(problem.kinds[problem.kinds.length - 1].radius, diagonal(problem.box));
  return areasToCover(problem, lackOf).map(({ shape, lack }) => ({ shape: coarsened(shape, spacing), lack }));
}

interface Moving extends Disc {
  x: number;
  y: number;
  radius: number;
  /** Past the end of the centres for a fixed circle. */
  readonly index: number;
  /** The least distance to a new circle of each kind. */
  readonly separation: readonly number[];
}

export class Penalty {
  /** Every rule is to be kept with this much to spare. */
  margin = 0;
  ruleWeight = RULE_WEIGHT;
  /** In place of the kinds' own. */
  radius: number | undefined;
  /** The part of the last evaluation that came from rules other than cover. */
  broken = 0;
  /** How fast the last evaluation would fall as every radius grew. */
  slope = 0;
  private readonly flat: MovingDiscs;
  /** Whether any two circles that are too close overlap. */
  private readonly clashesOverlap: boolean;
  private readonly areas: UncoveredArea[];
  /** For each circle, a disc in which its centre is clear of every rule on where it may stand. */
  private readonly clearings: (Disc | undefined)[] = [];
  private readonly discs: Moving[];
  private readonly cells: Cells<Moving>;
  /** For each point, a circle that held it last time; it nearly always still does. */
  private readonly holders: (Moving | undefined)[] = [];

  /** Centres are x, y, x, y, ... in the order of `kinds`. */
  constructor(
    private readonly problem: Problem,
    private readonly duty: Duty,
    readonly kinds: readonly number[],
  ) {
    const { fixed, separation, box } = problem;
    const moving = kinds.map((kind) => ({ x: 0, y: 0, radius: 0, separation: separation[kind] }));
    const old = duty.areas.length > 0 || problem.spec.centres === "distinct" ? fixed : [];
    this.discs = [...moving, ...old].map(({ x, y, radius, separation }, index) => ({
      x,
      y,
      radius,
      index,
      separation,
    }));
    const largest = old.reduce((most, { radius }) => Math.max(most, radius), problem.kinds[0].radius);
    this.cells = new Cells(
      box,
      Math.max(2 * largest, SEPARATION_REACH * Math.max(...separation.flat())),
      this.discs.length,
    );
    const smallest = old.reduce(
      (least, { radius }) => Math.min(least, radius),
      problem.kinds.at(-1)?.radius ?? 0,
    );
    this.clashesOverlap = SEPARATION_REACH * Math.max(...separation.flat()) < 2 * smallest;
    const flat = new MovingDiscs(this.discs.length);
    for (const { x, y, radius, index } of this.discs)
      [flat.x[index], flat.y[index], flat.radius[index]] = [x, y, radius];
    this.flat = flat;
    this.areas = duty.areas.map(({ shape, lack }) => new UncoveredArea(shape, lack, flat));
  }

  readonly evaluate = (centres: Float64Array, gradient: Float64Array): number => {
    const { problem, discs, flat, kinds, margin } = this;
    for (let index = 0; index < kinds.length; index++) {
      flat.x[index] = discs[index].x = centres[2 * index];
      flat.y[index] = discs[index].y = centres[2 * index + 1];
      flat.radius[index] = discs[index].radius = (this.radius ?? problem.kinds[kinds[index]].radius) - margin;
    }
    // With a radius to be found, centres that merely coincide are parted afterwards.
    const apart = this.radius === undefined ? problem.spec.centres === "distinct" : problem.spec.separation;
    const listed = this.areas.length > 0 && this.clashesOverlap && this.radius === undefined;
    if (this.areas.length > 0) flat.update();
    if ((apart && !listed) || this.duty.points.length > 0) this.cells.fill(discs);
    gradient.fill(0);
    this.slope = 0;
    this.broken = this.placeTerms(gradient) + (apart ? this.separationTerms(gradient, listed) : 0);
    let total = this.broken + this.pointTerms(gradient);
    for (const area of this.areas) {
      total += area.evaluate(gradient);
      this.slope += area.slope;
    }
    return total;
  };

  private pointTerms(gradient: Float64Array): number {
    const { cells, holders, kinds } = this;
    let total = 0;
    this.duty.points.forEach((point, at) => {
      const holder = holders[at];
      if (point.k === 1 && holder && distance(holder, point) <= holder.radius) return;
      let lack = point.k;
      const near = cells.near(point);
      for (const disc of near) {
        if (disc.index >= kinds.length || distance(disc, point) > disc.radius) continue;
        holders[at] = disc;
        if (--lack === 0) return;
      }
      // The circles that come nearest are pulled in, as many as are lacking.
      for (let passed = 0; lack > 0; lack--) {
        let nearest: Moving | undefined;
        let miss = cells.horizon / 2;
        for (const disc of near) {
          const beyond = distance(disc, point) - disc.radius;
          if (disc.index < kinds.length && beyond > passed && beyond < miss) [nearest, miss] = [disc, beyond];
        }
        total += nearest
          ? this.push(gradient, nearest.index, miss, point.x - nearest.x, point.y - nearest.y)
          : this.ruleWeight * miss * miss;
        this.slope += 2 * this.ruleWeight * miss;
        passed = miss;
      }
    });
    return total;
  }

  /** A rule that is missed by `miss`, and mended by moving the circle along (dx, dy). */
  private push(gradient: Float64Array, circle: number, miss: number, dx: number, dy: number): number {
    if (miss <= 0) return 0;
    const pull = (2 * this.ruleWeight * miss) / (norm(dx, dy) || Infinity);
    gradient[2 * circle] -= pull * dx;
    gradient[2 * circle + 1] -= pull * dy;
    return this.ruleWeight * miss * miss;
  }

  private placeTerms(gradient: Float64Array): number {
    const { spec, forbidden, slack, tolerance } = this.problem;
    const region = spec.outside ? undefined : (this.problem.wholeRegion ?? this.problem.region);
    if (!region && forbidden.length === 0) return 0;
    const spare = this.margin + slack + tolerance;
    let total = 0;
    /** Gives how far the centre is on the right side of the boundary, or `reach` if that is less. */
    const keep = (disc: Moving, shape: Shape, inside: boolean, least: number, reach: number): number => {
      const sign = shape.encloses(disc) === inside ? -1 : 1;
      const edge = shape.nearestEdgePoint(disc, sign > 0 ? Infinity : reach);
      if (!edge) return reach;
      const beyond = sign * distance(disc, edge);
      total += this.push(
        gradient,
        disc.index,
        beyond + least,
        sign * (edge.x - disc.x),
        sign * (edge.y - disc.y),
      );
      return -beyond;
    };
    for (let index = 0; index < this.kinds.length; index++) {
      const disc = this.discs[index];
      const clearing = this.clearings[index];
      if (clearing && distance(clearing, disc) + spare < clearing.radius) continue;
      const reach = spare + CLEARING * disc.radius;
      let radius = region ? keep(disc, region.shape, true, this.margin, reach) : reach;
      for (const { shape } of areasNear(forbidden, disc, reach))
        radius = Math.min(radius, keep(disc, shape, false, spare, reach));
      this.clearings[index] = { x: disc.x, y: disc.y, radius };
    }
    return total;
  }

  /** If `listed`, the circles' lists of neighbours have every pair that may be too close. */
  private separationTerms(gradient: Float64Array, listed: boolean): number {
    const { kinds, discs } = this;
    const { starts, items } = this.flat.neighbours;
    let total = 0;
    for (let index = 0; index < kinds.length; index++) {
      const disc = discs[index];
      if (!listed) for (const other of this.cells.near(disc)) total += this.part(gradient, disc, other);
      else
        for (let at = starts[index]; at < starts[index + 1]; at++)
          total += this.part(gradient, disc, discs[items[at]]);
    }
    return total;
  }

  /** Each pair counts once. */
  private part(gradient: Float64Array, disc: Moving, other: Moving): number {
    if (other.index <= disc.index) return 0;
    const dx = disc.x - other.x;
    const dy = disc.y - other.y;
    const least = Math.max(other.separation[this.kinds[disc.index]], this.problem.tolerance) + this.margin;
    if (dx * dx + dy * dy >= least * least) return 0;
    const miss = least - norm(dx, dy);
    if (other.index < this.kinds.length) this.push(gradient, other.index, miss, -dx, -dy);
    return this.push(gradient, disc.index, miss, dx, dy);
  }
}
