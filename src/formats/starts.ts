// A known solution, in the form that each solver takes as a MIP start. Zeros are written too, since some
// solvers leave a missing column open.

import { activityOf, columnNames, eachRow, objectiveOf, type Program } from "../model/program.js";

interface Start {
  readonly names: readonly string[];
  readonly values: Float64Array;
  readonly objective: number;
  /** It is known to be optimal, and says so where the format has a status. */
  readonly optimal: boolean;
  /** Each row's name and value. */
  activities(): [string, number][];
}

const pairs = ({ names, values }: Start): string[] =>
  names.map((name, column) => `${name} ${values[column]}`);

const WRITERS = {
  highs(start: Start): string[] {
    const rows = start.activities();
    return [
      "Model status",
      start.optimal ? "Optimal" : "Unknown",
      "",
      "# Primal solution values",
      "Feasible",
      `Objective ${start.objective}`,
      `# Columns ${start.names.length}`,
      ...pairs(start),
      `# Rows ${rows.length}`,
      ...rows.map((row) => row.join(" ")),
    ];
  },
  cbc: (start: Start): string[] => [
    `${start.optimal ? "Optimal" : "Stopped on iterations"} - objective value ${start.objective}`,
    ...pairs(start).map((pair, column) => `${column} ${pair} 0`),
  ],
  glpk({ names, values, objective, optimal, activities }: Start): string[] {
    const rows = activities();
    return [
      `s mip ${rows.length} ${names.length} ${optimal ? "o" : "f"} ${objective}`,
      ...rows.map(([, value], row) => `i ${row + 1} ${value}`),
      ...names.map((_, column) => `j ${column + 1} ${values[column]}`),
      "e o f",
    ];
  },
  scip: (start: Start): string[] => [
    ...(start.optimal ? ["solution status: optimal solution found"] : []),
    `objective value: ${start.objective}`,
    ...pairs(start),
  ],
  gurobi: (start: Start): string[] => ["# MIP start", ...pairs(start)],
  cplex: ({ names, values }: Start): string[] => [
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>',
    '<CPLEXSolutions version="1.2">',
    ' <CPLEXSolution version="1.2">',
    '  <header problemName="cover" solutionName="kcover" solutionIndex="0"/>',
    "  <variables>",
    ...names.map(
      (name, column) => `   <variable name="${name}" index="${column}" value="${values[column]}"/>`,
    ),
    "  </variables>",
    " </CPLEXSolution>",
    "</CPLEXSolutions>",
  ],
  xpress: (start: Start): string[] => ["NAME cover", ...pairs(start).map((pair) => ` C ${pair}`), "ENDATA"],
  copt: pairs,
};

export type StartFormat = keyof typeof WRITERS;
export const START_FORMATS = Object.keys(WRITERS) as StartFormat[];

export function startText(
  program: Program,
  values: Float64Array,
  format: StartFormat,
  optimal = false,
): string {
  const objective = Number(objectiveOf(program, values).toPrecision(15));
  const activities = (): [string, number][] => {
    const rows: [string, number][] = [];
    eachRow(program, (family, row, terms) => rows.push([family.name(row), activityOf(terms, values)]));
    return rows;
  };
  return `${WRITERS[format]({ names: columnNames(program), values, objective, optimal, activities }).join("\n")}\n`;
}
