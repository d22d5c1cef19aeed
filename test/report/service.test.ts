import { expect, test } from "vitest";
import {
  compile,
  loadAssignment,
  parseLayout,
  parseSpec,
  renderPoints,
  renderReport,
  reportPoints,
  reportSolution,
  solve,
  verify,
} from "../../src/index.js";
import { layoutWarnings } from "../../src/spec/layout.js";
import { bestSplit } from "../support/capacity.js";
import { forRandom } from "../support/random.js";
import { folder, sample } from "../support/run.js";
import { range } from "../support/travel.js";

/** Only "west" reaches a and b, only "east" reaches d, and both reach c, which is nearer to "west". */
const village = (capacity, keys = {}) =>
  parseSpec({
    demand: [
      { id: "a", x: 0, y: 0, weight: 4 },
      { id: "b", x: 1, y: 0, weight: 3 },
      { id: "c", x: 2.5, y: 0, weight: 6 },
      { id: "d", x: 5, y: 0, weight: 2 },
    ],
    candidates: [
      { id: "west", x: 1, y: 0 },
      { id: "east", x: 4.5, y: 0 },
    ],
    circles: [{ radius: 2, capacity }],
    ...keys,
  });
const [WEST, EAST] = [1, 4.5].map((x) => ({ x, y: 0, radius: 2 }));
const SINGLE = { assign: "single" };
const messages = ({ violations }) => violations.map(({ rule, message }) => `${rule}: ${message}`);

test("a point is split only as far as its nearest site is full, and has a row for each share", () => {
  const spec = village(9);
  const report = verify(spec, [WEST, EAST]);
  expect(report.circles).toMatchObject([
    { load: 9, capacity: 9, holds: 13, alone: 7, gain: 9, order: 1 },
    { load: 6, capacity: 9, holds: 8, alone: 6, gain: 6, order: 2 },
  ]);
  expect(report.service).toMatchObject({
    travel: 4 + 2 * 1.5 + 4 * 2 + 1,
    leastTravel: true,
    mostServed: true,
  });
  expect(renderPoints(spec, report, "csv").split("\n").slice(3, 5)).toEqual([
    "c,2.5,0,6,2,true,east,2,4",
    "c,2.5,0,6,2,true,west,1.5,2",
  ]);
  const stored = JSON.parse(JSON.stringify(report));
  expect([...reportPoints(spec, stored)]).toEqual([...reportPoints(spec, report)]);
  const { features } = JSON.parse(renderReport(spec, report, "geojson"));
  expect(
    features
      .filter(({ properties }) => properties.role === "served")
      .map(({ geometry }) => geometry.coordinates.length),
  ).toEqual([3, 2]);
  expect(renderReport(spec, report, "svg")).toMatch(/>100%<.*>66%</s);
  expect(renderReport(spec, report, "txt")).toContain("1 of 2 sites is full, and the emptiest is at 66%");
});

test("no layout, and a layout that fails, both name the group that is too heavy and by how much", async () => {
  const group = {
    cause: "points",
    points: [{ id: "a" }, { id: "b" }],
    sites: ["west"],
    needed: 7,
    capacity: 6,
    excess: 1,
  };
  const spec = village(20, {
    candidates: [
      { id: "west", x: 1, y: 0, capacity: 6 },
      { id: "east", x: 4.5, y: 0 },
    ],
  });
  const words =
    '2 points need a capacity of 7, but the only site in their reach ("west") can give them at most 6, which is 1 short.';
  const [checked, solved] = [verify(spec, [WEST, EAST]), await solve(spec)];
  expect(checked).toMatchObject({
    status: "invalid",
    bottlenecks: [group],
    coverage: { covered: false, weight: 14, points: 3 },
  });
  expect(solved).toMatchObject({ status: "infeasible", bottlenecks: [group] });
  for (const report of [checked, solved]) expect(renderReport(spec, report, "txt")).toContain(words);
  expect(solved.notes.at(-1)).toContain('"share: 93.33%" has a layout');
});

