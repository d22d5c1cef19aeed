import { InputError } from "../../errors.js";
import { isRecord, parseJson } from "../../io/json.js";
import { asNumber, type Dialect, type Reading, refusal, setValue, withoutValues } from "./dialect.js";

const STATUSES = new Map(
  Object.entries({
    2: "optimal",
    3: "infeasible",
    4: "infeasible or unbounded",
    5: "unbounded",
    6: "cutoff",
    7: "iteration limit",
    8: "node limit",
    9: "time limit",
    10: "solution limit",
    11: "interrupted",
    12: "numeric trouble",
    13: "suboptimal",
  }),
);

/** Some versions quote their numbers, and 1e100 stands for none. */
function finite(value: unknown): number | undefined {
  const number =
    typeof value === "number" ? value + 0 : typeof value === "string" ? asNumber(value) : undefined;
  return number !== undefined && Math.abs(number) < 1e99 ? number : undefined;
}

function read(text: string): Reading {
  const { SolutionInfo: info, Vars: columns = [] } = parseJson(text) as Record<string, unknown>;
  const fix = "Have Gurobi write a .sol file instead.";
  if (!isRecord(info) || !Array.isArray(columns))
    throw new InputError("SolutionInfo or Vars is malformed.", fix);
  const words = STATUSES.get(String(info.Status)) ?? `status ${finite(info.Status)}`;
  const objective = finite(info.ObjVal);
  const bound = finite(info.ObjBound);
  const refused = refusal(words);
  if (refused) return refused;
  if (finite(info.SolCount) === 0 || objective === undefined)
    return { ...withoutValues("no-solution", words), bound };
  const values = new Map<string, number>();
  for (const column of columns) {
    const value = isRecord(column) ? finite(column.X) : undefined;
    if (value === undefined || typeof column.VarName !== "string")
      throw new InputError("an entry of Vars lacks VarName or X.", fix);
    setValue(values, column.VarName, value);
  }
  return {
    status: words === "optimal" ? "optimal" : "feasible",
    caveat: "any-gap",
    words,
    objective,
    bound,
    values,
  };
}

export const gurobiJson: Dialect = {
  solver: "gurobi",
  recognises: (text) => /^\s*\{/.test(text) && text.includes('"SolutionInfo"'),
  read,
};
