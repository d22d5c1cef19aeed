// The pieces of work that a worker can be given.

import { boundAnywhere, boundGrown, boundOnCore, boundOnGrid } from "./bound-phases.js";
import type { Context } from "./context.js";
import type { PhaseName } from "./plans.js";
import { searchBoth, searchFreely, searchGrid } from "./search-phases.js";
import { searchFreeWindows, searchGridWindows } from "./window-phases.js";

export const PHASES: Record<PhaseName, (context: Context) => Promise<void>> = {
  "grid-search": searchGrid,
  "free-search": searchFreely,
  "both-searches": searchBoth,
  "grid-windows": searchGridWindows,
  "free-windows": searchFreeWindows,
  "grid-bound": boundOnGrid,
  "core-bound": boundOnCore,
  "grown-bound": boundGrown,
  "witness-bound": boundAnywhere,
};
