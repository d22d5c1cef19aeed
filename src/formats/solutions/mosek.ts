import {
  cutOff,
  type Dialect,
  damaged,
  linesOf,
  numberIn,
  type Reading,
  setValue,
  withoutValues,
} from "./dialect.js";

function read(text: string): Reading {
  const lines = linesOf(text);
  const keyed = (key: string) => lines.find((line) => line.text.split(":")[0].trim() === key);
  const [problem, words] = ["PROBLEM STATUS", "SOLUTION STATUS"].map((key) =>
    keyed(key)?.text.split(":")[1]?.trim(),
  );
  if (problem === undefined || words === undefined) throw cutOff("the status is missing", lines.at(-1));
  if (/OR_UNBOUNDED/.test(problem)) return withoutValues("unbounded", problem, "or-infeasible");
  if (/^PRIM\w*_INFEAS/.test(problem)) return withoutValues("infeasible", problem);
  if (/^DUAL_INFEAS/.test(problem)) return withoutValues("unbounded", problem);
  const optimal = /^(INTEGER_)?OPTIMAL$/.test(words);
  if (!optimal && !/OPTIMAL|PRIM(AL)?(_AND_DUAL)?_FEAS/.test(words))
    return withoutValues("no-solution", words);
  const table = lines.findIndex((line) => line.text === "VARIABLES");
  if (table < 0) throw cutOff("the VARIABLES table is missing", lines.at(-1));
  const values = new Map<string, number>();
  for (const line of lines.slice(table + 2)) {
    if (/^[A-Z ]+$/.test(line.text)) break;
    if (line.words.length < 4 || !/^\d+$/.test(line.words[0]))
      throw damaged(line, "an index, a name, a state and a value");
    setValue(values, line.words[1], numberIn(line, line.words[3]), line);
  }
  const objective = keyed("PRIMAL OBJECTIVE");
  return {
    status: optimal ? "optimal" : "feasible",
    caveat: "any-gap",
    words,
    objective: objective && numberIn(objective, objective.words.at(-1)),
    values,
    columns: values.size,
  };
}

export const mosek: Dialect = {
  solver: "mosek",
  recognises: (text) => /^\s*NAME *:.*\n\s*PROBLEM STATUS *:/.test(text),
  read,
};
