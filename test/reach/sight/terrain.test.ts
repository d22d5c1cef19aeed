// Sight over the ground, against dense sampling, the horizon's formula and GDAL.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { destination, geodesic } from "../../../src/geometry/geodesic.js";
import { compile, modelText, parseSpec, solve } from "../../../src/index.js";
import { tripsOf } from "../../../src/spec/reach/stored.js";
import { travelOf } from "../../../src/spec/reach/travel-of.js";
import { loadedWith } from "../../support/layers.js";
import { forRandom, oneOf } from "../../support/random.js";
import { folder, sample } from "../../support/run.js";
import { clearance, ground, hills, level, named, seenBy, straight } from "../../support/sight.js";
import { testWith } from "../../support/solvers.js";
import { range } from "../../support/travel.js";

const DROP = 6 / 7 / (2 * 6_378_137);
const over = (terrain, { reach, crs, ...rest }) =>
  loadedWith(
    { "ground.asc": terrain.text },
    { reach: { terrain: { file: "ground.asc", crs }, ...reach }, ...rest },
  );

/** Sampling finds a line blocked for certain, and clear if it has more to spare than lies between samples. */
function expectAsSampled(spec, clearanceOf, doubt, tally) {
  const seen = seenBy(spec);
  for (const site of spec.candidates)
    for (const point of spec.demand) {
      const least = clearanceOf(site, point);
      const verdict = least > doubt[1] ? "clear" : least >= doubt[0] ? "doubtful" : "blocked";
      tally[verdict]++;
      if (verdict !== "doubtful")
        expect(seen[site.id].includes(point.id), `${site.id} ${point.id} ${least}`).toBe(verdict === "clear");
    }
}

function expectDecided({ clear, blocked, doubtful }) {
  expect(Math.min(clear, blocked)).toBeGreaterThan(3 * doubtful + 30);
}

test("in a plane, a line is clear just where dense sampling finds it so, with and without curvature", async () => {
  const tally = { clear: 0, blocked: 0, doubtful: 0 };
  await forRandom(8, (random) => {
    const [size, crs] = oneOf(random, [[1], [400, "EPSG:32633"]]);
    const origin = { x: 5e5, y: 5e6, size };
    const terrain = ground(hills(random, 90, 70, 30), origin);
    // Whole and half cells put lines along edges and through corners.
    const step = oneOf(random, [1, 0.5, 1 / 1024]);
    const along = (cells) => size * step * Math.round((cells * random()) / step);
    const place = () => ({ x: origin.x + along(89), y: origin.y + along(69) });
    const [height, target] = [oneOf(random, [2, 15, 60]), oneOf(random, [1, 8])];
    const { spec } = over(terrain, {
      crs,
      reach: { target },
      // Enough points for the sweep to have several directions.
      demand: named("p", range(1700).map(place)),
      candidates: named("s", [place()]),
      circles: [{ radius: 200 * size, height }],
    });
    const drop = (a, b) => (crs ? DROP * ((a.x - b.x) ** 2 + (a.y - b.y) ** 2) : 0);
    expectAsSampled(
      spec,
      (a, b) => clearance(terrain, straight(a, b), height, target, drop(a, b), 1500),
      [-1e-4, 0.3],
      tally,
    );
  });
  expectDecided(tally);
});

test("on the Earth, a long line follows its geodesic through a raster in degrees, also across 180°", async () => {
  const tally = { clear: 0, blocked: 0, doubtful: 0 };
  await forRandom(5, (random) => {
    const origin = { x: oneOf(random, [20, 179.3]), y: oneOf(random, [70, -65]), size: 1 / 128 };
    const terrain = ground(hills(random, 200, 40, 300), origin);
    const place = () => ({ x: origin.x + 1.55 * random(), y: origin.y + 0.05 + 0.2 * random() });
    const wrapped = ({ x, y }) => ({ x: x > 180 ? x - 360 : x, y });
    const { spec } = over(terrain, {
      crs: "EPSG:4326",
      reach: { target: 100 },
      demand: named("p", range(60).map(place).map(wrapped)),
      candidates: named("s", range(3).map(place).map(wrapped)),
      circles: [{ radius: 1e5, height: 500 }],
    });
    const clearanceOf = (a, b) => {
      const { metres, azimuth } = geodesic(a, b);
      const knots = range(65)
        .map((at) => destination(a, azimuth, (metres * at) / 64))
        .map(({ x, y }) => ({ x: (x + 360) % 360, y }));
      const path = (t) =>
        straight(...knots.slice(Math.min(63, Math.floor(64 * t))))(64 * t - Math.min(63, Math.floor(64 * t)));
      return clearance(terrain, path, 500, 100, DROP * metres ** 2);
    };
    expectAsSampled(spec, clearanceOf, [-2, 3], tally);
    for (const [at, { points, costs }] of tripsOf(spec).entries())
      for (const [own, point] of points.entries())
        expect(Math.abs(costs[own] - geodesic(spec.candidates[at], spec.demand[point]).metres)).toBeLessThan(
          0.02,
        );
  });
  expectDecided(tally);
});

