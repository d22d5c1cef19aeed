// kcover against files that GDAL writes, and GDAL against kcover's.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "vitest";
import { geodesic } from "../../src/geometry/geodesic.js";
import { loadLayout, parseLayout, renderReport, solve, verify } from "../../src/index.js";
import { regionPoints } from "../../src/spec/regions.js";
import { features, gdalFolder, loaded, square } from "../support/layers.js";
import { testWith } from "../support/solvers.js";

const withGdal = testWith("ogr2ogr", "ogrinfo");

/** Two islands, one with a lake, and poles with prices. */
const siteAt = (x, y) => ({
  "area.geojson": features([
    "MultiPolygon",
    [[square(x, y, 0.01), square(x + 0.003, y + 0.003, 0.002).toReversed()], [square(x + 0.012, y, 0.003)]],
  ]),
  "poles.geojson": features(
    ...Array.from({ length: 20 }, (_, n) => [
      "Point",
      [x + 0.0011 + 0.0032 * (n % 5), y + 0.0007 + 0.0029 * Math.floor(n / 5)],
      { ref: `Mât ${n} <&>`, rent: 1.5 + ((7 * n) % 11) },
    ]),
  ),
});
const specFor = (area, poles, more = {}) => ({
  region: { file: area, ...more },
  candidates: { file: poles, cost: "rent", ...more },
  circles: [{ radius: 500, cost: 10 }],
  grid: { step: 100 },
});

const FORMATS = {
  shp: ["-lco", "ENCODING=UTF-8"],
  "shp.zip": [],
  gpkg: [],
  json: ["-f", "GeoJSON"],
  csv: ["-lco", "GEOMETRY=AS_WKT"],
  xlsx: [],
  geojsonl: [],
  geojsons: [],
  kml: ["-f", "KML"],
  kmz: ["-f", "LIBKML"],
};
const DEGREES_ONLY = ["geojsonl", "geojsons", "kml", "kmz"];

const farthest = (found, wanted) => {
  expect(found.length).toBe(wanted.length);
  return Math.max(...found.map((point) => Math.min(...wanted.map((other) => geodesic(point, other).metres))));
};

const answerTo = async (spec) => {
  const { status, objective, circles } = await solve(spec);
  return [status, objective, circles.map(({ id }) => id).sort()];
};

withGdal.each([
  ["degrees", "EPSG:4326", -122.53, 38.01],
  ["UTM", "EPSG:32610", -122.53, 38.01],
  ["a state plane in feet", "EPSG:2227", -122.53, 38.01],
  ["the British National Grid", "EPSG:27700", -1.27, 51.75],
])("one site in %s gives one answer in every format", async (_, crs, x, y) => {
  const at = gdalFolder(siteAt(x, y));
  const original = loaded(at, specFor("area.geojson", "poles.geojson")).spec;
  const answer = await answerTo(original);
  expect(answer[0]).toBe("optimal");
  const answers = new Map();
  for (const [type, options] of Object.entries(FORMATS)) {
    if (DEGREES_ONLY.includes(type) && crs !== "EPSG:4326") continue;
    for (const name of ["area", "poles"])
      if (type === "xlsx") at.convert(`${name}.xlsx`, `${name}.csv`, "-oo", "AUTODETECT_TYPE=YES");
      else at.convert("-t_srs", crs, ...options, `${name}.${type}`, `${name}.geojson`);
    const table = type === "csv" || type === "xlsx";
    const { spec, warnings } = loaded(at, specFor(`area.${type}`, `poles.${type}`, table ? { crs } : {}));
    expect(farthest(regionPoints(spec.region), regionPoints(original.region)), type).toBeLessThan(0.05);
    expect(farthest(spec.candidates, original.candidates), type).toBeLessThan(0.05);
    expect(/is approximate/.test(warnings), type).toBe(crs === "EPSG:2227" || crs === "EPSG:27700");
    const key = JSON.stringify(spec);
    if (!answers.has(key)) answers.set(key, await answerTo(spec));
    expect(answers.get(key), type).toEqual(answer);
  }
});

