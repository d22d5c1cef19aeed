// The places in a model: its sites and targets, each with the label that its names use.

import { orderBy, picked } from "../geometry/order.js";
import type { Point } from "../geometry/plane.js";
import { PointLines } from "../geometry/point-lines.js";
import { PointTable } from "../geometry/point-table.js";
import { once } from "../io/lazy.js";
import type { Tokens } from "../spec/names.js";
import { pointTokens } from "../spec/names.js";
import type { Problem, Stated } from "../spec/problem.js";
import type { CandidateSite, DemandPoint } from "../spec/types.js";

/** A grid node, or a point that the spec lists. */
export interface Spot extends Point {
  readonly label: string;
  readonly line: number;
  /** Its place along the line, in steps. */
  readonly i: number;
  readonly site?: CandidateSite & DemandPoint;
  /** A demand point's own need. */
  readonly k?: number;
  /** A listed point's place in its list. */
  readonly index?: number;
}

export class ListedSpot implements Spot {
  readonly x: number;
  readonly y: number;
  readonly site: Spot["site"];
  readonly k: Spot["k"];
  readonly line: number;
  readonly i: number;

  constructor(
    { x, y, site, k }: Listed,
    height: number,
    private readonly labels: () => Tokens,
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
    return this.labels()(this.index);
  }
}

type Listed = Omit<Spot, "label" | "line" | "i" | "index">;

export interface Bands {
  readonly places: PointLines<ListedSpot>;
  /** Each one's index in the table. */
  readonly order: Int32Array;
}

/** Sorts points into bands, whose height depends on the radii alone so that a new point moves no other. */
export function inBands(table: PointTable<Listed>, labels: () => Tokens, { spec, kinds }: Problem): Bands {
  const height = (spec.reach ? kinds : spec.circles)[kinds.length - 1].radius / 4;
  const named = once(labels);
  const across = orderBy(table.x, (a, b) => table.y[a] - table.y[b]);
  const order = picked(across, orderBy(picked(table.y, across).map((y) => Math.floor(y / height))));
  const [x, y] = [picked(table.x, order), picked(table.y, order)];
  const at = (index: number): ListedSpot =>
    new ListedSpot(table.at(order[index]), height, named, order[index]);
  return { order, places: new PointLines({ x, y, at }, (index) => Math.floor(y[index] / height)) };
}

export function listedSpots(table: PointTable<Stated & { k?: number }>, problem: Problem): Bands {
  return inBands(table, () => pointTokens(table.length, (index) => table.at(index).site), problem);
}

/** The index of each spot that has one of these labels. */
export function spotsLabelled(spots: PointTable<Spot>, labels: readonly string[]): Map<string, number> {
  const wanted = new Set(labels);
  const found = new Map<string, number>();
  for (let at = 0; at < spots.length && found.size < wanted.size; at++) {
    const { label } = spots.at(at);
    if (wanted.has(label)) found.set(label, at);
  }
  return found;
}

/** Any points as an instance's sites or targets, named by their places. */
export function spotsAt(problem: Problem, points: readonly Point[]): Bands {
  const places = PointTable.of(points.map(({ x, y }) => ({ x, y })));
  return inBands(
    places,
    () => pointTokens(places.length, (index) => problem.frame.fromPlane(places.at(index))),
    problem,
  );
}
