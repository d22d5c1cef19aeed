// The sites that a search is given.

import { expect, test } from "vitest";
import { parseSpec } from "../../../src/index.js";
import { seeded } from "../../../src/io/random.js";
import { solveUntil } from "../../support/solving.js";

test("among thousands of points, leaving the grid keeps up with the search on it", async () => {
  const random = seeded(7);
  const demand = Array.from({ length: 4000 }, () => [30 * random(), 30 * random()]);
  const spec = {
    circles: [1],
    demand,
    region: { rectangle: { width: 30, height: 30 } },
    grid: { step: 0.1 },
  };
  // The search on the grid passes 275 in seconds. Moving centres freely alone stalls at about 305.
  const report = await solveUntil(parseSpec(spec), ({ objective }) => objective <= 275, { offGrid: true });
  expect([report.status, report.objective <= 275]).toEqual(["feasible", true]);
});
