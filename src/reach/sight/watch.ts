// The scene that holds some targets, and the eyes that look at them.

import { type Box, norm } from "../../geometry/plane.js";
import type { Listed } from "../reach.js";
import type { Origin } from "../travel.js";
import { type Extent, extentOf, type Landscape } from "./landscape.js";
import { Lookout, type Scene } from "./lookout.js";
import type { Eyes, Places } from "./scene.js";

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

export const origins = (sites: readonly Listed[], radius: number): Origin[] =>
  sites.map((site) => ({ site, radius }));
