// Sums of weights or prices with few decimals lie a step apart, so a bound on one can be rounded up.

import { COST } from "../tolerances.js";

export const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

const MOST_DECIMALS = 15;

/** The greatest decimal of which every value is a whole number, or 0 if there is none. */
export function decimalStep(values: Iterable<number>): number {
  const distinct = [...new Set(values)];
  for (let decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
    const scale = Number(`1e${decimals}`);
    const whole = (value: number): number => Math.round(value * scale);
    if (distinct.every((value) => Number.isSafeInteger(whole(value)) && whole(value) / scale === value))
      return distinct.reduce((divisor, value) => greatestDivisor(divisor, whole(value)), 0) / scale;
  }
  return 0;
}

/** The least multiple of the step that a solver's `bound` does not rule out. */
export function roundUpToStep(bound: number, step: number): number {
  const sure = Math.max(0, bound * (1 - COST.solver));
  return step > 0 && sure < Infinity ? Math.ceil(sure / step) * step : sure;
}
