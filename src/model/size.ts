import { brief, grouped } from "../errors.js";
import type { Runs } from "../geometry/point-lines.js";
import { LIMITS } from "../limits.js";
import { specError } from "../spec/source.js";
import type { Instance } from "./instance.js";
import { Terms } from "./program.js";
import { separatedPairs } from "./separation.js";
import { circleCounter } from "./site-rows.js";

const SAMPLES = 200;

/** From a sample of the rows, so that it takes no time however large the model. */
export function estimateNonzeros(instance: Instance, compact: boolean): number {
  const { sites, targets, incidence, range, conflict } = instance;
  const add = circleCounter(instance, compact);
  const sampled = (rows: number, sitesIn: (row: number) => Runs): number => {
    const terms = new Terms();
    // Golden-ratio strides do not fall in step with the grid's lines.
    for (let sample = 0; sample < SAMPLES && rows > 0; sample++)
      add(sitesIn(Math.floor(((sample * 0.6180339887) % 1) * rows)), 0, terms);
    return (terms.size / SAMPLES) * rows;
  };
  const cover = range.reduce(
    (sum, _, kind) => sum + sampled(targets.length, (target) => incidence.sitesOver(target, kind)),
    0,
  );
  const pairs = separatedPairs(instance).reduce(
    (sum, [a, b]) =>
      sum + sampled(sites.length, (site) => sites.disc(sites.x[site], sites.y[site], conflict[a][b])),
    0,
  );
  return cover + pairs * (compact ? 2 : 1) + sites.length * range.length * (compact ? 4 : 1);
}

export function refuseOversized(instance: Instance, compact: boolean, limit: number = LIMITS.nonzeros): void {
  const { sites, targets, range } = instance;
  // Most models are far under it even if every row had every column.
  const rows = targets.length + sites.length * (2 * separatedPairs(instance).length + 4);
  if (rows * sites.length * range.length <= limit) return;
  const nonzeros = estimateNonzeros(instance, compact);
  if (nonzeros <= limit) return;
  const { spec } = instance.problem;
  const bytes =
    nonzeros *
    (7 + instance.tokens[0].length + instance.sites.points[instance.sites.length >> 1].label.length);
  const smaller = spec.grid ? "a larger step" : "fewer points";
  throw specError(
    spec,
    spec.grid ? ["grid", "step"] : ["demand"],
    `the model would have about ${grouped(Number(nonzeros.toPrecision(2)))} nonzeros (${brief(bytes / 1e9, 2)} GB as LP), past the limit of ${grouped(limit)}.`,
    compact
      ? `Use ${smaller}; "kcover solve" needs no model file.`
      : `Use ${smaller}, or "formulation: compact".`,
  );
}
