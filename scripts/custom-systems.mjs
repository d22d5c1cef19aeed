// Made-up coordinate systems for check-systems.mjs: every method, with parameters that no built-in system has.

import { wrapLongitude } from "../dist/geometry/projection.js";
import { pick } from "../dist/io/random.js";

const DATUMS = [
  "+datum=WGS84",
  "+datum=WGS84",
  "+ellps=GRS80 +towgs84=0,0,0",
  "+ellps=intl +towgs84=-87,-98,-121",
  "+ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7",
  "+a=6378249.2 +rf=293.466 +towgs84=-168,-60,320 +pm=paris",
  "+R=6371000",
];
const UNITS = ["+units=m", "+units=m", "+units=us-ft", "+units=km", "+to_meter=0.201166195164"];

/** Each has a central meridian or a centre at `x`, and suits the latitude `y`. */
const methods = (x, y, k, turn) => [
  ...["tmerc", "sterea", "stere", "somerc"].map((name) => `${name} +lon_0=${x} +lat_0=${y} +k=${k}`),
  ...["laea", "aeqd", "cass", "poly", "ortho", "gnom"].map((name) => `${name} +lon_0=${x} +lat_0=${y}`),
  ...["sinu", "moll", "robin", "eck6", "mill", "vandg", "eqearth"].map((name) => `${name} +lon_0=${x}`),
  ...["merc", "cea", "eqc"].map((name) => `${name} +lon_0=${x} +lat_ts=${y}`),
  ...["lcc", "aea", "eqdc"].flatMap((name) => [
    `${name} +lon_0=${x} +lat_0=${y - 2} +lat_1=${y} +lat_2=${y + 4}`,
    `${name} +lon_0=${x} +lat_1=${y + 3} +lat_2=${y}`,
  ]),
  `lcc +lon_0=${x} +lat_0=${y + 1} +lat_1=${y + 1} +k_0=${k}`,
  `merc +lon_0=${x} +k=${k}`,
  `tmerc +lon_0=${x} +lat_0=${y} +axis=wnu`,
  `bonne +lon_0=${x} +lat_1=${y + 1}`,
  `omerc +lonc=${x} +lat_0=${y} +alpha=${turn} +k=${k}`,
  `omerc +lonc=${x} +lat_0=${y} +alpha=${turn} +gamma=0 +no_uoff`,
  `omerc +lat_0=${y} +lon_1=${x - 1} +lat_1=${y - 1} +lon_2=${x + 1} +lat_2=${y + 2}`,
];

/** A PROJ string, and the box in degrees that it is meant for. */
export function customSystem(random) {
  const between = (least, most) => Math.round(least + (most - least) * random());
  const [x, polar] = [between(-175, 175), random() < 0.08];
  const y = polar
    ? pick([-80, 80], random)
    : pick([0, between(-65, -5), between(5, 65), between(5, 65)], random);
  const pole = `+lon_0=${x} +lat_0=${Math.sign(y) * 90}`;
  const method = polar
    ? pick([`stere ${pole} +lat_ts=${y}`, `stere ${pole} +k=0.99`, `laea ${pole}`, `aeqd ${pole}`], random)
    : pick(methods(x, y, pick([1, 0.9996, 1.0002], random), between(5, 85) * pick([1, -1], random)), random);
  const origin = pick(["", `+x_0=${between(-9, 9) * 1e5} +y_0=${between(-9, 9) * 1e5}`], random);
  return {
    crs: `+proj=${method} ${origin} ${pick(DATUMS, random)} ${pick(UNITS, random)}`,
    area: { minX: wrapLongitude(x - 2), minY: y - 1.5, maxX: wrapLongitude(x + 3), maxY: y + 2 },
  };
}
