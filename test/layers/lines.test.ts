// Lines as demand, and filters with "not".

import { expect, test } from "vitest";
import { loadSpec, renderReport, verify } from "../../src/index.js";
import { specWarnings } from "../../src/spec/source.js";
import { metres } from "../support/earth.js";
import { features } from "../support/layers.js";
import { forRandom } from "../support/random.js";
import { folder } from "../support/run.js";
import { testWith } from "../support/solvers.js";

const specOf = (files, demand, more = { coordinates: "plane" }) =>
  loadSpec(
    folder({
      ...files,
      "s.json": { demand: { file: Object.keys(files)[0], ...demand }, circles: [10], ...more },
    }).path("s.json"),
  );
const weightOf = ({ demand }) => demand.reduce((sum, { weight = 1 }) => sum + weight, 0);

const ROADS = features(
  [
    "LineString",
    [
      [0, 0],
      [30, 0],
      [30, 0],
      [30, 10],
    ],
    { id: "A", cars: 80, type: "road" },
  ],
  [
    "MultiLineString",
    [
      [
        [0, 50],
        [5, 50],
      ],
      [
        [0, 60],
        [15, 60],
      ],
    ],
    { id: "B", cars: 8, type: "track" },
  ],
);

test("a line is cut into equal pieces, each a point at its middle that weighs its length", () => {
  const rows = (more) =>
    specOf({ "r.geojson": ROADS }, { every: 10, ...more })
      .demand.map(({ id, x, y, weight }) => [id, x, y, weight])
      .sort();
  const places = [
    ["A#1", 5, 0],
    ["A#2", 15, 0],
    ["A#3", 25, 0],
    ["A#4", 30, 5],
    ["B#1", 2.5, 50],
    ["B#2", 3.75, 60],
    ["B#3", 11.25, 60],
  ];
  expect(rows()).toEqual([10, 10, 10, 10, 5, 7.5, 7.5].map((weight, at) => [...places[at], weight]));
  expect(rows({ weight: "cars" })).toEqual(
    [20, 20, 20, 20, 2, 3, 3].map((weight, at) => [...places[at], weight]),
  );
});

test("on the Earth, and across 180°, they weigh the geodesic length and lie that far apart", () =>
  forRandom(10, (random) => {
    const y = 120 * random() - 60;
    const [from, to] = [
      { x: 179.99 + 0.005 * random(), y },
      { x: -179.99, y: y + 0.01 * random() },
    ];
    const spec = specOf(
      { "r.geojson": features(["LineString", [from, to].map(({ x, y }) => [x, y])]) },
      { every: "0.05 km" },
      {},
    );
    const along = spec.demand.map((point) => metres(from, point)).sort((a, b) => a - b);
    const step = metres(from, to) / Math.ceil(metres(from, to) / 50);
    expect(along).toEqual(along.map((_, at) => expect.closeTo((at + 0.5) * step, 0)));
    expect(weightOf(spec)).toBeCloseTo(metres(from, to), 3);
    expect(renderReport(spec, verify(spec), "txt")).toMatch(
      /of the length \(0 of [\d.]+ k?m\), as judged every 50 m along.*stand poorly for the lines/s,
    );
  }));

testWith("ogr2ogr")("every format gives the same length, in degrees or projected", () => {
  const line = [
    [10.5, 50.25],
    [10.52, 50.25],
    [10.52, 50.26],
  ];
  const work = folder({ "r.geojson": features(["LineString", line, { name: "High Street" }]) });
  const length =
    metres({ x: 10.5, y: 50.25 }, { x: 10.52, y: 50.25 }) +
    metres({ x: 10.52, y: 50.25 }, { x: 10.52, y: 50.26 });
  const others = {
    "r.shp": ["-t_srs", "EPSG:25832"],
    "r.gpkg": ["-t_srs", "EPSG:3857"],
    "r.kml": [],
    "r.gpx": [],
    "r.csv": ["-lco", "GEOMETRY=AS_WKT"],
  };
  for (const [file, options] of Object.entries(others)) {
    work.run("ogr2ogr", [...options, file, "r.geojson"]);
    const spec = loadSpec(
      work.write("s.json", { coordinates: "lonlat", demand: { file, every: 100 }, circles: [500] }),
    );
    expect([file, spec.demand.length, weightOf(spec)]).toEqual([file, 26, expect.closeTo(length, 1)]);
  }
  expect(work.kcover("init", "r.shp").stderr).toMatch(/kcover init r.shp --every LENGTH/);
  work.kcover("init", "r.shp", "--every", "100m");
  expect(loadSpec(work.path("kcover.yaml")).demand).toHaveLength(26);
});

test.each([
  [{ "r.geojson": ROADS }, {}, /has no points, only "linestring".*every: LENGTH/s],
  [{ "p.geojson": features(["Point", [0, 0]]) }, { every: 5 }, /has no lines.*remove "every"/is],
  [{ "p.csv": "x,y\n0,0\n" }, { every: 5 }, /has no lines.*remove "every"/is],
  [{ "r.geojson": ROADS }, { every: 0 }, /every must be above 0/],
  [{ "r.geojson": ROADS }, { every: 1e-7 }, /past the limit of 5,000,000.*Set "every" to 0.000025/s],
  [{ "r.geojson": ROADS }, { every: 5, weight: "lorries" }, /no column "lorries"/],
])("%j with %j is refused", (files, demand, words) => expect(() => specOf(files, demand)).toThrow(words));

test("not keeps the features without the value, in layers and in tables", () => {
  const table = { "p.csv": "id,x,y,status\na,0,0,open\nb,1,0,Closed\nc,2,0,\nd,3,0,planned\n" };
  const ids = (status) =>
    specOf(table, { where: { status } })
      .demand.map(({ id }) => id)
      .join("");
  expect([ids({ not: "closed" }), ids({ not: ["Closed", "planned"] }), ids({ not: "" })]).toEqual([
    "acd",
    "ac",
    "abd",
  ]);
  expect(weightOf(specOf({ "r.geojson": ROADS }, { every: 10, where: { type: { not: "track" } } }))).toBe(40);
  expect(specWarnings(specOf(table, { where: { status: { not: "shut" } } }))).toEqual([
    expect.stringMatching(/p.csv: nothing has "shut".*"Closed"/),
  ]);
  expect(() => ids({ not: ["open", "closed", "planned", ""] })).toThrow(/leaves out everything/);
  for (const wrong of [{ gt: 1 }, { not: "open", gt: 1 }])
    expect(() => ids(wrong)).toThrow(/unknown key "gt".*not: value/s);
  expect(ids({ Not: "open" })).toBe("bcd");
  const coded = folder({
    "p.csv": "x,y,v\n0,0,1.1\n1,0,1.10\n",
    "s.yaml": "circles: [1]\ndemand: { file: p.csv, where: { v: { not: 1.10 } } }",
  });
  expect(loadSpec(coded.path("s.yaml")).demand).toEqual([{ x: 0, y: 0 }]);
  const work = folder(table);
  work.kcover("init", "p.csv", "--where", "status!=closed", "--where", "status!=open", "--radius", 5);
  expect(loadSpec(work.path("kcover.yaml")).demand.map(({ id }) => id)).toEqual(["c", "d"]);
});
