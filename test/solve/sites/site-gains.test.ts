import { expect, test } from "vitest";
import { parseSpec } from "../../../src/index.js";
import { instanceOf } from "../../../src/model/instance.js";
import { keptRuns, SiteGains } from "../../../src/solve/sites/site-gains.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import { anyRegion, forRandom, oneOf } from "../../support/random.js";

const runsAround = (sites, { x, y }, radius) => keptRuns(sites, sites.disc(x, y, radius));

test("the best site is one that adding up by distance finds, on grids and on listed points", async () => {
  const seen = { byLine: 0, byMerge: 0 };
  await forRandom(60, (random) => {
    const place = () => ({ x: 2 * random() - 0.5, y: 2 * random() - 0.5 });
    const spec = parseSpec({
      region: anyRegion(random),
      circles: [0.5],
      grid: { step: 0.1, kind: oneOf(random, ["square", "triangular"]) },
      ...(random() < 0.3 && { candidates: Array.from({ length: 300 }, place) }),
    });
    const { sites } = instanceOf(problemOf(spec));
    const gains = new SiteGains(sites.length);
    const barred = Uint8Array.from(sites.points, () => random() < 0.2);
    const near = (site, point) => Math.hypot(site.x - point.x, site.y - point.y) <= 0.5;
    for (let round = 0; round < 10; round++) {
      const row = place();
      const others = Array.from({ length: 12 }, () => ({ ...place(), weight: Math.floor(9 * random()) - 2 }));
      const open = runsAround(sites, row, 0.5);
      gains.begin(open);
      for (const other of others) gains.add(runsAround(sites, other, 0.5), other.weight);
      const truth = sites.points.map((site, at) =>
        near(site, row) && !barred[at]
          ? others.reduce((sum, other) => sum + (near(site, other) ? other.weight : 0), 0)
          : -Infinity,
      );
      const { site, gain } = gains.takeBest(barred, random);
      expect([gain, truth[site] ?? -Infinity]).toEqual([Math.max(...truth), Math.max(...truth)]);
      if (site >= 0) seen[open.line < 0 ? "byMerge" : "byLine"]++;
    }
  });
  expect(Math.min(seen.byLine, seen.byMerge)).toBeGreaterThan(30);
});
