// The process that `secondOpinion` starts: a request comes on standard input, and the opinion goes out.

import { buffer } from "node:stream/consumers";
import { deserialize, serialize } from "node:v8";
import { lagrangianBound } from "../solve/methods/lagrangian-bound.js";
import { grownRowGeneration } from "../solve/methods/row-generation.js";
import { problemOf } from "../spec/problem-of.js";
import { runBundled } from "./bundled.js";
import type { Opinion, OpinionRequest } from "./second-opinion.js";

const { model, gap, deadline } = deserialize(await buffer(process.stdin)) as OpinionRequest;
const { objective, bound } = await runBundled(
  { problem: problemOf(model.spec), mode: model.bound ? "bound" : "grid", rows: model.core?.rows },
  deadline,
  { gap },
  { methods: model.bound ? [lagrangianBound.name, grownRowGeneration.name] : undefined },
);
process.stdout.write(serialize({ objective, bound } satisfies Opinion));
