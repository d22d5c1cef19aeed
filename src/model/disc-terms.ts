// The terms that `circleCounter` gives to rows which are discs, on one straight line of sites, for many rows at once.

import { firstAtLeast } from "../geometry/order.js";
import { Runs } from "../geometry/point-lines.js";
import type { PlaceLines } from "../reach/reach.js";
import { type Centres, SHORT_RUN } from "./site-rows.js";
import type { Transposer } from "./transpose.js";

export interface Cut {
  readonly line: number;
  readonly radius: number;
  /** Every run as circles, only the short runs as circles, or only the others as running sums. */
  readonly part: "all" | "short" | "sums";
  /** The group's first column, and the family's first row. */
  readonly base: number;
  readonly offset: number;
}

export class DiscTerms {
  /** Where each stretch of centres ends. One stands at one height, and runs from left to right. */
  private readonly ends: number[] = [];
  private readonly runs = new Runs();

  constructor(
    private readonly sites: PlaceLines,
    private readonly centres: Centres,
    private readonly transposer: Transposer,
  ) {
    const { x, y } = centres;
    for (let row = 1; row <= x.length; row++)
      if (!(y[row] === y[row - 1] && x[row] >= x[row - 1])) this.ends.push(row);
  }

  /** For the rows from `from` up to `to`. */
  add(cut: Cut, from: number, to: number): void {
    const { sites, centres, ends, runs } = this;
    const { line, radius, part } = cut;
    const [start, end] = [sites.starts[line], sites.starts[line + 1]];
    // A disc that is centred over the line, and reaches this far along it, has no short run there.
    const long =
      part === "short" && end - start > SHORT_RUN ? (SHORT_RUN + 2) * sites.widestGap(line) : Infinity;
    runs.count = 0;
    for (let stretch = firstAtLeast(ends, from + 1), first = from; first < to; first = ends[stretch++]) {
      const xs = centres.x.subarray(first, Math.min(to, ends[stretch]));
      const apart = Math.abs(sites.top[line] - centres.y[first]);
      const half = apart > radius ? 0 : Math.sqrt(radius * radius - apart * apart);
      if (half > long && xs[0] >= sites.x[start] && xs[xs.length - 1] <= sites.x[end - 1]) continue;
      sites.chords(line, xs, half, runs);
      if (part !== "sums") this.asCircles(cut, first);
    }
    if (part === "sums") this.asSums(cut, from);
  }

  private asCircles({ part, base, offset }: Cut, firstRow: number): void {
    const { transposer, runs } = this;
    const { count, first, end } = runs;
    for (let run = 0; run < count; run++) {
      if (end[run] === first[run] || (part === "short" && end[run] - first[run] > SHORT_RUN)) continue;
      transposer.terms.push(base + first[run], base + end[run], 1);
      transposer.endRow(offset + firstRow + run);
    }
    runs.count = 0;
  }

  private asSums({ line, base, offset }: Cut, firstRow: number): void {
    const { count, first, end } = this.runs;
    const start = this.sites.starts[line];
    for (let run = 0; run < count; run++) {
      const long = end[run] - first[run] > SHORT_RUN;
      end[run] = long ? base + end[run] - 1 : -1;
      first[run] = long && first[run] > start ? base + first[run] - 1 : -1;
    }
    this.transposer.addDifferences(offset + firstRow, end.subarray(0, count), first.subarray(0, count));
  }
}
