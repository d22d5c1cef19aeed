// A definition from a PROJ string, with the meanings and the defaults that PROJ gives its terms.

import { quote } from "../../errors.js";
import {
  authalicRadius,
  DEGREE,
  type Definition,
  type Ellipsoid,
  equirectangular,
  fileAxes,
  flattened,
  NotUnderstood,
  shiftFrom,
  type Terms,
} from "./definition.js";
import { parsed } from "./proj4.js";

/** The datums that PROJ names: the code of each in degrees, and its ellipsoid. */
const DATUMS = new Map([
  ["wgs84", ["4326", "WGS84"]],
  ["nad83", ["4269", "GRS80"]],
  ["nad27", ["4267", "clrk66"]],
  ["ggrs87", ["4121", "GRS80"]],
  ["potsdam", ["4314", "bessel"]],
  ["carthage", ["4223", "clrk80ign"]],
  ["hermannskogel", ["4312", "bessel"]],
  ["ire65", ["4299", "mod_airy"]],
  ["nzgd49", ["4272", "intl"]],
  ["osgb36", ["4277", "airy"]],
]);

const ANGLE = /^(lat_(\d|ts)|lon_\d|lonc|alpha|azi|gamma)$/;
const NUMBER = /^(k|k_0|[xyh]_0|zone)$/;
const FLAG = /^(south|no_uoff|no_off|no_rot|hyperbolic|czech)$/;
const OF_THE_SYSTEM = /^(proj|datum|ellps|[abefR]|rf|es|R_A|towgs84|nadgrids|pm|units|to_meter|axis)$/;
/** These concern heights or the writing of results, or move nothing by as much as a metre. */
const NEEDLESS =
  /^(no_defs|type|wktext|title|v(units|to_meter)|geoid\w+|z_0|over|lon_wrap|approx|algo|guam)$/;
const SYNONYMS: Record<string, string> = { k_0: "k", lonc: "lon_0", azi: "alpha", no_off: "no_uoff" };

export const isProjString = (text: string): boolean => /^\+|^(proj|init)=/.test(text);

type Words = ReadonlyMap<string, string>;

/** Where a term is repeated, the first counts. */
const wordsIn = (text: string): Words =>
  new Map(
    [...text.matchAll(/([A-Za-z]\w*)(?:\s*=\s*(\S*))?/g)]
      .reverse()
      .map(([, key, value = ""]) => [key, value]),
  );

const unknown = (key: string, value?: string): NotUnderstood =>
  new NotUnderstood(`has a term that kcover cannot convert, ${quote(`+${key}${value ? `=${value}` : ""}`)}`);

function numberAt(words: Words, key: string): number | undefined {
  const text = words.get(key);
  if (text === undefined) return undefined;
  const [over, under = 1] = text.split("/").map((part) => Number(part || NaN));
  if (!Number.isFinite(over / under)) throw unknown(key, text);
  return over / under;
}

