// Every method of the bundled solver. On a worker's first round they take their turns in this order.

import type { MethodEntry } from "../schedule/context.js";
import { annealing } from "./annealing.js";
import { basinHopping, basinHoppingWindows } from "./basin-hopping.js";
import { capacityBound, locationSearch, withoutLimits } from "./capacitated.js";
import { coveringPattern } from "./covering-pattern.js";
import { radiusBound, radiusDescent } from "./free-radius.js";
import { honeycomb } from "./honeycomb.js";
import { branchAndBound, knapsackBound } from "./knapsack-bound.js";
import { lagrangianBound } from "./lagrangian-bound.js";
import { radiusBisection } from "./radius-bisection.js";
import { radiusPattern } from "./radius-pattern.js";
import { freeRowGeneration, grownRowGeneration, rowGeneration } from "./row-generation.js";
import { rowWeighting, rowWeightingWindows } from "./row-weighting.js";
import { pricedBranching, pricedSearch } from "./stored-cover.js";
import { tabuSearch, tabuWindows } from "./tabu-search.js";
import { wholeCover } from "./whole-cover.js";

export const METHODS: readonly MethodEntry[] = [
  withoutLimits,
  locationSearch,
  capacityBound,
  coveringPattern,
  radiusPattern,
  honeycomb,
  pricedSearch,
  tabuSearch,
  rowWeighting,
  tabuWindows,
  rowWeightingWindows,
  basinHopping,
  basinHoppingWindows,
  wholeCover,
  annealing,
  radiusDescent,
  radiusBisection,
  lagrangianBound,
  grownRowGeneration,
  rowGeneration,
  freeRowGeneration,
  pricedBranching,
  knapsackBound,
  branchAndBound,
  radiusBound,
];
