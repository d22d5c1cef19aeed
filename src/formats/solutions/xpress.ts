import { cutOff, type Dialect, linesOf, type Reading, readPairs } from "./dialect.js";

function read(text: string): Reading {
  const lines = linesOf(text);
  if (lines.at(-1)?.text !== "ENDATA") throw cutOff("ENDATA is missing", lines.at(-1));
  // Other first letters mark slacks, duals and reduced costs.
  const columns = lines
    .filter(({ words }) => words[0] === "C")
    .map((line) => ({ ...line, words: line.words.slice(1) }));
  return { status: "feasible", values: readPairs(columns) };
}

export const xpress: Dialect = {
  solver: "xpress",
  recognises: (text) => /^\s*NAME\b.*\n\s*([CSLDR] |ENDATA)/.test(text),
  read,
};
