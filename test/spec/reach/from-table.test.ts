import { expect, test } from "vitest";
import {
  compile,
  leastRadius,
  lowerBound,
  modelText,
  renderReport,
  solve,
  verify,
} from "../../../src/index.js";
import { tripsOf } from "../../../src/spec/reach/stored.js";
import { loaded, loadedWith, workbook } from "../../support/layers.js";
import { folder } from "../../support/run.js";
import { testWith } from "../../support/solvers.js";
import { LONG, longTable } from "../../support/travel.js";

const TRIPS = { "007": { a: 1.5, b: 4 }, depot: { a: 3, c: 0 } };
const FILES = { "trips.csv": longTable(TRIPS) };

const tripsIn = (spec) =>
  Object.fromEntries(
    tripsOf(spec, Infinity).map(({ points, costs }, site) => [
      spec.candidates[site].id,
      Object.fromEntries(Array.from(points, (point, at) => [spec.demand[point].id, costs[at]])),
    ]),
  );

const read = (content, reach, more = {}, name = "trips.csv") =>
  loadedWith({ [name]: content }, { reach: { table: name, ...reach }, circles: [5], ...more });

test.each([
  ["long", FILES["trips.csv"], { value: "trip" }],
  [
    "long, with blanks and a repeat",
    "from_id,to_id,t\n007,a,1.5\n007,b,4\n007,c,\ndepot,a,3\ndepot,b,NA\ndepot,c,0\n007,b,4\n",
    { site: "from_id", point: "to_id", value: "t" },
  ],
  [
    "with decimal commas",
    "site;point;t\r\n007;a;1,5\r\n007;b;4\r\ndepot;a;3\r\ndepot;c;0\r\n",
    { value: "t" },
  ],
  [
    "filtered",
    "site,point,t,mode\n007,a,1.5,car\n007,a,9,bus\n007,b,4,car\ndepot,a,3,car\ndepot,c,0,car\n",
    { value: "t", where: { mode: "car" } },
  ],
  [
    "from pandas, with a row for its index's name",
    "to_id,007,depot\nfrom_id,,\na,1.5,3\nb,4,\nc,,0\n",
    { rows: "points" },
  ],
  [
    "quoted by bars",
    "|site|;|point|;|t|\n|007|;|a|;1.5\n|007|;|b|;4\n|depot|;|a|;3\n|depot|;|b|;\n|depot|;|c|;0\n",
    { value: "t" },
  ],
  ["wide by points", ",007,depot\na,1.5,3\nb,4,\nc,inf,0\n", { rows: "points" }],
  ["wide by sites, from R", '"a","b","c"\n"007",1.5,4,NA\n"depot",3,NA,0\n', { rows: "sites" }],
  [
    "a workbook",
    workbook({
      Times: [
        ["", "007", "depot"],
        ["a", 1.5, 3],
        ["b", 4],
        ["c", "", 0],
      ],
    }),
    { rows: "points" },
  ],
  [
    "JSON records",
    Object.entries(TRIPS).flatMap(([site, own]) =>
      Object.entries(own).map(([point, t]) => ({ site, point, t })),
    ),
    { value: "t" },
  ],
])("a table that is %s gives the same trips", (_, content, reach) => {
  expect(tripsIn(read(content, reach).spec)).toEqual(TRIPS);
});

test("OSRM's matrix goes by the order of the layers, or brings its own places", () => {
  const at = (lons) => lons.map((lon) => ({ location: [lon, 50] }));
  const matrix = {
    code: "Ok",
    durations: [
      [90, 240, null],
      [180, null, 0],
    ],
    sources: at([8.2, 8.1]),
    destinations: at([8.5, 8.4, 8.3]),
  };
  const lists = { candidates: ["007", "depot"], demand: ["a", "b", "c"], circles: ["3 min"] };
  const { spec } = read(matrix, { rows: "sites" }, lists, "osrm.json");
  expect(tripsIn(spec)).toEqual({ "007": { a: 90, b: 240 }, depot: { a: 180, c: 0 } });
  expect([spec.reach.unit, spec.circles[0].radius]).toEqual(["s", 180]);
  expect(read(matrix, { rows: "sites" }, {}, "osrm.json").spec.candidates).toEqual([
    { id: "2", x: 8.1, y: 50 },
    { id: "1", x: 8.2, y: 50 },
  ]);
  expect(() => read(matrix, { rows: "points" }, lists, "osrm.json")).toThrow(/3 sites and "candidates" 2/);
});

test("the order of a table's rows changes nothing in the model but its hash", () => {
  const [head, ...rows] = FILES["trips.csv"].trim().split("\n");
  const [first, second] = [rows, rows.toReversed()].map((own) =>
    modelText(compile(read([head, ...own].join("\n"), { value: "trip" }).spec)).replace(
      /^.*(spec-sha256|"table").*\n/gm,
      "",
    ),
  );
  expect(second).toBe(first);
});

test.each([
  [
    { candidates: ["7", "depot"] },
    /1 of 2 sites in the table is not in "candidates".*"007".*lost its leading zeros/,
  ],
  [
    { candidates: ["007", "Depot "] },
    /1 of 2 sites in the spec is not in the table.*letter case or in spaces/,
  ],
  [{ demand: ["a", "b", "c", "d"] }, /1 of 4 points in the spec is not in the table.*"d"/],
])("ids on one side only are counted and named: %j", (lists, warning) => {
  expect(read(FILES["trips.csv"], { value: "trip" }, lists).warnings).toMatch(warning);
});