test("a long line passes through a notch on its geodesic, and not through one on its parallel", () => {
  const [site, point] = [
    { x: 20, y: 70 },
    { x: 21.5, y: 70 },
  ];
  const { metres, azimuth } = geodesic(site, point);
  const middle = destination(site, azimuth, metres / 2);
  const sees = (latitude) => {
    const heightAt = (column, row) =>
      column === 3 && Math.abs(70.003 - row * 1e-4 - latitude) > 2e-4 ? 3000 : 0;
    const rows = range(41).map((row) =>
      range(7)
        .map((column) => heightAt(column, row))
        .join(" "),
    );
    const text = `ncols 7\nnrows 41\nxllcenter 20\nyllcenter 69.999\ndx 0.25\ndy 0.0001\n${rows.join("\n")}`;
    const written = {
      crs: "EPSG:4326",
      reach: { target: 2900 },
      demand: named("p", [point]),
      candidates: named("s", [site]),
    };
    return (
      seenBy(over({ text }, { ...written, circles: [{ radius: 1e5, height: 2900 }] }).spec).s0.length === 1
    );
  };
  expect([sees(middle.y), sees(70), sees(middle.y + 3e-4)]).toEqual([true, false, false]);
});

test("a hump inside one cell blocks a line that clears all of that cell's edges", () => {
  // Along the diagonal, the ground is 8 t (1 - t): 2 in the middle.
  const seen = (height) =>
    seenBy(
      over(
        ground([
          [4, 0],
          [0, 4],
        ]),
        {
          reach: { target: height },
          demand: named("p", [[1, 1]]),
          candidates: named("s", [[0, 0]]),
          circles: [{ radius: 2, height }],
        },
      ).spec,
    ).s0;
  expect([seen(1.999), seen(2)]).toEqual([[], ["p0"]]);
});

test("over the sea, the horizon is where its formula puts it, for any refraction", () => {
  const sea = ground(level(3, 3), { x: 4e5, y: 5e6, size: 5e4 });
  for (const refraction of [undefined, 0, 0.25]) {
    const horizon = [30, 2].reduce(
      (sum, height) => sum + Math.sqrt((2 * 6_378_137 * height) / (1 - (refraction ?? 1 / 7))),
      0,
    );
    const { spec } = over(sea, {
      crs: "EPSG:32633",
      reach: { refraction },
      demand: named(
        "p",
        [-1, 1].map((past) => [4e5 + horizon + past, 5e6]),
      ),
      candidates: named("s", [[4e5, 5e6]]),
      circles: [{ radius: 1e5, height: 30 }],
    });
    expect(seenBy(spec).s0).toEqual(["p0"]);
  }
});

test("level ground is seen from its own level, out to just the radius and to the edge of the last cell", () => {
  const demand = named("p", [
    [3, 4],
    [3, 4.001],
    [-0.5, 0],
    [-0.51, 0],
  ]);
  const { spec, warnings } = over(ground(level(6, 6, 7.3)), {
    reach: { target: 0 },
    demand,
    candidates: named("s", [[0, 0]]),
    circles: [{ radius: 5, height: 0 }],
  });
  expect(seenBy(spec).s0).toEqual(["p2", "p0"]);
  expect(warnings).toMatch(/1 of 4 points is off the terrain or in a void.*"p3"/);
});

