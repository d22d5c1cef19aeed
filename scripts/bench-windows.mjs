// Searching and checking one window of a layout, beside checking all of it.

import { refereeOf } from "../dist/api/referee.js";
import { goalOf } from "../dist/goal/goals.js";
import { parseSpec } from "../dist/index.js";
import { seeded } from "../dist/io/random.js";
import { instanceOf } from "../dist/model/instance.js";
import { improveFreely } from "../dist/solve/free/window-search.js";
import { IndexedLayout } from "../dist/solve/layouts/indexed-layout.js";
import { windowOf } from "../dist/solve/layouts/window.js";
import { improveOnSites } from "../dist/solve/sites/window-search.js";
import { problemOf } from "../dist/spec/problem-of.js";
import { MACHINE, table } from "./measure.mjs";

const WINDOWS = 41;

function timed(times, work) {
  const began = performance.now();
  const result = work();
  times.push(performance.now() - began);
  return result;
}

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** Median milliseconds, on a square with a circle at every whole point: about twice as many as it needs. */
function windows(side) {
  const region = { rectangle: { width: side, height: side } };
  const problem = problemOf(parseSpec({ region, circles: [1.2], grid: { step: 1 / 3 } }));
  const [goal, instance, random] = [goalOf(problem), instanceOf(problem), seeded(0)];
  const referee = refereeOf(problem, "anywhere");
  const added = Array.from({ length: (side + 1) ** 2 }, (_, at) => ({
    x: at % (side + 1),
    y: Math.floor(at / (side + 1)),
    kind: 0,
  }));
  const layout = new IndexedLayout(problem);
  layout.apply({ removed: [], added });
  const [sites, free, check, whole] = [[], [], [], []];
  const tally = timed(whole, () => referee.layout(added, Infinity));
  for (let round = 0; round < WINDOWS; round++) {
    const disc = { x: 6 + (side - 12) * random(), y: 6 + (side - 12) * random(), radius: 3.5 };
    timed(free, () => improveFreely(problem, goal, windowOf(problem, layout, disc), random, 1, () => true));
    const change = timed(sites, () =>
      improveOnSites(instance, goal, windowOf(problem, layout, disc), random, 1),
    );
    if (!change) continue;
    layout.apply(change);
    if (!timed(check, () => referee.change(tally, change, layout, Infinity)))
      throw new Error("a change is invalid");
    layout.apply({ removed: change.added, added: change.removed });
  }
  return [added.length, ...[sites, free, check, whole].map(median)];
}

windows(31); // So that the first size is not also the one that compiles the code.
const sizes = [31, 99, 315].map(windows);
const rows = sizes.map(([circles, ...times]) => [
  circles,
  ...times.map((time, at) => `${time.toFixed(1)} ms (${(time / sizes[0][at + 1]).toFixed(1)}x)`),
]);
console.log(
  `${MACHINE}\n\n${table(["Circles", "Search a window, on sites", "With free centres", "Check its change", "Check the whole layout"], rows)}`,
);
