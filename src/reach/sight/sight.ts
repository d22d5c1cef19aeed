// Reach by sight, as travel: a site has a trip to each point that it sees, as long as the distance to it.

import { type Box, norm, type Point } from "../../geometry/plane.js";
import type { Listed } from "../reach.js";
import { searchedTrips } from "../search.js";
import type { Footing, Mending, Nearest, Origin, Survey, Travel } from "../travel.js";
import { roundedUp } from "./distances.js";
import { type Extent, extentOf, type Landscape } from "./landscape.js";
import { Lookout, type Scene } from "./lookout.js";
import type { Eyes, Places } from "./scene.js";

/** The heights that advice is given in: two digits, from 0.1 to 1,000. */
const LADDER = [
  ...Array.from({ length: 99 }, (_, at) => (at + 1) / 10),
  ...Array.from({ length: 90 }, (_, at) => at + 10),
  ...Array.from({ length: 91 }, (_, at) => 10 * (at + 10)),
];

/** A picture's places are found so many pixels apart, and spread evenly between. */
const MESH = 16;

const holdsBox = (outer: Box, inner: Box): boolean =>
  !(inner.minX < outer.minX || inner.maxX > outer.maxX || inner.minY < outer.minY || inner.maxY > outer.maxY);

/** Some targets, and a lookout whose scene grows to take in the eyes that are asked about. */
export class Watch {
  private made: { readonly extent: Extent; readonly scene: Scene; readonly lookout: Lookout } | undefined;
  /** The least and the greatest x, y and z of the targets. */
  private readonly bounds = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  private readonly eyes: Places[] = [];

  constructor(
    readonly landscape: Landscape,
    private readonly targets: Places,
  ) {
    const { bounds } = this;
    targets.space.forEach((value, at) => {
      if (value < bounds[at % 3]) bounds[at % 3] = value;
      if (value > bounds[3 + (at % 3)]) bounds[3 + (at % 3)] = value;
    });
  }

  /** No two targets are farther apart. */
  get span(): number {
    const [x, y, z] = [0, 1, 2].map((axis) => this.bounds[axis + 3] - this.bounds[axis]);
    return norm(norm(x, y), z);
  }

  /** A site that is out of range of every target sees none, and the ground between need not be read. */
  mayReach({ space }: Places, at: number, radius: number): boolean {
    const { bounds } = this;
    const [x, y, z] = [0, 1, 2].map((axis) =>
      Math.max(0, bounds[axis] - space[3 * at + axis], space[3 * at + axis] - bounds[axis + 3]),
    );
    return norm(norm(x, y), z) <= 1.001 * radius;
  }

  from(origins: readonly Origin[]): { eyes: Eyes; extent: Extent; scene: Scene; lookout: Lookout } {
    const eyes = this.landscape.eyesOf(origins.map(({ site }) => site));
    const wanted = (pairs: Float64Array): Float64Array =>
      pairs.map((value, at) => (this.mayReach(eyes, at >> 1, origins[at >> 1].radius) ? value : NaN));
    const near = { space: eyes.space, cells: wanted(eyes.cells), flat: wanted(eyes.flat) };
    const { cells, flat } = extentOf(near);
    if (!this.made || !holdsBox(this.made.extent.cells, cells) || !holdsBox(this.made.extent.flat, flat)) {
      this.eyes.push(near);
      const extent = extentOf(this.targets, ...this.eyes);
      const scene = this.landscape.sceneOf(this.targets, extent);
      this.made = { extent, scene, lookout: new Lookout(scene) };
    }
    return { eyes, ...this.made };
  }
}

const origins = (sites: readonly Listed[], radius: number): Origin[] =>
  sites.map((site) => ({ site, radius }));

export function footingsOf(watch: Watch, all: readonly Origin[]): (Footing | undefined)[] {
  const { eyes, lookout } = watch.from(all);
  return all.map(({ radius }, at) => {
    if (!watch.mayReach(eyes, at, radius)) return undefined;
    if (Number.isNaN(lookout.groundUnder(eyes, at))) return "void";
    const stand = lookout.walls?.stand(eyes.flat[2 * at], eyes.flat[2 * at + 1], eyes.heights[at]);
    return stand && (stand.indoors >= 0 ? "indoors" : lookout.walls?.isOnLine(stand) ? "line" : undefined);
  });
}

