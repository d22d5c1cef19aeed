// A coordinate system, from a code, well-known text or a PROJ string.

import { InputError, quote } from "../../errors.js";
import { type Box, distance, type Point } from "../../geometry/plane.js";
import { once } from "../../io/lazy.js";
import { type Footing, footingOf, mostAccurate, shiftAt, shifting } from "./datum.js";
import { type Definition, NotUnderstood } from "./definition.js";
import { type FormerReading, formerReading } from "./former.js";
import { fromProjString, isProjString } from "./from-proj-string.js";
import { fromWkt } from "./from-wkt.js";
import { type Projection, projectionOf } from "./projection.js";
import {
  codeIn,
  type Registered,
  registered,
  registeredOn,
  withAuthority,
  withOtherMeridians,
} from "./register.js";
import { codeOf, horizontalPart, isWkt, keyOf, parseWkt } from "./wkt.js";

/** Another way to read the same coordinates, and who reads them so. */
export interface Rival {
  readonly reason: string;
  toLonLat(point: Point): Point;
}

export interface Understood {
  readonly definition: Definition;
  readonly projection: Projection;
  readonly footing: Footing;
  readonly rivals: readonly Rival[];
}

export interface System {
  readonly name: string;
  /** Or in any other unit of angle. */
  readonly inDegrees: boolean;
  /** The codes that stand for it, the usual one first. */
  readonly codes: readonly string[];
  /** It is meant for any of these. */
  readonly areas: readonly Box[];
  /** A text here completes a sentence about why it is not understood. It is then converted as it formerly was. */
  readonly meaning: Understood | string;
  former(): FormerReading | undefined;
  /** With the best shift for this one point. NaN where the point is not on the Earth. */
  toLonLat(point: Point): Point;
}

type Described = Omit<System, "former">;

const converter =
  (projection: Projection, footing: Footing) =>
  (point: Point): Point => {
    const local = projection.inverse(point);
    return shifting(footing, shiftAt(footing, local))(local);
  };

function described(
  about: Pick<System, "name" | "codes" | "areas">,
  definition: Definition,
  footing: Footing,
  others: readonly Rival[] = [],
): Described {
  const projection = projectionOf(definition);
  const { otherwise } = definition;
  const disputed = otherwise && {
    reason:
      "programs differ on the formula of its projection, and GDAL 3.6's is used. If the file follows the EPSG's",
    toLonLat: converter(projectionOf({ ...definition, ...otherwise }), footing),
  };
  // GDAL 3.6 looks for a shift's area with the longitudes as they stand, and then takes the most accurate of all.
  const best = definition.method === "longlat" && definition.meridian !== 0 && mostAccurate(footing);
  const misplaced = best && {
    reason:
      "GDAL 3.6 takes another place's datum shift for longitudes from this meridian. If it made the file",
    toLonLat: converter(projection, { ...footing, stated: best }),
  };
  const rivals = [disputed, misplaced, ...others].flatMap((rival) => rival || []);
  return {
    ...about,
    inDegrees: definition.method === "longlat",
    meaning: { definition, projection, footing, rivals },
    toLonLat: converter(projection, footing),
  };
}

/** Undefined if it is not understood. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof NotUnderstood) return undefined;
    throw error;
  }
}

const definitions = new Map<string, Definition | undefined>();

export const definitionIn = (text: string): Definition =>
  isWkt(text) ? fromWkt(parseWkt(text)) : fromProjString(text);

function rivalCode(entry: Registered | undefined, reason: (code: string) => string): Rival[] {
  const other = entry && attempt(() => fromRegister({ ...entry, successor: undefined }));
  return entry && other ? [{ reason: reason(withAuthority(entry.code)), toLonLat: other.toLonLat }] : [];
}

function fromRegister({ code, name, definition: text, datum, area, successor }: Registered): Described {
  const definition = definitionIn(text);
  const next = successor === undefined ? undefined : registered(successor);
  return described(
    { name, codes: [code], areas: next ? [area, next.area] : [area] },
    definition,
    { name: datum.name, ellipsoid: definition.ellipsoid, datum },
    rivalCode(
      next,
      (later) =>
        `${withAuthority(code)} is deprecated, and GDAL puts ${later} in its place. If the file was made so`,
    ),
  );
}

/** The test of whether a registered system is the same map. An Esri .prj has no code, and its own names for things. */
function twinOf(definition: Definition): (entry: Registered) => boolean {
  const { method, unit, terms } = definition;
  const { inverse } = projectionOf({ ...definition, eitherWay: false });
  const step = method === "longlat" ? 10 : 3e4;
  const probes = [1, -2].map((way) => ({
    x: ((terms.x_0 ?? 0) + way * step) / unit,
    y: ((terms.y_0 ?? 0) + 2 * step) / unit,
  }));
  return ({ definition: text }) => {
    if (!definitions.has(text))
      definitions.set(
        text,
        attempt(() => definitionIn(text)),
      );
    const other = definitions.get(text);
    if (other?.method !== method || Math.abs((other.terms.x_0 ?? 0) - (terms.x_0 ?? 0)) > 1) return false;
    const theirs = attempt(() => projectionOf(other));
    return (
      theirs !== undefined && probes.every((probe) => distance(inverse(probe), theirs.inverse(probe)) < 1e-6)
    );
  };
}

