// What a method is, and what it is given to work with.

import type { Goal } from "../../goal/goal.js";
import type { Random } from "../../io/random.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { costOf } from "../../spec/problem.js";
import type { Proof } from "../bounds/context.js";
import type { Engine } from "../engines/engine.js";
import { changeBetween } from "../layouts/change.js";
import { IndexedLayout } from "../layouts/indexed-layout.js";
import type { Claim, FromWorker } from "./messages.js";
import type { Task } from "./task.js";

export interface Method {
  /** Its share of the time while no method gains, mostly up to 1. At 0 it waits, and at Infinity the others do. */
  priority(): number;
  /** Each step gives what it gained, on the objective or on its bound. Only the scheduler ends a method, so every round of a loop must yield. */
  readonly steps: Steps;
}

export type Steps<End = void> = Generator<number, End> | AsyncGenerator<number, End>;

export interface MethodEntry {
  /** For the progress line and the log. */
  readonly name: string;
  /** Searches run on `every` worker, and bounds on the `last`. Where only a bound is wanted, a `spare` one has another worker. */
  readonly worker: "every" | "last" | "spare";
  /** Without this it takes cover to be enough, and so never runs on a spec with capacities. */
  readonly capacities?: "only" | "too";
  applies(task: Task): boolean;
  /** Called when it could first have a turn, so it may look at the first layout. */
  make(context: Context): Method[];
}

/** A worker's copy of the best that any worker has found. */
export interface Known {
  /** Empty at version 0, when there is no layout and the objective is Infinity. */
  readonly layout: IndexedLayout;
  version: number;
  objective: number;
  bound: number;
  /** Nearly a layout, which a search may be able to mend. */
  hint?: readonly Placed[];
  /** Other workers' windows. */
  claims?: readonly Claim[];
}

export const nothingKnown = (problem: Problem): Known => ({
  layout: new IndexedLayout(problem),
  version: 0,
  objective: Infinity,
  bound: 0,
});

export interface Context extends Task {
  readonly goal: Goal;
  readonly random: Random;
  readonly known: Known;
  /** The methods that this worker may use. */
  readonly table: readonly MethodEntry[];
  /** Other workers are searching, so a bound may keep this one for long. */
  readonly accompanied: boolean;
  /** For all the work. */
  readonly seconds: number;
  secondsLeft(): number;
  engine(): Promise<Engine>;
  /** Lets messages in, which brings `known` up to date. */
  listen(): Promise<void>;
  /** Waits until the judge has ruled on every offer so far. */
  judged(): Promise<void>;
  send(message: FromWorker): void;
}

export const hasTime = (context: Context): boolean => context.secondsLeft() > 0;

/** The share of the time that has passed. */
export const elapsed = (context: Context): number => 1 - context.secondsLeft() / context.seconds;

/** Only the difference from the incumbent is sent. Where a radius is sought, `radius` is about what the centres need. */
export function offerLayout({ known, send }: Context, layout: readonly Placed[], radius?: number): void {
  send({
    type: "offer",
    version: known.version,
    change: changeBetween(known.layout.circles(), layout),
    radius,
  });
}

/** Offers a layout if it is better than the incumbent, and gives the gain. A first layout counts as none. */
export function offerIfBetter(context: Context, layout: readonly Placed[], objective: number): number {
  const gain = context.known.objective - objective;
  if (gain > 0) offerLayout(context, layout, context.problem.family && objective);
  return gain > 0 && gain < Infinity ? gain : 0;
}

/** The latest hint, once, if it would improve on this objective. */
export function takeHint(
  { known, problem, goal }: Context,
  objective: number,
): readonly Placed[] | undefined {
  const { hint } = known;
  known.hint = undefined;
  return hint && costOf(problem, hint) < goal.costCeiling(objective) ? hint : undefined;
}

/** Gives the gain. */
export function sendBound({ known, send }: Context, bound: number, proof: Proof): number {
  send({ type: "bound", bound, proof });
  return Math.max(0, bound - known.bound);
}
