// A core on the model's own sites: some of its rows, and the columns that no other dominates on those, all under the
// whole model's names. Every solution of the whole model maps to one of the core at the same cost.

import { choiceOf, chosenColumns, columnOf } from "../columns.js";
import { coverRows } from "../cover-rows.js";
import { barredSites, type Instance } from "../instance.js";
import { type ColumnGroup, type Program, type RowFamily, Terms } from "../program.js";
import { circleCounter } from "../site-rows.js";
import { smallGroup, smallProgram } from "../small-program.js";
import { countColumns, holdersOf, limitRows } from "./core.js";
import { type Candidate, type CoreColumn, isSubset, siteCandidates, undominated } from "./dominance.js";
import { type CoreRows, rowsNamed } from "./rows.js";
import { isOneRule, nameOf, type SiteRow, termsOf } from "./rules.js";

export interface SiteColumn extends CoreColumn {
  readonly site: number;
  /** It is under a `one_` rule. Others take any whole number, as they stand in for the columns that they dominate. */
  readonly binary: boolean;
}

export interface SiteCore extends CoreRows {
  readonly instance: Instance;
  /** Kind by kind; within a kind the binary ones come last. They are the first columns of its programs. */
  readonly columns: readonly SiteColumn[];
  /** Its cover rows and then its rules, as the whole model has them. */
  readonly siteRows: readonly SiteRow[];
  /** The same rows, over its own columns. */
  readonly families: readonly RowFamily[];
}

/** Calls `visit` for each term of the rules, with the whole model's column. */
function eachRuleTerm(
  instance: Instance,
  rules: readonly SiteRow[],
  visit: (rule: number, column: number, value: number) => void,
): void {
  const terms = new Terms();
  rules.forEach((rule, at) => {
    const { count, first, end, value } = termsOf(instance, rule, terms);
    for (let run = 0; run < count; run++)
      for (let column = first[run]; column < end[run]; column++) visit(at, column, value[run]);
  });
}

/** By the whole model's column. A weighted term counts as a rule of its own, so its column dominates no other. */
function rulesByColumn(instance: Instance, rules: readonly SiteRow[]): Map<number, number[]> {
  const byColumn = new Map<number, number[]>();
  eachRuleTerm(instance, rules, (rule, column, value) => {
    const id = 2 * rule + Number(value !== 1);
    if (!byColumn.get(column)?.push(id)) byColumn.set(column, [id]);
  });
  return byColumn;
}

function columnsOn(instance: Instance, rows: CoreRows): SiteColumn[] {
  const { sites, range } = instance;
  const { witnesses } = rows;
  const barred = barredSites(instance);
  const ruled = [...rulesByColumn(instance, rows.rules)].sort(([a], [b]) => a - b);
  const single = new Set(rows.rules.filter((rule) => isOneRule(instance, rule)).map(({ row }) => row));
  return range.flatMap((_, kind) => {
    const unfree = Uint8Array.from(barred[kind] ?? { length: sites.length });
    const limited = ruled.flatMap(([column, rules]): Candidate[] => {
      const { kind: own, site } = choiceOf(instance, column);
      if (own !== kind || unfree[site]) return [];
      unfree[site] = 1;
      return [{ x: sites.x[site], y: sites.y[site], kind, site, rules }];
    });
    const free = siteCandidates(instance, unfree, kind, witnesses);
    return undominated(instance, kind, witnesses, [...free, ...limited])
      .map(({ x, y, site = 0, rules, rows }) => ({ x, y, kind, site, rules, rows, binary: single.has(site) }))
      .sort((a, b) => Number(a.binary) - Number(b.binary) || a.site - b.site);
  });
}

/** Appends a term, to the last run if it goes on from that within one group. */
function append(
  columns: readonly SiteColumn[],
  column: number,
  value: number,
  out: Terms,
  from: number,
): void {
  const last = out.count - 1;
  const [own, before] = [columns[column], columns[column - 1]];
  const joins = last >= from && out.end[last] === column && out.value[last] === value;
  if (joins && own.kind === before.kind && own.binary === before.binary) out.end[last]++;
  else out.push(column, column + 1, value);
}

