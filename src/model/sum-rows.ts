import type { Instance } from "./instance.js";
import type { SiteRows } from "./site-rows.js";

/** s_j = s_(j-1) + z_j along each line of sites, so that any run of circles is a difference of two columns. */
export function sumRows({ sites, tokens }: Instance, own: number): SiteRows {
  const circles = own * sites.length;
  const sums = (tokens.length + own) * sites.length;
  return {
    count: sites.length,
    sense: "=",
    short: true,
    reach: 0,
    at: (row) => sites.points[row],
    name: (row) => `sum_${tokens[own]}_${sites.points[row].label}`,
    rhs: () => 0,
    terms(row, kind, _line, out) {
      if (kind !== own) return;
      out.push(sums + row, sums + row + 1, 1);
      if (row > sites.starts[sites.lineOf[row]]) out.push(sums + row - 1, sums + row, -1);
      out.push(circles + row, circles + row + 1, -1);
    },
    meaning: () =>
      `The running sum of ${tokens[own]} circles here is the one before it on this line, plus the circles centred here.`,
  };
}

/** Every column's value, with the running sums worked out from the circles on each site. */
export function withRunningSums({ sites, tokens }: Instance, given: Float64Array): Float64Array {
  const values = given.slice();
  const circles = given.subarray(0, tokens.length * sites.length);
  circles.forEach((count, column) => {
    const site = column % sites.length;
    const sum = circles.length + column;
    values[sum] = count + (site > sites.starts[sites.lineOf[site]] ? values[sum - 1] : 0);
  });
  return values;
}
