// Takes an arrangement to the last digits of its radius. The distance of each farthest point is nearly linear in the
// centres, so a linear program finds the step, within a trust region, that lowers the greatest of them most.

import { Buckets } from "../../geometry/buckets.js";
import { type Coverable, type Farthest, farthestPoints } from "../../geometry/farthest-points.js";
import { distance, type Point } from "../../geometry/plane.js";
import type { Program } from "../../model/program.js";
import { smallGroup, smallProgram } from "../../model/small-program.js";
import type { Problem } from "../../spec/problem.js";
import { LENGTH } from "../../tolerances.js";
import type { Engine } from "../engines/engine.js";
import { type Linear, placementRules } from "./placement-rules.js";

/** Lengths are shares of the radius. */
const SETTINGS = {
  /** How far a coordinate may move in the first step, and in any. */
  trust: { first: 2e-4, most: 0.05 },
  /** It is done once a step promises less than this. */
  leastGain: 2e-12,
  mostSteps: 400,
  /** The trust region grows after a step that gains over `good` of its promise, and shrinks after one under `poor`. */
  ratio: { good: 0.6, poor: 0.2 },
  factor: { grow: 2, shrink: 0.35 },
  /** A coordinate that turns back is in a curved valley, and its share of a step shrinks until it goes straight again. */
  zigzag: { shrink: 0.5, grow: 1.4, least: 1e-3 },
  /** A rule that is broken by some length counts as this many times that in radius. */
  ruleWeight: 20,
};

/** In steps: the most that one step can change a distance. */
const SWING = 3;

function linearised({ x, y, distance: value, centres, shares }: Farthest, at: readonly Point[]): Linear {
  return {
    value,
    terms: centres.map((centre, own) => {
      const scale = shares[own] / (distance(at[centre], { x, y }) || 1);
      return { centre, from: at[centre], dx: scale * (at[centre].x - x), dy: scale * (at[centre].y - y) };
    }),
  };
}

/**
 * Each coordinate's column is its move, over its share of a step, plus 1. The last column is the radius's rise in
 * steps, plus `SWING`.
 */
function stepProgram(
  { centres, radius, rules }: State,
  distances: readonly Linear[],
  step: number,
  shares: Float64Array,
): Program {
  const last = 2 * centres.length;
  const rows = [...distances, ...rules];
  const none = (): string[] => [];
  const groups = [
    smallGroup("move_", last, none, 0, { type: "continuous", upper: 2 }),
    smallGroup("radius", 1, none, 1, { type: "continuous" }),
  ];
  return smallProgram(groups, [
    {
      count: rows.length,
      sense: "<=",
      name: (row) => `row_${row}`,
      rhs: (row) =>
        rows[row].terms.reduce(
          (side, { centre, from, dx, dy }) =>
            side +
            dx * (shares[2 * centre] - (centres[centre].x - from.x) / step) +
            dy * (shares[2 * centre + 1] - (centres[centre].y - from.y) / step),
          row < distances.length ? (radius - rows[row].value) / step - SWING : -rows[row].value / step,
        ),
      terms(row, out) {
        for (const { centre, dx, dy } of rows[row].terms) {
          out.push(2 * centre, 2 * centre + 1, dx * shares[2 * centre]);
          out.push(2 * centre + 1, 2 * centre + 2, dy * shares[2 * centre + 1]);
        }
        if (row < distances.length) out.push(last, last + 1, -1);
      },
    },
  ]);
}

interface State {
  readonly centres: readonly Point[];
  readonly radius: number;
  readonly distances: readonly Linear[];
  readonly rules: readonly Linear[];
  /** By how much the worst rule is broken. */
  readonly breach: number;
}

/** The centres cover at `radius`, and may break the rules on where they stand by a little. */
export async function polished(
  problem: Problem,
  coverable: Coverable,
  start: readonly Point[],
  radius: number,
  engine: Engine,
  secondsLeft: () => number,
): Promise<readonly Point[]> {
  const { trust, ratio, factor, zigzag } = SETTINGS;
  /** With the rows that a step of this length could bring into play. `before` is the radius a step ago. */
  const stateAt = (centres: readonly Point[], before: number, step: number): State => {
    const reach = SWING * factor.grow * step;
    const points = farthestPoints(
      coverable,
      centres,
      before - 2 * reach,
      before + reach + coverable.tolerance,
    );
    const rules = placementRules(problem, centres, reach);
    return {
      centres,
      rules,
      radius: points.reduce((most, point) => Math.max(most, point.distance), before - reach),
      distances: points.map((point) => linearised(point, centres)),
      breach: rules.reduce((most, { value }) => Math.max(most, value), 0),
    };
  };
  const merit = (state: State): number => state.radius + SETTINGS.ruleWeight * state.breach;
  let step = Math.min(
    trust.most * radius,
    Math.max(trust.first * radius, 2 * stateAt(start, radius, 0).breach),
  );
  let state = stateAt(start, radius, step);
  // A failed step shows distances that the rows did not have.
  let cuts: Linear[] = [];
  const shares = new Float64Array(2 * start.length).fill(1);
  let last = new Float64Array(shares.length);
  for (let left = SETTINGS.mostSteps; left > 0 && secondsLeft() > 0; left--) {
    const distances = [...state.distances, ...cuts].filter(
      ({ value }) => value > state.radius - 2 * SWING * step,
    );
    const { values } = await engine.solve(stepProgram(state, distances, step, shares), {
      seconds: secondsLeft(),
      form: "core",
    });
    if (!values) break;
    const promise = merit(state) - state.radius - step * (values[2 * start.length] - SWING);
    if (promise < SETTINGS.leastGain * radius) break;
    const move = shares.map((share, at) => step * share * (values[at] - 1));
    const moved = state.centres.map(({ x, y }, at) => ({ x: x + move[2 * at], y: y + move[2 * at + 1] }));
    const trial = stateAt(moved, state.radius, step);
    const gain = merit(state) - merit(trial);
    if (gain > 0) {
      for (const [at, share] of shares.entries())
        shares[at] =
          move[at] * last[at] < 0
            ? Math.max(zigzag.least, share * zigzag.shrink)
            : Math.min(1, share * zigzag.grow);
      [state, cuts, last] = [trial, [], move];
    } else cuts.push(...trial.distances.filter(({ value }) => value >= state.radius));
    if (gain < ratio.poor * promise) step *= factor.shrink;
    else if (gain > ratio.good * promise) step = Math.min(trust.most * radius, step * factor.grow);
  }
  return state.centres;
}

/** Where centres must be distinct, those that coincide are moved a hair apart: by far less than the check forgives. */
export function parted({ spec, fixed, tolerance }: Problem, centres: readonly Point[]): Point[] {
  const hair = LENGTH.parting * tolerance;
  const placed = new Buckets<Point>(1e3 * hair);
  for (const centre of fixed) placed.add(centre);
  return centres.map((wanted) => {
    let centre = wanted;
    // Along a sunflower's spiral, which keeps them all as close as they can be.
    for (let turn = 1; spec.centres === "distinct" && placed.within(centre, hair).length > 0; turn++) {
      const out = hair * Math.sqrt(turn + 0.5);
      centre = { x: wanted.x + out * Math.cos(2.4 * turn), y: wanted.y + out * Math.sin(2.4 * turn) };
    }
    placed.add(centre);
    return centre;
  });
}
