import { expect, test } from "vitest";
import { pointsIn } from "../../support/layers.js";
import { converted, geographic, projected } from "./texts.js";

const zone = (Central_Meridian, options) =>
  projected(
    "Transverse_Mercator",
    { Central_Meridian, Scale_Factor: 0.9996, False_Easting: 500000 },
    options,
  );
const BRITISH = { base: geographic("D_OSGB_1936", "6377563.396,299.3249646") };

test.each([
  [
    "a code that the file states",
    "EPSG:25832",
    [5600000, 500000],
    /outside the area of "ETRS89 \/ UTM zone 32N"/,
  ],
  ["a .prj with no code", zone(9), [500000, -4000000], /outside the area of "Map"/],
  [
    "a small country's, with x and y exchanged",
    "EPSG:28992",
    [487000, 121000],
    /outside the area of "Amersfoort/,
  ],
  [
    "the far side of the next UTM zone, which exchanged is inside",
    "EPSG:32632",
    [1480000, 500000],
    /outside the area of "WGS 84 \/ UTM zone 32N"/,
  ],
  ["degrees in the wrong order", "EPSG:4277", [52, -1], /outside the area of "OSGB36"/],
  ["a custom map, by its datum's area", zone(-2.5, BRITISH), [500000, 200000], /outside the area of "Map"/],
  ["a custom map, by its scale", zone(10), [5600000, 500000], /lengths are 1.3 times their true size/],
  ["a custom map, by a round trip", "+proj=sinu +lon_0=7 +datum=WGS84", [1.5e7, 7e6], /lies off the map/],
])("a point that does not belong is warned of: %s", (_, crs, point, warning) => {
  expect(converted(crs, point).warnings).toMatch(warning);
});

test.each([
  ["the far side of the next UTM zone", "EPSG:32632", [1380000, 3000000]],
  ["the east of Norway in zone 33", "EPSG:32633", [1100000, 7900000]],
  ["Mombasa in a northern zone", "EPSG:32637", [574000, -447000]],
  ["a zone's neighbour across 180°", "EPSG:32660", [900000, 5700000]],
  ["web Mercator past 180°", "EPSG:3857", [20100000, -1900000]],
  ["a custom map near its meridian", zone(10), [900000, 5600000]],
])("ordinary overhang is not: %s", (_, crs, point) => {
  expect(converted(crs, point).warnings).toBe("");
});

test("a heading's unit that is not the system's is warned of", () => {
  const warned = (unit, crs) =>
    pointsIn("p.csv", `Easting (${unit}),Northing (${unit})\n530000,180000\n`, { crs }).warnings;
  expect(warned("km", "EPSG:27700")).toMatch(
    /counts in metres, .* any distance\. Multiply both coordinates by 1000/,
  );
  expect(warned("m", "EPSG:2263")).toMatch(/units of 0\.3048 m/);
  expect(warned("m", "EPSG:27700") + warned("ft", "EPSG:2263")).not.toMatch(/not converted/);
});

test("a point outside is found after others that are inside", () => {
  const { warnings } = converted("EPSG:32632", [500000, 100000], [500000, 50000], [500000, -800000]);
  expect(warnings).toMatch(/feature 3: \(500000, -800000\) lies outside/);
});
