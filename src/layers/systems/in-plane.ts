// The coordinate system of a layer that is read as plane, and so not converted.

import { brief, quote } from "../../errors.js";
import type { Point } from "../../geometry/plane.js";
import { EARTH_RADIUS } from "../../geometry/projection.js";
import type { Layer } from "../layer.js";
import type { Intake } from "../records.js";
import { LONLAT, statedBy } from "./conversion.js";
import { codeIn } from "./register.js";
import { namesOf } from "./system.js";

/** EPSG numbers the older systems in degrees in these ranges. */
const DEGREES = /(CRS:?27|\b(4(1[2-9]|[23]\d|6\d|7[0-6]|80|81)\d|4490))$/i;
const MERCATOR = /\b(3857|3785|3395|3832|900913|102100|102113|54004)$|mercator(?<!transverse.mercator)/i;
const EQUIRECTANGULAR = /\b(4087|4088|32662|32663|54001|54002)$/;

/** A name that GDAL reads too, since a layout's GeoJSON carries it. A usual name is kept, and costs no look-up. */
function readableName(given: string): string {
  const code = codeIn(given);
  if (code === undefined) return /[[(]/.test(given) ? namesOf(given)[0] : given;
  const isUsual = /^(EPSG:|urn:ogc:def:crs:EPSG:[\d.]*:)\d+$|CRS\d\d$/.test(given) && Number(code) <= 32767;
  return isUsual ? given : namesOf(given)[0];
}

/** Notes the system, and warns if its units are not lengths. `sample` is a point of the layer. */
export function noteSystem(layer: Layer, sample: Point | undefined, intake: Intake): void {
  const { lonlat, stated, findings } = intake;
  const { file } = layer;
  if (lonlat || !sample || (layer.type !== "features" && intake.crs === undefined)) return;
  const warn = (text: string): void => findings.warn(() => ({ file }), text);
  const given = intake.crs ?? statedBy(layer);
  if (given === undefined) {
    const format = layer.type === "features" && layer.inDegrees;
    const problem = format
      ? `${format} is in degrees unless it says otherwise, but it is`
      : "it states no coordinate system, so it is";
    // A layout is in its spec's coordinates.
    if (!stated && intake.role !== "layout")
      warn(`${problem} taken as plane lengths here. Set "coordinates: lonlat" or "coordinates: plane".`);
    return;
  }
  const crs = readableName(given);
  const toDegrees = 'Set "coordinates: lonlat" to have it converted.';
  if (LONLAT.test(crs) || DEGREES.test(crs) || /^GEO[GD]|proj=(lon|lat)/i.test(crs))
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
      `its crs is ${quote(crs)} and another layer's ${quote(other)}, but neither is converted. Set "coordinates: lonlat", or export them in one system.`,
    );
  findings.systems.set(file, crs);
}
