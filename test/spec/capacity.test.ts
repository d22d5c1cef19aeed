import { expect, test } from "vitest";
import {
  budgetCurve,
  compile,
  leastRadius,
  loadSpec,
  lowerBound,
  modelText,
  parseSpec,
  solve,
} from "../../src/index.js";
import { specWarnings } from "../../src/spec/source.js";
import { folder, SQUARE, sample } from "../support/run.js";

const BASE = { demand: [[0, 0]], circles: [1] };
const SITES = "id,x,y,Beds,capacity\na,0,0,10,1\nb,1,0,2.5,2\n";
const read = (keys, files = { "sites.csv": SITES }) =>
  loadSpec(folder({ ...files, "s.json": { ...BASE, ...keys } }).path("s.json"));
const capacities = (list) => list.map(({ capacity }) => capacity);

test("a layer's capacity is a named column or one number, and is otherwise only pointed out", () => {
  expect(capacities(read({ candidates: { file: "sites.csv", capacity: "beds" } }).candidates)).toEqual([
    10, 2.5,
  ]);
  expect(capacities(read({ candidates: { file: "sites.csv", capacity: 7 } }).candidates)).toEqual([7, 7]);
  expect(capacities(read({ fixed: { file: "sites.csv", capacity: "Beds" } }).fixed)).toEqual([10, 2.5]);
  const plain = read({ candidates: "sites.csv" });
  expect([plain.assign, ...capacities(plain.candidates)]).toEqual([undefined, undefined, undefined]);
  expect(specWarnings(plain).join()).toContain('candidates: { file: "sites.csv", capacity: "capacity" }');
});

test.each([
  [
    { candidates: { file: "t.csv", capacity: "beds" } },
    "x,y,beds\n0,0,10\n0,0,30\n",
    "Capacities are not added",
  ],
  [{ demand: "t.csv", circles: [{ radius: 1, capacity: 5 }] }, "x,y,people\n0,0,10\n", 'weight: "people"'],
  [{ candidates: "t.csv" }, "x,y,seats\n0,0,10\n", 'capacity: "seats"'],
  [
    {
      fixed: "t.csv",
      circles: [
        { name: "room", radius: 1, capacity: 5 },
        { name: "hall", radius: 1, capacity: 50, cost: 2 },
      ],
    },
    "x,y,radius\n0,0,1\n",
    "kinds of different capacities have its radius",
  ],
])("%j is read with a warning", (keys, text, words) => {
  expect(specWarnings(read(keys, { "t.csv": text })).join()).toContain(words);
});

test("once a weight is named, other counts of heads are not pointed out", () => {
  const files = { "t.csv": "x,y,people,households\n0,0,10,4\n" };
  expect(specWarnings(read({ demand: { file: "t.csv", weight: "people" } }, files))).toEqual([]);
});

test("a fixed circle has its own capacity, or the lesser of its kind's and its candidate's", () => {
  const { fixed } = read({
    circles: [{ radius: 1, capacity: 5 }],
    candidates: { file: "sites.csv", capacity: "Beds" },
    fixed: [[0, 0], [1, 0], { x: 2, y: 0, capacity: 90 }, { x: 3, y: 0, radius: 2 }],
  });
  expect(capacities(fixed)).toEqual([5, 2.5, 90, undefined]);
});

test("assign alone changes no byte, and says so", () => {
  const spec = parseSpec({ ...BASE, assign: "single" });
  expect(modelText(compile(spec))).toBe(modelText(compile(parseSpec(BASE))));
  expect(specWarnings(spec).join()).toContain('"assign" changes nothing');
});

test.each([
  [{ capacity: 5 }, /unknown key "capacity".*It goes with a kind/s],
  [{ circles: [{ radius: 1, capacity: -1 }] }, /capacity must be at least 0/],
  [
    { candidates: { file: "blank.csv", capacity: "beds" } },
    /blank.csv:3.*the capacity \("beds"\) is missing/s,
  ],
  [{ candidates: { file: "blank.csv", capacity: "bed" } }, /no column "bed".*"beds"/s],
  [
    { demand: undefined, region: SQUARE, circles: [{ radius: 1, capacity: 3 }] },
    /covers an area.*raster of population/s,
  ],
  [
    { placement: "anywhere", circles: [{ radius: 1, capacity: 3 }] },
    /"placement: anywhere" does not go with capacities.*more candidates/s,
  ],
  [
    {
      demand: undefined,
      region: sample("highmoor/boundary.geojson"),
      reach: { terrain: sample("highmoor/elevation.tif") },
      grid: { step: 2000 },
      circles: [{ radius: 3000, capacity: 3 }],
    },
    /covers an area/,
  ],
])("%j is refused with its fix", (keys, words) => {
  expect(() => read(keys, { "blank.csv": "x,y,beds\n0,0,1\n1,0,\n" })).toThrow(words);
});

test("free centres are refused by every command, with the way round", async () => {
  const spec = parseSpec({ ...BASE, circles: [{ radius: 1, capacity: 3 }] });
  const words = /does not go with capacities.*give more candidates/s;
  for (const run of [solve, budgetCurve, leastRadius, lowerBound])
    await expect(run(spec, { offGrid: true, count: 1 })).rejects.toThrow(words);
  expect(() => compile(spec, { bound: true })).toThrow(words);
});

test("too many pairs are refused before any search", async () => {
  const demand = Array.from({ length: 3200 }, (_, at) => [at % 60, Math.floor(at / 60)]);
  const spec = parseSpec({ demand, circles: [{ radius: 100, capacity: 50 }], budget: 3 });
  await expect(solve(spec)).rejects.toThrow(/10,240,000 pairs.*limit of 10,000,000/);
});

test("a site that could take more circles than a layout may have is refused, unless a budget limits them", async () => {
  const written = {
    demand: [{ x: 0, y: 0, weight: 1e6 }],
    circles: [{ radius: 3, capacity: 1, cost: 1 }],
    centres: "shared",
  };
  await expect(solve(parseSpec(written))).rejects.toThrow(
    /1,000,000 circles.*limit of 200,000.*"available"/s,
  );
  expect(modelText(compile(parseSpec({ ...written, budget: 3 })))).toContain("capacity_");
});
