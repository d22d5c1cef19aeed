// Separation as cliques: sets of centres that all exclude each other, each a row "sum <= 1".

import { brief } from "../errors.js";
import { GridNode } from "../geometry/grid.js";
import { gridLabel, type Lattice } from "../geometry/lattice.js";
import { distance, type Point, SQRT3 } from "../geometry/plane.js";
import { Runs } from "../geometry/point-lines.js";
import type { Instance } from "./instance.js";
import type { AddCircles, SiteRows } from "./site-rows.js";
import type { Spot } from "./spots.js";

/** Kinds of which any two, alike or not, conflict within `reach`. */
export interface Clique {
  readonly label: string;
  readonly kinds: readonly number[];
  readonly reach: number;
}

function onLattice(spot: Spot): spot is GridNode {
  return spot instanceof GridNode && spot.suffix === "";
}

function listed({ tokens }: Instance, { kinds }: Clique): string {
  return kinds.map((kind) => tokens[kind]).join(" or ");
}

/** Places, in half steps, that are not far from any of the nodes: all those within `span` steps, and some more. */
function* halfStepsNear(nodes: readonly GridNode[], span: number): Generator<[number, number]> {
  const tiles = new Map<string, [number, number]>();
  const range = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  const seen = new Set<string>();
  for (const { i, j } of nodes) {
    range.left = Math.min(range.left, i);
    range.right = Math.max(range.right, i);
    range.bottom = Math.min(range.bottom, j);
    range.top = Math.max(range.top, j);
    const [a, b] = [Math.floor(i / span), Math.floor(j / span)];
    if (seen.size === seen.add(`${a} ${b}`).size) continue;
    for (const u of [a - 1, a, a + 1]) for (const v of [b - 1, b, b + 1]) tiles.set(`${u} ${v}`, [u, v]);
  }
  for (const [u, v] of tiles.values()) {
    for (let b = 2 * Math.max(v * span, range.bottom); b < 2 * (v + 1) * span && b <= 2 * range.top; b++) {
      for (let a = 2 * Math.max(u * span, range.left); a < 2 * (u + 1) * span && a <= 2 * range.right; a++)
        yield [a, b];
    }
  }
}

/** The midpoints of conflicting pairs of grid nodes, in half steps. */
function midpoints({ sites }: Instance, lattice: Lattice, reach: number): [number, number][] {
  const nodes = sites.points.filter(onLattice);
  const lines = new Map<number, Set<number>>();
  for (const { i, j } of nodes) lines.set(j, (lines.get(j) ?? new Set<number>()).add(i));
  const has = (i: number, j: number): boolean => lines.get(j)?.has(i) === true;
  const isMidpoint = ([a, b]: [number, number]): boolean => {
    const centre = lattice.at(a / 2, b / 2);
    const pairs = (i: number, j: number): boolean =>
      (2 * i !== a || 2 * j !== b) &&
      has(a - i, b - j) &&
      has(i, j) &&
      distance(lattice.at(i, j), centre) <= reach / 2;
    // Away from the boundary, the closest pair settles it.
    if (pairs(Math.floor(a / 2) + 1, Math.floor(b / 2))) return true;
    const near = sites.disc(centre.x, centre.y, reach / 2).indices();
    return near.map((site) => sites.points[site]).some((spot) => onLattice(spot) && pairs(spot.i, spot.j));
  };
  const found: [number, number][] = [];
  for (const place of halfStepsNear(nodes, Math.ceil(reach / 2 / lattice.rise) + 1))
    if (isMidpoint(place)) found.push(place);
  return found.sort((p, q) => p[1] - q[1] || p[0] - q[0]);
}

/** Two grid nodes conflict just when both lie in the disc, one separation across, around their midpoint. */
export function discRows(instance: Instance, lattice: Lattice, clique: Clique, add: AddCircles): SiteRows {
  const places = midpoints(instance, lattice, clique.reach);
  const centres = places.map(([a, b]) => lattice.at(a / 2, b / 2));
  const reach = clique.reach / 2;
  return {
    count: places.length,
    sense: "<=",
    reach,
    at: (row) => centres[row],
    name(row) {
      const [a, b] = places[row];
      const shift = ["", "_e", "_n", "_ne"][Math.abs(a % 2) + 2 * Math.abs(b % 2)];
      return `sep_${clique.label}_${gridLabel(Math.floor(a / 2), Math.floor(b / 2))}${shift}`;
    },
    rhs: () => 1,
    terms(row, kind, line, out) {
      if (clique.kinds.includes(kind))
        add(instance.sites.disc(centres[row].x, centres[row].y, reach, line), kind, out);
    },
    discs: {
      centres: { x: Float64Array.from(centres, ({ x }) => x), y: Float64Array.from(centres, ({ y }) => y) },
      radius: (kind) => (clique.kinds.includes(kind) ? reach : undefined),
    },
    meaning: () =>
      `At most one circle ${listed(instance, clique)} is centred closer than ${brief(reach)} to this point.`,
  };
}

/** Which of six 60° wedges around `from` holds `to`. Wedges 0 to 2 are the upper half. */
function wedgeOf(from: Point, to: Point): number {
  const upper = to.y > from.y || (to.y === from.y && to.x > from.x);
  const dx = upper ? to.x - from.x : from.x - to.x;
  const dy = Math.abs(to.y - from.y);
  return (upper ? 0 : 3) + (dy < SQRT3 * dx ? 0 : dy > -SQRT3 * dx ? 1 : 2);
}

/** For sites off the grid: a 60° wedge is no wider than it is long, so all the sites in one conflict. */
export function wedgeRows(instance: Instance, clique: Clique, add: AddCircles): SiteRows {
  const { sites } = instance;
  const { points } = sites;
  const { reach } = clique;
  const rows = points.flatMap((spot, site) => {
    if (onLattice(spot)) return [];
    const wedges = new Set<number>();
    for (const other of sites.disc(spot.x, spot.y, reach).indices()) {
      const wedge = wedgeOf(spot, points[other]);
      // Of two sites off the grid, the lower one has the row.
      if (other !== site && (wedge < 3 || onLattice(points[other]))) wedges.add(wedge);
    }
    return [...wedges].sort().map((wedge) => ({ site, wedge }));
  });
  const inside = new Runs();
  return {
    count: rows.length,
    sense: "<=",
    reach,
    at: (row) => points[rows[row].site],
    name: (row) => `sep_${clique.label}_${points[rows[row].site].label}_w${rows[row].wedge + 1}`,
    rhs: () => 1,
    terms(row, kind, line, out) {
      if (!clique.kinds.includes(kind)) return;
      const { site, wedge } = rows[row];
      const runs = sites.disc(points[site].x, points[site].y, reach, line);
      inside.count = 0;
      for (let run = 0; run < runs.count; run++) {
        for (let other = runs.first[run], open = false; other < runs.end[run]; other++) {
          const member: boolean = other === site || wedgeOf(points[site], points[other]) === wedge;
          if (member && open) inside.end[inside.count - 1]++;
          else if (member) inside.add(other, other + 1);
          open = member;
        }
      }
      add(inside, kind, out);
    },
    meaning: (row) =>
      `At most one circle ${listed(instance, clique)} is centred here or closer than ${brief(reach)}, between ${60 * rows[row].wedge} and ${60 * rows[row].wedge + 60} degrees from the x axis.`,
  };
}
