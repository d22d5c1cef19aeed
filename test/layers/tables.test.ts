import { expect, test } from "vitest";
import { loadedWith, workbook } from "../support/layers.js";

const read = (content, long = {}, rest = {}) => {
  const file = typeof content === "string" ? "p.csv" : "p.xlsx";
  return loadedWith(
    { [file]: content },
    { coordinates: "lonlat", demand: { file, ...long }, circles: [500], ...rest },
  );
};
const HALL = [{ id: "hall", x: 10.5, y: -50.25 }];

test.each([
  ["headings that resemble the known", "name,stop_lat,stop_lon\nhall,-50.25,10.5\n"],
  ["Darwin Core", "id\tdecimalLatitude\tdecimalLongitude\nhall\t-50.25\t10.5\n"],
  ["degrees and minutes", `id,lat,lon\nhall,"50°15'00""S",10° 30' E\n`],
  ["letters", "id;lat;lon\nhall;S 50,25;10,5E\n"],
  ["WKT with a height", 'Export of 2024\n\nid,the_geom\nhall,"point z (10.5  -50.25 3)"\n'],
  ["WKT with an unannounced height", "id;shape\nhall;POINT(1.05e1 -50.25 3)\n"],
  ["WKB", "id,geom\nhall,0101000020E6100000000000000000254000000000002049C0\n"],
  ["GeoJSON in a cell", 'id;Geo Shape\nhall;"{""type"": ""Point"", ""coordinates"": [10.5, -50.25]}"\n'],
  ["a pair whose heading tells", 'id,LatLng\nhall,"-50.25,10.5"\n'],
  ["a pair whose letters tell", "id;GPS\nhall;50.25S 10.5E\n"],
  ["a point beside its shape", 'id,shape,centre\nhall,"POLYGON((0 0,1 0,1 1,0 0))",POINT(10.5 -50.25)\n'],
  ["unused columns that are no numbers", "id,lon,lat,range,r\nhall,10.5,-50.25,Sierra,T4N\n"],
])("a table is read with %s", (_, table) => {
  expect(read(table).spec.demand).toEqual(HALL);
});

test.each([
  ["dashes for units", "id,lon,lat,people\n,-,-,-\nhall,10.125,-50.25,1250\n"],
  ["dashes beside WKT", "id,wkt,people\n,,-\nhall,POINT(10.125 -50.25),1250\n"],
  ["thousands points", "id;lon;lat;people\nhall;10,125;-50,25;1.250\n"],
  ["wide digits in a code fence", "```csv\nid,lon,lat,people\nhall,１０．１２５,-50.25,1250\n```\n"],
])("a table with %s has the same numbers", (_, table) => {
  expect(read(table, { weight: "people" }).spec.demand).toEqual([
    { id: "hall", x: 10.125, y: -50.25, weight: 1250 },
  ]);
});

test("text in a code page that is not Western gets a warning", () => {
  const warned = (id) =>
    loadedWith({ "p.csv": Buffer.from(`id,x,y\n${id},1,2\n`, "latin1") }, { demand: "p.csv", circles: [1] })
      .warnings;
  expect(["«Café» São João", "Größe", "\xcc\xee\xf1\xea\xe2\xe0"].map(warned)).toEqual([
    "",
    "",
    expect.stringMatching(/looks garbled/),
  ]);
});

test("the order of a pair comes from its numbers or the site, and never from a guess", () => {
  const { spec, warnings } = read('id,Location\na,"1 Main St\n(37.7, -122.4)"\n');
  expect([spec.demand, warnings]).toEqual([
    [{ id: "a", x: -122.4, y: 37.7 }],
    expect.stringMatching(/latitude first/),
  ]);
  const table = "id;Position\nhall;-50,25 10,5\n";
  expect(() => read(table)).toThrow(/could be the latitude/);
  expect(read(table, {}, { region: { disc: { radius: 900, at: [10.5, -50.25] } } }).spec.demand).toEqual(
    HALL,
  );
  expect(read("id;Position\na;500000 0\n", { crs: "EPSG:32632" }).spec.demand).toEqual([
    { id: "a", x: 9, y: 0 },
  ]);
});

