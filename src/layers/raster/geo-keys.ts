// Where a GeoTIFF lies, and in which system (OGC 19-008r4).

import { registered } from "../systems/register.js";
import { definitionIn } from "../systems/system.js";
import { type Affine, fromCentre, type Raster } from "./raster.js";
import { type Directory, TAG } from "./tiff-tags.js";

const KEY = {
  model: 1024,
  rasterType: 1025,
  geographic: 2048,
  datum: 2050,
  meridian: 2051,
  angularUnit: 2054,
  major: 2057,
  minor: 2058,
  inverseFlattening: 2059,
  meridianLongitude: 2061,
  shift: 2062,
  projected: 3072,
  projection: 3074,
  method: 3075,
  linearUnit: 3076,
  linearUnitSize: 3077,
  vertical: 4096,
  verticalUnit: 4099,
} as const;

const [GEOGRAPHIC_MODEL, PIXEL_IS_POINT, USER_DEFINED] = [2, 2, 32767];

const UNITS: Record<number, [name: string, metres: number] | undefined> = {
  9001: ["m", 1],
  9002: ["ft", 0.3048],
  9003: ["US survey foot", 1200 / 3937],
};

/** The EPSG's systems of heights that are in feet. A file may give their codes with no unit. */
const IN_FEET: Record<number, number | undefined> = {
  5702: 9003,
  5754: 9002,
  6130: 9002,
  6131: 9002,
  6132: 9002,
  6360: 9003,
  8050: 9002,
  8052: 9003,
  8228: 9002,
};

/** Each method by its name in well-known text. */
const METHODS: Record<number, string | undefined> = {
  1: "Transverse_Mercator",
  8: "Lambert_Conformal_Conic_2SP",
  9: "Lambert_Conformal_Conic_1SP",
  10: "Lambert_Azimuthal_Equal_Area",
  11: "Albers_Conic_Equal_Area",
  12: "Azimuthal_Equidistant",
  16: "Oblique_Stereographic",
  18: "Cassini_Soldner",
  24: "Sinusoidal",
};

/** Writers differ in which of these keys they use for the origin. */
const PARAMETERS = {
  standard_parallel_1: [3078],
  standard_parallel_2: [3079],
  central_meridian: [3080, 3084, 3088],
  latitude_of_origin: [3081, 3085, 3089],
  false_easting: [3082, 3086, 3090],
  false_northing: [3083, 3087, 3091],
  scale_factor: [3092, 3093],
};

type Keys = ReadonlyMap<number, readonly number[]>;

const numberAt = (keys: Keys, key: number): number | undefined => keys.get(key)?.[0];

function codeAt(keys: Keys, key: number): number | undefined {
  const code = numberAt(keys, key);
  return code && code !== USER_DEFINED ? code : undefined;
}

function keysOf(image: Directory): Keys {
  const [entries, numbers] = [image.numbers(TAG.geoKeys), image.numbers(TAG.geoNumbers)];
  const keys = new Map<number, readonly number[]>();
  for (let at = 4; at + 3 < entries.length; at += 4) {
    const [key, tag, count, value] = entries.slice(at, at + 4);
    if (tag === 0) keys.set(key, [value]);
    if (tag === TAG.geoNumbers) keys.set(key, numbers.slice(value, value + count));
  }
  return keys;
}

/** As well-known text. The EPSG numbers a datum 2,000 above its system in degrees. */
function geographicText(keys: Keys): string | undefined {
  const datum = codeAt(keys, KEY.datum);
  const known = registered(String(codeAt(keys, KEY.geographic) ?? (datum ?? 0) - 2000));
  const { ellipsoid, meridian } = known ? definitionIn(known.definition) : {};
  const a = numberAt(keys, KEY.major) ?? ellipsoid?.a;
  const b = numberAt(keys, KEY.minor) ?? ellipsoid?.b;
  const inverseFlattening = numberAt(keys, KEY.inverseFlattening) ?? (a && b && (a === b ? 0 : a / (a - b)));
  const isUsual =
    [9102, 9122].includes(numberAt(keys, KEY.angularUnit) ?? 9102) &&
    (codeAt(keys, KEY.meridian) ?? 8901) === 8901 &&
    !numberAt(keys, KEY.meridianLongitude) &&
    !meridian;
  if (!a || inverseFlattening === undefined || !isUsual) return undefined;
  const shift = keys.has(KEY.shift) ? `,TOWGS84[${keys.get(KEY.shift)}]` : "";
  const name = known?.datum.name ?? "unnamed";
  const code = known ? `,AUTHORITY["EPSG","${known.code}"]` : "";
  return `GEOGCS["${name}",DATUM["${name}",SPHEROID["unnamed",${a},${inverseFlattening}]${shift}],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]${code}]`;
}