/** From `10.5`, `10d30'W` or `0.18r`. */
function angleAt(words: Words, key: string): number {
  const text = words.get(key) ?? "";
  const parts = /^([-+]?)([\d.]+(?:e[-+]?\d+)?)(?:(r)|[d°](?:([\d.]+)'?(?:([\d.]+)"?)?)?)?([nsew]?)$/i.exec(
    text,
  );
  const [, sign, whole, radians, minutes = 0, seconds = 0, side] = parts ?? [];
  const size = radians
    ? Number(whole) / DEGREE
    : Number(whole) + Number(minutes) / 60 + Number(seconds) / 3600;
  if (!Number.isFinite(size)) throw unknown(key, text);
  return sign === "-" || /[sw]/i.test(side) ? -size : size;
}

/** proj4 knows the names of ellipsoids, meridians and units, but says nothing of one that it does not know. */
const lookUp = (key: string, name: string): ReturnType<typeof parsed> =>
  parsed(`+proj=longlat +${key}=${name}`);

/** GRS 80 differs by a tenth of a millimetre. */
const isWgs84 = ({ a, b }: Ellipsoid): boolean => a === 6378137 && Math.abs(b - 6356752.314245) < 1e-5;

function ellipsoidIn(words: Words, usual: string): Ellipsoid {
  const [radius, major, b, rf, f, es, e] = ["R", "a", "b", "rf", "f", "es", "e"].map((key) =>
    numberAt(words, key),
  );
  if (radius !== undefined) return { a: radius, b: radius };
  const name = words.get("ellps") ?? usual;
  const named = lookUp("ellps", name);
  if (!/^WGS_?84$/i.test(name) && isWgs84(named)) throw unknown("ellps", name);
  const a = major ?? named.a;
  if (rf !== undefined || f !== undefined) return flattened(a, rf ?? 1 / (f as number));
  if (es !== undefined || e !== undefined) return { a, b: a * Math.sqrt(1 - (es ?? (e as number) ** 2)) };
  const isSphere = major !== undefined && !words.has("ellps") && !words.has("datum");
  return { a, b: b ?? (isSphere ? a : (a * named.b) / named.a) };
}

function meridianIn(words: Words): number {
  const name = words.get("pm") ?? "greenwich";
  if (!/^[a-z]+$/i.test(name)) return angleAt(words, "pm");
  const radians = /^greenwich$/i.test(name) ? 0 : (lookUp("pm", name).from_greenwich ?? NaN);
  if (Number.isNaN(radians)) throw unknown("pm", name);
  return radians / DEGREE;
}

function unitIn(words: Words): number {
  const name = words.get("units") ?? "m";
  const metres = numberAt(words, "to_meter") ?? (name === "m" ? 1 : lookUp("units", name).to_meter);
  if (!metres) throw unknown("units", name);
  return metres;
}

function methodIn(
  name: string,
  given: Terms,
  ellipsoid: Ellipsoid,
): Partial<Definition> & Pick<Definition, "method" | "terms"> {
  const { zone, south, czech, ...terms } = given;
  if (/^(lon|long)lat$|^lat(lon|long)$/.test(name)) return { method: "longlat", terms: given };
  if (name === "etmerc") return { method: "tmerc", terms: given };
  if (name === "eqc") return { method: name, terms: given, ...equirectangular(ellipsoid) };
  if (name === "krovak") return { method: name, terms, ...(czech && { axes: "ws" }) };
  if (name === "lcc" && terms.lat_2 === undefined)
    return { method: name, terms: { lat_0: terms.lat_1, ...given, lat_2: terms.lat_1 } };
  if (name === "ups")
    return { method: "stere", terms: { lat_0: south ? -90 : 90, k: 0.994, x_0: 2e6, y_0: 2e6 } };
  if (name === "webmerc") return { method: "merc", terms: given, radius: ellipsoid.a };
  if (name !== "utm") return { method: name, terms: given };
  const number = zone ?? Math.floor(((terms.lon_0 ?? NaN) + 186) / 6);
  if (!(Number.isInteger(number) && number >= 1 && number <= 60))
    throw new NotUnderstood("has no zone from 1 to 60");
  return { method: "tmerc", terms: { lon_0: 6 * number - 183, k: 0.9996, x_0: 5e5, y_0: south ? 1e7 : 0 } };
}

export function fromProjString(text: string): Definition {
  const words = wordsIn(text);
  const terms: Record<string, number | undefined> = {};
  for (const [key, value] of words) {
    if (OF_THE_SYSTEM.test(key) || NEEDLESS.test(key)) continue;
    if (!ANGLE.test(key) && !NUMBER.test(key) && !FLAG.test(key)) throw unknown(key, value);
    const outranked = (key === "k" && words.has("k_0")) || (key === "lon_0" && words.has("lonc"));
    if (!outranked)
      terms[SYNONYMS[key] ?? key] = FLAG.test(key)
        ? 1
        : ANGLE.test(key)
          ? angleAt(words, key)
          : numberAt(words, key);
  }
  const [datumName, shift] = [words.get("datum"), words.get("towgs84")];
  const [code, usual = "WGS84"] = DATUMS.get(datumName?.toLowerCase() ?? "") ?? [];
  if (datumName !== undefined && code === undefined) throw unknown("datum", datumName);
  const ellipsoid = ellipsoidIn(words, usual);
  const settled = methodIn(words.get("proj") ?? "", terms, ellipsoid);
  const onWgs84 = words.get("nadgrids") === "@null" || (!datumName && !shift && isWgs84(ellipsoid));
  return {
    name: text,
    ellipsoid,
    meridian: meridianIn(words),
    unit: settled.method === "longlat" ? 1 : unitIn(words),
    axes: fileAxes(words.get("axis")?.slice(0, 2) ?? "en"),
    datum: onWgs84
      ? { names: ["WGS 84"], code: "4326" }
      : {
          names: [datumName ?? words.get("ellps") ?? "unnamed"],
          code,
          shift: shift === undefined ? undefined : shiftFrom(shift.split(",").map(Number)),
        },
    ...settled,
    ...(words.has("R_A") && { radius: authalicRadius(ellipsoid) }),
  };
}
