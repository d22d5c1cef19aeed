import { expect, test } from "vitest";
import { findGaps } from "../../src/geometry/cover-check.js";
import { Discs } from "../../src/geometry/discs.js";
import { MovingDiscs } from "../../src/geometry/moving-discs.js";
import { holds } from "../../src/geometry/shape.js";
import { eachMissing, UncoveredArea } from "../../src/geometry/uncovered-area.js";
import { parseSpec, verify } from "../../src/index.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { anyRegion, forRandom, oneOf, pointsIn } from "../support/random.js";
import { SQUARE } from "../support/run.js";

const problem = (spec) => problemOf(parseSpec({ circles: [1], grid: { step: 0.5 }, ...spec }));
const depth = (circles, { x, y }) =>
  circles.filter((circle) => Math.hypot(circle.x - x, circle.y - y) <= circle.radius).length;

function gaps(spec, circles) {
  const { region, zones } = problem(spec);
  return [...findGaps(region, zones, new Discs(circles), 1e-9)];
}

const quarters = (radius) => [0.25, 0.75].flatMap((x) => [0.25, 0.75].map((y) => ({ x, y, radius })));

test("four circles through one point cover a square, and not a hair smaller", () => {
  expect(gaps({ region: SQUARE }, quarters(Math.SQRT2 / 4))).toEqual([]);
  expect(gaps({ region: SQUARE }, quarters(Math.SQRT2 / 4 - 1e-8))).not.toEqual([]);
});

test("a gap in the middle, away from every edge, is found", () => {
  const corners = (radius) => [0, 1].flatMap((x) => [0, 1].map((y) => ({ x, y, radius })));
  const [gap] = gaps({ region: SQUARE }, corners(Math.SQRT1_2 - 1e-7));
  expect(Math.hypot(gap.x - 0.5, gap.y - 0.5)).toBeLessThan(1e-6);
  const withHole = {
    polygon: [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ],
    holes: [
      [
        [0.4, 0.4],
        [0.6, 0.4],
        [0.6, 0.6],
        [0.4, 0.6],
      ],
    ],
  };
  expect(gaps({ region: withHole }, corners(0.7))).toEqual([]);
  for (const shift of [0, 1e-16, 1e-13]) {
    const twice = [...corners(0.7), ...corners(0.7).map((circle) => ({ ...circle, x: circle.x + shift }))];
    expect(gaps({ region: SQUARE }, twice)).not.toEqual([]);
  }
});

test("coincident and tangent circles count as often as they are listed", () => {
  const disc = { disc: { radius: 1 } };
  const same = { x: 0, y: 0, radius: 1 };
  expect(gaps({ region: disc, k: 2 }, [same, same])).toEqual([]);
  expect(gaps({ region: disc, k: 3 }, [same, same])).not.toEqual([]);
  expect(gaps({ region: disc }, [{ x: 1, y: 0, radius: 2 }])).toEqual([]);
  expect(gaps({ region: disc }, [{ x: 1 + 1e-7, y: 0, radius: 2 }])).not.toEqual([]);
});

test("every gap is real, and none that sampling finds is missed", () => {
  const seen = new Set();
  return forRandom(300, (random) => {
    const zones = random() < 0.5 ? [{ region: anyRegion(random), k: 3 }] : [];
    const spec = { region: anyRegion(random), k: oneOf(random, [1, 2]), zones };
    const {
      region,
      zones: [zone],
    } = problem(spec);
    const circles = pointsIn(region.shape, random, 4 + 30 * random()).map((centre) => ({
      ...centre,
      radius: 0.4 + 0.6 * random(),
    }));
    const needed = (point) => (zone && holds(zone.shape, point, 1e-9) ? 3 : spec.k);
    const found = gaps(spec, circles);
    for (const gap of found)
      expect(holds(region.shape, gap, 1e-9) && depth(circles, gap) < needed(gap)).toBe(true);
    if (found.length === 0)
      expect(
        pointsIn(region.shape, random, 4000).filter((point) => depth(circles, point) < needed(point)),
      ).toEqual([]);
    seen.add(found.length > 0);
  }).then(() => expect(seen.size).toBe(2));
});

