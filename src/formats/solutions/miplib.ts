import { type Dialect, linesOf, numberIn, type Reading, readPairs, withoutValues } from "./dialect.js";

function read(text: string): Reading {
  const [head, ...rest] = linesOf(text).filter((line) => !line.text.startsWith("#"));
  if (head.text.startsWith("=infeas=")) return withoutValues("infeasible", "=infeas=");
  return {
    status: "feasible",
    objective: numberIn(head, head.text.slice(5).trim()),
    values: readPairs(rest),
  };
}

export const miplib: Dialect = {
  solver: "miplib",
  recognises: (text) => /^\s*(#.*\n\s*)*=(obj|infeas)=/.test(text),
  read,
};
