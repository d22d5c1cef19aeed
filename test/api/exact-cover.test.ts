// `cover: exact`: centres on the sites, full radii, and every point of the region.

import { expect, test } from "vitest";
import {
  compile,
  findCore,
  InputError,
  loadSpec,
  modelText,
  parseSpec,
  solve,
  verify,
} from "../../src/index.js";
import { modelInstance } from "../../src/model/model.js";
import { forRandom, oneOf } from "../support/random.js";
import { folder, SQUARE, sample } from "../support/run.js";
import { highsOptimum, testWith } from "../support/solvers.js";
import { anyTinySpec, bruteForce, definition, tinySpec } from "../support/tiny.js";

/** Brute force with `verify` as its judge, which knows no rows and measures on the ground. */
function judgedOptimum(spec) {
  const { sites, problem } = modelInstance({ spec, bound: false });
  const violations = (layout) =>
    verify(
      spec,
      layout.map(({ x, y, kind }) => ({ ...spec.circles[kind], x, y })),
    ).violations;
  const clashes = new Map();
  const clash = (a, b) => {
    const key = JSON.stringify([a, b]);
    if (!clashes.has(key))
      clashes.set(
        key,
        violations([a, b]).some(({ rule }) => /distinct|separation/.test(rule)),
      );
    return clashes.get(key);
  };
  // Most sets miss a node by far, which is quicker to see.
  const nodes = problem.nodes();
  const hopeless = (layout) => {
    const circles = [
      ...layout.map((circle) => ({
        ...problem.frame.toPlane(circle),
        radius: spec.circles[circle.kind].radius,
      })),
      ...problem.fixed,
    ];
    return nodes.some(
      (node) =>
        circles.filter(({ x, y, radius }) => Math.hypot(x - node.x, y - node.y) < 1.01 * radius).length <
        spec.k,
    );
  };
  return bruteForce(spec, {
    sites: sites.points.map((site) => site.site ?? problem.frame.fromPlane(site)),
    allows: (layout) => !hopeless(layout) && violations(layout).length === 0,
    clash,
  });
}

/** Brute force on samples, with no geometry of kcover's. Radii less `margin` make up for the ground between them. */
function sampledOptimum(spec, margin) {
  const { sites, clash } = definition(spec);
  const { rectangle } = spec.region;
  const samples = Array.from({ length: 61 * 61 }, (_, at) => ({
    x: (rectangle.width * ((at * 37) % 61)) / 60,
    y: (rectangle.height * Math.floor(at / 61)) / 60,
  }));
  const fixed = (spec.fixed ?? []).map((circle) => ({
    ...circle,
    kind: spec.circles.findIndex(({ radius }) => radius === circle.radius),
  }));
  const allows = (layout) => {
    const circles = [
      ...layout.map((circle) => ({ ...circle, radius: spec.circles[circle.kind].radius })),
      ...fixed,
    ];
    return (
      !layout.some((a) => fixed.some((b) => clash(a, b))) &&
      samples.every(({ x, y }) => {
        const k = spec.zones && Math.hypot(x, y) <= 0.1 + margin ? 2 : spec.k;
        return (
          circles.filter((circle) => Math.hypot(circle.x - x, circle.y - y) <= circle.radius - margin + 1e-9)
            .length >= k
        );
      })
    );
  };
  return bruteForce(spec, { sites, allows, clash });
}

const costOf = ({ status, objective }) =>
  status === "optimal" ? objective : status === "infeasible" ? Infinity : NaN;

test("the optimum is that of brute force on samples, which shares no geometry with it", async () => {
  let pinned = 0;
  await forRandom(8, async (random) => {
    const written = tinySpec(random);
    if (!written.region.rectangle) return;
    const spec = parseSpec({ ...written, cover: "exact" });
    const [least, most] = [sampledOptimum(spec, 0), sampledOptimum(spec, 0.012)];
    const cost = costOf(await solve(spec));
    expect(cost).toBeGreaterThanOrEqual(least - 1e-9);
    expect(cost).toBeLessThanOrEqual(most + 1e-9);
    pinned += least === most && most < Infinity;
  });
  expect(pinned).toBeGreaterThan(3);
});

/** Most tiny specs have no layout, so they are drawn until there are so many of each sort. */
const WANTED = { possible: 7, impossible: 3 };

