// What a layout sees, for pictures and maps: shaded relief, walls, and viewsheds. Each pixel is put to the exact test.

import { boxesMeet } from "../../geometry/box-index.js";
import type { Box, Point } from "../../geometry/plane.js";
import type { Obstacle } from "../../reach/sight/scene.js";
import { boxOfPaths } from "../../reach/sight/wall-map.js";
import {
  nearestAmong,
  type Origin,
  placeKey,
  type Sight,
  type Survey,
  type Trips,
} from "../../reach/travel.js";
import { bySight } from "../../spec/reach/places.js";
import { sightOf } from "../../spec/reach/travel-of.js";
import type { Spec } from "../../spec/types.js";
import type { Report, Shortfall } from "../types.js";
import { pngUri } from "./png.js";
import { originsOf, SITE_COLOURS, surroundings } from "./reached.js";

export const WALL = { fill: "#7d8288", stroke: "#42464b" };
export const RELIEF = "#b5b5b5";

const SETTINGS = {
  /** A picture has fewer pixels where it would take more lines of sight than this. */
  lines: 3e7,
  leastPixels: 40_000,
  /** Shades of grey, from this one to white. */
  shades: 32,
  darkest: 105,
  /** Slopes are scaled to about this, so that gentle ground shows its shape too. */
  slope: 0.5,
  /** Of a viewshed's colour, in hex: where enough sites see the ground, and where too few do. */
  opacity: ["80", "30"],
};

const CLEAR = "#00000000";

const keyOf = ({ site, radius }: Origin): string => `${placeKey(site)} ${radius}`;

/** A rectangle of a picture, in shares of its width and height from the top left. */
export interface Patch {
  readonly uri: string;
  readonly within: readonly [left: number, top: number, right: number, bottom: number];
}

/** Those on and around the site. */
export function wallsNear(spec: Spec): Obstacle[] {
  const { obstacles = [] } = sightOf(spec) ?? {};
  const box = obstacles.length > 0 ? surroundings(spec) : undefined;
  return obstacles.filter(({ paths }) => boxesMeet(boxOfPaths(paths), box as Box));
}

/** The points that too few sites could see, whatever the layout. */
export const outOfSight = (spec: Spec, { uncoverable = [] }: Report): readonly Shortfall[] =>
  bySight(spec) ? uncoverable : [];

export class Scenery {
  private readonly columns: number;
  private readonly rows: number;
  private readonly survey: Survey;
  private readonly seen = new Map<string, Trips>();

  /** `placeAt` takes shares of the width and of the height, whose ratio is the `aspect`. */
  constructor(
    private readonly spec: Spec,
    sight: Sight,
    reports: readonly Report[],
    { aspect, pixels }: { readonly aspect: number; readonly pixels: number },
    placeAt: (across: number, down: number) => Point,
  ) {
    const origins = [
      ...new Map(
        reports.flatMap((report) => originsOf(spec, report)).map((own) => [keyOf(own), own]),
      ).values(),
    ];
    const depth = origins.reduce(
      (sum, { radius }) => sum + Math.min(1, (2 * Math.PI * radius * radius) / (sight.span * sight.span)),
      0,
    );
    const count = Math.max(SETTINGS.leastPixels, Math.min(pixels, SETTINGS.lines / depth));
    const side = (ratio: number): number =>
      Math.max(2, Math.round(Math.sqrt(count * Math.max(1e-3, Math.min(1e3, ratio)))));
    const [columns, rows] = [side(aspect), side(1 / aspect)];
    [this.columns, this.rows] = [columns, rows];
    this.survey = sight.survey(columns, rows, (column, row) =>
      placeAt((column + 0.5) / columns, (row + 0.5) / rows),
    );
    for (const [at, trips] of this.survey.seenFrom(origins).entries())
      this.seen.set(keyOf(origins[at]), trips);
  }

  /** Lit from the north-west. Ground that is not known is left clear. */
  relief(): string | undefined {
    const { columns, rows } = this;
    const ground = this.survey.ground();
    if (!ground) return undefined;
    const [east, south] = [new Float32Array(ground.length), new Float32Array(ground.length)];
    let [squares, count] = [0, 0];
    for (let at = 0; at < ground.length; at++) {
      const [column, row] = [at % columns, Math.floor(at / columns)];
      east[at] = ground[column < columns - 1 ? at + 1 : at] - ground[column > 0 ? at - 1 : at] || 0;
      south[at] = ground[row < rows - 1 ? at + columns : at] - ground[row > 0 ? at - columns : at] || 0;
      squares += east[at] * east[at] + south[at] * south[at];
      count += Number(!Number.isNaN(ground[at]));
    }
    const { shades, darkest, slope } = SETTINGS;
    const scale = slope / Math.sqrt(squares / count || 1);
    const pixels = Uint8Array.from(ground, (height, at) => {
      const [x, y] = [scale * east[at], scale * south[at]];
      const light = (Math.SQRT1_2 + (x + y) / 2) / Math.sqrt(1 + x * x + y * y);
      return Number.isNaN(height) ? 0 : 1 + Math.round((shades - 1) * Math.max(0, light));
    });
    const grey = (_: unknown, shade: number): string =>
      `#${Math.round(darkest + ((255 - darkest) * shade) / (shades - 1))
        .toString(16)
        .repeat(3)}ff`;
    return pngUri(columns, pixels, [CLEAR, ...Array.from({ length: shades }, grey)]);
  }

  /** All that is seen, each pixel in the colour of the nearest site that sees it, and paler if it is seen by fewer than k. */
  viewsheds(report: Report): string {
    const all = originsOf(this.spec, report).map((origin) => this.seen.get(keyOf(origin)) as Trips);
    const { origin } = nearestAmong(all, this.columns * this.rows);
    const depth = new Int32Array(origin.length);
    for (const { points } of all) for (const pixel of points) depth[pixel]++;
    const { length } = SITE_COLOURS;
    const pixels = Uint8Array.from(origin, (own, at) =>
      own < 0 ? 0 : 1 + (own % length) + (depth[at] < this.spec.k ? length : 0),
    );
    return pngUri(this.columns, pixels, [
      CLEAR,
      ...SETTINGS.opacity.flatMap((own) => SITE_COLOURS.map((colour) => colour + own)),
    ]);
  }

  /** All that one site sees, in a colour. Undefined if that is no pixel. */
  viewshed(origin: Origin, colour: string): Patch | undefined {
    const { columns, rows } = this;
    const { points } = this.seen.get(keyOf(origin)) as Trips;
    if (points.length === 0) return undefined;
    const [top, bottom] = [
      Math.floor(points[0] / columns),
      Math.floor(points[points.length - 1] / columns) + 1,
    ];
    const left = points.reduce((least, pixel) => Math.min(least, pixel % columns), columns);
    const right = points.reduce((most, pixel) => Math.max(most, pixel % columns), 0) + 1;
    const pixels = new Uint8Array((right - left) * (bottom - top));
    for (const pixel of points)
      pixels[(Math.floor(pixel / columns) - top) * (right - left) + (pixel % columns) - left] = 1;
    return {
      uri: pngUri(right - left, pixels, [CLEAR, `${colour}b0`]),
      within: [left / columns, top / rows, right / columns, bottom / rows],
    };
  }
}
