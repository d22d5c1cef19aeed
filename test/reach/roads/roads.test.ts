import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  compile,
  leastRadius,
  loadSpec,
  modelText,
  renderReport,
  reportPoints,
  solve,
  verify,
} from "../../../src/index.js";
import { tripsOf } from "../../../src/spec/reach/stored.js";
import { features, loadedWith } from "../../support/layers.js";
import { forRandom, oneOf } from "../../support/random.js";
import { folder, sample } from "../../support/run.js";
import { testWith } from "../../support/solvers.js";
import { allRoutes, anyStreets, osm, range } from "../../support/travel.js";

/** As `{ site: { point: cost } }`. */
const tripsIn = (spec) =>
  Object.fromEntries(
    tripsOf(spec).map(({ points, costs }, site) => [
      spec.candidates[site].id,
      Object.fromEntries(Array.from(points, (point, at) => [spec.demand[point].id, costs[at]])),
    ]),
  );

function onCorners({ corners, layer }, reach, more) {
  const places = corners.map(([x, y], id) => ({ id, x, y }));
  const written = {
    coordinates: "plane",
    reach: { roads: "streets.geojson", ...reach },
    demand: places,
    candidates: places,
    ...more,
  };
  return loadedWith({ "streets.geojson": layer }, written).spec;
}

test("on random one-way streets, the trips within the radius are those of Floyd and Warshall", () =>
  forRandom(60, (random) => {
    const town = anyStreets(random, 4 + Math.floor(25 * random()));
    const [timed, direction] = [random() < 0.5, oneOf(random, ["from-site", "to-site"])];
    const [truth, radius] = [allRoutes(town, timed), (timed ? 400 : 2500) * (0.1 + random())];
    const trips = tripsIn(onCorners(town, { direction, ...(timed && { unit: "s" }) }, { circles: [radius] }));
    for (const site of town.corners.keys())
      for (const point of town.corners.keys()) {
        const cost = direction === "to-site" ? truth[point][site] : truth[site][point];
        expect(trips[site][point] ?? Infinity).toBeCloseTo(cost <= radius ? cost : Infinity, 4);
      }
  }));

test("the least radius along roads, and each point's nearest site, are those of brute force", () =>
  forRandom(10, async (random) => {
    const [town, k] = [anyStreets(random, 10), oneOf(random, [1, 2])];
    const [truth, all] = [allRoutes(town, false), range(10)];
    const needed = (sites) =>
      Math.max(...all.map((point) => sites.map((site) => truth[site][point]).sort((a, b) => a - b)[k - 1]));
    const triples = all.flatMap((a) => range(a).flatMap((b) => range(b).map((c) => [a, b, c])));
    const spec = onCorners(town, {}, { circles: [1], k });
    const report = await leastRadius(spec, { count: 3 });
    expect(report.status).toBe("optimal");
    expect(report.radius).toBeCloseTo(Math.min(...triples.map(needed)), 4);
    for (const { id, distance } of reportPoints(spec, report))
      expect(distance).toBeCloseTo(Math.min(...report.circles.map((site) => truth[site.id][id])), 4);
  }));

const line = (corners, properties = {}) => ["LineString", corners, properties];

test("a point joins the middle of a street, at walking speed, and never a stranded fragment", () => {
  const streets = features(
    line(
      [
        [0, 0],
        [1000, 0],
      ],
      { speed: 36 },
    ),
    line(
      [
        [1000, 0],
        [1000, 1000],
      ],
      { speed: 36 },
    ),
    line(
      [
        [490, 60],
        [510, 60],
      ],
      { speed: 36 },
    ),
  );
  const { spec, warnings } = loadedWith(
    { "streets.geojson": streets },
    {
      coordinates: "plane",
      reach: { roads: "streets.geojson", unit: "s" },
      circles: [1000],
      candidates: [{ id: "s", x: 100, y: 0 }],
      demand: [
        { id: "near", x: 500, y: 50 },
        { id: "far", x: 300, y: -500 },
      ],
    },
  );
  // 10 m a second along the street, and 0.72 s for each metre on foot.
  expect(tripsIn(spec)).toEqual({ s: { near: 40 + 36, far: 20 + 360 } });
  expect(warnings).toMatch(
    /1 of 2 points is more than .* from a usable street.*"far" at \(300, -500\) \(500\)/,
  );
});

