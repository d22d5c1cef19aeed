// Nothing in a user's file is dropped or reinterpreted unsaid.

import { expect, test } from "vitest";
import { loadSpec, parseLayout, parseSpec, verify } from "../../src/index.js";
import { ring } from "../support/rings.js";
import { folder, LAUNCH, SQUARE } from "../support/run.js";
import { testWith } from "../support/solvers.js";

const point = (...coordinates) => ({ type: "Point", coordinates });
const polygon = (...coordinates) => ({ type: "Polygon", coordinates });
const feature = (geometry, properties = {}) => ({ type: "Feature", properties, geometry });
const layer = (features, crs) => ({
  type: "FeatureCollection",
  features,
  ...(crs && { crs: { type: "name", properties: { name: `urn:ogc:def:crs:EPSG::${crs}` } } }),
});
const LINE = { type: "LineString", coordinates: ring(10, 50, 0.001) };
const FIELD = polygon(ring(10, 50, 0.005, 0.003));

/** Runs a command, and gives its report and the warnings, which must be in its notes too. */
function warned(files, ...args) {
  const result = folder(files).kcover(...args, "--json");
  const warnings = [...result.stderr.matchAll(/^warning: (.*)/gm)].map((match) => match[1]);
  const report = result.json();
  expect(report.notes ?? []).toEqual(expect.arrayContaining(warnings));
  return { report, warnings };
}

const loaded = (spec, files) => loadSpec(folder({ "s.json": spec, ...files }).path("s.json"));
const notesOf = (spec, files) => verify(loaded(spec, files), []).notes;
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test("a polygon among demand points counts at a point inside it", () => {
  const features = [
    feature(point(10, 50), { name: "shop" }),
    feature(polygon(ring(10.1, 50, 0.001)), { name: "school" }),
  ];
  const { report, warnings } = warned(
    { "p.geojson": layer(features), "s.json": { demand: "p.geojson", circles: [500] } },
    "solve",
    "s.json",
  );
  expect(report.circles.map(({ id, x, y }) => [id, x, y])).toEqual([
    ["shop", 10, 50],
    ["school", 10.1005, 50.0005],
  ]);
  expect(warnings).toEqual(
    matching(/p\.geojson: feature 2: it is a polygon, and counts at one point inside it/),
  );
});

test("that point is inside a ring with a hole, a U, and the larger of two parts across 180°", () => {
  const at = (geometry) =>
    loaded({ demand: "p.json", circles: [500] }, { "p.json": feature(geometry) }).demand[0];
  expect(at(polygon(ring(10, 50, 0.4), ring(10.05, 50.1, 0.25)))).toMatchObject({ x: 10.35 });
  expect(
    at(
      polygon([
        [0, 0],
        [4, 0],
        [4, 4],
        [3, 4],
        [3, 1],
        [2, 1],
        [2, 4],
        [0, 4],
      ]),
    ).x,
  ).toBe(1);
  const across = [
    [179.9, 0],
    [-179.7, 0],
    [-179.7, 1],
    [179.9, 1],
  ];
  expect(at({ type: "MultiPolygon", coordinates: [[ring(179, 0, 0.1)], [across]] })).toEqual({
    x: -179.9,
    y: 0.5,
  });
});

