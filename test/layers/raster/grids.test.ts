// Esri grids and SRTM tiles as people save them, and rasters as demand.

import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { loadedWith, zipped } from "../../support/layers.js";
import { ground, level } from "../../support/sight.js";

const PEOPLE = ground(
  [
    [1.5, 0, 7],
    [NaN, 2, 4],
  ],
  { x: 1005, y: 2005, size: 10 },
).text;
const CELLS = [
  { id: "c0_0", x: 1005, y: 2015, weight: 1.5 },
  { id: "c1_1", x: 1015, y: 2005, weight: 2 },
  { id: "c2_1", x: 1025, y: 2005, weight: 4 },
  { id: "c2_0", x: 1025, y: 2015, weight: 7 },
];
const asDemand = (content, more = {}, files = {}) =>
  loadedWith({ "people.asc": content, ...files }, { demand: "people.asc", circles: [15], ...more }).spec;
const asTerrain = (files, terrain = Object.keys(files)[0], more = {}) =>
  loadedWith(files, { reach: { terrain }, demand: [[1, 1]], circles: [{ radius: 9, height: 5 }], ...more });

test("each cell of a raster that has a value is a point of that weight, however the grid is saved", () => {
  for (const content of [
    PEOPLE,
    gzipSync(PEOPLE),
    `${PEOPLE}CRS\nNOTES 2\n`,
    `\ufeff${PEOPLE.toUpperCase().replaceAll("\n", " \r\n")}`,
    PEOPLE.replace("1.5", "1,5").replaceAll(" ", "\t"),
    PEOPLE.replace("xllcenter 1005", "xllcorner 1000")
      .replace("yllcenter 2005", "yllcorner 2e3")
      .replace("7\n", "7 "),
  ])
    expect(asDemand(content).demand).toEqual(CELLS);
});

test("with a region only its cells count, and a raster that has a system puts the site on the Earth", () => {
  expect(
    asDemand(PEOPLE, { region: { rectangle: { width: 20, height: 10, at: [1010, 2000] } } }).demand,
  ).toEqual(CELLS.slice(1, 3));
  const equator = ground([[3]], { x: 500_000, y: 0, size: 100 }).text;
  const prj = "Projection UTM\nZone 33\nDatum WGS84\nUnits METERS\nZunits NO\n";
  expect(asDemand(equator, {}, { "people.prj": prj })).toMatchObject({
    coordinates: "lonlat",
    demand: [{ x: 15, y: 0, weight: 3 }],
  });
});

test("a raster of demand with a negative cell, none in the region, or a column to read, is refused", () => {
  expect(() => asDemand(PEOPLE.replace(" 7", " -200"))).toThrow(/\(1025, 2015\) has -200/);
  expect(() => asDemand(PEOPLE, { region: { disc: { radius: 5 } } })).toThrow(
    /no cell whose middle is in the region.*\(1000, 2000\) to \(1030, 2020\)/s,
  );
  expect(() => asDemand(PEOPLE, { demand: { file: "people.asc", weight: "pop" } })).toThrow(
    /"weight" is not for a raster/,
  );
});

test("a grid or a tile that is cut off, mistyped, misnamed or out of step is refused", () => {
  const { text } = ground(level(3, 3));
  expect(() => asTerrain({ "g.asc": text.slice(0, -4) })).toThrow(/has 7 values, and its header says 3 by 3/);
  expect(() => asTerrain({ "g.asc": text.replace("0 0 0\n0 0", "0 0 0\n0 O") })).toThrow(
    /row 2 of the grid has "O"/,
  );
  expect(() => asTerrain({ "g.asc": text.replace("cellsize 1\n", "") })).toThrow(/no number for cellsize/);
  expect(() => asTerrain({ "N01E001.hgt": Buffer.alloc(5000) })).toThrow(
    /5,000 bytes, which no SRTM tile has/,
  );
  expect(() => asTerrain({ "hills.hgt": Buffer.alloc(5000) })).toThrow(/placed by its name/);
  expect(() => asTerrain({ "g.zip": zipped({ "readme.txt": "" }) })).toThrow(/holds no .tif/);
  expect(() =>
    asTerrain({ "a.asc": text, "b.asc": ground(level(3, 3), { x: 3.3 }).text }, ["a.asc", "b.asc"]),
  ).toThrow(/do not line up.*gdalwarp/s);
  expect(() => asTerrain({ "g.asc": text }, "g.asc", { demand: [[50, 50]] })).toThrow(
    /no height for any point, such as \(50, 50\)/,
  );
  expect(() => asTerrain({ "g.asc": text }, "g.asc", { coordinates: "lonlat" })).toThrow(
    /states no coordinate system.*crs: EPSG:CODE/s,
  );
});

test("a site that spans too many cells is refused before any is read", () => {
  const head = "ncols 90000\nnrows 90000\nxllcorner 0\nyllcorner 0\ncellsize 1\n0";
  expect(() =>
    asTerrain({ "g.asc": head }, "g.asc", {
      demand: [
        [1, 1],
        [80_000, 80_000],
      ],
    }),
  ).toThrow(/past the limit of 150,000,000.*gdalwarp -tr/s);
});

test("a void that the file does not declare is one all the same", () => {
  const { text } = ground([
    [0, 0, 0],
    [0, -32768, 0],
    [0, 0, 0],
  ]);
  expect(
    asTerrain({ "g.asc": text }, "g.asc", {
      demand: [
        [0, 0],
        [1, 1],
      ],
    }).warnings,
  ).toMatch(/1 of 2 points is off the terrain or in a void/);
});

test("warnings say what a raster of demand lacks of the region, what its edge cuts off, and that it may be densities", () => {
  const region = { rectangle: { width: 46, height: 20, at: [1017, 2000] } };
  const { warnings } = loadedWith(
    { "density.asc": PEOPLE },
    { demand: "density.asc", region, circles: [15] },
  );
  expect(warnings).toMatch(
    /about 7[0-3]% of the region is off.*cells with 2 in all lie partly in.*suggests densities/s,
  );
});

test("a local system is none, and one that kcover cannot follow is a plane if the spec says so", () => {
  const read = (prj, more) => asTerrain({ "g.asc": ground(level(3, 3)).text, "g.prj": prj }, "g.asc", more);
  expect(read('LOCAL_CS["Unknown",UNIT["metre",1]]').spec.reach.refraction).toBeUndefined();
  expect(() => read("Projection STATEPLANE")).toThrow(/coordinates: plane/);
  expect(read("Projection STATEPLANE", { coordinates: "plane" }).warnings).toMatch(
    /taken as a plane, with no curvature/,
  );
});
