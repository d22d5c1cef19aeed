import { expect, test } from "vitest";
import { compile, InputError, mipStart, parseSolution, parseSpec, reportSolution } from "../../src/index.js";
import { forRandom, oneOf } from "../support/random.js";
import { IMPOSSIBLE, SMALL } from "../support/run.js";

const cplex = (code, objective, a = 1) =>
  `<CPLEXSolution version="1.2"><header objectiveValue="${objective}" solutionStatusValue="${code}"/>
   <variables><variable name="a&amp;b" index="0" value="${a}"/></variables></CPLEXSolution>`;
const mosek = (problem, solution) => `NAME                : m
PROBLEM STATUS      : ${problem}
SOLUTION STATUS     : ${solution}
OBJECTIVE NAME      : cost
PRIMAL OBJECTIVE    : 2.50000000e+00

CONSTRAINTS
INDEX      NAME   AT ACTIVITY       LOWER LIMIT    UPPER LIMIT
0          c      SB 4.0e+00        1.0e+00        NONE

VARIABLES
INDEX      NAME   AT ACTIVITY       LOWER LIMIT    UPPER LIMIT
0          a      SB 1.00000000e+00 0.0e+00        1.0e+00
`;
const highs = (status, rest) => `Model status\n${status}\n\n# Primal solution values\n${rest}\n`;
const gurobi = (Status, SolCount) =>
  JSON.stringify({ SolutionInfo: { Status, SolCount, ObjVal: "2.5" }, Vars: [{ VarName: "a", X: "1" }] });
const A = { a: 1 };

// Written from each format's description. Real files are in solvers.test.ts.
test.each([
  ["cbc", "feasible", 2.5, A, "Stopped on time - objective value 2.5\n**  0 a  1  0\n"],
  [
    "cbc",
    "no-solution",
    null,
    {},
    "Stopped on time (no integer solution - continuous used) - objective value 1.2\n 0 a 0.5 0\n",
  ],
  ["cbc", "no-solution", null, {}, "Status unknown - objective value 0.0\n 0 a 0 0\n"],
  ["cbc", "unbounded", null, {}, "Unbounded - objective value 0.0\n"],
  ["highs", "feasible", 2.5, A, highs("Time limit reached", "Feasible\nObjective 2.5\n# Columns -1\na 1 7")],
  ["highs", "no-solution", null, {}, highs("Time limit reached", "None")],
  ["glpk", "no-solution", null, {}, "c x\ns mip 1 1 u 0\ni 1 0\nj 1 0\ne o f\n"],
  ["glpk", "feasible", 2.5, { "#1": 1 }, "s mip 1 1 f 2.5\ni 1 0\nj 1 1\ne o f\n"],
  ["gurobi", "feasible", 2.5, A, "# Solution for model m\r\n# Objective value = 2.5\r\na 1\r\n"],
  ["gurobi", "feasible", null, { a: 0 }, "# MIP start\na -0\n"],
  ["gurobi", "optimal", 2.5, A, gurobi(2, 1)],
  ["gurobi", "feasible", 2.5, A, gurobi(9, 1)],
  ["gurobi", "no-solution", null, {}, gurobi(9, 0)],
  ["gurobi", "infeasible", null, {}, gurobi(3, 0)],
  [
    "cplex",
    "optimal",
    2.5,
    { "a&b": 1 },
    `<?xml version = "1.0"?><CPLEXSolutions>${cplex(127, 9, 4)}${cplex(101, 2.5)}${cplex(127, 3, 2)}</CPLEXSolutions>`,
  ],
  ["cplex", "no-solution", null, {}, cplex(108, 2.5)],
  ["cplex", "infeasible", null, {}, cplex(103, 2.5)],
  [
    "scip",
    "feasible",
    2.5,
    A,
    "solution status: time limit reached\nobjective value:  2.5\na  1 \t(obj:2.5)\n",
  ],
  ["scip", "no-solution", null, {}, "solution status: time limit reached\nno solution available\n"],
  ["miplib", "feasible", 2.5, A, "=obj= 2.5\na 1\n"],
  ["miplib", "infeasible", null, {}, "=infeas=\n"],
  [
    "lp_solve",
    "feasible",
    2.5,
    A,
    "\nSuboptimal solution\n\nValue of objective function: 2.5\n\nActual values of the variables:\na  1\n",
  ],
  ["xpress", "feasible", null, A, "NAME m\n C a 1\n S c 3\nENDATA\n"],
  ["copt", "feasible", 2.5, A, "# Objective value 2.5\na 1\n"],
  ["mosek", "optimal", 2.5, A, mosek("PRIMAL_FEASIBLE", "INTEGER_OPTIMAL")],
  ["mosek", "infeasible", null, {}, mosek("PRIMAL_INFEASIBLE", "UNKNOWN")],
  ["mosek", "no-solution", null, {}, mosek("UNKNOWN", "UNKNOWN")],
])("%s: %s", (solver, status, objective, values, text) => {
  expect(parseSolution(text)).toEqual({ solver, status, objective, values: new Map(Object.entries(values)) });
});

test("XML entities are never expanded", () => {
  for (const entity of ['"lol"', 'SYSTEM "secret.txt"']) {
    expect(() => parseSolution(`<!DOCTYPE x [<!ENTITY e ${entity}>]>${cplex(101, "&e;")}`)).toThrow(
      /declares a DTD/,
    );
  }
});

