// Every solver that can be run here, against brute force.

import { describe, expect, test } from "vitest";
import { solveRounds } from "../../../src/api/solver-rounds.js";
import { totalsOf } from "../../../src/goal/totals.js";
import { parseSpec } from "../../../src/index.js";
import { chosenColumns, placedOf } from "../../../src/model/columns.js";
import { setCoverOnSites } from "../../../src/model/core/set-cover.js";
import { modelInstance, modelProgram } from "../../../src/model/model.js";
import { objectiveOf } from "../../../src/model/program.js";
import { RowGeneration } from "../../../src/solve/bounds/row-generation.js";
import { boundWithSiteRules } from "../../../src/solve/bounds/site-rules.js";
import { programRunner } from "../../../src/solve/engines/external/external.js";
import { bundledEngine } from "../../../src/solve/engines/highs.js";
import { forRandom, oneOf } from "../../support/random.js";
import { SQUARE } from "../../support/run.js";
import { testWith } from "../../support/solvers.js";
import { bruteForce, definition, tinySpec } from "../../support/tiny.js";

for (const [name, program] of [
  ["cbc", "cbc"],
  ["glpk", "glpsol"],
]) {
  // This is the solver's answer before the judge has seen it, and could have dropped a false claim.
  testWith(program)(
    `${name}'s answer is the optimum, and with a loose gap its bound is no higher`,
    async () => {
      let solved = 0;
      await forRandom(16, async (random) => {
        const spec = parseSpec({ ...tinySpec(random), formulation: oneOf(random, ["compact", "paper"]) });
        const [model, truth] = [{ spec, bound: false }, bruteForce(spec)];
        const solve = async (gap, start) =>
          (await solveRounds(programRunner(name, {}), model, { start }, Date.now() + 60_000, { gap })).last;
        const { layout, claims } = await solve(0);
        if (truth === Infinity) return expect([layout, claims.bound]).toEqual([undefined, undefined]);
        const cost = layout.reduce((sum, { kind }) => sum + spec.circles[kind].cost, 0);
        expect([definition(spec).allows(layout), cost, claims.bound]).toEqual([
          true,
          expect.closeTo(truth, 6),
          expect.closeTo(truth, 4),
        ]);
        expect((await solve(0, layout)).claims.bound).toBeCloseTo(truth, 4);
        const loose = await solve(0.9);
        expect(loose.claims.bound ?? 0).toBeLessThanOrEqual(truth + 1e-6);
        expect(definition(spec).allows(loose.layout)).toBe(true);
        solved++;
      });
      expect(solved).toBeGreaterThan(10);
    },
  );
}

describe("the bundled engine", () => {
  const open = () => bundledEngine(() => {});

  test("solves a model, honours a cutoff and a start, and never overstates its bound", async () => {
    const engine = await open();
    let solved = 0;
    await forRandom(16, async (random) => {
      const spec = parseSpec({ ...tinySpec(random), formulation: oneOf(random, ["compact", "paper"]) });
      const [model, truth] = [{ spec, bound: false }, bruteForce(spec)];
      const [program, instance] = [modelProgram(model), modelInstance(model)];
      const solve = (more) => engine.solve(program, { seconds: 60, form: "model", ...more });
      const { outcome, values, bound } = await solve({});
      if (truth === Infinity) return expect(values).toBeUndefined();
      const layout = placedOf(instance, chosenColumns(values, 2 * instance.sites.length));
      expect([outcome, definition(spec).allows(layout)]).toEqual(["optimal", true]);
      expect([objectiveOf(program, values), bound]).toEqual([
        expect.closeTo(truth, 6),
        expect.closeTo(truth, 4),
      ]);
      expect(await solve({ cutoff: truth - 0.01 })).toMatchObject({
        outcome: "exhausted",
        bound: truth - 0.01,
      });
      expect((await solve({ cutoff: truth + 0.01, start: values.map(Math.round) })).outcome).toBe("optimal");
      const loose = await solve({ gap: 0.9 });
      expect(loose.bound).toBeLessThanOrEqual(truth + 1e-6);
      expect(
        definition(spec).allows(placedOf(instance, chosenColumns(loose.values, 2 * instance.sites.length))),
      ).toBe(true);
      solved++;
    });
    expect(solved).toBeGreaterThan(10);
  });

  /** The best bound of row generation, which is told of no layout. */
  async function proved(spec) {
    const instance = modelInstance({ spec, bound: false });
    let best = 0;
    const context = {
      engine: await open(),
      secondsLeft: () => 60,
      costCeiling: async () => Infinity,
      onBound: (cost) => (best = Math.max(best, cost)),
      onCircles() {},
    };
    const core = new RowGeneration(setCoverOnSites(instance), context);
    await core.run();
    if (!instance.shared) await boundWithSiteRules(instance, core, core.bound, context);
    return best;
  }

  test("drives row generation to the optimum of brute force", () =>
    forRandom(25, async (random) => {
      const spec = parseSpec(tinySpec(random));
      const truth = bruteForce(spec);
      if (truth < Infinity) expect(await proved(spec)).toBeCloseTo(truth, 9);
    }));

  test("and to the paper's 2/6 on the unit square", async () => {
    const spec = parseSpec({ region: SQUARE, circles: [0.55, 0.2], centres: "shared", grid: { step: 0.1 } });
    expect(await proved(spec)).toBeCloseTo(totalsOf({ kinds: spec.circles }).of([2, 6]), 9);
  });
});
