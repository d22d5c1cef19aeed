// Brings a layer to longitude and latitude on WGS 84.

import { brief, quote } from "../../errors.js";
import { geodesic } from "../../geometry/geodesic.js";
import { between, distance, nearestOnSegment, type Point, roundTo } from "../../geometry/plane.js";
import { MOST_HALVINGS, wrapLongitude } from "../../geometry/projection.js";
import type { Ring } from "../../geometry/shape.js";
import { GROUND } from "../../tolerances.js";
import type { Where } from "../findings.js";
import type { Layer } from "../layer.js";
import { stating } from "../options.js";
import { type Intake, recordError } from "../records.js";
import { metresIn, unitOf } from "../units.js";
import { type Doubt, doubtsAt, pointDoubt } from "./doubts.js";
import { convertingAdvice } from "./ogr2ogr.js";
import { NEAR, type Placement, placementOf } from "./placement.js";
import { codeIn, registered } from "./register.js";
import { namesOf, type System, systemOf } from "./system.js";

export interface Conversion {
  point(point: Point, where: Where): Point;
  ring(ring: Ring, where: Where): Ring;
  /** In one unit of the positions that it converts, if they are lengths. */
  readonly metres?: number;
}

const UNCHANGED: Conversion = { point: ({ x, y }) => ({ x, y }), ring: (ring) => ring };

/** Longitude and latitude on WGS 84 or its near twins, as GeoJSON names them. A map on WGS 84 is not. */
export const LONLAT =
  /^(?!.*proj=(?!lon|lat)).*(CRS:?8[34]h?|WGS ?84|\b(4326|4979|4269|4258|4283|7844|4617|4167|4674|6668))$/i;

/** In degrees. A layer's positions are questioned once in each square of this size. */
const CELL = 0.25;

/** The system that a file states. If it gives both a code and a definition, the code counts where it is known. */
export function statedBy({ crs, crsDefinition }: Layer): string | undefined {
  const code = crs === undefined ? undefined : codeIn(crs);
  if (crsDefinition === undefined || code === "4326" || (code !== undefined && registered(code))) return crs;
  return crsDefinition;
}

function systemToConvert(layer: Layer, intake: Intake): System | undefined {
  if (!intake.lonlat) return undefined;
  const crs = intake.crs ?? statedBy(layer);
  if (crs === undefined || codeIn(crs) === "4326") return undefined;
  const geoJson = layer.type === "list" || (layer.type === "features" && layer.inDegrees !== undefined);
  return geoJson && crs === layer.crs && LONLAT.test(crs)
    ? undefined
    : systemOf(crs, () => convertingAdvice(layer, intake));
}

/** Whether the numbers in the file are to be angles. */
export const wantsDegrees = (layer: Layer, intake: Intake): boolean =>
  intake.lonlat && (systemToConvert(layer, intake)?.inDegrees ?? true);

/** A map's numbers are read in its own unit, whatever their heading says. The two kinds of foot count as one. */
export function warnOfUnit(heading = "", layer: Layer, intake: Intake): void {
  const [system, metres] = [systemToConvert(layer, intake), metresIn(unitOf(heading))];
  if (!system || !metres || system.inDegrees || typeof system.meaning === "string") return;
  const { unit } = system.meaning.definition;
  if (Math.abs(metres / unit - 1) < 1e-4) return;
  intake.findings.warn(
    () => ({ file: layer.file }),
    `column ${quote(heading)} is not converted: ${quote(system.name)} counts in ${unit === 1 ? "metres" : `units of ${brief(unit, 4)} m`}, so positions may be off by any distance. Multiply both coordinates by ${brief(metres / unit, 10)}, or state a system in their unit.`,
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
    if (!middle || isOnEdge(middle, from, { x: from.x + east, y: to.y })) result.push(from);
    else {
      add(a, half, from, middle, depth + 1);
      add(half, b, middle, to, depth + 1);
    }
  };
  for (let at = 0; at < ring.length; at++) {
    const next = (at + 1) % ring.length;
    add(ring[at], ring[next], corners[at], corners[next], 0);
  }
  return result;
}

/** No degree on the Earth has more metres. */
const LONGEST_DEGREE = 111_700;

function isOnEdge(point: Point, from: Point, to: Point): boolean {
  const near = { x: from.x + wrapLongitude(point.x - from.x), y: point.y };
  const foot = nearestOnSegment(near, from, to);
  return LONGEST_DEGREE * distance(near, foot) <= GROUND.bend || geodesic(near, foot).metres <= GROUND.bend;
}

/** Warns of what is doubtful about a layer's positions: once on each subject, and again if the doubt proves much larger. */
function auditor(
  system: System,
  layer: Layer,
  intake: Intake,
): (given: Point, found: Point, where: Where) => void {
  const told = new Map<string, number>();
  const tell = ({ subject, text, metres = 0, ofPoint }: Doubt, where: Where): void => {
    const before = told.get(subject);
    if (before !== undefined && metres <= Math.max(NEAR, 1.5 * before)) return;
    told.set(subject, metres);
    intake.findings.warn(ofPoint || before !== undefined ? where : () => ({ file: layer.file }), text);
  };
  const seen = new Set<number>();
  let last = NaN;
  return (given, found, where) => {
    if (
      !system.inDegrees &&
      Math.abs(given.x) <= 180 &&
      Math.abs(given.y) <= 90 &&
      given.x % 1 !== 0 &&
      !told.has("place")
    )
      tell(pointDoubt(system, given, found, "looks like degrees, but is read in"), where);
    const cell = Math.floor(found.x / CELL) * 1e4 + Math.floor(found.y / CELL);
    if (cell === last) return;
    last = cell;
    if (seen.has(cell)) return;
    seen.add(cell);
    for (const doubt of doubtsAt(system, given, found, () => convertingAdvice(layer, intake)))
      tell(doubt, where);
  };
}

export function isSameSystem(one: string, other: string): boolean {
  if (one === other || (codeIn(one) ?? one) === codeIn(other)) return true;
  const names = namesOf(one);
  return namesOf(other).some((name) => names.includes(name));
}

export function conversionOf(layer: Layer, intake: Intake): Conversion {
  const { role, findings, crs, lonlat } = intake;
  const { file } = layer;
  if (lonlat && crs !== undefined && !isSameSystem(statedBy(layer) ?? crs, crs))
    findings.warn(
      () => ({ file }),
      `it states another coordinate system than "crs" does, and ${quote(crs)} is used.`,
    );
  const system = systemToConvert(layer, intake);
  if (!system) return UNCHANGED;
  const audit = auditor(system, layer, intake);
  let placement: Placement | undefined;
  const point = (given: Point, where: Where): Point => {
    placement ??= placementOf(system, given, findings);
    const { x, y } = placement(given);
    if (!(Math.abs(x) <= 360 && Math.abs(y) <= 90)) {
      const fix = `Check the point, or state the right system, as in ${stating(role, file, { crs: "EPSG:CODE" })}`;
      throw recordError(
        { where },
        `(${given.x}, ${given.y}) is no place on the Earth in ${quote(system.name)}.`,
        fix,
      );
    }
    const found = { x: roundTo(x, 9), y: roundTo(y, 9) };
    audit(given, found, where);
    return found;
  };
  return {
    point,
    metres:
      system.inDegrees || typeof system.meaning === "string" ? undefined : system.meaning.definition.unit,
    ring: (ring, where) =>
      system.inDegrees
        ? ring.map((own) => point(own, where))
        : convertedRing(ring, (own) => point(own, where)),
  };
}
