// What is peculiar to each format, and files that are damaged or misnamed.

import { readFileSync, renameSync, rmSync } from "node:fs";
import { gzipSync } from "node:zlib";
import sqlite from "node-sqlite3-wasm";
import { expect, test } from "vitest";
import { InputError } from "../../src/index.js";
import { openFile } from "../../src/layers/open.js";
import {
  features,
  gdalFolder,
  kml,
  loaded,
  loadedWith,
  place,
  square,
  workbook,
  zipped,
} from "../support/layers.js";
import { testWith } from "../support/solvers.js";

const withGdal = testWith("ogr2ogr");
const demandIn = (demand) => ({ demand, circles: [500] });
const POINTS = features(
  ["Point", [10, 50, 7], { id: "Łódź", pop: 3, type: "home" }],
  ["Point", [10.01, 50, 7], { id: "Plzeň", pop: 4.5, type: "shop" }],
);
const READ = [
  { id: "Łódź", x: 10, y: 50 },
  { id: "Plzeň", x: 10.01, y: 50 },
];

withGdal("a shapefile's code page, heights, capitals, deleted rows and missing parts", () => {
  const at = gdalFolder({ "p.geojson": POINTS });
  for (const encoding of ["UTF-8", "CP1250", "CP852", "ISO-8859-2"]) {
    at.convert("-lco", `ENCODING=${encoding}`, "-dim", "XYZM", "p.shp", "p.geojson");
    expect(loaded(at, demandIn("p.shp")).spec.demand, encoding).toEqual(READ);
  }
  const table = readFileSync(at.path("p.dbf"));
  table[table.readUInt16LE(8)] = 0x2a;
  at.write("p.DBF", table);
  rmSync(at.path("p.dbf"));
  rmSync(at.path("p.shx"));
  expect(loaded(at, demandIn("p.shp"))).toMatchObject({
    spec: { demand: [READ[1]] },
    warnings: expect.stringMatching(/marks 1 of its features as deleted/),
  });
  expect(() => loaded(at, demandIn("p.DBF"))).toThrow(/a shapefile's .dbf\.\n.*Name the .shp/);
  table.writeUInt32LE(1, 4);
  at.write("p.DBF", table);
  expect(() => loaded(at, demandIn("p.shp"))).toThrow(/2 shapes, and its .dbf 1 rows/);
  renameSync(at.path("p.DBF"), at.path("gone"));
  rmSync(at.path("p.prj"));
  expect(loaded(at, { demand: "p.shp", circles: [0.01] }).warnings).toMatch(
    /no .dbf.*\n.*states no coordinate system/,
  );
});

withGdal("a hole stays with its own island, though it is in another's box too", () => {
  const u = (corners) => corners.map(([x, y]) => [10 + x / 1000, 50 + y / 1000]);
  const bay = u([
    [3, 3],
    [9, 3],
    [9, 4],
    [4, 4],
    [4, 9],
    [3, 9],
    [3, 3],
  ]);
  const land = u([
    [5, 5],
    [20, 5],
    [20, 20],
    [5, 20],
    [5, 5],
  ]);
  const at = gdalFolder({
    "a.geojson": features([
      "MultiPolygon",
      [[bay], [land, u(square(6, 6, 1))], [u(square(6.25, 6.25, 0.5))]],
    ]),
  });
  at.convert("a.shp", "a.geojson");
  const [ours, theirs] = ["a.shp", "a.geojson"].map(
    (region) => loaded(at, { region, circles: [500] }).spec.region,
  );
  expect(ours).toEqual(theirs);
  expect(ours.polygons.map(({ holes = [] }) => holes.length)).toEqual([0, 1, 0]);
});

withGdal("a GeoPackage that is open elsewhere, one with curves, and its row numbers", () => {
  const at = gdalFolder({
    "p.geojson": features(["Point", [10, 50], { name: "a" }], ["Point", [10.01, 50], { name: "b" }]),
    "a.geojson": features(["Polygon", [square(10, 50, 0.01)]]),
  });
  at.convert("-lco", "SPATIAL_INDEX=NO", "p.gpkg", "p.geojson");
  const ids = (more) => loaded(at, demandIn({ file: "p.gpkg", ...more })).spec.demand.map(({ id }) => id);
  expect([ids(), ids({ id: "FID" }), ids({ where: { fid: 2 } })]).toEqual([["a", "b"], ["1", "2"], ["b"]]);
  const editor = new sqlite.Database(at.path("p.gpkg"));
  editor.exec(
    "PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; UPDATE p SET name = 'c' WHERE fid = 2",
  );
  expect(ids()).toEqual(["a", "c"]);
  editor.close();
  expect(ids()).toEqual(["a", "c"]);
  at.convert("-nlt", "MULTISURFACE", "a.gpkg", "a.geojson");
  const region = (file) => loaded(at, { region: file, circles: [500] }).spec.region;
  expect(region("a.gpkg")).toEqual(region("a.geojson"));
});

test("KML's folders are layers, and its overlays are none", () => {
  const overlay =
    "<GroundOverlay><LatLonBox><north>51</north><south>50</south><east>11</east><west>10</west></LatLonBox></GroundOverlay>";
  const text = kml(
    `<Folder><name>Homes</name>${place("a", "10, 50, 0")}${overlay}<gx:x/></Folder><Folder><name>Shops</name>${place("b", "10.01,50")}</Folder>`,
  );
  for (const [file, content] of [
    ["p.kml", text],
    ["p.kmz", zipped({ "doc.kml": text, "files/icon.png": "x" })],
  ]) {
    const read = (layer) => loadedWith({ [file]: content }, demandIn({ file, layer })).spec.demand;
    expect(read).toThrow(/several layers: "All", "Homes", "Shops"/);
    expect([read("homes"), read("All").length]).toEqual([[{ id: "a", x: 10, y: 50 }], 2]);
  }
  expect(() => loadedWith({ "p.kml": kml(place("a", "10,95")) }, demandIn("p.kml"))).toThrow(
    /p\.kml:3: placemark "a": .*latitude 95/,
  );
  expect(() => loadedWith({ "p.kml": kml("<NetworkLink/>") }, demandIn("p.kml"))).toThrow(
    /only links to data elsewhere/,
  );
});

test("a filter picks features in every kind of layer, and a value that is not there is refused", () => {
  const lines = POINTS.features.map((feature) => JSON.stringify(feature));
  const files = {
    "p.geojson": POINTS,
    "p.geojsonl": `${lines.join("\n")}\n`,
    "p.csv": "id,lon,lat,pop,type\nŁódź,10,50,3,home\nPlzeň,10.01,50,4.5,shop\nnowhere,,,1,none\n",
    "p.json": POINTS.features.map(({ properties }, at) => ({ ...properties, ...READ[at] })),
    "p.zip": zipped({
      "data/p.geojson": JSON.stringify(POINTS),
      "__MACOSX/data/._p.geojson": "\0",
      "about.csv": "a,b",
    }),
  };
  for (const file of Object.keys(files)) {
    const read = (where) =>
      loadedWith(files, `coordinates: lonlat\ncircles: [500]\ndemand: { file: ${file}, where: ${where} }`)
        .spec.demand;
    expect([read("{ TYPE: Shop }"), read("{ type: [home, shop], pop: 3.0 }")], file).toEqual([
      [READ[1]],
      [READ[0]],
    ]);
    expect(() => read("{ type: shops }")).toThrow(/nothing has "shops" as its "type"\.\n.*"home", "shop"/);
    expect(() => read("{ typ: shop }")).toThrow(/no column "typ".*\n.*"type"/);
  }
  expect(() => loadedWith({ "p.geojsonl": lines.join("\n").slice(0, -9) }, demandIn("p.geojsonl"))).toThrow(
    /p\.geojsonl:2: in these GeoJSON lines, the JSON is cut off/,
  );
});

withGdal("a GeoPackage's system comes with its definition, from the extension's column if need be", () => {
  const at = gdalFolder({ "p.geojson": POINTS });
  at.convert("-t_srs", "EPSG:32632", "p.gpkg", "p.geojson");
  const stated = (change) => {
    const editor = new sqlite.Database(at.path("p.gpkg"));
    editor.exec(change);
    editor.close();
    const { crs, crsDefinition } = openFile(at.path("p.gpkg")).list(undefined, []).entries[0].read();
    return [crs, crsDefinition];
  };
  const [table, text] = ["gpkg_spatial_ref_sys", expect.stringMatching(/^PROJCS.*zone 32N/)];
  expect(stated(`ALTER TABLE ${table} ADD definition_12_063`)).toEqual(["EPSG:32632", text]);
  expect(stated(`UPDATE ${table} SET organization = 'esri'`)).toEqual(["ESRI:32632", text]);
  expect(
    stated(
      `UPDATE ${table} SET organization = 'NONE', definition_12_063 = definition, definition = 'undefined'`,
    ),
  ).toEqual([text, undefined]);
});

test.each([
  [{ properties: { exceededTransferLimit: true } }, true],
  [{ numberMatched: 500 }, true],
  [{ totalFeatures: 500 }, true],
  [{ links: [{ rel: "self" }, { rel: "next" }] }, true],
  [{ numberMatched: POINTS.features.length, totalFeatures: "unknown", links: [{ rel: "self" }] }, false],
])("a server's note that it left features out is passed on: %j", (note, warns) => {
  const { warnings } = loadedWith({ "p.geojson": { ...POINTS, ...note } }, demandIn("p.geojson"));
  expect(/left features out/.test(warnings)).toBe(warns);
});

test("an id in JSON keeps more digits than a double has, and text is left as it is", () => {
  const text = JSON.stringify(
    features(["Point", [10, 50], { id: "CELL" }], ["Point", [11, 50], { id: 'a": 617700169958293503, b' }]),
  );
  const files = { "p.geojson": text.replace('"CELL"', "617700169958293503") };
  const { spec } = loadedWith(files, { demand: "p.geojson", circles: [500] });
  expect(spec.demand.map(({ id }) => id)).toEqual(["617700169958293503", 'a": 617700169958293503, b']);
});

test("one mistyped position among degrees is not put down to a coordinate system", () => {
  const files = { "p.csv": "lon,lat\n-78.04,-7.61\n-78.05,-7616079\n-78.06,-7.62\n" };
  expect(() => loadedWith(files, { coordinates: "lonlat", demand: "p.csv", circles: [500] })).toThrow(
    /p\.csv:3: .* 2 of the 3 positions are\.\n.*decimal point/,
  );
});

const NAMES = {
  shp: "shapefile",
  dbf: "shapefile's .dbf",
  "shp.zip": "zip archive",
  gpkg: "GeoPackage",
  kml: "KML",
  kmz: "KMZ",
  xlsx: "workbook",
};

withGdal.each(Object.keys(NAMES))(
  "a .%s that is cut off is refused by name, and no damage causes a crash",
  (type) => {
    const at = gdalFolder({ "p.geojson": POINTS, "p.csv": "id,lon,lat\na,10,50\n" });
    const file = `p.${type === "dbf" ? "shp" : type}`;
    at.convert(file, type === "xlsx" ? "p.csv" : "p.geojson");
    const bytes = readFileSync(at.path(`p.${type}`));
    const read = (content) => at.write(`p.${type}`, content) && loaded(at, demandIn(file));
    for (const share of [0.3, 0.5, 0.75, 0.9])
      expect(() => read(bytes.subarray(0, share * bytes.length))).toThrow(
        `the ${NAMES[type]} is cut off or damaged.`,
      );
    for (let n = 0; n < 40; n++) {
      const changed = Buffer.from(bytes);
      changed[(n * 7919) % bytes.length] ^= 0xff;
      try {
        read(changed);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }
  },
);

test.each([
  ["p.shp", "<!DOCTYPE html><html>Sign in", /a web page.*\n.*Download the data/],
  ["p.xlsx", Buffer.from("d0cf11e0a1b11ae1", "hex"), /an .xls workbook.*\n.*Save it as .xlsx/],
  ["p.xlsx", zipped({ "content.xml": "<a/>" }), /an OpenDocument file/],
  ["p.gpkg", "version https://git-lfs.github.com/spec/v1\n", /Git LFS pointer/],
  ["p.gpkg", "", /its name says GeoPackage, but it is empty/],
  ["p.kmz", "Not found", /its name says KMZ, but it is text that starts "Not found"/],
  ["p.shp", Buffer.from([1, 2, 0, 0, 0, 9]), /its name says shapefile, but it is none/],
  ["p.parquet", "PAR1\0\0", /this is Parquet/],
  ["p.zip", zipped({ "a.png": "x" }), /holds no layer/],
  ["p.zip", zipped({ "a.xlsx": "x" }), /"a.xlsx" cannot be read inside a zip.*\n.*Unzip it/],
  ["p.json", { geometryType: "esriGeometryPoint", features: [] }, /ArcGIS JSON/],
])("%s with other content is named for what it is (%#)", (file, content, message) => {
  expect(() => loadedWith({ [file]: content }, demandIn(file))).toThrow(message);
});

test("one zip gives a boundary, and the table beside it by name", () => {
  const area = JSON.stringify(features(["Polygon", [square(10, 50, 0.01)]]));
  const files = { "all.zip": zipped({ "area.geojson": area, "poles.csv": "lon,lat\n10,50\n" }) };
  const { spec } = loadedWith(files, {
    region: "all.zip",
    candidates: { file: "all.zip", layer: "poles" },
    circles: [500],
  });
  expect([spec.region.polygon.length, spec.candidates]).toEqual([4, [{ x: 10, y: 50 }]]);
});

test("a misnamed file that can be read is, with a note", () => {
  const book = workbook({
    a: [
      ["lon", "lat"],
      [10, 50],
    ],
  });
  const { spec, warnings } = loadedWith({ "p.shp": gzipSync(book) }, demandIn("p.shp"));
  expect([spec.demand, warnings]).toEqual([
    [{ x: 10, y: 50 }],
    expect.stringMatching(/name says shapefile, but .*workbook/),
  ]);
});

test("the limit on size holds after unzipping, whatever the archive claims", () => {
  const zip = zipped({ "p.csv": `x,y\n${"1,2\n".repeat(1000)}` });
  const claiming = (size) => {
    zip.writeUInt32LE(size, zip.indexOf("PK\x01\x02") + 24);
    return () => loadedWith({ "p.zip": zip }, demandIn("p.zip"));
  };
  expect(claiming(1001e6)).toThrow(/unzipped, the zip archive is larger than the limit of 1000 MB/);
  expect(claiming(8)).toThrow(/the zip archive is cut off or damaged/);
});