test("the uncovered area agrees with counting on a fine grid, and its gradient with differences", () =>
  forRandom(20, (random) => {
    const { region } = problem({ region: anyRegion(random), k: 2 });
    const circles = pointsIn(region.shape, random, 6).map((centre) => ({
      ...centre,
      radius: 0.3 + 0.4 * random(),
    }));
    const gradient = new Float64Array(12);
    const moving = new MovingDiscs(circles.length);
    const uncovered = new UncoveredArea(region.shape, eachMissing(region.k), moving);
    const area = (discs, into = new Float64Array(12)) => {
      for (const key of ["x", "y", "radius"]) moving[key].set(discs.map((disc) => disc[key]));
      moving.update();
      return uncovered.evaluate(into);
    };
    const exact = area(circles, gradient);
    let counted = 0;
    for (let x = region.shape.box.minX + 0.005; x < region.shape.box.maxX; x += 0.01) {
      for (let y = region.shape.box.minY + 0.005; y < region.shape.box.maxY; y += 0.01) {
        if (region.shape.encloses({ x, y })) counted += Math.max(0, 2 - depth(circles, { x, y })) / 1e4;
      }
    }
    expect(Math.abs(exact - counted)).toBeLessThan(0.04);
    const moved = area(circles.with(0, { ...circles[0], x: circles[0].x + 1e-7 }));
    expect((moved - exact) / 1e-7).toBeCloseTo(gradient[0], 3);
    const grown = area(circles.map((circle) => ({ ...circle, radius: circle.radius + 1e-7 })));
    expect((exact - grown) / 1e-7).toBeCloseTo(uncovered.slope, 3);
  }));

test("a hole between circles of any size is found, and no hole is not", () =>
  forRandom(200, (random) => {
    const radius = 10 ** (1 + 13 * random());
    const turn = 2 * Math.PI * random();
    const verdict = (beyond) => {
      const fixed = [0, 1, 2].map((third) => {
        const [cos, sin] = [Math.cos, Math.sin].map((axis) => axis(turn + (2 * Math.PI * third) / 3));
        return { x: 0.5 + (radius + beyond) * cos, y: 0.5 + (radius + beyond) * sin, radius };
      });
      return verify(parseSpec({ region: SQUARE, circles: [0.3], grid: { step: 0.1 }, fixed }), []).coverage;
    };
    expect(verdict(0.1).covered).toBe(false);
    const { covered, gaps, undecided } = verdict(-0.1);
    expect(gaps).toEqual([]);
    expect(covered || (radius > 1e12 && undecided.margin > 0.1)).toBe(true);
  }));

test("a gap in the corner of a huge zone is found", () =>
  forRandom(50, (random) => {
    const radius = 10 ** (4 + 7 * random());
    const zones = [{ region: { disc: { radius, at: [0.9 + radius, 0.5] } }, k: 2 }];
    const [whole, part] = [0.8, 0.45].map((size) => ({ x: 0.5 + size / 100, y: 0.5, radius: size }));
    expect(gaps({ region: SQUARE, zones }, [whole, part])).not.toEqual([]);
    expect(gaps({ region: SQUARE, zones }, [whole, { ...part, radius: 0.8 }])).toEqual([]);
  }));

test("among hundreds of zones, the one that lacks a circle is found", () =>
  forRandom(20, (random) => {
    const cells = Array.from({ length: 400 }, (_, at) => ({
      x: (at % 20) + 0.5,
      y: Math.floor(at / 20) + 0.5,
    }));
    const region = oneOf(random, [
      { rectangle: { width: 20, height: 20 } },
      { disc: { radius: 14, at: [10, 10] } },
    ]);
    const zones = cells.map(({ x, y }) => ({ region: { disc: { radius: 0.3, at: [x, y] } }, k: 2 }));
    const circles = [{ x: 10, y: 10, radius: 15 }, ...cells.map((cell) => ({ ...cell, radius: 0.31 }))];
    const short = oneOf(random, cells);
    expect(gaps({ region, zones }, circles)).toEqual([]);
    const found = gaps({ region, zones }, circles.with(cells.indexOf(short) + 1, { ...short, radius: 0.29 }));
    expect(new Set(found.map(({ x, y }) => `${Math.floor(x)} ${Math.floor(y)}`))).toEqual(
      new Set([`${short.x - 0.5} ${short.y - 0.5}`]),
    );
  }));
