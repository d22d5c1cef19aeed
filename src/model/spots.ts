// The places in a model: its sites and targets, each with the label that its names use.

import type { Point } from "../geometry/plane.js";
import { byPosition } from "../geometry/rings.js";
import { once } from "../io/lazy.js";
import type { Problem, Stated } from "../spec/problem.js";
import type { CandidateSite, DemandPoint } from "../spec/types.js";
import { pointTokens } from "./names.js";

/** A grid node, or a point that the spec lists. */
export interface Spot extends Point {
  readonly label: string;
  readonly line: number;
  /** Its place along the line, in steps. */
  readonly i: number;
  readonly site?: CandidateSite & DemandPoint;
  /** A demand point's own need. */
  readonly k?: number;
}

export class ListedSpot implements Spot {
  readonly x: number;
  readonly y: number;
  readonly site: Spot["site"];
  readonly k: Spot["k"];
  readonly line: number;
  readonly i: number;

  constructor(
    { x, y, site, k }: Omit<Spot, "label" | "line" | "i">,
    height: number,
    private readonly labels: () => readonly string[],
    /** In the list that it was made from. */
    readonly index: number,
  ) {
    this.x = x;
    this.y = y;
    this.site = site;
    this.k = k;
    this.line = Math.floor(y / height);
    this.i = Math.floor(x / height);
  }

  /** Names are made only when one is asked for, since a solve needs none. */
  get label(): string {
    return this.labels()[this.index];
  }
}

/** Sorts points into bands, whose height depends on the radii alone so that a new point moves no other. */
export function inBands(
  points: readonly Omit<Spot, "label" | "line" | "i">[],
  labels: () => readonly string[],
  { spec }: Problem,
): ListedSpot[] {
  const height = spec.circles[spec.circles.length - 1].radius / 4;
  const named = once(labels);
  return points
    .map((point, index) => new ListedSpot(point, height, named, index))
    .sort((a, b) => a.line - b.line || byPosition(a, b));
}

export function listedSpots(points: readonly (Stated & { k?: number })[], problem: Problem): Spot[] {
  return inBands(points, () => pointTokens(points.map(({ site }) => site)), problem);
}

/** The index of each spot that has one of these labels. */
export function spotsLabelled(spots: readonly Spot[], labels: readonly string[]): Map<string, number> {
  const wanted = new Set(labels);
  const found = new Map<string, number>();
  for (let at = 0; at < spots.length && found.size < wanted.size; at++) {
    const { label } = spots[at];
    if (wanted.has(label)) found.set(label, at);
  }
  return found;
}

/** Any points as an instance's sites or targets, named by their places. */
export function spotsAt(problem: Problem, points: readonly Point[]): Spot[] {
  const places = points.map(({ x, y }) => ({ x, y }));
  return inBands(places, () => pointTokens(places.map(problem.frame.fromPlane)), problem);
}
