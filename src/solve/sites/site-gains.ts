// The inner loop of the search on sites: what a circle would gain on each site over one row. Weights are added to runs
// of sites as differences, and summed once.

import type { Runs } from "../../geometry/point-lines.js";
import type { Random } from "../../io/random.js";
import type { PlaceLines } from "../../reach/reach.js";

/** Runs of sites, kept for later. */
export interface SiteRuns {
  /** First, end, first, end, ... */
  readonly ends: Int32Array;
  /** The first run's line, if there is one run on each line from there on, as is usual on a grid. Otherwise -1. */
  readonly line: number;
}

export function keptRuns(sites: PlaceLines, { count, first, end }: Runs): SiteRuns {
  const ends = new Int32Array(2 * count);
  let line = count > 0 ? sites.lineOf[first[0]] : -1;
  for (let run = 0; run < count; run++) {
    ends[2 * run] = first[run];
    ends[2 * run + 1] = end[run];
    if (line >= 0 && sites.lineOf[first[run]] !== line + run) line = -1;
  }
  return { ends, line };
}

export class SiteGains {
  private readonly differences: Float64Array;
  /** For each of the open runs, at its place in `ends`: a site's place in `differences`, less its index. */
  private readonly shifts: Int32Array;
  private open: SiteRuns = { ends: new Int32Array(0), line: -1 };

  constructor(mostSites: number) {
    this.differences = new Float64Array(mostSites + 1);
    this.shifts = new Int32Array(2 * mostSites);
  }

  /** The sites to choose among, all with no gain. `takeBest` must come before the next call. */
  begin(open: SiteRuns): void {
    const { ends } = open;
    this.open = open;
    for (let at = 0, offset = 0; at < ends.length; at += 2) {
      this.shifts[at] = offset - ends[at];
      offset += ends[at + 1] - ends[at];
    }
  }

  add(runs: SiteRuns, weight: number): void {
    const { line } = this.open;
    if (line >= 0 && runs.line >= 0) this.addByLine(runs.ends, 2 * (runs.line - line), weight);
    else this.addByMerge(runs.ends, weight);
  }

  /** The site that gains most, or one of them at random; -1 if all are barred. */
  takeBest(barred: Uint8Array | undefined, random: Random): { site: number; gain: number } {
    const { differences } = this;
    const { ends } = this.open;
    let site = -1;
    let gain = -Infinity;
    let ties = 0;
    let sum = 0;
    let offset = 0;
    for (let run = 0; run < ends.length; run += 2) {
      for (let at = ends[run], end = ends[run + 1]; at < end; at++) {
        sum += differences[offset];
        differences[offset++] = 0;
        if (sum < gain || barred?.[at]) continue;
        ties = sum > gain ? 1 : ties + 1;
        gain = sum;
        if (ties === 1 || random() * ties < 1) site = at;
      }
    }
    differences[offset] = 0;
    return { site, gain };
  }

  /** Runs on the same line stand `ahead` places apart, so they pair off with no search. */
  private addByLine(other: Int32Array, ahead: number, weight: number): void {
    const { differences, shifts } = this;
    const { ends } = this.open;
    for (
      let at = Math.max(0, ahead), stop = Math.min(ends.length, other.length + ahead);
      at < stop;
      at += 2
    ) {
      // The later start and the earlier end, by sign bits: branches here are mispredicted half the time.
      const later = other[at - ahead] - ends[at];
      const earlier = other[at - ahead + 1] - ends[at + 1];
      const from = ends[at] + (later & ~(later >> 31));
      const to = ends[at + 1] + (earlier & (earlier >> 31));
      if (from >= to) continue;
      differences[shifts[at] + from] += weight;
      differences[shifts[at] + to] -= weight;
    }
  }

  private addByMerge(other: Int32Array, weight: number): void {
    const { differences, shifts } = this;
    const { ends } = this.open;
    for (let a = 0, b = 0; a < ends.length && b < other.length; ) {
      const from = Math.max(other[b], ends[a]);
      const to = Math.min(other[b + 1], ends[a + 1]);
      if (from < to) {
        differences[shifts[a] + from] += weight;
        differences[shifts[a] + to] -= weight;
      }
      if (other[b + 1] < ends[a + 1]) b += 2;
      else a += 2;
    }
  }
}
