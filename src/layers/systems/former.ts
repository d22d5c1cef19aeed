// How release 0.1.0 read a coordinate system, faults and all. Stored models hold its positions, so they are kept
// wherever they prove right, and `check` replays them where they do not. Nothing here may change what it computes.

import type { Point } from "../../geometry/plane.js";
import { type Parsed, parsed, proj4, WGS84 } from "./proj4.js";
import { codeIn, epsgIndex, plainName, WEB_MERCATOR } from "./register.js";

export interface FormerReading {
  readonly inDegrees: boolean;
  /** The shift to WGS 84 that it makes. */
  readonly shift?: string;
  /** NaN where it fails. */
  toLonLat(point: Point): Point;
}

const isTurned = ({ axis }: Parsed): boolean => /^[ws][ws]/.test(axis);
const isFromGreenwich = (text: string): boolean => !/PRIMEM\["[^"]*",\s*-?0*\.?0*[1-9]/.test(text);

function reading(definition: string): FormerReading {
  const projection = parsed(definition);
  const converter = proj4()(definition, WGS84);
  const turned = isTurned(projection);
  // These gave no position: proj4 has no grids, and takes a local system's lengths for radians.
  if (/nadgrids=(?!@null)/.test(definition) || projection.projName === "identity") throw new RangeError();
  return {
    inDegrees: projection.projName === "longlat",
    shift: projection.datum_params?.join(),
    toLonLat(point) {
      try {
        const [x, y] = converter.forward([point.x, point.y], turned);
        return { x, y };
      } catch {
        return { x: NaN, y: NaN };
      }
    },
  };
}

function fromCode(given: string): FormerReading | undefined {
  const { systems, datums } = epsgIndex();
  const [, projection, datum] = systems[WEB_MERCATOR.includes(given) ? "3857" : given] ?? [];
  if (!projection) return undefined;
  const { shift } = datums[datum];
  return reading(shift && !projection.includes("@null") ? `${projection} +towgs84=${shift}` : projection);
}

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

const fingerprints = new Map<string, number[]>();

/** The test of whether a PROJ string is the same map as this text. */
function twinOf(text: string): (definition: string) => boolean {
  const projection = parsed(text);
  const own = fingerprint(projection);
  const southWest = isTurned(projection) || (/"Krovak"/.test(text) && !/X_Scale",\s*-1/.test(text));
  const fromGreenwich = isFromGreenwich(text);
  return (definition) => {
    if (definition.includes("+pm=") === fromGreenwich || /axis=[ws][ws]/.test(definition) !== southWest)
      return false;
    try {
      const other = fingerprints.get(definition) ?? fingerprint(parsed(definition));
      fingerprints.set(definition, other);
      return other.length === own.length && other.every((value, at) => Math.abs(value - own[at]) < 2e-8);
    } catch {
      return false;
    }
  };
}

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

function fromText(given: string): FormerReading | undefined {
  const code = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]\s*$/.exec(given)?.[1];
  const coded = fromCode(
    /Mercator_Auxiliary_Sphere|Pseudo.Mercator|WGS_1984_Web_Mercator/i.test(given) ? "3857" : (code ?? ""),
  );
  if (coded) return coded;
  const text = tidied(given);
  const nameAfter = (word: string): string | undefined => new RegExp(`${word}\\["([^"]*)"`).exec(text)?.[1];
  const { a: axis, datum_params: parameters } = parsed(text);
  if (/TOWGS84\[[^\]]+\]/.test(text) && isFromGreenwich(text)) return reading(text);
  const { systems, datums } = epsgIndex();
  const names = ["DATUM", "GEOGC(?:S|RS)"].flatMap((word) => nameAfter(word) ?? []).map(plainName);
  const fitting = Object.values(datums).filter(({ semiMajorAxis }) => Math.abs(semiMajorAxis - axis) < 0.01);
  const [named] = names.flatMap(
    (name) => fitting.find(({ spellings }) => spellings.some((own) => plainName(own) === name)) ?? [],
  );
  const [suitable, isTwin] = [new Set(named ? [named] : fitting), twinOf(text)];
  const all = Object.keys(systems).flatMap((listed) => {
    const own = WEB_MERCATOR.includes(listed) ? "3857" : listed;
    const [name, projection, datum] = systems[own];
    return suitable.has(datums[datum]) && isTwin(projection) ? { code: own, name, datum: datums[datum] } : [];
  });
  const title = plainName(nameAfter("") ?? text);
  const alike = all.filter(
    ({ datum }) =>
      title.startsWith(plainName(datum.name)) || plainName(datum.name).startsWith(names[0] ?? ""),
  );
  const twins = (named || alike.length === 0 ? all : alike).sort(
    (a, b) => Number(a.code.length > 5) - Number(b.code.length > 5) || a.name.length - b.name.length,
  );
  if (twins.length > 0 && twins.every(({ datum }) => datum.shift === twins[0].datum.shift))
    return fromCode(twins[0].code);
  if (!isFromGreenwich(text)) return undefined;
  const shift = named ? named.shift : parameters?.join();
  return reading(shift ? text.replace(/SPHEROID\[([^[\]]|\[[^\]]*\])*\]/, `$&,TOWGS84[${shift}]`) : text);
}

/** Undefined if it refused the system. */
export function formerReading(crs: string): FormerReading | undefined {
  try {
    if (crs.startsWith("+")) return reading(crs);
    return /^\w+\[/.test(crs) ? fromText(crs) : fromCode(codeIn(crs) ?? "?");
  } catch {
    return undefined;
  }
}