/** The method and its parameters. The EPSG numbers the zones of UTM from 16001 in the north, and from 16101 in the south. */
function projectionOf(keys: Keys, metres: number): [string | undefined, [string, number | undefined][]] {
  const code = codeAt(keys, KEY.projection) ?? 0;
  const zone = code % 100;
  if (!keys.has(KEY.method) && [16000, 16100].includes(code - zone) && zone >= 1 && zone <= 60)
    return [
      METHODS[1],
      [
        ["central_meridian", 6 * zone - 183],
        ["scale_factor", 0.9996],
        ["false_easting", 5e5 / metres],
        ["false_northing", code > 16100 ? 1e7 / metres : 0],
      ],
    ];
  return [
    METHODS[numberAt(keys, KEY.method) ?? 0],
    Object.entries(PARAMETERS).map(([name, own]) => [
      name,
      numberAt(keys, own.find((key) => keys.has(key)) ?? 0),
    ]),
  ];
}

function systemIn(keys: Keys, citations: string): string | undefined {
  const inDegrees = numberAt(keys, KEY.model) === GEOGRAPHIC_MODEL;
  const code = codeAt(keys, inDegrees ? KEY.geographic : KEY.projected);
  if (code) return `EPSG:${code}`;
  const esri = /ESRI PE String = ([^|]+)/.exec(citations)?.[1];
  const geographic = esri ?? geographicText(keys);
  if (esri || inDegrees) return geographic;
  const metres = UNITS[numberAt(keys, KEY.linearUnit) ?? 9001]?.[1] ?? numberAt(keys, KEY.linearUnitSize);
  const [method, parameters] = projectionOf(keys, metres ?? 1);
  if (!method || !metres || !geographic) return undefined;
  const listed = parameters.map(([name, value]) =>
    value === undefined ? "" : `PARAMETER["${name}",${value}],`,
  );
  return `PROJCS["${method.replaceAll("_", " ")}",${geographic},PROJECTION["${method}"],${listed.join("")}UNIT["unit",${metres}]]`;
}

function affineOf(image: Directory, isPoint: boolean): Affine | undefined {
  const [matrix, ties, [across, down]] = [TAG.transformation, TAG.tiePoints, TAG.pixelScale].map(
    image.numbers,
  );
  const [column, row, , x, y] = ties;
  // Like GDAL, take a negative height of a cell for a slip.
  const stated: Affine | false =
    ties.length >= 6 && across && down
      ? [x - column * across, across, 0, y + row * Math.abs(down), 0, -Math.abs(down)]
      : matrix.length === 16 && [matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]];
  return stated ? (isPoint ? fromCentre(stated) : stated) : undefined;
}

export function geoKeysOf(image: Directory): Pick<Raster, "affine" | "crs" | "unit" | "hasStrangeSystem"> {
  const keys = keysOf(image);
  const crs = systemIn(keys, image.text(TAG.geoText));
  const unit = codeAt(keys, KEY.verticalUnit) ?? IN_FEET[numberAt(keys, KEY.vertical) ?? 0];
  return {
    affine: affineOf(image, numberAt(keys, KEY.rasterType) === PIXEL_IS_POINT),
    crs,
    unit: unit === undefined ? undefined : (UNITS[unit]?.[0] ?? `EPSG unit ${unit}`),
    hasStrangeSystem:
      crs === undefined && [KEY.projected, KEY.geographic, KEY.method].some((key) => keys.has(key)),
  };
}
