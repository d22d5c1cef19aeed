// What each solver's program is told, and what it prints. The stand-ins print lines as SCIP 10 and CBC's development branch do.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, parseSpec, reportSolution } from "../../../../src/index.js";
import { runProgram } from "../../../../src/solve/engines/external/process.js";
import { AT_TERMINAL, folder, ROOT, SMALL, SQUARE, until } from "../../../support/run.js";
import { testWith } from "../../../support/solvers.js";

function standIn(solver, script, ...args) {
  const work = folder({ "s.json": SMALL });
  const program = work.write("solver", `#!/bin/sh\nHOME_DIR='${work.root}'\n${script}\n`, 0o755);
  const result = work.kcover(
    "solve",
    "s.json",
    "--json",
    "--cold",
    "--solver",
    solver,
    "--solver-path",
    program,
    ...args,
  );
  return { work, ...result };
}

const RECORD = `printf '%s\\n' "$@" > "$HOME_DIR/args"; cat ./*.set > "$HOME_DIR/settings"`;
const LARGE = ["z_r1_1_1", "z_r1_3_1", "z_r1_1_3", "z_r1_3_3"];
const printed = (lines) => `cat <<'END'\n${lines.join("\n")}\nEND`;

test("CBC gets dashed words, and its development branch is recognised", () => {
  const solution = LARGE.map((name, at) => `${at} ${name} 1 1\\n`).join("");
  const script = `${RECORD}
${printed(["CBC devel — COIN-OR Branch and Cut", "✔ LP Optimal — Frac: 3/50 (6.0%)   Obj: 1.2   Iters: 19", "Lower bound:                    1.90312"])}
case "$*" in *" -solve -solu solution.sol") printf 'Stopped on time - objective value 4\\n${solution}' > solution.sol;; esac`;
  const run = standIn(
    "cbc",
    script,
    "--solver-option",
    "cuts off depth=-1",
    "--",
    "initialSolve",
    "maxN",
    "5",
    "-strong",
    "2",
  );
  expect(run.json()).toMatchObject({
    status: "feasible",
    bound: { objective: 2 },
    solver: { version: "devel" },
  });
  expect(run.work.read("args").replaceAll("\n", " ")).toMatch(
    /^model.lp -timeMode elapsed -sec \S+ -ratioGap 0 -cuts off -depth -1 -initialSolve -maxN 5 -strong 2 -solve/,
  );
});

test("CBC is given no more threads than it reads as a count", () => {
  expect(standIn("cbc", RECORD, "--threads", 128).work.read("args")).toMatch(/threads\n99\n/);
});

