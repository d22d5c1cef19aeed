// The coordinates here are GDAL 3.6.2's for the places beside them.

import { expect, test } from "vitest";
import { geodesic } from "../../../src/geometry/geodesic.js";
import { loadedWith } from "../../support/layers.js";
import { admitted, BESSEL, converted, geographic, layerIn, projected } from "./texts.js";

const INTERNATIONAL = "6378388,297";

test("a datum is known by Esri's name for it, and the warning gives its shift's accuracy", () => {
  const { metresFrom, warnings } = converted(
    geographic("D_Belge_1972", INTERNATIONAL),
    [4.348734727, 50.850544526],
  );
  expect(metresFrom(4.35, 50.85)).toBeLessThan(0.1);
  expect(warnings).toMatch(/"D_Belge_1972", to WGS 84 is approximate: positions may be off by about 1 m\.$/);
});

test("the shift suits the site, and the warning covers another that is nearly as accurate", () => {
  const base = geographic("D_Indian_1975", "6377276.345,300.8017");
  const zone = projected(
    "Transverse_Mercator",
    { False_Easting: 500000, Central_Meridian: 99, Scale_Factor: 0.9996 },
    { base },
  );
  const { metresFrom, warnings } = converted(zone, [662690.925, 1520229.728]);
  expect(metresFrom(100.5, 13.75)).toBeLessThan(0.1);
  // The EPSG's two shifts for all Thailand are 190 m apart here.
  expect(admitted(warnings)).toBe(200);
});

test("outside the area of every shift, the warning is as large as the shift", () => {
  const { metresFrom, warnings } = converted("EPSG:4313", [7, 49]);
  expect(warnings).toMatch(/no shift is known .* at this place/);
  expect(admitted(warnings) / metresFrom(7, 49)).toBeCloseTo(1.05, 1);
});

test.each([
  ["an old ellipsoid is as far off as the datums that use it there", `+ellps=bessel`, [10, 50], 100, 300],
  ["with none in use there, it is hundreds of metres off", "+ellps=airy", [-60, -20], 300, 1100],
  ["a modern ellipsoid is a few metres off", "+ellps=GRS80", [10, 50], 1, 4],
  ["unless it is in Greece, whose datum uses it", "+ellps=GRS80", [23, 38], 250, 400],
  ["a stated shift is taken to be fair", "+ellps=bessel +towgs84=598,74,418", [10, 50], 5, 20],
])("a datum with no name: %s", (_, terms, point, least, most) => {
  const figure = admitted(converted(`+proj=longlat ${terms}`, point).warnings);
  expect([figure >= least, figure <= most], String(figure)).toEqual([true, true]);
});

test("a stated shift is used, and the warning says how far it is from the datum's own", () => {
  const { metresFrom, warnings } = converted(
    geographic("Deutsches_Hauptdreiecksnetz", `${BESSEL}],TOWGS84[598,74,518`),
    [10, 50],
  );
  const [{ x, y }] = converted("EPSG:4314", [10, 50]).places;
  expect(metresFrom(x, y)).toBeGreaterThan(50);
  expect(admitted(warnings) / metresFrom(x, y)).toBeCloseTo(1.1, 1);
});

test("one shift serves all the layers of a site, and its error elsewhere is told", () => {
  // Egypt and Cyprus have different shifts from ED50.
  const [egypt, cyprus] = [
    [33, 31],
    [33, 35],
  ];
  const files = { "a.geojson": layerIn("EPSG:4230", egypt), "b.geojson": layerIn("EPSG:4230", cyprus) };
  const both = converted("EPSG:4230", egypt, cyprus);
  const { spec } = loadedWith(files, { demand: "a.geojson", candidates: "b.geojson", circles: [500_000] });
  const apart = geodesic(spec.candidates[0], converted("EPSG:4230", cyprus).places[0]).metres;
  expect(both.places).toEqual(expect.arrayContaining([...spec.demand, ...spec.candidates]));
  expect(apart).toBeGreaterThan(5);
  expect(admitted(both.warnings)).toBeGreaterThan(apart);
});
