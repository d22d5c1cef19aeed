// A core has a few witnesses as its rows, and as its columns only the circles that no other dominates on those.
// It lets circles share centres and ignores separation, so its optimum is a lower bound whatever the spec.

import { type Point, roundTo } from "../../geometry/plane.js";
import type { Witness } from "../../reach/reach.js";
import { kindTokens, pointTokens } from "../../spec/names.js";
import type { Problem } from "../../spec/problem.js";
import type { ColumnGroup, Program, RowFamily, Terms } from "../program.js";
import { type Domain, smallGroup, smallProgram } from "../small-program.js";
import type { CoreColumn } from "./dominance.js";
import type { SetCover } from "./set-cover.js";

export interface Core {
  readonly problem: Problem;
  readonly witnesses: readonly Witness[];
  /** Kind by kind. They are the first columns of each of its programs. */
  readonly columns: readonly CoreColumn[];
}

/** Given a mix, it has no columns for the kinds that the mix leaves out. */
export function coreOf(cover: SetCover, witnesses: readonly Witness[], mix?: readonly number[]): Core {
  const columns = cover.range.flatMap((_, kind) => (mix?.[kind] === 0 ? [] : cover.columns(kind, witnesses)));
  return { problem: cover.problem, witnesses, columns };
}

export function nonzerosOf({ columns }: Pick<Core, "columns">): number {
  return columns.reduce((sum, { rows }) => sum + rows.length, 0);
}

/** The first witness that no column holds, or -1. */
export function unheldWitness({ witnesses, columns }: Core): number {
  const held = new Uint8Array(witnesses.length);
  for (const { rows } of columns) for (const row of rows) held[row] = 1;
  return held.indexOf(0);
}

/** For each witness, the columns that hold it. */
export function holdersOf({ witnesses, columns }: Omit<Core, "problem">): number[][] {
  const holders = witnesses.map((): number[] => []);
  columns.forEach(({ rows }, column) => {
    for (const row of rows) holders[row].push(column);
  });
  return holders;
}

/** Rounded to about a centimetre, or to a ten-thousandth of the largest radius. */
function labelsOf({ spec, kinds, frame }: Problem, points: readonly Point[]): string[] {
  const places = spec.projection ? 7 : 4 - Math.floor(Math.log10(kinds[0].radius));
  const tokens = pointTokens(points.length, (at) => {
    const { x, y } = frame.fromPlane(points[at]);
    return { x: roundTo(x, places), y: roundTo(y, places) };
  });
  return points.map((_, at) => tokens(at));
}

function coverRows(core: Core): RowFamily {
  const { problem, witnesses } = core;
  const holders = holdersOf(core);
  let labels: string[] | undefined;
  return {
    count: witnesses.length,
    sense: ">=",
    name(row) {
      labels ??= labelsOf(problem, witnesses);
      return `cover_${labels[row]}`;
    },
    rhs: (row) => witnesses[row].k,
    terms(row, out) {
      for (const column of holders[row]) out.push(column, column + 1, 1);
    },
  };
}

/** The circles, then the `totals`; the cover rows, then a row for each kind that ties its circles to a total. */
function programOf(
  core: Core,
  domain: Domain,
  totals: readonly ColumnGroup[],
  sense: "=" | "<=",
  subtractTotal: (kind: number, out: Terms) => void,
): Program {
  const { problem, columns } = core;
  const tokens = kindTokens(problem.spec.circles);
  const groups = tokens.map((token, kind) => {
    const own = columns.filter((column) => column.kind === kind);
    return smallGroup(`z_${token}_`, own.length, () => labelsOf(problem, own), 0, domain);
  });
  const countRows: RowFamily = {
    count: tokens.length,
    sense,
    name: (kind) => `count_${tokens[kind]}`,
    rhs: () => 0,
    terms(kind, out) {
      const first = groups.slice(0, kind).reduce((sum, { count }) => sum + count, 0);
      if (groups[kind].count > 0) out.push(first, first + groups[kind].count, 1);
      subtractTotal(kind, out);
    },
  };
  return smallProgram([...groups, ...totals], [coverRows(core), countRows]);
}

/** For each kind, a column that counts its circles and carries their cost. Solvers branch well on these. */
export function countColumns(
  { spec }: Problem,
  costs: readonly number[],
  type: Domain["type"],
): ColumnGroup[] {
  return kindTokens(spec.circles).map((token, kind) =>
    smallGroup("n_", 1, () => [token], costs[kind], { type }),
  );
}

/** The whole model's rows `available_`, on the counts, whose columns begin at `first`. */
export function limitRows({ spec, kinds }: Problem, first: number): RowFamily {
  const tokens = kindTokens(spec.circles);
  const limited = [...kinds.keys()].filter((kind) => kinds[kind].available < Infinity);
  return {
    count: limited.length,
    sense: "<=",
    short: true,
    name: (row) => `available_${tokens[limited[row]]}`,
    rhs: (row) => kinds[limited[row]].available,
    terms: (row, out) => out.push(first + limited[row], first + limited[row] + 1, 1),
  };
}

/** The cheapest cover of the witnesses, at these costs. */
export function costProgram(
  core: Core,
  costs: readonly number[],
  domain: Domain,
  sense: "=" | "<=" = "=",
): Program {
  const first = core.columns.length;
  const { groups, families } = programOf(
    core,
    domain,
    countColumns(core.problem, costs, domain.type),
    sense,
    (kind, out) => out.push(first + kind, first + kind + 1, -1),
  );
  return smallProgram(groups, [...families, limitRows(core.problem, first)]);
}

/** How many times over this mix of circles is needed to cover the witnesses. It can cover them if that is 1 or less. */
export function mixProgram(core: Core, mix: readonly number[], domain: Domain): Program {
  const column = core.columns.length;
  const times = smallGroup("mix_", 1, () => ["times"], 1, { type: "continuous" });
  return programOf(core, domain, [times], "<=", (kind, out) => {
    if (mix[kind] > 0) out.push(column, column + 1, -mix[kind]);
  });
}
