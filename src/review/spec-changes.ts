import { isRecord } from "../io/json.js";
import { DemandTable } from "../spec/demand-table.js";

export interface SpecChange {
  /** Such as `grid.step`. */
  readonly path: string;
  /** Null for what was added, and for what was removed. */
  readonly before: unknown;
  readonly after: unknown;
}

const keyOf = (item: unknown): string => JSON.stringify(item);

function missingFrom(items: readonly unknown[], others: readonly unknown[]): Item[] {
  const spare = new Map<string, number>();
  for (const key of others.map(keyOf)) spare.set(key, (spare.get(key) ?? 0) + 1);
  return items
    .map((item, index): Item => [item, index])
    .filter(([item]) => {
      const left = spare.get(keyOf(item)) ?? 0;
      spare.set(keyOf(item), left - 1);
      return left <= 0;
    });
}

/** An item that only one of two lists has, and its place in that. */
type Item = readonly [item: unknown, index: number];

/** As many going as coming counts as edits. */
function itemChanges(removed: readonly Item[], added: readonly Item[], path: string): SpecChange[] {
  if (removed.length === added.length)
    return removed.flatMap(([item], at) => specChanges(item, added[at][0], `${path}[${added[at][1]}]`));
  return [
    ...removed.map(([item]) => ({ path, before: item, after: null })),
    ...added.map(([item]) => ({ path, before: null, after: item })),
  ];
}

/** Lists are compared as sets, so that one new point is one change. */
function listChanges(before: readonly unknown[], after: readonly unknown[], path: string): SpecChange[] {
  const [removed, added] = [missingFrom(before, after), missingFrom(after, before)];
  return removed.length + added.length === 0 ? [{ path, before, after }] : itemChanges(removed, added, path);
}

/** Both are in order, so one walk along them finds what only one has. */
function demandChanges(before: DemandTable, after: DemandTable, path: string): SpecChange[] {
  const [removed, added]: Item[][] = [[], []];
  for (let [a, b] = [0, 0]; a < before.length || b < after.length; ) {
    const order = a === before.length ? 1 : b === after.length ? -1 : before.compare(a, after, b);
    if (order < 0) removed.push([before.at(a), a]);
    if (order > 0) added.push([after.at(b), b]);
    a += Number(order <= 0);
    b += Number(order >= 0);
  }
  return itemChanges(removed, added, path);
}

const listed = (value: unknown): unknown => (value instanceof DemandTable ? [...value] : value);

export function specChanges(before: unknown, after: unknown, path = ""): SpecChange[] {
  if (before instanceof DemandTable && after instanceof DemandTable)
    return demandChanges(before, after, path);
  if (before instanceof DemandTable || after instanceof DemandTable)
    return specChanges(listed(before), listed(after), path);
  if (isRecord(before) && isRecord(after)) {
    const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
    return [...keys].flatMap((key) => specChanges(before[key], after[key], path ? `${path}.${key}` : key));
  }
  if (keyOf(before) === keyOf(after)) return [];
  const isList = (value: unknown): boolean =>
    value === undefined || (Array.isArray(value) && typeof value[0] === "object");
  if (isList(before) && isList(after))
    return listChanges((before ?? []) as unknown[], (after ?? []) as unknown[], path);
  return [{ path, before: before ?? null, after: after ?? null }];
}

export function describeChange({ path, before, after }: SpecChange): string {
  const shown = (value: unknown): string => keyOf(value).replace(/^(.{97}).{4,}$/s, "$1...");
  if (before === null) return `${path}: added ${shown(after)}`;
  return after === null
    ? `${path}: removed ${shown(before)}`
    : `${path}: ${shown(before)} -> ${shown(after)}`;
}
