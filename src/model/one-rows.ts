import { columnOf } from "./columns.js";
import type { Instance } from "./instance.js";
import type { SiteRows } from "./site-rows.js";

/** The paper's (4): a site holds one circle at most. With one kind, its binary column says so already. */
export function oneRows(instance: Instance): SiteRows {
  const { sites, shared, range } = instance;
  return {
    count: shared || range.length === 1 ? 0 : sites.length,
    sense: "<=",
    short: true,
    reach: 0,
    at: (row) => sites.points[row],
    name: (row) => `one_${sites.points[row].label}`,
    rhs: () => 1,
    terms(row, kind, _line, out) {
      const column = columnOf(instance, kind, row);
      out.push(column, column + 1, 1);
    },
    meaning: () => "At most one circle is centred here.",
  };
}
