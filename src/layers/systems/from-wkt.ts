// A definition from well-known text: version 1 as the OGC, GDAL and Esri write it, and version 2.

import { quote } from "../../errors.js";
import {
  DEGREE,
  type Definition,
  type Ellipsoid,
  fileAxes,
  flattened,
  NotUnderstood,
  type StatedDatum,
  shiftFrom,
} from "./definition.js";
import { fromProjString } from "./from-proj-string.js";
import { childOf, childrenOf, codeOf, horizontalPart, keyOf, numberIn, type WktNode } from "./wkt.js";
import { esriMethodNamed, type Measure, methodNamed, parameterNamed } from "./wkt-methods.js";

const PROJECTED = /^PROJ(CS|CRS|ECTEDCRS)$/;
const GEOGRAPHIC = /^(GEOGCS|(BASE)?GEO[GD]CRS|GEOGRAPHICCRS|GEODETICCRS)$/;
const DATUM = /^(DATUM|GEODETICDATUM|TRF|ENSEMBLE)$/;
const PARIS = { degrees: 2.33722917, grads: 2.5969213 };
/** Text from before web Mercator had a method of its own tells it only by its name or its code. */
const WEB_MERCATOR =
  /(pseudo|web|google.*|visuali[sz]ation.*|spherical)mercator|(^|\s)(3857|3785|900913|102100|102113)$/;

/** In metres, radians or ones. */
function unitOf(node: WktNode | undefined): number | undefined {
  const unit = childOf(node, /^(LENGTH|ANGLE|SCALE)?UNIT$/);
  if (unit && !(numberIn(unit, 1) > 0)) throw new NotUnderstood("has a unit of no size");
  return unit && numberIn(unit, 1);
}

const axisUnit = (system: WktNode): number | undefined => unitOf(system) ?? unitOf(childOf(system, /^AXIS$/));

/** A degree is written to as few as eight digits. */
const inDegrees = (radians: number): number => (Math.abs(radians / DEGREE - 1) < 1e-6 ? 1 : radians / DEGREE);

function ellipsoidOf(base: WktNode): Ellipsoid {
  const node = childOf(childOf(base, DATUM), /^(SPHEROID|ELLIPSOID)$/);
  if (!node) throw new NotUnderstood("states no ellipsoid");
  return flattened(numberIn(node, 1) * (unitOf(node) ?? 1), numberIn(node, 2));
}

function meridianOf(base: WktNode, angle: number): number {
  const node = childOf(base, /^PRIME(M|MERIDIAN)$/);
  const value = node ? numberIn(node, 1) : 0;
  // The standard has it in the system's unit, and GDAL and Esri in degrees.
  if (Object.values(PARIS).some((own) => Math.abs(value - own) < 1e-7)) return PARIS.degrees;
  // Older surveys put Paris a little elsewhere.
  if (Math.abs(value - PARIS.degrees) < 1e-3) return value;
  return value * inDegrees(unitOf(node) ?? angle);
}

/** The shift that a BOUNDCRS attaches, unless it is a grid or leads to another datum than WGS 84 and its twins. */
function boundShift(root: WktNode): string | undefined {
  const bound = root.keyword === "BOUNDCRS" ? root : childOf(root, /^BOUNDCRS$/);
  const change = childOf(bound, /^ABRIDGEDTRANSFORMATION$/);
  const target = childOf(childOf(bound, /^TARGETCRS$/), GEOGRAPHIC);
  const method = keyOf(childOf(change, /^METHOD$/)?.values[0]);
  if (
    !target ||
    ellipsoidOf(target).a !== 6378137 ||
    !/^(geocentrictr|positionvector|coordinateframe)/.test(method)
  )
    return undefined;
  const value = (name: string): number | undefined => {
    const node = childrenOf(change, /^PARAMETER$/).find(({ values }) => keyOf(values[0]) === name);
    return node && numberIn(node, 1);
  };
  const along = (what: string): number[] => [..."xyz"].map((axis) => value(`${axis}axis${what}`) ?? 0);
  const turn = method.startsWith("coordinateframe") ? -1 : 1;
  // The scale is a ratio by the standard, but some write parts per million.
  const scale = value("scaledifference") ?? 1;
  const parts = Math.abs(scale - 1) < 1e-3 ? (scale - 1) * 1e6 : scale;
  return shiftFrom([...along("translation"), ...along("rotation").map((angle) => turn * angle), parts]);
}

function datumOf(root: WktNode, base: WktNode): StatedDatum {
  const datum = childOf(base, DATUM);
  const stated = childOf(datum, /^TOWGS84$/) ?? childOf(base, /^TOWGS84$/);
  return {
    names: [datum?.values[0], base.values[0]].filter((name) => name !== undefined),
    code: codeOf(base),
    shift: stated ? shiftFrom(stated.values.map(Number)) : boundShift(root),
  };
}