test("streets that may be in degrees are not taken for a plane unless the spec says so", () => {
  const files = { "streets.csv": 'WKT,speed\n"LINESTRING (8 50,8 50.009)",3.6e1\n' };
  const written = {
    reach: { roads: "streets.csv" },
    circles: ["5 min"],
    demand: [{ id: "p", x: 8, y: 50.009 }],
    candidates: [{ id: "s", x: 8, y: 50 }],
  };
  expect(() => loadedWith(files, written)).toThrow(/look like degrees/);
  expect(tripsIn(loadedWith(files, { ...written, coordinates: "lonlat" }).spec)).toEqual({
    s: { p: 100.08 },
  });
});

test("streets that are cut off or of an unknown class are named, and a heading's mph counts", () => {
  const streets = features(
    line(
      [
        [0, 0],
        [0, 0.009],
      ],
      { SPEED_MPH: 25 },
    ),
    line(
      [
        [0.01, 0],
        [0.01, 0.001],
      ],
      { SPEED_MPH: 25 },
    ),
    line(
      [
        [0, 0],
        [0.009, 0],
      ],
      { highway: "US 101" },
    ),
  );
  const read = (more) =>
    loadedWith(
      { "s.geojson": streets },
      { reach: { roads: "s.geojson", speed: "SPEED_MPH" }, circles: ["5 min"], ...more },
    );
  expect(read({}).warnings).toMatch(
    /"US 101".*111 m of the streets \((10|9.9)%\) are not counted.*\(0.01, 0.0005\)/s,
  );
  const ends = { candidates: [{ id: "s", x: 0, y: 0 }], demand: [{ id: "p", x: 0, y: 0.009 }] };
  expect(tripsIn(read(ends).spec).s.p).toBeCloseTo(1000.756 / 11.176, 1);
  expect(() => read({ circles: ["5 min", 3] })).toThrow(/has no unit, and another is a time/);
});

/** A square of about 1 km. Its southern side has the tags, and the other three are plain streets. */
function alongSouth(tags, reach) {
  const nodes = [
    [0, 0],
    [0.009, 0],
    [0.009, 0.009],
    [0, 0.009],
  ];
  const ends = [
    { id: "west", x: 0, y: 0 },
    { id: "east", x: 0.009, y: 0 },
  ];
  const file = osm(nodes, [
    [[1, 2], tags],
    [[2, 3, 4, 1], { highway: "living_street" }],
  ]);
  const written = {
    reach: { roads: "town.osm", ...reach },
    circles: ["1 h"],
    demand: ends,
    candidates: ends,
  };
  const { west, east } = tripsIn(loadedWith({ "town.osm": file }, written).spec);
  const detour = Math.floor((3 * 3600) / (reach?.by === "foot" ? 5 : 10));
  return [west.east, east.west].map((seconds) =>
    seconds >= detour ? "closed" : Math.round((3.6 * 1000.76) / seconds),
  );
}

test.each([
  [{ highway: "primary" }, {}, [60, 60]],
  [{ highway: "primary_link", oneway: "-1" }, {}, ["closed", 60]],
  [{ highway: "motorway" }, {}, [100, "closed"]],
  [{ highway: "residential", junction: "roundabout" }, {}, [30, "closed"]],
  [{ highway: "primary", maxspeed: "25 mph", "maxspeed:backward": "20" }, {}, [40, 20]],
  [{ highway: "primary", maxspeed: "50" }, { speeds: { primary: 25 } }, [25, 25]],
  [{ highway: "primary", access: "private" }, {}, ["closed", "closed"]],
  [{ highway: "primary", access: "no", motorcar: "yes" }, {}, [60, 60]],
  [{ highway: "footway" }, {}, ["closed", "closed"]],
  [{ highway: "residential", oneway: "yes" }, { direction: "to-site" }, ["closed", 30]],
  [{ highway: "residential", oneway: "yes" }, { by: "bike" }, [15, "closed"]],
  [{ highway: "residential", oneway: "yes", "oneway:bicycle": "no" }, { by: "bike" }, [15, 15]],
  [{ highway: "steps", oneway: "yes" }, { by: "foot" }, [5, 5]],
  [{ highway: "motorway" }, { by: "foot" }, ["closed", "closed"]],
])("a way with %j, and %j, has the speeds %j", (tags, reach, speeds) => {
  expect(alongSouth(tags, reach)).toEqual(speeds);
});

