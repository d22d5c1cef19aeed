import {
  cutOff,
  type Dialect,
  damaged,
  type Line,
  linesOf,
  numberIn,
  type Reading,
  refusal,
  setValue,
  withoutValues,
} from "./dialect.js";

const POSITIONAL = /^\s*(c\b.*\n\s*)*s (mip|bas|ipt) /;

/** GLPK writes an objective and a full table whatever happened, so only the status tells. */
function settled(words: string): Reading | undefined {
  if (/EMPTY|INFEASIBLE \(FINAL\)/.test(words)) return withoutValues("infeasible", words);
  if (/UNBOUNDED/.test(words)) return refusal(words);
  return /^(INTEGER )?(OPTIMAL|NON-OPTIMAL|FEASIBLE)$/.test(words)
    ? undefined
    : withoutValues("no-solution", words);
}

const statusOf = (words: string): "optimal" | "feasible" =>
  /(^| )OPTIMAL$/.test(words) ? "optimal" : "feasible";

function readTable(lines: readonly Line[], columns: number): Map<string, number> {
  const values = new Map<string, number>();
  let at = lines.findIndex(({ text }) => /^No\. +Column name/.test(text)) + 2;
  if (at === 1) throw cutOff("the table of columns is missing", lines.at(-1));
  while (values.size < columns) {
    const line = lines[at++];
    if (line?.words[0] !== String(values.size + 1)) throw damaged(line, `column ${values.size + 1}`);
    // A long name stands alone, and the rest moves to the next line.
    const rest = line.words.length > 2 ? line.words.slice(2) : (lines[at++]?.words ?? []);
    setValue(values, line.words[1], numberIn(line, rest[/^(\*|B|N[LUFS])$/.test(rest[0]) ? 1 : 0]), line);
  }
  return values;
}

function readReport(text: string): Reading {
  const lines = linesOf(text);
  const field = (name: string): Line | undefined => lines.find(({ words }) => words[0] === name);
  const [status, objective, count] = ["Status:", "Objective:", "Columns:"].map(field);
  if (!status || !objective || !count) throw cutOff("the header is incomplete", lines.at(-1));
  const words = status.words.slice(1).join(" ");
  const outcome = settled(words);
  if (outcome) return outcome;
  if (!lines.some(({ text }) => text === "End of output"))
    throw cutOff('"End of output" is missing', lines.at(-1));
  const columns = numberIn(count, count.words[1]);
  const stated = numberIn(objective, /(\S+) \(M(IN|AX)imum\)/.exec(objective.text)?.[1]);
  return { status: statusOf(words), words, objective: stated, values: readTable(lines, columns), columns };
}

const LETTERS = new Map(
  Object.entries({
    "mip o": "INTEGER OPTIMAL",
    "mip f": "INTEGER NON-OPTIMAL",
    "mip n": "INTEGER EMPTY",
    "mip u": "INTEGER UNDEFINED",
    "ipt o": "OPTIMAL",
    "ipt n": "INFEASIBLE (FINAL)",
    "bas ff": "OPTIMAL",
    "bas fn": "UNBOUNDED",
    "bas fi": "FEASIBLE",
    "bas fu": "FEASIBLE",
    "bas nf": "INFEASIBLE (FINAL)",
    "bas ni": "INFEASIBLE (FINAL)",
    "bas nn": "INFEASIBLE (FINAL)",
  }),
);

function readPositional(text: string): Reading {
  const [head, ...lines] = linesOf(text).filter(({ words }) => words[0] !== "c");
  const kind = head.words[1];
  if (head.words.length !== (kind === "bas" ? 7 : 6)) throw damaged(head, "the sizes, status and objective");
  const words = LETTERS.get(`${kind} ${head.words.slice(4, -1).join("")}`) ?? "UNDEFINED";
  const outcome = settled(words);
  if (outcome) return outcome;
  const columns = numberIn(head, head.words[3]);
  const values = new Map<string, number>();
  for (const line of lines.filter(({ words }) => words[0] === "j")) {
    if (line.words[1] !== String(values.size + 1)) throw damaged(line, `column ${values.size + 1}`);
    values.set(`#${values.size + 1}`, numberIn(line, line.words[kind === "bas" ? 3 : 2]));
  }
  if (values.size !== columns || lines.at(-1)?.words[0] !== "e") {
    throw cutOff(`it lists ${values.size} of ${columns} columns, and should end with "e o f"`, lines.at(-1));
  }
  return { status: statusOf(words), words, objective: numberIn(head, head.words.at(-1)), values, columns };
}

export const glpk: Dialect = {
  solver: "glpk",
  recognises: (text) => /^\s*Problem:/.test(text) || POSITIONAL.test(text),
  read: (text) => (POSITIONAL.test(text) ? readPositional(text) : readReport(text)),
};
