import { expect, test } from "vitest";
import { refereeOf } from "../../../src/api/referee.js";
import { modelText, parseSpec } from "../../../src/index.js";
import { coordinate } from "../../../src/solve/run/coordinator.js";
import { dismiss, hire } from "../../../src/solve/run/pool.js";
import { problemOf, withRadii } from "../../../src/spec/problem-of.js";
import { forRandom, oneOf } from "../../support/random.js";
import { folder, isAlive, ROOT, SMALL, SQUARE, until } from "../../support/run.js";
import { bruteForce, tinySpec } from "../../support/tiny.js";
import { wideSpec } from "../../support/wide.js";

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

const run = (problem, more = {}) =>
  coordinate(
    { problem, mode: "grid" },
    { threads: 2, referee: refereeOf(problem, "grid"), seed: 0, deadline: Date.now() + 150_000, ...more },
  );

/** Those of the workers that wait for the next run. */
async function pids() {
  const workers = await hire(2);
  dismiss(workers, true);
  return workers.map(({ pid }) => pid);
}

test("the same workers solve spec after spec and radius after radius, each to the optimum of brute force", async () => {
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
      const { objective, bound, failure } = await run(problem);
      expect([objective, bound, failure]).toEqual([
        expect.closeTo(truth, 9),
        expect.closeTo(truth, 9),
        undefined,
      ]);
      for (const pid of await pids()) seen.add(pid);
    }
  });
  // With new ones each time there would be 64. A worker that is slow to stop is replaced, so a busy machine has more than 2.
  expect(seen.size).toBeLessThan(32);
  // With no further run, they leave.
  await until(() => ![...seen].some(isAlive));
});

test("a worker that has died, or does not stop, is replaced for the next run", async () => {
  const problem = problemOf(parseSpec({ region: SQUARE, circles: [0.55, 0.2], grid: { step: 0.1 } }));
  const before = await pids();
  process.kill(before[0], "SIGKILL");
  process.kill(before[1], "SIGSTOP");
  expect((await run(problem, { deadline: Date.now() + 200 })).bound).toBe(0);
  expect(await run(problem)).toMatchObject({
    objective: expect.closeTo(2.793388, 6),
    bound: expect.closeTo(2.793388, 6),
  });
  await until(() => !before.some(isAlive));
});

test.runIf(process.platform === "linux")(
  "workers that wait do not keep a program from ending, and end with it",
  async () => {
    const script = `import { readFileSync } from "node:fs";
    import { parseSpec, solve } from ${JSON.stringify(`${ROOT}/dist/index.js`)};
    const spec = parseSpec(${JSON.stringify(SMALL)});
    const reports = [await solve(spec), ...(await Promise.all([solve(spec), solve(spec, { threads: 1 })]))];
    const left = readFileSync(\`/proc/\${process.pid}/task/\${process.pid}/children\`, "utf8").match(/\\d+/g) ?? [];
    console.log(JSON.stringify({ statuses: reports.map(({ status }) => status), left }));`;
    const { statuses, left } = folder({ "a.mjs": script }).run(process.execPath, ["a.mjs"]).json();
    expect(statuses).toEqual(["optimal", "optimal", "optimal"]);
    await until(() => !left.map(Number).some(isAlive));
  },
);
