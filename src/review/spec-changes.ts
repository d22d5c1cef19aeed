import { isRecord } from "../io/json.js";

export interface SpecChange {
  /** Such as `grid.step`. */
  readonly path: string;
  /** Null for what was added, and for what was removed. */
  readonly before: unknown;
  readonly after: unknown;
}

const keyOf = (item: unknown): string => JSON.stringify(item);

function missingFrom(items: readonly unknown[], others: readonly unknown[]): unknown[] {
  const spare = new Map<string, number>();
  for (const key of others.map(keyOf)) spare.set(key, (spare.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const left = spare.get(keyOf(item)) ?? 0;
    spare.set(keyOf(item), left - 1);
    return left <= 0;
  });
}

/** Lists are compared as sets, so that one new point is one change. As many going as coming counts as edits. */
function listChanges(before: readonly unknown[], after: readonly unknown[], path: string): SpecChange[] {
  const [removed, added] = [missingFrom(before, after), missingFrom(after, before)];
  if (removed.length !== added.length) {
    return [
      ...removed.map((item) => ({ path, before: item, after: null })),
      ...added.map((item) => ({ path, before: null, after: item })),
    ];
  }
  if (removed.length === 0) return [{ path, before, after }];
  const positions = new Map(after.map((item, index) => [item, index]));
  return removed.flatMap((item, index) =>
    specChanges(item, added[index], `${path}[${positions.get(added[index])}]`),
  );
}

export function specChanges(before: unknown, after: unknown, path = ""): SpecChange[] {
  if (keyOf(before) === keyOf(after)) return [];
  if (isRecord(before) && isRecord(after)) {
    const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
    return [...keys].flatMap((key) => specChanges(before[key], after[key], path ? `${path}.${key}` : key));
  }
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
