import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { loggedBound } from "../../../../src/solve/engines/external/logs.js";
import { PROGRAMS } from "../../../../src/solve/engines/external/programs.js";
import { folder, IMPOSSIBLE, isAlive, SMALL, until } from "../../../support/run.js";
import { testWith } from "../../../support/solvers.js";

/** Starts kcover with a shell script in the solver's place, and a temporary folder of its own. */
function withStandIn(solver, script, ...args) {
  const work = folder({ "s.json": SMALL });
  const program = work.write("my bin/solver", `#!/bin/sh\nHOME_DIR='${work.root}'\n${script}\n`, 0o755);
  mkdirSync(work.path("tmp"));
  const started = work.launch(
    ["solve", "s.json", "--json", "--solver", solver, "--solver-path", program, ...args],
    { TMPDIR: work.path("tmp") },
  );
  const ended = started.ended.then((result) => {
    expect(readdirSync(work.path("tmp"))).toEqual([]);
    return { ...result, report: result.stdout && JSON.parse(result.stdout) };
  });
  return { work, child: started.child, ended };
}

const HANG = `trap '' INT TERM; sleep 600 & echo $$ $! > "$HOME_DIR/pids.new"; mv "$HOME_DIR/pids.new" "$HOME_DIR/pids"; wait; wait`;

test("a solver that hangs is killed at the deadline, with its children", async () => {
  const { work, ended } = withStandIn("cbc", HANG, "--time-limit", "3", "--cold");
  expect(await ended).toMatchObject({ status: 1, report: { status: "no-solution" } });
  await until(() => !work.read("pids").trim().split(" ").map(Number).some(isAlive));
});

test("Ctrl-C ends a solver that hangs, and keeps the search's layout", async () => {
  const { work, child, ended } = withStandIn("cbc", HANG);
  await until(() => existsSync(work.path("pids")));
  child.kill("SIGINT");
  const { status, report } = await ended;
  expect([status, report.status]).toEqual([0, "feasible"]);
  expect(report.notes.join()).toMatch(/interrupted.*own search/);
});

test("a solver that hangs on a core leaves a layout and a bound, but no optimum", async () => {
  const { work, child, ended } = withStandIn("cbc", HANG);
  await until(() => existsSync(work.path("pids")));
  child.kill("SIGINT");
  const { report } = await ended;
  expect(report).toMatchObject({ status: "feasible", provedBy: "kcover" });
  expect(report.bound.objective).toBeLessThan(report.objective);
  expect(report.notes.join()).toMatch(/proved this layout optimal, but cbc has not confirmed it/);
});

test("a solver that fails on a core is exit 3, and the search's layout is not lost", async () => {
  expect(await withStandIn("cbc", "exit 7").ended).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("exited with code 7"),
    report: { status: "feasible" },
  });
});

test("a solver's infeasible does not stand against a checked layout", async () => {
  const { report } = await withStandIn("cbc", "echo 'Infeasible - objective value 0' > solution.sol").ended;
  expect([report.status, report.notes.join()]).toEqual(["feasible", expect.stringMatching(/wrongly said/)]);
});

test.each([
  [[], "core"],
  [["--whole"], "layout"],
  [["--cold"], "layout"],
])("with %j the solver is given a model for %s", async (args, purpose) => {
  const { work, ended } = withStandIn("cbc", 'cp model.lp "$HOME_DIR"', ...args);
  await ended;
  expect(work.read("model.lp")).toContain(`purpose: ${purpose}`);
});

