// Reach in a straight line. A disc holds a few runs of places, which are quicker to find than to store.

import type { Incidence, PlaceLines } from "./reach.js";

export function discIncidence(sites: PlaceLines, targets: PlaceLines, radii: readonly number[]): Incidence {
  return {
    targetsOf: (kind, site) => targets.disc(sites.x[site], sites.y[site], radii[kind]),
    targetsFrom: ({ x, y, kind }) => targets.disc(x, y, radii[kind]),
    sitesOver: (target, kind, line) => sites.disc(targets.x[target], targets.y[target], radii[kind], line),
    holdersOf: ({ x, y }, kind) => sites.disc(x, y, radii[kind]),
    holds: (kind, site, { x, y }) => (sites.x[site] - x) ** 2 + (sites.y[site] - y) ** 2 <= radii[kind] ** 2,
    restrict: (ownSites, ownTargets) =>
      discIncidence(ownSites?.places ?? sites, ownTargets?.places ?? targets, radii),
  };
}