/** `claimed` is the system whose code the definition gives as its own. */
function fromDefinition(definition: Definition, claimed?: Registered): Described {
  const { name } = definition;
  const footing = footingOf(definition, claimed?.datum);
  const { datum } = footing;
  const isTwin = twinOf(definition);
  const agrees = claimed !== undefined && claimed.datum === datum && isTwin(claimed);
  // The plainest name is the usual code: the others add a height, or are Esri's.
  const order = (entry: Registered): number =>
    (keyOf(entry.name) === keyOf(name) ? 0 : 1e4) +
    (Number(entry.code) > 32767 ? 1e3 : 0) +
    entry.name.length;
  const twins = agrees
    ? [claimed]
    : (datum ? withOtherMeridians(datum) : [])
        .flatMap((own) => registeredOn(own))
        .filter(isTwin)
        .sort((a, b) => order(a) - order(b));
  const areas = twins.length > 0 ? twins.map(({ area }) => area) : datum?.area ? [datum.area] : [];
  return described(
    { name, codes: twins.map(({ code }) => code), areas },
    definition,
    footing,
    rivalCode(
      agrees ? undefined : claimed,
      (code) =>
        `its system gives its code as ${code}, but has other parameters, which are used. If the code is right`,
    ),
  );
}

function fromText(text: string): Described {
  const root = parseWkt(text);
  const code = codeOf(horizontalPart(root)) ?? codeOf(root);
  const claimed = code !== undefined && /^\d+$/.test(code) ? registered(code) : undefined;
  const read = (): Described => fromDefinition(fromWkt(root), claimed);
  return claimed ? (attempt(read) ?? fromRegister(claimed)) : read();
}

function describe(crs: string): Described {
  const code = codeIn(crs);
  const entry = code === undefined ? undefined : registered(code);
  if (entry) return fromRegister(entry);
  if (isWkt(crs)) return fromText(crs);
  if (code === undefined && isProjString(crs)) return fromDefinition(fromProjString(crs));
  throw new NotUnderstood("is not one that kcover knows");
}

const known = new Map<string, System>();

const USUAL_FIX =
  'Give "crs" a code such as EPSG:27700, well-known text or a PROJ string, or set "coordinates: plane" if the units are true lengths.';

/** `elsewhere` tells how to convert a system that other programs may know. */
export function systemOf(given: string, elsewhere?: () => string): System {
  const crs = given.trim();
  const former = once(() => formerReading(crs));
  try {
    if (!known.has(crs)) known.set(crs, { ...describe(crs), former });
  } catch (error) {
    if (!(error instanceof NotUnderstood)) throw error;
    const name = /^\w+\s*[[(]\s*"([^"]*)"/.exec(crs)?.[1] ?? crs;
    const reading = former();
    const mayBeKnown = /cannot (convert|follow)/.test(error.message) || /^\w+:\S+$/.test(crs);
    if (!reading)
      throw new InputError(
        `the coordinate system ${quote(name)} ${error.message}.`,
        mayBeKnown && elsewhere ? `${USUAL_FIX} ${elsewhere()}` : USUAL_FIX,
      );
    const { inDegrees, toLonLat } = reading;
    known.set(crs, { name, inDegrees, codes: [], areas: [], meaning: error.message, former, toLonLat });
  }
  return known.get(crs) as System;
}

/** The names under which GDAL knows a system, the usual one first. Without a code, that is the text itself. */
export function namesOf(crs: string): string[] {
  const code = codeIn(crs);
  if (code !== undefined) return [withAuthority(registered(code)?.code ?? code)];
  try {
    return [...systemOf(crs).codes.map(withAuthority), crs];
  } catch (error) {
    if (error instanceof InputError) return [crs];
    throw error;
  }
}