function nearestSeeing(watch: Watch, sites: readonly Listed[]): Nearest {
  const { eyes, scene, lookout } = watch.from(origins(sites, Infinity));
  const { length } = lookout.near;
  const nearest = { origin: new Int32Array(length).fill(-1), cost: new Float64Array(length).fill(Infinity) };
  // In a scattered order, a near site is soon found, and few lines need testing.
  const order = Array.from(sites.keys()).sort(
    (a, b) => (Math.imul(a, 0x9e3779b1) >>> 0) - (Math.imul(b, 0x9e3779b1) >>> 0),
  );
  for (const site of order)
    for (let at = 0, count = lookout.moveTo(eyes, site, Infinity); at < count; at++) {
      const [point, cost] = [lookout.near[at], roundedUp(lookout.distances[at], scene.onEarth)];
      const isBetter =
        cost < nearest.cost[point] || (cost === nearest.cost[point] && site < nearest.origin[point]);
      if (!isBetter || !lookout.sees(at)) continue;
      nearest.cost[point] = cost;
      nearest.origin[point] = site;
    }
  return nearest;
}

function heightsNeeded(
  watch: Watch,
  sites: readonly Listed[],
  radius: number,
  need: Int32Array,
): Map<number, Mending> {
  const { eyes, lookout } = watch.from(origins(sites, radius));
  /** For each point, the lowest rungs at which sites see it, in order. */
  const found = new Map<number, { rung: number; site: Listed }[]>();
  const seesFrom = (rung: number, at: number): boolean => {
    lookout.raiseTo(LADDER[rung]);
    return lookout.sees(at);
  };
  for (const [eye, site] of sites.entries())
    for (let at = 0, count = lookout.moveTo(eyes, eye, radius); at < count; at++) {
      const point = lookout.near[at];
      if (need[point] === 0) continue;
      const lowest = found.get(point) ?? [];
      found.set(point, lowest);
      let [low, high] = [0, (lowest[need[point] - 1]?.rung ?? LADDER.length) - 1];
      if (high < 0 || !seesFrom(high, at)) continue;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (seesFrom(middle, at)) high = middle;
        else low = middle + 1;
      }
      lowest.push({ rung: high, site });
      lowest.sort((a, b) => a.rung - b.rung).splice(need[point]);
    }
  return new Map(
    Array.from(found, ([point, lowest]): [number, Mending] => {
      const last = lowest[need[point] - 1];
      return [point, last ? { height: LADDER[last.rung], site: last.site } : { height: Infinity }];
    }),
  );
}

function survey(
  landscape: Landscape,
  columns: number,
  rows: number,
  placeAt: (column: number, row: number) => Point,
): Survey {
  const [across, down] = [Math.ceil(columns / MESH) + 1, Math.ceil(rows / MESH) + 1];
  const mesh = landscape.placesOf(across * down, (at) =>
    placeAt(MESH * (at % across), MESH * Math.floor(at / across)),
  );
  const spread = (known: Float64Array, size: number): Float64Array => {
    const all = new Float64Array(size * columns * rows);
    for (let row = 0, at = 0; row < rows; row++)
      for (let column = 0; column < columns; column++) {
        const u = (column % MESH) / MESH;
        const v = (row % MESH) / MESH;
        for (
          let own = size * (Math.floor(row / MESH) * across + Math.floor(column / MESH)), end = own + size;
          own < end;
          own++
        ) {
          const below = own + size * across;
          all[at++] =
            (1 - v) * ((1 - u) * known[own] + u * known[own + size]) +
            v * ((1 - u) * known[below] + u * known[below + size]);
        }
      }
    return all;
  };
  const watch = new Watch(landscape, {
    space: spread(mesh.space, 3),
    cells: spread(mesh.cells, 2),
    flat: spread(mesh.flat, 2),
  });
  return {
    ground: () => landscape.setting.relief && watch.from([]).lookout.grounds,
    seenFrom(all) {
      const { eyes, lookout } = watch.from(all);
      return all.map(({ radius }, at) => lookout.trips(eyes, at, radius));
    },
  };
}

/** `tooMany` words the refusal of so many pairs. */
export function sightTravel(watch: Watch, tooMany: (pairs: number) => Error): Travel {
  const { landscape } = watch;
  const travel: Travel = {
    horizon: Infinity,
    tripsFrom: searchedTrips({
      least: 0,
      tooMany,
      threads: () => travel.threads,
      sitesOf: (some) => landscape.eyesOf(some.map(({ site }) => site)),
      searchFor(all) {
        const { scene, lookout } = watch.from(all);
        return { measure: "sight", map: scene, searcher: lookout };
      },
    }),
    nearest: (sites) => nearestSeeing(watch, sites),
    sight: {
      span: watch.span,
      obstacles: landscape.setting.obstacles ?? [],
      heightsNeeded: (sites, radius, need) => heightsNeeded(watch, sites, radius, need),
      footingsOf: (all) => footingsOf(watch, all),
      survey: (columns, rows, placeAt) => survey(landscape, columns, rows, placeAt),
    },
  };
  return travel;
}