const TOWN = sample("rivermouth/rivermouth.osm");
const townSpec = (roads, more = {}) =>
  loadSpec(folder().write("spec.json", { reach: { roads }, circles: ["2 min"], ...more }));
const rowsOf = (spec) => modelText(compile(spec)).replace(/^\\.*sha256.*\n/gm, "");

testWith("osmium")("the same streets as PBF give the same model, and a cut-off extract is refused", () => {
  const at = folder();
  expect(at.run("osmium", ["cat", TOWN, "-o", "town.osm.pbf"]).status).toBe(0);
  expect(rowsOf(townSpec(at.path("town.osm.pbf")))).toBe(rowsOf(townSpec(TOWN)));
  for (const file of [at.path("town.osm.pbf"), TOWN]) {
    const bytes = readFileSync(file);
    for (const share of [0.3, 0.7, 0.99])
      expect(() => townSpec(at.write("cut", bytes.subarray(0, share * bytes.length)))).toThrow(/cut off/);
  }
});

test("a region's streets are the demand, by length, and its junctions the candidates", async () => {
  const grid = range(5).flatMap((a) => [
    line(range(5).map((b) => [100 * a, 100 * b])),
    line(range(5).map((b) => [100 * b, 100 * a])),
  ]);
  const region = { rectangle: { width: 200, height: 200, at: [50, 50] } };
  const { spec } = loadedWith(
    { "streets.geojson": features(...grid) },
    { coordinates: "plane", reach: { roads: "streets.geojson", every: 10 }, region, circles: [250] },
  );
  expect(spec.candidates.map(({ x, y }) => [x, y])).toEqual([
    [100, 100],
    [100, 200],
    [200, 100],
    [200, 200],
  ]);
  const report = await solve(spec);
  expect(report).toMatchObject({
    status: "optimal",
    objective: 1,
    density: null,
    coverage: { totalWeight: 800 },
  });
  // The user has not said that a site must be at a junction.
  expect(verify(spec, [{ x: 150, y: 100, radius: 250 }]).status).toBe("feasible");
  const { features: drawn } = JSON.parse(
    renderReport(spec, verify(spec, [{ x: 200, y: 200, radius: 150 }]), "geojson"),
  );
  const lines = drawn.find(({ properties }) => properties.role === "reached").geometry.coordinates;
  // Four streets of 100 from the site, and three stretches of 50 from the end of each.
  expect(
    lines.reduce((sum, own) => sum + Math.hypot(own[0][0] - own.at(-1)[0], own[0][1] - own.at(-1)[1]), 0),
  ).toBeCloseTo(1000);
  expect(drawn.some(({ properties }) => properties.role === "circle")).toBe(false);
});

test("any number of threads gives the same file", () => {
  const side = range(110);
  const streets = side.flatMap((a) => [
    line(side.map((b) => [a, b])),
    line(
      side.map((b) => [b, a]),
      { oneway: a % 2 ? "yes" : "-1" },
    ),
  ]);
  const demand = range(40).map((at) => [at * 2.7, 109 - at * 2.3]);
  const candidates = range(900).map((at) => [(at * 7) % 110, Math.floor(at / 9)]);
  const at = folder({
    "streets.geojson": features(...streets),
    "s.json": {
      coordinates: "plane",
      reach: { roads: "streets.geojson" },
      circles: [170],
      demand,
      candidates,
    },
  });
  const [alone, shared] = [1, 3].map((threads) =>
    modelText(compile(loadSpec(at.path("s.json")), { threads })),
  );
  expect(shared === alone).toBe(true);
});
