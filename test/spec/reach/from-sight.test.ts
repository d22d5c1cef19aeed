// A spec with a reach by sight: its heights, the sites that it proposes, and its model in every command.

import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { loadLayout, parseSpec, renderReport, solve, verify } from "../../../src/index.js";
import { features, loaded, loadedWith, square } from "../../support/layers.js";
import { folder } from "../../support/run.js";
import { ground, level, named, seenBy } from "../../support/sight.js";
import { testWith } from "../../support/solvers.js";
import { range } from "../../support/travel.js";

/** A ridge of 10 at x = 5. From x = 4, a point at x = 9 takes a height of 12. */
const RIDGE = ground(range(5).map(() => range(11).map((x) => (x === 5 ? 10 : 0)))).text;
const VALLEYS = {
  reach: { terrain: "ridge.asc" },
  demand: named("p", [
    [1, 2],
    [9, 2],
  ]),
  candidates: named("s", [
    [4, 2],
    [6, 2],
  ]),
};
const kinds = (cost) => [
  { name: "short", radius: 9, height: 3, cost: 2 },
  { name: "tall", radius: 9, height: 15, cost },
];
const site = (files = {}) => folder({ "ridge.asc": RIDGE, ...files });
const specOf = (written, files) => loaded(site(files), { ...VALLEYS, circles: kinds(3), ...written });

test("a tall mast competes with two short ones of the same radius, on price", async () => {
  expect((await solve(specOf({ circles: kinds(3) }).spec)).counts).toEqual({ short: 0, tall: 1 });
  expect((await solve(specOf({ circles: kinds(5) }).spec)).counts).toEqual({ short: 2, tall: 0 });
});

