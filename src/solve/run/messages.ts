// What the coordinating process and its workers say to each other.

import type { Need } from "../../geometry/cover-check.js";
import type { Placed } from "../../spec/problem.js";
import type { Spec } from "../../spec/types.js";

export type PhaseName =
  "grid-search" | "grid-proof" | "both-searches" | "free-search" | "grown-proof" | "witness-proof";

/** A phase runs until its work is done, or until this share of the whole time has passed. */
export type Plan = readonly (readonly [PhaseName, number])[];

export interface Job {
  readonly spec: Spec;
  readonly plan: Plan;
  readonly seed: number;
  /** In milliseconds since 1970. */
  readonly deadline: number;
}

/** `grid`: the compiled model. `grown`: the paper's section 4. `witness`: centres anywhere. `area`: the circles' areas alone. */
export interface Proof {
  readonly method: "grid" | "grown" | "witness" | "area";
  /** No cover of these points costs less. Absent if the bound rests on the whole model. */
  readonly witnesses?: readonly Need[];
}

export type FromWorker =
  | { readonly type: "layout" | "hint"; readonly layout: readonly Placed[] }
  | { readonly type: "bound"; readonly cost: number; readonly proof: Proof }
  | { readonly type: "solver"; readonly version: string }
  | { readonly type: "done" };

/** A layout here has been checked. A hint is nearly a layout. */
export type ToWorker =
  Exclude<FromWorker, { type: "done" | "solver" }> | { readonly type: "job"; readonly job: Job };
