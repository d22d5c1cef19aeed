// The marks of a map's layers: where they lie on the map, and the values that they show.

import type { Point } from "../../geometry/plane.js";
import type { Ring } from "../../geometry/shape.js";
import { radiusWords } from "../../spec/measure.js";
import { heightsCount } from "../../spec/reach/heights.js";
import { onlyListsPairs } from "../../spec/reach/places.js";
import type { Spec } from "../../spec/types.js";
import type { MarkLayer, MarkValues, Values } from "../map-types.js";

/** From the spec's coordinates to the map's. */
export type Place = (point: Point) => Point;

type About = Omit<MarkLayer, "marks" | "count">;

export class Marker {
  readonly axes: string[];

  constructor(
    private readonly spec: Spec,
    private readonly place: Place,
  ) {
    this.axes = spec.coordinates === "lonlat" ? ["Longitude", "Latitude"] : ["x", "y"];
  }

  /** Travel reaches no disc, so none is drawn. */
  rim(radius: number): number {
    return this.spec.reach ? 0 : radius;
  }

  radius(radius: number): string | undefined {
    return onlyListsPairs(this.spec) ? undefined : radiusWords(this.spec, radius);
  }

  height(height: number | undefined): string | undefined {
    return height === undefined || !heightsCount(this.spec) ? undefined : radiusWords(this.spec, height);
  }

  flat(rings: readonly Ring[]): number[][] {
    return rings.map((ring) => ring.map(this.place).flatMap(({ x, y }) => [x, y]));
  }

  mark(at: Point, size: number, values: readonly (Values[number] | undefined)[]): MarkValues {
    const { x, y } = this.place(at);
    return [x, y, size, ...values.map((value) => value ?? null), at.x, at.y];
  }

  layer(about: About, all: readonly MarkValues[]): MarkLayer {
    const marks = all.filter(([x, y]) => Number.isFinite(x + y));
    return { ...about, headings: [...about.headings, ...this.axes], count: all.length, marks };
  }
}