test.each([
  [
    "demand",
    { circles: [500], demand: "l.json" },
    [point(10, 50), LINE, null, LINE],
    [/feature 3: it has no geometry.*1 such/, /feature 2: its "linestring" is left out.*2 such/],
  ],
  [
    "candidates",
    { circles: [500], demand: [[10, 50]], candidates: "l.json" },
    [point(10, 50), { type: "MultiPoint", coordinates: [] }, polygon([[10, "x"]])],
    [/feature 2: it has no geometry/, /feature 3: its "polygon" is left out/],
  ],
  [
    "a region",
    { circles: [500], grid: { step: 100 }, region: "l.json" },
    [
      FIELD,
      point(10, 50),
      null,
      polygon([
        [10, 50],
        [11, 51],
        [10, 50],
      ]),
    ],
    [/feature 3: it has no geometry/, /feature 2: its "point" is left out/, /feature 4: .*no area/],
  ],
  [
    "forbidden areas",
    { circles: [500], demand: [[10.1, 50]], forbidden: "l.json" },
    [{ type: "GeometryCollection", geometries: [FIELD, LINE] }],
    [/feature 1: its "linestring" is left out/],
  ],
])("what is left out of %s is counted", (_, spec, geometries, notes) => {
  expect(notesOf(spec, { "l.json": layer(geometries.map((geometry) => feature(geometry))) })).toEqual(
    matching(...notes),
  );
});

test("polygons that would have the spec refused are left out, and counted", () => {
  const notes = (area) =>
    notesOf({ circles: [500], demand: "l.json" }, { "l.json": layer([feature(point(10, 50)), area]) });
  const leftOut = /feature 2: its "polygon" is left out/;
  expect(notes(feature(polygon(ring(60, 50, 1))))).toEqual(matching(/cannot be used.*too large/, leftOut));
  expect(notes(feature(FIELD, { k: 0 }))).toEqual(matching(/cannot be used.*k is 0/, leftOut));
});

test("a polygon is never taken for a circle", () => {
  const spec = parseSpec({ coordinates: "lonlat", circles: [500], demand: [[10.002, 50.001]] });
  const report = verify(
    spec,
    parseLayout(spec, JSON.stringify(layer([feature(point(10.02, 50)), feature(FIELD)]))),
  );
  expect(report).toMatchObject({
    status: "invalid",
    notes: matching(/feature 2: its "polygon" is left out/),
  });
});

test("GeoJSON points with no id go by their names", () => {
  const poles = layer([
    feature(point(10, 50), { name: "west pole" }),
    feature(point(10.1, 50), { name: "east pole" }),
    feature(point(10.2, 50), { name: "n".repeat(300) }),
    feature(point(10.3, 50)),
  ]);
  const work = folder({
    "p.geojson": poles,
    "s.json": {
      demand: [
        [10, 50],
        [10.1, 50],
      ],
      candidates: "p.geojson",
      circles: [500],
    },
  });
  expect(
    work
      .kcover("solve", "s.json", "--json")
      .json()
      .circles.map(({ id }) => id),
  ).toEqual(["west pole", "east pole"]);
  const model = work.kcover("compile", "s.json").stdout;
  expect([/z_r1_west_pole/.test(model), /z_r1_at_10p3_50/.test(model), /undefined/.test(model)]).toEqual([
    true,
    true,
    false,
  ]);
});

test("a radius in feet is a radius in feet", () => {
  const files = {
    "b.geojson": FIELD,
    "s.json": { region: "b.geojson", circles: [500], grid: { step: 100 } },
    "l.csv": "id,lon,lat,radius_ft\nold,10.0025,50.0015,300\n",
  };
  const { report, warnings } = warned(files, "verify", "s.json", "l.csv");
  expect(report).toMatchObject({ circles: [{ radius: 91.44 }], coverage: { covered: false } });
  expect(warnings).toEqual(matching(/"radius_ft" is converted to metres/));
});

const ON_EARTH = parseSpec({ coordinates: "lonlat", circles: [500], demand: [[10, 50]] });

test.each([
  ["Radius (yd)", 2, 1.8288],
  ["radius [km]", 2, 2000],
  ["RangeKm", 2, 2000],
  ["radius in miles", 2, 3218.688],
  ["r_nmi", 2, 3704],
  ["radius_in", 100, 2.54],
  ["radius_meter", 2, 2],
])("the heading %s is heeded in a table, in GeoJSON and in JSON", (heading, value, metres) => {
  const texts = [
    `lon,lat,${heading}\n10,50,${value}`,
    JSON.stringify(feature(point(10, 50), { [heading]: value })),
    JSON.stringify([{ x: 10, y: 50, [heading]: value }]),
  ];
  for (const text of texts) expect(parseLayout(ON_EARTH, text)[0].radius).toBe(metres);
});

