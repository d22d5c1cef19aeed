// The sentences that open a report.

import { expect, test } from "vitest";
import {
  leastRadius,
  loadSpec,
  parseSpec,
  renderReport,
  reportPoints,
  solve,
  verify,
} from "../../../src/index.js";
import { counted } from "../../../src/report/names.js";
import { measureOf } from "../../../src/spec/measure.js";
import { forRandom } from "../../support/random.js";
import { folder, SMALL, SQUARE } from "../../support/run.js";
import { testWith } from "../../support/solvers.js";

const opening = (spec, report) => renderReport(spec, report, "txt").split("\n\n")[0].split("\n");
const ROW = [0, 10, 20].map((x) => [x, 0]);
const MAST = { name: "mast", radius: 1 };

test.each([
  [
    { demand: ROW, circles: [MAST] },
    "3 masts cover all 3 points.",
    "No fewer will do with centres on the points (proved).",
  ],
  [
    {
      demand: ROW,
      candidates: ROW,
      circles: [
        { ...MAST, cost: 1200 },
        { name: "large", radius: 10, cost: 9000 },
      ],
      share: "60%",
    },
    "2 masts cover 66.6% of the points (2 of 3), at a cost of 2,400.",
    "No cheaper layout will do on the candidate sites (proved).",
  ],
  [
    { demand: ROW, circles: [MAST], fixed: [[0, 0]], budget: 1 },
    "1 new mast covers 66.6% of the points (2 of 3), up from 33.3%.",
    "No layout covers more for this budget with centres on the points (proved).",
  ],
  [
    { demand: ROW, circles: [30], k: 2, budget: 5 },
    "2 circles cover all 3 points twice over, for 2 of the budget of 5.",
    "Nothing is left to cover.",
  ],
  [
    { demand: ROW, circles: [MAST], fixed: ROW },
    "The 3 existing masts cover all 3 points.",
    "That meets the spec, so nothing more need be built.",
  ],
  [
    { demand: ROW, candidates: [[0, 0]], circles: [MAST] },
    "No layout on the candidate sites can cover every point (proved).",
  ],
])("%j", async (written, ...sentences) => {
  const spec = parseSpec(written);
  expect(opening(spec, await solve(spec))).toEqual(sentences);
});

test("a least radius is given with all its digits", async () => {
  const spec = parseSpec(
    {
      demand: [
        [0, 0],
        [1234.5, 0],
      ],
      candidates: [[0, 0]],
    },
    { anyRadius: true },
  );
  expect(opening(spec, await leastRadius(spec, { count: 1 }))).toEqual([
    "With a radius of 1,234.5, 1 circle covers both points.",
    "No smaller radius will do on the candidate sites (proved).",
  ]);
});

test("a bound says how much better a layout could be, and is never rounded in its favour", () => {
  const work = folder({
    "homes.csv": "x,y,People\n0,0,20000\n10,0,5000.5\n20,0,5000\n",
    "s.yaml": "{ demand: { file: homes.csv, weight: People }, circles: [1], budget: 1 }",
  });
  const spec = loadSpec(work.path("s.yaml"));
  const claim = (objective) => ({
    bound: { objective, density: null, scope: "grid" },
    provedBy: "solver",
    solver: { name: "cbc" },
  });
  expect(opening(spec, { ...verify(spec, [{ x: 0, y: 0, radius: 1 }]), ...claim(9000.3) })).toEqual([
    "1 circle covers 66.6% of the people (20,000 of 30,001).",
    "A better layout could add at most 1,001 of the people (3.4% of the whole) with centres on the points (by cbc's word).",
  ]);
  const whole = parseSpec({ demand: ROW, circles: [{ ...MAST, cost: 0.1 }] });
  expect(
    opening(whole, {
      ...verify(
        whole,
        ROW.map(([x, y]) => ({ x, y, radius: 1 })),
      ),
      ...claim(0.2),
    })[1],
  ).toBe(
    "At least 2 are needed with centres on the points (by cbc's word), so a better layout there could save at most 1.",
  );
});

test("an area on the Earth is in km², and a layout that only covers too little is no fault", () => {
  const spec = parseSpec({
    coordinates: "lonlat",
    region: { disc: { radius: "20 km", at: [10, 50] } },
    circles: ["10 km"],
    separation: 5,
  });
  const circle = { x: 10, y: 50, radius: 1e4 };
  const text = renderReport(spec, verify(spec, [circle]), "txt");
  expect(text).toMatch(
    /^1 circle covers 2(5|4.9)% of the area \(314 of 1,257 km²\).\nThat falls short of the spec, which asks for all of the area.\n\nLeft out +94[23] km²/,
  );
  expect(text).not.toContain("invalid");
  expect(renderReport(spec, verify(spec, [circle, circle]), "txt")).toMatch(
    /breaks a rule of the spec.*Problem.*invalid/s,
  );
});

