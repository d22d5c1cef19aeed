// Shares a worker's time among the methods that apply, by what each has lately gained.

import { once } from "../../io/lazy.js";
import { hasCapacities } from "../../spec/capacity.js";
import { type Context, hasTime, type Method, type MethodEntry } from "./context.js";

const SETTINGS = {
  /** A turn, in seconds: this share of the time so far, within these limits. */
  turn: { share: 0.15, least: 0.02, most: 0.25 },
  /** A method's pace forgets this share with each longest turn's worth of its own time. */
  forgetting: 0.15,
  /** The claim on time of a method that gains nothing, over its priority. That of the fastest is 1 more. */
  idle: 0.15,
  /** No turn counts for more than this share of the objective, since first turns gain what no later one can. */
  mostGain: 0.003,
};

interface Slot {
  readonly method: Method;
  /** Stride scheduling: the method that is due first runs, and is next due after its time over its claim. */
  due: number;
  pace: number;
  done: boolean;
}

/** What it sends carries its name. */
function slotsOf(context: Context, { name, make }: MethodEntry): Slot[] {
  const named: Context = { ...context, send: (message) => context.send({ ...message, method: name }) };
  return make(named).map((method) => ({ method, due: 0, pace: 0, done: false }));
}

/** Those that may run now. The first that has all the time ends the list, so that no later one is made before its time. */
function openSlots(entries: readonly (() => Slot[])[]): Slot[] {
  const open: Slot[] = [];
  for (const slots of entries) {
    for (const slot of slots()) {
      const priority = slot.done ? 0 : slot.method.priority();
      if (priority === Infinity) return [slot];
      if (priority > 0) open.push(slot);
    }
  }
  return open;
}

/** The least gain that is worth a turn: one circle, where the objective is a cost. */
function grainOf({ problem: { question }, goal, known }: Context): number {
  const priced = question.kind === "cover" || question.kind === "share";
  return priced || known.objective === Infinity ? goal.totals.unit : 1e-4 * known.objective;
}

/** Each step is one method's turn. It ends with the time, or once no method can run. */
export async function* schedule(context: Context, now = Date.now): AsyncGenerator<number> {
  const { share, least, most } = SETTINGS.turn;
  const entries = context.table
    .filter(({ capacities }) => (hasCapacities(context.problem.spec) ? capacities : capacities !== "only"))
    .filter((entry) => entry.applies(context))
    .map((entry) => once(() => slotsOf(context, entry)));
  const began = now();
  let clock = 0;
  while (hasTime(context)) {
    const open = openSlots(entries);
    if (open.length === 0) return;
    const slot = open.reduce((a, b) => (b.due < a.due ? b : a));
    const { method } = slot;
    clock = Math.max(clock, slot.due);
    const start = now();
    const until = start + Math.max(1000 * least, Math.min(1000 * most, share * (start - began)));
    let gain = 0;
    do {
      const step = await method.steps.next();
      if (step.done) slot.done = true;
      else gain += step.value;
      await context.listen();
    } while (!slot.done && now() < until && hasTime(context) && method.priority() > 0);
    const [took, grain] = [Math.max(1, now() - start) / 1000, grainOf(context)];
    const counted = Math.min(gain, Math.max(grain, SETTINGS.mostGain * context.known.objective));
    if (Number.isFinite(counted))
      slot.pace += (1 - (1 - SETTINGS.forgetting) ** (took / most)) * (counted / took - slot.pace);
    // A pace of one grain in all the time so far is as good as none.
    const fastest = Math.max(...open.map(({ pace }) => pace)) + (1000 * grain) / (now() - began + 1);
    slot.due = clock + took / (SETTINGS.idle * method.priority() + slot.pace / fastest || 1);
    yield gain;
  }
}

/** A method that repeats one step for ever. `start` makes that step, on its first turn. */
export function repeating(priority: () => number, start: () => () => number): Method {
  function* steps(): Generator<number> {
    for (const step = start(); ; ) yield step();
  }
  return { priority, steps: steps() };
}
