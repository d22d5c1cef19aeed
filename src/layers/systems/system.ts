// A coordinate system, from an EPSG code, well-known text or a PROJ string.

import type Proj4 from "proj4";
import { InputError, quote } from "../../errors.js";
import type { Box, Point } from "../../geometry/plane.js";
import { lazy } from "../../io/lazy.js";
import { allRegistered, type Datum, datumNamed, plainName, type Registered, registered } from "./epsg.js";

const proj4 = lazy<typeof Proj4>("proj4");

export interface System {
  readonly name: string;
  /** `EPSG:CODE` if it has one, else its definition. */
  readonly id: string;
  readonly inDegrees: boolean;
  readonly area?: Box;
  readonly datum: Pick<Datum, "name" | "shift">;
  toLonLat(point: Point): Point;
}

type Projection = ReturnType<typeof Proj4.Proj>;

/** What proj4 sets on a projection, beyond its declared type. */
type Parsed = Projection & {
  projName: string;
  a: number;
  es: number;
  x0: number;
  y0: number;
  to_meter?: number;
  datum_params?: unknown[];
};

const parsed = (definition: string): Parsed => proj4().Proj(definition) as Parsed;

/** Files have eastings first whatever a system says, but some systems count westwards and southwards. */
const isTurned = ({ axis }: Parsed): boolean => /^[ws][ws]/.test(axis);

function system(about: Omit<System, "toLonLat" | "inDegrees">, definition: string): System {
  const projection = parsed(definition);
  const converter = proj4()(definition, "+proj=longlat +datum=WGS84");
  const turned = isTurned(projection);
  return {
    ...about,
    inDegrees: projection.projName === "longlat",
    toLonLat(point) {
      const [x, y] = converter.forward([point.x, point.y], turned);
      return { x, y };
    },
  };
}

const fromRegister = ({ code, name, projection, datum, area }: Registered): System =>
  system(
    { name, id: `EPSG:${code}`, datum, area },
    datum.shift && !projection.includes("@null") ? `${projection} +towgs84=${datum.shift}` : projection,
  );

/** Two places near the origin, unprojected on the system's own ellipsoid and from its own prime meridian. */
function fingerprint(projection: Parsed): number[] {
  const { x0, y0, to_meter: metres = 1, projName } = projection;
  if (projName === "longlat") return [];
  const places = [
    [3e4, 2e4],
    [-5e4, 7e4],
  ].map(([east, north]) => projection.inverse({ x: x0 + east, y: y0 + north }));
  return [
    x0 / metres / 1e7,
    y0 / metres / 1e7,
    metres,
    ...places.flatMap((place) => [place?.x ?? NaN, place?.y ?? NaN]),
  ];
}