for (const [solver, run] of [
  ["highs", test],
  ["cbc", testWith("cbc")],
  ["glpk", testWith("glpsol")],
]) {
  run(
    `with every feature, in the plane and on the Earth, ${solver} finds the optimum of brute force`,
    async () => {
      const tried = { possible: 0, impossible: 0 };
      await forRandom(20 * WANTED.possible, async (random) => {
        if (tried.possible >= WANTED.possible) return;
        const spec = parseSpec(anyTinySpec(random, ["exact"]));
        if (modelInstance({ spec, bound: false }).sites.length > 11) return;
        const truth = judgedOptimum(spec);
        if (truth === Infinity && tried.impossible++ >= WANTED.impossible) return;
        // Cold, the solver finds every row and the layout by itself.
        const report = await solve(spec, {
          solver,
          cold: solver !== "highs" && oneOf(random, [true, false]),
        });
        // With no search to bear it out, that word of CBC's is not repeated.
        if (truth === Infinity && /Integer infeasible/.test(report.notes.join())) return;
        expect(costOf(report)).toBeCloseTo(truth, 9);
        if (truth === Infinity) return;
        expect(report).toMatchObject({
          provedBy: solver === "highs" ? "kcover" : "solver",
          holdsFor: { radiiLess: 0 },
        });
        if (solver === "highs")
          expect(await highsOptimum(modelText((await findCore(spec)).model))).toBeCloseTo(truth, 6);
        tried.possible++;
      });
      expect(tried.possible).toBe(WANTED.possible);
    },
  );
}

const COSTS_OF_ALPHA = [
  [{ region: SQUARE, circles: [0.36], grid: { step: 0.25 } }, 4],
  [{ region: SQUARE, circles: [0.55, 0.2], grid: { step: 0.1 } }, 1.528926],
  [
    { region: { rectangle: { width: 1.2, height: 0.8 } }, circles: [0.45, 0.25], k: 2, grid: { step: 0.1 } },
    5.234568,
  ],
];

testWith("cbc").each(COSTS_OF_ALPHA)(
  "case %# of what α costs is proved, by both solvers",
  async (written, optimum) => {
    const spec = parseSpec({ ...written, centres: "shared", cover: "exact" });
    for (const solver of ["highs", "cbc"])
      expect(costOf(await solve(spec, { solver }))).toBeCloseTo(optimum, 6);
  },
);

test("Marin County costs less with full radii", async () => {
  const spec = parseSpec({ ...loadSpec(sample("marin/site.yaml")), cover: "exact" });
  const report = await solve(spec, { gap: 0.15 });
  expect(report.objective).toBeLessThan(87_500);
  expect(verify(spec, report.circles).status).toBe("feasible");
});

test("a gap between the nodes that no centre reaches is named", async () => {
  const report = await solve(
    parseSpec({ region: SQUARE, circles: [0.3], grid: { step: 0.5 }, cover: "exact" }),
  );
  expect(report).toMatchObject({ status: "infeasible", provedBy: "kcover" });
  const [{ x, y, needed, found }] = report.uncoverable;
  expect([needed, found]).toEqual([1, 0]);
  expect(Math.hypot(x - Math.round(2 * x) / 2, y - Math.round(2 * y) / 2)).toBeGreaterThan(0.3);
});

test("candidates need no grid", async () => {
  const candidates = [0.25, 0.5, 0.75].flatMap((x) => [0.25, 0.5, 0.75].map((y) => [x, y]));
  const spec = parseSpec({ region: SQUARE, circles: [0.36], candidates, cover: "exact" });
  expect(await solve(spec)).toMatchObject({
    status: "optimal",
    objective: 4,
    holdsFor: { centres: "candidates" },
  });
});

test("there is no whole model, and each command that needs one points to core", () => {
  const written = { ...COSTS_OF_ALPHA[0][0], cover: "exact" };
  const work = folder({ "s.json": written, "s.sol": "Optimal - objective value 0\n" });
  expect(() => compile(parseSpec(written))).toThrow(InputError);
  for (const command of [
    "compile s.json",
    "report s.json s.sol",
    "explain s.json cover_0_0",
    "solve s.json --solver cbc --whole",
  ])
    expect(work.kcover(...command.split(" "))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/s\.json:1:.*kcover core/s),
    });
  expect(work.kcover("compile", "s.json", "--bound").status).toBe(0);
  expect(work.kcover("solve", "s.json", "--keep", "run").status).toBe(0);
  expect(work.kcover("check", "run").status).toBe(0);
  expect(work.kcover("report", "run", "--json").json()).toMatchObject({ status: "optimal", objective: 4 });
});

test("a report on shrunken radii points to it, and listed points have no use for it", async () => {
  expect((await solve(parseSpec(COSTS_OF_ALPHA[0][0]))).notes.join()).toContain('"cover: exact"');
  const body = (cover) =>
    modelText(
      compile(
        parseSpec({
          demand: [
            [0, 0],
            [1, 0],
          ],
          circles: [2],
          cover,
        }),
      ),
    ).split("Minimize")[1];
  expect(body("exact")).toBe(body("region"));
});
