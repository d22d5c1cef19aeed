import {
  asNumber,
  type Dialect,
  damaged,
  type Line,
  linesOf,
  numberIn,
  type Reading,
  readPairs,
  refusal,
  setValue,
  withoutValues,
} from "./dialect.js";

const STATUS = /^\s*(.*) - objective value +(\S*)/;
const CSV = /^\s*name,solution[ \t]*\n/;

function readValues(lines: readonly Line[]): Map<string, number> {
  let values = new Map<string, number>();
  let previous = -1;
  let restarted = false;
  for (const line of lines) {
    // ** marks a value outside its bounds.
    const words = line.text.replace(/^\*\*\s*/, "").split(/\s+/);
    if (words.length !== 4 || !/^\d+$/.test(words[0]) || asNumber(words[3]) === undefined) {
      throw damaged(line, "an index, a name, a value and a reduced cost");
    }
    // With "printingOptions all" the rows come first, and only the index shows where the columns start.
    if (Number(words[0]) <= previous) {
      if (restarted || words[0] !== "0") throw damaged(line, `an index above ${previous}`);
      values = new Map();
      restarted = true;
    }
    previous = Number(words[0]);
    setValue(values, words[1], numberIn(line, words[2]), line);
  }
  return values;
}

function read(text: string): Reading {
  const [first, ...lines] = linesOf(text);
  if (CSV.test(text)) {
    return {
      status: "feasible",
      values: readPairs(lines.map((line) => ({ ...line, words: line.text.split(/,(?=[^,]*$)/) }))),
    };
  }
  const [, words, stated] = STATUS.exec(text) ?? [];
  // CBC also writes this when time runs out during preprocessing.
  if (/^Integer infeasible/i.test(words)) return withoutValues("infeasible", words, "unreliable");
  const objective = numberIn(first, stated);
  const found =
    /^(Optimal|Stopped on)/i.test(words) && !/no integer solution/i.test(words) && Math.abs(objective) < 1e49;
  if (!found) return refusal(words) ?? withoutValues("no-solution", words);
  const status = /^Optimal/i.test(words) ? "optimal" : "feasible";
  return {
    status,
    words,
    objective,
    values: readValues(lines),
    caveat: /gap/.test(words) ? "within-gap" : undefined,
  };
}

export const cbc: Dialect = {
  solver: "cbc",
  recognises: (text) => STATUS.test(text) || CSV.test(text),
  read,
};
