// Where the search for a budget or a share may try a circle: on an instance's sites, or anywhere that the spec allows.

import { boxNear, pointsWithin } from "../../geometry/box-index.js";
import { between, distance, type Point } from "../../geometry/plane.js";
import type { Runs } from "../../geometry/point-lines.js";
import { clampTo, inAny } from "../../geometry/shape.js";
import { pick, type Random } from "../../io/random.js";
import { choiceOf, columnOf, columnUnder } from "../../model/columns.js";
import { barredColumns, type Instance, siteSpacing } from "../../model/instance.js";
import type { Placed } from "../../spec/problem.js";
import { keptRuns } from "../sites/site-gains.js";
import { type Held, type Shifts, shiftsOf } from "./shifts.js";

const SETTINGS = {
  /** A site's neighbours are so many of the nearest, and so many more from within this share of a radius. By travel, so many of its targets show which are near. */
  neighbours: { nearest: 24, farther: 8, within: 0.6, probes: 48 },
  /** Past this many numbers, the targets of the circles that were tried are forgotten. */
  mostKept: 40e6,
  /** A place's shifts are listed once so many of its neighbours have been asked for. */
  listedAfter: 100,
  /** A circle that jumps to a target lands on one of at most so many sites. */
  mostHolders: 64,
  /** A free centre moves between these shares of its radius, as often in each decade. */
  shift: { least: 0.01, most: 0.7 },
};

export interface Place extends Placed {
  /** -1 for a free centre. */
  readonly site: number;
  readonly held: Held;
  /** How often a neighbour has been asked for, and then the same kind's neighbours with the shifts to them. */
  asked: number;
  around: (Shifts & { readonly places: readonly Place[] }) | undefined;
}

/** Each gives undefined for a place where no such circle may stand. */
export interface Places {
  at(circle: Placed): Place | undefined;
  near(from: Place, kind: number): Place | undefined;
  /** One from which a circle of this kind holds the target. */
  over(target: number, kind: number): Place | undefined;
}

/** -1 if there is none. */
function anyOf({ count, first, end, size }: Runs, random: Random): number {
  for (let run = 0, left = Math.floor(random() * size); run < count; left -= end[run] - first[run], run++)
    if (left < end[run] - first[run]) return first[run] + left;
  return -1;
}

