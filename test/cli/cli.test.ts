import { existsSync, readdirSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { AT_TERMINAL, folder, LAUNCH, RECTANGLE, SMALL, until } from "../support/run.js";
import { testWith } from "../support/solvers.js";

/** Takes about a second to write, and has no quick proof. */
const LARGE = { region: RECTANGLE, circles: [0.55, 0.3], grid: { step: 0.01 }, formulation: "paper" };
const HARD = {
  region: { rectangle: { width: 8, height: 8 } },
  circles: [0.5, 0.35],
  k: 2,
  separation: 0.2,
  grid: { step: 0.1 },
};

test("init, solve and verify work together", () => {
  const work = folder();
  expect(work.kcover("init").status).toBe(0);
  expect(existsSync(work.path(/\$schema=(.*)/.exec(work.read("kcover.yaml"))[1]))).toBe(true);
  expect(work.kcover("init")).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
  const outputs = ["json", "svg", "csv", "geojson", "md"].flatMap((format) => ["-o", `out.${format}`]);
  const solved = work.kcover("solve", ...outputs, "kcover.yaml", "--json");
  expect(solved).toMatchObject({ status: 0, stderr: "", stdout: work.read("out.json") });
  expect(solved.json()).toMatchObject({
    version: 1,
    status: "optimal",
    counts: { r1: 0, r2: 6 },
    coverage: { covered: true, uncoveredPoint: null },
  });
  expect(work.kcover("verify", "kcover.yaml", "out.csv").status).toBe(0);
  work.write("less.csv", work.read("out.csv").replace(/r2.*\n/, ""));
  expect(work.kcover("verify", "kcover.yaml", "less.csv")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("That falls short of the spec"),
  });
});

testWith("cbc")("a model file and a solution are all that report needs", () => {
  const work = folder({ "s.json": SMALL });
  expect(work.kcover("compile", "s.json", "-o", "m.lp.gz", "m.mps", "--json").json()).toMatchObject({
    nodes: 25,
    columns: 100,
    rows: 100,
  });
  work.run("cbc", ["m.lp.gz", "solve", "solu", "m.sol"]);
  for (const model of ["m.lp.gz", "m.mps", "s.json"]) {
    expect(work.kcover("report", model, "m.sol")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("the solver's word"),
    });
  }
  expect(
    ["check m.mps s.json", "diff m.lp.gz m.mps", "explain m.mps one_1_1"].map(
      (line) => work.kcover(...line.split(" ")).status,
    ),
  ).toEqual([0, 0, 0]);
});

test.each([
  "",
  "slove s.json",
  "solve",
  "solve s.json --timelimit 3",
  "solve s.json --time-limit soon",
  "solve s.json --time-limit",
  "solve s.json --gap 2",
  "solve s.json --solver mine",
  "solve s.json --solver cbc --off-grid",
  "solve s.json -o old.lp",
  "solve s.json -o s.json",
  "solve s.json -o nowhere/out.svg",
  "solve none.yaml",
  "solve .",
  "compile bad.yaml -o old.lp",
  "compile s.json -o old.lp -o model.txt",
  "compile s.json old.lp",
  "report s.json",
  "report s.json bad.yaml",
  "report old.lp s.json",
  "verify s.json bad.yaml",
  "start s.json s.json --solver cbc",
  "check s.json",
  "diff s.json old.lp",
  "explain s.json nothing",
])("kcover %s is exit 2 with a fix, and changes no file", (line) => {
  const work = folder({ "s.json": SMALL, "bad.yaml": "region: [", "old.lp": "Minimize\n" });
  const { status, stdout, stderr } = work.kcover(...line.split(" ").filter(Boolean));
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^.+\n {2}\S.*\n$/);
  expect([readdirSync(work.root), work.read("old.lp")]).toEqual([
    ["bad.yaml", "old.lp", "s.json"],
    "Minimize\n",
  ]);
});

test("a node out of reach is exit 1, and nothing is written", () => {
  const work = folder({ "s.json": { ...SMALL, k: 9 } });
  expect(work.kcover("compile", "s.json", "-o", "m.lp")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("node 0_0 at (0, 0) needs 9"),
  });
  expect(existsSync(work.path("m.lp"))).toBe(false);
});

test.each(["SIGKILL", "SIGTERM"])("%s while writing leaves the old file whole", async (signal) => {
  const work = folder({ "s.json": LARGE, "m.mps.gz": "old" });
  const { child, ended } = work.launch(["compile", "s.json", "-o", "m.mps.gz"]);
  const temporary = () => readdirSync(work.root).filter((name) => name.endsWith(".tmp"));
  await until(() => temporary().some((name) => statSync(work.path(name)).size > 0));
  child.kill(signal);
  await ended;
  expect(work.read("m.mps.gz")).toBe("old");
  if (signal === "SIGTERM") expect(temporary()).toEqual([]);
});

test("running out of room leaves every old file whole", () => {
  const work = folder({ "s.json": LARGE, "m.lp": "old" });
  const result = work.run("sh", [
    "-c",
    'ulimit -f 2000; exec "$@"',
    "sh",
    process.execPath,
    LAUNCH,
    "compile",
    "s.json",
    "-o",
    "m.lp",
  ]);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("no room") });
  expect([readdirSync(work.root), work.read("m.lp")]).toEqual([["m.lp", "s.json"], "old"]);
});

test("a closed pipe ends quietly", async () => {
  const { child, ended } = folder({ "s.json": LARGE }).launch(["compile", "s.json"]);
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test("Ctrl-C and the time limit both keep the best layout, and the progress line names the method that gained", async () => {
  const work = folder({ "s.json": HARD });
  const { child, ended, shown } = work.launch(
    ["solve", "s.json", "--time-limit", "1000", "-o", "out.json"],
    AT_TERMINAL,
  );
  await shown(
    /best \d\S* +bound \d\S* +by (covering pattern|row weighting|tabu search|Lagrangian bound|row generation)/,
  );
  child.kill("SIGINT");
  expect((await ended).status).toBe(0);
  const kept = JSON.parse(work.read("out.json"));
  expect(kept).toMatchObject({
    status: "feasible",
    bound: { scope: "grid" },
    notes: expect.arrayContaining([expect.stringContaining("interrupted")]),
  });
  const limited = work.kcover("solve", "s.json", "--json", "--start", "out.json", "--time-limit", 1).json();
  expect([limited.status, limited.notes, limited.objective <= kept.objective]).toEqual([
    "feasible",
    [expect.stringMatching(/^The grid cuts every radius/)],
    true,
  ]);
});

test("a KML that is too large for Google Earth is written with a warning", () => {
  const work = folder({ "s.json": { coordinates: "lonlat", demand: [[10, 50]], circles: [100] } });
  // Each circle has 97 vertices and its centre.
  for (const [count, warned] of [
    [2551, false],
    [2552, true],
  ]) {
    work.write(
      "l.csv",
      `lon,lat\n${Array.from({ length: count }, (_, at) => `${10 + at / 1e4},50\n`).join("")}`,
    );
    const { stderr, json } = work.kcover("verify", "s.json", "l.csv", "-o", "l.kml", "--json");
    for (const text of [stderr, json().notes.join()])
      expect(/l\.kml: it has 250,096 vertices.*250,000/.test(text)).toBe(warned);
    expect(work.read("l.kml")).toMatch(/<\/kml>\n$/);
  }
});
