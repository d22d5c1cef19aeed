import { expect, test } from "vitest";
import { refereeOf } from "../../src/api/referee.js";
import { modelText, parseSpec } from "../../src/index.js";
import { coordinate } from "../../src/solve/run/coordinator.js";
import { WorkerPool } from "../../src/solve/run/pool.js";
import { problemOf, withRadii } from "../../src/spec/problem-of.js";
import { forRandom, oneOf } from "../support/random.js";
import { SQUARE } from "../support/run.js";
import { bruteForce, tinySpec } from "../support/tiny.js";
import { wideSpec } from "../support/wide.js";

test("a problem with other radii is the one that its spec would give afresh", () =>
  forRandom(12, (random) => {
    const first = problemOf(parseSpec(wideSpec(random)));
    const factor = oneOf(random, [0.9, 1.3]);
    const second = withRadii(
      first,
      first.spec.circles.map(({ radius }) => factor * radius),
    );
    const text = (spec) => modelText({ spec, bound: false });
    expect(text(second.spec) === text(structuredClone(second.spec))).toBe(true);
    expect(text(second.spec) === text(first.spec)).toBe(false);
    if (!first.spec.projection) expect(second.region).toBe(first.region);
  }));

const run = (problem, pool, more = {}) =>
  coordinate(
    { problem, mode: "grid" },
    {
      threads: 2,
      referee: refereeOf(problem, "grid"),
      seed: 0,
      deadline: Date.now() + 150_000,
      pool,
      ...more,
    },
  );

const pids = async (pool) => (await pool.hire(2)).map(({ pid }) => pid);

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test("one pool solves spec after spec and radius after radius, each to the optimum of brute force", async () => {
  const pool = new WorkerPool();
  const seen = new Set();
  await forRandom(8, async (random) => {
    const tiny = tinySpec(random);
    // Brute force tells a fixed circle's kind by its radius, so here it is of none.
    const first = problemOf(
      parseSpec({ ...tiny, fixed: tiny.fixed?.map((circle) => ({ ...circle, radius: 0.45 })) }),
    );
    for (const factor of [1, 1.3, 0.85, 1]) {
      const problem = withRadii(
        first,
        first.spec.circles.map(({ radius }) => factor * radius),
      );
      const truth = bruteForce(problem.spec);
      const { objective, bound, failure } = await run(problem, pool);
      expect([objective, bound, failure]).toEqual([
        expect.closeTo(truth, 9),
        expect.closeTo(truth, 9),
        undefined,
      ]);
      for (const pid of await pids(pool)) seen.add(pid);
    }
  });
  await pool.close();
  // Without the pool there would be 64. A worker that is slow to stop is replaced, so a busy machine has more than 2.
  expect(seen.size).toBeLessThan(32);
  expect([...seen].filter(isAlive)).toEqual([]);
});

test("a worker that has died, or does not stop, is replaced for the next run", async () => {
  const pool = new WorkerPool();
  const problem = problemOf(parseSpec({ region: SQUARE, circles: [0.55, 0.2], grid: { step: 0.1 } }));
  const before = await pids(pool);
  process.kill(before[0], "SIGKILL");
  process.kill(before[1], "SIGSTOP");
  expect((await run(problem, pool, { deadline: Date.now() + 200 })).bound).toBe(0);
  expect(await run(problem, pool)).toMatchObject({
    objective: expect.closeTo(2.793388, 6),
    bound: expect.closeTo(2.793388, 6),
  });
  await pool.close();
  expect(before.filter(isAlive)).toEqual([]);
});
