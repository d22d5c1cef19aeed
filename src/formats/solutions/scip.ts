import {
  type Dialect,
  damaged,
  linesOf,
  numberIn,
  type Reading,
  readPairs,
  refusal,
  withoutValues,
} from "./dialect.js";

function read(text: string): Reading {
  const lines = linesOf(text);
  const words = /^solution status:\s*(.*)/i.exec(lines[0].text)?.[1];
  const [head, ...rest] = lines.slice(words === undefined ? 0 : 1);
  const refused = refusal(words ?? "");
  if (refused) return refused;
  if (head?.text === "no solution available") return withoutValues("no-solution", words ?? head.text);
  if (!/^objective value:/i.test(head?.text ?? "")) throw damaged(head, '"objective value:"');
  return {
    status: words === "optimal solution found" ? "optimal" : "feasible",
    words,
    objective: numberIn(head, head.words[2]),
    values: readPairs(rest, 2),
  };
}

export const scip: Dialect = {
  solver: "scip",
  recognises: (text) => /^\s*(solution status:|objective value:|no solution available)/i.test(text),
  read,
};
