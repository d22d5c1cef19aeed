// The weight and the area that a report gives, against closed forms and against counting by lines.

import geographiclib from "geographiclib-geodesic";
import { expect, test } from "vitest";
import { parseSpec, renderReport, verify } from "../../src/index.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { nodeWeights } from "../../src/spec/weights.js";
import { moved, pair } from "../support/earth.js";
import { anyRegion, forRandom, oneOf, pointsIn, star } from "../support/random.js";
import { SQUARE } from "../support/run.js";

const plain = (more, radius = 0.5) => parseSpec({ circles: [radius], grid: { step: radius / 5 }, ...more });
const at = (x, y, radius = 0.5) => ({ x, y, radius });

/** The x at which a line crosses a shape's boundary, or a circle. */
function crossings({ disc, edges = [] }, y) {
  const half = disc ? Math.sqrt(disc.radius ** 2 - (y - disc.y) ** 2) : NaN;
  const straight = edges
    .filter(([a, b]) => a.y > y !== b.y > y)
    .map(([a, b]) => a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y));
  return half > 0 ? [disc.x - half, disc.x + half] : straight;
}

/** Along each of many lines the lengths are exact. `count` is given each piece's circles, its need and its area. */
function byLines({ region, zones, fixed }, circles, count) {
  const { minY, maxY } = region.shape.box;
  const shapes = [region, ...zones]
    .map(({ shape }) => shape)
    .concat([...circles, ...fixed].map((disc) => ({ disc })));
  const height = (maxY - minY) / 1500;
  for (let y = minY + height / 2; y < maxY; y += height) {
    const each = shapes.map((shape) => crossings(shape, y));
    const xs = each.flat().sort((a, b) => a - b);
    for (let piece = 1; piece < xs.length; piece++) {
      const middle = (xs[piece - 1] + xs[piece]) / 2;
      const [inside, ...rest] = each.map((own) => own.filter((x) => x < middle).length % 2 === 1);
      const need = Math.max(region.k, ...zones.filter((_, zone) => rest[zone]).map(({ k }) => k));
      if (inside) count(rest.slice(zones.length), need, (xs[piece] - xs[piece - 1]) * height);
    }
  }
}

test("areas agree with counting by lines, with zones, fixed circles and twins", () =>
  forRandom(15, (random) => {
    const region = anyRegion(random);
    const zone = () => ({
      region: oneOf(random, [
        region,
        { disc: { radius: 0.5, at: [random(), random()] } },
        { polygon: star(random, 6, [0.3, 0.2], 0.7) },
        { rectangle: { width: 0.75, height: 0.5 } },
      ]),
      k: oneOf(random, [2, 3]),
    });
    const spec = plain({
      region,
      k: oneOf(random, [1, 2]),
      zones: Array.from({ length: 3 * random() }, zone),
      fixed: [at(random(), 0, 0.4)],
    });
    const problem = problemOf(spec);
    const some = pointsIn(problem.region.shape, random, 7).map(({ x, y }) => at(x, y));
    const circles = [...some, some[0], at(0, 0), at(0.5, 0.5)];
    const sums = { weight: 0, holds: circles.map(() => 0), alone: circles.map(() => 0) };
    byLines(problem, circles, (holders, need, area) => {
      const depth = holders.filter(Boolean).length;
      if (depth >= need) sums.weight += area;
      circles.forEach((_, circle) => {
        if (holders[circle]) sums.holds[circle] += area;
        if (holders[circle] && depth === need) sums.alone[circle] += area;
      });
    });
    const report = verify(spec, circles);
    const near = (value) => expect.toSatisfy((found) => Math.abs(found - value) < 1e-3, `near ${value}`);
    expect(report.coverage.weight).toEqual(near(sums.weight));
    expect(report.circles).toMatchObject(
      circles.map((_, own) => ({ holds: near(sums.holds[own]), alone: near(sums.alone[own]) })),
    );
    expect(report.outside.share).toEqual(
      near(1 - sums.holds.reduce((a, b) => a + b) / (circles.length * Math.PI * 0.25)),
    );
    // To every digit, a circle alone holds what is lost without it.
    const without = verify(spec, circles.toSpliced(1, 1)).coverage.weight;
    expect(report.coverage.weight - without).toBeCloseTo(report.circles[1].alone, 9);
  }));

test.each([
  ["touching every side", { region: SQUARE }, [at(0.5, 0.5)], Math.PI / 4, 0],
  ["on a corner", { region: SQUARE }, [at(0, 0)], Math.PI / 16, 3 / 4],
  [
    "a lens",
    { region: { disc: { radius: 9 } }, k: 2 },
    [at(0, 0), at(0.5, 0)],
    Math.PI / 6 - Math.sqrt(3) / 8,
    0,
  ],
  [
    "the zone itself",
    { region: SQUARE, zones: [{ region: { disc: { radius: 0.5, at: [0.5, 0.5] } }, k: 2 }] },
    [at(0.5, 0.5)],
    0,
    0,
  ],
  [
    "two zones side by side",
    {
      region: SQUARE,
      zones: [0, 0.25].map((x) => ({ region: { rectangle: { width: 0.25, height: 1, at: [x, 0] } }, k: 2 })),
    },
    [at(0.5, 0.5)],
    Math.PI / 8,
    0,
  ],
  [
    "beside a huge one",
    { region: SQUARE, fixed: [at(0.5 - 1e7, 0.5, 1e7)] },
    [at(0.5, 0.5)],
    0.5 + Math.PI / 8,
    0,
  ],
])("the area of circles %s is exact", (_, written, circles, area, outside) => {
  const report = verify(plain(written), circles);
  expect(report.coverage.weight).toBeCloseTo(area, written.fixed ? 7 : 8);
  expect(report.outside.share).toBeCloseTo(outside, 8);
});