test.each([
  ["site,point,t\ns,1.0,2\n", { demand: ["1"] }, /no point of the table is in "demand".*\.0/s],
  ["site,point,t\ns,p,2\n", { demand: ["s"], candidates: ["p"] }, /swapped/],
  ["site,point,t\ns,p,2\ns,q,-1\n", {}, /trips.csv:3: .*-1/],
  ["site,point,t\ns,p,2\nr,p,1\ns,p,3\n", {}, /trips.csv:4: .*3 here, and 2 on line 2/],
  ["site,point,t\ns,p,soon\n", {}, /trips.csv:2: .*"soon"/],
  ["site,point,t\ns,p,2\n", { demand: ["p", "p"] }, /"p" is given twice/],
  ["site,point,t\ns,p,2\n", { demand: [[0, 0]] }, /no id/],
  ["site,point,t\ns,p,2\n", { circles: ["5 min"] }, /does not say which the table's values have/],
  ["site,point,t\ns,p,2\n", { separation: 3 }, /"separation" needs to know where "candidates" stand/],
  ["site,point,t\ns,p,2\n", { cover: "exact" }, /cover discs/],
  ["site,point,t\ns,p,2\n", { placement: "anywhere" }, /cover discs/],
])("%j with %j is refused", (content, more, error) => {
  expect(() => read(content, { value: "t" }, more)).toThrow(error);
});

test("with no layer to check them against, a total and ids that are nearly alike are named", () => {
  const { warnings } = read("site,point,t\ns,Elm,1\nr,elm,2\ns,Total,3\n", { value: "t" });
  expect(warnings).toMatch(/"Total" is taken as a point.*"Elm" and "elm" are taken as two points/s);
});

test.each([
  ["village,lon,lat,A\nElm,8,50,3\n", { rows: "points" }, /the sites include "lon", "lat"/],
  [",tract,A\n0,1,4\n1,2,3\n", { rows: "points" }, /only numbers the rows.*point: "tract"/],
  ["1,20,30\n20,1,30\n", { rows: "points" }, /first row is taken as ids/],
  ["village,A,B\nElm,0,1\n", { rows: "points" }, /all 0 or 1/],
  [
    "site,point,minutes\ns,p,2\n",
    { value: "minutes", unit: "s" },
    /read in "s", though its heading says "minutes"/,
  ],
])("%j with %j is likely to be misread, and gets a warning", (content, reach, warning) => {
  expect(read(content, reach).warnings).toMatch(warning);
});

testWith("ogr2ogr")("a GeoPackage's table with no geometry gives the same trips", () => {
  const at = folder(FILES);
  expect(at.run("ogr2ogr", ["trips.gpkg", "trips.csv"]).status).toBe(0);
  expect(tripsIn(loaded(at, { reach: { ...LONG, table: "trips.gpkg" }, circles: [5] }).spec)).toEqual(TRIPS);
});

test("a matrix whose own positions are in another order than the layer's gets a warning", () => {
  const [west, east] = [8, 8.1].map((lon) => ({ location: [lon, 50] }));
  const matrix = { durations: [[5], [9]], sources: [west, east], destinations: [west] };
  const warned = (lons) =>
    read(matrix, { rows: "sites" }, { candidates: lons.map((x) => ({ x, y: 50 })) }, "osrm.json").warnings;
  expect(warned([8.1, 8])).toMatch(/puts 2 of the sites far from where the spec does/);
  expect(warned([8.001, 8.1])).toBe("");
});

test("a radius is put into the table's unit exactly, so a trip of just that length is in reach", () => {
  const { spec } = read("site,point,t\ns,p,1.1\n", { value: "t", unit: "h" }, { circles: ["66 min"] });
  expect(
    verify(
      spec,
      spec.candidates.map((site) => ({ ...site, radius: spec.circles[0].radius })),
    ).status,
  ).toBe("feasible");
  expect(() => read("site,point,t\ns,p,1\n", { value: "t", unit: "h" }, { circles: ["2 km"] })).toThrow(
    /is a length, and trips are in "h"/,
  );
});

test("a bare list of pairs is a set cover that costs just what its sites do", async () => {
  const pairs = "site,point\nall,1\nall,2\nall,3\nodd,1\nodd,3\neven,2\n";
  const candidates = [
    { id: "all", cost: 9 },
    { id: "odd", cost: 5 },
    { id: "even", cost: 3.5 },
  ];
  const { spec } = read(pairs, {}, { candidates, circles: undefined });
  const report = await solve(spec);
  expect([report.status, report.objective, report.circles.map(({ id }) => id)]).toEqual([
    "optimal",
    8.5,
    ["even", "odd"],
  ]);
  await expect(leastRadius(spec, { count: 1 })).rejects.toThrow(/only lists pairs/);
});

test("with ids only there is no map, no output shows a position, and what needs discs says so", async () => {
  const { spec } = loadedWith(FILES, { reach: LONG, circles: [3.5], fixed: ["007"] });
  const reports = [await solve(spec), verify(spec, [{ id: "007", x: NaN, y: NaN, radius: 3.5 }])];
  expect(reports[0].notes[0]).toMatch(/"b" needs 1, but no allowed centre is in reach/);
  expect(reports[1].violations.map(({ rule }) => rule)).toEqual(["cover", "distinct"]);
  for (const report of reports) {
    for (const format of ["txt", "md", "csv", "json", "geojson"])
      expect(renderReport(spec, report, format)).not.toMatch(/NaN|undefined/);
    for (const format of ["svg", "html", "kml"])
      expect(() => renderReport(spec, report, format)).toThrow(/a map needs positions/);
  }
  await expect(lowerBound(spec)).rejects.toThrow(/cover discs/);
  await expect(solve(spec, { offGrid: true })).rejects.toThrow(/cover discs/);
});