test.each([
  ["id,lon,lat\na,50 N,10 E\n", /p\.csv:2: x is "50 N": .*swapped/],
  ["id,E,N\na,1,2\n", /no header row.*\n.*"id", "E", "N".*x: COLUMN, y: COLUMN/],
  ["from_lat,from_lon,to_lat,to_lon\n1,2,3,4\n", /"from_lon" and "to_lon" could both be x/],
  ["a,b\nPOINT(1 2),POINT(3 4)\n", /several columns hold positions: "a", "b"/],
  ["id,wkt\na,POINT(1 2)\nb,POINT(1\n", /p\.csv:3: its WKT geometry is cut off/],
  ["id,wkt\na,POINT(1 2)\nb,see map\n", /p\.csv:3: "see map" is not a position/],
  ["id,x,y\na,530000,180000\n", /look projected\.\n.*demand: \{ file: "p.csv", crs: EPSG:/],
])("the table %j is refused", (table, message) => {
  expect(() => read(table)).toThrow(message);
});

test("with a projected crs, a geometry outranks the longitudes beside it", () => {
  expect(read("WKT,lon,lat\nPOINT (500000 0),9.1,0.1\n", { crs: 32632 }).spec.demand).toEqual([
    { x: 9, y: 0 },
  ]);
});

test("a wrong or unknown system is noticed", () => {
  expect(read("x,y\n10.5,50.1\n", { crs: 27700 }).warnings).toMatch(
    /looks like degrees, but is read in "OSGB36/,
  );
  expect(read("x,y\n5600000,500000\n", { crs: 25832 }).warnings).toMatch(/p\.csv:2: .*outside the area/);
  expect(() => read("x,y\n1,2\n", { crs: "EPSG:1" })).toThrow(/"EPSG:1" is not one that kcover knows/);
  expect(read("x,y\n0,0\n", { crs: "+proj=tmerc +lon_0=9 +ellps=bessel" }).warnings).toMatch(
    /no shift is known/,
  );
});

const ROWS = [
  ["id", "lon", "lat"],
  ["hall", 10.5, -50.25],
];

test("a workbook's one sheet of positions is found, and of several one must be named", () => {
  const notes = [["About this file"], ["Made in", 2024]];
  const { spec, warnings } = read(
    workbook({ Notes: notes, Old: ROWS, Sites: [["Title"], [], ...ROWS] }, { hidden: ["Old"] }),
  );
  expect([spec.demand, warnings]).toEqual([HALL, expect.stringMatching(/of its 3 sheets, "Sites" is read/)]);
  const two = workbook({ 2023: [ROWS[0], ["old", 1, 2]], 2024: ROWS });
  expect(() => read(two)).toThrow(/several sheets: "2023", "2024"/);
  expect(read(two, { sheet: 2024 }).spec.demand).toEqual(HALL);
  expect(
    loadedWith({ "p.xlsx": workbook({ a: ROWS }) }, { demand: "p.xlsx", circles: [500] }).spec.coordinates,
  ).toBe("lonlat");
});

test("a workbook's cells mean what they show", () => {
  const styles =
    '<numFmts><numFmt numFmtId="164" formatCode="0000"/><numFmt numFmtId="165" formatCode="0.0 &quot;deg&quot;;[Red]-0.0"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>';
  const sheet = (rows, after) =>
    read(workbook({ a: [["id", "lon", "lat", "k"], ...rows] }, { styles, after })).spec.demand;
  const merged = '<mergeCells><mergeCell ref="D2:D3"/></mergeCells>';
  expect(
    sheet(
      [
        [{ xml: 's="2"><v>7</v>' }, { xml: 's="3"><f>A1</f><v>1.234</v>' }, "50,5", 2, null, "a note"],
        ["b", 1.235, 50.5],
      ],
      merged,
    ),
  ).toEqual([
    { id: "0007", x: 1.234, y: 50.5, k: 2 },
    { id: "b", x: 1.235, y: 50.5, k: 2 },
  ]);
  expect(() => sheet([["a", { xml: 's="1"><v>45422</v>' }, 50]])).toThrow(
    /p\.xlsx:2: x is "2024-05-10", not a number/,
  );
  expect(() => sheet([["a", 10, 50, { xml: "><f>1+1</f>" }]])).toThrow(/k is "=1\+1".*\n.*formulas' values/);
  expect(() => sheet([["a", 10, { xml: 't="e"><v>#DIV/0!</v>' }]])).toThrow(/y is "#DIV\/0!"/);
});

test("a radius in a cell may carry its unit", () => {
  const fixed = (table) =>
    loadedWith(
      { "f.csv": table },
      { coordinates: "lonlat", demand: [[10, 50]], fixed: "f.csv", circles: [5, 9] },
    ).spec.fixed;
  expect(fixed("lon,lat,radius\n10,50,1.5 km\n10,50.1,100ft\n").map(({ radius }) => radius)).toEqual([
    1500, 30.48,
  ]);
  expect(() => fixed("lon,lat,radius (ft)\n10,50,1.5 km\n")).toThrow(/not a number/);
  expect(() => fixed("lon,lat\n10,50\n")).toThrow(/has no radius/);
});