withGdal.each([
  [3857, 10, 60],
  [25832, 9.1, 48.7],
  [28992, 5.1, 52.1],
  [2056, 7.4, 46.9],
  [2154, 2.3, 48.8],
  [27572, 2.3, 48.8],
  [31370, 4.4, 50.8],
  [29903, -6.3, 53.3],
  [5514, 14.4, 50.1],
  [2180, 21, 52.2],
  [3035, 16.4, 48.2],
  [2263, -73.9, 40.7],
  [2929, -89.6, 44.9],
  [26931, -134.4, 58.3],
  [5641, -38.5, -3.7],
  [2046, 14.5, -22.9],
  [2039, 34.8, 32.1],
  [3414, 103.8, 1.3],
  [2193, 174.8, -41.3],
  [4277, -1.2, 51.7],
])("EPSG:%i is within a metre of GDAL, by its code and by an Esri .prj", (code, x, y) => {
  const at = gdalFolder({ "p.geojson": features(["Point", [x, y], { n: 1 }]) });
  at.convert("-t_srs", `EPSG:${code}`, "p.shp", "p.geojson");
  for (const more of [{}, { crs: code }]) {
    const { spec, warnings } = loaded(at, { demand: { file: "p.shp", ...more }, circles: [100] });
    expect(farthest(spec.demand, [{ x, y }])).toBeLessThan(1);
    expect(warnings).not.toMatch(/outside the area|another coordinate system|no shift/);
  }
});

withGdal(
  "layers in different systems mix, with zones, forbidden areas, fixed circles and a layout",
  async () => {
    const [x, y] = [-1.27, 51.75];
    const at = gdalFolder({
      ...siteAt(x, y),
      "zone.geojson": features(["Polygon", [square(x, y, 0.002)]]),
      "closed.geojson": features(["Polygon", [square(x + 0.006, y + 0.005, 0.003)]]),
      "old.geojson": features(["Point", [x + 0.001, y + 0.009], { id: "old" }]),
    });
    const written = (...[region, candidates, zone, forbidden, fixed]) => ({
      region,
      candidates,
      forbidden,
      fixed,
      zones: [{ region: zone, k: 2 }],
      circles: ["0.6 km"],
      separation: "100 ft",
      grid: { step: "200 m" },
    });
    const names = ["area", "poles", "zone", "closed", "old"];
    const original = loaded(at, written(...names.map((name) => `${name}.geojson`))).spec;
    for (const [n, code] of [27700, 32630, 3857, 3035, 4277].entries())
      at.convert("-append", "-t_srs", `EPSG:${code}`, "-nln", names[n], "all.gpkg", `${names[n]}.geojson`);
    const { spec } = loaded(at, written(...names.map((layer) => ({ file: "all.gpkg", layer }))));
    const report = await solve(spec);
    expect([report.status, report.objective]).toEqual((await answerTo(original)).slice(0, 2));

    expect(() => loaded(at, { region: "all.gpkg", circles: [500] })).toThrow(
      /several layers: "area", "closed", "old", "poles", "zone"\.\n.*region: \{ file: "all.gpkg", layer: "area" \}/,
    );
    expect(() => loaded(at, { region: { file: "all.gpkg", layer: "areas" }, circles: [500] })).toThrow(
      /no layer "areas"\.\n.*It has "area"/,
    );

    at.write("out.geojson", renderReport(spec, report, "geojson"));
    at.convert("-where", "role='centre'", "-t_srs", "EPSG:32630", "moved.shp", "out.geojson");
    expect(verify(spec, loadLayout(spec, at.path("moved.shp"))).status).toBe("feasible");
    at.convert("-append", "-nln", "plan", "all.gpkg", "moved.shp");
    at.write("spec.yaml", written(...names.map((layer) => ({ file: "all.gpkg", layer }))));
    expect(at.kcover("verify", "spec.yaml", "all.gpkg").stderr).toMatch(/"kcover verify" with --layer/);
    expect(at.kcover("verify", "spec.yaml", "all.gpkg", "--layer", "plan", "--json").json().objective).toBe(
      report.objective,
    );
    const bytes = readFileSync(at.path("all.gpkg"));
    expect(parseLayout(spec, bytes, { layer: "plan" }).length).toBe(report.circles.length);

    // The model needs none of the files.
    expect(at.kcover("compile", "spec.yaml", "-o", "m.lp").status).toBe(0);
    at.write("all.gpkg", "");
    expect(at.kcover("verify", "m.lp", "out.geojson").status).toBe(0);
  },
);