test("a speck that is left out is never rounded away", () => {
  const spec = parseSpec({ region: SQUARE, circles: [Math.SQRT1_2 - 1e-5] });
  expect(opening(spec, verify(spec, [{ x: 0.5, y: 0.5, radius: spec.circles[0].radius }]))[0]).toBe(
    "1 circle covers 99.9% of the area (0.9999999996 of 1).",
  );
});

test("a figure keeps three digits, and one that is rounded up is never less", () =>
  forRandom(200, (random) => {
    const total = 10 ** (16 * random() - 4);
    const part = total * random() ** 6;
    const { figure } = measureOf(parseSpec(SMALL), total);
    const [near, up] = [figure(part), figure(part, "up")].map((text) => Number(text.replaceAll(",", "")));
    if (part > 1e-12) expect(near / part).toBeCloseTo(1, 2);
    expect(up).toBeGreaterThanOrEqual(part * (1 - 1e-14));
  }));

test.each([
  ["mast", "2 masts"],
  ["box", "2 boxes"],
  ["bus", "2 buses"],
  ["library", "2 libraries"],
  ["gateway", "2 gateways"],
  ["fire station", "2 fire stations"],
  ["sirens", "2 sirens"],
  ["AED", "2 AEDs"],
  ["small", "2 small circles"],
  ["r2", "2 r2 circles"],
  ["Type A", "2 × Type A"],
  ["基地局", "2 × 基地局"],
])("two of the kind %s are %s", (name, words) => expect(counted(2, name)).toBe(words));

testWith("cbc")("placement: anywhere is --off-grid, and whatever keeps to the grid says so", () => {
  const site = { region: SQUARE, circles: [0.36], grid: { step: 0.25 } };
  const work = folder({
    "s.json": { ...site, placement: "anywhere" },
    "grid.json": { ...site, placement: "grid" },
    "old.json": site,
  });
  const solved = (...args) => work.kcover("solve", "s.json", "--json", ...args).json();
  expect(solved()).toMatchObject({ objective: 4, holdsFor: { centres: "anywhere" }, notes: [] });
  const onGrid = {
    objective: 25,
    holdsFor: { centres: "grid" },
    notes: [expect.stringMatching(/cuts every radius.*bundled solver follows/)],
  };
  for (const args of [["--no-off-grid"], ["--solver", "cbc"]]) expect(solved(...args)).toMatchObject(onGrid);
  expect(work.kcover("compile", "s.json")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("in this file centres stand only on the nodes"),
    stderr: expect.stringMatching(/^warning: The grid cuts/),
  });
  expect(work.kcover("compile", "grid.json")).toMatchObject({
    stdout: work.kcover("compile", "old.json").stdout,
    stderr: "",
  });
});

test("init names the kind, and frees the centres of a boundary but not of points", () => {
  const work = folder({
    "b.csv": 'wkt\n"POLYGON ((0 0, 900 0, 900 900, 0 0))"\n',
    "p.csv": "x,y,pop\n0,0,5\n900,0,7\n",
  });
  const written = (name, ...args) => work.kcover("init", name, ...args) && loadSpec(work.path(name));
  for (const name of ["b.yaml", "b.json"])
    expect(written(name, "--from", "b.csv")).toMatchObject({
      placement: "anywhere",
      circles: [{ name: "site" }],
    });
  const points = written("p.yaml", "--from", "p.csv", "--weight", "pop");
  expect([points.placement, points.demand[1].weight]).toEqual([undefined, 7]);
});

test("a whole cover of points that weigh nothing is not called the least that covers the weight", async () => {
  const spec = parseSpec({ demand: ROW.map(([x, y]) => ({ x, y, weight: x })), circles: [MAST] });
  const report = await solve(spec);
  expect(renderReport(spec, report, "txt")).toMatch(
    /^3 masts cover all 3 points.*1 of the points weigh nothing.*share: 100%/s,
  );
  expect(opening(spec, verify(spec, report.circles.slice(1)))[1]).toMatch(/every point, whatever it weighs/);
});

test("a search that had no time is not passed off as an answer", async () => {
  const spec = parseSpec({ demand: ROW, circles: [MAST], budget: 2 });
  expect(opening(spec, await solve(spec, { signal: AbortSignal.abort() }))[1]).toMatch(/longer --time-limit/);
});

test("sites whose ids repeat are told apart, and a layout's own ids move no column of the CSV", () => {
  const spec = parseSpec({ demand: ROW, circles: [MAST], fixed: [{ id: "0", x: 20, y: 0 }], budget: 2 });
  const report = verify(
    spec,
    [0, 10].map((x) => ({ id: "0", x, y: 0, radius: 1 })),
  );
  expect(Array.from(reportPoints(spec, report), ({ site }) => site)).toEqual([
    "mast 1 (0)",
    "mast 2 (0)",
    "fixed 1 (0)",
  ]);
  expect(renderReport(spec, report, "csv")).toMatch(/^name,x,y,radius,holds,alone,id\n/);
});
