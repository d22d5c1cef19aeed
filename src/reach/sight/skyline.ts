// A sweep around an eye, which guesses for each direction and distance where the ground is most in the way. Most hidden
// points are then shown to be so by one sample. It only proposes: a wrong guess costs time, and changes no verdict.

import type { Terrain } from "./terrain.js";

const SETTINGS = {
  /** A direction is worth sweeping if about so many points lie in it. */
  pointsInSector: 40,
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
  private x = 0.5;
  private y = 0.5;
  private z = 0.5;

  constructor(private readonly terrain: Terrain) {}

  /** For so many points, of which none is more than `reach` cells away along either axis. */
  centre(x: number, y: number, z: number, points: number, reach: number): void {
    this.x = x;
    this.y = y;
    this.z = z;
    this.sectors = Math.min(SETTINGS.mostSectors, Math.floor(points / SETTINGS.pointsInSector / 4));
    this.stride = Math.max(1, Math.ceil(reach / SETTINGS.mostSamples));
    this.swept.fill(0);
    this.slopes.fill(-Infinity);
  }

  /** The share of the way to a point at which to look first, or 0. */
  likelyBlock(dx: number, dy: number, bulge: number): number {
    const { sectors, stride, steepest } = this;
    const isLevel = Math.abs(dx) > Math.abs(dy);
    const far = Math.abs(isLevel ? dx : dy);
    const strides = Math.ceil(far / stride) - 1;
    if (sectors === 0 || strides < 1) return 0;
    const side = isLevel ? (dx > 0 ? 0 : 1) : dy > 0 ? 2 : 3;
    const sector =
      side * sectors + Math.min(sectors - 1, (((isLevel ? dy : dx) / far + 1) * 0.5 * sectors) | 0);
    const first = sector * (SETTINGS.mostSamples + 1);
    // The first line to go so far in a sector stands for all that follow.
    if (this.swept[sector] < strides) {
      let slope = this.slopes[sector];
      for (let at = this.swept[sector] + 1; at <= strides; at++) {
        const t = (at * stride) / far;
        const own = (this.terrain.heightAt(this.x + t * dx, this.y + t * dy) - bulge * t * t - this.z) / at;
        steepest[first + at] = own > slope ? at : steepest[first + at - 1];
        if (own > slope) slope = own;
      }
      this.slopes[sector] = slope;
      this.swept[sector] = strides;
    }
    return (steepest[first + strides] * stride) / far;
  }
}
