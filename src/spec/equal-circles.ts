// A spec whose radius is sought. That is the radius of its largest kind, and every other key keeps its meaning.

import { byKindOrder, resolveSeparation, separationTable } from "./circles.js";
import type { SpecData } from "./demand-table.js";
import { hasDemand } from "./demand-table.js";
import { specWith } from "./source.js";
import type { Spec } from "./types.js";

/** The least radius that is tried or judged: as a share of the spec's own, and on the Earth in metres. A spec may have no less. */
const SMALLEST = { share: 1e-9, metres: 0.1 };

export const smallestRadius = ({ projection, circles, reach }: Spec): number =>
  projection && !reach ? SMALLEST.metres : SMALLEST.share * circles[0].radius;

/** On the Earth, a smaller radius draws a boundary with more corners, and each is a node that must be covered. */
export const radiiMoveTargets = (spec: Spec): boolean =>
  spec.projection !== undefined && spec.cover === "nodes" && !hasDemand(spec);

function withKinds(spec: Spec, circles: Spec["circles"], more: Partial<SpecData> = {}): Spec {
  const { separation } = spec;
  return specWith(spec, {
    circles,
    // A radius that is sought is never shrunk.
    cover: spec.cover === "nodes" || spec.reach ? spec.cover : "exact",
    separation: resolveSeparation(separation, circles, () => ({})),
    ...more,
  });
}

/** The user's spec with this radius, on which every answer is judged. With none, the radius stays as it is. */
export function specAtRadius(spec: Spec, radius: number | null): Spec {
  const [sought, ...others] = spec.circles;
  return withKinds(spec, [{ ...sought, radius: radius ?? sought.radius }, ...others].sort(byKindOrder));
}

/**
 * The spec that asks whether `count` circles of this radius can cover, whatever they cost. Its first kind is the one
 * that is sought. The others are not available, and stay only where they decide what must be covered, or how far
 * fixed circles keep it away.
 */
export function trialSpec(spec: Spec, count: number, radius: number): Spec {
  const [sought, ...others] = spec.circles;
  const kind = { ...sought, radius, cost: 1, available: count };
  const candidates = spec.candidates?.map(({ cost: _cost, ...site }) => site);
  if (radiiMoveTargets(spec) || (spec.fixed && Array.isArray(spec.separation))) {
    // Small circles would slow the searches, which take their samples by the smallest.
    const idle = others.map((other) => ({
      name: other.name,
      radius: radiiMoveTargets(spec) ? Math.min(radius, other.radius) : radius,
      cost: 1,
      available: 0,
      ...(sought.height !== undefined && { height: sought.height }),
    }));
    return withKinds(spec, [kind, ...idle], { candidates });
  }
  const separation = separationTable(spec)[0][0] || undefined;
  return withKinds(specWith(spec, { separation }), [kind], { candidates });
}
