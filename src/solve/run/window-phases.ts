// Improves the incumbent one window at a time. Several workers can do so at once, and their gains add up.

import { instanceOf } from "../../model/instance.js";
import { improveFreely } from "../free/window-search.js";
import type { Change } from "../layouts/change.js";
import { type Window, windowOf } from "../layouts/window.js";
import { pick } from "../numerics/random.js";
import { improveOnSites } from "../sites/window-search.js";
import type { Context } from "./context.js";

const SETTINGS = {
  /** In largest radii. It frees some 20 circles for each layer of cover: few enough to rearrange, and enough to save one. */
  radius: 4,
  /** A window that does not yield at once is left for another. */
  attempts: 2,
};

/** Does nothing without a layout to improve. */
async function searchWindows(
  context: Context,
  improve: (window: Window) => Change | undefined,
): Promise<void> {
  const { problem, known, random } = context;
  const { points } = instanceOf(problem).targets;
  const radius = SETTINGS.radius * problem.kinds[0].radius;
  await context.listen();
  while (known.layout.size > 0 && context.secondsLeft() > 0) {
    const { x, y } = pick(points, random);
    const change = improve(windowOf(problem, known.layout, { x, y, radius }));
    if (change) context.send({ type: "offer", version: known.version, change });
    await context.listen();
  }
}

export function searchGridWindows(context: Context): Promise<void> {
  const { problem, goal, random } = context;
  return searchWindows(context, (window) =>
    improveOnSites(instanceOf(problem), goal, window, random, SETTINGS.attempts),
  );
}

/** For specs without candidates. */
export function searchFreeWindows(context: Context): Promise<void> {
  const { problem, goal, random, secondsLeft } = context;
  return searchWindows(context, (window) =>
    improveFreely(problem, goal, window, random, SETTINGS.attempts, () => secondsLeft() > 0),
  );
}
