// The process that `secondOpinion` starts: a request comes on standard input, and the opinion goes out.

import { buffer } from "node:stream/consumers";
import { deserialize, serialize } from "node:v8";
import { goalOf } from "../goal/goals.js";
import { coordinate } from "../solve/run/coordinator.js";
import { plansFor } from "../solve/run/plans.js";
import { problemOf } from "../spec/problem-of.js";
import { refereeOf } from "./referee.js";
import type { Opinion, OpinionRequest } from "./second-opinion.js";

const { model, gap, deadline } = deserialize(await buffer(process.stdin)) as OpinionRequest;
const problem = problemOf(model.spec);
const { objective, bound } = await coordinate(problem, {
  gap,
  plans: model.bound ? [[["grown-bound", 1]]] : plansFor(problem, "grid", 2),
  rows: model.core?.rows,
  referee: refereeOf(problem, goalOf(problem), "grid"),
  seed: 0,
  deadline,
});
process.stdout.write(serialize({ objective, bound } satisfies Opinion));
