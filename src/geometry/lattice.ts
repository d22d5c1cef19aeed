import { type Point, SQRT3 } from "./plane.js";

export interface GridSettings {
  readonly step: number;
  readonly kind: "square" | "triangular";
  readonly origin: readonly [number, number];
}

/** The unbounded grid. Its own coordinates (u, v) count steps along its two axes; v runs across its lines. */
export class Lattice {
  readonly step: number;
  readonly triangular: boolean;
  /** The distance between lines. */
  readonly rise: number;
  /** The paper's α: no point of the region is farther than this from a node. */
  readonly alpha: number;
  private readonly shear: number;
  private readonly origin: readonly [number, number];

  constructor({ step, kind, origin }: GridSettings) {
    this.step = step;
    this.origin = origin;
    this.triangular = kind === "triangular";
    this.rise = this.triangular ? (step * SQRT3) / 2 : step;
    this.alpha = step / (this.triangular ? SQRT3 : Math.SQRT2);
    this.shear = this.triangular ? 0.5 : 0;
  }

  at(u: number, v: number): Point {
    return { x: this.origin[0] + (u + v * this.shear) * this.step, y: this.origin[1] + v * this.rise };
  }

  u(point: Point): number {
    return (point.x - this.origin[0]) / this.step - this.v(point) * this.shear;
  }

  v(point: Point): number {
    return (point.y - this.origin[1]) / this.rise;
  }

  /** For each family of grid lines, the function that is a whole number on them. */
  get families(): ((point: Point) => number)[] {
    const axes = [(p: Point): number => this.v(p), (p: Point): number => this.u(p)];
    return this.triangular ? [...axes, (p) => this.u(p) + this.v(p)] : axes;
  }

  /** The corners, as (u, v), of the square or triangle that holds the point. */
  cellCorners(point: Point): [number, number][] {
    const u = this.u(point);
    const v = this.v(point);
    const i = Math.floor(u);
    const j = Math.floor(v);
    const near: [number, number] = [i, j];
    const far: [number, number] = [i + 1, j + 1];
    const own = this.triangular ? [u - i + (v - j) < 1 ? near : far] : [near, far];
    return [...own, [i + 1, j], [i, j + 1]];
  }
}

/** A place on the grid as it appears in names: `12_7`, `m3_7`. */
export function gridLabel(i: number, j: number): string {
  return `${i < 0 ? `m${-i}` : i}_${j < 0 ? `m${-j}` : j}`;
}
