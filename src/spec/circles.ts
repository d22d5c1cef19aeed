import { InputError, quote } from "../errors.js";
import { suggest } from "../io/suggest.js";
import { byText } from "../io/texts.js";
import { RELATIVE } from "../tolerances.js";
import type { Written } from "./schema.js";
import type { Locate } from "./source.js";
import type { CircleKind, SeparationRule, Spec } from "./types.js";

type Unnamed = Omit<CircleKind, "name"> & { readonly name?: string };

/** The order of a spec's kinds: the largest first, then the cheapest, the tallest, and the one that serves most. */
export const byKindOrder = (a: Unnamed, b: Unnamed): number =>
  b.radius - a.radius ||
  a.cost - b.cost ||
  (b.height ?? 0) - (a.height ?? 0) ||
  (b.capacity ?? Infinity) - (a.capacity ?? Infinity) ||
  byText(a.name ?? "", b.name ?? "");

export function resolveCircles(
  written: Written["circles"],
  locate: Locate,
  usualHeight?: number,
): CircleKind[] {
  const given = written.map((kind, index) => ({
    ...(typeof kind === "number" ? { radius: kind } : kind),
    index,
  }));
  const largest = Math.max(...given.map(({ radius }) => radius));
  // The paper's (5). Fifteen digits, so that (0.3 / 0.6)² prints as 0.25.
  const areaCost = (radius: number): number =>
    Number(((radius / largest) * (radius / largest)).toPrecision(15));
  const kinds = given
    .map((kind) => ({
      ...kind,
      cost: kind.cost ?? areaCost(kind.radius),
      height: kind.height ?? usualHeight,
    }))
    .sort(byKindOrder);
  const names = kinds.map(({ name }, rank) => name ?? `r${rank + 1}`);
  return kinds.map(({ radius, cost, available, height, capacity, index }, rank) => {
    if (names.indexOf(names[rank]) < rank) {
      throw new InputError(
        `two kinds of circle are named ${quote(names[rank])}.`,
        "Give each its own name.",
        locate(["circles", index]),
      );
    }
    if (radius < largest * RELATIVE.tolerance) {
      throw new InputError(
        `radius ${radius} is too small beside ${largest}.`,
        "Keep radii within a factor of 1e9.",
        locate(["circles", index]),
      );
    }
    return {
      name: names[rank],
      radius,
      cost,
      ...(available !== undefined && { available }),
      ...(height !== undefined && { height }),
      ...(capacity !== undefined && { capacity }),
    };
  });
}

/** The index of the kind with this name, in any letter case if no name is exact; or -1. */
export function kindNamed(kinds: readonly CircleKind[], name: string | undefined): number {
  const exact = kinds.findIndex((kind) => kind.name === name);
  return exact >= 0 ? exact : kinds.findIndex((kind) => kind.name.toLowerCase() === name?.toLowerCase());
}

export function sameRadius(a: number, b: number): boolean {
  return Math.abs(a - b) <= RELATIVE.sameFigure * Math.max(a, b);
}

/** The least distance for each pair of kinds, by index. */
export function separationTable({
  circles,
  separation = 0,
}: Pick<Spec, "circles" | "separation">): number[][] {
  const table = circles.map(() => circles.map(() => (typeof separation === "number" ? separation : 0)));
  for (const { between, distance } of typeof separation === "number" ? [] : separation) {
    const [a, b] = between.map((name) => kindNamed(circles, name));
    table[a][b] = table[b][a] = distance;
  }
  return table;
}

/** The least distance from a fixed circle to each kind. One of no kind (-1) keeps the distances that all kinds keep. */
export function separationFrom(table: readonly (readonly number[])[], kind: number): readonly number[] {
  return table[kind] ?? table.map((row) => Math.min(...row));
}

/** Nothing for no separation, one number if every pair has the same, else a rule per pair in the kinds' order. */
export function resolveSeparation(
  written: Written["separation"] | Spec["separation"],
  circles: readonly CircleKind[],
  locate: Locate,
): Spec["separation"] {
  if (typeof written !== "object") return written || undefined;
  const rules = new Map<number, SeparationRule>();
  written.forEach(({ between, distance }, index) => {
    const pair = between.map((name, side) => {
      const kind = kindNamed(circles, name);
      if (kind >= 0) return kind;
      const fix = suggest(
        name,
        circles.map((circle) => circle.name),
      );
      throw new InputError(
        `no kind of circle is named ${quote(name)}.`,
        fix,
        locate(["separation", index, "between", side]),
      );
    });
    const [a, b] = pair.sort((first, second) => first - second);
    const key = a * circles.length + b;
    if ((rules.get(key)?.distance ?? distance) !== distance) {
      throw new InputError(
        "this pair of kinds already has another distance.",
        "Keep one rule for each pair.",
        locate(["separation", index]),
      );
    }
    rules.set(key, { between: [circles[a].name, circles[b].name], distance });
  });
  const separation = [...rules]
    .sort(([a], [b]) => a - b)
    .flatMap(([, rule]) => (rule.distance > 0 ? [rule] : []));
  const distances = new Set(separationTable({ circles, separation }).flat());
  return distances.size > 1 ? separation : [...distances][0] || undefined;
}
