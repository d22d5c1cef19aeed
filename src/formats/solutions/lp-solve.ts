import { InputError } from "../../errors.js";
import {
  type Dialect,
  linesOf,
  numberIn,
  type Reading,
  readPairs,
  refusal,
  withoutValues,
} from "./dialect.js";

const REFUSED = /^This problem is (infeasible|unbounded)/m;
const FAILED = /^(Timeout|lp_solve failed|ABORTED|User aborted|ACCURACY ERROR|Out of memory)\b.*/m;
const OBJECTIVE = "Value of objective function:";

function read(text: string): Reading {
  const refused = refusal(REFUSED.exec(text)?.[0] ?? "");
  if (refused) return refused;
  const lines = linesOf(text);
  // With -i, earlier solutions come first.
  const head = lines.findLastIndex((line) => line.text.startsWith(OBJECTIVE));
  if (head < 0) return withoutValues("no-solution", FAILED.exec(text)?.[0] ?? "");
  const table = lines.findIndex(
    (line, index) => index > head && line.text.startsWith("Actual values of the variables"),
  );
  if (table < 0)
    throw new InputError(
      "lp_solve's output has no values: it is cut off, or was made with -S1.",
      "Run lp_solve with -S3.",
      { line: lines[head].number },
    );
  // A blank line ends the table.
  const rest = lines.slice(table + 1);
  const listed = rest.filter((line, index) => line.number === rest[0].number + index);
  const stopped = /^(Suboptimal solution|The model is sub-optimal)/m.test(text) || FAILED.test(text);
  return {
    status: stopped ? "feasible" : "optimal",
    words: stopped ? "Suboptimal solution" : undefined,
    objective: numberIn(lines[head], lines[head].words[4]),
    values: readPairs(listed),
  };
}

export const lpSolve: Dialect = {
  solver: "lp_solve",
  recognises: (text) => text.includes(OBJECTIVE) || REFUSED.test(text) || FAILED.test(text),
  read,
};
