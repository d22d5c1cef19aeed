import { expect, test } from "vitest";
import { refereeOf } from "../../../src/api/referee.js";
import { grown } from "../../../src/geometry/box-index.js";
import { findGaps } from "../../../src/geometry/cover-check.js";
import { Discs } from "../../../src/geometry/discs.js";
import { parseSpec } from "../../../src/index.js";
import { inverse } from "../../../src/solve/layouts/change.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import { anyRegion, forRandom, oneOf, star } from "../../support/random.js";
import { firstCover, indexed, wideSpec } from "../../support/wide.js";

test("a window has a gap if sampling finds one, and each that it reports is one", async () => {
  const seen = { gap: 0, none: 0 };
  await forRandom(400, (random) => {
    const place = () => ({ x: 2.4 * random() - 0.9, y: 2.4 * random() - 0.9 });
    const zone = oneOf(random, [
      { disc: { radius: 0.5, at: [0.5, 0.2] } },
      { polygon: star(random, 7, [0.3, 0.3], 0.7) },
    ]);
    const { region, zones, tolerance } = problemOf(
      parseSpec({
        region: anyRegion(random),
        circles: [1],
        grid: { step: 0.5 },
        zones: [{ region: zone, k: 2 }],
      }),
    );
    const circles = Array.from({ length: 40 * random() }, () => ({
      ...place(),
      radius: 0.2 + 0.5 * random(),
    }));
    const { x, y } = place();
    const window = { minX: x - random(), minY: y - 0.5 * random(), maxX: x, maxY: y };
    const within = (box, { x, y }) => x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;
    // The check is given only the circles that reach the window.
    const near = circles.filter((circle) => within(grown(window, circle.radius), circle));
    const gaps = [...findGaps(region, zones, new Discs(near), tolerance, { window })];
    const depth = (point) =>
      circles.filter((c) => Math.hypot(c.x - point.x, c.y - point.y) <= c.radius).length;
    expect(gaps.filter((gap) => depth(gap) >= gap.k || !within(grown(window, 1e-6), gap))).toEqual([]);
    const samples = Array.from({ length: 41 * 41 }, (_, at) => ({
      x: window.minX + ((window.maxX - window.minX) * (at % 41)) / 40,
      y: window.minY + ((window.maxY - window.minY) * Math.floor(at / 41)) / 40,
    })).filter((point) => region.shape.encloses(point));
    if (samples.some((point) => depth(point) < (zones[0].shape.encloses(point) ? 2 : 1)))
      expect(gaps).not.toEqual([]);
    if (samples.length > 0) seen[gaps.length > 0 ? "gap" : "none"]++;
  });
  expect(Math.min(seen.gap, seen.none)).toBeGreaterThan(60);
});

test("a change gets the verdict that the whole changed layout gets, with every feature", async () => {
  const seen = { valid: 0, invalid: 0 };
  await forRandom(40, (random) => {
    const { problem, instance, circles } = firstCover(wideSpec(random), random);
    if (!circles) return;
    const referee = refereeOf(problem, oneOf(random, ["grid", "anywhere"]));
    const layout = indexed(problem, circles);
    let tally = referee.layout(circles, Infinity);
    expect(tally).toMatchObject({ covered: true });
    const { radius } = problem.kinds[0];
    const beside = ({ x, y, kind }) => {
      const reach = radius * oneOf(random, [0.02, 0.15, 0.5]);
      const sites = instance.sites.disc(x, y, 0.5 * radius).indices();
      return random() < 0.5 && sites.length > 0
        ? { x: instance.sites.x[oneOf(random, sites)], y: instance.sites.y[oneOf(random, sites)], kind }
        : { x: x + reach * (2 * random() - 1), y: y + reach * (2 * random() - 1), kind };
    };
    // Valid changes are kept, so that the layout drifts to where little is to spare.
    for (let round = 0; round < 25; round++) {
      const picked = [...new Set([0, 1].map(() => oneOf(random, layout.circles())))].slice(
        0,
        1 + 1.3 * random(),
      );
      const change = oneOf(random, [
        { removed: picked, added: picked.map(beside) },
        { removed: picked, added: picked.map(beside) },
        { removed: picked, added: [] },
        { removed: [], added: picked.map(beside) },
        { removed: [], added: picked },
      ]);
      layout.apply(change);
      const local = referee.change(tally, change, layout, Infinity);
      expect(local).toEqual(referee.layout(layout.circles(), Infinity));
      seen[local ? "valid" : "invalid"]++;
      if (local) tally = local;
      else layout.apply(inverse(change));
    }
  });
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(150);
});
