// The compiled model on some of its cover rows. It keeps every column, and every rule on where centres stand.

import { columnOf } from "../columns.js";
import type { Instance } from "../instance.js";
import { columnCount, type Program, type RowFamily } from "../program.js";
import { siteProgram } from "../site-program.js";
import { estimateNonzeros } from "../size.js";
import { smallProgram } from "../small-program.js";
import { countColumns } from "./core.js";

/** Up to this many nonzeros, literal rows solve sooner than running sums. */
const FEW_NONZEROS = 100_000;

/** The instance's rows and columns, and then count columns that carry these costs. A mix caps those counts. */
export function countedProgram(
  instance: Instance,
  costs: readonly number[],
  mix?: readonly number[],
): Program {
  const { problem, sites, tokens } = instance;
  const program = siteProgram(instance, estimateNonzeros(instance, false) > FEW_NONZEROS);
  const first = columnCount(program);
  const countRows: RowFamily = {
    count: tokens.length,
    sense: "=",
    name: (kind) => `count_${tokens[kind]}`,
    rhs: () => 0,
    terms(kind, out) {
      out.push(columnOf(instance, kind, 0), columnOf(instance, kind, sites.length), 1);
      out.push(first + kind, first + kind + 1, -1);
    },
  };
  return smallProgram(
    [
      ...program.groups.map((group) => ({ ...group, cost: 0 })),
      ...countColumns(problem, costs, "integer").map((group, kind) => ({ ...group, upper: mix?.[kind] })),
    ],
    [...program.families, countRows],
  );
}