test.each([
  ["lon,lat,radius\ndeg,deg,ft\n10,50,100", 30.48, /"radius \(ft\)" is converted/],
  ["lon;lat;radius_ft\n10,0;50,0;1.000,0", 304.8, /"radius_ft" is converted/],
  ["lon;lat;radius_ft\n10,0;50,0;1.000", 500, /"radius_ft" is not used/],
  ["lon,lat,radius (furlongs)\n10,50,3", 3, /"radius \(furlongs\)" is not converted/],
  ["lon,lat,radius,radius_ft\n10,50,500,3", 500, /"radius_ft" is not used/],
  ["lon,lat,radius_ft\n10,50,unknown", 500, /"radius_ft" is not used/],
  ["lon,lat,Diameter,count\n10,50,100,2", 500, /"Diameter", "count" are not used/],
  ["lon,lat,kind\n10,50,siren", 500, /no kind "siren"/],
  ["name,lon,lat,radius\nr1,10,50,400", 400, /not that of the kind it names/],
  ["lon,lat,fixed\n10,50,\n10.1,50,yes", 500, /line:3: it is marked fixed/],
  ["id,lon,lat\na,10,50\nTotal,,", 500, /line:3: this row is taken as totals/],
  ["[[10, 50, 90]]", 500, /third number is not used/],
  ["easting,northing\n10,50", 500, /"easting" is taken as degrees/],
])("the layout %j is read with a note", (text, radius, note) => {
  expect(verify(ON_EARTH, parseLayout(ON_EARTH, text))).toMatchObject({
    circles: [{ radius }],
    notes: matching(note),
  });
});

test("in the plane a unit cannot be converted, which is said", () => {
  const spec = parseSpec({ circles: [500], demand: [[0, 0]] });
  expect(verify(spec, parseLayout(spec, "x (yd),y (yd),radius_ft\n0,0,300"))).toMatchObject({
    circles: [{ radius: 300 }],
    notes: matching(/"x \(yd\)" is not converted/, /"radius_ft" is not converted/),
  });
});

test("degrees taken as plane lengths are warned of, until coordinates is stated", () => {
  const files = (more) => ({
    "p.csv": "id,longitude,latitude\na,10.0,50.0\nb,10.3,50.0\nc,10.1,50.2\n",
    "s.json": { demand: "p.csv", circles: [1.5], ...more },
  });
  for (const command of ["solve", "bound", "compile"])
    expect(warned(files({}), command, "s.json").warnings).toEqual(
      matching(/"longitude" says degrees.*coordinates: lonlat/),
    );
  for (const coordinates of ["plane", "lonlat"])
    expect(warned(files({ coordinates }), "compile", "s.json").warnings).toEqual([]);
  expect(notesOf({ demand: [{ lon: 10, lat: 50 }], circles: [1.5] })).toEqual(
    matching(/s\.json:1: the key "lon" says degrees/),
  );
  const beside = { region: SQUARE, circles: [1], grid: { step: 0.5 }, forbidden: "f.json" };
  expect(notesOf(beside, { "f.json": FIELD })).toEqual(matching(/GeoJSON is in degrees/));
});

const inPlane = (crs, y) => ({
  "b.geojson": layer([feature(polygon(ring(430_000, y, 600, 400)))], crs),
  "s.json": { coordinates: "plane", region: "b.geojson", circles: [500], grid: { step: 100 } },
});

test.each([
  [3857, matching(/Mercator map.*one is 0.5 m on the ground/)],
  [4277, matching(/is in degrees/)],
  [4087, matching(/stretches east to west/)],
  [27700, []],
  [32632, []],
])("a plane site in EPSG:%i has the warnings that its units call for", (crs, warnings) => {
  expect(warned(inPlane(crs, 8_400_000), "solve", "s.json").warnings).toEqual(warnings);
});

