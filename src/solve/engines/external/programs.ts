// How each solver's program is called. Files have plain names in the working folder, so no path of the user's has
// to survive a solver's own command language.

export const MODEL_FILE = "model.lp";
export const SOLUTION_FILE = "solution.sol";

export interface Settings {
  readonly seconds: number;
  readonly gap: number;
  readonly threads?: number;
  readonly seed?: number;
  /** The start's file, if there is one. */
  readonly start?: string;
  /** The model is a core, whose last columns count the circles. */
  readonly core?: boolean;
  /** The user's own, placed after ours so that they win. */
  readonly options: readonly string[];
}

export interface SolverProgram {
  readonly command: string;
  readonly install: string;
  readonly startFile: string;
  args(settings: Settings): string[];
  /** Files that those arguments name, by name. */
  files?(settings: Settings): Record<string, string>;
  /** The files, numbered in order, in which it saves each better solution as it goes. */
  readonly incumbents?: RegExp;
}

const given = (value: number | string | undefined, words: (text: string) => string[]): string[] =>
  value === undefined ? [] : words(String(value));
const split = (options: readonly string[]): string[] =>
  options.flatMap((option) => option.trim().split(/\s+/));
/** `limits/nodes=5` and `limits nodes 5` both become `set limits nodes 5`. */
const setting = (option: string): string =>
  `set ${option.replace(/^set\s+/, "").replace(/^([\w/.]+)\s*=\s*/, (_, key: string) => `${key.replace(/[/.]/g, " ")} `)}`;

/** CBC takes the hundreds for a mode. */
const CBC_THREADS = 99;
/** CBC's words that take no value. */
const CBC_ACTIONS =
  /^(allSlack|barr(ier)?|branch(AndCut)?|doH(euristic)?|(dual|primal)S(implex)?|either(Simplex)?|guess|initialS(olve)?|min(imi[sz]e)?|solve?|stat(istics)?)$/i;

/** Newer CBC takes a word with no dash for a file's name. Values stay as they are. */
function dashed(words: readonly string[]): string[] {
  let isValue = false;
  return words.map((word) => {
    const keyword = !isValue || /^-+[a-z]/i.test(word);
    isValue = keyword && !CBC_ACTIONS.test(word.replace(/^-+/, ""));
    return keyword && !word.startsWith("-") ? `-${word}` : word;
  });
}

const scipFile = (at: number): string => `option-${at + 1}.set`;

/**
 * `lp/threads=2` as a line of a settings file, since SCIP's menus put many parameters elsewhere than their names say.
 * Undefined for a menu command, and for the limits and emphases, some of which are menu commands only.
 */
function scipParameter(option: string): string | undefined {
  const [, key, value] = /^(?:set\s+)?([\w/.]+)\s*=\s*(.*?)\s*$/.exec(option) ?? [];
  const name = key?.replaceAll(".", "/").replace("/advanced/", "/");
  if (name === undefined || /^limits\/|(^|\/)emphasis(\/|$)/.test(name)) return undefined;
  const bare = /^(".*"|.|true|false|[+-]?[\d.]+(e[+-]?\d+)?)$/i.test(value);
  return `${name} = ${bare ? value : `"${value}"`}\n`;
}

export const PROGRAMS = {
  cbc: {
    command: "cbc",
    install: "On Debian and Ubuntu, install the package coinor-cbc.",
    startFile: "start.sol",
    // CBC acts on its words in order, and its default clock is CPU time.
    args: ({ seconds, gap, threads, seed, start, options }) => [
      MODEL_FILE,
      ...["-timeMode", "elapsed", "-sec", String(seconds), "-ratioGap", String(gap)],
      ...given(threads && Math.min(threads, CBC_THREADS), (text) => ["-threads", text]),
      ...given(seed, (text) => ["-randomCbcSeed", String(Number(text) + 1)]),
      // By default CBC 2.10 may add slack columns to make special ordered sets, and then crashes on a start.
      ...given(start, (text) => ["-preprocess", "on", "-mipstart", text]),
      ...dashed(split(options.map((option) => option.replace(/(?<=^|\s)(-*\w+)=/g, "$1 ")))),
      ...["-solve", "-solu", SOLUTION_FILE],
    ],
  },
  glpk: {
    command: "glpsol",
    install: "On Debian and Ubuntu, install the package glpk-utils.",
    startFile: "start.sol",
    args: ({ seconds, gap, start, core, options }) => [
      "--lp",
      MODEL_FILE,
      "--tmlim",
      String(Math.max(1, Math.floor(seconds))),
      "--mipgap",
      String(gap),
      // With its presolver on, GLPK writes all zeros if it finds nothing better than the start.
      ...given(start, (text) => ["--nointopt", "--use", text]),
      // CBC sees for itself that the counts are the columns to branch on.
      ...(core ? ["--last"] : []),
      ...split(options),
      // Its time limit starts again after the relaxation, and an interrupt ends it with nothing written.
      "--save",
      "incumbent-*.sol",
      "-w",
      SOLUTION_FILE,
    ],
    incumbents: /^incumbent-\d+\.sol$/,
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
        ...options.map((option, at) =>
          scipParameter(option) ? `set load ${scipFile(at)}` : setting(option),
        ),
        ...given(start, (text) => [`read ${text}`]),
        "optimize",
        `write solution ${SOLUTION_FILE}`,
        "quit",
      ].flatMap((command) => ["-c", command]),
    files: ({ options }) =>
      Object.fromEntries(
        options.flatMap((option, at) =>
          given(scipParameter(option), (line) => [line]).map((line) => [scipFile(at), line]),
        ),
      ),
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
  },
} satisfies Record<string, SolverProgram>;

export type ProgramName = keyof typeof PROGRAMS;
