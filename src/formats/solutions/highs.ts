import {
  asNumber,
  cutOff,
  type Dialect,
  damaged,
  linesOf,
  numberIn,
  type Reading,
  readPairs,
  refusal,
  setValue,
  withoutValues,
} from "./dialect.js";

const PRETTY = /^\s*Columns\s+Index +Status/;

const statusOf = (words: string): "optimal" | "feasible" => (words === "Optimal" ? "optimal" : "feasible");

/** The raw style, and the sparse one, whose count is negative and whose lines end in an index. */
function readRaw(text: string): Reading {
  const lines = linesOf(text);
  const [, status, heading, primal, objective, count] = lines;
  if (heading?.text !== "# Primal solution values") throw damaged(heading, '"# Primal solution values"');
  if (!/^(Feasible|Infeasible|None)$/.test(primal?.text ?? ""))
    throw damaged(primal, "Feasible, Infeasible or None");
  const refused = refusal(status.text);
  if (refused || primal.text !== "Feasible") return refused ?? withoutValues("no-solution", status.text);
  if (objective?.words[0] !== "Objective") throw damaged(objective, "the objective");
  if (!/^# Columns -?\d+$/.test(count?.text ?? "")) throw damaged(count, '"# Columns"');
  const columns = Number(count.words[2]);
  const listed = lines.slice(6, 6 + Math.abs(columns));
  if (listed.length < Math.abs(columns))
    throw cutOff(`it lists ${listed.length} of ${Math.abs(columns)} columns`, lines.at(-1));
  return {
    status: statusOf(status.text),
    caveat: "any-gap",
    words: status.text,
    objective: numberIn(objective, objective.words[1]),
    values: readPairs(listed, columns < 0 ? 1 : 0),
    columns: columns > 0 ? columns : undefined,
  };
}

function readPretty(text: string): Reading {
  const lines = linesOf(text);
  const words = lines
    .findLast((line) => line.text.startsWith("Model status:"))
    ?.text.slice(13)
    .trim();
  const last = lines.findLast((line) => line.text.startsWith("Objective value:"));
  if (words === undefined || !last)
    throw cutOff("the closing status and objective are missing", lines.at(-1));
  const refused = refusal(words);
  if (refused) return refused;
  const objective = numberIn(last, last.words[2]);
  const values = new Map<string, number>();
  for (const line of lines.slice(
    2,
    lines.findIndex(({ text }) => text === "Rows"),
  )) {
    // Blank fields leave no trace, but the numbers always run: index, lower, upper, primal, dual.
    const numbers = line.words.slice(0, -1).flatMap((word) => asNumber(word) ?? []);
    if (numbers.length < 3) throw damaged(line, "a column's index, bounds, value and name");
    if (numbers.length === 3 || !Number.isFinite(objective)) return withoutValues("no-solution", words);
    setValue(values, line.words[line.words.length - 1], numbers[3], line);
  }
  return { status: statusOf(words), caveat: "any-gap", words, objective, values, columns: values.size };
}

export const highs: Dialect = {
  solver: "highs",
  recognises: (text) => /^\s*Model status\s*\n/.test(text) || PRETTY.test(text),
  read: (text) => (PRETTY.test(text) ? readPretty(text) : readRaw(text)),
};
