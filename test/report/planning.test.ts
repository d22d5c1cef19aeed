// Cover before, cover by depth, the order of building and each point's site, against their definitions.

import { expect, test } from "vitest";
import { parseSpec, renderPoints, renderReport, reportPoints, solve, verify } from "../../src/index.js";
import { metres } from "../support/earth.js";
import { questionSpec } from "../support/questions.js";
import { forRandom, oneOf, star } from "../support/random.js";
import { folder, SQUARE } from "../support/run.js";
import { bySlabs } from "../support/slabs.js";
import { testWith } from "../support/solvers.js";

const sum = (values) => values.reduce((a, b) => a + b, 0);

/** A cell has its weight, the circles that it needs, the number of fixed ones over it, and which new ones are. */
function expectFigures(spec, { circles, coverage }, cells, digits) {
  const total = sum(cells.map(({ weight }) => weight));
  const weightWhere = (test) => sum(cells.filter(test).map(({ weight }) => weight));
  const depthIn = ({ fixed, inside }, built) => fixed + built.filter((at) => inside[at]).length;
  const covered = (built) => weightWhere((cell) => depthIn(cell, built) >= cell.need);
  const all = [...circles.keys()];
  expect(coverage.before).toEqual({
    weight: expect.closeTo(covered([]), digits),
    share: expect.closeTo(covered([]) / total, digits),
  });
  const shares = Array.from(
    { length: 12 },
    (_, at) => weightWhere((cell) => depthIn(cell, all) > at) / total,
  );
  expect(shares.map((_, at) => coverage.byDepth[at] ?? 0)).toEqual(
    shares.map((share) => expect.closeTo(share, digits)),
  );
  expect(coverage.backup).toBeCloseTo(weightWhere((cell) => depthIn(cell, all) > cell.need) / total, digits);
  expect(coverage.byDepth).not.toContain(0);

  const built = [];
  const isAt = (a, b) => a.x === b.x && a.y === b.y;
  const price = (at) =>
    spec.circles.find(({ name }) => name === circles[at].name).cost +
    (built.some((other) => isAt(circles[other], circles[at]))
      ? 0
      : (spec.candidates?.find((site) => isAt(site, circles[at]))?.cost ?? 0));
  for (const next of all.toSorted((a, b) => circles[a].order - circles[b].order)) {
    const gain = (at) => covered([...built, at]) - covered(built);
    const best = Math.max(...all.filter((at) => !built.includes(at)).map((at) => gain(at) / price(at)));
    expect([circles[next].order, circles[next].gain, gain(next) / price(next)]).toEqual([
      built.length + 1,
      expect.closeTo(gain(next), digits),
      expect.closeTo(best, digits),
    ]);
    built.push(next);
  }
}

