/** Where in a user's file something stands. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** The start of a message about a place, such as `site.yaml:3:5: `. */
export function placePrefix({ file, line, column }: Place): string {
  const where = [file ?? (line === undefined ? undefined : "line"), line, column].filter(
    (part) => part !== undefined,
  );
  return where.length > 0 ? `${where.join(":")}: ` : "";
}

/** Bad input or usage: exit code 2. */
export class InputError extends Error {
  override readonly name = "InputError";
  constructor(
    readonly problem: string,
    readonly fix: string,
    readonly place: Place = {},
  ) {
    super(`${placePrefix(place)}${problem}\n  ${fix}`);
  }
}

/** The spec is sound, but no layout can meet it: exit code 1. */
export class InfeasibleError extends Error {
  override readonly name = "InfeasibleError";
}

export type SolverFault = "missing" | "crashed" | "no-file" | "bad-file";

/** A solver is missing or failed: exit code 3. */
export class SolverError extends Error {
  override readonly name = "SolverError";
  constructor(
    readonly fault: SolverFault,
    message: string,
  ) {
    super(message);
  }
}

/** Runs `read`, and names `file` in any input error that names none. */
export function inFile<T>(file: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || error.place.file !== undefined) throw error;
    throw new InputError(error.problem, error.fix, { ...error.place, file });
  }
}

/** Users' text for a message: short, quoted, and free of terminal control codes. */
export function quote(text: string): string {
  return printable(JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text));
}

export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, " ");
}

/** A number for a message, to a few significant digits. */
export function brief(value: number, digits = 6): string {
  return String(Number(value.toPrecision(digits)));
}

/** A cost or an objective: seven digits, or two decimals if that is more. */
export const briefCost = (value: number): string =>
  brief(value, Math.max(7, String(Math.round(value)).length + 2));

/** A margin for a message or a report: two digits, and never less than it is. */
export function roundedUp(value: number): number {
  return Number((1.05 * value).toPrecision(2));
}

/** With thousands marked, the same in every locale, and with every digit that it has. */
export function withCommas(value: number | string): string {
  return String(value).replace(/^\d{4,}(?=\.\d*$|$)/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** A count, with thousands marked. */
export function grouped(count: number): string {
  return count >= 1e15 ? count.toExponential(1) : withCommas(Math.round(count));
}
