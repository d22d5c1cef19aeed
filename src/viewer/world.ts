// The map's layers in Leaflet's pixels at zoom 0, worked out once so that drawing only scales them.

import * as L from "leaflet";
import type {
  AreaLayer,
  MapData,
  MapLayer,
  MarkLayer,
  MarkValues,
  Picture,
  PictureLayer,
  Values,
} from "../report/map-types.js";

/** A circle on the Earth is very nearly an ellipse on the map. A point has no size. */
export interface Mark {
  readonly x: number;
  readonly y: number;
  readonly across: number;
  readonly down: number;
  /** Its centre, which on the Earth is not quite the ellipse's. */
  readonly centreY: number;
  readonly values: MarkValues;
  /** In place of its layer's. */
  readonly colour?: string;
  /** All that it sees. */
  readonly view?: Picture;
  /** Its load over its capacity. */
  readonly fill?: number;
}

export type Marks = Omit<MarkLayer, "marks"> & { readonly marks: readonly Mark[] };
export type Layer = Marks | AreaLayer | PictureLayer;

export interface World {
  readonly crs: L.CRS;
  readonly bounds: L.LatLngBounds;
  /** Those of one layout, from the bottom up. */
  layersOf(layout: number): Layer[];
}

const WGS84 = { axis: 6_378_137, eccentricitySquared: 0.006_694_38 };
const DEGREE = Math.PI / 180;

/** How far a circle reaches from its centre, in degrees. */
function reachOnEarth(latitude: number, metres: number): { east: number; north: number; south: number } {
  const { axis, eccentricitySquared } = WGS84;
  const narrowing = (at: number): number => 1 - eccentricitySquared * Math.sin(at * DEGREE) ** 2;
  const along = (at: number): number =>
    (metres * narrowing(at) ** 1.5) / (axis * (1 - eccentricitySquared)) / DEGREE;
  const angle = (metres * Math.sqrt(narrowing(latitude))) / axis;
  const half = along(latitude) / 2;
  return {
    east: Math.asin(Math.min(1, Math.sin(angle) / Math.cos(latitude * DEGREE))) / DEGREE,
    north: along(latitude + half),
    south: along(latitude - half),
  };
}

/** A plane site fills one tile at zoom 0, whatever its unit. */
function planeCrs([west, south, east, north]: MapData["box"], radius: number): L.CRS {
  const scale = 256 / (Math.max(east - west, north - south, radius) || 1);
  return L.Util.extend({}, L.CRS.Simple, {
    transformation: new L.Transformation(scale, -scale * west, -scale, scale * north),
  });
}

export function worldOf({ earth, box, points, layers, layouts }: MapData): World {
  const circles = layers.flatMap((layer) =>
    layer.type === "circles" && typeof layer.marks !== "string" ? layer.marks : [],
  );
  const largest = circles.reduce((most, [, , radius]) => Math.max(most, radius), 0);
  const crs = earth ? L.CRS.EPSG3857 : planeCrs(box, largest);
  const pixel = (x: number, y: number): L.Point => crs.latLngToPoint(L.latLng(y, x), 0);
  const reachAt = (y: number, radius: number): ReturnType<typeof reachOnEarth> =>
    earth ? reachOnEarth(y, radius) : { east: radius, north: radius, south: radius };
  const mark = (values: MarkValues, radius = 0): Mark => {
    const [x, y] = values;
    const centre = pixel(x, y);
    if (radius === 0) return { x: centre.x, y: centre.y, across: 0, down: 0, centreY: centre.y, values };
    const { east, north, south } = reachAt(y, radius);
    const [top, bottom] = [pixel(x + east, y + north), pixel(x, y - south)];
    return {
      x: centre.x,
      y: (top.y + bottom.y) / 2,
      across: top.x - centre.x,
      down: (bottom.y - top.y) / 2,
      centreY: centre.y,
      values,
    };
  };
  const ring = (numbers: readonly number[]): number[] =>
    numbers.map((_, at) =>
      at % 2 === 0 ? pixel(numbers[at], numbers[at + 1]).x : pixel(numbers[at - 1], numbers[at]).y,
    );
  const demand = points.map((values) => mark(values));
  const hung = ({ uri, corners }: Picture): Picture => ({
    uri,
    corners: ring(corners) as [number, number, number, number],
  });
  const placed = (layer: MapLayer): Layer => {
    if (layer.type === "picture") return { ...layer, picture: hung(layer.picture) };
    if (layer.type === "areas") return { ...layer, areas: layer.areas.map((rings) => rings.map(ring)) };
    const { marks, type, colours, served, views, fills } = layer;
    if (typeof marks !== "string") {
      const own = marks.map((values) => mark(values, type === "circles" ? values[2] : 0));
      return {
        ...layer,
        marks: colours
          ? own.map((each, at) => ({
              ...each,
              colour: colours[at],
              fill: fills?.[at] ?? undefined,
              view: views?.[at] ? hung(views[at]) : undefined,
            }))
          : own,
      };
    }
    const bits = atob(marks);
    const own = demand.filter((_, at) => (bits.charCodeAt(at >> 3) >> (at & 7)) & 1);
    if (!served) return { ...layer, marks: own };
    const { names, sites, trips } = served;
    const more = (at: number): Values => (sites[at] < 0 ? [null, null] : [names[sites[at]], trips[at]]);
    return { ...layer, marks: own.map((each, at) => ({ ...each, values: [...each.values, ...more(at)] })) };
  };
  const made: Layer[] = [];
  // The first view shows the circles too, unless they dwarf the site.
  const [west, south, east, north] = box;
  const reach = reachAt((south + north) / 2, largest || (earth ? 50 : 0));
  const share = Math.min(1, Math.max((east - west) / reach.east, (north - south) / reach.north) / 4) || 1;
  const around = (x: number, y: number, part: number): L.LatLngBounds =>
    L.latLngBounds(
      [y - part * reach.north, x - part * reach.east],
      [y + part * reach.north, x + part * reach.east],
    );
  const bounds = around(west, south, largest ? 0 : share).extend(around(east, north, largest ? 0 : share));
  // A fixed circle may be far from the site, and matter only by its rim.
  for (const [x, y, radius] of circles)
    bounds.extend(
      around(
        Math.max(west, Math.min(east, x)),
        Math.max(south, Math.min(north, y)),
        (share * radius) / largest || 0,
      ),
    );
  return {
    crs,
    bounds,
    layersOf: (layout) =>
      layouts[layout].map((at) => {
        made[at] ??= placed(layers[at]);
        return made[at];
      }),
  };
}
