import type { Problem } from "../spec/problem.js";
import type { Goal } from "./goal.js";
import { leastCost } from "./least-cost.js";
import { leastRadius } from "./least-radius.js";
import { mostWeight } from "./most-weight.js";

const GOALS = { cover: leastCost, share: leastCost, budget: mostWeight, radius: leastRadius };

export const goalOf = (problem: Problem): Goal => GOALS[problem.question.kind](problem);
