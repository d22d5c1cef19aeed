// The process that `secondOpinion` starts: a request comes on standard input, and the opinion goes out.

import { buffer } from "node:stream/consumers";
import { deserialize, serialize } from "node:v8";
import { race } from "../solve/run/coordinator.js";
import { plansFor } from "../solve/run/plans.js";
import { problemOf } from "../spec/problem.js";
import { solves } from "./layouts.js";
import type { Opinion, Request } from "./second-opinion.js";

const { model, question, deadline } = deserialize(await buffer(process.stdin)) as Request;
const problem = problemOf(model.spec);
const { cost, bound } = await race(problem, {
  plans: model.bound ? [[["grown-proof", 1]]] : plansFor("grid", 2),
  seed: 0,
  deadline,
  gap: question === "any-layout" ? 1 : 0,
  accept: (layout, until) => solves(problem, layout, until),
});
process.stdout.write(serialize({ cost, bound } satisfies Opinion));