export function siteCoreOf(instance: Instance, names: readonly string[]): SiteCore {
  const rows = rowsNamed(instance, names);
  const columns = columnsOn(instance, rows);
  const cover = coverRows(rows.part, circleCounter(instance, false));
  const holders = holdersOf({ ...rows, columns });
  // With one kind, a `one_` rule is no row, as in the whole model.
  const rules = rows.rules.filter((rule) => instance.tokens.length > 1 || !isOneRule(instance, rule));
  const own = new Map(columns.map(({ kind, site }, at) => [columnOf(instance, kind, site), at]));
  const ruleTerms = rules.map((): [number, number][] => []);
  eachRuleTerm(instance, rules, (rule, column, value) => {
    const at = own.get(column);
    if (at !== undefined) ruleTerms[rule].push([at, value]);
  });
  for (const terms of ruleTerms) terms.sort(([a], [b]) => a - b);
  return {
    ...rows,
    instance,
    columns,
    siteRows: [...holders.map((_, row) => ({ family: cover, row })), ...rules],
    families: [
      {
        ...cover,
        terms(row, out) {
          const from = out.count;
          for (const column of holders[row]) append(columns, column, 1, out, from);
        },
      },
      {
        count: rules.length,
        sense: "<=",
        short: true,
        name: (row) => nameOf(rules[row]),
        rhs: (row) => rules[row].family.rhs(rules[row].row),
        terms(row, out) {
          const from = out.count;
          for (const [column, value] of ruleTerms[row]) append(columns, column, value, out, from);
        },
      },
    ],
  };
}

function circleGroups({ instance, columns }: SiteCore): (ColumnGroup & { kind: number })[] {
  const { sites, tokens } = instance;
  return tokens.flatMap((token, kind) =>
    [false, true].flatMap((binary) => {
      const own = columns.filter((column) => column.kind === kind && column.binary === binary);
      if (own.length === 0) return [];
      const labels = (): string[] => own.map(({ site }) => sites.points[site].label);
      const group = smallGroup(`z_${token}_`, own.length, labels, 0, { type: binary ? "binary" : "integer" });
      own.forEach(({ site }, at) => {
        group.breaks[at] = Number(at === 0 || sites.lineOf[site] !== sites.lineOf[own[at - 1].site]);
      });
      return [Object.assign(group, { kind })];
    }),
  );
}

/**
 * The circles, then a count for each kind that carries its cost. A mix caps those counts. Each count is at least its
 * circles, not equal to them: CBC's presolve removes a column that an equation defines, and then cannot branch on it.
 */
export function countedProgram(core: SiteCore, costs: readonly number[], mix?: readonly number[]): Program {
  const { problem, tokens } = core.instance;
  const circles = circleGroups(core);
  const countRows: RowFamily = {
    count: tokens.length,
    sense: "<=",
    name: (kind) => `count_${tokens[kind]}`,
    rhs: () => 0,
    terms(kind, out) {
      let first = 0;
      for (const group of circles) {
        if (group.kind === kind) out.push(first, first + group.count, 1);
        first += group.count;
      }
      out.push(first + kind, first + kind + 1, -1);
    },
  };
  const counts = countColumns(problem, costs, "integer").map((group, kind) => ({
    ...group,
    upper: mix?.[kind],
  }));
  return smallProgram(
    [...circles, ...counts],
    [...core.families, countRows, limitRows(problem, core.columns.length)],
  );
}

/** The circles in a solution of the core, as the whole model's columns. */
export function circlesIn({ instance, columns }: SiteCore, values: Float64Array): number[] {
  return chosenColumns(values, columns.length).map((at) =>
    columnOf(instance, columns[at].kind, columns[at].site),
  );
}

/** A solution of the whole model as one of `countedProgram`: each circle moves to a column that dominates its own. */
export function valuesIn(core: SiteCore, circles: readonly number[]): Float64Array {
  const { instance, columns, part, rules } = core;
  const { range } = instance;
  const holders = holdersOf(core);
  const ruled = rulesByColumn(instance, rules);
  const values = new Float64Array(columns.length + range.length);
  for (const circle of circles) {
    const { kind, site } = choiceOf(instance, circle);
    const held = part.incidence.targetsOf(kind, site).indices();
    values[columns.length + kind]++;
    const stand = holders[held[0]]?.find(
      (at) =>
        columns[at].kind === kind &&
        isSubset(held, columns[at].rows) &&
        isSubset(columns[at].rules, ruled.get(circle)),
    );
    if (stand !== undefined) values[stand]++;
  }
  return values;
}
