// Lengths with units, the default grid, and a spec started from a layer.

import { createRequire } from "node:module";
import { feature } from "topojson-client";
import { expect, test } from "vitest";
import { compile, modelChunks, modelText, parseSpec } from "../../src/index.js";
import { features, loadedWith, square, workbook } from "../support/layers.js";
import { folder } from "../support/run.js";

test("every length may carry a unit, and gives the bytes that metres do", () => {
  const model = (...[width, height, disc, side, large, small, step, origin, distance, fixed]) =>
    modelText(
      compile(
        parseSpec(`
coordinates: lonlat
region: { rectangle: { width: ${width}, height: ${height}, at: [10, 50] } }
zones: [{ region: { disc: { radius: ${disc}, at: [10, 50] } }, k: 2 }]
forbidden: { triangle: { side: ${side}, at: [10.005, 50.002] } }
circles: [${large}, { name: 5 km, radius: ${small} }]
grid: { step: ${step}, origin: [${origin}, 0] }
separation: [{ between: [r1, 5 km], distance: ${distance} }]
fixed: [{ id: 2 m, x: 10, y: 50, radius: ${fixed} }]`),
      ),
    );
  expect(
    model(
      "1.1 km",
      "0.5mi",
      "100 yd",
      "300 FT",
      "0.7 km",
      '"0,4 km"',
      "200 m",
      "-10 ft",
      "50 metres",
      "1000 feet",
    ),
  ).toBe(model(1100, 804.672, 91.44, 91.44, 700, 400, 200, -3.048, 50, 304.8));
});

test.each([
  ["circles: [2 parsecs]", /:3:11: "2 parsecs" has an unknown unit\.\n.*m, km, ft, yd or mi/],
  ["circles:\n  - 1,500 m", /decimal comma or a thousands comma/],
  ["circles: [1,5 km]", /"1,5" could be two numbers/],
  ["circles: [{ radius: 1,5 km }]", /a decimal comma splits/],
  ["circles: [-2 km]", /must be above 0/],
])("%j is refused", (line, message) => {
  expect(() => parseSpec(`coordinates: lonlat\ndemand: [[10, 50]]\n${line}`)).toThrow(message);
});

test("a unit beside longitudes means the Earth, and beside x and y it is refused", () => {
  const read = (table) => loadedWith({ "p.csv": table }, { demand: "p.csv", circles: ["2 km"] }).spec;
  expect(read("lon,lat\n10,50\n")).toMatchObject({ coordinates: "lonlat", circles: [{ radius: 2000 }] });
  expect(() => read("x,y\n10,50\n")).toThrow(/has a unit, but the site is in a plane/);
});

// Stored specs rest on these steps.
test.each([
  [1.22, 0.82, [0.55, 0.3], 0.02],
  [30, 30, [0.5], 0.1],
  [250, 250, [0.5], 0.29],
  [1, 1, [50], 0.1],
  [100, 100, [80], 2.5],
])(
  "a rectangle %d by %d with radii %j gets the step %d, as if it were written",
  (width, height, circles, step) => {
    const written = { region: { rectangle: { width, height } }, circles };
    expect(parseSpec(written)).toEqual(parseSpec({ ...written, grid: { step } }));
    expect(parseSpec({ ...written, grid: { kind: "triangular" } }).grid).toEqual({
      step,
      kind: "triangular",
      origin: [0, 0],
    });
  },
);

test("with demand points and no grid, centres still stand on the points", () => {
  expect(parseSpec({ region: { disc: { radius: 2 } }, demand: [[0, 0]], circles: [1] }).grid).toBeUndefined();
});

test("every county and state in us-atlas compiles, but for one with no area and one across 180°", () => {
  const atlas = createRequire(import.meta.url)("us-atlas/counties-10m.json");
  const at = folder();
  const refused = [];
  const areas = [...atlas.objects.states.geometries, ...atlas.objects.counties.geometries];
  for (const geometry of areas) {
    const region = at.write("area.geojson", feature(atlas, geometry));
    try {
      const radius = geometry.id.length === 2 ? 200_000 : 80_000;
      const model = compile(parseSpec({ region, circles: [radius], grid: { step: radius / 4 } }));
      expect([...modelChunks(model, "lp")].length).toBeGreaterThan(0);
    } catch (error) {
      refused.push(`${geometry.properties.name}: ${error.problem ?? error.message}`);
    }
  }
  expect([areas.length, refused]).toEqual([
    3287,
    [
      expect.stringMatching(/^Alaska: the site is too large for one projection/),
      "Falls Church: the region has no area.",
    ],
  ]);
});

test.each([
  ["data/my site.geojson", features(["Polygon", [square(10, 50, 0.05)]]), [], "region"],
  [
    "homes.xlsx",
    workbook({
      a: [
        ["Name", "Latitude", "Longitude"],
        ["a", 50, 10],
        ["b", 50.1, 10],
        ["c", null, null],
      ],
    }),
    ["--skip", "blank", "--radius", "2km"],
    "demand",
  ],
  ["wkt.csv", "id,wkt,use\na,POINT(10 50),a: b\nb,POINT(10.1 50),a: b\n", ["--where", "use=a: b"], "demand"],
  [
    "grid.csv",
    "id,E,N\na,530000,180000\nb,531000,180000\n",
    ["--x", "E", "--y", "N", "--crs", "27700"],
    "demand",
  ],
])("from %s, a first answer takes two commands", (file, content, options, of) => {
  const at = folder({ [file]: content });
  expect(at.kcover("init", file, ...options)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("kcover solve kcover.yaml -o map.html"),
  });
  const report = at.kcover("solve", "kcover.yaml", "-o", "map.html", "--json", "--gap", 0.5).json();
  expect(report.coverage).toMatchObject({ covered: true, of });
  expect(report.circles[0].y).toBeGreaterThan(49.9);
  expect(report.circles[0].radius).toBeGreaterThan(100);
  expect(at.read("map.html")).toMatch(/^<!doctype html>/);
});

test("init writes nothing from a layer that it cannot read, and never over the layer", () => {
  const at = folder({ "p.json": features(["Point", [10, 50]]), "bad.csv": "a,b\n1,2\n" });
  expect(at.kcover("init", "bad.csv")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/kcover init bad.csv --x COLUMN --y COLUMN/),
  });
  expect(() => at.read("kcover.yaml")).toThrow();
  expect(at.kcover("init", "p.json", "--from", "p.json", "--force").stderr).toMatch(/overwrite an input/);
  at.write("specs/.keep", "");
  expect(at.kcover("init", "specs/s.json", "--from", "p.json").status).toBe(0);
  expect(JSON.parse(at.read("specs/s.json")).demand).toEqual({ file: "../p.json" });
});
