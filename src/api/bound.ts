import { headerLines } from "../formats/header.js";
import { formatOfName, programChunks } from "../formats/model-file.js";
import { proves } from "../goal/goal.js";
import { goalOf } from "../goal/goals.js";
import { ensureWritable, writeFiles } from "../io/write.js";
import { boundOf } from "../report/report.js";
import type { BoundReport } from "../report/types.js";
import { proofModel } from "../solve/run/proof-model.js";
import { refuseCapacities } from "../spec/capacity.js";
import { assertDiscs } from "../spec/own-reach.js";
import { problemOf } from "../spec/problem-of.js";
import { hasLimitedKinds } from "../spec/question.js";
import { specWarnings } from "../spec/source.js";
import type { Spec } from "../spec/types.js";
import { FailedRun, runBundled } from "./bundled.js";
import { checkNumbers, deadlineOf, type RunOptions } from "./options.js";

/** As the report names them. */
const METHODS = { grid: "grid", grown: "grid", witness: "witness", area: "area", hexagon: "area" } as const;

export interface BoundOptions extends RunOptions {
  /** Files, named `.lp` or `.mps`, for the model that proves the bound. */
  readonly proof?: readonly string[];
}

/** A lower bound on the cost of any layout, wherever its centres stand (the paper's P1). */
export async function lowerBound(spec: Spec, options: BoundOptions = {}): Promise<BoundReport> {
  checkNumbers(options);
  const outputs = (options.proof ?? []).map((file) => ({ file, format: formatOfName(file) }));
  for (const { file } of outputs) ensureWritable(file);
  const problem = problemOf(spec);
  assertDiscs(problem, "a bound for centres anywhere");
  refuseCapacities(spec, "a bound for centres anywhere");
  const {
    bound,
    objective,
    proof = { method: "area" },
    notes: own,
    fault,
  } = await runBundled({ problem, mode: "bound" }, deadlineOf(options), options);
  if (fault) throw new FailedRun(fault);
  const notes = [...own, ...specWarnings(spec)];
  if (outputs.length > 0) {
    const { program, legend } = proofModel(problem, bound, proof);
    await writeFiles(
      outputs.map(({ file, format }) => ({
        file,
        content: programChunks(program, headerLines("proof", spec, legend), format),
      })),
    );
  }
  return {
    version: 1,
    ...(spec.name !== undefined && { name: spec.name }),
    bound: bound < Infinity ? boundOf(problem, goalOf(problem), bound, "anywhere") : null,
    method: METHODS[proof.method],
    tight: proves(goalOf(problem), bound, objective),
    notes:
      bound < Infinity
        ? notes
        : [
            `No layout exists: ${hasLimitedKinds(spec) ? "the circles that are available are too few, or " : ""}${spec.share === undefined ? "some point" : "too much"} is out of every allowed centre's reach.`,
            ...notes,
          ],
  };
}