test("a point that no site can take whole, and circles that are too few, are reasons too", async () => {
  expect((await solve(village(5.5, SINGLE))).bottlenecks).toMatchObject([
    { cause: "point", points: [{ id: "c" }], excess: 0.5 },
  ]);
  const few = village(0, { circles: [{ radius: 9, capacity: 14, available: 1 }] });
  expect((await solve(few)).bottlenecks).toMatchObject([{ cause: "available", needed: 15, capacity: 14 }]);
});

test("a single assignment is checked as it is given, though another would do", () => {
  const spec = village(8, SINGLE);
  const given = (west, east) =>
    verify(spec, [
      { ...WEST, serves: west },
      { ...EAST, serves: east },
    ]);
  expect(verify(spec, [WEST, EAST])).toMatchObject({
    status: "feasible",
    circles: [{ serves: ["a", "b"] }, { serves: ["c", "d"] }],
  });
  expect(messages(given(["a", "b", "c"], ["d"]))).toEqual([
    'assignment: circle 1 at (1, 0), on "west", is given 13 to serve, over its capacity of 8.',
  ]);
  expect(messages(given(["a", "b"], ["d"]))).toEqual([
    'capacity: the assignment that was given leaves out 1 point in reach, with 6 of the weight: "c".',
  ]);
  expect(messages(given(["a"], ["b", "c", "d", "e"])).join()).toMatch(
    /does not have: "e".*out of its reach: "b"/,
  );
  expect(messages(given(["a", "b", "c"], ["c", "d"])).join()).toContain('serve already: "c"');
  expect(given(["a", "b"], undefined)).toMatchObject({ status: "feasible", service: { given: true } });
});

test("a report and its list of points both carry the assignment, a fixed circle's share included", async () => {
  const spec = village(13, { ...SINGLE, fixed: [{ id: "=old", x: 4, y: 0, capacity: 8 }] });
  const far = [{ ...WEST, serves: ["a", "b"] }];
  const report = verify(spec, far);
  expect(report.fixed).toMatchObject([{ load: 8, serves: ["c", "d"] }]);
  const file = folder().write("points.csv", renderPoints(spec, report, "csv"));
  for (const layout of [
    parseLayout(spec, renderReport(spec, report, "json")),
    loadAssignment(spec, [WEST], file),
  ])
    expect(verify(spec, layout)).toEqual(report);
  expect(() => loadAssignment(spec, [WEST], folder().write("p.csv", "id,site\na,wset\n"))).toThrow(
    /p.csv:2.*no site "wset".*"west"/s,
  );
});

test("with no assignment, verify rules one out where it can, and otherwise says that it could not decide", () => {
  const stacked = (weights, count, capacity) => {
    const demand = weights.map((weight, at) => ({ x: at / 1000, y: 0, weight }));
    const spec = parseSpec({ demand, circles: [{ radius: 1, capacity }], centres: "shared", ...SINGLE });
    return {
      spec,
      report: verify(
        spec,
        range(count).map(() => ({ x: 0, y: 0, radius: 1 })),
      ),
    };
  };
  const small = stacked([7, 7, 5], 2, 10).report;
  expect(messages(small)[0]).toContain("the capacities add up, but there is no single assignment");
  expect([small.coverage.undecided, small.service.mostServed, small.coverage.weight]).toEqual([
    undefined,
    true,
    14,
  ]);
  // No circle can take three of these, which no flow shows, and there are too many ways to try.
  const { spec, report } = stacked(
    range(41).map((at) => 340 + at),
    20,
    1000,
  );
  expect(report).toMatchObject({
    status: "invalid",
    coverage: { undecided: { margin: 0 }, points: 40 },
    service: { mostServed: false },
  });
  expect(renderReport(spec, report, "txt")).toMatch(/could not be decided.*none was ruled out/s);
});

