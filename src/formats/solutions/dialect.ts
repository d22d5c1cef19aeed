import { InputError, quote } from "../../errors.js";

export type SolutionStatus = "optimal" | "feasible" | "infeasible" | "no-solution" | "unbounded";

/** What a solution file says, about any model. */
export interface Solution {
  readonly solver: string;
  /** The solver's own word. A file that states none is `feasible`. */
  readonly status: SolutionStatus;
  /** Null if the file states none, or holds no solution. */
  readonly objective: number | null;
  /** By column name; `#1`, `#2`, ... for a file with no names. Empty if the file holds no solution. */
  readonly values: Map<string, number>;
}

export interface Reading extends Omit<Solution, "solver" | "objective"> {
  readonly objective?: number;
  /** The status as the file words it. */
  readonly words?: string;
  readonly bound?: number;
  /** The number of columns in the solved model, where the file gives it. */
  readonly columns?: number;
  /** Why the status says less than it seems to. `any-gap`: this solver says optimal within whatever gap it was given. */
  readonly caveat?: "within-gap" | "any-gap" | "cutoff" | "unreliable" | "or-infeasible";
}

export interface Dialect {
  readonly solver: string;
  recognises(text: string): boolean;
  read(text: string): Reading;
}

export interface Line {
  readonly text: string;
  readonly words: readonly string[];
  readonly number: number;
}

/** The lines that are not blank. */
export function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  text.split("\n").forEach((line, index) => {
    const trimmed = line.trim();
    if (trimmed !== "") lines.push({ text: trimmed, words: trimmed.split(/\s+/), number: index + 1 });
  });
  return lines;
}

const AGAIN = "Have the solver write the file again.";

export function cutOff(missing: string, last?: Line): InputError {
  return new InputError(`the file is cut off: ${missing}.`, AGAIN, { line: last?.number });
}

export function damaged(line: Line | undefined, expected: string): InputError {
  if (!line) return cutOff(`it ends where ${expected} should be`);
  return new InputError(
    `expected ${expected}, found ${quote(line.text)}: the file is cut off or damaged.`,
    AGAIN,
    { line: line.number },
  );
}

/** Undefined unless the text is a number or an infinity. */
export function asNumber(text: string | undefined): number | undefined {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text ?? "")) return Number(text) + 0;
  return /^[+-]?inf(inity)?$/i.test(text ?? "") ? (text?.[0] === "-" ? -Infinity : Infinity) : undefined;
}

export function numberIn(line: Line | undefined, text: string | undefined): number {
  const value = asNumber(text);
  if (value === undefined) throw damaged(line, "a number");
  return value;
}

export function setValue(values: Map<string, number>, name: string, value: number, line?: Line): void {
  if (values.has(name))
    throw new InputError(`column ${quote(name)} is listed twice.`, AGAIN, { line: line?.number });
  values.set(name, value);
}

/** Lines of a name and a value, and up to `extra` more words. */
export function readPairs(lines: readonly Line[], extra = 0): Map<string, number> {
  const values = new Map<string, number>();
  for (const line of lines) {
    if (line.words.length < 2 || line.words.length > 2 + extra) throw damaged(line, "a name and a value");
    setValue(values, line.words[0], numberIn(line, line.words[1]), line);
  }
  return values;
}

export function withoutValues(status: SolutionStatus, words: string, caveat?: Reading["caveat"]): Reading {
  return { status, words, caveat, values: new Map() };
}

/** The reading for a status whose words say that there is no solution to be had, if they do. */
export function refusal(words: string): Reading | undefined {
  if (/unbounded/i.test(words))
    return withoutValues("unbounded", words, /infeasible/i.test(words) ? "or-infeasible" : undefined);
  return /infeasible/i.test(words) ? withoutValues("infeasible", words) : undefined;
}
