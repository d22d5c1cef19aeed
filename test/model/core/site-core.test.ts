// Cores beside their whole models. Both are solved from their files, by HiGHS's own reader.

import { expect, test } from "vitest";
import { readLp } from "../../../src/formats/read-lp.js";
import {
  findCore,
  InfeasibleError,
  mipStart,
  modelText,
  parseSpec,
  reportSolution,
} from "../../../src/index.js";
import { coreModel } from "../../../src/model/core/core-model.js";
import { allRules } from "../../../src/model/core/rules.js";
import { modelInstance } from "../../../src/model/model.js";
import { forRandom, oneOf } from "../../support/random.js";
import { SQUARE } from "../../support/run.js";
import { highsOptimum } from "../../support/solvers.js";
import { anyTinySpec, bruteForce, tinySpec } from "../../support/tiny.js";

const wholeOf = (spec) => ({ spec, bound: false });

function everyRow(spec) {
  const instance = modelInstance(wholeOf(spec));
  return [...instance.targets.points.map(({ label }) => `cover_${label}`), ...allRules(instance)];
}

/** Tiny in the plane with ties, or anywhere without; sometimes with one kind, or on a finer grid. */
function anySpec(random) {
  const written = random() < 0.3 ? tinySpec(random) : anyTinySpec(random, ["region", "nodes", "demand"]);
  const single = random() < 0.25 && !Array.isArray(written.separation);
  return parseSpec({
    ...written,
    circles: written.circles.slice(0, single ? 1 : 2),
    grid: { ...written.grid, step: written.grid.step / oneOf(random, [1, 2]) },
  });
}

test("with any rows a core's optimum is at most the whole model's, and with all of them it is the same", async () => {
  let [lower, ruled] = [0, 0];
  await forRandom(80, async (random) => {
    const spec = anySpec(random);
    const format = oneOf(random, ["lp", "mps"]);
    const optimum = (model) => highsOptimum(modelText(model, format), format);
    const whole = await optimum(wholeOf(spec));
    const [rows, share] = [everyRow(spec), random()];
    const some = await optimum(
      coreModel(
        spec,
        rows.filter(() => random() < share),
      ),
    );
    expect(some).toBeLessThanOrEqual(whole + 1e-6);
    expect(await optimum(coreModel(spec, rows))).toBeCloseTo(whole, 6);
    lower += some < whole - 1e-6;
    ruled +=
      (await optimum(
        coreModel(
          spec,
          rows.filter((name) => /^cover/.test(name)),
        ),
      )) <
      whole - 1e-6;
  });
  expect(Math.min(lower, ruled)).toBeGreaterThan(5);
});

test("a core's rows are the whole model's own, less the columns that it leaves out", () =>
  forRandom(60, (random) => {
    const spec = parseSpec({ ...anyTinySpec(random, ["region", "nodes", "demand"]), formulation: "paper" });
    const rowsOf = (model) => {
      const { rows, columns, entries } = readLp(modelText(model));
      const terms = (row) =>
        Array.from(
          { length: entries.starts[row + 1] - entries.starts[row] },
          (_, at) => entries.starts[row] + at,
        )
          .filter((at) => entries.values[at] !== 0)
          .map((at) => [columns[entries.columns[at]].name, entries.values[at]]);
      return {
        names: columns.map(({ name }) => name),
        rows: rows.map((row, at) => ({ ...row, terms: terms(at).sort() })),
      };
    };
    const core = rowsOf(
      coreModel(
        spec,
        everyRow(spec).filter(() => random() < 0.5),
      ),
    );
    const whole = rowsOf(wholeOf(spec));
    expect(core.names.filter((name) => !whole.names.includes(name))).toEqual(["n_r1", "n_r2", "core_id"]);
    for (const row of core.rows.slice(0, -3)) {
      const own = whole.rows.find(({ name }) => name === row.name);
      expect(row).toEqual({ ...own, terms: own.terms.filter(([name]) => core.names.includes(name)) });
    }
  }));

test("a core that is found is tight, and its layout is a solution of it", async () => {
  let solved = 0;
  await forRandom(8, async (random) => {
    const spec = anySpec(random);
    const whole = await highsOptimum(modelText(wholeOf(spec)));
    const found = await findCore(spec, { threads: oneOf(random, [1, 2, 2]) }).catch((error) => {
      if (error instanceof InfeasibleError) return undefined;
      throw error;
    });
    if (!found) return expect(whole).toBe(Infinity);
    expect(await highsOptimum(modelText(found.model))).toBeCloseTo(whole, 6);
    if (whole === Infinity) return expect(found).toMatchObject({ infeasible: true, objective: null });
    const optimum = expect.closeTo(whole, 6);
    expect(found).toMatchObject({ tight: true, objective: optimum, bound: optimum });
    // Reading a solution checks it against every row.
    const start = mipStart(found.model, undefined, "cbc");
    expect(reportSolution(found.model, start)).toMatchObject({ status: "feasible", objective: optimum });
    solved++;
  });
  expect(solved).toBeGreaterThan(4);
});

test.each([
  ["distinct centres", "one_", { circles: [0.9, 0.6], k: 2, grid: { step: 0.5 }, cover: "nodes" }],
  [
    "a separation",
    "sep_",
    { circles: [0.9, 0.6], k: 2, grid: { step: 0.5 }, cover: "nodes", separation: 0.6 },
  ],
])("where %s decides, the core has the %s rows that matter", async (_, family, written) => {
  const spec = parseSpec({ region: SQUARE, ...written });
  const { model, tight, objective } = await findCore(spec);
  expect([tight, objective]).toEqual([true, expect.closeTo(bruteForce(spec), 9)]);
  const without = coreModel(
    spec,
    model.core.rows.filter((name) => !name.startsWith(family)),
  );
  expect(await highsOptimum(modelText(without))).toBeLessThan(objective - 0.01);
});
