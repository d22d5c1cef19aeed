// A sweep around an eye, which guesses for each direction and distance where the ground is most in the way. Most hidden
// points are then shown to be so by one sample. It only proposes: a wrong guess costs time, and changes no verdict.

import { SIGHT } from "../../tolerances.js";
import type { Line, Terrain } from "./terrain.js";

const SETTINGS = {
  /** A direction is worth sweeping if about so many points lie in it. */
  pointsInSector: 200,
  /** On each side of a square around the eye. */
  mostSectors: 256,
  /** Along a direction. Past this, they are more than a cell apart. */
  mostSamples: 512,
};

export class Skyline {
  /** For each sector, and each number of strides along it: how many lead to the steepest sample up to there. */
  private readonly steepest = new Uint16Array(4 * SETTINGS.mostSectors * (SETTINGS.mostSamples + 1));
  /** How far each sector has been swept, and its steepest slope so far. */
  private readonly swept = new Int32Array(4 * SETTINGS.mostSectors);
  private readonly slopes = new Float64Array(4 * SETTINGS.mostSectors);
  private sectors = 0;
  private stride = 1;
  private perStride = 0.5;
  private samples = 1;

  constructor(private readonly terrain: Terrain) {}

  /** For so many points, of which none is more than `reach` cells away along either axis. */
  centre(points: number, reach: number): void {
    this.sectors = Math.min(SETTINGS.mostSectors, Math.floor(points / SETTINGS.pointsInSector / 4));
    this.stride = Math.max(1, Math.ceil(reach / SETTINGS.mostSamples));
    this.perStride = 1 / this.stride;
    this.samples = Math.floor(reach / this.stride) + 1;
    for (let sector = 0; sector < 4 * this.sectors; sector++) this.steepest[sector * this.samples] = 0;
    this.swept.fill(0);
    this.slopes.fill(-Infinity);
  }

  /** Whether the likeliest place shows that a line from the eye is blocked. If not, it may be so all the same. */
  hides(line: Line): boolean {
    const { sectors, stride, steepest, terrain } = this;
    const { x, y, z, dx, dy, bulge } = line;
    const isLevel = Math.abs(dx) > Math.abs(dy);
    const far = Math.abs(isLevel ? dx : dy);
    const perCell = 1 / far;
    const strides = (far * this.perStride - 0.5) | 0;
    if (sectors === 0 || strides < 1) return false;
    const side = isLevel ? (dx > 0 ? 0 : 1) : dy > 0 ? 2 : 3;
    const sector = side * sectors + ((((isLevel ? dy : dx) * perCell + 1) * 0.499_999 * sectors) | 0);
    const first = sector * this.samples;
    // The first line to go so far in a sector stands for all that follow.
    if (this.swept[sector] < strides) {
      let slope = this.slopes[sector];
      for (let at = this.swept[sector] + 1; at <= strides; at++) {
        const t = at * stride * perCell;
        const own = (terrain.heightAt(x + t * dx, y + t * dy) - bulge * t * t - z) / at;
        steepest[first + at] = own > slope ? at : steepest[first + at - 1];
        if (own > slope) slope = own;
      }
      this.slopes[sector] = slope;
      this.swept[sector] = strides;
    }
    const t = steepest[first + strides] * stride * perCell;
    return line.heightAt(t) + 2 * SIGHT.graze < terrain.heightAt(x + t * dx, y + t * dy);
  }
}
