import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../support/run.js";

// Weighted points from row generation, checked with none of its code. docs/results.md rests on this.
const points = JSON.parse(readFileSync(join(ROOT, "test/stored/four-and-six.json"), "utf8"));

/** A heaviest circle can be moved until it is centred on a point or has two on its rim. */
function heaviest(radius) {
  const held = (x, y) =>
    points.reduce(
      (sum, [u, v, weight]) => sum + ((u - x) ** 2 + (v - y) ** 2 <= (radius + 1e-10) ** 2 ? weight : 0),
      0,
    );
  let most = 0;
  for (const [x, y] of points) {
    for (const [u, v] of points) {
      const apart = Math.hypot(u - x, v - y);
      const rise = Math.sqrt(Math.max(0, radius ** 2 - apart ** 2 / 4)) / apart || 0;
      most = Math.max(
        most,
        apart === 0 ? held(x, y) : held((x + u) / 2 + rise * (v - y), (y + v) / 2 - rise * (u - x)),
      );
    }
  }
  return most;
}

test("four circles of 0.35 and six of 0.30 cannot cover the paper's rectangle twice", () => {
  expect(points.filter(([x, y, weight]) => x < 0 || x > 1.22 || y < 0 || y > 0.82 || weight <= 0)).toEqual(
    [],
  );
  const total = points.reduce((sum, [, , weight]) => sum + weight, 0);
  expect(4 * heaviest(0.35) + 6 * heaviest(0.3)).toBeLessThan(2 * total * 0.999);
});
