import type { Placed, Problem } from "../../spec/problem.js";
import type { Solver } from "../engines/highs.js";
import type { Random } from "../numerics/random.js";
import type { FromWorker } from "./messages.js";

/** What a worker's phases are given. */
export interface Context {
  readonly problem: Problem;
  readonly random: Random;
  /** The best that any worker has found. */
  readonly known: { layout?: readonly Placed[]; cost: number; bound: number; hint?: readonly Placed[] };
  /** For all the phases together. */
  readonly seconds: number;
  readonly overtime: number;
  /** In the current phase. */
  secondsLeft(): number;
  solver(): Promise<Solver>;
  /** Lets messages in, which brings `known` up to date. */
  listen(): Promise<void>;
  send(message: FromWorker): void;
}

/** A search may overrun its share while there is no layout at all, but not for ever: there may be none. */
export const going = ({ secondsLeft, overtime, known }: Context): boolean =>
  secondsLeft() > (known.cost === Infinity ? -overtime : 0);