export function placesOnSites(instance: Instance, random: Random): Places {
  const { sites, targets, incidence, range, problem } = instance;
  const barred = barredColumns(instance);
  const made = new Array<Place | undefined>(barred.length).fill(undefined);
  const around = new Array<Int32Array | undefined>(sites.length).fill(undefined);
  const spacing = siteSpacing(instance);
  const holders = new Array<number[] | undefined>(range.length * targets.length).fill(undefined);
  let kept = 0;
  const forget = (): void => {
    // Layouts keep their places, and those must not keep all the others.
    for (const place of made) if (place) [place.asked, place.around] = [0, undefined];
    made.fill(undefined);
    holders.fill(undefined);
    kept = 0;
  };
  const on = (kind: number, site: number): Place | undefined => {
    const column = columnOf(instance, kind, site);
    if (site < 0 || barred[column]) return undefined;
    if (made[column]) return made[column];
    if (kept > SETTINGS.mostKept) forget();
    const { x, y } = sites.points[site];
    const held = keptRuns(targets, incidence.targetsOf(kind, site)).ends;
    kept += held.length;
    made[column] = { x, y, kind, site, held, asked: 0, around: undefined };
    return made[column];
  };
  /** Under a reach by travel, sites are near each other if they reach the same targets. */
  const alikeTo = (site: number): Int32Array => {
    const { nearest, farther, probes } = SETTINGS.neighbours;
    const own = incidence.targetsOf(0, site).indices();
    const shared = new Map([[site, Infinity]]);
    for (let at = 0; at < own.length; at += Math.ceil(own.length / probes))
      for (const other of incidence.sitesOver(own[at], 0).indices())
        shared.set(other, (shared.get(other) ?? random()) + 1);
    const ranked = [...shared].sort((a, b) => b[1] - a[1]).map(([other]) => other);
    const others = Array.from({ length: farther }, () => pick(ranked, random));
    return Int32Array.from(new Set([...ranked.slice(0, nearest + 1), ...others]));
  };
  const neighboursOf = (site: number): Int32Array => {
    if (problem.spec.reach) return alikeTo(site);
    const { nearest, farther, within } = SETTINGS.neighbours;
    const own = sites.points[site];
    let radius = spacing;
    while (sites.disc(own.x, own.y, radius).size <= Math.min(nearest, sites.length - 1)) radius *= 1.5;
    const close = sites
      .disc(own.x, own.y, radius)
      .indices()
      .sort((a, b) => distance(sites.points[a], own) - distance(sites.points[b], own));
    const wide = sites.disc(own.x, own.y, within * range[0]);
    const others = Array.from({ length: farther }, () => anyOf(wide, random));
    // A site stays among its own neighbours, since a circle may change its kind there.
    return Int32Array.from(new Set([...close.slice(0, nearest + 1), ...others]));
  };
  const listShifts = (from: Place, neighbours: Int32Array): void => {
    const places = [...neighbours].flatMap((site) => (site === from.site ? [] : (on(from.kind, site) ?? [])));
    if (places.length === 0) return;
    const shifts = shiftsOf(
      from.held,
      places.map(({ held }) => held),
    );
    from.around = { ends: shifts.ends, targets: shifts.targets, places };
    kept += shifts.targets.length;
  };
  const holdersOf = (target: number, kind: number): number[] => {
    const runs = incidence.sitesOver(target, kind);
    const { mostHolders } = SETTINGS;
    kept += 2 * Math.min(runs.size, mostHolders);
    return runs.size > mostHolders
      ? Array.from({ length: mostHolders }, () => anyOf(runs, random))
      : runs.indices();
  };
  return {
    at(circle) {
      const column = columnUnder(instance, circle, problem.tolerance);
      return column < 0 ? undefined : on(circle.kind, choiceOf(instance, column).site);
    },
    near(from, kind) {
      const { site } = from;
      around[site] ??= neighboursOf(site);
      if (++from.asked === SETTINGS.listedAfter) listShifts(from, around[site]);
      return on(kind, pick(around[site], random));
    },
    over(target, kind) {
      const at = kind * targets.length + target;
      holders[at] ??= holdersOf(target, kind);
      return holders[at].length > 0 ? on(kind, pick(holders[at], random)) : undefined;
    },
  };
}

export function freePlaces(
  { problem, targets, incidence, obstacles, conflict }: Instance,
  random: Random,
): Places {
  const { spec, region, forbidden, kinds, slack, tolerance } = problem;
  const longest = Math.max(tolerance, ...conflict.flat());
  const at = (wanted: Placed): Place | undefined => {
    const { kind } = wanted;
    const { x, y } = region && !spec.outside ? clampTo(region.shape, wanted) : wanted;
    const crowded = pointsWithin(obstacles, boxNear({ x, y }, longest + tolerance)).some(
      (other) => distance(other, { x, y }) < other.separation[kind] + tolerance,
    );
    if (crowded || inAny(forbidden, { x, y }, slack + tolerance)) return undefined;
    const held = keptRuns(targets, incidence.targetsFrom({ x, y, kind })).ends;
    return { x, y, kind, site: -1, held, asked: 0, around: undefined };
  };
  const moved = ({ x, y }: Point, by: number, kind: number): Place | undefined => {
    const angle = 2 * Math.PI * random();
    return at({ x: x + by * Math.cos(angle), y: y + by * Math.sin(angle), kind });
  };
  const { least, most } = SETTINGS.shift;
  return {
    at,
    near(from, kind) {
      const { radius } = kinds[kind];
      const by = radius * least * (most / least) ** random();
      if (random() < 0.5) return moved(from, by, kind);
      // Just far enough to take in a target beyond the rim, since the best places are often too small to hit by chance.
      const index = anyOf(targets.disc(from.x, from.y, radius + by), random);
      const target = { x: targets.x[index], y: targets.y[index] };
      const apart = index < 0 ? 0 : distance(from, target);
      return apart > radius
        ? at({ ...between(target, from, (radius - tolerance) / apart), kind })
        : moved(from, by, kind);
    },
    over: (target, kind) =>
      moved({ x: targets.x[target], y: targets.y[target] }, kinds[kind].radius * random() ** 2, kind),
  };
}
