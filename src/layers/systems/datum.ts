// Which datum a definition means, which shift brings it to WGS 84 at a place, and how far off that may be.

import { geodesic } from "../../geometry/geodesic.js";
import type { Point } from "../../geometry/plane.js";
import { isInside } from "./area.js";
import type { Definition, Ellipsoid } from "./definition.js";
import { proj4, WGS84 } from "./proj4.js";
import { type Datum, datums, plainName, registered, type Shift, withOtherMeridians } from "./register.js";

/** In metres: how far off positions are taken to be where no accuracy is recorded. */
const ASSUMED = {
  /** A datum fixed by satellites differs from WGS 84 by the drift of its continent. */
  modern: 2,
  stated: 10,
  unrated: 30,
  /** An older datum was fitted to one country, and is hundreds of metres from WGS 84. */
  old: 500,
};

/** A system's datum, as far as it is known. */
export interface Footing {
  readonly name: string;
  readonly ellipsoid: Ellipsoid;
  readonly datum?: Datum;
  /** The shift that the system's own definition states. */
  readonly stated?: string;
}

const isModern = ({ a, b }: Ellipsoid): boolean => Math.abs(a - 6378137) < 1.5 && Math.abs(b - 6356752) < 1.5;
const isZero = (shift: string): boolean => !/[1-9]/.test(shift);
const exactName = (name: string): string => name.toLowerCase().replace(/^(d|gcs)_|[^a-z\d+]/g, "");

/** `claimed` is the datum of the code that the definition gives itself. */
export function footingOf(
  { datum: { names, code, shift }, ellipsoid, radius, meridian }: Definition,
  claimed?: Datum,
): Footing {
  const name = names[0] ?? "unnamed";
  // Web maps draw WGS 84's degrees on a sphere, and some definitions give that sphere as the datum.
  const isWeb = ellipsoid.b === 6378137 && (shift === undefined || (radius !== undefined && isZero(shift)));
  if (isWeb || (code === "4326" && ellipsoid.a === ellipsoid.b))
    return { name, ellipsoid, datum: datums().get("4326") };
  const fits = (datum?: Datum): boolean =>
    datum !== undefined && Math.abs(datum.semiMajorAxis - ellipsoid.a) < 1;
  const fitting = [...datums().values()].filter(fits);
  const coded = [code && /^\d+$/.test(code) ? registered(code)?.datum : undefined, claimed].filter(
    fits,
  ) as Datum[];
  // Esri lists some modern datums again, without the shift that EPSG gives them.
  const original = fitting.filter(({ shifts }) => shifts.length > 0 || !isModern(ellipsoid));
  const named = (plain: (name: string) => string): Datum | undefined =>
    names
      .map(plain)
      .filter((own) => !/^(unknown|unnamed|)$/.test(own))
      .flatMap(
        (own) =>
          // One datum's name may be another's nickname.
          [...coded, ...original.filter((datum) => plain(datum.name) === own), ...original, ...fitting].find(
            ({ spellings }) => spellings.some((other) => plain(other) === own),
          ) ?? [],
      )[0];
  const meant = named(exactName) ?? coded[0] ?? named(plainName);
  const datum = meant && meridian !== 0 ? (withOtherMeridians(meant)[1] ?? meant) : meant;
  // GDAL used to write a shift into the text of every coded system. It now prefers the one that suits the place.
  const isBoilerplate = datum !== undefined && datum === claimed && datum.shifts.length > 0;
  return { name, ellipsoid, datum, stated: isBoilerplate ? undefined : shift };
}

const rank = ({ accuracy = Infinity }: Shift): number => accuracy;

export const mostAccurate = ({ datum }: Footing): string | undefined =>
  datum?.shifts.toSorted((a, b) => rank(a) - rank(b) || 0)[0]?.parameters;

/** The shifts that are meant for a place. The first is PROJ's choice: the most accurate, and for the land if it can be. */
function shiftsAt({ datum }: Footing, place: Point): Shift[] {
  const all = datum?.shifts.filter(({ area }) => isInside(area, place)) ?? [];
  const best = all.reduce(
    (chosen, next) => (rank(next) < rank(chosen) && !next.offshore ? next : chosen),
    all[0],
  );
  return best ? [best, ...all.filter((other) => other !== best)] : [];
}

/** The shift to make at a place, if any. Outside all their areas, a datum's main shift is better than none. */
export const shiftAt = (footing: Footing, place: Point): string | undefined =>
  footing.stated ?? (shiftsAt(footing, place)[0] ?? footing.datum?.shifts[0])?.parameters;

