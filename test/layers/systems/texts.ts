// Builds well-known text, and reads one point in a system as a user's layer is read.

import { geodesic } from "../../../src/geometry/geodesic.js";
import { features, loadedWith } from "../../support/layers.js";

const DEGREE = 'UNIT["Degree",0.0174532925199433]';

export const geographic = (datum, spheroid, rest = `PRIMEM["Greenwich",0],${DEGREE}`) =>
  `GEOGCS["GCS",DATUM["${datum}",SPHEROID["Figure",${spheroid}]],${rest}]`;

export const WGS84 = geographic("D_WGS_1984", "6378137,298.257223563");
export const BESSEL = "6377397.155,299.1528128";

export function projected(method, parameters, { base = WGS84, rest = 'UNIT["Meter",1]', name = "Map" } = {}) {
  const stated = Object.entries(parameters).map(([key, value]) => `PARAMETER["${key}",${value}],`);
  return `PROJCS["${name}",${base},PROJECTION["${method}"],${stated.join("")}${rest}]`;
}

export const layerIn = (crs, ...points) => ({
  ...features(...points.map((point) => ["Point", point])),
  crs: { type: "name", properties: { name: crs } },
});

export function converted(crs, ...points) {
  const { spec, warnings } = loadedWith(
    { "p.geojson": layerIn(crs, ...points) },
    { demand: "p.geojson", circles: [500] },
  );
  return { places: spec.demand, warnings, metresFrom: (x, y) => geodesic(spec.demand[0], { x, y }).metres };
}

/** The largest error in metres that the warnings admit to. */
export const admitted = (warnings) =>
  Math.max(
    0,
    ...[...warnings.matchAll(/about ([\d,]+) m/g)].map(([, figure]) => Number(figure.replaceAll(",", ""))),
  );
