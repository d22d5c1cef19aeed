// The least radius for many free circles that cover a whole region: a covering pattern, scaled until it has no more than so many.

import { coversAll, coversRegion } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { firstLayouts } from "../patterns/first-layout.js";
import { patternsFor, perArea } from "../patterns/lattices.js";
import type { MethodEntry, Steps } from "../schedule/context.js";
import { elapsed, hasTime, offerIfBetter } from "../schedule/context.js";
import { hasFreeCentres } from "../schedule/task.js";

const SETTINGS = {
  /** With fewer circles, a descent that moves them all does better. */
  leastCircles: 500,
  /** The first pattern is this share wider than an endless one, and after a pattern with too many the next is so much wider. */
  wider: { first: 0.02, again: 3e-4 },
  /** One try at mending a pattern takes at most this share of the time. */
  mending: 0.3,
  /** The other methods wait until so many tries in a row have gained nothing, or for this share of the time. */
  patience: { tries: 2, share: 0.4 },
};

export const radiusPattern: MethodEntry = {
  name: "covering pattern on the radius",
  worker: "every",
  applies: (task) =>
    (task.problem.question.count ?? 0) > SETTINGS.leastCircles &&
    coversAll(task.problem) &&
    coversRegion(task.problem) &&
    hasFreeCentres(task),
  make(context) {
    const { problem, known, random } = context;
    const { family, region, spec, kinds } = problem;
    const count = kinds[0].available;
    let idle = 0;
    async function* steps(): Steps {
      if (!family || !region) return;
      const density = perArea(patternsFor(Math.max(1, spec.k))[0]);
      for (let radius = (1 + SETTINGS.wider.first) * Math.sqrt((density * region.shape.area) / count); ; ) {
        const trial = trueToGround(family.trial(radius));
        const unlimited = {
          ...trial,
          kinds: trial.kinds.with(0, { ...trial.kinds[0], available: Infinity }),
        };
        const [best, end] = [known.objective, Date.now() + 1000 * SETTINGS.mending * context.seconds];
        const [layout] = firstLayouts(
          unlimited,
          undefined,
          random,
          () => hasTime(context) && Date.now() < end,
        );
        if (!layout) return;
        if (layout.length <= count) offerIfBetter(context, layout, radius);
        await context.judged();
        idle = known.objective < best || best === Infinity ? 0 : idle + 1;
        radius *=
          Math.sqrt(Math.max(0.25, layout.length / count)) *
          (layout.length > count ? 1 + SETTINGS.wider.again : 1);
        radius = Math.min(radius, known.objective * (1 - SETTINGS.wider.again));
        yield best < Infinity ? best - known.objective : 0;
      }
    }
    return [
      {
        priority: () =>
          idle < SETTINGS.patience.tries && elapsed(context) < SETTINGS.patience.share
            ? Infinity
            : 1 / (1 + idle),
        steps: steps(),
      },
    ];
  },
};
