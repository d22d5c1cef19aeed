// What one eye sees, of many targets. Each thread has its own.

import { SIGHT } from "../../tolerances.js";
import type { Trips } from "../travel.js";
import type { Ceilings } from "./ceilings.js";
import { distanceFor, roundedUp } from "./distances.js";
import type { Eyes, Heights, Optics, Places } from "./scene.js";
import { Skyline } from "./skyline.js";
import { Line, Terrain } from "./terrain.js";
import type { WallMap } from "./wall-map.js";
import { type Clearance, type Stand, Walls } from "./walls.js";

export interface Scene extends Optics {
  readonly targets: Places;
  /** Without it, the ground is level. */
  readonly ground?: { readonly heights: Heights; readonly ceilings: Ceilings };
  readonly walls?: WallMap;
}

/** So many targets in a row share a box, by which those out of range are passed over together. */
const RUN = 32;

function boxesOf(space: Float64Array): Float64Array {
  const boxes = new Float64Array(6 * Math.ceil(space.length / 3 / RUN)).map((_, at) =>
    at % 6 < 3 ? Infinity : -Infinity,
  );
  for (let at = 0; at < space.length; at++) {
    const low = 6 * Math.floor(at / 3 / RUN) + (at % 3);
    if (space[at] < boxes[low]) boxes[low] = space[at];
    if (space[at] > boxes[low + 3]) boxes[low + 3] = space[at];
  }
  return boxes;
}

export class Lookout {
  readonly terrain?: Terrain;
  readonly walls?: Walls;
  /** Under each target. NaN where it is not known. */
  readonly grounds: Float64Array;
  private readonly skyline?: Skyline;
  private readonly boxes: Float64Array;
  private readonly stands: (Stand | undefined)[];
  /** The targets in range of the eye, and their distances. */
  readonly near: Int32Array;
  readonly distances: Float64Array;
  private readonly left: number;
  private readonly top: number;
  /** From the eye to the target under test, and a piece of that. */
  private readonly line = new Line();
  private readonly piece = new Line();
  /** Under the eye. */
  private ground = 0.5;
  private readonly bend = new Float64Array(6);
  private readonly flat = new Float64Array(2);
  private stand: Stand | undefined;

  constructor(private readonly scene: Scene) {
    const { ground, walls, targets } = scene;
    const count = targets.space.length / 3;
    this.terrain = ground && new Terrain(ground.heights, ground.ceilings);
    this.skyline = this.terrain && new Skyline(this.terrain);
    this.walls = walls && new Walls(walls);
    this.left = ground?.heights.left ?? 0;
    this.top = ground?.heights.top ?? 0;
    this.grounds = new Float64Array(count).map((_, at) => this.groundUnder(targets, at));
    this.boxes = boxesOf(targets.space);
    this.stands = new Array(walls ? count : 0).fill(undefined);
    this.near = new Int32Array(count);
    this.distances = new Float64Array(count);
  }

  groundUnder({ cells }: Places, at: number): number {
    return this.terrain ? this.terrain.heightAt(cells[2 * at] - this.left, cells[2 * at + 1] - this.top) : 0;
  }

  /** Moves the eye, and gives how many targets it has put in `near`: those within the limit, in order. */
  moveTo(eyes: Eyes, eye: number, limit: number): number {
    const { boxes, near, distances, grounds } = this;
    const { targets, onEarth } = this.scene;
    const { space, cells } = targets;
    const x = eyes.space[3 * eye];
    const y = eyes.space[3 * eye + 1];
    const z = eyes.space[3 * eye + 2];
    const column = eyes.cells[2 * eye];
    const row = eyes.cells[2 * eye + 1];
    this.line.x = column - this.left;
    this.line.y = row - this.top;
    this.ground = this.groundUnder(eyes, eye);
    this.bend.set(eyes.bends.subarray(6 * eye, 6 * eye + 6));
    this.flat.set(eyes.flat.subarray(2 * eye, 2 * eye + 2));
    this.raiseTo(eyes.heights[eye]);
    if (Number.isNaN(this.ground)) return 0;
    const most = limit * limit * (1 + 2 * SIGHT.graze);
    let count = 0;
    let reach = 0;
    for (let box = 0, first = 0; box < boxes.length; box += 6, first += RUN) {
      const offX = Math.max(0, boxes[box] - x, x - boxes[box + 3]);
      const offY = Math.max(0, boxes[box + 1] - y, y - boxes[box + 4]);
      const offZ = Math.max(0, boxes[box + 2] - z, z - boxes[box + 5]);
      if (offX * offX + offY * offY + offZ * offZ > most) continue;
      for (let at = first, end = Math.min(near.length, first + RUN); at < end; at++) {
        const dx = space[3 * at] - x;
        const dy = space[3 * at + 1] - y;
        const dz = space[3 * at + 2] - z;
        const square = dx * dx + dy * dy + dz * dz;
        if (!(square <= most) || Number.isNaN(grounds[at])) continue;
        near[count] = at;
        distances[count++] = distanceFor(square, onEarth);
        // Math.max is several times slower, for its care of NaN and -0.
        const cellsAway = Math.abs(cells[2 * at] - column) + Math.abs(cells[2 * at + 1] - row);
        if (cellsAway > reach) reach = cellsAway;
      }
    }
    this.skyline?.centre(count, reach);
    return count;
  }

