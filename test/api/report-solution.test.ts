// A solution file's word is repeated only as far as it can be borne out.

import { expect, test } from "vitest";
import { compile, mipStart, parseSpec, reportSolution, solve } from "../../src/index.js";
import { folder, SMALL } from "../support/run.js";

test("HiGHS's Optimal is no bound, since it writes that within any gap", () => {
  const model = compile(parseSpec(SMALL));
  const layout = [0.25, 0.75].flatMap((x) => [0.25, 0.75].map((y) => ({ x, y, radius: 0.7 })));
  const work = folder({
    "s.json": SMALL,
    "m.sol": mipStart(model, layout, "highs").replace("Unknown", "Optimal"),
    "m.log":
      "Solving report\n  Status            Optimal\n  Primal bound      4\n  Dual bound        1.93\n  Gap               51.75% (tolerance: 60%)\n",
  });
  expect(work.kcover("report", "s.json", "m.sol", "--json").json()).toMatchObject({
    status: "feasible",
    bound: null,
    notes: [/within any gap.*finds a layout that costs/, /cuts every radius/].map((words) =>
      expect.stringMatching(words),
    ),
  });
  expect(work.kcover("report", "s.json", "m.sol", "--log", "m.log", "--json").json()).toMatchObject({
    status: "feasible",
    bound: { objective: 2 },
  });
});

test("on a small model the bundled solver confirms it, in its own name", async () => {
  const model = compile(parseSpec(SMALL));
  const { circles, objective } = await solve(model.spec);
  expect(
    reportSolution(model, mipStart(model, circles, "highs").replace("Unknown", "Optimal")),
  ).toMatchObject({
    status: "optimal",
    bound: { objective },
    provedBy: "kcover",
  });
});
