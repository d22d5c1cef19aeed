// How far a layout is from valid, as a smooth function of its centres that is 0 for a valid one: the area
// left uncovered (or, for listed points, the squares of the misses), plus the squares of the broken rules.

import type { Need, Zone } from "../../geometry/cover-check.js";
import { type Disc, distance, norm } from "../../geometry/plane.js";
import { areasNear, type Shape } from "../../geometry/shape.js";
import { uncoveredArea } from "../../geometry/uncovered-area.js";
import type { Problem } from "../../spec/problem.js";
import { Cells } from "./cells.js";

/** A rule broken by some length weighs about as much as a gap that wide. */
const RULE_WEIGHT = 4;
/** Neighbours are sought this much farther than the separation, which leaves room for any margin. */
const SEPARATION_REACH = 1.1;

/** Areas to cover, or points. */
export interface Duty {
  readonly areas: readonly Zone[];
  points: readonly Need[];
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
  /** The part of the last evaluation that came from rules other than cover. */
  broken = 0;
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
  }

  readonly evaluate = (centres: Float64Array, gradient: Float64Array): number => {
    const { problem, discs, cells } = this;
    this.kinds.forEach((kind, index) => {
      discs[index].x = centres[2 * index];
      discs[index].y = centres[2 * index + 1];
      discs[index].radius = problem.kinds[kind].radius - this.margin;
    });
    cells.fill(discs);
    gradient.fill(0);
    this.broken =
      this.placeTerms(gradient) + (problem.spec.centres === "distinct" ? this.separationTerms(gradient) : 0);
    const near = (point: Disc): readonly Disc[] =>
      2 * point.radius > cells.horizon ? discs : cells.near(point);
    return this.duty.areas.reduce(
      (sum, area) => sum + uncoveredArea(area, discs, near, gradient),
      this.broken + this.pointTerms(gradient),
    );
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
          : RULE_WEIGHT * miss * miss;
        passed = miss;
      }
    });
    return total;
  }

  /** A rule that is missed by `miss`, and mended by moving the circle along (dx, dy). */
  private push(gradient: Float64Array, circle: number, miss: number, dx: number, dy: number): number {
    if (miss <= 0) return 0;
    const pull = (2 * RULE_WEIGHT * miss) / (norm(dx, dy) || Infinity);
    gradient[2 * circle] -= pull * dx;
    gradient[2 * circle + 1] -= pull * dy;
    return RULE_WEIGHT * miss * miss;
  }

  private placeTerms(gradient: Float64Array): number {
    const { region, forbidden, slack, tolerance } = this.problem;
    let total = 0;
    const keep = (disc: Moving, shape: Shape, inside: boolean, spare: number): void => {
      const sign = shape.encloses(disc) === inside ? -1 : 1;
      const edge = shape.nearestEdgePoint(disc, sign > 0 ? Infinity : spare);
      if (edge)
        total += this.push(
          gradient,
          disc.index,
          sign * distance(disc, edge) + spare,
          sign * (edge.x - disc.x),
          sign * (edge.y - disc.y),
        );
    };
    for (let index = 0; index < this.kinds.length; index++) {
      if (region) keep(this.discs[index], region.shape, true, this.margin);
      const spare = this.margin + slack + tolerance;
      for (const { shape } of areasNear(forbidden, this.discs[index], spare))
        keep(this.discs[index], shape, false, spare);
    }
    return total;
  }

  private separationTerms(gradient: Float64Array): number {
    const { kinds, margin, discs } = this;
    let total = 0;
    kinds.forEach((kind, index) => {
      const disc = discs[index];
      for (const other of this.cells.near(disc)) {
        if (other.index <= index) continue;
        const [dx, dy] = [disc.x - other.x, disc.y - other.y];
        const miss = Math.max(other.separation[kind], this.problem.tolerance) + margin - norm(dx, dy);
        total += this.push(gradient, index, miss, dx, dy);
        if (other.index < kinds.length) this.push(gradient, other.index, miss, -dx, -dy);
      }
    });
    return total;
  }
}
