// Edges that come near each other, among many. Neighbouring edges are indexed together, which takes a fraction of the time.

import { grown, indexBoxes } from "./box-index.js";
import type { Box, Point } from "./plane.js";

/** How many edges are indexed together. */
export const RUN = 12;

/** Edge `at` of a path runs from its point `at` to the next. A path that is a ring repeats its first point. */
export type Path = readonly Point[];

/** Edges of a path that follow each other, and the box around them. */
export interface Run extends Box {
  readonly path: number;
  readonly from: number;
  readonly to: number;
}

export function runsOf(paths: readonly Path[]): Run[] {
  const runs: Run[] = [];
  paths.forEach((points, path) => {
    for (let from = 0; from + 1 < points.length; from += RUN) {
      const to = Math.min(from + RUN, points.length - 1);
      let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
      for (let at = from; at <= to; at++) {
        const { x, y } = points[at];
        minX = Math.min(minX, x);
        minY = Math.min(minY, y);
        maxX = Math.max(maxX, x);
        maxY = Math.max(maxY, y);
      }
      runs.push({ minX, minY, maxX, maxY, path, from, to });
    }
  });
  return runs;
}

export type EdgePair = readonly [path: number, at: number, otherPath: number, otherAt: number];

/** The pairs of edges whose boxes come within `margin` of each other and that pass the test, each once and in order. */
export function* nearPairs(
  paths: readonly Path[],
  margin: number,
  test: (...pair: EdgePair) => boolean,
): Generator<EdgePair> {
  const runs = runsOf(paths);
  const index = indexBoxes(runs, (run) => run);
  for (const run of runs) {
    const found: EdgePair[] = [];
    const points = paths[run.path];
    for (const other of index.within(grown(run, margin))) {
      if ((other.path - run.path || other.from - run.from) < 0) continue;
      const others = paths[other.path];
      for (let at = run.from; at < run.to; at++) {
        const a = points[at];
        const b = points[at + 1];
        const minX = Math.min(a.x, b.x) - margin;
        const maxX = Math.max(a.x, b.x) + margin;
        const minY = Math.min(a.y, b.y) - margin;
        const maxY = Math.max(a.y, b.y) + margin;
        if (minX > other.maxX || maxX < other.minX || minY > other.maxY || maxY < other.minY) continue;
        for (let otherAt = other === run ? at + 1 : other.from; otherAt < other.to; otherAt++) {
          const c = others[otherAt];
          const d = others[otherAt + 1];
          if ((c.x < minX && d.x < minX) || (c.x > maxX && d.x > maxX)) continue;
          if ((c.y < minY && d.y < minY) || (c.y > maxY && d.y > maxY)) continue;
          if (test(run.path, at, other.path, otherAt)) found.push([run.path, at, other.path, otherAt]);
        }
      }
    }
    yield* found.sort((p, q) => p[1] - q[1] || p[2] - q[2] || p[3] - q[3]);
  }
}
