// Where a travel spec's sites stand in the plane. Models and searches know a site by its place, so each
// site of a table gets one of its own, even if it has no position, or shares one.

import { type Box, boxAround, diagonal, type Point } from "../../geometry/plane.js";
import type { Site } from "../types.js";
import { isPlaced } from "./places.js";

/** Sites in one place are moved so many tolerances apart. */
const APART = 4;

/** The candidates' places, and then the fixed circles'. A fixed circle stands on the candidate that has its id. */
export function ownPlaces(
  candidates: readonly Site[],
  fixed: readonly Site[],
  toPlane: (site: Site) => Point,
  tolerance: number,
): Point[] {
  const placed = isPlaced(candidates[0]);
  const [taken, byId] = [new Map<string, number>(), new Map<string | undefined, Point>()];
  const corner = placed && fixed.length > 0 ? boxAround(candidates.map(toPlane)) : undefined;
  return [...candidates, ...fixed].map((site, rank) => {
    const known = byId.get(site.id);
    if (known) return known;
    const wanted =
      placed && isPlaced(site) ? toPlane(site) : { x: (corner?.maxX ?? 0) + rank, y: corner?.maxY ?? 0 };
    const key = `${Math.round(wanted.x / tolerance)} ${Math.round(wanted.y / tolerance)}`;
    const twins = taken.get(key) ?? 0;
    const place = { x: wanted.x + APART * twins * tolerance, y: wanted.y };
    taken.set(key, twins + 1);
    byId.set(site.id, place);
    return place;
  });
}

/** What stands for a radius in the plane, where sites are sorted into bands. It is a power of two, so that few edits change it. */
export function spanOver(box: Box): number {
  const wanted = diagonal(box) / 16 || 1;
  let span = 1;
  while (span < wanted) span *= 2;
  while (span >= 2 * wanted) span /= 2;
  return span;
}
