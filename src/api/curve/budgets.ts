// Which budgets a curve has.

import { InputError, quote } from "../../errors.js";
import { tidy } from "../../io/tidy.js";
import { LIMITS } from "../../limits.js";
import { cheapestCircle, hasOnePrice } from "../../spec/question.js";
import type { Spec } from "../../spec/types.js";

/** The default curve has about so many steps from nothing to its end. */
const STEPS = 11;
const ROUND = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

const FORMS =
  "Write budgets as in 1,2,5, or 1..8, or 0..50000:5000 for steps of 5000, with no thousands marks.";

const tooMany = (): InputError =>
  new InputError(
    `there are more budgets than the limit of ${LIMITS.budgets}.`,
    "Give fewer, or a range with a step, as in 0..50000:5000.",
  );

/** In rising order, and each once. */
export function checkedBudgets(budgets: readonly number[]): number[] {
  if (!Array.isArray(budgets) || budgets.length === 0)
    throw new InputError("the list of budgets is empty.", "Give some, or leave it out.");
  const wrong = budgets.findIndex((budget) => !(typeof budget === "number" && budget >= 0 && budget <= 1e15));
  if (wrong >= 0) throw new InputError(`a budget is ${budgets[wrong]}.`, "Give numbers from 0 to 1e15.");
  const sorted = [...new Set(budgets)].sort((a, b) => a - b);
  if (sorted.length > LIMITS.budgets) throw tooMany();
  return sorted;
}

/** "1,2,5", "1..8" or "0..50000:5000", or several of those with commas between. */
export function parseBudgets(text: string): number[] {
  // A leading zero, as in "10,000", shows a thousands mark.
  const number = "((?:0|[1-9]\\d*)(?:\\.\\d+)?(?:e\\d+)?)";
  const form = new RegExp(`^${number}(?:\\.\\.${number}(?::${number})?)?$`, "i");
  return text.split(",").flatMap((item) => {
    const [, ...parts] = form.exec(item.replace(/^\s+|\s+$|\s*(?=\.\.|:)|(?<=\.\.|:)\s*/g, "")) ?? [];
    const [from, to = from, step = 1] = parts.filter((part) => part !== undefined).map(Number);
    if (!(from <= to && step > 0))
      throw new InputError(`${quote(item)} is no budget, and no rising range of them.`, FORMS);
    const count = Math.floor(tidy((to - from) / step)) + 1;
    if (!(count <= LIMITS.budgets)) throw tooMany();
    return [...new Set([...Array.from({ length: count }, (_, at) => tidy(from + at * step)), to])];
  });
}

function roundedUpStep(step: number, whole: boolean): number {
  const [digits, exponent] = step.toExponential(6).split("e").map(Number);
  const steps = ROUND.filter((round) => round >= digits).map((round) => Number(`${round}e${exponent}`));
  return steps.find((own) => !whole || Number.isInteger(own)) ?? 1;
}

/** Round budgets from 0 to `top`, which buys all that can be covered, and the spec's own. */
export function defaultBudgets(spec: Spec, top: number): number[] {
  const least = cheapestCircle(spec)?.cost ?? top;
  const step = hasOnePrice(spec)
    ? least * roundedUpStep(Math.max(1, top / least / (STEPS + 2)), true)
    : roundedUpStep(Math.max(least, top / (STEPS + 1)), false);
  // One that is only just under the top would tell little.
  const count = top > 0 ? Math.ceil(top / step - 0.3) : 0;
  const steps = Array.from({ length: count }, (_, at) => tidy(at * step));
  return checkedBudgets([0, ...steps, tidy(top), spec.budget ?? 0]);
}
