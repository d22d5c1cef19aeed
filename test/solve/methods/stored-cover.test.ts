// Set multicovers that are too large for brute force, against HiGHS on a model that is written here.

import { expect, test } from "vitest";
import { runBundled } from "../../../src/api/bundled.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import { loadedWith } from "../../support/layers.js";
import { forRandom, oneOf } from "../../support/random.js";
import { highsOptimum } from "../../support/solvers.js";
import { range } from "../../support/travel.js";

async function anyCover(random) {
  const [k, dearest] = [oneOf(random, [1, 2, 3]), oneOf(random, [1, 30])];
  const costs = range(70).map(() => 1 + Math.floor(dearest * random()));
  const rows = range(35).map((row) =>
    range(70).filter((column) => column % 23 === row % 23 || random() < 0.06),
  );
  const terms = (columns, lead = () => "") =>
    columns.map((column) => ` + ${lead(column)} x${column}`).join("");
  const optimum = await highsOptimum(
    `Minimize\n cost:${terms(range(70), (column) => costs[column])}\nSubject To\n${rows.map((row) => `${terms(row)} >= ${k}\n`).join("")}Binaries\n${range(
      70,
    )
      .map((column) => ` x${column}\n`)
      .join("")}End\n`,
  );
  const pairs = `site,point\n${rows.flatMap((row, point) => row.map((site) => `${site},${point}\n`)).join("")}`;
  const candidates = costs.map((cost, id) => ({ id, cost }));
  const { spec } = loadedWith({ "pairs.csv": pairs }, { reach: { table: "pairs.csv" }, candidates, k });
  return { task: { problem: problemOf(spec), mode: "grid" }, optimum: Math.round(optimum) };
}

const SOON = () => Date.now() + 150_000;

test("the search alone reaches the optimum", () =>
  forRandom(12, async (random) => {
    const { task, optimum } = await anyCover(random);
    const run = await runBundled(
      task,
      SOON(),
      {},
      { methods: ["row weighting with prices"], bound: optimum },
    );
    expect(run.objective).toBe(optimum);
  }));

test("branch and bound alone finds it, and proves no more and no less", () =>
  forRandom(8, async (random) => {
    const { task, optimum } = await anyCover(random);
    const run = await runBundled(task, SOON(), {}, { methods: ["branch and bound with prices"] });
    expect([run.objective, run.bound]).toEqual([optimum, optimum]);
  }));
