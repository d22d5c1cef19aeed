// The rows that keep centres distinct (`one_`) and apart (`sep_`). A core takes them in only where they are broken.

import { Buckets } from "../../geometry/buckets.js";
import { distance, type Point } from "../../geometry/plane.js";
import { memoised } from "../../io/lazy.js";
import { placedOf } from "../columns.js";
import { type Instance, siteSpacing } from "../instance.js";
import { oneRows } from "../one-rows.js";
import { Terms } from "../program.js";
import { pairRows } from "../separation.js";
import { circleCounter, EVERY_LINE, type SiteRows } from "../site-rows.js";

const SETTINGS = {
  /** One row seldom stops a breach, as the circles only step aside. Each breach brings this many of the rows nearest it. */
  perBreach: 8,
  /** Together they bring at least this share of the rules that the core has, so that a stubborn rule takes few rounds. */
  growth: 0.5,
};

/** One row of the whole model. */
export interface SiteRow {
  readonly family: SiteRows;
  readonly row: number;
}

export const nameOf = ({ family, row }: SiteRow): string => family.name(row);

/** With one kind the whole model has no `one_` rows, but binary columns. Here each site has its rule all the same. */
const oneFamily = memoised(
  (instance: Instance): SiteRows => ({ ...oneRows(instance), count: instance.sites.length }),
);

export const isOneRule = (instance: Instance, { family }: SiteRow): boolean => family === oneFamily(instance);

/** Rows `sep_fixed_` are not among them: a core leaves out the columns that those rule out. */
const ruleFamilies = memoised((instance: Instance): SiteRows[] => {
  const cliques = instance.problem.spec.formulation === "compact";
  return instance.shared
    ? []
    : [oneFamily(instance), ...pairRows(instance, cliques, circleCounter(instance, false))];
});

export function allRules(instance: Instance): string[] {
  return ruleFamilies(instance).flatMap((family) =>
    Array.from({ length: family.count }, (_, row) => family.name(row)),
  );
}

/** Those of the instance's rules that have these names, in the whole model's order. */
export function rulesNamed(instance: Instance, names: ReadonlySet<string>): SiteRow[] {
  const found: SiteRow[] = [];
  for (const family of names.size > 0 ? ruleFamilies(instance) : [])
    for (let row = 0; row < family.count; row++) if (names.has(family.name(row))) found.push({ family, row });
  return found;
}

/** The row's terms, over the whole model's circle columns. */
export function termsOf({ tokens }: Instance, { family, row }: SiteRow, out: Terms): Terms {
  out.count = 0;
  for (let kind = 0; kind < tokens.length; kind++) family.terms(row, kind, EVERY_LINE, out);
  return out;
}

/** Each set of circles that breaks a rule, as the rows that it breaks. */
function breaches(instance: Instance, columns: readonly number[]): SiteRow[][] {
  const terms = new Terms();
  const found = new Map<string, SiteRow[]>();
  const placed = placedOf(instance, columns);
  for (const family of ruleFamilies(instance)) {
    const reach = family.reach + instance.problem.tolerance;
    const circles = new Buckets<Point & { column: number }>(Math.max(reach, siteSpacing(instance)));
    for (const [at, { x, y }] of placed.entries()) circles.add({ x, y, column: columns[at] });
    for (let row = 0; row < family.count; row++) {
      const near = circles.within(family.at(row), reach);
      if (near.length < 2) continue;
      const { count, first, end, value } = termsOf(instance, { family, row }, terms);
      const counted: number[] = [];
      let sum = 0;
      for (let run = 0; run < count; run++) {
        for (const { column } of near) {
          if (column < first[run] || column >= end[run]) continue;
          sum += value[run];
          counted.push(column);
        }
      }
      if (sum <= family.rhs(row)) continue;
      const key = counted.sort((a, b) => a - b).join();
      if (!found.get(key)?.push({ family, row })) found.set(key, [{ family, row }]);
    }
  }
  return [...found.values()];
}

/** Rules for a core that has those `listed`, which stop these circles and some like them. None if they break no rule. */
export function rulesAgainst(
  instance: Instance,
  columns: readonly number[],
  listed: ReadonlySet<string>,
): string[] {
  const broken = breaches(instance, columns);
  const quota = Math.max(SETTINGS.perBreach, Math.ceil((SETTINGS.growth * listed.size) / broken.length));
  const added = new Set<string>();
  for (const rows of broken) {
    const { family, row } = rows[rows.length >> 1];
    const stride = Math.ceil(rows.length / quota);
    const own = rows.filter((_, at) => at % stride === 0).map(nameOf);
    for (const name of own) added.add(name);
    let room = quota - own.length;
    for (const other of room > 0
      ? nearestRows(family, family.at(row), listed.size + added.size + room)
      : []) {
      const name = family.name(other);
      if (!listed.has(name) && added.size < added.add(name).size && --room === 0) break;
    }
  }
  return [...added];
}

function nearestRows(family: SiteRows, point: Point, count: number): number[] {
  const apart = Float64Array.from({ length: family.count }, (_, row) => distance(family.at(row), point));
  return [...apart.keys()].sort((a, b) => apart[a] - apart[b]).slice(0, count);
}
