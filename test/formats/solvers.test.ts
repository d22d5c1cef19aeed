import { gzipSync } from "node:zlib";
import { expect } from "vitest";
import {
  compile,
  loadSpec,
  mipStart,
  modelText,
  parseSpec,
  reportBound,
  reportSolution,
  solve,
} from "../../src/index.js";
import { folder, IMPOSSIBLE, SMALL, SQUARE, sample } from "../support/run.js";
import { testWith, withHighs } from "../support/solvers.js";

const test = testWith("cbc", "glpsol", "lp_solve");

/** Every solver's answer to the model, in every style that it writes. */
async function answers(model, format) {
  const text = modelText(model, format);
  const file = `m.${format}`;
  const work = folder({ [file]: text });
  const styles = ["normal", "all", "integer", "csv"];
  work.run("cbc", [
    file,
    "solve",
    ...styles.flatMap((style) => ["printingOptions", style, "solu", `cbc-${style}`]),
  ]);
  work.run("glpsol", [
    format === "lp" ? "--lp" : "--freemps",
    file,
    "-o",
    "glpk-report",
    "-w",
    "glpk-positional",
  ]);
  const files = [...styles.map((style) => `cbc-${style}`), "glpk-report", "glpk-positional"];
  const lpSolve =
    format === "mps"
      ? ["-S2", "-S3", "-S4"].map((style) => [
          `lp_solve${style}`,
          work.run("lp_solve", ["-fmps", file, style]).stdout,
        ])
      : [];
  const highs = await withHighs(text, format, (solver) => {
    solver.run();
    return [
      ["highs-raw", solver.exportSolution()],
      ["highs-pretty", solver.exportSolution(true)],
    ];
  });
  return [...files.map((name) => [name, work.read(name)]), ...lpSolve, ...highs];
}

const LONG = "a very long name, with ünits & more";
const SPECS = {
  "cliques, zones and fixed circles": {
    ...loadSpec(sample("compiled/square.yaml")),
    zones: [{ region: { disc: { radius: 0.1, at: [0.5, 0.4] } }, k: 3 }],
  },
  "three separations": {
    ...SMALL,
    separation: [
      { between: ["r1", "r1"], distance: 0.6 },
      { between: ["r2", "r2"], distance: 0.3 },
      { between: ["r1", "r2"], distance: 0.4 },
    ],
  },
  "shared centres on a disc": {
    region: { disc: { radius: 0.4 } },
    circles: [0.6, 0.45],
    k: 3,
    centres: "shared",
    grid: { step: 0.3 },
  },
  "long and odd names": {
    name: `End\n\\ ${"é ".repeat(90)}`,
    circles: [
      { name: LONG, radius: 2, cost: 900 },
      { name: `${LONG}!`, radius: 1, cost: 350.5 },
    ],
    separation: [
      { between: [LONG, `${LONG}!`], distance: 1.5 },
      { between: [LONG, LONG], distance: 2 },
    ],
    demand: ["end", "=1+1", "inf", "e1", LONG.repeat(4), "x0"].map((id, x) => ({ id, x, y: x % 2 })),
  },
};

for (const [name, written] of Object.entries(SPECS)) {
  test(`every solver, format, formulation and style gives one optimum: ${name}`, async () => {
    const { objective, density } = await solve(parseSpec(written));
    for (const formulation of ["compact", "paper"]) {
      const model = compile(parseSpec({ ...written, formulation }));
      for (const format of ["lp", "mps"]) {
        expect(modelText(model, format)).toMatch(/^([ -~]{0,255}\n)+$/);
        for (const [style, text] of await answers(model, format)) {
          const status = style === "cbc-csv" ? "feasible" : "optimal";
          expect({ style, ...reportSolution(model, gzipSync(text)) }).toMatchObject({
            style,
            status,
            objective,
            density,
          });
        }
      }
    }
  });
}

test("every solver's infeasible run is reported as that", async () => {
  const model = compile(parseSpec(IMPOSSIBLE));
  for (const [style, text] of await answers(model, "mps")) {
    // This style has no status, and holds whatever CBC last had.
    if (style === "cbc-csv") continue;
    expect({ style, ...reportSolution(model, text) }).toMatchObject({
      style,
      status: "infeasible",
      circles: [],
      provedBy: "solver",
    });
  }
});

test("a relaxation is an error, not a layout", () => {
  const model = compile(parseSpec({ region: SQUARE, circles: [0.55, 0.2], grid: { step: 0.1 } }));
  const work = folder({ "m.lp": modelText(model) });
  work.run("cbc", ["m.lp", "initialSolve", "solu", "out"]);
  expect(() => reportSolution(model, work.read("out"))).toThrow(/not a whole number/);
});

test("a bound model's optimum is reported as a bound", async () => {
  const model = compile(parseSpec(SMALL), { bound: true });
  const [[, text]] = await answers(model, "lp");
  // One large circle, grown to 0.877, holds the whole square.
  expect(reportBound(model, text).bound).toMatchObject({ objective: 1, scope: "anywhere" });
});

test("CBC and GLPK take our start", async () => {
  const spec = parseSpec({ region: SQUARE, circles: [0.55, 0.2], grid: { step: 0.1 } });
  const model = compile(spec);
  const { circles } = await solve(spec);
  const work = folder({
    "m.lp": modelText(model),
    cbc: mipStart(model, circles, "cbc"),
    glpk: mipStart(model, circles, "glpk"),
  });
  expect(work.run("cbc", ["m.lp", "mipstart", "cbc", "maxNodes", "0", "solve"]).stdout).toMatch(
    /MIPStart provided solution with cost 2\.79339/,
  );
  expect(
    work.run("glpsol", ["--lp", "m.lp", "--nointopt", "--use", "glpk", "--mipgap", "0.9"]).stdout,
  ).toMatch(/mip = +2\.793388/);
  for (const solver of ["highs", "scip", "gurobi", "cplex", "xpress", "copt"]) {
    expect(reportSolution(model, mipStart(model, circles, solver))).toMatchObject({
      status: "feasible",
      circles,
    });
  }
});
