// How each solver's program is called, and what its log says. Files have plain names in the working folder,
// so no path of the user's has to survive a solver's own command language.

export const MODEL_FILE = "model.lp";
export const SOLUTION_FILE = "solution.sol";

export interface Settings {
  readonly seconds: number;
  readonly gap: number;
  readonly threads?: number;
  readonly seed?: number;
  /** The start's file, if there is one. */
  readonly start?: string;
  /** The user's own, placed after ours so that they win. */
  readonly options: readonly string[];
}

export interface SolverProgram {
  readonly command: string;
  readonly install: string;
  readonly startFile: string;
  args(settings: Settings): string[];
  readonly version: RegExp;
  /** Each match's first group that is set is a lower bound. */
  readonly bound: RegExp;
  readonly incumbent: RegExp;
  /** For solvers whose file has no status, or that write none without a solution. */
  readonly verdicts?: Readonly<Partial<Record<"optimal" | "infeasible" | "no-solution", RegExp>>>;
}

const given = (value: number | string | undefined, words: (text: string) => string[]): string[] =>
  value === undefined ? [] : words(String(value));
const split = (options: readonly string[]): string[] =>
  options.flatMap((option) => option.trim().split(/\s+/));
/** `limits/nodes=5` and `limits nodes 5` both become `set limits nodes 5`. */
const setting = (option: string): string =>
  `set ${option.replace(/^set\s+/, "").replace(/^([\w/.]+)\s*=\s*/, (_, key: string) => `${key.replace(/[/.]/g, " ")} `)}`;

export const PROGRAMS = {
  cbc: {
    command: "cbc",
    install: "On Debian and Ubuntu, install the package coinor-cbc.",
    startFile: "start.sol",
    // CBC acts on its words in order, and its default clock is CPU time.
    args: ({ seconds, gap, threads, seed, start, options }) => [
      MODEL_FILE,
      "timeMode",
      "elapsed",
      "sec",
      String(seconds),
      "ratioGap",
      String(gap),
      ...given(threads, (text) => ["threads", text]),
      ...given(seed, (text) => ["randomCbcSeed", String(Number(text) + 1)]),
      ...given(start, (text) => ["mipstart", text]),
      ...split(options.map((option) => option.replace(/^(\w+)=/, "$1 "))),
      "solve",
      "solu",
      SOLUTION_FILE,
    ],
    version: /^Version: (\S+)/m,
    bound: /^Lower bound:\s+(\S+)|^Cbc0010I .*best possible (\S+)|^Continuous objective value is (\S+)/gm,
    incumbent: /Integer solution of (\S+)/g,
  },
  glpk: {
    command: "glpsol",
    install: "On Debian and Ubuntu, install the package glpk-utils.",
    startFile: "start.sol",
    args: ({ seconds, gap, start, options }) => [
      "--lp",
      MODEL_FILE,
      "--tmlim",
      String(Math.max(1, Math.floor(seconds))),
      "--mipgap",
      String(gap),
      // With its presolver on, GLPK writes all zeros if it finds nothing better than the start.
      ...given(start, (text) => ["--nointopt", "--use", text]),
      ...split(options),
      "-w",
      SOLUTION_FILE,
    ],
    version: /GLPK LP\/MIP Solver,? v?(\S+)/,
    bound: /^\+\s*\d+: .*>=\s+(\S+)/gm,
    incumbent: /^\+\s*\d+: (?:mip =|>>>>>)\s+(\S+)/gm,
  },
  scip: {
    command: "scip",
    install: "See scipopt.org.",
    startFile: "start.sol",
    args: ({ seconds, gap, threads, seed, start, options }) =>
      [
        `read ${MODEL_FILE}`,
        `set limits time ${seconds}`,
        `set limits gap ${gap}`,
        ...given(threads, (text) => [`set parallel maxnthreads ${text}`, `set lp advanced threads ${text}`]),
        ...given(seed, (text) => [`set randomization randomseedshift ${text}`]),
        ...options.map(setting),
        ...given(start, (text) => [`read ${text}`]),
        "optimize",
        `write solution ${SOLUTION_FILE}`,
        "quit",
      ].flatMap((command) => ["-c", command]),
    version: /SCIP version (\S+)/,
    bound: /^Dual Bound\s*:\s*(\S+)|\|\s*(\d\.\d+e[+-]\d+) *\|\s*(?:\d\.\d+e[+-]\d+|--)[ *]*\|/gm,
    incumbent: /^Primal Bound\s*:\s*(\S+)|\|\s*\d\.\d+e[+-]\d+ *\|\s*(\d\.\d+e[+-]\d+)/gm,
  },
  gurobi: {
    command: "gurobi_cl",
    install: "It is in the bin folder of a Gurobi installation.",
    startFile: "start.mst",
    args: ({ seconds, gap, threads, seed, start, options }) => [
      `TimeLimit=${seconds}`,
      `MIPGap=${gap}`,
      ...given(threads, (text) => [`Threads=${text}`]),
      ...given(seed, (text) => [`Seed=${text}`]),
      ...given(start, (text) => [`InputFile=${text}`]),
      ...options,
      `ResultFile=${SOLUTION_FILE}`,
      MODEL_FILE,
    ],
    version: /Gurobi Optimizer version (\S+)/,
    bound: /best bound ([^\s,]+)/g,
    incumbent: /Best objective ([^\s,]+)|Found heuristic solution: objective (\S+)/g,
    verdicts: {
      optimal: /^Optimal solution found/m,
      infeasible: /^(Model is infeasible|Infeasible model)/m,
      "no-solution": /^(Solution count 0|Best objective -,)/m,
    },
  },
  cplex: {
    command: "cplex",
    install: "It is in the cplex/bin folder of CPLEX Optimization Studio.",
    startFile: "start.mst",
    args: ({ seconds, gap, threads, seed, start, options }) => [
      "-c",
      `read ${MODEL_FILE}`,
      `set timelimit ${seconds}`,
      `set mip tolerances mipgap ${gap}`,
      ...given(threads, (text) => [`set threads ${text}`]),
      ...given(seed, (text) => [`set randomseed ${text}`]),
      ...options.map(setting),
      ...given(start, (text) => [`read ${text}`]),
      "optimize",
      `write ${SOLUTION_FILE}`,
      "quit",
    ],
    version: /Interactive Optimizer (\S+)/,
    bound: /Current MIP best bound =\s*(\S+)/g,
    incumbent: /Objective =\s*(\S+)|Found incumbent of value (\S+)/g,
    verdicts: { infeasible: /MIP - Integer infeasible/, "no-solution": /MIP - .*no integer solution/ },
  },
} satisfies Record<string, SolverProgram>;

export type ProgramName = keyof typeof PROGRAMS;

function numbers(log: string, pattern: RegExp): string[] {
  return [...log.matchAll(pattern)].flatMap((match) =>
    match.slice(1).filter((text) => Math.abs(Number(text)) < 1e19),
  );
}

/** The best bound in a log, less what its printing may have rounded up. */
export function loggedBound(program: SolverProgram, log: string): number | undefined {
  const bounds = numbers(log, program.bound).map(
    (text) => Number(text) * (1 - 5e-6) - (/\.\d{3}$/.test(text) ? 5e-4 : 0),
  );
  return bounds.length > 0 ? bounds.reduce((a, b) => Math.max(a, b)) : undefined;
}

export function loggedObjective(program: SolverProgram, log: string): number | undefined {
  return numbers(log, program.incumbent).map(Number).at(-1);
}
