// The map's layers in Leaflet's pixels at zoom 0, worked out once so that drawing only scales them.

import * as L from "leaflet";
import type { AreaLayer, MapData, MarkLayer } from "../report/map-types.js";

/** A circle on the Earth is very nearly an ellipse on the map. A point has no size. */
export interface Mark {
  readonly x: number;
  readonly y: number;
  readonly across: number;
  readonly down: number;
  /** Its centre, which on the Earth is not quite the ellipse's. */
  readonly centreY: number;
  readonly values: MarkLayer["marks"][number];
}

export type Marks = Omit<MarkLayer, "marks"> & { readonly marks: readonly Mark[]; shown: boolean };
export type Areas = AreaLayer & { shown: boolean };

export interface World {
  readonly crs: L.CRS;
  readonly bounds: L.LatLngBounds;
  readonly layers: readonly (Marks | Areas)[];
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

export function worldOf({ earth, box, layers }: MapData): World {
  const largest = layers.reduce(
    (most, layer) =>
      layer.type === "circles" ? layer.marks.reduce((own, mark) => Math.max(own, mark[2]), most) : most,
    0,
  );
  const crs = earth ? L.CRS.EPSG3857 : planeCrs(box, largest);
  const pixel = (x: number, y: number): L.Point => crs.latLngToPoint(L.latLng(y, x), 0);
  const reachAt = (y: number, radius: number): ReturnType<typeof reachOnEarth> =>
    earth ? reachOnEarth(y, radius) : { east: radius, north: radius, south: radius };
  const mark = (values: Mark["values"]): Mark => {
    const [x, y, radius] = values;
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
  // The first view shows the circles too, unless they dwarf the site.
  const [west, south, east, north] = box;
  const reach = reachAt((south + north) / 2, largest || (earth ? 50 : 0));
  const share = Math.min(1, Math.max((east - west) / reach.east, (north - south) / reach.north) / 4) || 1;
  const [wider, higher] = [share * reach.east, share * reach.north];
  return {
    crs,
    bounds: L.latLngBounds([south - higher, west - wider], [north + higher, east + wider]),
    layers: layers.map((layer) =>
      layer.type === "areas"
        ? { ...layer, shown: true, areas: layer.areas.map((rings) => rings.map(ring)) }
        : { ...layer, shown: true, marks: layer.marks.map(mark) },
    ),
  };
}
