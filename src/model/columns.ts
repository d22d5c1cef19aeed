// A model's circle columns run kind by kind, and within a kind site by site. A list of columns names each circle once.

import { distance } from "../geometry/plane.js";
import type { PlaceLines } from "../reach/reach.js";
import type { Placed } from "../spec/problem.js";

interface Sited {
  readonly sites: PlaceLines;
}

/** A circle on a site. */
export interface Choice {
  readonly kind: number;
  readonly site: number;
}

export const columnOf = ({ sites }: Sited, kind: number, site: number): number => kind * sites.length + site;

export const choiceOf = ({ sites }: Sited, column: number): Choice => ({
  kind: Math.floor(column / sites.length),
  site: column % sites.length,
});

export function columnsOf(instance: Sited, choices: readonly Choice[]): number[] {
  return choices.map(({ kind, site }) => columnOf(instance, kind, site));
}

export function placedOf(instance: Sited, columns: readonly number[]): Placed[] {
  const { x, y } = instance.sites;
  return columns.map((column) => {
    const { kind, site } = choiceOf(instance, column);
    return { x: x[site], y: y[site], kind };
  });
}

/** The column of the site under a circle, or -1. Typed layouts have few digits, so `within` may be generous. */
export function columnUnder(instance: Sited, circle: Placed, within: number): number {
  const { sites } = instance;
  const near = sites.disc(circle.x, circle.y, within).indices();
  const [site] = near.sort((a, b) => distance(sites.points[a], circle) - distance(sites.points[b], circle));
  return site === undefined ? -1 : columnOf(instance, circle.kind, site);
}

/** The circles in a solution, whose first `count` columns are circles. */
export function chosenColumns(values: Float64Array, count: number): number[] {
  const columns: number[] = [];
  for (let column = 0; column < count; column++)
    for (let left = Math.round(values[column]); left > 0; left--) columns.push(column);
  return columns;
}
