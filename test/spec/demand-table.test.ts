// Demand points are held as columns, and a program still finds them as a list.

import { createHash } from "node:crypto";
import { expect, test, vi } from "vitest";
import { PointTable } from "../../src/geometry/point-table.js";
import {
  checkModel,
  compile,
  explain,
  findCore,
  loadModel,
  loadSpec,
  modelText,
  parseSpec,
  renderReport,
  solve,
  verify,
  writeModel,
} from "../../src/index.js";
import { seeded } from "../../src/io/random.js";
import { LIMITS } from "../../src/limits.js";
import { forRandom, oneOf } from "../support/random.js";
import { folder } from "../support/run.js";
import { testWith } from "../support/solvers.js";

const IDS = [undefined, "a", "a", "é\ud800", '},{"', "\\", "x".repeat(200), "中".repeat(90), " b "];

test("the list, its hash and a header's lines are those of plain objects, whatever the ids", () =>
  forRandom(8, async (random) => {
    // Enough for several pages of ids, and several batches of lines.
    const demand = Array.from({ length: oneOf(random, [1, 30, 5000]) }, () => ({
      id: random() < 0.1 ? oneOf(random, IDS) : undefined,
      x: Math.floor(40 * random()) / 8,
      y: oneOf(random, [0, -0.1, random()]),
      k: oneOf(random, [undefined, 1]),
      weight: oneOf(random, [undefined, 0, 2.5]),
    }));
    const spec = parseSpec({ demand, candidates: [[2, 0]], circles: [9] });
    const texts = (points) => points.map((point) => JSON.stringify(point));
    const byText = (a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1);
    expect(texts(spec.demand)).toEqual(
      texts(demand.toSorted((a, b) => a.x - b.x || a.y - b.y || byText(a, b))),
    );
    const text = modelText(compile(spec));
    expect(text).toContain(`spec-sha256: ${createHash("sha256").update(JSON.stringify(spec)).digest("hex")}`);
    for (const copy of [{ ...spec }, structuredClone(spec), parseSpec({ ...spec })])
      expect(modelText(compile(copy))).toBe(text);
    const { spec: restored } = await loadModel(folder().write("m.lp", text));
    expect(JSON.stringify(restored)).toBe(JSON.stringify(spec));
  }));

function scattered(count, more) {
  const random = seeded(1);
  const rows = (length, name) =>
    Array.from(
      { length },
      (_, at) => `${name}${at},${(9 * random()).toFixed(4)},${(9 * random()).toFixed(4)},${1 + (at % 7)}`,
    );
  const work = folder({
    "p.csv": `id,x,y,people\n${rows(count, "p").join("\n")}`,
    "s.csv": `id,x,y,note\n${rows(12, "s").join("\n")}`,
    "s.json": {
      coordinates: "plane",
      demand: { file: "p.csv", weight: "people" },
      candidates: "s.csv",
      circles: [2.5],
      ...more,
    },
  });
  return { work, spec: loadSpec(work.path("s.json")) };
}

test.each([{ budget: 3 }, { share: 0.5 }, { circles: [6] }])(
  "from file to report, no object is kept for each point: %j",
  async (question) => {
    const { work, spec } = scattered(3000, question);
    const lists = vi.spyOn(PointTable.prototype, "points", "get");
    const list = vi.spyOn(spec, "demand", "get");
    const report = await solve(spec);
    const { model } = await findCore(spec);
    await writeModel(model, work.path("c.lp"));
    expect((await checkModel(work.path("c.lp"), spec)).status).toBe("same");
    expect(renderReport(spec, verify(spec, report.circles), "txt")).toMatch(/feasible/);
    expect(list).not.toHaveBeenCalled();
    expect(Math.max(...lists.mock.results.map(({ value }) => value.length))).toBeLessThan(3000);
    lists.mockRestore();
  },
);

testWith("cbc", "glpsol")(
  "a core of more points than CBC takes comment lines opens in it, and needs no other file",
  async () => {
    const { work, spec } = scattered(112_000, { budget: 3 });
    const { model, objective, tight } = await findCore(spec, { timeLimit: 60 });
    await writeModel(model, [work.path("c.lp"), work.path("c.mps")]);
    const solved = new RegExp(`bjective( value:| =) +${objective}\\b`);
    expect(tight).toBe(true);
    expect(work.run("cbc", ["c.lp", "-solve"]).stdout).toMatch(solved);
    work.run("glpsol", ["--freemps", "c.mps", "-w", "glpk.sol"]);
    expect(work.read("glpk.sol")).toMatch(new RegExp(`^s mip .* o ${objective}$`, "m"));
    const restored = await loadModel(work.path("c.lp"));
    const text = work.read("c.lp");
    expect(explain(restored, /cover_p\d+/.exec(text)[0]).points.length).toBeGreaterThan(0);
    const statusOf = async (changed) => (await checkModel(work.write("other.lp", changed))).status;
    expect(await statusOf(text.slice(0, text.indexOf("\nEnd\n") + 5))).toBe("cut-off");
    await expect(loadModel(work.path("other.lp"))).rejects.toThrow(/cut off.*listed at its end/);
    expect(await statusOf(text.replace(/<= 3\n/, "<= 4\n"))).toBe("edited");
  },
);

test("a kept run whose points would pass the limit on a spec's size has them in a file of their own", async () => {
  const { work, spec } = scattered(300, { budget: 3 });
  const { specBytes } = LIMITS;
  Object.assign(LIMITS, { specBytes: 5000 });
  try {
    await solve(spec, { keep: work.path("run") });
    const kept = loadSpec(work.path("run/spec.json"));
    expect((await checkModel(work.path("run/model.lp"), kept)).status).toBe("same");
  } finally {
    Object.assign(LIMITS, { specBytes });
  }
});