test("what each circle adds, and what is lost without it, are those of a linear program", () =>
  forRandom(15, async (random) => {
    const demand = range(20).map(() => ({ x: random(), y: random(), weight: Math.ceil(9 * random()) }));
    const layout = range(5).map(() => ({ x: random(), y: random(), radius: 0.45 }));
    const k = random() < 0.5 ? 1 : 2;
    const { circles, service } = verify(
      parseSpec({ demand, circles: [{ radius: 0.45, capacity: 18 }], k, budget: 5 }),
      layout,
    );
    expect(service.exactGains).toBe(true);
    const leftBy = async (some) => {
      const holds = ({ x, y }) =>
        range(20).filter((at) => Math.hypot(demand[at].x - x, demand[at].y - y) <= 0.45);
      const service = {
        points: demand.map(({ weight }) => ({ weight, k })),
        circles: some.map((own) => ({ holds: holds(own), capacity: 18 })),
      };
      return (await bestSplit(service, false)).left;
    };
    for (const circle of circles) {
      const earlier = circles.filter(({ order }) => order < circle.order);
      expect(circle.gain).toBeCloseTo((await leftBy(earlier)) - (await leftBy([...earlier, circle])), 6);
      expect(circle.alone).toBeCloseTo(
        (await leftBy(circles.filter((own) => own !== circle))) - (await leftBy(circles)),
        6,
      );
    }
  }));

test("gains that only a search gives are called estimates", () => {
  const texts = [{}, SINGLE].map((keys) => {
    const spec = village(9, keys);
    return renderReport(spec, verify(spec, [WEST, EAST]), "txt");
  });
  expect(texts.map((text) => text.includes("Estimates"))).toEqual([false, true]);
});

test("the loads of existing sites are listed, the fullest first", () => {
  const spec = village(9, {
    fixed: [
      { ...EAST, id: "new hall", capacity: 20 },
      { ...WEST, id: "old hall" },
    ],
  });
  const report = verify(spec, []);
  expect(renderReport(spec, report, "txt")).toMatch(/old hall +9 +9 +100%\n *new hall +6 +20 +30%/);
  expect(renderReport(spec, report, "md")).toMatch(/\| new hall +\| +6 \| +20 \| +30% \|/);
});

test("a report's GeoJSON reads back as its layout, and other capacities in a layout are pointed out", () => {
  const spec = village(9);
  const report = verify(spec, [WEST, EAST]);
  const warningsOf = (own, format) => {
    const layout = parseLayout(own, renderReport(spec, report, format));
    expect(layout).toMatchObject([WEST, EAST]);
    return layoutWarnings(layout);
  };
  expect([...warningsOf(spec, "geojson"), ...warningsOf(spec, "csv")]).toEqual([]);
  expect(warningsOf(village(10), "csv").join()).toContain("its capacity is not the spec's");
});

test("where streets are the load, every capacity has its unit", async () => {
  const spec = parseSpec({
    reach: { roads: sample("rivermouth/rivermouth.osm"), every: 200 },
    region: { disc: { radius: 400, at: [-29.9914, 45.0065] } },
    circles: [{ radius: "5 min", capacity: 900, available: 1 }],
  });
  expect(renderReport(spec, await solve(spec), "txt")).toMatch(
    /capacity of [\d,.]+ m, .* 900 m, .* m short/s,
  );
});

test("a site with no room is not called full, and a circle off its candidate is not said to keep to a capacity", () => {
  const spec = village(20, {
    candidates: [
      { id: "west", x: 1, y: 0, capacity: 9 },
      { id: "east", x: 4.5, y: 0 },
    ],
    fixed: [{ x: 3, y: 0, capacity: 0 }],
  });
  const text = (west) => renderReport(spec, verify(spec, [west, EAST]), "txt");
  expect(text(WEST)).toMatch(/keeping to the capacities.*1 of 2 sites is full.*no site is over/s);
  expect(text({ ...WEST, x: 1.001 })).toContain("no candidate's capacity was applied");
  expect(text({ ...WEST, x: 1.001 })).not.toMatch(/keeping to|no site is over/);
});

test("a solver's optimum is not repeated as a bound if its own sites can serve more", () => {
  const model = compile(village(8, { ...SINGLE, budget: 2 }));
  const ones = ["z_r1_west", "z_r1_east", "x_a_west", "x_b_west", "x_c_east", "u_d"];
  const lines = ones.map((name, at) => `${at} ${name} 1 0\n`);
  expect(reportSolution(model, `Optimal - objective value 2\n${lines.join("")}`)).toMatchObject({
    status: "optimal",
    objective: 0,
    bound: { objective: 0 },
    provedBy: "kcover",
  });
});
