// The ground and the walls of a site, of which a scene takes only the part around its places.

import { boxesMeet, grown } from "../../geometry/box-index.js";
import { type Box, boxAround, diagonal, type Point } from "../../geometry/plane.js";
import { SIGHT } from "../../tolerances.js";
import type { Listed } from "../reach.js";
import { ceilingsOf } from "./ceilings.js";
import { gnomonic, inSpace } from "./distances.js";
import type { Scene } from "./lookout.js";
import type { Eyes, Heights, Obstacle, Optics, Places, Relief } from "./scene.js";
import { boxOfPaths, type WallMap, wallMap } from "./wall-map.js";
import { type Stand, Walls } from "./walls.js";

export interface Setting extends Optics {
  readonly relief?: Relief;
  /** In the spec's coordinates. */
  readonly obstacles?: readonly Obstacle[];
  /** On the Earth, a place near the site. */
  readonly centre: Point;
}

/** Around some places, in the raster and in the walls' plane. */
export type Extent = Readonly<Record<"cells" | "flat", Box>>;

export interface GroundPlan {
  isInside(place: Point): boolean;
  /** How many have it on their outlines. */
  buildingsAt(place: Point): number;
  isOnLine(place: Point): boolean;
}

/** An eye that is placed later may bend its lines a little more than those so far. */
const BEND_ROOM = 1.5;

const NO_GROUND: Heights = { left: 0, top: 0, columns: 1, rows: 1, values: Float32Array.of(NaN) };

function boxOfPairs(lists: readonly Float64Array[]): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const pairs of lists)
    for (let at = 0; at < pairs.length; at += 2) {
      if (pairs[at] < box.minX) box.minX = pairs[at];
      if (pairs[at] > box.maxX) box.maxX = pairs[at];
      if (pairs[at + 1] < box.minY) box.minY = pairs[at + 1];
      if (pairs[at + 1] > box.maxY) box.maxY = pairs[at + 1];
    }
  return box;
}

export const extentOf = (...all: readonly Places[]): Extent => ({
  cells: boxOfPairs(all.map(({ cells }) => cells)),
  flat: boxOfPairs(all.map(({ flat }) => flat)),
});

export class Landscape {
  readonly toFlat: (place: Point) => Point;
  private readonly flattened: { readonly obstacle: Obstacle; readonly box: Box }[];
  /** A place this far inside a building is on its wall, and walls this far apart meet. */
  private readonly tolerance: number;
  /** Term by term, among the sites so far. */
  private readonly mostBend = [0, 0, 0, 0, 0, 0];
  /** By position: a site's places and its bend, which are slow to find. */
  private readonly sites = new Map<string, readonly number[]>();

  constructor(readonly setting: Setting) {
    const { onEarth, obstacles = [], centre } = setting;
    this.toFlat = onEarth ? gnomonic(centre) : (place) => place;
    this.flattened = obstacles.map((given) => {
      const paths = onEarth ? given.paths.map((path) => this.flatPath(path)) : given.paths;
      return { obstacle: { ...given, paths }, box: boxOfPaths(paths) };
    });
    const size = (): number => diagonal(boxOfPaths(obstacles.flatMap(({ paths }) => paths)));
    this.tolerance = onEarth ? SIGHT.onWall : SIGHT.onWallShare * size();
  }

  private flatPath(path: readonly number[]): number[] {
    const flat: number[] = [];
    for (let at = 0; at < path.length; at += 2) {
      const { x, y } = this.toFlat({ x: path[at], y: path[at + 1] });
      flat.push(x, y);
    }
    return flat;
  }

  /** The same, with every polygon as no more than its lines. */
  withRooms(): Landscape {
    const obstacles = this.setting.obstacles?.map((obstacle) => ({ ...obstacle, isSolid: false }));
    return new Landscape({ ...this.setting, obstacles });
  }

