// Rows are counted as they are read. The limit is lowered, to keep the files small.

import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { LIMITS } from "../../src/limits.js";
import {
  features,
  gdalFolder,
  kml,
  loaded,
  place,
  pointsIn,
  shapefile,
  workbook,
  zipped,
} from "../support/layers.js";
import { testWith } from "../support/solvers.js";

const { demandPoints } = LIMITS;
beforeAll(() => void Object.assign(LIMITS, { demandPoints: 3 }));
afterAll(() => void Object.assign(LIMITS, { demandPoints }));

const IDS = [..."abcdef"];
const each = (text) => IDS.map(text).join("");
const CSV = `name,lon,lat\n${each((id) => `${id},10,50\n`)}`;
const GEOJSON = features(...IDS.map((name) => ["Point", [10, 50], { name }]));
const LINES = GEOJSON.features.map((feature) => `${JSON.stringify(feature)}\n`).join("");
const { shp, dbf } = shapefile(IDS);
const TOO_MANY = /demand has more points than the limit of 3\./;

test.each([
  ["p.csv", CSV],
  ["p.csv.gz", gzipSync(CSV)],
  ["p.csv", `name,wkt\n${each((id) => `${id},POINT(10 50)\n`)}`],
  ["p.xlsx", workbook({ a: [["name", "lon", "lat"], ...IDS.map((id) => [id, 10, 50])] })],
  ["p.geojson", GEOJSON],
  ["p.geojsonl", LINES],
  ["p.json", IDS.map((name) => ({ name, x: 10, y: 50 }))],
  ["p.kml", kml(each((id) => place(id, "10,50")))],
  ["p.gpx", `<gpx>${each((id) => `<wpt lon="10" lat="50"><name>${id}</name></wpt>`)}</gpx>`],
  ["p.zip", zipped({ "p.shp": shp, "p.dbf": dbf }), "id"],
])("too many in %s are refused, unless a filter leaves few enough (%#)", (file, content, column = "name") => {
  expect(() => pointsIn(file, content)).toThrow(TOO_MANY);
  expect(pointsIn(file, content, { where: { [column]: ["a", "E", "f"] } }).ids).toEqual(["a", "e", "f"]);
});

testWith("ogr2ogr")("so are too many in a GeoPackage", () => {
  const at = gdalFolder({ "p.geojson": GEOJSON });
  at.convert("p.gpkg", "p.geojson");
  expect(() => loaded(at, { demand: "p.gpkg", circles: [500] })).toThrow(TOO_MANY);
});

test.each([
  ["p.csv", `${CSV}${"g,10,50\n".repeat(20_000)}"never closed`],
  ["p.geojsonl", `${LINES}{ "cut off`],
])("%s is refused before its end is read", (file, content) => {
  expect(() => pointsIn(file, content)).toThrow(TOO_MANY);
});

test("rows with no position do not count", () => {
  const table = `name,lon,lat\n${each((id) => `${id},,\n`)}g,10,50\n`;
  expect(pointsIn("p.csv", table, { skip: "blank" })).toMatchObject({
    ids: ["g"],
    warnings: expect.stringMatching(/first of 6/),
  });
});

test("a row that is filtered out still shows which mark is the decimal one", () => {
  const table = 'lon,lat,pop,use\n10,50,"1,250",yes\n10,50,"1,000,000",no\n';
  expect(pointsIn("p.csv", table, { weight: "pop", where: { use: "yes" } }).points[0].weight).toBe(1250);
});
