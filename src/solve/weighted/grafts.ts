// Good layouts differ in a few patches, and each is better in some. A graft gives one layout the best patch of another.

import { distance } from "../../geometry/plane.js";
import { pick, type Random } from "../../io/random.js";
import type { Place } from "./places.js";
import type { PricedLayout } from "./priced-layout.js";

const SETTINGS = {
  /** Patches are discs around so many points, each within so many radii of a circle that only one layout has. */
  centres: 6,
  within: 6,
  /** A graft takes at least so many of the differences, and leaves as many. */
  least: 4,
};

interface Difference {
  readonly circle: Place;
  readonly arrives: boolean;
}

function differences(own: readonly Place[], other: readonly Place[], arrives: boolean): Difference[] {
  const shared = new Set(other);
  return own.filter((circle) => !shared.has(circle)).map((circle) => ({ circle, arrives }));
}

/** The least weight that any circle alone holds for its cost: what money is worth to this layout. */
function marginalRate(layout: PricedLayout): number {
  return layout.circles.reduce(
    (least, _, slot) => Math.min(least, layout.gainOf(slot, undefined) / layout.costOf(slot, undefined)),
    Infinity,
  );
}

/** The score after each of these in turn: the weight left, and the cost at that rate. The layout ends as it began. */
function scoresAlong(layout: PricedLayout, path: readonly Difference[], rate: number): number[] {
  let cost = 0;
  const lefts = layout.weight.leftAlong(path.map(({ circle, arrives }) => [circle.held, arrives ? 1 : -1]));
  return lefts.map((left, at) => {
    cost += (path[at].arrives ? 1 : -1) * layout.costAlone(path[at].circle);
    return left + rate * cost;
  });
}

/**
 * The layout's circles with a patch of the donor's, or undefined if the two are too much alike.
 * They may cost more or less than before, and break rules along the seam.
 */
export function grafted(
  layout: PricedLayout,
  donor: readonly Place[],
  radius: number,
  random: Random,
): Place[] | undefined {
  const { centres, within, least } = SETTINGS;
  const { circles, weight } = layout;
  const all = [...differences(circles, donor, false), ...differences(donor, circles, true)];
  if (all.length <= 2 * least || circles.length === 0) return undefined;
  const rate = marginalRate(layout);
  let [patch, lowest]: [Difference[], number] = [[], Infinity];
  for (let tries = 0; tries < centres; tries++) {
    const { x, y } = pick(all, random).circle;
    const [angle, away] = [2 * Math.PI * random(), within * radius * random()];
    const centre = { x: x + away * Math.cos(angle), y: y + away * Math.sin(angle) };
    const path = all.toSorted((a, b) => distance(a.circle, centre) - distance(b.circle, centre));
    const scores = scoresAlong(layout, path, rate);
    // Less an even share of the whole difference, or the best patch would be all or nothing of the better layout.
    const slope = (scores[path.length - 1] - weight.left) / path.length;
    for (let taken = least; taken <= path.length - least; taken++) {
      const score = scores[taken - 1] - slope * taken;
      if (score < lowest) [patch, lowest] = [path.slice(0, taken), score];
    }
  }
  const changed = new Set(patch.map(({ circle }) => circle));
  return [
    ...circles.filter((circle) => !changed.has(circle)),
    ...patch.filter(({ arrives }) => arrives).map(({ circle }) => circle),
  ];
}
