// The process that `secondOpinion` starts: a request comes on standard input, and the opinion goes out.

import { buffer } from "node:stream/consumers";
import { deserialize, serialize } from "node:v8";
import { lagrangianBound } from "../solve/methods/lagrangian-bound.js";
import { grownRowGeneration } from "../solve/methods/row-generation.js";
import { problemOf } from "../spec/problem-of.js";
import { receivedSpec } from "../spec/wire.js";
import { runBundled } from "./bundled.js";
import type { Opinion, OpinionRequest } from "./second-opinion.js";

const {
  spec,
  bound: ofBound,
  rows,
  gap,
  deadline,
} = deserialize(await buffer(process.stdin)) as OpinionRequest;
const { objective, bound } = await runBundled(
  { problem: problemOf(receivedSpec(spec)), mode: ofBound ? "bound" : "grid", rows },
  deadline,
  { gap },
  { methods: ofBound ? [lagrangianBound.name, grownRowGeneration.name] : undefined },
);
process.stdout.write(serialize({ objective, bound } satisfies Opinion));
