// A spec as the search for the least radius takes it: with one kind of circle, at its full radius.

import { separationTable } from "./circles.js";
import { specWith } from "./source.js";
import type { Spec } from "./types.js";

/** The least radius that is tried or judged, over the spec's own, and on the Earth in metres. */
const SMALLEST = { share: 1e-9, metres: 0.01 };

export const smallestRadius = ({ projection, circles }: Spec): number =>
  projection ? SMALLEST.metres : SMALLEST.share * circles[0].radius;

/** Its largest kind alone, at this radius. With none, the kind stays as it is. */
export function specOfRadius(spec: Spec, radius: number | null): Spec {
  const [kind] = spec.circles;
  return specWith(spec, {
    circles: [{ ...kind, radius: radius ?? kind.radius }],
    cover: spec.cover === "nodes" ? "nodes" : "exact",
    separation: separationTable(spec)[0][0] || undefined,
  });
}
