import { boxNear, pointsWithin } from "../geometry/box-index.js";
import { Buckets } from "../geometry/buckets.js";
import type { Point } from "../geometry/plane.js";
import { distance } from "../geometry/plane.js";
import type { Placed, Problem } from "../spec/problem.js";
import { type Clique, discRows, wedgeRows } from "./clique-rows.js";
import type { Instance } from "./instance.js";
import { fixedRows, neighbourRows } from "./neighbour-rows.js";
import type { AddCircles, SiteRows } from "./site-rows.js";

/** Each pair of kinds, the larger first, that must keep apart. */
export function separatedPairs({ conflict }: Instance): [number, number][] {
  return conflict.flatMap((row, a) =>
    row.flatMap((reach, b): [number, number][] => (b >= a && reach > 0 ? [[a, b]] : [])),
  );
}

/** Nothing if one of the two kinds may stand closer to its own kind than to the other: no clique holds them then. */
function cliqueOf({ conflict, tokens }: Instance, a: number, b: number): Clique | undefined {
  const reach = conflict[a][b];
  const kinds: number[] = [];
  for (const kind of new Set([a, b, ...tokens.keys()])) {
    if ([kind, ...kinds].every((other) => conflict[kind][other] >= reach)) kinds.push(kind);
    else if (kind === a || kind === b) return undefined;
  }
  const label =
    kinds.length === tokens.length && conflict.flat().every((other) => other === reach)
      ? "all"
      : `${tokens[a]}_${tokens[b]}`;
  return { label, kinds: kinds.sort((first, second) => first - second), reach };
}

/** The rows that keep new centres apart. */
export function pairRows(instance: Instance, compact: boolean, add: AddCircles): SiteRows[] {
  const { lattice, candidates } = instance.problem;
  const families: SiteRows[] = [];
  const cliques: Clique[] = [];
  for (const [a, b] of separatedPairs(instance)) {
    const done = ({ kinds, reach }: Clique): boolean =>
      reach === instance.conflict[a][b] && kinds.includes(a) && kinds.includes(b);
    if (cliques.some(done)) continue;
    const clique = compact ? cliqueOf(instance, a, b) : undefined;
    if (!clique) {
      families.push(neighbourRows(instance, a, b, add));
      continue;
    }
    cliques.push(clique);
    if (lattice && !candidates) families.push(discRows(instance, lattice, clique, add));
    families.push(wedgeRows(instance, clique, add));
  }
  return families;
}

export function separationRows(instance: Instance, compact: boolean, add: AddCircles): SiteRows[] {
  return [...pairRows(instance, compact, add), fixedRows(instance, add)];
}

/** Whether the centres are distinct and apart as the model asks, which on the Earth is a little more than the judge does. */
export function keepsApart(problem: Problem, layout: readonly Placed[]): boolean {
  const { spec, separation, fixed, tie } = problem;
  if (spec.centres === "shared") return true;
  const longest = Math.max(problem.kinds[0].radius, ...separation.flat());
  const apart = (circle: Placed, other: Point, least: readonly number[]): boolean =>
    distance(other, circle) > Math.max(0, least[circle.kind] - tie);
  const earlier = new Buckets<Placed>(longest);
  return layout.every((circle) => {
    const clear =
      earlier.within(circle, longest).every((other) => apart(circle, other, separation[other.kind])) &&
      pointsWithin(fixed, boxNear(circle, longest)).every((other) => apart(circle, other, other.separation));
    earlier.add(circle);
    return clear;
  });
}