type Move = (place: Point) => Point;
const moves = new Map<string, Move>();

/** From degrees on the datum to degrees on WGS 84. */
export function shifting({ ellipsoid }: Footing, shift: string | undefined): Move {
  if (shift === undefined || (isZero(shift) && isModern(ellipsoid))) return (place) => place;
  const source = `+proj=longlat +a=${ellipsoid.a} +b=${ellipsoid.b} +towgs84=${shift}`;
  if (!moves.has(source)) {
    const converter = proj4()(source, WGS84);
    moves.set(source, (place) =>
      Math.abs(place.y) <= 90 && Number.isFinite(place.x) ? converter.forward(place) : place,
    );
  }
  return moves.get(source) as Move;
}

const gapTo =
  (footing: Footing, local: Point, found: Point) =>
  (shift: string | undefined): number =>
    geodesic(found, shifting(footing, shift)(local)).metres;

/**
 * Whether `found` is as good as any position for `local`: `near` to where a fitting shift puts it, or within the accuracy
 * of the best. Where no shift is meant for the place, its `own` is as good as any.
 */
export function isAsGood(
  footing: Footing,
  local: Point,
  found: Point,
  own: string | undefined,
  near: number,
): boolean {
  const gap = gapTo(footing, local, found);
  const [best, ...others] = shiftsAt(footing, local);
  if (footing.stated !== undefined && gap(footing.stated) <= near) return true;
  if (!best) return gap(undefined) <= near || (footing.datum?.code !== "4326" && gap(own) <= near);
  return (
    gap(best.parameters) <= Math.max(near, best.accuracy ?? 0) ||
    others.some((other) => rank(other) <= rank(best) && gap(other.parameters) <= near)
  );
}

export interface DatumError {
  readonly metres: number;
  /** What the figure rests on: nothing to shift, a shift for the place, the one stated, shifts for other places, or none. */
  readonly basis: "same" | "registered" | "stated" | "elsewhere" | "none";
}

/** How far `found` may be from the true position of `local`, which is in degrees on the datum. */
export function datumError(footing: Footing, local: Point, found: Point): DatumError {
  const { datum, stated, ellipsoid } = footing;
  const gap = gapTo(footing, local, found);
  if (datum?.code === "4326")
    return { metres: gap(undefined), basis: stated && !isZero(stated) ? "stated" : "same" };
  const reach = ({ parameters, accuracy = ASSUMED.unrated }: Shift): number => gap(parameters) + accuracy;
  const [best, ...others] = shiftsAt(footing, local);
  if (best) {
    // Areas are boxes, and overlap at borders, so a shift that is nearly as accurate may be the right one.
    const rivals = others.filter((other) => rank(other) <= 2 * rank(best));
    return {
      metres: Math.max(reach(best), ...rivals.map(({ parameters }) => gap(parameters))),
      basis: "registered",
    };
  }
  const modern = isModern(ellipsoid);
  // Zeros on an old ellipsoid only fill the space.
  if (stated !== undefined && (modern || !isZero(stated)))
    return { metres: gap(stated) + (isZero(stated) ? ASSUMED.modern : ASSUMED.stated), basis: "stated" };
  if (datum?.shifts.length)
    return { metres: Math.max(gap(undefined), reach(datum.shifts[0])), basis: "elsewhere" };
  // A datum with no name may be any on its ellipsoid that is in use here, and a variant is near its namesakes.
  const family = (own: string): string => /^[^ (]*/.exec(own)?.[0] ?? own;
  const isNamed = datum !== undefined && !/^Unknown datum/.test(datum.name);
  const suspects = [...datums().values()]
    .filter(({ semiMajorAxis }) => Math.abs(semiMajorAxis - ellipsoid.a) < (isNamed ? 300 : 1))
    .filter(({ name }) => !isNamed || family(name) === family(datum.name))
    .flatMap((other) => shiftsAt({ ...footing, datum: other }, local).slice(0, 1));
  // Spheres, Hughes's ellipsoid and the enlarged ones of some counties only serve to draw a modern datum's degrees.
  const isBorrowed = ellipsoid.a === ellipsoid.b || /(NAD|WGS)_198[34]|Hughes/.test(footing.name);
  const least = modern || isBorrowed ? ASSUMED.modern : suspects.length > 0 ? 0 : ASSUMED.old;
  return {
    metres: Math.max(
      least,
      gap(undefined),
      ...suspects.map(isNamed ? reach : ({ parameters }) => gap(parameters)),
    ),
    basis: "none",
  };
}
