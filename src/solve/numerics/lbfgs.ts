/** Gives the value at `x`, and writes the gradient there. */
export type Objective = (x: Float64Array, gradient: Float64Array) => number;

const SETTINGS = {
  /** How many past steps shape the next. */
  memory: 6,
  mostSteps: 500,
  /** The clock is read once in this many steps. */
  stepsPerCheck: 16,
  /** The first step, which knows no curvature, is this multiple of the gradient. */
  firstScale: 0.1,
  /** Backtracking: a step shrinks by `shrink` until it gains the share `armijo` of what its slope promised. */
  lineSearch: { tries: 12, shrink: 0.35, armijo: 1e-4 },
};

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] += factor * source[at];
}

interface Correction {
  readonly moved: Float64Array;
  readonly turned: Float64Array;
  curvature: number;
  share: number;
}

/** The two-loop recursion: the gradient, bent by the curvature that recent steps have shown. */
function descent(direction: Float64Array, gradient: Float64Array, history: readonly Correction[]): void {
  direction.set(gradient);
  for (let at = history.length - 1; at >= 0; at--) {
    const change = history[at];
    change.share = dot(change.moved, direction) / change.curvature;
    addScaled(direction, -change.share, change.turned);
  }
  const last = history.at(-1);
  addScaled(
    direction,
    (last ? last.curvature / dot(last.turned, last.turned) : SETTINGS.firstScale) - 1,
    direction,
  );
  for (const { moved, turned, curvature, share } of history)
    addScaled(direction, share - dot(turned, direction) / curvature, moved);
}

/**
 * Limited-memory BFGS for a function that is never negative. Moves `x`, no coordinate by more than `stride` a step,
 * and stops at 0 or when a few steps together gain less than the share `patience`.
 */
export function minimise(
  objective: Objective,
  x: Float64Array,
  stride: number,
  patience: number,
  running: () => boolean,
): number {
  const vector = (): Float64Array => new Float64Array(x.length);
  const [gradient, direction, trial, next] = [vector(), vector(), vector(), vector()];
  const history: Correction[] = [];
  const values = [objective(x, gradient)];
  const { lineSearch } = SETTINGS;
  for (let step = 0; step < SETTINGS.mostSteps && values[step] > 0; step++) {
    if ((step + 1) % SETTINGS.stepsPerCheck === 0 && !running()) break;
    descent(direction, gradient, history);
    const slope = dot(direction, gradient);
    let length = Math.min(1, stride / direction.reduce((most, value) => Math.max(most, Math.abs(value)), 0));
    let value = Infinity;
    for (let tries = 0; tries < lineSearch.tries && slope > 0; tries++, length *= lineSearch.shrink) {
      trial.set(x);
      addScaled(trial, -length, direction);
      value = objective(trial, next);
      if (value <= values[step] - lineSearch.armijo * length * slope) break;
    }
    if (!(value < values[step])) break;
    const change = (history.length === SETTINGS.memory && history.shift()) || {
      moved: vector(),
      turned: vector(),
      curvature: 0,
      share: 0,
    };
    for (let at = 0; at < x.length; at++) {
      change.moved[at] = trial[at] - x[at];
      change.turned[at] = next[at] - gradient[at];
    }
    change.curvature = dot(change.moved, change.turned);
    if (change.curvature > 0) history.push(change);
    x.set(trial);
    gradient.set(next);
    values.push(value);
    if (step >= 4 && value > values[step - 4] * (1 - patience)) break;
  }
  return values[values.length - 1];
}
