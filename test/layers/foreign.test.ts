// Formats that kcover names, and does not read.

import { readFileSync, renameSync } from "node:fs";
import { gzipSync } from "node:zlib";
import AdmZip from "adm-zip";
import { expect, test } from "vitest";
import { starterSpec } from "../../src/index.js";
import { formatOfFile } from "../../src/layers/identify.js";
import { features, gdalFolder, kml, loaded, shapefile, workbook, zipped } from "../support/layers.js";
import { folder } from "../support/run.js";
import { testWith } from "../support/solvers.js";

const POINTS = features(["Point", [10.5, 50.25], { lon: 10.5, lat: 50.25 }]);
const OSM =
  '<?xml version="1.0"?>\n<osm version="0.6"><node id="1" lat="50.25" lon="10.5"><tag k="name" v="a"/></node></osm>';
/** Overpass lists nodes in no order. */
const OVERPASS = `<osm version="0.6">${[
  [3, 10, 50],
  [2, 10.1, 50],
  [1, 10, 50.1],
]
  .map(([id, lon, lat]) => `<node id="${id}" lat="${lat}" lon="${lon}"/>`)
  .join(
    "",
  )}<way id="9">${[3, 2, 1, 3].map((id) => `<nd ref="${id}"/>`).join("")}<tag k="landuse" v="forest"/></way></osm>`;
const ESRI = {
  geometryType: "esriGeometryPoint",
  fields: [],
  features: [{ attributes: {}, geometry: { x: 10.5, y: 50.25 } }],
};
const made = (driver, file) => (at) => at.convert("-f", driver, file, "p.geojson");

testWith("ogr2ogr").each([
  ["an OpenDocument file", "it's $a.ods", made("ODS", "it's $a.ods")],
  [
    "a DXF drawing",
    "plan.txt",
    (at) => [made("DXF", "a.dxf")(at), renameSync(at.path("a.dxf"), at.path("plan.txt"))],
  ],
  ["FlatGeobuf", "a.fgb", made("FlatGeobuf", "a.fgb")],
  ["GML", "a.gml", made("GML", "a.gml")],
  ["a file geodatabase", "a.gdb", made("OpenFileGDB", "a.gdb")],
  [
    "a file geodatabase",
    "a.zip",
    (at) => {
      made("OpenFileGDB", "a.gdb")(at);
      const zip = new AdmZip();
      zip.addLocalFolder(at.path("a.gdb"), "data/a.gdb");
      at.write("a.zip", zip.toBuffer());
    },
  ],
  ["ArcGIS JSON (Esri JSON)", "a.json", (at) => at.write("a.json", ESRI)],
  ["OpenStreetMap XML", "a.osm.gz", (at) => at.write("a.osm.gz", gzipSync(OSM)), "points"],
])("%s in %s is named, and its command converts it and replaces nothing", (name, file, make, layer) => {
  const at = gdalFolder({ "p.geojson": POINTS, "a.gpkg": "mine" });
  make(at);
  const read = (own, long) =>
    loaded(at, { coordinates: "lonlat", demand: { file: own, ...long }, circles: [500] });
  let message = "";
  try {
    read(file);
  } catch (error) {
    ({ message } = error);
  }
  expect([formatOfFile(at.path(file)), message]).toEqual([name, expect.stringContaining(`this is ${name},`)]);
  const command = /new file: (.*)/.exec(message)[1];
  expect(at.run("sh", ["-c", command]).status).toBe(0);
  const output = at
    .run("sh", ["-c", `printf '%s\\n' ${command.split("ogr2ogr")[1]}`])
    .stdout.split("\n")
    .at(-3);
  expect(read(output, { layer }).spec.demand).toMatchObject([{ x: 10.5, y: 50.25 }]);
  expect(readFileSync(at.path("a.gpkg"), "utf8")).toBe("mine");
});

testWith("ogr2ogr")("the advice on a download from Overpass leads to its polygon", () => {
  const at = folder({ "a.osm": OVERPASS });
  at.run("sh", ["-c", /new file: (.*)/.exec(at.kcover("init", "a.osm").stderr)[1]]);
  const advised = /as in kcover (.*)/.exec(at.kcover("init", "a.gpkg").stderr)[1];
  expect(at.kcover(...advised.split(" ")).status).toBe(0);
  expect(at.read("kcover.yaml")).toMatch(/region: .*multipolygons/);
});

test("Esri JSON that GDAL would refuse, or that is incomplete, is said to be so", () => {
  const read = (more) => () =>
    loaded(folder({ "a.json": { ...ESRI, ...more } }), { demand: "a.json", circles: [500] });
  expect(read({ fields: undefined })).toThrow(/f=geojson/);
  expect(read({ exceededTransferLimit: true })).toThrow(/left features out.*\n.*ogr2ogr/);
});

test.each([
  ["shapefile", shapefile(["a"]).shp],
  ["a shapefile's .dbf", shapefile(["a"]).dbf],
  ["GeoJSON", gzipSync(JSON.stringify(POINTS))],
  ["KML", kml("")],
  ["GPX", "<gpx></gpx>"],
  ["workbook", workbook({ a: [] })],
  ["zip archive", zipped({ "a.csv": "" })],
  ["zip archive", "PK\x03\x04"],
  ["an .xls workbook", Buffer.from("d0cf11e0a1b11ae1", "hex")],
  ["Parquet or GeoParquet", "PAR1\0\0"],
  ["OpenStreetMap PBF", "\0\0\0\x0d\n\tOSMHeader"],
  ["a JSON list of points", "[[1, 2]]"],
  ["CSV", "name\tlon\tlat\nMill\t10.5\t50.25\n"],
  ["CSV", "41.81,-72.55\n41.99,-72.58\n"],
  [undefined, "name,phone\nMill,none\n"],
  [undefined, "Notes, in no order.\nThe mast is 10.5 m high, or 12.25.\n"],
  [undefined, ""],
  [undefined, starterSpec("yaml")],
  [undefined, starterSpec("json")],
  [undefined, "demand:\n  - [10.123, 50.123]\n  - [10.124, 50.125]\ncircles: [1]\n"],
  [
    undefined,
    '{ "fixed": [{ "x": 1, "y": 2 }], "demand": { "file": "a", "where": { "type": "Point" } }, "circles": [1] }',
  ],
])("a file is named as %s by its content (%#)", (name, content) => {
  expect(formatOfFile(folder().write("file", content))).toBe(name);
});

test("a folder, or a file that is not there, has no format", () => {
  const { root, path } = folder();
  expect([formatOfFile(root), formatOfFile(path("none"))]).toEqual([undefined, undefined]);
});
