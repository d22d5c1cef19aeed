/** The longest delay that a timer takes. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** A timer's delay for a time in milliseconds since 1970. */
export const delayUntil = (time: number): number =>
  Math.max(0, Math.min(LONGEST_DELAY, Math.ceil(time - Date.now())));