test("the manual gives CBC dashed words", () => {
  const pages = [
    "README.md",
    ...readdirSync(join(ROOT, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const commands = pages.flatMap((page) => readFileSync(join(ROOT, page), "utf8").match(/^cbc .*/gm) ?? []);
  expect(commands.length).toBeGreaterThan(3);
  expect(
    commands.filter(
      (command) => !/ -solve\b/.test(command) || / (solu|sec|timeMode|mipstart) /.test(command),
    ),
  ).toEqual([]);
});

testWith("glpsol")("GLPK's best layout is kept when it has to be stopped", async () => {
  const work = folder({
    "s.json": { region: SQUARE, circles: [0.21, 0.15], cover: "nodes", grid: { step: 0.0625 } },
    "tmp/.keep": "",
  });
  const { child, ended, shown } = work.launch(
    ["solve", "s.json", "--json", "--solver", "glpk", "--cold", "--time-limit", "1000", "--keep", "run"],
    { ...AT_TERMINAL, TMPDIR: work.path("tmp") },
  );
  await shown(/best \d.* by glpk/);
  await until(
    () =>
      readdirSync(work.path("tmp"), { recursive: true }).filter((name) => /incumbent/.test(name)).length > 1,
  );
  child.kill("SIGINT");
  const report = JSON.parse((await ended).stdout);
  expect(report).toMatchObject({ status: "feasible", coverage: { nodesCovered: true } });
  expect(report.bound.objective).toBeLessThan(report.objective);
  expect(work.kcover("report", "run", "--json").json()).toMatchObject({
    objective: report.objective,
    bound: report.bound,
  });
});

const SCIP_FILE = `printf 'solution status: node limit reached\\nobjective value: 4\\n${LARGE.join(" 1\\n")} 1\\n' > solution.sol`;
const SCIP_TABLE = [
  " time | node  |   estimate   | curdualbound |  dualbound   | primalbound  | cutoffbound  |  gap   ",
  "  1.4s|     1 | 4.000000e+00 | 3.900000e+00 | 1.400000e+00 | 4.000000e+00 | 3.999000e+00 | 185.71%",
  "* 2.0s|     9 | 4.000000e+00 | 4.000000e+00 | 1.900000e+00 | 4.000000e+00*| 3.999000e+00 | 110.53%",
];

test.each([
  ["its closing summary", [...SCIP_TABLE, "Dual Bound         : +1.90000000000000e+00"]],
  ["the column headed dualbound", SCIP_TABLE],
])("SCIP's bound comes from %s", (_, lines) => {
  expect(standIn("scip", `${printed(lines)}\n${SCIP_FILE}`).json()).toMatchObject({
    status: "feasible",
    bound: { objective: 2 },
  });
});

test("SCIP gets parameters by their real names, in a settings file", () => {
  const options = [
    "lp/threads=2",
    "visual/vbcfilename=tree.vbc",
    "heuristics/emphasis=off",
    "limits nodes 9",
  ];
  const { work } = standIn("scip", RECORD, ...options.flatMap((option) => ["--solver-option", option]));
  expect(work.read("args").replaceAll("-c\n", "")).toContain(
    "set load option-1.set\nset load option-2.set\nset heuristics emphasis off\nset limits nodes 9\n",
  );
  expect(work.read("settings")).toBe('lp/threads = 2\nvisual/vbcfilename = "tree.vbc"\n');
});

const SCIP_NONE = "solution status: infeasible\nno solution available\n";
const UNDER_CUTOFF = {
  status: "no-solution",
  notes: expect.arrayContaining([expect.stringMatching(/cutoff/)]),
};

test("SCIP's infeasible under a cutoff is not the spec's", () => {
  const log = printed([
    "SCIP Status        : problem is solved [infeasible] (objective limit reached)",
    "Dual Bound         : +1.00000000000000e+20",
  ]);
  expect(standIn("scip", `${log}\nprintf '${SCIP_NONE}' > solution.sol`).json()).toMatchObject({
    ...UNDER_CUTOFF,
    bound: null,
  });
  expect(reportSolution(compile(parseSpec(SMALL)), SCIP_NONE)).toMatchObject(UNDER_CUTOFF);
});

testWith("cbc")("nor is real CBC's, and its optimal with a coarse increment is no proof", () => {
  const work = folder({ "s.json": SMALL });
  const solved = (option) =>
    work
      .kcover(
        "solve",
        "s.json",
        "--json",
        "--solver",
        "cbc",
        "--cold",
        "--keep",
        "run",
        "--solver-option",
        option,
      )
      .json();
  expect(solved("cutoff 1.1")).toMatchObject(UNDER_CUTOFF);
  expect(work.kcover("report", "run", "--json").json()).toMatchObject(UNDER_CUTOFF);
  expect(solved("increment 2")).toMatchObject({ status: "feasible", bound: null });
});

test("Gurobi's empty file is no solution, and its bound is kept", () => {
  const log = printed([
    "Solution count 0",
    "Time limit reached",
    "Best objective -, best bound 1.900000000000e+00, gap -",
  ]);
  expect(standIn("gurobi", `${log}\n: > solution.sol`).json()).toMatchObject({
    status: "no-solution",
    bound: { objective: 2 },
  });
});

test("on Windows, where an interrupt would kill it, a solver is left its moment to write", async () => {
  const work = folder();
  const platform = Object.getOwnPropertyDescriptor(process, "platform");
  Object.defineProperty(process, "platform", { value: "win32" });
  const options = { folder: work.root, deadline: Date.now(), onOutput() {} };
  const ending = runProgram(
    "/bin/sh",
    ["-c", "trap 'exit 1' INT; sleep 0.1; echo whole > solution.sol"],
    options,
  );
  Object.defineProperty(process, "platform", platform);
  expect([(await ending).stopped, existsSync(work.path("solution.sol"))]).toEqual([true, true]);
});