function directionsOf(system: WktNode): string[] {
  const order = (axis: WktNode): number => Number(childOf(axis, /^ORDER$/)?.values[0] ?? 0);
  return childrenOf(system, /^AXIS$/)
    .sort((a, b) => order(a) - order(b))
    .slice(0, 2)
    .map(({ values }) => keyOf(values[1]));
}

function mapAxes(system: WktNode): string {
  const directions = directionsOf(system);
  // At a pole both axes point north or south, each along its own meridian.
  if (
    directions.length < 2 ||
    directions[0] === directions[1] ||
    directions.some((own) => /^(other|unknown|unspecified)$/.test(own))
  )
    return "en";
  return fileAxes(directions.map((own) => (/^(north|south|east|west)$/.test(own) ? own[0] : "?")).join(""));
}

function parametersOf(
  holder: WktNode,
  units: Record<Measure, number>,
): { terms: Record<string, number>; ignored: string[] } {
  const terms: Record<string, number> = {};
  const ignored: string[] = [];
  for (const node of childrenOf(holder, /^PARAMETER$/)) {
    const [term, measure] = parameterNamed(node.values[0]) ?? parameterNamed(codeOf(node)) ?? [];
    if (term && measure) {
      const unit = unitOf(node) ?? units[measure];
      terms[term] ??= numberIn(node, 1) * (measure === "angle" ? inDegrees(unit) : unit);
    } else if (Number(node.values[1]) !== 0) ignored.push(node.values[0]);
  }
  return { terms, ignored };
}

function projected(
  system: WktNode,
  common: Omit<Definition, "method" | "terms" | "unit" | "axes">,
  angle: number,
): Definition {
  const extension = childrenOf(system, /^EXTENSION$/).find(({ values }) => values[0] === "PROJ4")?.values[1];
  if (extension) {
    const own = fromProjString(extension);
    const sameDatum = own.datum.code === undefined && own.datum.shift === undefined;
    return { ...own, name: common.name, datum: sameDatum ? common.datum : own.datum };
  }
  const conversion = childOf(system, /^CONVERSION$/) ?? system;
  const node = childOf(conversion, /^(METHOD|PROJECTION)$/);
  if (!node) throw new NotUnderstood("states no projection");
  const unit = axisUnit(system) ?? 1;
  const {
    terms: { a, b, ...terms },
    ignored,
  } = parametersOf(conversion, { angle, length: unit, scale: 1 });
  const isWeb =
    /^mercator(1sp|2sp)?$/.test(keyOf(node.values[0])) &&
    WEB_MERCATOR.test(`${keyOf(common.name)} ${codeOf(system)}`);
  const name = isWeb ? "Mercator_Auxiliary_Sphere" : node.values[0];
  const byEsri = common.datum.names.some((own) => /^(D|GCS)_/.test(own));
  const method =
    (byEsri ? esriMethodNamed(name) : undefined) ?? methodNamed(name) ?? methodNamed(codeOf(node));
  if (!method) throw new NotUnderstood(`has a projection that kcover cannot convert, ${quote(name ?? "")}`);
  const settled = method(terms, common.ellipsoid);
  const stated = mapAxes(system);
  // A method that counts westwards may list its axes in either order.
  const swapped = settled.axes !== undefined && settled.axes === [...stated].reverse().join("");
  const axes = swapped ? stated : (settled.axes ?? stated);
  const eitherWay =
    settled.method === "krovak" && !settled.axes && !childOf(system, /^AXIS$/) && !terms.x_0 && !terms.y_0;
  // GeoTools states the sphere of a map as two parameters.
  return {
    ...common,
    unit,
    ignored,
    ...(a !== undefined && a === b && { radius: a }),
    ...settled,
    axes,
    eitherWay,
  };
}

export function fromWkt(root: WktNode): Definition {
  const system = horizontalPart(root);
  if (/^(LOCAL_CS|ENG(INEERING)?CRS)$/.test(system.keyword))
    throw new NotUnderstood("is local, and has no place on the Earth");
  const isMap = PROJECTED.test(system.keyword);
  const base = isMap ? childOf(system, GEOGRAPHIC) : system;
  const isGeocentric = !isMap && keyOf(childOf(system, /^CS$/)?.values[0]) === "cartesian";
  if (!base || !GEOGRAPHIC.test(base.keyword) || isGeocentric || childOf(base, /^DERIVINGCONVERSION$/))
    throw new NotUnderstood("is of a kind that kcover cannot convert");
  const angle = axisUnit(base) ?? DEGREE;
  const common = {
    name: system.values[0] ?? "unnamed",
    ellipsoid: ellipsoidOf(base),
    meridian: meridianOf(base, angle),
    datum: datumOf(root, base),
  };
  if (isMap) return projected(system, common, angle);
  const directions = directionsOf(system);
  const axes = (directions.includes("west") ? "w" : "e") + (directions.includes("south") ? "s" : "n");
  return { ...common, method: "longlat", terms: {}, unit: inDegrees(angle), axes };
}