  raiseTo(height: number): void {
    this.line.z = this.ground + height;
    this.stand = this.walls?.stand(this.flat[0], this.flat[1], height);
  }

  private readonly clearance: Clearance = (t) => {
    const { line, terrain } = this;
    return line.heightAt(t) - (terrain ? terrain.heightAt(line.x + t * line.dx, line.y + t * line.dy) : 0);
  };

  /** A straight line on the Earth bends in a raster, most of all in one in degrees. Its middle is so far off its chord. */
  private clearsInPieces(terrain: Terrain, east: number, south: number): boolean {
    const { line, piece } = this;
    const pieces = Math.ceil(Math.sqrt((Math.abs(east) + Math.abs(south)) / SIGHT.bend));
    piece.bulge = line.bulge / (pieces * pieces);
    for (let at = pieces - 1; at >= 0; at--) {
      const from = at / pieces;
      const to = (at + 1) / pieces;
      piece.x = line.x + from * (line.dx + 4 * (1 - from) * east);
      piece.y = line.y + from * (line.dy + 4 * (1 - from) * south);
      piece.z = line.heightAt(from);
      piece.dx = line.x + to * (line.dx + 4 * (1 - to) * east) - piece.x;
      piece.dy = line.y + to * (line.dy + 4 * (1 - to) * south) - piece.y;
      piece.dz = line.heightAt(to) - piece.z;
      if (!(piece.z + 2 * SIGHT.graze >= terrain.heightAt(piece.x, piece.y) && terrain.isClear(piece)))
        return false;
    }
    return true;
  }

  private clearsGround(terrain: Terrain): boolean {
    const { line, bend } = this;
    const { dx, dy } = line;
    const east = (bend[0] * dx + bend[1] * dy) * dx + bend[2] * dy * dy;
    const south = (bend[3] * dx + bend[4] * dy) * dx + bend[5] * dy * dy;
    if (Math.abs(east) + Math.abs(south) > SIGHT.bend) return this.clearsInPieces(terrain, east, south);
    return !(this.skyline as Skyline).hides(line) && terrain.isClear(line);
  }

  /** Of one of the targets that are `near`, by its place among them. */
  sees(at: number): boolean {
    const { terrain, walls, scene, line } = this;
    const { cells, flat } = scene.targets;
    const target = this.near[at];
    line.dx = cells[2 * target] - this.left - line.x;
    line.dy = cells[2 * target + 1] - this.top - line.y;
    line.dz = this.grounds[target] + scene.target - line.z;
    line.bulge = scene.curvature * this.distances[at] * this.distances[at];
    if (terrain && !this.clearsGround(terrain)) return false;
    if (!walls) return true;
    this.stands[target] ??= walls.stand(flat[2 * target], flat[2 * target + 1], scene.target);
    return walls.isClear(this.stand as Stand, this.stands[target], this.clearance);
  }

  /** The targets that it sees, each with its distance. */
  trips(eyes: Eyes, eye: number, limit: number): Trips {
    const { near, distances } = this;
    let seen = 0;
    for (let at = 0, count = this.moveTo(eyes, eye, limit); at < count; at++) {
      if (!this.sees(at)) continue;
      near[seen] = near[at];
      distances[seen++] = roundedUp(distances[at], this.scene.onEarth);
    }
    return { points: near.slice(0, seen), costs: distances.slice(0, seen) };
  }
}
