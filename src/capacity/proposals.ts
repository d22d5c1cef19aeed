// Single assignments that a search, a solver or a user has found. One can be hard to find again, and a layout is
// handed on as its circles alone, so they are kept beside the spec's points. Whoever uses one checks it first.

import { memoised } from "../io/lazy.js";
import { demandOf } from "../spec/demand-table.js";
import { goesById } from "../spec/reach/places.js";
import type { Site, Spec } from "../spec/types.js";

/** By the name of each circle of a layout, fixed ones included: the demand points that it serves. */
export type Assignment = ReadonlyMap<string, readonly number[]>;

/** Those for one layout, which differ with the radius; and the points in all, past which the least lately used go. */
const MOST = { each: 4, points: 1e7 };

/** For the new circles in any order, and then the spec's fixed ones. Places have the digits that any rounding for print leaves. */
export function circleNames(spec: Spec, circles: readonly (Site & { readonly name?: string })[]): string[] {
  const counts = new Map<string, number>();
  const place = (value: number): number => Number(value.toPrecision(9));
  return [
    ...circles.map(({ id, x, y, name }) => {
      const key = JSON.stringify([name, goesById(spec) ? id : [place(x), place(y)]]);
      counts.set(key, (counts.get(key) ?? 0) + 1);
      return key + counts.get(key);
    }),
    ...(spec.fixed ?? []).map((_, at) => `fixed ${at}`),
  ];
}

/** The specs of other budgets and radii have the same weights. */
const storeOf = memoised((_: Float64Array) => ({ byLayout: new Map<string, Assignment[]>(), points: 0 }));

const layoutKey = (names: Iterable<string>): string => [...names].sort().join();

const sizeOf = (all: readonly Assignment[]): number =>
  all.flatMap((own) => [...own.values()]).reduce((sum, { length }) => sum + length + 50, 0);

function keep(spec: Spec, key: string, change: (known: Assignment[]) => Assignment[]): Assignment[] {
  const store = storeOf(demandOf(spec)?.columns.weight ?? new Float64Array());
  const before = store.byLayout.get(key) ?? [];
  const after = change(before);
  store.byLayout.delete(key);
  store.points += sizeOf(after) - sizeOf(before);
  for (const [oldest, own] of store.byLayout) {
    if (store.points <= MOST.points) break;
    store.points -= sizeOf(own);
    store.byLayout.delete(oldest);
  }
  if (after.length > 0) store.byLayout.set(key, after);
  return after;
}

/** The latest first. */
export const proposalsFor = (spec: Spec, names: readonly string[]): readonly Assignment[] =>
  keep(spec, layoutKey(names), (known) => known);

export function propose(spec: Spec, assignment: Assignment): void {
  keep(spec, layoutKey(assignment.keys()), (known) =>
    [assignment, ...known.filter((other) => other !== assignment)].slice(0, MOST.each),
  );
}
