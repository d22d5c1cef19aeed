// A site program's columns, for MPS and for the bundled solver.

import { firstAtLeast } from "../geometry/order.js";
import { DiscTerms } from "./disc-terms.js";
import type { Instance } from "./instance.js";
import type { ColumnBlock, Columns } from "./program.js";
import type { SiteRows } from "./site-rows.js";
import { Transposer } from "./transpose.js";

/** For a range of heights, a range of the family's rows that holds all those which reach it. */
function rowWindow(family: SiteRows, slack: number): (bottom: number, top: number) => [number, number] {
  if (family.reach === Infinity) return () => [0, family.count];
  const highest = Float64Array.from({ length: family.count }, (_, row) => family.at(row).y);
  const lowest = highest.slice();
  for (let row = 1; row < family.count; row++) highest[row] = Math.max(highest[row], highest[row - 1]);
  for (let row = family.count - 2; row >= 0; row--) lowest[row] = Math.min(lowest[row], lowest[row + 1]);
  const reach = family.reach + slack;
  return (bottom, top) => [firstAtLeast(highest, bottom - reach), firstAtLeast(lowest, top + reach)];
}

/** A line of sites at a time, from the rows' own terms. Discs, which are nearly all of those, are cut many at once. */
export function* columnBlocks(
  { sites, tokens, problem }: Instance,
  families: readonly SiteRows[],
  { groups, runningSums }: Columns,
): Generator<ColumnBlock> {
  const windows = families.map((family) => rowWindow(family, problem.tolerance));
  const transposer = new Transposer();
  const cutters = families.map(({ discs }) => discs && new DiscTerms(sites, discs.centres, transposer));
  const gather = (group: number, line: number): void => {
    const kind = group % tokens.length;
    const part = !runningSums ? "all" : group < tokens.length ? "short" : "sums";
    let offset = 0;
    families.forEach((family, index) => {
      const [from, to] = windows[index](sites.bottom[line], sites.top[line]);
      const cutter = sites.isStraight(line) ? cutters[index] : undefined;
      const radius = family.discs?.radius(kind);
      if (radius !== undefined)
        cutter?.add({ line, radius, part, base: group * sites.length, offset }, from, to);
      for (let row = from; !cutter && row < to; row++) {
        family.terms(row, kind, line, transposer.terms);
        transposer.endRow(offset + row);
      }
      offset += family.count;
    });
  };
  const onSites = (runningSums ? 2 : 1) * tokens.length;
  for (let group = 0; group < onSites; group++) {
    for (let line = 0; line < sites.lines; line++) {
      gather(group, line);
      yield* transposer.blocks(
        group * sites.length + sites.starts[line],
        group * sites.length + sites.starts[line + 1],
      );
    }
  }
  let first = onSites * sites.length;
  for (const { count } of groups.slice(onSites)) {
    let offset = 0;
    for (const family of families) {
      for (let row = 0; family.otherTerms && row < family.count; row++) {
        family.otherTerms(row, transposer.terms);
        transposer.endRow(offset + row);
      }
      offset += family.count;
    }
    yield* transposer.blocks(first, first + count);
    first += count;
  }
}
