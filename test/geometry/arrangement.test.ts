// Areas where curves almost touch, or almost coincide, against areas by slabs.

import { expect, test } from "vitest";
import { parseSpec, solve, verify } from "../../src/index.js";
import { facesOf, withFaces } from "../../src/model/core/faces.js";
import { instanceOf } from "../../src/model/instance.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { forRandom, oneOf, star } from "../support/random.js";
import { bySlabs } from "../support/slabs.js";

/** A region, zones and circles, each of which almost touches an earlier one or runs along it. */
function touching(random) {
  const size = oneOf(random, [1e-3, 1, 1, 700, 1e5]);
  const hair = () => size * oneOf(random, [0, 0, 1, -1]) * 10 ** (-16 + 10 * random());
  // Several shapes often touch in one place. Some of these are where a search for a side might look.
  const share = () => oneOf(random, [0.5, 0.5, 0.381966, 0.618034, 0.25, 0, random()]);
  const side = () => oneOf(random, [1, -1]);
  const tangentTo = ({ x, y, radius, corners }, own) => {
    if (!corners) {
      const [angle, apart] = [2 * Math.PI * share(), radius + side() * own + hair()];
      return { x: x + apart * Math.cos(angle), y: y + apart * Math.sin(angle), radius: own };
    }
    const at = Math.floor(random() * corners.length);
    const [[ax, ay], [bx, by], along] = [corners.at(at - 1), corners[at], share()];
    const out = (side() * (own + hair())) / Math.hypot(bx - ax, by - ay);
    return {
      x: ax + along * (bx - ax) - out * (by - ay),
      y: ay + along * (by - ay) + out * (bx - ax),
      radius: own,
    };
  };
  const alongside = ({ x, y, radius, corners }) => {
    if (!corners) return { x: x + hair(), y: y + hair(), radius: radius + hair() };
    const at = Math.floor(random() * corners.length);
    const [[ax, ay], [bx, by], out] = [corners.at(at - 1), corners[at], side() * (0.2 + random())];
    const onEdge = (along) => [ax + along * (bx - ax) + hair(), ay + along * (by - ay) + hair()];
    const ends = [oneOf(random, [0, 0.3, -0.2]), oneOf(random, [1, 0.7, 1.1])].map(onEdge);
    return { corners: [...ends, [(ax + bx) / 2 - out * (by - ay), (ay + by) / 2 + out * (bx - ax)]] };
  };
  const [width, base] = [size * (1 + random()), 0.3 * size];
  const region = oneOf(random, [
    { x: 0, y: base, radius: size },
    { corners: star(random, 5, [0, base], size) },
    {
      corners: [
        [0, base],
        [width, base],
        [width, size],
        [0, size],
      ],
    },
  ]);
  const shapes = [region];
  const anyRadius = () => size * oneOf(random, [0.25, 0.5, 0.7003, 0.2 + random()]);
  for (let zones = 3 * random(); zones > 0; zones--) {
    const other = oneOf(random, shapes);
    shapes.push(random() < 0.5 ? alongside(other) : tangentTo(other, anyRadius()));
  }
  const zones = shapes.slice(1).map((shape) => ({ shape, k: oneOf(random, [2, 3]) }));
  const radius = shapes.find((shape) => shape.radius && random() < 0.5)?.radius ?? anyRadius();
  const circles = [];
  for (let left = 5; left > 0; left--) {
    const other = oneOf(random, [...shapes, ...circles]);
    circles.push(other.radius && random() < 0.3 ? { ...alongside(other), radius } : tangentTo(other, radius));
  }
  const written = ({ x, y, radius, corners }) =>
    corners ? { polygon: corners } : { disc: { radius, at: [x, y] } };
  const spec = parseSpec({
    region: written(region),
    zones: zones.map(({ shape, k }) => ({ region: written(shape), k })),
    circles: [radius],
    candidates: circles.map(({ x, y }) => [x, y]),
    cover: "exact",
    centres: "shared",
    share: 0.1,
  });
  /** Calls `count` for each piece of the region, with the circles that hold it, its need and its share of size². */
  const pieces = (discs, count) =>
    bySlabs([...shapes, ...discs], ([inside, ...rest], area) => {
      const need = Math.max(1, ...zones.filter((_, zone) => rest[zone]).map(({ k }) => k));
      if (inside) count(rest.slice(zones.length), need, area / size ** 2);
    });
  return { spec, circles, pieces, size };
}

test("the area that is covered, and each circle's part in it, hold where curves almost touch", () =>
  forRandom(600, (random) => {
    const { spec, circles, pieces, size } = touching(random);
    const sums = { weight: 0, holds: circles.map(() => 0), alone: circles.map(() => 0) };
    pieces(circles, (holders, need, area) => {
      const depth = holders.filter(Boolean).length;
      if (depth >= need) sums.weight += area;
      holders.forEach((holds, circle) => {
        if (holds) sums.holds[circle] += area;
        if (holds && depth === need) sums.alone[circle] += area;
      });
    });
    const report = verify(spec, circles);
    const errors = [
      // A sliver that the check forgives counts as covered.
      (report.coverage.weight / size ** 2 - sums.weight) / (report.coverage.covered ? 1e4 : 1),
      ...report.circles.flatMap(({ holds, alone }, at) => [
        holds / size ** 2 - sums.holds[at],
        alone / size ** 2 - sums.alone[at],
      ]),
    ];
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-11);
  }));

test("so do the faces on which a bound rests", () =>
  forRandom(200, (random) => {
    const { spec, pieces, size } = touching(random);
    const whole = instanceOf(problemOf(spec), "full-radii");
    const { sites, targets, range, need, weights } = withFaces(whole, facesOf(whole, Infinity));
    const chosen = sites.points.filter(() => random() < 0.7);
    let left = 0;
    pieces(
      chosen.map(({ x, y }) => ({ x, y, radius: spec.circles[0].radius })),
      (holders, k, area) => {
        if (holders.filter(Boolean).length < k) left += area;
      },
    );
    const short = ({ x, y }, at) =>
      chosen.filter((site) => Math.hypot(site.x - x, site.y - y) <= range[0]).length < need[at];
    const found = targets.points.reduce((sum, point, at) => sum + (short(point, at) ? weights()[at] : 0), 0);
    expect(Math.abs(found / size ** 2 - left)).toBeLessThan(1e-7);
  }));

test("a zone that just touches the region's edge leaves a share in reach", async () => {
  const report = await solve(
    parseSpec({
      region: { rectangle: { width: 1000, height: 600, at: [0, 0.3] } },
      zones: [{ k: 2, region: { disc: { radius: 700.3, at: [382, 700.6] } } }],
      circles: [900],
      candidates: [[500, 300]],
      cover: "exact",
      share: "10%",
    }),
  );
  // The share is GEOS's.
  expect(report).toMatchObject({
    status: "optimal",
    cost: 1,
    coverage: { share: expect.closeTo(0.13306, 5) },
  });
});