test("for listed points they, and every row, equal brute force, with every key", () =>
  forRandom(150, (random) => {
    const written = questionSpec(random, ["demand"]);
    written.demand = written.demand.map((point, at) => (at % 3 ? { ...point, id: `p${at}` } : point));
    written.candidates = written.candidates?.map((site, at) => (at % 2 ? { ...site, id: `s${at}` } : site));
    const spec = parseSpec(written);
    const layout = Array.from({ length: Math.floor(7 * random()) }, () => {
      const { x, y } = oneOf(random, written.candidates ?? written.demand);
      return { x, y, radius: oneOf(random, spec.circles).radius };
    });
    const report = verify(spec, layout);
    const apart = spec.projection ? metres : (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
    const cells = written.demand.map((point) => {
      const holds = (circle) => apart(circle, point) <= circle.radius;
      const zones = (spec.zones ?? []).filter(({ region: { disc } }) =>
        holds({ x: disc.at[0], y: disc.at[1], radius: disc.radius }),
      );
      const need = Math.max(point.k ?? spec.k, ...zones.map(({ k }) => k));
      return {
        weight: point.weight,
        need,
        fixed: (spec.fixed ?? []).filter(holds).length,
        inside: layout.map(holds),
      };
    });
    expectFigures(spec, report, cells, 9);

    const centres = [
      ...report.circles.map((circle, at) => ({ ...circle, name: circle.id ?? `${circle.name} ${at + 1}` })),
      ...(spec.fixed ?? []).map((circle) => ({ ...circle, name: "fixed 1" })),
    ];
    expect([...reportPoints(spec, report)]).toEqual(
      written.demand.map(({ id = null, x, y, weight }, at) => {
        const depth = cells[at].fixed + cells[at].inside.filter(Boolean).length;
        const [nearest] = centres.toSorted((a, b) => apart({ x, y }, a) - apart({ x, y }, b));
        const distance = nearest ? expect.closeTo(apart({ x, y }, nearest), spec.projection ? 2 : 9) : null;
        return {
          id,
          x,
          y,
          weight,
          depth,
          covered: depth >= cells[at].need,
          site: nearest?.name ?? null,
          distance,
        };
      }),
    );
  }));

function anyArea(random) {
  const disc = (radius) => ({ x: 2 * random() - 1, y: 2 * random() - 1, radius });
  const [corners, zone] = [star(random, 7), disc(0.4)];
  const fixed = Array.from({ length: Math.floor(3 * random()) }, () => disc(oneOf(random, [0.3, 0.6])));
  const layout = Array.from({ length: Math.floor(6 * random()) }, () => disc(oneOf(random, [0.35, 0.6])));
  // One circle twice, and one on a fixed circle.
  layout.push(
    ...[layout[0], fixed.find(({ radius }) => radius === 0.6)].filter((twin) => twin && random() < 0.3),
  );
  const k = oneOf(random, [1, 1, 2]);
  const spec = parseSpec({
    region: { polygon: corners },
    circles: [
      { radius: 0.6, cost: 3 },
      { radius: 0.35, cost: 1 },
    ],
    k,
    fixed,
    zones: [{ region: { disc: { radius: zone.radius, at: [zone.x, zone.y] } }, k: k + 1 }],
    cover: oneOf(random, ["region", "exact", "nodes"]),
    ...(random() < 0.5 && { budget: 50 }),
  });
  const cells = [];
  bySlabs([{ corners }, zone, ...fixed, ...layout], ([inRegion, inZone, ...held], weight) => {
    const over = held.slice(0, fixed.length).filter(Boolean).length;
    if (inRegion) cells.push({ weight, need: k + inZone, fixed: over, inside: held.slice(fixed.length) });
  });
  return { spec, layout, cells };
}

test("for an area they equal those by slabs", () =>
  forRandom(40, (random) => {
    const { spec, layout, cells } = anyArea(random);
    expectFigures(spec, verify(spec, layout), cells, 8);
  }));

test("among many sites on the Earth, the nearest is so by the geodesic, however far off it is", () =>
  forRandom(5, (random) => {
    const anywhere = (spread) => ({
      x: 179 + spread * (random() - 0.5),
      y: 60 + (spread / 2) * (random() - 0.5),
    });
    const wrapped = ({ x, y }) => ({ x: x > 180 ? x - 360 : x, y });
    const demand = Array.from({ length: 60 }, () => wrapped(anywhere(30)));
    const layout = [
      ...Array.from({ length: 40 }, () => wrapped(anywhere(oneOf(random, [1, 50])))),
      { x: 90, y: 0 },
    ];
    const spec = parseSpec({ coordinates: "lonlat", demand, circles: [1000] });
    const rows = [
      ...reportPoints(
        spec,
        verify(
          spec,
          layout.map((centre) => ({ ...centre, radius: 1000 })),
        ),
      ),
    ];
    expect(rows.map(({ distance }) => distance)).toEqual(
      demand.map((point) => expect.closeTo(Math.min(...layout.map((centre) => metres(point, centre))), 2)),
    );
  }));

test("where points need two circles, a pair that completes some is built before a circle that is alone", () => {
  const spec = parseSpec({
    demand: [
      { x: 0, y: 0, weight: 1 },
      { x: 10, y: 0, weight: 9 },
    ],
    circles: [1],
    k: 2,
  });
  const { circles } = verify(
    spec,
    [0, 0.5, 10, 10.5].map((x) => ({ x, y: 0, radius: 1 })),
  );
  expect(circles.map(({ order, gain }) => [order, gain])).toEqual([
    [3, 0],
    [4, 1],
    [1, 0],
    [2, 9],
  ]);
});

test("circles that overlap too much get no order, and a note says so", () => {
  const demand = Array.from({ length: 6000 }, (_, at) => [at / 6000, 0]);
  const spec = parseSpec({ demand, circles: [2], centres: "shared" });
  const report = verify(
    spec,
    Array.from({ length: 5001 }, () => ({ x: 0, y: 0, radius: 2 })),
  );
  expect([report.circles[0].order, report.notes, report.coverage.byDepth]).toEqual([
    undefined,
    [expect.stringMatching(/overlap too much/)],
    Array(11).fill(1),
  ]);
  for (const format of ["txt", "html", "geojson"])
    expect(renderReport(spec, report, format)).not.toMatch(/(?<=[ ",:>])(undefined|NaN)[ ,%<]/);
});

const TOWN = {
  demand: [
    { id: "=far", x: 9, y: 0, weight: 3 },
    { id: "near, by", x: 0, y: 1 },
  ],
  circles: [{ name: "station", radius: 2 }],
  fixed: [{ id: "old", x: 0, y: 0 }],
};

test("verify with no layout, and a budget of 0, say what the fixed circles cover", async () => {
  const work = folder({ "s.json": TOWN, "none.json": { ...TOWN, fixed: undefined }, "empty.csv": "x,y\n" });
  const { status, stdout } = work.kcover("verify", "s.json", "--points", "p.csv");
  expect([status, stdout.split("\n")[0]]).toEqual([
    0,
    "The existing station covers 25% of the weight (1 of 4).",
  ]);
  expect(stdout).not.toMatch(/invalid|Problem/);
  expect(work.read("p.csv")).toBe(
    'id,x,y,weight,depth,covered,site,distance\n\'=far,9,0,3,0,false,old,9\n"near, by",0,1,1,1,true,old,1\n',
  );
  // A layout that is named is judged, as ever.
  expect(work.kcover("verify", "s.json", "empty.csv").status).toBe(1);
  expect(work.kcover("verify", "none.json")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no fixed circles"),
  });
  for (const offGrid of [false, true])
    expect(await solve(parseSpec({ ...TOWN, budget: 0 }), { offGrid })).toMatchObject({
      status: "optimal",
      circles: [],
      coverage: { share: 0.25, before: { weight: 1, share: 0.25 } },
    });
});

testWith("cbc")("a budget of 0 goes through a core and CBC", () => {
  const work = folder({ "s.json": { ...TOWN, budget: 0 } });
  expect(work.kcover("core", "s.json", "-o", "c.lp", "--json").json()).toMatchObject({
    objective: 3,
    tight: true,
  });
  work.run("cbc", ["c.lp", "-solve", "-solu", "c.sol"]);
  expect(work.kcover("report", "c.lp", "c.sol", "--points", "p.geojson", "--json").json()).toMatchObject({
    status: "optimal",
    objective: 3,
  });
  expect(JSON.parse(work.read("p.geojson")).features.map(({ properties }) => properties.covered)).toEqual([
    true,
    false,
  ]);
});

test("--points has the radius that was found, replaces only its own files, and needs listed points", () => {
  const work = folder({
    "s.json": { ...TOWN, fixed: undefined },
    "area.json": { region: SQUARE, circles: [1] },
    "homes.csv": "id,x,y\na,0,0\n",
  });
  for (const _ of [1, 2])
    expect(
      work.kcover(
        "radius",
        "s.json",
        "--count",
        1,
        "--no-off-grid",
        "--points",
        "p.csv",
        "--points",
        "p.geojson",
      ).status,
    ).toBe(0);
  expect(work.read("p.csv").match(/true/g)).toHaveLength(2);
  const refusal = (...args) => work.kcover("solve", ...args).stderr;
  expect(refusal("s.json", "--points", "homes.csv")).toMatch(/is not replaced/);
  expect(refusal("s.json", "--points", "a.csv", "-o", "./a.csv")).toMatch(/same file/);
  expect(refusal("s.json", "--points", "p.kml")).toMatch(/\.csv, \.geojson/);
  expect(refusal("area.json", "--points", "p.csv")).toMatch(/no points to list/);
  const spec = parseSpec(TOWN);
  expect(renderPoints(spec, verify(spec), "csv")).toContain("false,old,9");
});

testWith("ogrinfo")("uncovered ground is valid polygons, whose area is what is left out", async () => {
  const [features, lefts] = [[], []];
  const add = (spec, layout) => {
    const report = verify(spec, layout);
    const own = JSON.parse(renderReport(spec, report, "geojson")).features.filter(
      ({ properties }) => properties.role === "uncovered-area",
    );
    features.push(
      ...own.map((feature) => ({
        ...feature,
        properties: { trial: lefts.length, area: feature.properties.area },
      })),
    );
    lefts.push(report.coverage.totalWeight - report.coverage.weight);
  };
  await forRandom(40, (random) => {
    const { spec, layout } = anyArea(random);
    add(spec, layout);
  });
  // A gap with a covered island, in which is another gap; and holes that touch each other and the outline.
  const ring = Array.from({ length: 12 }, (_, at) => ({
    x: 0.5 + 0.25 * Math.cos(at * (Math.PI / 6)),
    y: 0.5 + 0.25 * Math.sin(at * (Math.PI / 6)),
    radius: 0.1,
  }));
  add(parseSpec({ region: SQUARE, circles: [0.1] }), ring);
  add(
    parseSpec({ region: SQUARE, circles: [0.25] }),
    [0.25, 0.75].map((x) => ({ x, y: 0.5, radius: 0.25 })),
  );
  const plane = lefts.length;
  add(
    parseSpec({
      coordinates: "lonlat",
      region: { disc: { radius: 9000, at: [179.99, -17] } },
      circles: [3000],
    }),
    [{ x: 180, y: -17, radius: 3000 }],
  );
  const sql = `select trial, min(ST_IsValid(geometry)) valid, sum(case when trial < ${plane} then ST_Area(geometry) else ST_Area(geometry, 1) end) drawn, sum(area) stated from gaps group by trial`;
  const { stdout } = folder({ "gaps.geojson": { type: "FeatureCollection", features } }).run("ogr2ogr", [
    "-f",
    "CSV",
    "/vsistdout/",
    "gaps.geojson",
    "-dialect",
    "sqlite",
    "-sql",
    sql,
  ]);
  const rows = stdout
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.replaceAll('"', "").split(",").map(Number));
  expect(rows).toEqual(
    lefts.flatMap((left, trial) =>
      left > 0 ? [[trial, 1, ...[0, 1].map(() => expect.closeTo(left, trial < plane ? 3 : -5))]] : [],
    ),
  );
});
