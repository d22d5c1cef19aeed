// The coordinate system that a GeoJSON file states in its legacy `crs` member.

import { brief, InputError, quote } from "../errors.js";
import type { Point } from "../geometry/plane.js";
import { EARTH_RADIUS } from "../geometry/projection.js";
import { isRecord } from "../io/json.js";
import type { DataFile } from "./data-files.js";
import type { Reader } from "./records.js";

/** Longitude and latitude on WGS 84 or its near twins. */
const LONLAT = /(CRS:?8[34]h?|WGS ?84|\b(4326|4979|4269|4258|4283|7844|4617|4167|4674|6668))$/i;
/** EPSG numbers the older systems in degrees in these ranges. */
const DEGREES = /(CRS:?27|\b(4(1[2-9]|[23]\d|6\d|7[0-6]|80|81)\d|4490))$/i;
const MERCATOR = /\b(3857|3785|3395|3832|900913|102100|102113|54004)$|mercator(?<!transverse.mercator)/i;
const EQUIRECTANGULAR = /\b(4087|4088|32662|32663|54001|54002)$/;

function statedSystem(json: unknown): string | undefined {
  const properties = isRecord(json) && isRecord(json.crs) ? json.crs.properties : undefined;
  if (!isRecord(properties)) return undefined;
  const name = properties.name ?? properties.code;
  if (typeof name !== "string" && typeof name !== "number") return undefined;
  return /^\d+$/.test(String(name)) ? `EPSG:${name}` : String(name);
}

/** Refuses a projected file on a site in degrees. */
export function checkCrs({ json, file }: DataFile, { lonlat }: Reader): void {
  const crs = statedSystem(json);
  if (!lonlat || crs === undefined || LONLAT.test(crs)) return;
  throw new InputError(
    `its crs is ${quote(crs)}, a projected or local system, not longitude and latitude.`,
    'Export it as EPSG:4326, or set "coordinates: plane" if its units are true lengths.',
    { file },
  );
}

/** Notes the system of a file that is read as plane, and warns if its units are not lengths. `sample` is a point of it. */
export function noteSystem(
  { json, file }: DataFile,
  sample: Point | undefined,
  { lonlat, stated, findings }: Reader,
): void {
  if (lonlat || !sample || !isRecord(json) || !("type" in json)) return;
  const crs = statedSystem(json);
  const warn = (text: string): void => findings.warn(() => ({ file }), text);
  if (crs === undefined) {
    if (!stated)
      warn(
        'GeoJSON is in degrees unless it says otherwise, but it is taken as plane lengths here. Set "coordinates: lonlat" or "coordinates: plane".',
      );
    return;
  }
  const toDegrees = 'Export the layers as EPSG:4326, and set "coordinates: lonlat".';
  if (LONLAT.test(crs) || DEGREES.test(crs))
    warn(`its crs ${quote(crs)} is in degrees, which are taken as plane lengths. ${toDegrees}`);
  if (MERCATOR.test(crs)) {
    const metres = brief(1 / Math.cosh(sample.y / EARTH_RADIUS), 2);
    warn(
      `its crs ${quote(crs)} is a Mercator map, whose units are taken as lengths, though one is ${metres} m on the ground here. ${toDegrees}`,
    );
  }
  if (EQUIRECTANGULAR.test(crs))
    warn(`its crs ${quote(crs)} stretches east to west, but its units are taken as lengths. ${toDegrees}`);
  const code = (name: string): string => /\w+$/.exec(name)?.[0] ?? name;
  const other = [...findings.systems.values()].find((known) => code(known) !== code(crs));
  if (other)
    warn(
      `its crs is ${quote(crs)} and another layer's ${quote(other)}, but neither is converted. Export them in one system.`,
    );
  findings.systems.set(file, crs);
}