test.each([
  [
    "crashes",
    "echo last words; kill -SEGV $$",
    /crashed: it was killed by SIGSEGV\.\n {2}Command: '.*my bin\/solver' model\.lp .*last words/s,
  ],
  ["fails", "echo no licence >&2; exit 7", /crashed: it exited with code 7.*no licence/s],
  ["writes nothing", "echo all done", /exited with code 0 but wrote no solution file.*Command:.*all done/s],
  ["writes nonsense", "echo 'what is this' > solution.sol", /wrote a solution file that cannot be used/],
])("a solver that %s is exit 3, with the command and its log", async (_, script, message) => {
  expect(await withStandIn("cbc", script, "--cold").ended).toMatchObject({
    status: 3,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("a missing solver is exit 3", async () => {
  const { ended } = folder({ "s.json": SMALL }).launch(["solve", "s.json", "--solver", "gurobi"], {
    PATH: "",
  });
  expect(await ended).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/gurobi_cl was not found on PATH/),
  });
});

const PAIRS = "z_r1_1_1 1\\nz_r1_3_1 1\\nz_r1_1_3 1\\nz_r1_3_3 1\\n";

test.each([
  ["cbc", "echo 'Integer infeasible - objective value 0' > solution.sol", { status: "no-solution" }],
  [
    "cbc",
    "echo 'Infeasible - objective value 0' > solution.sol",
    { status: "infeasible", provedBy: "solver" },
  ],
  ["gurobi", "echo 'Model is infeasible'", { status: "infeasible" }],
  [
    "gurobi",
    "echo 'Solution count 0'; echo 'Best objective -, best bound 1.4, gap -'",
    { status: "no-solution", bound: { objective: expect.closeTo(1.5102, 4) } },
  ],
  [
    "gurobi",
    `printf '${PAIRS}' > solution.sol; echo 'Optimal solution found'; echo 'Best objective 4, best bound 4.0e+00, gap 0%'`,
    { status: "optimal", provedBy: "solver" },
  ],
  [
    "gurobi",
    `printf '${PAIRS}' > solution.sol; echo 'Optimal solution found'; echo 'Best objective 4, best bound 2.0e+00, gap 50%'`,
    { status: "feasible", bound: { objective: 2 } },
  ],
  ["cplex", "echo 'MIP - Time limit exceeded, no integer solution.'", { status: "no-solution" }],
  ["cplex", "echo 'MIP - Integer infeasible.'", { status: "infeasible" }],
  [
    "scip",
    `printf 'solution status: time limit reached\\nobjective value: 4\\n${PAIRS}' > solution.sol; echo 'Dual Bound : +3.0e+00'`,
    { status: "feasible", bound: { objective: 3 } },
  ],
])("%s's answer %# is reported for what it is", async (solver, script, expected) => {
  expect((await withStandIn(solver, script, "--cold").ended).report).toMatchObject(expected);
});

test.each([
  [
    "cplex",
    "echo 'CPLEX Error  1016: Community Edition. Problem size limits exceeded.'",
    /size limit of 1,000 rows/,
  ],
  ["gurobi", "echo 'Model too large for size-limited license'; exit 1", /size limit of 2,000 rows/],
])(
  "the size limit of %s's free edition is named, and the search's layout is kept",
  async (solver, script, words) => {
    expect(await withStandIn(solver, script).ended).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(words),
      report: { status: "feasible" },
    });
  },
);

test.each([
  ["3.9999", "optimal"],
  ["2.0", "feasible"],
])("CPLEX's optimum within a tolerance, with a bound of %s, is %s and not both", async (bound, status) => {
  const variables = PAIRS.replace(/(\w+) 1\\n/g, '<variable name="$1" value="1"/>');
  const script = `echo 'Welcome to IBM(R) ILOG(R) CPLEX(R) Interactive Optimizer Community Edition 22.1.0.0'
echo 'Current MIP best bound =  ${bound}'
echo '<CPLEXSolution><header objectiveValue="4" solutionStatusValue="102"/><variables>${variables}</variables></CPLEXSolution>' > solution.sol`;
  const { report } = await withStandIn("cplex", script, "--cold").ended;
  expect(report).toMatchObject({ status, solver: { version: "22.1.0.0" } });
  expect(/no proof/.test(report.notes.join())).toBe(status === "feasible");
});

test("the user's options reach the solver untouched by any shell", async () => {
  const { work, ended } = withStandIn(
    "gurobi",
    `printf '%s\\n' "$@" > "$HOME_DIR/args"`,
    "--solver-option",
    "LogFile=$(touch x); y",
    "--",
    "Method=2",
  );
  await ended;
  expect(work.read("args")).toMatch(
    /InputFile=start\.mst\nLogFile=\$\(touch x\); y\nMethod=2\nResultFile=solution\.sol\nmodel\.lp\n$/,
  );
});

