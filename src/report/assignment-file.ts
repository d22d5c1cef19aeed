// A single assignment from a table, as `--points` writes one: a row for each point and site.

import { InputError, quote } from "../errors.js";
import { suggest } from "../io/suggest.js";
import { withLayer } from "../layers/choose.js";
import { openFile } from "../layers/open.js";
import { recordError, sameHeading } from "../layers/records.js";
import { sheetOf } from "../layers/travel/sheet.js";
import { pointsByName, withFixedServes } from "../spec/assignment.js";
import { demandOf } from "../spec/demand-table.js";
import { type LayoutCircle, warnedAs } from "../spec/layout.js";
import { problemOf } from "../spec/problem-of.js";
import { specError } from "../spec/source.js";
import type { Spec } from "../spec/types.js";
import { listedCircles, placedCircles } from "./judge/judge.js";
import { siteNames } from "./names.js";

const COLUMNS = ["id", "site"];

/** The layout, with each circle serving the points that the file gives it. Sites are named as in a report. */
export function loadAssignment(spec: Spec, layout: readonly LayoutCircle[], file: string): LayoutCircle[] {
  const table = demandOf(spec);
  if (spec.assign !== "single" || !table)
    throw specError(
      spec,
      [],
      'an assignment goes with capacities and "assign: single".',
      "Leave it out: kcover works out any other by itself.",
    );
  const problem = problemOf(spec);
  const { chosen, fixed } = siteNames(spec, listedCircles(problem, placedCircles(problem, layout)));
  const names = [...chosen, ...fixed];
  const circles = new Map(names.map((name, at) => [name, at]));
  const serves = names.map((): string[] => []);
  withLayer(openFile(file), { role: "table" }, undefined, (layer) => {
    const { headings, rows, placeOf } = sheetOf(layer, COLUMNS, true);
    const columns = COLUMNS.map((name) => headings.findIndex((heading) => sameHeading(heading, name)));
    if (columns.includes(-1))
      throw new InputError(
        `there is no column ${quote(COLUMNS[columns.indexOf(-1)])}.`,
        'Give a table with the point in "id" and the site that serves it in "site", as --points writes it.',
      );
    for (const { cells, line } of rows) {
      // kcover's own tables put an apostrophe before a formula.
      const [id, site] = columns.map((column) =>
        String(cells[column] ?? "")
          .trim()
          .replace(/^'(?=[=+\-@])/, ""),
      );
      if (site === "") continue;
      const where = () => placeOf(line);
      const circle = circles.get(site);
      if (circle === undefined)
        throw recordError(
          { where },
          `the layout has no site ${quote(site)}.`,
          suggest(site, names.slice(0, 40)),
        );
      if (!pointsByName(table).has(id))
        throw id === "" || Array.from(table).some((point) => point.id === id)
          ? recordError(
              { where },
              id === "" ? "the point has no id." : `more than one point has the id ${quote(id)}.`,
              "Give each demand point an id of its own, or check a JSON report, which holds its assignment.",
            )
          : recordError({ where }, `no point has the id ${quote(id)}.`, "Correct the id, or remove the row.");
      serves[circle].push(id);
    }
  });
  const assigned = layout.map((circle, at) => ({ ...circle, serves: serves[at] }));
  return withFixedServes(warnedAs(layout, assigned), serves.slice(layout.length));
}
