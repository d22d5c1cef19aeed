// What sites see of a picture's pixels.

import type { Point } from "../../geometry/plane.js";
import type { Survey } from "../travel.js";
import type { Landscape } from "./landscape.js";
import { Watch } from "./watch.js";

/** A picture's places are found so many pixels apart, and spread evenly between. */
const MESH = 16;

export function survey(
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
