import { firstAtLeast } from "../geometry/point-lines.js";
import { coverRows } from "./cover-rows.js";
import type { Instance } from "./instance.js";
import { oneRows } from "./one-rows.js";
import type { ColumnBlock, ColumnGroup, Columns, Program } from "./program.js";
import { separationRows } from "./separation.js";
import { circleCounter, EVERY_LINE, type SiteRows } from "./site-rows.js";
import { sumRows, withRunningSums } from "./sum-rows.js";
import { Transposer } from "./transpose.js";

/** A line of text ends at each multiple of this many steps. */
const STEPS_PER_LINE = 8;

export interface SiteProgram extends Program {
  /** The same rows as `families`, with their places and meanings. */
  readonly siteRows: readonly SiteRows[];
}

export function siteColumns(instance: Instance, compact: boolean): Columns {
  const { problem, sites, tokens, shared } = instance;
  const { points } = sites;
  const labels = points.map(({ label }) => label);
  const block = (site: number): number => Math.floor(points[site].i / STEPS_PER_LINE);
  const breaks = Uint8Array.from(points, (_, site) =>
    Number(site === 0 || sites.lineOf[site] !== sites.lineOf[site - 1] || block(site) !== block(site - 1)),
  );
  const circles = tokens.map(
    (token, kind): ColumnGroup => ({
      prefix: `z_${token}_`,
      count: labels.length,
      labels,
      breaks,
      cost: problem.kinds[kind].cost,
      type: shared ? "integer" : "binary",
    }),
  );
  const sums = tokens.map(
    (token): ColumnGroup => ({
      prefix: `s_${token}_`,
      count: labels.length,
      labels,
      breaks,
      cost: 0,
      type: "continuous",
    }),
  );
  return compact
    ? { groups: [...circles, ...sums], withRunningSums: (values) => withRunningSums(instance, values) }
    : { groups: circles };
}

/** For a range of heights, a range of the family's rows that holds all those which reach it. */
function rowWindow(family: SiteRows, slack: number): (bottom: number, top: number) => [number, number] {
  const highest = Float64Array.from({ length: family.count }, (_, row) => family.at(row).y);
  const lowest = highest.slice();
  for (let row = 1; row < family.count; row++) highest[row] = Math.max(highest[row], highest[row - 1]);
  for (let row = family.count - 2; row >= 0; row--) lowest[row] = Math.min(lowest[row], lowest[row + 1]);
  const reach = family.reach + slack;
  return (bottom, top) => [firstAtLeast(highest, bottom - reach), firstAtLeast(lowest, top + reach)];
}

/** Columns come from the rows' own terms, a line of sites at a time, so LP and MPS cannot disagree. */
function* columnBlocks(
  { sites, tokens, problem }: Instance,
  families: readonly SiteRows[],
  groups: number,
): Generator<ColumnBlock> {
  const windows = families.map((family) => rowWindow(family, problem.tolerance));
  const transposer = new Transposer();
  const gather = (kind: number, line: number): void => {
    let offset = 0;
    families.forEach((family, index) => {
      const [from, to] = windows[index](sites.bottom[line], sites.top[line]);
      for (let row = from; row < to; row++) {
        family.terms(row, kind, line, transposer.terms);
        transposer.endRow(offset + row);
      }
      offset += family.count;
    });
  };
  for (let group = 0; group < groups; group++) {
    for (let line = 0; line < sites.lines; line++) {
      gather(group % tokens.length, line);
      yield* transposer.blocks(
        group * sites.length + sites.starts[line],
        group * sites.length + sites.starts[line + 1],
      );
    }
  }
}

export function siteProgram(instance: Instance, compact: boolean): SiteProgram {
  const add = circleCounter(instance, compact);
  const kinds = instance.tokens.length;
  const columns = siteColumns(instance, compact);
  const siteRows = [
    coverRows(instance, add),
    oneRows(instance),
    ...separationRows(instance, compact, add),
    ...(compact ? instance.tokens.map((_, kind) => sumRows(instance, kind)) : []),
  ].filter(({ count }) => count > 0);
  return {
    ...columns,
    siteRows,
    families: siteRows.map((family) => ({
      ...family,
      terms(row, out) {
        for (let kind = 0; kind < kinds; kind++) family.terms(row, kind, EVERY_LINE, out);
      },
    })),
    blocks: () => columnBlocks(instance, siteRows, columns.groups.length),
  };
}