test("a void blocks every line that crosses it, and no other, until the spec gives it a height", () => {
  const rows = level(9, 5);
  rows[2][4] = NaN;
  const written = {
    demand: named("p", [
      [8, 2],
      [4, 2],
      [8, 4],
      [3, 2],
    ]),
    candidates: named("s", [
      [0, 2],
      [0, 3],
    ]),
    circles: [{ radius: 20, height: 50 }],
  };
  const { spec, warnings } = over(ground(rows), written);
  expect(seenBy(spec)).toEqual({ s0: ["p3"], s1: ["p3", "p2"] });
  expect(warnings).toMatch(
    /1 of the terrain's cells.*no height, and sight across ground that is not known counts as blocked.*voids: 0/,
  );
  const filled = over(ground(rows), { ...written, reach: { terrain: { file: "ground.asc", voids: 0 } } });
  expect([seenBy(filled.spec).s0.length, filled.warnings]).toEqual([
    4,
    expect.stringMatching(/1 of the terrain's cells.*are taken to be at 0, as "voids" says.$/),
  ]);
});

test("filled voids hide neither a wrong file nor a missing tile", () => {
  const filled = (demand) =>
    over(ground(level(5, 5, 1800)), {
      reach: { terrain: { file: "ground.asc", voids: 0 } },
      demand,
      circles: [{ radius: 20, height: 5 }],
    });
  expect(() =>
    filled([
      [50, 50],
      [60, 60],
    ]),
  ).toThrow(/no height for any point/);
  expect(
    filled([
      [1, 1],
      [20, 3],
    ]).warnings,
  ).toMatch(/ground beside them is about 1,800 high, so a tile may be missing/);
});

test("a point that no site sees gets the least height, in two digits, at which one would", async () => {
  const ridge = ground(range(3).map(() => [0, 0, 0, 10, 0, 0, 0]));
  const written = (height) => ({
    demand: named("p", [
      [4, 1],
      [6, 1],
      [1, 1],
    ]),
    candidates: named("s", [[0, 1]]),
    circles: [{ radius: 9, height }],
  });
  const report = await solve(over(ridge, written(5)).spec);
  // The lines from 2 above x = 4 and x = 6 over 10 at x = 3 reach 34 and 18 at x = 0.
  expect(report.uncoverable.map(({ id, height }) => [id, height])).toEqual([
    ["p0", 34],
    ["p1", 18],
  ]);
  expect(report.notes[0]).toMatch(
    /it takes a height of 34, at "s0".*A height of 18 would bring 1 of them into sight, and one of 34 would bring all/s,
  );
  expect((await solve(over(ridge, written(34)).spec)).status).toBe("optimal");
});

const MOOR = {
  reach: { terrain: sample("highmoor/elevation.tif") },
  circles: [{ radius: 5000, height: 20 }],
};

test("a model has the same bytes on one thread and on three", () => {
  const [one, three] = [1, 3].map((threads) => {
    const spec = parseSpec({
      ...MOOR,
      region: sample("highmoor/boundary.geojson"),
      grid: { step: 300 },
      budget: 3,
    });
    travelOf(spec).threads = threads;
    return modelText(compile(spec, { threads }));
  });
  expect(one === three).toBe(true);
});

testWith("gdal_viewshed")("on made-up hills, viewsheds overlap GDAL's by 0.85 or more", () => {
  const [columns, rows, at] = [290, 230, folder()];
  const middle = (cell) => ({
    x: 480_025 + 50 * (cell % columns),
    y: 5_229_975 - 50 * Math.floor(cell / columns),
  });
  const sites = [
    [150, 100],
    [60, 170],
    [230, 120],
    [100, 50],
    [200, 190],
  ].map(([column, row]) => middle(row * columns + column));
  const demand = range(columns * rows).map((cell) => `${cell},${middle(cell).x},${middle(cell).y}`);
  const spec = parseSpec({
    ...MOOR,
    circles: [{ radius: 1e5, height: 20 }],
    demand: at.write("cells.csv", `id,x,y\n${demand.join("\n")}`),
    candidates: named("s", sites),
  });
  const seen = seenBy(spec);
  for (const { id, x, y } of spec.candidates) {
    const options = [
      "-q",
      "-f",
      "ENVI",
      "-ox",
      x,
      "-oy",
      y,
      "-oz",
      20,
      "-tz",
      2,
      "-cc",
      6 / 7,
      MOOR.reach.terrain,
      "seen.bin",
    ];
    expect(at.run("gdal_viewshed", options.map(String)).stderr).toBe("");
    const theirs = readFileSync(at.path("seen.bin"));
    const common = seen[id].filter((cell) => theirs[cell] > 0).length;
    expect(seen[id].length).toBeGreaterThan(1000);
    expect(common / (seen[id].length + theirs.filter(Boolean).length - common)).toBeGreaterThanOrEqual(0.85);
  }
});
