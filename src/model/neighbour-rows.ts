import { brief } from "../errors.js";
import { pointTokens } from "../spec/names.js";
import { columnOf } from "./columns.js";
import { type Instance, keepAway } from "./instance.js";
import { type AddCircles, EVERY_LINE, type SiteRows, without } from "./site-rows.js";

/**
 * The paper's (9)-(11): a circle of kind `own` on a site rules out kind `other` on the p sites near it.
 * The site itself is not among those (the printed (11) slips there), and a row with p = 0 is left out.
 */
export function neighbourRows(instance: Instance, other: number, own: number, add: AddCircles): SiteRows {
  const { sites, tokens, conflict } = instance;
  const reach = conflict[other][own];
  const near = (site: number, line: number) =>
    without(sites.disc(sites.x[site], sites.y[site], reach, line), site);
  const rows = sites.points
    .map((_, site) => ({ site, p: near(site, EVERY_LINE).size }))
    .filter(({ p }) => p > 0);
  return {
    count: rows.length,
    sense: "<=",
    reach,
    at: (row) => sites.points[rows[row].site],
    name: (row) => `sep_${tokens[other]}_${tokens[own]}_${sites.points[rows[row].site].label}`,
    rhs: (row) => rows[row].p,
    terms(row, kind, line, out) {
      const { site, p } = rows[row];
      const column = columnOf(instance, own, site);
      if (kind === own) out.push(column, column + 1, p);
      if (kind === other) add(near(site, line), kind, out);
    },
    meaning: (row) =>
      `If a circle ${tokens[own]} is centred here, no circle ${tokens[other]} is on the ${rows[row].p} sites closer than ${brief(reach)}.`,
  };
}

/** No new centre stands too near a fixed circle, or on it. */
export function fixedRows(instance: Instance, add: AddCircles): SiteRows {
  const { sites, obstacles, tokens } = instance;
  const labels = pointTokens(obstacles.length, (at) => obstacles[at].site);
  const rows = obstacles
    .map((at, index) => ({
      at,
      label: labels(index),
      radii: tokens.map((_, kind) => keepAway(instance, at, kind)),
    }))
    .filter(({ at, radii }) => sites.disc(at.x, at.y, Math.max(...radii)).count > 0);
  return {
    count: rows.length,
    sense: "<=",
    reach: rows.reduce((most, { radii }) => Math.max(most, ...radii), 0),
    at: (row) => rows[row].at,
    name: (row) => `sep_fixed_${rows[row].label}`,
    rhs: () => 0,
    terms: (row, kind, line, out) =>
      add(sites.disc(rows[row].at.x, rows[row].at.y, rows[row].radii[kind], line), kind, out),
    meaning: () => "No new circle is centred on this fixed circle, or closer to it than the separation.",
  };
}
