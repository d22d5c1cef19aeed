// What solvers' logs add to their solution files. A number is taken from beside its label or under its heading,
// never by its place, since options move the columns.

import type { SolverReading } from "../../../formats/solutions/index.js";
import { COST, SOLVER } from "../../../tolerances.js";

/** Every number of one sort in a log, as printed and in order. */
type Numbers = (log: string) => string[];

interface LogFormat {
  readonly version?: RegExp;
  /** The closing summary first. The others are for a solver that was ended before it wrote one. */
  readonly bound: readonly Numbers[];
  readonly incumbent: readonly Numbers[];
  /** For solvers whose file has no status, or that write none without a solution. */
  readonly verdicts?: Readonly<Partial<Record<"optimal" | "infeasible" | "no-solution", RegExp>>>;
  /** In the log or the command: the solver ignored layouts above some cost. */
  readonly cutoff?: RegExp;
  /** In the log or the command: it passed over small gains, so that neither its "optimal" nor its bound holds. */
  readonly coarse?: RegExp;
  /** How a free edition refuses a large model, and the most rows and columns that it takes. */
  readonly sizeLimit?: { readonly sign: RegExp; readonly most: number };
}

const labelled =
  (pattern: RegExp): Numbers =>
  (log) =>
    [...log.matchAll(pattern)].map((match) => match[1]);

/** A column of a table whose cells are parted by bars. */
const column =
  (heading: string): Numbers =>
  (log) => {
    let headings: string[] = [];
    return log.split("\n").flatMap((line) => {
      const cells = line.split("|").map((cell) => cell.trim());
      if (cells.includes(heading)) headings = cells;
      return cells !== headings && cells.length === headings.length
        ? [cells[headings.indexOf(heading)].replace(/\*$/, "")]
        : [];
    });
  };

export const LOGS: Readonly<Record<string, LogFormat>> = {
  cbc: {
    version: /^(?:Version:|CBC) (\d\S*|devel)/im,
    bound: [
      labelled(/^Lower bound:\s+(\S+)/gm),
      labelled(/^Cbc0010I .*best possible (\S+)/gm),
      labelled(/(?:^Continuous objective value is|LP Optimal .* Obj:) (\S+)/gm),
    ],
    incumbent: [labelled(/Integer solution of (\S+)/g)],
    cutoff: /^cutoff was changed|\s-{1,2}cuto(ff?)?[\s=]/im,
    coarse: /^increment was changed|\s-{1,2}inc(r|rement)?[\s=]/im,
  },
  glpk: {
    version: /GLPK LP\/MIP Solver,? v?(\S+)/,
    bound: [labelled(/^\+\s*\d+: .*>=\s+(\S+)/gm)],
    incumbent: [labelled(/^\+\s*\d+: (?:mip =|>>>>>)\s+(\S+)/gm)],
  },
  scip: {
    version: /SCIP version (\S+)/,
    bound: [labelled(/^Dual Bound\s*:\s*(\S+)/gm), column("dualbound")],
    incumbent: [labelled(/^Primal Bound\s*:\s*(\S+)/gm), column("primalbound")],
    cutoff: /objective (value )?limit|limits objective/,
  },
  gurobi: {
    version: /Gurobi Optimizer version (\S+)/,
    sizeLimit: { sign: /Model too large for size-limited license/, most: 2000 },
    bound: [labelled(/^Best objective \S+ best bound ([^\s,]+)/gm)],
    incumbent: [labelled(/(?:Best|Found heuristic solution:) objective ([^\s,]+)/g)],
    verdicts: {
      optimal: /^Optimal solution found/m,
      infeasible: /^(Model is infeasible|Infeasible model)/m,
      "no-solution": /^(Solution count 0|Best objective -,)/m,
    },
    cutoff: /exceeds cutoff|\sCutoff=|parameter Cutoff/i,
  },
  cplex: {
    version: /Interactive Optimizer (?:[A-Za-z]+ )*(\d\S*)/,
    sizeLimit: { sign: /CPLEX Error +1016\b/, most: 1000 },
    bound: [labelled(/Current MIP best bound =\s*(\S+)/g)],
    incumbent: [labelled(/(?:Objective =|Found incumbent of value)\s*(\S+)/g)],
    verdicts: { infeasible: /MIP - Integer infeasible/, "no-solution": /MIP - .*no integer solution/ },
    cutoff: /upper ?(objective )?cutoff/i,
    coarse: /objdifference|objective difference/i,
  },
  // The program's closing report, or the bundled solver's own log.
  highs: {
    bound: [labelled(/^\s+Dual bound\s+(\S+)/gm), labelled(/^[\d.]+ s: layout \S+ bound (\S+)/gm)],
    incumbent: [],
  },
};

function latest(sources: readonly Numbers[] | undefined, log: string): string | undefined {
  for (const numbers of sources ?? []) {
    const text = numbers(log).findLast((found) => found !== "" && Math.abs(Number(found)) < 1e19);
    if (text !== undefined) return text;
  }
  return undefined;
}

/** The last bound in a log, less what its printing may have rounded up. */
export function loggedBound(solver: string, log: string): number | undefined {
  const text = latest(LOGS[solver]?.bound, log);
  return text === undefined
    ? undefined
    : Number(text) * (1 - COST.logged) - (/\.\d{3}$/.test(text) ? SOLVER.threeDecimals : 0);
}

export function loggedObjective(solver: string, log: string): number | undefined {
  const text = latest(LOGS[solver]?.incumbent, log);
  return text === undefined ? undefined : Number(text);
}

export function loggedVerdict(
  solver: string,
  log: string,
): "optimal" | "infeasible" | "no-solution" | undefined {
  return (["infeasible", "no-solution", "optimal"] as const).find((status) =>
    LOGS[solver]?.verdicts?.[status]?.test(log),
  );
}

/** The reading, with what the log and the command show of its bound, gap and cutoff. */
export function withLog(read: SolverReading, log: string, command = ""): SolverReading {
  const { solver } = read;
  const shows = (sign: "cutoff" | "coarse"): boolean =>
    LOGS[solver]?.[sign]?.test(`${command}\n${log}`) ?? false;
  if (read.status === "infeasible" || read.status === "unbounded")
    return shows("cutoff") ? { ...read, caveat: "cutoff" } : read;
  if (shows("coarse")) return { ...read, bound: undefined, caveat: "within-gap" };
  const reading: SolverReading =
    read.status === "feasible" && loggedVerdict(solver, log) === "optimal"
      ? { ...read, status: "optimal", words: "optimal, by its log", caveat: "any-gap" }
      : read;
  // A log's last bound may lag behind a file's plain "optimal".
  const settled = reading.status === "optimal" && !reading.caveat;
  return { ...reading, bound: reading.bound ?? (settled ? undefined : loggedBound(solver, log)) };
}
