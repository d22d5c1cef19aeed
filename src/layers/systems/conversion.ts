// Brings a layer to longitude and latitude on WGS 84.

import { quote } from "../../errors.js";
import { geodesic } from "../../geometry/geodesic.js";
import { type Box, between, nearestOnSegment, type Point, roundTo } from "../../geometry/plane.js";
import { MOST_HALVINGS, wrapLongitude } from "../../geometry/projection.js";
import { type Ring, ringEdges } from "../../geometry/shape.js";
import { GROUND } from "../../tolerances.js";
import type { Where } from "../findings.js";
import type { Layer } from "../layer.js";
import { stating } from "../options.js";
import { type Intake, recordError } from "../records.js";
import { codeIn, type System, systemOf } from "./system.js";

export interface Conversion {
  point(point: Point, where: Where): Point;
  ring(ring: Ring, where: Where): Ring;
}

const UNCHANGED: Conversion = { point: ({ x, y }) => ({ x, y }), ring: (ring) => ring };

/** Longitude and latitude on WGS 84 or its near twins, as GeoJSON names them. */
export const LONLAT = /(CRS:?8[34]h?|WGS ?84|\b(4326|4979|4269|4258|4283|7844|4617|4167|4674|6668))$/i;

/** In degrees: how far outside a system's area a point may be before the system is doubted. */
const OVERHANG = 3;

function systemToConvert(layer: Layer, { crs = layer.crs, lonlat }: Intake): System | undefined {
  if (!lonlat || crs === undefined || codeIn(crs) === "4326") return undefined;
  const geoJson = layer.type === "list" || (layer.type === "features" && layer.inDegrees !== undefined);
  return geoJson && crs === layer.crs && LONLAT.test(crs) ? undefined : systemOf(crs);
}

/** Whether the numbers in the file are to be angles. */
export const wantsDegrees = (layer: Layer, intake: Intake): boolean =>
  intake.lonlat && (systemToConvert(layer, intake)?.inDegrees ?? true);

function datumCaveat({ datum: { name, shift } }: System): string | undefined {
  if (/^(D_)?WGS.?(19)?84$/i.test(name)) return undefined;
  if (shift === undefined)
    return `no shift is known from its datum, ${quote(name)}, to WGS 84, so none is made. A modern datum is a metre or two off, and an old one can be hundreds: give "crs" a PROJ string with +towgs84.`;
  const error = shift.split(",").every((part) => Math.abs(Number(part)) < 2)
    ? "a metre or two"
    : "a few metres, and for some old datums tens";
  return `the shift from its datum, ${quote(name)}, to WGS 84 is approximate: positions may be off by ${error}.`;
}

function isWithin({ minX, minY, maxX, maxY }: Box, { x, y }: Point): boolean {
  const width = maxX - minX + (maxX < minX ? 360 : 0);
  return (
    Math.abs(wrapLongitude(x - minX - width / 2)) <= width / 2 + OVERHANG &&
    y >= minY - OVERHANG &&
    y <= maxY + OVERHANG
  );
}

/** An edge that is straight on the map bends in degrees, so it is halved until it no longer strays. */
function convertedRing(ring: Ring, convert: (point: Point) => Point): Ring {
  const corners = ring.map(convert);
  const result: Point[] = [];
  const add = (a: Point, b: Point, from: Point, to: Point, depth: number): void => {
    const east = wrapLongitude(to.x - from.x);
    const long = depth < MOST_HALVINGS && Math.abs(east) + Math.abs(to.y - from.y) > GROUND.shortEdge;
    const half = between(a, b, 0.5);
    const middle = long ? convert(half) : undefined;
    if (!middle || offEdge(middle, from, { x: from.x + east, y: to.y }) <= GROUND.bend) result.push(from);
    else {
      add(a, half, from, middle, depth + 1);
      add(half, b, middle, to, depth + 1);
    }
  };
  for (const [at, [a, b]] of ringEdges(ring).entries())
    add(a, b, corners[at], corners[(at + 1) % ring.length], 0);
  return result;
}

/** In metres. */
function offEdge(point: Point, from: Point, to: Point): number {
  const near = { x: from.x + wrapLongitude(point.x - from.x), y: point.y };
  return geodesic(near, nearestOnSegment(near, from, to)).metres;
}

export function conversionOf(layer: Layer, intake: Intake): Conversion {
  const { role, findings, crs, lonlat } = intake;
  const { file } = layer;
  const warn = (text: string): void => findings.warn(() => ({ file }), text);
  if (lonlat && crs !== undefined && layer.crs !== undefined && idOf(layer.crs) !== idOf(crs))
    warn(`it states another coordinate system than "crs" does, and ${quote(crs)} is used.`);
  const system = systemToConvert(layer, intake);
  if (!system) return UNCHANGED;
  const caveat = datumCaveat(system);
  if (caveat) warn(caveat);
  // A file knows its own system, and many are used beyond their areas.
  const area = layer.crs === undefined ? system.area : undefined;
  let doubted = false;
  const point = (given: Point, where: Where): Point => {
    const { x, y } = unprojected(system, given);
    if (!(Math.abs(x) <= 360 && Math.abs(y) <= 90)) {
      const fix = `Check the point, or state the right system, as in ${stating(role, file, { crs: "EPSG:CODE" })}`;
      throw recordError(
        { where },
        `(${given.x}, ${given.y}) is no place on the Earth in ${quote(system.name)}.`,
        fix,
      );
    }
    const place = { x: roundTo(x, 9), y: roundTo(y, 9) };
    const likeDegrees =
      !system.inDegrees && Math.abs(given.x) <= 180 && Math.abs(given.y) <= 90 && given.x % 1 !== 0;
    if (!doubted && (likeDegrees || (area && !isWithin(area, place)))) {
      doubted = true;
      findings.warn(
        where,
        `(${given.x}, ${given.y}) ${likeDegrees ? "looks like degrees, but is read in" : "lies outside the area of"} ${quote(system.name)}, at (${place.x}, ${place.y}). Check the system, and which column is x.`,
      );
    }
    return place;
  };
  return {
    point,
    ring: (ring, where) =>
      system.inDegrees
        ? ring.map((own) => point(own, where))
        : convertedRing(ring, (own) => point(own, where)),
  };
}

function unprojected(system: System, point: Point): Point {
  try {
    return system.toLonLat(point);
  } catch {
    return { x: NaN, y: NaN };
  }
}

/** One spelling for each system, as far as it is known. */
export function idOf(crs: string): string {
  const code = codeIn(crs);
  try {
    return code === undefined ? systemOf(crs).id : `EPSG:${code}`;
  } catch {
    return crs;
  }
}