// These three cannot be installed from Debian, so their arguments are held to their documents (docs/solvers.md).
test("the arguments for Gurobi, CPLEX and SCIP", () => {
  const settings = { seconds: 60, gap: 0.01, threads: 4, start: "start.mst" };
  expect(PROGRAMS.gurobi.args({ ...settings, options: ["MIPFocus=1"] })).toEqual([
    "TimeLimit=60",
    "MIPGap=0.01",
    "Threads=4",
    "InputFile=start.mst",
    "MIPFocus=1",
    "ResultFile=solution.sol",
    "model.lp",
  ]);
  expect(PROGRAMS.cplex.args({ ...settings, options: ["emphasis mip 1"] }).join("|")).toBe(
    "-c|read model.lp|set timelimit 60|set mip tolerances mipgap 0.01|set threads 4|set emphasis mip 1|read start.mst|optimize|write solution.sol|quit",
  );
  expect(
    PROGRAMS.scip.args({ seconds: 60, gap: 0, start: "start.sol", options: ["limits/nodes=5"] }).join("|"),
  ).toBe(
    "-c|read model.lp|-c|set limits time 60|-c|set limits gap 0|-c|set limits nodes 5|-c|read start.sol|-c|optimize|-c|write solution solution.sol|-c|quit",
  );
});

test("a bound printed to three decimals may have been rounded up", () => {
  expect(loggedBound("cbc", "Lower bound:   1.786\n")).toBeLessThanOrEqual(1.7855);
});

for (const [solver, program] of [
  ["cbc", "cbc"],
  ["glpk", "glpsol"],
]) {
  testWith(program)(`real ${solver} solves, and its archive checks and reports`, () => {
    const work = folder({ "s.json": SMALL, "none.json": IMPOSSIBLE });
    const { objective } = work.kcover("solve", "s.json", "--json").json();
    expect(work.kcover("solve", "s.json", "--solver", solver, "--keep", "run").status).toBe(0);
    expect(work.kcover("check", "run").stdout).toMatch(/model\.lp is exactly.*core\.lp is exactly/s);
    for (const files of [["run"], ["run/core.lp", "run/core.sol"], ["run/model.lp", "run/solution.sol"]])
      expect(work.kcover("report", ...files, "--json").json()).toMatchObject({
        status: "optimal",
        objective,
        solver: { name: solver },
      });
    for (const more of [[], ["--whole"], ["--cold", "--threads", "2", "--seed", "3"]]) {
      const report = work
        .kcover("solve", "s.json", "--solver", solver, "--keep", "run", "--json", ...more)
        .json();
      expect(report).toMatchObject({
        status: "optimal",
        objective,
        provedBy: "solver",
        solver: { name: solver, version: expect.stringMatching(/^\d/) },
      });
    }
    expect(readdirSync(work.path("run"))).toEqual([
      "model.lp",
      "report.json",
      "solution.sol",
      "solver-version.txt",
      "solver.log",
      "spec.json",
    ]);
    expect(work.kcover("check", "run").status).toBe(0);
    expect(work.kcover("report", "run", "--json").json()).toMatchObject({ status: "optimal", objective });
    const none = work.kcover("solve", "none.json", "--solver", solver, "--json");
    expect([none.status, none.json().status]).toEqual([1, "infeasible"]);
  });
}

test("the bundled solver's archive reports too, and never an earlier run's solution", () => {
  const work = folder({ "s.json": SMALL });
  const { objective } = work.kcover("solve", "s.json", "--keep", "run", "--json").json();
  expect(work.kcover("report", "run", "--json").json()).toMatchObject({ status: "optimal", objective });
  expect(work.read("run/solver.log")).toMatch(/ \(row (weighting|generation)\)\n/);
  expect(loggedBound("highs", work.read("run/solver.log"))).toBeCloseTo(objective, 4);
  const free = work.kcover("solve", "s.json", "--keep", "run", "--off-grid", "--gap", 0.5, "--json").json();
  expect(work.kcover("report", "run", "--json").json().circles).toEqual(free.circles);
});

testWith("cbc")("a header too long for CBC's LP reader is warned of, and kept from it", () => {
  const polygon = Array.from({ length: 180_000 }, (_, at) =>
    [Math.cos, Math.sin].map((axis) => axis((at * Math.PI) / 90_000)),
  );
  const work = folder({ "s.json": { region: { polygon }, circles: [1.5], grid: { step: 0.5 } } });
  expect(work.kcover("compile", "s.json", "-o", "m.lp")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Give it MPS"),
  });
  expect(work.kcover("solve", "s.json", "--solver", "cbc", "--cold", "--json").json()).toMatchObject({
    status: "optimal",
    objective: 1,
  });
});