/** Of these registered systems, those that are the same map. An Esri .prj has no code, and its own names for things. */
function twinsAmong(systems: readonly Registered[], text: string): Registered[] {
  const projection = parsed(text);
  const own = fingerprint(projection);
  const southWest = isTurned(projection) || (/"Krovak"/.test(text) && !/X_Scale",\s*-1/.test(text));
  return systems.filter(({ projection: definition }) => {
    if (
      definition.includes("+pm=") === isFromGreenwich(text) ||
      /axis=[ws][ws]/.test(definition) !== southWest
    )
      return false;
    try {
      const other = fingerprint(parsed(definition));
      return other.length === own.length && other.every((value, at) => Math.abs(value - own[at]) < 2e-8);
    } catch {
      return false;
    }
  });
}

const isFromGreenwich = (text: string): boolean => !/PRIMEM\["[^"]*",\s*-?0*\.?0*[1-9]/.test(text);

/** Without heights, and without the spellings that proj4 would misread. */
function tidied(given: string): string {
  const flat =
    /^COMPD_CS\["[^"]*",\s*(.*),\s*VERT_CS\[/s.exec(given)?.[1] ?? given.replace(/,?\s*VERTCS\[.*/s, "");
  const text = flat
    .replace(/"Longitude_Of_Origin"/i, '"Central_Meridian"')
    .replace(/(?<="Mercator(?:_2SP)?".*)"Standard_Parallel_1",\s*([-\d.]+)/is, (_, degrees) => {
      const [latitude, { es }] = [(Number(degrees) * Math.PI) / 180, parsed(flat)];
      return `"Scale_Factor",${Math.cos(latitude) / Math.sqrt(1 - es * Math.sin(latitude) ** 2)}`;
    });
  if (!/UNIT\["(grad|gon)/i.test(text)) return text;
  if (!text.startsWith("PROJCS")) throw new RangeError();
  return text
    .replace(/UNIT\["(grad|gon)[^,]*,[^,\]]*/i, `UNIT["Degree",${Math.PI / 180}`)
    .replace(/(?<=PARAMETER\["\w*(?:itude|parallel|meridian)\w*",\s*)[-\d.]+/gi, (grads) =>
      String(0.9 * Number(grads)),
    );
}

function fromText(given: string): System {
  const code = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]\s*$/.exec(given)?.[1];
  const known = registered(
    /Mercator_Auxiliary_Sphere|Pseudo.Mercator|WGS_1984_Web_Mercator/i.test(given) ? "3857" : (code ?? ""),
  );
  if (known) return fromRegister(known);
  const text = tidied(given);
  const nameAfter = (word: string): string | undefined => new RegExp(`${word}\\["([^"]*)"`).exec(text)?.[1];
  const { a: axis, datum_params: parameters } = parsed(text);
  const names = ["DATUM", "GEOGC(?:S|RS)"].flatMap((word) => nameAfter(word) ?? []);
  const about = { name: nameAfter("") ?? text, id: text };
  const stated = /TOWGS84\[([^\]]*)\]/.exec(text)?.[1];
  if (stated && isFromGreenwich(text))
    return system({ ...about, datum: { name: names[0], shift: stated } }, text);
  const named = datumNamed(names, axis);
  const suits = ({ datum }: Registered): boolean =>
    named ? datum === named : Math.abs(datum.semiMajorAxis - axis) < 0.01;
  const all = twinsAmong(allRegistered().filter(suits), text);
  const alike = all.filter(
    ({ datum }) =>
      plainName(about.name).startsWith(plainName(datum.name)) ||
      plainName(datum.name).startsWith(plainName(names[0] ?? "?")),
  );
  // The plainest name is the usual code: the others add a height, or are Esri's.
  const twins = (named || alike.length === 0 ? all : alike).sort(
    (a, b) => Number(a.code.length > 5) - Number(b.code.length > 5) || a.name.length - b.name.length,
  );
  if (twins.length > 0 && twins.every(({ datum }) => datum.shift === twins[0].datum.shift))
    return fromRegister(twins[0]);
  // proj4 does not read a prime meridian from well-known text.
  if (!isFromGreenwich(text)) throw new RangeError();
  const datum = named ?? { name: names[0] ?? "unnamed", shift: parameters?.join() };
  return system(
    { ...about, datum },
    datum.shift ? text.replace(/SPHEROID\[([^[\]]|\[[^\]]*\])*\]/, `$&,TOWGS84[${datum.shift}]`) : text,
  );
}

function fromProjString(text: string): System {
  const name = /\+(?:datum|ellps)=(\S+)/.exec(text)?.[1] ?? "unnamed";
  const shift = parsed(text).datum_params?.join() ?? (/WGS84|GRS80|@null/.test(text) ? "0,0,0" : undefined);
  return system({ name: text, id: text, datum: { name, shift } }, text);
}

/** The code in `27700`, `EPSG:27700`, a URN or an address. */
export function codeIn(crs: string): string | undefined {
  if (/(CRS:?84h?|^WGS ?84)$/i.test(crs)) return "4326";
  if (/CRS:?(83|27)$/i.test(crs)) return crs.endsWith("83") ? "4269" : "4267";
  return /^(?:[^[+]*(?:EPSG|ESRI)[^[]*?[:/\s]?)??(\d+)$/i.exec(crs)?.[1];
}

const known = new Map<string, System>();

export function systemOf(given: string): System {
  const crs = given.trim();
  const code = codeIn(crs);
  const entry = code === undefined ? undefined : registered(code);
  const refuse = (fault: string): InputError =>
    new InputError(
      `the coordinate system ${quote(/^\w+\["([^"]*)"/.exec(crs)?.[1] ?? crs)} ${fault}.`,
      'Give "crs" a code such as EPSG:27700, well-known text or a PROJ string, or set "coordinates: plane" if the units are true lengths.',
    );
  if (!entry && !/^\+|^\w+\[/.test(crs)) throw refuse("is not one that kcover knows");
  try {
    const found =
      known.get(crs) ??
      (entry ? fromRegister(entry) : crs.startsWith("+") ? fromProjString(crs) : fromText(crs));
    known.set(crs, found);
    return found;
  } catch {
    throw refuse("is local, damaged, or of a kind that kcover cannot convert");
  }
}
