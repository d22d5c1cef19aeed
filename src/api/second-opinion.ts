// A solution file cannot show that its solver had no gap tolerance and no cutoff, so the bundled solver is asked too.

import { fileURLToPath } from "node:url";
import type * as V8 from "node:v8";
import { builtFile } from "../io/built.js";
import { lazy, processes } from "../io/lazy.js";
import type { Model } from "../model/model.js";
import type { Rows } from "../solve/bounds/context.js";
import { isSetCover } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import type { SentSpec } from "../spec/wire.js";
import { sentSpec } from "../spec/wire.js";
import { rowsOf } from "./core.js";

const v8 = lazy<typeof V8>("node:v8");

const ENTRY = builtFile("api/second-opinion-entry.js");
const MILLISECONDS = 5000;

export interface OpinionRequest {
  readonly spec: SentSpec;
  readonly bound: boolean;
  readonly rows?: Rows;
  readonly gap: number;
  readonly deadline: number;
}

/** The objective of the best checked layout, and the best bound. Each is Infinity if there is no layout. */
export interface Opinion {
  readonly objective: number;
  readonly bound: number;
}

export const NO_OPINION: Opinion = { objective: Infinity, bound: 0 };

const opinions = new WeakMap<Model, Opinion[]>();

/** In a process of its own, since those who ask cannot wait for a promise. If it fails, it knows nothing. */
export function secondOpinion(model: Model, gap = 0): Opinion {
  const known = opinions.get(model) ?? [];
  opinions.set(model, known);
  if (known[gap]) return known[gap];
  // The bundled solver's bounds for these do not come from the bound model, and a reach cannot be sent with a spec.
  const problem = problemOf(model.spec);
  if ((model.bound && !isSetCover(problem)) || (problem.reach && !model.spec.reach)) return NO_OPINION;
  const request: OpinionRequest = {
    spec: sentSpec(model.spec, problem.demand),
    bound: model.bound,
    rows: model.core && rowsOf(model.spec, model.core.rows),
    gap,
    deadline: Date.now() + MILLISECONDS,
  };
  const { status, stdout } = processes().spawnSync(process.execPath, [fileURLToPath(ENTRY)], {
    input: v8().serialize(request),
    timeout: 2 * MILLISECONDS,
  });
  known[gap] = status === 0 ? (v8().deserialize(stdout) as Opinion) : NO_OPINION;
  return known[gap];
}
