// The points that each circle of a layout is said to serve, by their names.

import { memoised } from "../io/lazy.js";
import type { DemandTable } from "./demand-table.js";

import { pointTokens } from "./names.js";

export type Serves = readonly string[] | undefined;

/** A point's id, or if it has none of its own, its name in a model. */
export const pointNames = memoised((table: DemandTable): string[] => {
  const ids = Array.from(table, ({ id }) => id);
  const uses = new Map<string | undefined, number>();
  for (const id of ids) uses.set(id, (uses.get(id) ?? 0) + 1);
  const tokens = pointTokens(table.length, table.at);
  return ids.map((id, at) => (id !== undefined && uses.get(id) === 1 ? id : tokens(at)));
});

export const pointsByName = memoised(
  (table: DemandTable): Map<string, number> => new Map(pointNames(table).map((name, at) => [name, at])),
);

type Layout = readonly { readonly serves?: Serves }[];

// Kept beside the layout, which stays a plain list of the new circles.
const ofFixed = new WeakMap<Layout, readonly Serves[]>();

/** For each of the spec's fixed circles. */
export const fixedServes = (layout: Layout): readonly Serves[] => ofFixed.get(layout) ?? [];

export function withFixedServes<T extends Layout>(layout: T, serves: readonly Serves[]): T {
  ofFixed.set(layout, serves);
  return layout;
}
