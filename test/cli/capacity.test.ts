import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { explain, loadModel } from "../../src/index.js";
import { fileProgram } from "../../src/model/core/core-model.js";
import { columnNames } from "../../src/model/program.js";
import { folder, sample } from "../support/run.js";
import { testWith } from "../support/solvers.js";

const GATEWAYS = readFileSync(sample("compiled/gateways.yaml"), "utf8");

test.each(["capacity", "gateways"])("every row and column of %s is explained", async (name) => {
  const model = await loadModel(sample(`compiled/${name}.lp`));
  const program = fileProgram(model);
  const rows = program.families.flatMap(({ count, name }) =>
    Array.from({ length: count }, (_, row) => name(row)),
  );
  for (const own of [...rows, ...columnNames(program)])
    expect(explain(model, own).meaning, own).toMatch(/^[A-Z1](?!.*(undefined|NaN)).*\.$/);
});

test("a pair has a column only if it is in reach, and explain names both ends", async () => {
  const model = await loadModel(sample("compiled/capacity.lp"));
  expect(columnNames(fileProgram(model)).filter((name) => /^x_.*old$/.test(name))).toEqual([
    "x_school_fixed_old",
  ]);
  expect(explain(model, "x_farm_west")).toMatchObject({
    id: "farm",
    meaning: `The part of this point's weight of 25.5 that is served from the site "west" at (0.5, 0.5).`,
  });
});

testWith("cbc", "glpsol")(
  "a single assignment goes through a core, a start, both solvers and an archive",
  () => {
    const work = folder({
      "s.yaml": GATEWAYS,
      "more.yaml": GATEWAYS.replace("capacity: 13", "capacity: 14"),
    });
    expect(work.kcover("core", "s.yaml", "-o", "core.lp").status).toBe(0);
    expect(work.read("core.lp")).toContain('"serves": [');
    expect(work.kcover("check", "core.lp", "s.yaml").status).toBe(0);
    work.kcover("start", "core.lp", "--solver", "cbc", "-o", "start.sol");
    expect(
      work.run("cbc", ["core.lp", "-mipstart", "start.sol", "-solve", "-solu", "core.sol"]).stdout,
    ).toMatch(/MIPStart provided solution.*\n.*Integer solution of 5 found/);
    const reports = [
      work.kcover("report", "core.lp", "core.sol", "--json"),
      work.kcover(
        "solve",
        "s.yaml",
        "--solver",
        "glpk",
        "--cold",
        "--keep",
        "kept",
        "-o",
        "r.json",
        "--json",
      ),
      work.kcover(
        "solve",
        "s.yaml",
        "--solver",
        "cbc",
        "--start",
        "r.json",
        "-o",
        "r.csv",
        "--points",
        "p.csv",
        "--json",
      ),
      work.kcover("report", "kept", "--json"),
    ];
    for (const run of reports) expect(run.json()).toMatchObject({ status: "optimal", objective: 5 });
    expect(work.kcover("verify", "s.yaml", "r.csv", "--assignment", "p.csv", "--json").json()).toMatchObject({
      status: "feasible",
      service: { given: true },
      notes: [],
    });
    expect(work.kcover("diff", "s.yaml", "more.yaml", "--json").json().rows).toEqual({
      total: { added: 0, removed: 0, changed: 1 },
    });
  },
);

test("a wrong assignment fails verify, also with no layout, and is never said to keep to the capacities", () => {
  const work = folder({
    "s.json": {
      demand: ["a", "b"].map((id, x) => ({ id, x, y: 0, weight: 3 })),
      fixed: ["west", "east"].map((id, x) => ({ id, x, y: 0 })),
      circles: [{ radius: 2, capacity: 4 }],
      assign: "single",
    },
    "right.csv": "id,site\na,east\nb,west\n",
    "over.csv": "id,site\na,west\nb,west\n",
  });
  const [right, over] = ["right.csv", "over.csv"].map((file) =>
    work.kcover("verify", "s.json", "--assignment", file),
  );
  expect([right.status, over.status]).toEqual([0, 1]);
  expect(right.stdout).toContain("keeping to the capacities");
  expect(over.stdout).not.toContain("keeping to the capacities");
  expect(over.stdout).toContain("1 of 2 sites is over capacity");
});
