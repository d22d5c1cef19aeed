import { expect, test } from "vitest";
import { orderBy } from "../../src/geometry/order.js";
import { PointTable } from "../../src/geometry/point-table.js";
import { forRandom, oneOf } from "../support/random.js";

/** Even, with many ties, or with one so far off that the rest round alike. */
function anyNumbers(random, count) {
  const one = oneOf(random, [
    random,
    () => Math.floor(5 * random()) - 2,
    () => (random() < 0.01 ? 1e15 : random()),
    () => 7,
  ]);
  return Float64Array.from({ length: count }, () => one());
}

test("the order of keys is that of a stable sort", () =>
  forRandom(200, (random) => {
    const count = oneOf(random, [0, 1, 2, 50, 600]);
    const [keys, ties] = [anyNumbers(random, count), anyNumbers(random, count)];
    const wanted = [...keys.keys()].sort((a, b) => keys[a] - keys[b] || ties[a] - ties[b]);
    expect([...orderBy(keys, (a, b) => ties[a] - ties[b])]).toEqual(wanted);
  }));

test("a box has just the points that a scan finds, those on its sides too", () =>
  forRandom(200, (random) => {
    const count = oneOf(random, [0, 1, 50, 600]);
    const [x, y] = [anyNumbers(random, count), anyNumbers(random, count)];
    const [[minX, maxX], [minY, maxY]] = [x, y].map((values) =>
      [oneOf(random, values) ?? 0, oneOf(random, values) ?? 0].sort((a, b) => a - b),
    );
    const wanted = [...x.keys()].filter(
      (at) => x[at] >= minX && x[at] <= maxX && y[at] >= minY && y[at] <= maxY,
    );
    expect([...new PointTable({ x, y }).within({ minX, minY, maxX, maxY }).sort()]).toEqual(wanted);
  }));
