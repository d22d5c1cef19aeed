// Comments, then names and values, with no status: Gurobi's .sol and .mst, and COPT's .sol.

import { asNumber, type Dialect, linesOf, numberIn, type Reading, readPairs } from "./dialect.js";

function read(text: string): Reading {
  const lines = linesOf(text);
  const stated = lines.find((line) => /^#\s*Objective value/i.test(line.text));
  return {
    status: "feasible",
    objective: stated && numberIn(stated, stated.text.replace(/^#\s*Objective value\s*[=:]?\s*/i, "")),
    values: readPairs(lines.filter((line) => !line.text.startsWith("#"))),
  };
}

function recognises(text: string): boolean {
  const first = linesOf(text).find((line) => !line.text.startsWith("#"));
  return first
    ? first.words.length === 2 && asNumber(first.words[1]) !== undefined
    : /^\s*#\s*(Solution for|Objective value|MIP start)/i.test(text);
}

/** The two differ in their comments alone, so a file that has none counts as Gurobi's. */
export const copt: Dialect = {
  solver: "copt",
  recognises: (text) =>
    /^#(.*\b(COPT|Cardinal Optimizer)\b|\s*Objective value:?\s+[^=\s])/im.test(text) && recognises(text),
  read,
};

export const gurobi: Dialect = { solver: "gurobi", recognises, read };