const model = compile(parseSpec(SMALL));
const FOUR = ["z_r2_1_1", "z_r2_3_1", "z_r2_1_3", "z_r2_3_3"];
const cbc = (entries, status = "Optimal", objective = 4 * (5 / 7) ** 2) =>
  `${status} - objective value ${objective}\n${entries.map((entry, index) => `${index} ${entry} 0\n`).join("")}`;
const ones = FOUR.map((name) => `${name} 1`);

test("noise rounds away", () => {
  const noisy = ["z_r1_0_0 1e-13", "z_r1_1_0 -0", `${FOUR[0]} 0.9999991`, ...ones.slice(1)];
  expect(reportSolution(model, cbc(noisy, "Stopped on time"))).toMatchObject({
    status: "feasible",
    counts: { r1: 0, r2: 4 },
  });
});

test.each([
  ["a half", cbc([...ones, "z_r1_0_0 0.5"]), /z_r1_0_0 is 0.5, which is not a whole number/],
  ["an unknown name", cbc([...ones, "z_r1_9_9 1"]), /unknown column "z_r1_9_9": .*another model/],
  ["renamed columns", cbc(["x0 1"]), /CBC renamed them/],
  ["a cut between lines", cbc(ones.slice(1)), /states objective 2.04.* 3 circles cost .*cut off/],
  ["a cut within a line", cbc(ones).slice(0, -4), /s\.sol:5: .*cut off/],
  ["a cut among the running sums", cbc([...ones, "s_r2_1_1 1"]), /running sum s_r2_2_1 is missing/],
  ["a lower objective", cbc(ones, "Optimal", 1), /states objective 1, but/],
  ["an empty file", "", /empty/],
  ["other text", "hello\nworld", /not a solution file/],
])("%s has its own message", (_, text, message) => {
  expect(() => reportSolution(model, text, { file: "s.sol" })).toThrow(message);
});

test("a report repeats no claim that the circles refute", () => {
  const large = ["z_r1_1_1", "z_r1_3_1", "z_r1_1_3", "z_r1_3_3"].map((name) => `${name} 1`);
  const report = (entries, status) => reportSolution(model, cbc(entries, status, entries.length));
  expect(report(large, "Optimal")).toMatchObject({ status: "optimal", provedBy: "solver" });
  expect(report([...large, "z_r1_2_2 1"], "Optimal")).toMatchObject({ status: "feasible", bound: null });
  expect(report(large, "Optimal (within gap tolerance)")).toMatchObject({ status: "feasible", bound: null });
  expect(report(large.slice(0, 1), "Optimal")).toMatchObject({
    status: "invalid",
    coverage: { covered: false },
  });
  const claim = "Integer infeasible - objective value 0\n";
  expect(reportSolution(model, claim).status).toBe("no-solution");
  expect(reportSolution(compile(parseSpec(IMPOSSIBLE)), claim)).toMatchObject({
    status: "infeasible",
    notes: [expect.stringMatching(/proves nothing/)],
  });
});

test("a cut or damaged file gives a clear error or a true verdict", async () => {
  const layout = [0.25, 0.75].flatMap((x) => [0.25, 0.75].map((y) => ({ x, y, radius: 0.7 })));
  const pairs = mipStart(model, layout, "copt");
  const lines = pairs
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  const files = [
    ...["cbc", "highs", "glpk", "scip", "gurobi", "cplex", "xpress"].map((solver) =>
      mipStart(model, layout, solver),
    ),
    `=obj= 4\n${pairs}`,
    `\nValue of objective function: 4\n\nActual values of the variables:\n${pairs}`,
    JSON.stringify({
      SolutionInfo: { Status: 2, ObjVal: 4 },
      Vars: lines.map(([VarName, X]) => ({ VarName, X })),
    }),
    mosek("PRIMAL_FEASIBLE", "INTEGER_OPTIMAL")
      .replace("2.5", "4.0")
      .replace(/0 +a .*\n/, lines.map(([name, value], at) => `${at} ${name} SB ${value} 0 1\n`).join("")),
  ];
  const steps = Array.from({ length: 41 }, (_, at) => at / 40);
  const outcomes = new Set();
  await forRandom(2500, (random) => {
    const text = oneOf(random, files);
    const at = Math.floor(random() ** 2 * text.length);
    const resume = oneOf(random, [Infinity, at, at + 1, at + 40 * random(), at - 40 * random()]);
    const damaged =
      text.slice(0, at) +
      oneOf(random, ["", "", "1", "-", "\n", "e9", "<", '"', "\0", " NaN "]) +
      text.slice(resume);
    try {
      const { status, coverage, circles } = reportSolution(model, damaged);
      const held = (x, y) =>
        circles.some((circle) => Math.hypot(circle.x - x, circle.y - y) <= circle.radius + 1e-9);
      if (coverage.covered) expect(steps.every((x) => steps.every((y) => held(x, y)))).toBe(true);
      else expect(["invalid", "no-solution", "infeasible"]).toContain(status);
      if (coverage.uncoveredPoint)
        expect(held(coverage.uncoveredPoint.x, coverage.uncoveredPoint.y)).toBe(false);
      outcomes.add(status);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.add("error");
    }
  });
  expect([...outcomes]).toEqual(expect.arrayContaining(["error", "invalid", "feasible"]));
});