test("layers in two systems are warned of", () => {
  const { "s.json": spec, ...files } = inPlane(27700, 433_000);
  const poles = layer([feature(point(430_300, 433_200))], 32630);
  expect(notesOf({ ...spec, candidates: "p.json" }, { ...files, "p.json": poles })).toEqual(
    matching(/32630.*27700.*neither is converted/),
  );
});

testWith("ogrinfo")("a plane site's GeoJSON keeps its system, and GDAL reads it there", () => {
  const work = folder(inPlane(27700, 433_000));
  work.kcover("solve", "s.json", "-o", "out.geojson");
  expect(work.run("ogrinfo", ["-so", "-al", "out.geojson"]).stdout).toContain("British National Grid");
  expect(work.kcover("verify", "s.json", "out.geojson")).toMatchObject({ status: 0, stderr: "" });
});

test("columns that look meaningful and are unused get a note", () => {
  const files = {
    "c.csv": "id,x,y,radius,cost\nroof,150,0,50,9000\nwest,0,10,200,100\n",
    "s.json": {
      demand: [
        [0, 0],
        [300, 0],
      ],
      candidates: "c.csv",
      circles: [200],
    },
  };
  expect(warned(files, "solve", "s.json").warnings).toEqual(
    matching(/c\.csv: columns "cost", "radius" are not used/),
  );
  const homes = (table) => notesOf({ demand: "d.csv", circles: [200] }, { "d.csv": table });
  expect(homes("x,y,k,POP2020,Weight\n0,0,1,5,2")).toEqual(matching(/"POP2020", "Weight" are not used/));
  expect(homes("x,y,street,county,current,orange,cost\n0,0,a,b,c,d,")).toEqual([]);
  const zones = { demand: [[10, 50]], circles: [200], zones: [{ region: "z.json", k: 2 }] };
  expect(notesOf(zones, { "z.json": feature(FIELD, { K: 3 }) })).toEqual(matching(/its "k" is not used/));
});

test("candidates in one place are counted", () => {
  const candidates = [
    [0, 0],
    [1, 1],
    [0, 0],
    [0, 0],
  ];
  expect(notesOf({ demand: [[0, 0]], candidates, circles: [9] })).toEqual(
    matching(/stands where an earlier one does.*2 such candidates/),
  );
});

test("an anchor may be reused thousands of times, but not made into millions of values", () => {
  const zones = Array.from(
    { length: 4000 },
    (_, at) => `  - { <<: *deep, region: { disc: { radius: *r, at: [${at}, 0] } } }`,
  );
  const spec = parseSpec(
    `demand: [[0, 0]]\ncircles: [&r 0.4]\nzones:\n  - &deep { k: 2, region: { disc: { radius: 9 } } }\n${zones.join("\n")}`,
  );
  expect(spec.zones.filter(({ k, region }) => k === 2 && region.disc.radius === 0.4)).toHaveLength(4000);
  const levels = Array.from(
    { length: 9 },
    (_, at) => `a${at + 1}: &a${at + 1} [${Array(10).fill(`*a${at}`).join(", ")}]`,
  );
  expect(() => parseSpec(`a0: &a0 x\n${levels.join("\n")}`)).toThrow(/aliases stand for more than the limit/);
});

test("a hundred thousand copies of one point each get a name", () => {
  const work = folder({
    "p.csv": `x,y\n${"1,1\n".repeat(100_000)}`,
    "s.json": { demand: "p.csv", circles: [1] },
  });
  const result = work.run("timeout", ["-s", "KILL", "100", process.execPath, LAUNCH, "compile", "s.json"]);
  expect(new Set(result.stdout.match(/^ cover_\w+/gm)).size).toBe(100_000);
});