withGdal("a long edge follows its line on the map, and plane coordinates stay as they are", () => {
  const at = gdalFolder({
    "area.csv": 'WKT,n\n"POLYGON ((400000 5600000,460000 5600000,460000 5660000,400000 5600000))",1\n',
    "mid.csv": 'WKT,n\n"POINT (430000 5600000)",1\n',
  });
  at.convert("-a_srs", "EPSG:32632", "area.shp", "area.csv");
  at.convert("-s_srs", "EPSG:32632", "-t_srs", "EPSG:4326", "mid.geojson", "mid.csv");
  const [x, y] = JSON.parse(at.read("mid.geojson")).features[0].geometry.coordinates;
  const corners = regionPoints(loaded(at, { region: "area.shp", circles: [20000] }).spec.region);
  expect(Math.min(...corners.map((corner) => geodesic(corner, { x, y }).metres))).toBeLessThan(0.01);

  const { spec } = loaded(at, { coordinates: "plane", region: "area.shp", circles: [60000] });
  expect(spec.region.polygon).toEqual([
    [400000, 5600000],
    [460000, 5600000],
    [460000, 5660000],
  ]);
  const report = verify(spec, [{ x: 430000, y: 5600000, radius: 60000 }]);
  for (const format of ["geojson", "kml"]) {
    at.write(`out.${format}`, renderReport(spec, report, format));
    at.convert(
      "-t_srs",
      "EPSG:4326",
      "-where",
      "role='centre'",
      "-nln",
      "all",
      "-append",
      `${format}.gpkg`,
      `out.${format}`,
    );
    const [, east, north] = /POINT \((\S+) (\S+)\)/.exec(at.run("ogrinfo", ["-al", `${format}.gpkg`]).stdout);
    expect(geodesic({ x: +east, y: +north }, { x, y }).metres, format).toBeLessThan(0.01);
  }
});

withGdal.each([
  [-1.27, 51.75],
  [179.9995, -16.8],
])("ogrinfo reads GeoJSON and KML at (%d, %d) in the right place", (x, y) => {
  const id = '<b>"A" & ]]>';
  const at = gdalFolder({});
  const demand = [
    { id, x, y },
    { id: "far", x, y: y + 0.02 },
  ];
  const { spec } = loaded(at, {
    name: id,
    coordinates: "lonlat",
    demand,
    circles: [{ name: "<i>", radius: 300 }],
  });
  const report = verify(spec, [{ x, y, radius: 300 }]);
  for (const format of ["geojson", "kml"]) {
    const file = at.write(`out.${format}`, renderReport(spec, report, format));
    const { stdout, stderr } = at.run("ogrinfo", ["-al", "-q", file]);
    const positions = (type) =>
      [...stdout.matchAll(new RegExp(`${type} \\(.*`, "g"))].flatMap(([text]) =>
        [...text.matchAll(/(-?[\d.]+) (-?[\d.]+)/g)].map(([, east, north]) => ({ x: +east, y: +north })),
      );
    expect([stderr, positions("POINT")]).toEqual([
      "",
      demand.map((point) => ({ x, y: expect.closeTo(point.y, 9) })),
    ]);
    const rim = positions("POLYGON").filter((point) => Math.abs(point.x) !== 180);
    expect(rim.length).toBeGreaterThan(90);
    for (const point of rim) expect(geodesic({ x, y }, point).metres).toBeCloseTo(300, 2);
    expect(stdout).toContain(`id (String) = ${id}`);
    expect(loadLayout(spec, file)).toEqual([{ id, name: "<i>", x, y, radius: 300 }]);
  }
  expect(at.read("out.kml")).toContain("<description>id: &amp;lt;b&amp;gt;");
});

withGdal("a county from TopoJSON is where GDAL puts it", () => {
  const file = createRequire(import.meta.url).resolve("us-atlas/counties-10m.json");
  const at = gdalFolder({});
  at.convert("-where", "id='06041'", "marin.geojson", file, "counties");
  const [ours, theirs] = [
    `{ file: ${JSON.stringify(file)}, layer: counties, where: { id: 06041 } }`,
    "marin.geojson",
  ].map((region) => regionPoints(loaded(at, `region: ${region}\ncircles: [9 km]`).spec.region));
  expect(farthest(ours, theirs)).toBeLessThan(0.01);
  expect(() => loaded(at, { region: file, circles: [9000] })).toThrow(
    /several layers: "counties", "states", "nation"/,
  );
});
