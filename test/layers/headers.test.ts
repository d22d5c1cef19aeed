// Tables with no header, or an odd one.

import { expect, test } from "vitest";
import { pointsIn, workbook } from "../support/layers.js";

const BARE = "41.80,-72.55\n41.99,-72.58\n41.37,-72.15\n";
const PLACES = [
  { x: -72.58, y: 41.99 },
  { x: -72.55, y: 41.8 },
  { x: -72.15, y: 41.37 },
];

test.each([
  [BARE, { x: "-72.55", y: "41.80" }],
  [BARE, { x: "-72.58", y: "41.99" }],
  [BARE, { x: "column 2", y: "column 1" }],
  [BARE, { x: 2, y: 1 }],
  ["41.800 -72.550\n41.990 -72.580\n41.370 -72.150\n", { order: "lat-lon" }],
  [BARE.replaceAll(",", ";").replaceAll(".", ","), { x: 2, y: 1 }],
  ["POINT(-72.55 41.8)\nPOINT(-72.58 41.99)\nPOINT(-72.15 41.37)\n", {}],
  ["a;POINT(-72.55 41.8)\nb;\nc;POINT(-72.58 41.99)\nd;POINT(-72.15 41.37)\n", { skip: "blank" }],
  [workbook({ a: PLACES.map(({ x, y }) => [y, x]) }), { x: -72.58, y: 41.99 }],
])("a table with no header keeps its first row (%#)", (table, long) => {
  expect(pointsIn("p.dat", table, long).points).toEqual(PLACES);
});

test("the other columns of such a table go by their numbers too", () => {
  expect(
    pointsIn("p.csv", "Mill,10.5,50.25,120\n", { id: 1, x: 2, y: 3, weight: "column 4" }).points,
  ).toEqual([{ id: "Mill", x: 10.5, y: 50.25, weight: 120 }]);
});

test.each([
  ["0,1\n10.5,50.2\n", { x: 0, y: 1 }, /p\.csv:1: this row is taken as the header/],
  ["10.4,50.1\nlon,lat\n10.5,50.2\n", {}, /p\.csv:1: it has a position, but stands above the header/],
  ['lon,lat,note\n10.5,50.2,"big\n10.6,50.2,oak"\n', {}, /p\.csv:2: a quoted cell here runs over lines/],
])("a row that may be lost in %j is pointed out", (table, long, warning) => {
  expect(pointsIn("p.csv", table, long)).toMatchObject({
    points: [{ x: 10.5, y: 50.2 }],
    warnings: expect.stringMatching(warning),
  });
});

test.each([
  ['id,"Height\n(m)",lat,lon,people\na,12,50.25,10.5,120\n', "people"],
  ['Survey\n\nid;lat;lon;"People\r\nat\nhome"\na;50,25;10,5;120\n', "People at home"],
  ['id,lat,lon,"The ""day"", people"\na,50.25,10.5,120\n', 'The "day", people'],
  ['id,Pipe 5",lat,lon,Valve 3",people\na,1,50.25,10.5,2,120\n', "people"],
  ['"id"\t"note"\t"lat"\t"lon"\t"people"\n"a"\t\t50.25\t10.5\t120\n', "people"],
])("the quotes in the header of %j are read", (table, weight) => {
  expect(pointsIn("p.csv", table, { weight }).points).toEqual([{ id: "a", x: 10.5, y: 50.25, weight: 120 }]);
});

test("quoted line breaks are read all through a long table, and lines are counted", () => {
  const rows = `10.5,50.2,"${"a\n".repeat(300)}"\n`.repeat(250);
  expect(pointsIn("p.csv", `lon,lat,note\n${rows}`).points).toHaveLength(250);
  expect(() => pointsIn("p.csv", `lon,lat,note\n${rows}10.5,none?,\n`)).toThrow(
    /p\.csv:75252: y is "none\?"/,
  );
});

test.each([
  `04°36'36,0" N 74°04'30,0" W`,
  `N 04° 36' 36" W 74° 04' 30"`,
  `74°04'30"W/4°36'36"N`,
  `4°36'36"N74°04'30"W`,
  "4 36.6 N 74 4.5 W",
  "4˚36´36´´ N , 74˚04´30´´ W",
  "4.61 N 74.075 W",
])("the pair %s is read", (pair) => {
  const book = workbook({ a: [["COORDENADAS"], [pair]] });
  expect(pointsIn("p.xlsx", book).points).toEqual([{ x: -74.075, y: 4.61 }]);
});
