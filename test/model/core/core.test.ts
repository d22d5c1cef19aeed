import { expect, test } from "vitest";
import { programChunks } from "../../../src/formats/model-file.js";
import { parseSpec } from "../../../src/index.js";
import { coreOf, costProgram, mixProgram } from "../../../src/model/core/core.js";
import { setCoverOnSites } from "../../../src/model/core/set-cover.js";
import { needsOf } from "../../../src/model/core/witnesses.js";
import { instanceOf } from "../../../src/model/instance.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import { anyRegion, forRandom, oneOf } from "../../support/random.js";
import { highsOptimum } from "../../support/solvers.js";
import { bruteForce, tinySpec } from "../../support/tiny.js";

function optimum(program, format) {
  const chunks = programChunks(program, [], format);
  return highsOptimum(Array.from(chunks, (chunk) => Buffer.from(chunk).toString()).join(""), format);
}

test("a core's columns are the largest sets of witnesses that any site holds, once each", () =>
  forRandom(30, (random) => {
    const spec = parseSpec({
      region: anyRegion(random),
      circles: [0.3 + 0.5 * random()],
      grid: { step: 0.15 },
    });
    const instance = instanceOf(problemOf(spec));
    const witnesses = needsOf(instance).filter(() => random() < 0.2);
    const sets = instance.sites.points.map((site) =>
      [...witnesses.keys()].filter(
        (row) => Math.hypot(witnesses[row].x - site.x, witnesses[row].y - site.y) <= instance.range[0],
      ),
    );
    const largest = sets.filter(
      (set) =>
        set.length > 0 &&
        !sets.some((other) => other.length > set.length && set.every((row) => other.includes(row))),
    );
    const { columns } = coreOf(setCoverOnSites(instance), witnesses);
    expect(columns.map(({ rows }) => rows.join()).sort()).toEqual([...new Set(largest.map(String))].sort());
  }));

test("written as a file, a core bounds brute force, and with every row and shared centres it meets it", async () => {
  let met = 0;
  await forRandom(60, async (random) => {
    const spec = parseSpec(tinySpec(random));
    const instance = instanceOf(problemOf(spec));
    const [truth, all] = [bruteForce(spec), needsOf(instance)];
    if (truth === Infinity || all.length === 0) return;
    const whole = spec.centres === "shared";
    const core = coreOf(
      setCoverOnSites(instance),
      all.filter((_, row) => whole || row === 0 || random() < 0.6),
    );
    const program = costProgram(
      core,
      spec.circles.map(({ cost }) => cost),
      { type: "integer", upper: 2 },
    );
    const bound = await optimum(program, oneOf(random, ["lp", "mps"]));
    expect(bound).toBeLessThanOrEqual(truth + 1e-6);
    if (whole) expect(bound).toBeCloseTo(truth, 6);
    met += Number(whole);
  });
  expect(met).toBeGreaterThan(3);
});

test.each(["lp", "mps"])("%s carries a column's upper bound, and a mix's multiplier", async (format) => {
  const instance = instanceOf(
    problemOf(parseSpec({ circles: [1], k: 3, centres: "shared", demand: [[0, 0]] })),
  );
  const core = coreOf(setCoverOnSites(instance), needsOf(instance));
  const programs = [3, 2].map((upper) => mixProgram(core, [2], { type: "integer", upper }));
  expect([await optimum(programs[0], format), await optimum(programs[1], format)]).toEqual([1.5, Infinity]);
});