test("a crowd of circles is weighed like a few", () => {
  const crowd = Array.from({ length: 400 }, (_, step) =>
    at(0.5 + (0.2 * (step % 20)) / 19, 0.5 + (0.2 * Math.floor(step / 20)) / 19),
  );
  const { coverage, circles } = verify(plain({ region: { rectangle: { width: 2, height: 2 } } }), crowd);
  expect(coverage.weight).toBeCloseTo(0.04 + 0.4 + Math.PI / 4, 4);
  expect(circles[210]).toMatchObject({ holds: expect.closeTo(Math.PI / 4, 9), alone: 0 });
});

test("on the Earth, areas are square metres and points are held by their distance on the ground", () => {
  const centre = { x: 10.4, y: 60.2 };
  const corners = [45, 315, 225, 135].map((azimuth) => moved(centre, azimuth, 9000));
  const polygon = geographiclib.Geodesic.WGS84.Polygon(false);
  for (const { x, y } of corners) polygon.AddPoint(y, x);
  const { coverage } = verify(
    plain({ coordinates: "lonlat", region: { polygon: corners.map(pair) } }, 3000),
    [{ ...centre, radius: 3000 }],
  );
  expect(coverage.totalWeight / polygon.Compute().area).toBeCloseTo(1, 4);
  expect(coverage.weight / (Math.PI * 3000 ** 2)).toBeCloseTo(1, 4);
  const demand = [2999.99, 3000.01].map((metres, weight) => ({
    ...moved(centre, 90, metres),
    weight: weight + 1,
  }));
  const report = verify(parseSpec({ coordinates: "lonlat", demand, circles: [3000] }), [
    { ...centre, radius: 3000 },
  ]);
  expect(report.coverage).toMatchObject({ weight: 1, totalWeight: 3, points: 1, totalPoints: 2 });
});

test("each node stands for the area that is nearest to it", () =>
  forRandom(12, (random) => {
    const grid = { step: 0.2 + 0.2 * random(), kind: oneOf(random, ["square", "triangular"]) };
    const problem = problemOf(parseSpec({ region: anyRegion(random), circles: [1], grid }));
    const [nodes, weights, { shape }] = [problem.nodes(), nodeWeights(problem), problem.region];
    expect(weights.reduce((a, b) => a + b) / shape.area).toBeCloseTo(1, 8);
    const counted = nodes.map(() => 0);
    for (let x = shape.box.minX + 0.0049; x < shape.box.maxX; x += 0.01) {
      for (let y = shape.box.minY + 0.0051; y < shape.box.maxY; y += 0.01) {
        const apart = (node) => (nodes[node].x - x) ** 2 + (nodes[node].y - y) ** 2;
        if (shape.encloses({ x, y }))
          counted[counted.reduce((best, _, node) => (apart(node) < apart(best) ? node : best), 0)] += 1e-4;
      }
    }
    expect(Math.max(...counted.map((area, node) => Math.abs(area - weights[node])))).toBeLessThan(0.008);
  }));

test("a failed check says how much is covered, names each rule of the question, and draws what is left out", () => {
  const demand = [
    { id: "a", x: 0, y: 0, weight: 3 },
    { id: "b", x: 0.2, y: 0, k: 2, weight: 5 },
    { id: "c", x: 9, y: 0, weight: 2 },
  ];
  const written = {
    demand,
    candidates: [{ x: 0, y: 0, cost: 10 }],
    centres: "shared",
    circles: [{ radius: 0.5, cost: 2, available: 1 }],
  };
  const spec = parseSpec({ ...written, share: 0.9 });
  const report = verify(spec, [at(0, 0), at(0, 0)]);
  expect(report).toMatchObject({
    cost: 14,
    circles: [{ holds: 8, alone: 5 }, {}],
    violations: [{ rule: "share" }, { rule: "available" }],
  });
  expect(renderReport(spec, report, "txt")).toMatch(
    /80% of the weight \(8 of 10\).*Left out +1 of 3 points/s,
  );
  expect(renderReport(spec, report, "csv")).toMatch(/^name,x,y,radius,holds,alone\nr1,0,0,0.5,8,5\n/);
  expect(renderReport(spec, report, "geojson").match(/"role":"uncovered"[^}]*/g)).toEqual([
    '"role":"uncovered","id":"c","weight":2',
  ]);
  expect(verify(parseSpec({ ...written, budget: 13 }), [at(0, 0), at(0, 0)]).violations[0].message).toBe(
    "the layout costs 14, over the budget of 13.",
  );

  const square = plain({ region: SQUARE, k: 2 });
  const lens = verify(square, [at(0.25, 0.5), at(0.75, 0.5)]);
  const rings = /d="([^"]*)" class="left-out"/
    .exec(renderReport(square, lens, "svg"))[1]
    .split("M")
    .slice(1);
  const areas = rings.map((ring) => {
    const points = ring
      .slice(0, -1)
      .split("L")
      .map((point) => point.split(" ").map(Number));
    return points.reduce((sum, [x, y], at) => sum + x * points.at(at - 1)[1] - y * points.at(at - 1)[0], 0);
  });
  // The square less the lens.
  expect(Math.abs(areas.reduce((a, b) => a + b) / Math.max(...areas.map(Math.abs)))).toBeCloseTo(
    1 - lens.coverage.share,
    2,
  );
});
