import { hashOf } from "../spec/names.js";
import { hasSiteCosts } from "../spec/problem.js";
import { isPlaced } from "../spec/reach/places.js";
import { capacityColumns, capacityRows } from "./capacity/rows.js";
import { supplyOf } from "./capacity/supply.js";
import { columnBlocks } from "./column-blocks.js";
import { coverRows } from "./cover-rows.js";
import type { Instance } from "./instance.js";
import { oneRows } from "./one-rows.js";
import type { ColumnGroup, Columns, Program } from "./program.js";
import { circleCost, deepestNeed, otherColumns, questionRows, siteCost } from "./question-rows.js";
import { separationRows } from "./separation.js";
import { circleCounter, EVERY_LINE, type SiteRows } from "./site-rows.js";
import { sumRows, withRunningSums } from "./sum-rows.js";

/** A line of text ends at each multiple of this many steps. */
const STEPS_PER_LINE = 8;

export interface SiteProgram extends Program {
  /** The same rows as `families`, with their places and meanings. */
  readonly siteRows: readonly SiteRows[];
}

/** With `byName`, lines break at certain names, since the places are only ranks, which an edit would shift. */
function namesOf(
  { length, at, lineOf }: Instance["sites"],
  byName = false,
): Pick<ColumnGroup, "count" | "labels" | "breaks"> {
  const labels: string[] = [];
  const breaks = new Uint8Array(length);
  for (let index = 0, before = NaN; index < length; index++) {
    const { label, i } = at(index);
    const block = Math.floor(i / STEPS_PER_LINE);
    labels.push(label);
    const starts = byName ? (hashOf(label) >>> 8) % STEPS_PER_LINE === 0 : block !== before;
    breaks[index] = Number(starts || lineOf[index] !== lineOf[index - 1]);
    before = block;
  }
  return { count: length, labels, breaks };
}

export function siteColumns(instance: Instance, sums: boolean): Columns {
  const { problem, sites, targets, tokens, shared } = instance;
  const names = namesOf(sites, !isPlaced(problem.spec.candidates?.[0] ?? { x: 0, y: 0 }));
  const others = otherColumns(instance, sums);
  // With a budget, prices are that row's, and the objective has the weights.
  const priced = problem.question.kind !== "budget";
  const eachSite = (cost: (site: number) => number): Pick<ColumnGroup, "costs"> =>
    priced && hasSiteCosts(problem)
      ? { costs: Float64Array.from(sites.points, (_, site) => cost(site)) }
      : {};
  const groups = tokens.map(
    (token, kind): ColumnGroup => ({
      prefix: `z_${token}_`,
      ...names,
      cost: priced ? problem.kinds[kind].cost : 0,
      ...eachSite((site) => circleCost(instance, kind, site)),
      type: shared ? "integer" : "binary",
    }),
  );
  for (const token of sums ? tokens : [])
    groups.push({ prefix: `s_${token}_`, ...names, cost: 0, type: "continuous" });
  if (others.leftOut !== undefined) {
    // Where one circle is enough, no fraction of a point can be covered, and solvers need not branch on these.
    const { assign } = problem.spec;
    const isWhole = assign
      ? assign === "single" && supplyOf(instance).k.some((k) => k > 1)
      : deepestNeed(instance) > 1;
    const type = isWhole ? "binary" : "continuous";
    groups.push({
      prefix: "u_",
      ...namesOf(targets, problem.demand?.table.isPlaced === false),
      cost: 0,
      ...(!priced && { costs: instance.weights() }),
      type,
    });
  }
  if (others.paid !== undefined)
    groups.push({
      prefix: "y_",
      ...names,
      cost: 0,
      ...eachSite((site) => siteCost(instance, site)),
      type: "binary",
    });
  if (others.served !== undefined) groups.push(...capacityColumns(instance));
  const filledIn = (values: Float64Array): Float64Array => withRunningSums(instance, values);
  return { groups, ...(sums && { runningSums: { count: tokens.length * sites.length, filledIn } }) };
}

/** The compact formulation has running `sums` and `cliques`, and the paper's has neither. */
export function siteProgram(instance: Instance, sums: boolean, cliques = sums): SiteProgram {
  const add = circleCounter(instance, sums);
  const kinds = instance.tokens.length;
  const columns = siteColumns(instance, sums);
  const others = otherColumns(instance, sums);
  const siteRows = [
    coverRows(instance, add, others.leftOut),
    ...(others.served === undefined ? [] : capacityRows(instance, others)),
    ...questionRows(instance, others),
    oneRows(instance),
    ...separationRows(instance, cliques, add),
    ...(sums ? instance.tokens.map((_, kind) => sumRows(instance, kind)) : []),
  ].filter(({ count }) => count > 0);
  return {
    ...columns,
    siteRows,
    families: siteRows.map((family) => ({
      ...family,
      terms(row, out) {
        for (let kind = 0; kind < kinds; kind++) family.terms(row, kind, EVERY_LINE, out);
        family.otherTerms?.(row, out);
      },
    })),
    blocks: () => columnBlocks(instance, siteRows, columns),
  };
}
