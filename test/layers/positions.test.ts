// Positions and outlines as people really give them.

import { expect, test } from "vitest";
import { geodesic } from "../../src/geometry/geodesic.js";
import { parseSpec } from "../../src/index.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { features, loadedWith, square } from "../support/layers.js";

const points = (table, long = {}) =>
  loadedWith(
    { "p.csv": table },
    { coordinates: "lonlat", demand: { file: "p.csv", ...long }, circles: [500] },
  );
const site = (...polygons) =>
  loadedWith(
    { "a.geojson": features(...polygons.map((rings) => ["Polygon", rings])) },
    { region: "a.geojson", circles: [500], grid: { step: 100 } },
  );

test("of two pairs of coordinates, the one that suits is read", () => {
  const table = "X,Y,OBJECTID,NAME,LATITUDE,LONGITUDE\n1113194.9,6446275.8,1,North,50.0,10.0\n";
  const { spec, warnings } = points(table);
  expect([spec.demand, warnings]).toEqual([
    [{ id: "1", x: 10, y: 50 }],
    'p.csv: columns "LONGITUDE" and "LATITUDE" are taken as the position.',
  ]);
  expect(geodesic(points(table, { crs: "EPSG:3857" }).spec.demand[0], { x: 10, y: 50 }).metres).toBeLessThan(
    0.1,
  );
  const asIs = (coordinates) =>
    loadedWith({ "p.csv": table }, { coordinates, demand: "p.csv", circles: [500] }).spec.demand[0].x;
  expect([asIs("plane"), asIs(undefined)]).toEqual([1113194.9, 10]);
});

test("a position in one column is read, or the message says how to state its order", () => {
  const hall = [{ id: "hall", x: 10, y: 50 }];
  expect(points('WKT,name\n"POINT (10 50)",hall\n').spec.demand).toEqual(hall);
  for (const table of ["name;Geo Point\nhall;50.0, 10.0\n", 'name,Location\nhall,"(50.0, 10.0)"\n']) {
    expect(() => points(table)).toThrow(
      /p\.csv:2: .*either of 50 and 10 could be the latitude\.\n.*demand: \{ file: "p.csv", order: lat-lon \}/,
    );
    expect(points(table, { order: "lat-lon" }).spec.demand).toEqual(hall);
  }
});

test("blank positions are counted, and can be skipped", () => {
  const table = "id,lon,lat\na,10,50\nb,,\nc,10.01,50\nd,,\n";
  expect(() => points(table)).toThrow(
    /p\.csv:3: .*2 of 4 rows have no position \(also line 5\)\.\n.*skip: blank/,
  );
  const { spec, warnings } = points(table, { skip: "blank" });
  expect([spec.demand.map(({ id }) => id), warnings]).toEqual([
    ["a", "c"],
    expect.stringMatching(/p\.csv:3: .*first of 2/),
  ]);
});

test("a fixed circle with no radius is of the only kind, unless that radius is sought", () => {
  const written = { coordinates: "lonlat", demand: [[10, 50]], fixed: "f.csv", circles: [500] };
  expect(loadedWith({ "f.csv": "id,lon,lat\nold,10.001,50.001\n" }, written).spec.fixed).toEqual([
    { id: "old", x: 10.001, y: 50.001, radius: 500, circle: "r1" },
  ]);
  expect(() =>
    parseSpec(
      {
        demand: [
          [0, 0],
          [1, 1],
        ],
        fixed: [{ x: 0, y: 0 }],
      },
      { anyRadius: true },
    ),
  ).toThrow(/has no radius/);
});

test("a tiny loop is repaired, with its place and size, and a tangle is refused", () => {
  const looped = (size) => [
    [10, 50],
    [10.01, 50],
    [10.01, 50.01 + size],
    [10.01 + size, 50.01],
    [10, 50.01],
    [10, 50],
  ];
  const { spec, warnings } = site([looped(1e-5)]);
  // The loop is half of 1.11 m by 0.72 m.
  expect(warnings).toMatch(
    /^a\.geojson: feature 1: the polygon crosses itself near \(10.01, 50.01\), and was repaired\. That changes up to 0.4 m2/,
  );
  const area = (own) => problemOf(own).region.shape.area;
  expect(area(spec) - area(site([square(10, 50, 0.01)]).spec)).toBeCloseTo(0.4, 0);
  expect(() => site([looped(0.005)])).toThrow(/crosses itself.*\n.*under 1%/);

  const poking = (by) => [square(10, 50, 0.01), square(10.008 + by, 50.004, 0.002)];
  expect(site(poking(1e-5)).warnings).toMatch(/a hole crosses the outline near \(10.01, .*up to 160 m2/);
  expect(() => site(poking(0.0015))).toThrow(/a hole crosses the outer boundary/);
  expect(site([square(10, 50, 0.01), square(10.02, 50, 1e-4)], [square(10.01, 50, 0.01)]).warnings).toMatch(
    /a hole lies outside/,
  );
  // A ring that goes round twice has no backward loop to show for it.
  expect(() =>
    site([
      [
        ...square(10, 50, 0.01).slice(0, 4),
        [10.001, 49.999],
        [10.009, 50.001],
        [10.009, 50.009],
        [10.001, 50.009],
      ],
    ]),
  ).toThrow(/crosses itself/);
});

test("a property that the geometry makes needless is not read", () => {
  const layer = features([
    "Point",
    [10, 50],
    { name: "hall", Latitude: `50°00'00"N`, Longitude: `10°00'00"E`, range: "R4W" },
  ]);
  expect(loadedWith({ "p.geojson": layer }, { demand: "p.geojson", circles: [500] }).spec.demand).toEqual([
    { id: "hall", x: 10, y: 50 },
  ]);
});

test("a stray point is named by its line", () => {
  const table = (stray) => `id,lon,lat\na,-80.01,35.01\nb,-80.02,35.02\nc,${stray}\nd,-80.04,35.04\n`;
  expect(() => points(table("35.03,-80.03"))).toThrow(
    /p\.csv:4: \(35.03, -80.03\) is [\d,]+ km from the other points\. Its longitude and latitude look swapped/,
  );
  expect(() => points(table("80.03,35.03"))).toThrow(/p\.csv:4: .*minus sign/);
  expect(() => points(table("0,0"))).toThrow(/p\.csv:4: .*unknown place/);
  expect(points(table("-80.03,-35.03")).warnings).toMatch(/p\.csv:4: .*minus sign/);
  expect(points("lon,lat\n179.99,-16\n-179.99,-16\n179.98,-16.01\n179.97,-16\n").warnings).toBe("");
});
