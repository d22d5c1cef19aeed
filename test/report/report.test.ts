import { parse } from "csv-parse/sync";
import { XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { parseLayout, parseSpec, renderReport, solve, verify } from "../../src/index.js";
import { RECTANGLE, SQUARE } from "../support/run.js";

const BASE = { region: SQUARE, circles: [0.4, 0.2], grid: { step: 0.1 } };
const FOUR = [0.25, 0.75].flatMap((y) => [0.25, 0.75].map((x) => ({ x, y, radius: 0.4 })));
const check = (changes, layout = FOUR) => verify(parseSpec({ ...BASE, ...changes }), layout);

test("figures are recomputed from the circles", () => {
  expect(check({})).toMatchObject({
    status: "feasible",
    counts: { r1: 4, r2: 0 },
    objective: 4,
    density: expect.closeTo(0.64 * Math.PI, 9),
    bound: null,
  });
});

test("the paper's Figure 1(b) is a true 2-cover", () => {
  const spec = parseSpec({
    region: RECTANGLE,
    circles: [0.58, 0.46],
    k: 2,
    centres: "shared",
    grid: { step: 0.02 },
  });
  const pair = [
    { x: 0.407, y: 0.41, radius: 0.58 },
    { x: 1.015, y: 0.41, radius: 0.46 },
  ];
  expect(verify(spec, [...pair, ...pair])).toMatchObject({
    status: "feasible",
    density: expect.closeTo(3.443, 2),
  });
});

test.each([
  ["separation", { separation: 0.5 + 1e-8 }, FOUR, [0, 1]],
  ["separation", { separation: 0.2, fixed: [{ x: 0.75, y: 0.9, radius: 0.1 }] }, FOUR, [3]],
  ["distinct", {}, [...FOUR, FOUR[2]], [2, 4]],
  ["region", {}, [...FOUR, { x: 1.001, y: 0, radius: 0.2 }], [4]],
  ["radius", {}, [...FOUR, { x: 0, y: 0, radius: 0.3 }], [4]],
  ["forbidden", { forbidden: { disc: { radius: 0.4 } } }, FOUR, [0]],
  ["candidates", { candidates: FOUR.slice(1).map(({ x, y }) => [x, y]) }, FOUR, [0]],
  ["cover", { zones: [{ region: { disc: { radius: 0.01, at: [0.25, 0.25] } }, k: 2 }] }, FOUR, []],
])("breaking the %s rule is invalid, and names the circles", (rule, changes, layout, circles) => {
  const report = check(changes, layout);
  expect(report.status).toBe("invalid");
  expect(report.violations[0]).toMatchObject({ rule, circles });
});

test("a separation that is met exactly is kept", () => {
  expect(check({ separation: 0.5 }).status).toBe("feasible");
});

test("covered nodes are not a covered region", () => {
  const corners = [0, 1].flatMap((x) => [0, 1].map((y) => ({ x, y, radius: 0.4 })));
  const { status, coverage } = check({ cover: "nodes", grid: { step: 1 } }, corners);
  expect([status, coverage.nodesCovered, coverage.covered]).toEqual(["feasible", true, false]);
  expect(
    Math.min(
      ...corners.map(({ x, y }) => Math.hypot(x - coverage.uncoveredPoint.x, y - coverage.uncoveredPoint.y)),
    ),
  ).toBeGreaterThan(0.45);
});

test("the picture marks a gap, and only a gap", () => {
  const picture = (layout) => renderReport(parseSpec(BASE), check({}, layout), "svg");
  expect(picture(FOUR.slice(1))).toContain('class="gap"');
  expect(picture(FOUR)).not.toContain('class="gap"');
});

test("what cannot be covered is listed and marked", async () => {
  const spec = parseSpec({
    circles: [1],
    candidates: [[0, 0]],
    demand: [
      { id: "near", x: 0.5, y: 0 },
      { id: "far", x: 5, y: 0 },
    ],
  });
  const report = await solve(spec);
  expect(report).toMatchObject({
    status: "infeasible",
    uncoverable: [{ id: "far", x: 5, y: 0, needed: 1, found: 0 }],
  });
  expect(renderReport(spec, report, "svg")).toContain("cannot be covered");
});

test("users' text stays text, and every layout file reads back", () => {
  const ids = ["=1+1", '<b>"a",b</b>', "x|y [l](u) *z*\nnext"];
  const points = ids.map((id, x) => ({ id, x, y: -1 }));
  const spec = parseSpec({
    name: "<script>&\u0007",
    circles: [{ name: "@<i>", radius: 0.1 }],
    demand: points,
    candidates: points,
  });
  const report = verify(
    spec,
    points.map(({ x, y }) => ({ x, y, radius: 0.1 })),
  );
  const render = (format) => renderReport(spec, report, format);
  expect(report.circles.map(({ id }) => id)).toEqual(ids);
  expect(parse(render("csv")).slice(1)).toEqual(
    [`'${ids[0]}`, ids[1], ids[2]].map((id, x) => ["'@<i>", String(x), "-1", "0.1", id]),
  );
  expect(XMLValidator.validate(render("svg"))).toBe(true);
  expect(render("svg")).not.toMatch(/<(script|b|i)>/);
  expect(render("md")).not.toMatch(/</);
  expect(render("md")).toContain("| x\\|y \\[l\\](u) \\*z\\* next |");
  expect(render("txt")).not.toContain("\u0007");
  for (const format of ["json", "csv", "geojson"])
    expect(verify(spec, parseLayout(spec, render(format)))).toEqual(report);
});

test("each circle of a layout keeps its id, in every form that is read again", () => {
  const spec = parseSpec({
    coordinates: "lonlat",
    demand: [{ x: 10.5, y: 50.25, id: "Mill" }, [10.521, 50.25]],
    circles: [{ name: "mast", radius: 500 }],
  });
  const idsIn = (text) => verify(spec, parseLayout(spec, text)).circles.map(({ id }) => id);
  const stations = "name,lon,lat\nHarbour,10.5,50.25\nHill,10.52,50.25\n";
  expect(idsIn(stations)).toEqual(["Harbour", "Hill"]);
  expect(idsIn("name,lon,lat\nmast,10.5,50.25\nmast,10.52,50.25\n")).toEqual(["Mill", undefined]);
  const unnamed = "lon,lat\n10.5,50.25\n10.52,50.25\n";
  for (const text of [stations, unnamed])
    for (const format of ["json", "csv", "geojson", "kml"])
      expect(idsIn(renderReport(spec, verify(spec, parseLayout(spec, text)), format))).toEqual(idsIn(text));
});
