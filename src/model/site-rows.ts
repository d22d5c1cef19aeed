import type { Point } from "../geometry/plane.js";
import { Runs } from "../geometry/point-lines.js";
import type { Instance } from "./instance.js";
import type { RowFamily, Terms } from "./program.js";

export type Centres = Readonly<Record<"x" | "y", Float64Array>>;

export const EVERY_LINE = -1;

/** A family whose rows each stand at a point, and take in only the sites near it. One that takes in all stands at NaN. */
export interface SiteRows extends Omit<RowFamily, "terms"> {
  /** No row has a term for a site farther away than this. */
  readonly reach: number;
  at(row: number): Point;
  /** Appends one kind's terms. Given a line of sites, it may leave out the other lines. */
  terms(row: number, kind: number, line: number, out: Terms): void;
  /** Where those terms only count the circles in a disc: its centres, and its radius for a kind that it counts. */
  readonly discs?: {
    readonly centres: Centres;
    radius(kind: number): number | undefined;
  };
  /** Appends its terms for the columns that come after the circles and their running sums. */
  otherTerms?(row: number, out: Terms): void;
  /** What the row demands, in words. */
  meaning(row: number): string;
}

/** So many neighbouring circles take no more terms than two running sums do. */
export const SHORT_RUN = 2;

/** Appends the number of circles of one kind on some runs of sites. */
export type AddCircles = (runs: Runs, kind: number, out: Terms) => void;

/** Columns are each kind's circles, site by site, and then (if compact) each kind's running sums. */
export function circleCounter({ sites, range }: Instance, compact: boolean): AddCircles {
  const { length, starts, lineOf } = sites;
  return (runs, kind, out) => {
    const circles = kind * length;
    const sums = (range.length + kind) * length;
    for (let run = 0; run < runs.count; run++) {
      const first = runs.first[run];
      const end = runs.end[run];
      if (!compact || end - first <= SHORT_RUN) out.push(circles + first, circles + end, 1);
      else {
        out.push(sums + end - 1, sums + end, 1);
        if (first > starts[lineOf[first]]) out.push(sums + first - 1, sums + first, -1);
      }
    }
  };
}

const remaining = new Runs();

/** The runs less one site. The next call overwrites the result. */
export function without(runs: Runs, site: number): Runs {
  remaining.count = 0;
  for (let run = 0; run < runs.count; run++) {
    const [first, end] = [runs.first[run], runs.end[run]];
    if (first < site) remaining.add(first, Math.min(end, site));
    if (end > site + 1) remaining.add(Math.max(first, site + 1), end);
  }
  return remaining;
}
