// A budget, a share, weights and site costs as they are written, and as they show in a model.

import { expect, test } from "vitest";
import { compile, diffModels, explain, loadSpec, modelText, parseSpec } from "../../src/index.js";
import { specWarnings } from "../../src/spec/source.js";
import { folder, SMALL, sample } from "../support/run.js";

const POINTS = "circles: [{ radius: 2, cost: 700 }]\ndemand: [[0, 0], [1, 0]]\n";

test.each([
  ["budget: 699.5", /:3:9: a budget of 699.5 buys no circle.*at least 700\./s],
  ["budget: -1", /at least 700\./],
  [
    "budget: 700\ncandidates: [{ x: 0, y: 0, cost: 25 }]",
    /costs 725 with the cheapest site.*at least 725\./s,
  ],
  ["budget: 900\nshare: 0.5", /:4:1: budget and share.*"budget: 900".*"share: 0.5"/s],
  ["share: 95", /not 95\..*share: 0.95 or share: 95%/s],
  ["share: 0", /above 0/],
  ["share: 101%", /at most 1, or 100%/],
  ["share: most", /not "most"/],
  ["outside: maybe", /true or false/],
  ["candidates: [{ x: 0, y: 0, cost: -5 }]", /:3:\d+: the cost is -5.*0 or more/s],
])("%j is refused with what would work", (line, message) => {
  expect(() => parseSpec(POINTS + line, { file: "s.yaml" })).toThrow(message);
});

test("a share may be a percentage, and defaults leave no trace", () => {
  expect(["0.951", "95.1%", "95,1 %"].map((share) => parseSpec(`${POINTS}share: ${share}`).share)).toEqual([
    0.951, 0.951, 0.951,
  ]);
  const plain = { circles: [1], demand: [{ x: 0, y: 0 }], candidates: [{ x: 0, y: 0 }] };
  const spelt = {
    circles: [1],
    demand: [{ x: 0, y: 0, weight: 1 }],
    candidates: [{ x: 0, y: 0, cost: 0 }],
    outside: false,
  };
  expect(modelText(compile(parseSpec(spelt)))).toBe(modelText(compile(parseSpec(plain))));
});

const load = (demand, files) =>
  loadSpec(
    folder({ ...files, "s.json": { coordinates: "plane", circles: [1], budget: 1, demand } }).path("s.json"),
  );
const weights = ({ demand }) => demand.map(({ weight = 1 }) => weight);
const TABLE = { "t.csv": 'Block,E,N,x,y,Population\nb1,7,8,0.5,0,"1,200"\nb2,9,8,1.5,0,0\n' };

test("a column is a weight only where the spec names it, and a note says how", () => {
  const unnamed = load("t.csv", TABLE);
  expect(weights(unnamed)).toEqual([1, 1]);
  expect(specWarnings(unnamed).join()).toContain('write demand: { file: "t.csv", weight: "Population" }');
  const named = load({ file: "t.csv", weight: "POPULATION" }, TABLE);
  expect([weights(named), specWarnings(named)]).toEqual([[1200, 0], []]);
  expect(load({ file: "t.csv", x: "E", y: "N", id: "Block" }, TABLE).demand[0]).toEqual({
    id: "b1",
    x: 7,
    y: 8,
  });
  const feature = (type, coordinates, pop) => ({
    type: "Feature",
    properties: { 2020: pop },
    geometry: { type, coordinates },
  });
  const features = [
    feature("Point", [0, 0], "12"),
    feature(
      "MultiPoint",
      [
        [1, 0],
        [2, 0],
      ],
      8,
    ),
    feature(
      "Polygon",
      [
        [
          [3, 0],
          [4, 0],
          [4, 1],
          [3, 0],
        ],
      ],
      5,
    ),
  ];
  expect(
    weights(load({ file: "t.json", weight: 2020 }, { "t.json": { type: "FeatureCollection", features } })),
  ).toEqual([12, 4, 4, 5]);
});

test.each([
  ["x,y,people\n0,0,1\n", /t.csv:1: there is no column "pop", which the spec names for weight/],
  [
    "x,y,pop\n0,0,1\n1,0,\n2,0,\n",
    /t.csv:3: the weight \("pop"\) is missing, here and for 1 more.*0 or more/s,
  ],
  ["x,y,pop\n0,0,1\n1,0,-9999\n", /t.csv:3: the weight is -9999.*0 or more/s],
  ["x,y,pop\n0,0,n/a\n", /t.csv:2: weight is "n\/a", not a number/],
  ["x,y,pop\n0,0,0\n", /every weight is 0/],
])("the weights in %j are refused at their place", (table, message) => {
  expect(() => load({ file: "t.csv", weight: "pop" }, { "t.csv": table })).toThrow(message);
});

test("of candidates in one place, the cheapest counts", () => {
  const candidates = [
    { id: "a", x: 0, y: 0, cost: 30 },
    { id: "b", x: 0, y: 0, cost: 4 },
  ];
  expect(explain(compile(parseSpec({ circles: [1], demand: [[0, 0]], candidates })), "z_r1_b").cost).toBe(5);
});

test("explain and diff know the new rows and columns", () => {
  const model = compile(loadSpec(sample("compiled/budget.yaml")));
  expect(explain(model, "budget")).toMatchObject({ sense: "<=", rhs: 2000, x: NaN });
  expect(explain(model, "available_mast")).toMatchObject({ rhs: 1, terms: 4 });
  expect(explain(model, "u_school")).toMatchObject({ id: "school", cost: 420, domain: "binary" });
  expect(explain(model, "y_church").meaning).toContain("at 250");
  expect(explain(compile(loadSpec(sample("compiled/share.yaml"))), "share").meaning).toMatch(
    /so that 80% is covered/,
  );
  const here = folder({ "more.json": { ...model.spec, budget: 2500 } });
  expect(diffModels(sample("compiled/budget.mps"), sample("compiled/budget.lp")).equal).toBe(true);
  expect(diffModels(sample("compiled/budget.lp"), here.path("more.json"))).toMatchObject({
    spec: [{ path: "budget", before: 2000, after: 2500 }],
    rows: { budget: { changed: 1 } },
    columns: {},
  });
});

test("what has no whole model says where to go", () => {
  expect(() => compile(parseSpec({ ...SMALL, cover: "exact", budget: 2 }))).toThrow(/Use "kcover core"/);
});
