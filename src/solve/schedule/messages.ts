// What the coordinating process and its workers say to each other.

import type { Assignment } from "../../capacity/proposals.js";
import type { Disc } from "../../geometry/plane.js";
import type { Margin } from "../../goal/least-radius.js";
import type { Placed } from "../../spec/problem.js";
import type { Question } from "../../spec/question.js";
import type { SentSpec } from "../../spec/wire.js";
import type { Proof, Rows } from "../bounds/context.js";
import type { Change } from "../layouts/change.js";
import type { Task } from "./task.js";

export interface Job extends Omit<Task, "problem"> {
  /** Left out if it is the last job's, whose geometry the worker still has. */
  readonly spec?: SentSpec;
  /** With a spec that has a reach of its own: who covers whom, so that no worker works that out again. */
  readonly table?: readonly Int32Array[];
  readonly question: Question;
  /** What is known before any work: a bound, and a layout to start from. */
  readonly known: readonly Exclude<ToWorker, { type: "job" }>[];
  /** The names of the only methods to use. */
  readonly methods?: readonly string[];
  /** Its place among so many workers. */
  readonly place: number;
  readonly workers: number;
  readonly seed: number;
  /** In milliseconds since 1970. */
  readonly deadline: number;
}

/** A change to the incumbent as it was at some version. Version 0 is the empty layout, and each accepted change adds 1. */
export interface Offer {
  readonly version: number;
  readonly change: Change;
  /** It is of use only on top of the latest version, so no whole layout is to be made of it. It may cost the same. */
  readonly window?: boolean;
  /** Where a radius is sought: about what these centres need. */
  readonly radius?: number;
  readonly method?: string;
}

/** Nearly a layout, which a search may be able to mend. */
interface Hint {
  readonly type: "hint";
  readonly layout: readonly Placed[];
}

/** The window that a worker has begun on, which the others keep clear of. */
export interface Claim {
  readonly type: "claim";
  readonly disc: Disc;
  /** In milliseconds since 1970. */
  readonly until: number;
}

/** The scheduler adds the name of the `method` that sends it. */
export type FromWorker = { readonly method?: string } & (
  | Hint
  | Claim
  | ({ readonly type: "offer" } & Offer)
  /** With `assign: single`, it comes before the offer of its circles. */
  | { readonly type: "assignment"; readonly assignment: Assignment }
  /** No later offer will be on an earlier version. */
  | { readonly type: "seen"; readonly version: number }
  | { readonly type: "bound"; readonly bound: number; readonly proof: Proof }
  | { readonly type: "round"; readonly rows: Rows }
  | { readonly type: "engine"; readonly version: string }
  /** If it is `final`, no more can be shown. */
  | { readonly type: "margin"; readonly margin: Margin; readonly final: boolean }
  /** Asks for `judged` in reply, once every earlier offer is. */
  | { readonly type: "judge" }
  | { readonly type: "done" }
);

export type ToWorker =
  | Hint
  | Claim
  | { readonly type: "job"; readonly job: Job }
  /** It has been checked, and makes the next version. */
  | { readonly type: "change"; readonly change: Change; readonly objective: number }
  | { readonly type: "bound"; readonly bound: number }
  | { readonly type: "judged" }
  | { readonly type: "stop" };