test("a site's own height is read from its file, in any unit, and takes the place of its kind's", () => {
  const read = (text, long = {}) =>
    specOf(
      { circles: [{ radius: "9 m", height: 3 }], candidates: { file: "sites.csv", ...long } },
      { "sites.csv": text },
    );
  const heights = (...given) => read(...given).spec.candidates.map(({ height }) => height);
  expect(heights("id,x,y,Height\na,4,2,12\nb,6,2,")).toEqual([12, undefined]);
  expect(heights("id;x;y;height_ft\na;4;2;12,5")).toEqual([3.81]);
  expect(heights("id,x,y,height\na,4,2,50 ft")).toEqual([15.24]);
  expect(heights("id,x,y,mast (ft),height\na,4,2,50,999", { height: "mast (ft)" })).toEqual([15.24]);
  const { spec, warnings } = read("id,x,y,height\na,4,2,12\nb,6,2,");
  expect(seenBy(spec)).toEqual({ a: ["p0", "p1"], b: ["p1"] });
  expect(warnings).toMatch(/takes the place of its kind's/);
  expect(read("id,x,y,mast_height\na,4,2,12").warnings).toMatch(
    /"mast_height" is not used.*height: "mast_height"/,
  );
  expect(read("id,x,y,height\na,4,2,1200").warnings).toMatch(/not above the sea/);
  expect(() => read("id,x,y,height\na,4,2,-1")).toThrow(/sites.csv:2: the height is -1/);
});

test("without sight, a column of heights is passed over as ever, and a stated height is refused", () => {
  const { spec, warnings } = loadedWith(
    { "s.csv": "x,y,height\n1,1,tall" },
    { demand: [[0, 0]], candidates: "s.csv", circles: [5] },
  );
  expect([spec.candidates, warnings]).toEqual([[{ x: 1, y: 1 }], ""]);
  expect(() => parseSpec({ demand: [[0, 0]], circles: [{ radius: 1, height: 2 }] })).toThrow(
    /a height counts only for a line of sight/,
  );
});

test("a fixed circle or a layout's circle is known by its name or its height, and never guessed", () => {
  const before = (circle) => verify(specOf({ fixed: [{ x: 4, y: 1, ...circle }] }).spec).coverage.points;
  expect(
    [{ circle: "tall" }, { circle: "short" }, { height: 15 }, { circle: "short", height: 40 }].map(before),
  ).toEqual([2, 1, 2, 2]);
  expect(() => before({ radius: 9 })).toThrow(/has no height.*"short", "tall"/s);
  const { spec } = specOf({});
  expect(verify(spec, [{ x: 4, y: 2, radius: 9, height: 15 }])).toMatchObject({
    status: "feasible",
    cost: 3,
  });
  const { violations, coverage } = verify(spec, [{ name: "tall", x: 4, y: 2, radius: 9, height: 11 }]);
  expect([coverage.points, violations.at(-1).message]).toEqual([
    1,
    expect.stringMatching(/radius 9 at a height of 11, and the spec allows/),
  ]);
});

test("every format of a report gives back the same layout", async () => {
  const at = site();
  const { spec } = loaded(at, { ...VALLEYS, circles: kinds(3) });
  const report = await solve(spec);
  for (const format of ["json", "csv", "geojson"]) {
    const layout = loadLayout(spec, at.write(`layout.${format}`, renderReport(spec, report, format)));
    expect(verify(spec, layout).circles, format).toEqual(report.circles);
  }
});

test("a region's nodes share its area, and its sites are those nodes and the highest allowed ground near each", async () => {
  const rows = level(41, 41);
  for (const [x, y, height] of [
    [13, 12, 9],
    [12, 13, 5],
    [33, 20, 9],
  ])
    rows[40 - y][x] = height;
  const read = (more) =>
    loadedWith(
      { "g.asc": ground(rows).text },
      {
        reach: { terrain: "g.asc" },
        region: { rectangle: { width: 30, height: 30 } },
        grid: { step: 10 },
        circles: [{ radius: 20, height: 1 }],
        ...more,
      },
    ).spec;
  const tops = (spec) =>
    spec.candidates
      .filter(({ id }) => id.startsWith("top"))
      .map(({ x, y }) => [x, y])
      .filter(([x, y]) => rows[40 - y][x] > 0);
  const spec = read({});
  expect([spec.demand.length, spec.demand.reduce((sum, { weight }) => sum + weight, 0)]).toEqual([16, 900]);
  expect(spec.candidates).toEqual(
    expect.arrayContaining(spec.demand.map(({ x, y }) => expect.objectContaining({ x, y }))),
  );
  expect(tops(spec)).toEqual([[13, 12]]);
  expect(tops(read({ forbidden: { disc: { radius: 0.5, at: [13, 12] } } }))).toEqual([[12, 13]]);
  expect(tops(read({ outside: true }))).toEqual([
    [13, 12],
    [33, 20],
  ]);
  expect(renderReport(spec, await solve(spec), "txt")).toMatch(
    /as judged at nodes 10 apart.\nNo fewer will do among the \d+ sites that kcover proposed, for those nodes \(proved\).*Sight is not radio range/s,
  );
  // Proposed sites are no rule of the user's.
  expect(verify(spec, [{ x: 3.3, y: 4.4, radius: 20 }]).violations.map(({ rule }) => rule)).toEqual([
    "cover",
  ]);
});

test("verify judges a site anywhere, on ground that the spec's own sites never needed", () => {
  const { spec } = specOf({
    candidates: undefined,
    demand: [
      [8, 2],
      [9, 2],
    ],
  });
  const points = (x) => verify(spec, [{ name: "short", x, y: 2, radius: 9 }]).coverage.points;
  expect([1, 7, 10.4, 12].map(points)).toEqual([0, 2, 2, 0]);
});

test.each([
  [{ reach: { terrain: "ridge.asc", roads: "ridge.asc" } }, /Only the last two go together/],
  [{ reach: { terrain: "ridge.asc", crs: "EPSG:32633" } }, /terrain: \{ file: FILE, crs: ... \}/],
  [{ reach: { terrain: "ridge.asc", height: 20 } }, /goes with its kind/],
  [{ reach: { terrain: "ridge.asc", by: "car" } }, /"by" goes with "roads"/],
  [{ reach: { terrain: "ridge.asc", refraction: 0.25 } }, /states no coordinate system/],
  [{ reach: { terrain: "ridge.asc", step: 5 } }, /grid: \{ step/],
  [
    { reach: { terrain: { file: "ridge.asc", crs: "EPSG:2229", unit: "ft" } }, circles: ["9 m"] },
    /unit is not the metre/,
  ],
  [{ reach: { walls: "ridge.asc" } }, /ridge.asc/],
  [{ reach: { walls: { file: "w.geojson", height: "storeys" } } }, /no column "storeys"/],
  [{ circles: ["5 min"] }, /this radius is a time/],
  [{ demand: undefined }, /needs something to see/],
  [{ cover: "exact" }, /reach by sight/],
  [{ placement: "anywhere" }, /reach by sight/],
])("%j is refused", (written, message) => {
  expect(() => specOf(written, { "w.geojson": features(["Polygon", [square(2, 2, 1)]]) })).toThrow(message);
});

test("in a plane of feet, heights in metres are converted, and so is the usual target", () => {
  const seen = (height) =>
    seenBy(
      specOf({
        reach: { terrain: { file: "ridge.asc", crs: "EPSG:2229", unit: "m" } },
        circles: [{ radius: 9, height }],
      }).spec,
    ).s0;
  // 12 m is 39.37 ft.
  expect([seen(39.3), seen(39.4)]).toEqual([["p0"], ["p0", "p1"]]);
});

testWith("cbc")(
  "a model needs no terrain for any command, and check tells when the terrain has changed",
  () => {
    const at = site({ "spec.json": { ...VALLEYS, circles: kinds(3) } });
    const run = (...args) => {
      const result = at.kcover(...args);
      expect(result.status, `${args}: ${result.stderr}`).toBe(0);
      return result;
    };
    run("compile", "spec.json", "-o", "m.lp", "-o", "m.mps");
    run("solve", "spec.json", "--solver", "cbc", "--keep", "kept", "-o", "layout.json");
    expect(at.read("m.lp")).toMatch(
      /\\ ~ site s0 height 3\n\\ ~ {2}p0=3\n\\ ~ site s0 height 15\n\\ ~ {2}p0=3\s.*?p1=5\n/s,
    );
    for (const _ of ["written", "replaced"]) run("verify", "spec.json", "layout.json", "-o", "layout.csv");
    run("check", "m.lp", "spec.json");
    at.write("ridge.asc", RIDGE.replaceAll(" 10 ", " 20 "));
    expect(at.kcover("check", "m.lp", "spec.json").stdout).toMatch(/stale.*reach.terrain.file/s);
    expect(at.kcover("diff", "m.lp", "spec.json").stdout).toMatch(/cover_p1/);
    rmSync(at.path("ridge.asc"));
    for (const args of [
      ["check", "m.mps"],
      ["check", "kept"],
      ["diff", "m.lp", "m.mps"],
      ["start", "m.lp", "layout.json", "-o", "start.sol", "--solver", "cbc"],
    ])
      run(...args);
    expect(run("explain", "m.lp", "z_tall_s0").stdout).toMatch(/radius 9, height 15/);
    expect(at.run("cbc", ["m.mps", "solve", "solu", "m.sol"]).status).toBe(0);
    expect(
      run("report", "m.mps", "m.sol", "--json", "-o", "map.svg", "--points", "points.csv").json(),
    ).toMatchObject({ cost: 3, circles: [{ height: 15 }] });
    expect(run("solve", "kept/spec.json", "--json").json().cost).toBe(3);
    expect(at.kcover("bound", "m.lp").stderr).toMatch(/needs circles that cover discs/);
  },
);

test("init writes a spec for terrain, even if the user must then add a key that it has no option for", () => {
  const at = site({
    "area.geojson": features(["Polygon", [square(1, 1, 2)]]),
    "points.csv": "x,y\n1,2\n9,2\n",
  });
  expect(
    at.kcover(
      "init",
      "a.yaml",
      "--from",
      "points.csv",
      "--terrain",
      "ridge.asc",
      "--radius",
      9,
      "--height",
      40,
    ).status,
  ).toBe(0);
  expect(at.kcover("solve", "a.yaml", "--json").json().circles).toMatchObject([
    { name: "mast", radius: 9, height: 40 },
  ]);
  const lacking = at.kcover("init", "b.yaml", "--from", "area.geojson", "--terrain", "ridge.asc");
  expect([lacking.status, lacking.stderr]).toEqual([
    2,
    expect.stringMatching(/crs: EPSG:CODE.*b.yaml is written/s),
  ]);
  expect(at.read("b.yaml")).toMatch(/terrain: "ridge.asc"/);
});
