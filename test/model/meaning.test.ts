import { expect, test } from "vitest";
import { compile, InfeasibleError, modelSize, modelText, parseSpec, verify } from "../../src/index.js";
import { shuffled } from "../../src/io/random.js";
import { placedOf } from "../../src/model/columns.js";
import { shortTargets, withoutSpares } from "../../src/model/depths.js";
import { matrixOf } from "../../src/model/matrix.js";
import { columnValues, modelInstance, modelProgram } from "../../src/model/model.js";
import { anyRegion, forRandom, oneOf } from "../support/random.js";
import { RECTANGLE, SQUARE } from "../support/run.js";
import { highsOptimum } from "../support/solvers.js";
import { bruteForce, tinySpec } from "../support/tiny.js";

/** Whether the model's own rows allow these columns. */
function allower(spec) {
  const model = { spec: parseSpec(spec), bound: false };
  const { rows, entries } = matrixOf(modelProgram(model));
  return (columns, family = "") => {
    const values = columnValues(model, columns);
    return rows.every(({ name, lower, upper }, row) => {
      let sum = 0;
      for (let at = entries.starts[row]; at < entries.starts[row + 1]; at++)
        sum += entries.values[at] * values[entries.columns[at]];
      return name.startsWith(family || "\0") || (sum >= lower && sum <= upper);
    });
  };
}

test("on tiny specs the optimum equals brute force, in both formulations and formats", async () => {
  const optima = new Set();
  await forRandom(100, async (random) => {
    const spec = parseSpec({ ...tinySpec(random), formulation: oneOf(random, ["paper", "compact"]) });
    const format = oneOf(random, ["lp", "mps"]);
    const truth = bruteForce(spec);
    optima.add(truth);
    expect(await highsOptimum(modelText({ spec, bound: false }, format), format)).toBeCloseTo(truth, 6);
  });
  expect(optima.size).toBeGreaterThan(10);
  expect(optima).toContain(Infinity);
});

test("both formulations allow just the pairs of centres that keep their separation", () =>
  forRandom(40, (random) => {
    const names = ["r1", "r2", "r3"];
    const table = names.map(() => names.map(() => oneOf(random, [0, 0.25, 0.5, 0.5, 0.7 * random()])));
    const uniform = random() < 0.4;
    const least = (a, b) => (uniform ? table[0][0] : table[Math.min(a, b)][Math.max(a, b)]);
    const separation = names.flatMap((a, i) =>
      names.slice(i).map((b, j) => ({ between: [a, b], distance: least(i, i + j) })),
    );
    const grid = { step: 0.25, kind: oneOf(random, ["square", "triangular"]) };
    const candidates = random() < 0.25 ? Array.from({ length: 60 }, () => [random(), random()]) : undefined;
    const spec = { region: anyRegion(random), circles: [0.9, 0.7, 0.5], grid, separation, candidates };
    const [paper, compact] = ["paper", "compact"].map((formulation) => allower({ ...spec, formulation }));
    const instance = modelInstance({ spec: parseSpec(spec), bound: false });
    const { sites } = instance;
    for (let tries = 0; tries < 60; tries++) {
      const first = Math.floor(random() * sites.length);
      const second = oneOf(random, sites.disc(sites.x[first], sites.y[first], 0.75).indices());
      const columns = [first, second].map((site) => site + sites.length * Math.floor(3 * random()));
      if (columns[0] === columns[1]) continue;
      const [a, b] = placedOf(instance, columns);
      const keeps = first !== second && Math.hypot(a.x - b.x, a.y - b.y) > least(a.kind, b.kind) - 1e-9;
      expect([paper(columns, "cover_"), compact(columns, "cover_")]).toEqual([keeps, keeps]);
    }
  }));

test("whatever satisfies a region model passes the exact check, and both formulations agree on it", () =>
  forRandom(60, (random) => {
    const step = 0.1 + 0.2 * random();
    const written = {
      region: anyRegion(random),
      circles: [step * (2.5 + random()), step * (1 + random())],
      grid: {
        step,
        kind: oneOf(random, ["square", "triangular"]),
        origin: oneOf(random, [
          [0, 0],
          [random(), random()],
        ]),
      },
      k: oneOf(random, [1, 1, 2]),
      zones: random() < 0.4 ? [{ region: anyRegion(random), k: 2 }] : [],
      centres: "shared",
    };
    const spec = parseSpec(written);
    const instance = modelInstance(compile(spec));
    const all = Array.from(
      { length: 4 * instance.sites.length },
      (_, at) => at % (2 * instance.sites.length),
    );
    // A cover from which nothing can be dropped is as close to leaving a gap as the model allows.
    const columns = withoutSpares(instance, shuffled(all, random));
    expect([...shortTargets(instance, columns)]).toEqual([]);
    for (const formulation of ["paper", "compact"]) {
      const allows = allower({ ...written, formulation });
      expect([allows(columns), allows(columns.slice(1))]).toEqual([true, false]);
    }
    const layout = placedOf(instance, columns).map(({ x, y, kind }) => ({
      x,
      y,
      radius: spec.circles[kind].radius,
    }));
    expect(verify(spec, layout).violations).toEqual([]);
  }));

test("ties: 0.3 apart is within a radius of 0.3, and keeps a separation of 0.3", () => {
  const spec = {
    region: SQUARE,
    circles: [0.3],
    grid: { step: 0.1 },
    cover: "nodes",
    separation: 0.3,
    formulation: "paper",
  };
  const text = modelText(compile(parseSpec(spec)));
  const row = (name) => new RegExp(` ${name}:([^=]*)`).exec(text)[1];
  for (let i = 0; i + 3 <= 10; i++) {
    expect(row(`cover_${i}_0`)).toContain(`z_r1_${i + 3}_0\n`.trim());
    expect(row(`sep_r1_r1_${i}_0`)).not.toContain(`z_r1_${i + 3}_0`);
  }
});

test("the literal model of the paper's rectangle has the published size", () => {
  const spec = parseSpec({
    region: RECTANGLE,
    circles: [0.55, 0.3],
    grid: { step: 0.02 },
    formulation: "paper",
  });
  expect(modelSize(compile(spec))).toEqual({
    nodes: 2604,
    columns: 5208,
    rows: 5208,
    nonzeros: 4_735_272 + 5208,
  });
});

test("a node with too few centres in reach is reported, and the radius and step that it names mend it", () => {
  // From a corner, 2.598 steps reach 6 nodes, and 8 need the square root of 7.
  const spec = {
    region: { triangle: { side: 1 } },
    circles: [0.2599],
    k: 8,
    grid: { step: 0.1 },
    cover: "nodes",
  };
  const attempt = () => compile(parseSpec(spec));
  expect(attempt).toThrow(InfeasibleError);
  expect(attempt).toThrow(
    /node 0_0 at \(0, 0\) needs 8, but only 6 .*step of 0.08 or a largest radius of 0.2647/s,
  );
  expect(compile(parseSpec({ ...spec, circles: [0.2647] })).bound).toBe(false);
  expect(compile(parseSpec({ ...spec, grid: { step: 0.08 } })).bound).toBe(false);
});

test("a model past the limit is refused with its size", () => {
  const spec = parseSpec({
    region: RECTANGLE,
    circles: [0.55, 0.3],
    grid: { step: 0.004 },
    formulation: "paper",
  });
  expect(() => compile(spec)).toThrow(/about \d,\d00,000,000 nonzeros \(\d+ GB as LP\), past the limit/);
});