  private wallsIn(box: Box): WallMap | undefined {
    const around = grown(box, 4 * this.tolerance);
    return wallMap(
      this.flattened.flatMap(({ obstacle, box: own }) => (boxesMeet(own, around) ? obstacle : [])),
      this.tolerance,
    );
  }

  /** What stands on the ground at any of these places. */
  groundPlan(places: readonly Point[]): GroundPlan {
    const map = this.flattened.length > 0 ? this.wallsIn(boxAround(places.map(this.toFlat))) : undefined;
    const walls = map && new Walls(map);
    const standAt = (place: Point): Stand | undefined => {
      const { x, y } = walls ? this.toFlat(place) : place;
      return walls?.stand(x, y, 0);
    };
    return {
      isInside: (place) => (standAt(place)?.indoors ?? -1) >= 0,
      buildingsAt: (place) => standAt(place)?.on.length ?? 0,
      isOnLine: (place) => walls?.isOnLine(this.toFlat(place)) ?? false,
    };
  }

  placesOf(count: number, placeAt: (at: number) => Point): Places {
    const { onEarth, relief, obstacles } = this.setting;
    const [space, cells, flat] = [3, 2, 2].map((size) => new Float64Array(size * count));
    for (let at = 0; at < count; at++) {
      const place = placeAt(at);
      const [cell, own] = [relief?.cellOf(place), obstacles && this.toFlat(place)];
      space.set(onEarth ? inSpace(place) : [place.x, place.y], 3 * at);
      if (cell) cells.set([cell.x, cell.y], 2 * at);
      if (own) flat.set([own.x, own.y], 2 * at);
    }
    return { space, cells, flat };
  }

  eyesOf(sites: readonly Listed[]): Eyes {
    const [space, cells, flat, bends] = [3, 2, 2, 6].map((size) => new Float64Array(size * sites.length));
    const heights = Float64Array.from(sites, (site, at) => {
      const key = `${site.x} ${site.y}`;
      const known = this.sites.get(key) ?? this.located(site);
      this.sites.set(key, known);
      space.set(known.slice(0, 3), 3 * at);
      cells.set(known.slice(3, 5), 2 * at);
      flat.set(known.slice(5, 7), 2 * at);
      bends.set(known.slice(7), 6 * at);
      if (site.height === undefined) throw new Error(`the site at ${key} has no height`);
      return site.height;
    });
    return { space, cells, flat, bends, heights };
  }

  private located(site: Point): number[] {
    const { space, cells, flat } = this.placesOf(1, () => site);
    const bend = Number.isNaN(cells[0]) ? [] : (this.setting.relief?.bendAt(site) ?? []);
    for (const [at, term] of bend.entries()) this.mostBend[at] = Math.max(this.mostBend[at], Math.abs(term));
    return [...space, ...cells, ...flat, ...bend];
  }

  /** A line on the Earth may leave the box of its ends in the raster. */
  private withBends({ minX, minY, maxX, maxY }: Box): Box {
    const [dx, dy, most] = [maxX - minX, maxY - minY, this.mostBend];
    const [x, y] = [0, 3].map(
      (at) => BEND_ROOM * (most[at] * dx * dx + most[at + 1] * dx * dy + most[at + 2] * dy * dy),
    );
    return { minX: minX - x, minY: minY - y, maxX: maxX + x, maxY: maxY + y };
  }

  /** With all that a line between two places in the extent can meet. */
  sceneOf(targets: Places, { cells, flat }: Extent): Scene {
    const { onEarth, curvature, target, relief } = this.setting;
    const isOnRaster = cells.minX <= cells.maxX;
    const heights = relief && ((isOnRaster && relief.heightsAround(this.withBends(cells))) || NO_GROUND);
    return {
      onEarth,
      curvature,
      target,
      targets,
      ground: heights && { heights, ceilings: ceilingsOf(heights) },
      walls: this.wallsIn(flat),
    };
  }
}
