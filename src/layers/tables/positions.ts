// Positions as a cell may hold them: an angle in degrees and minutes, a pair of numbers, or a whole geometry.

import { type Box, type Point, roundTo } from "../../geometry/plane.js";
import { some } from "../../io/iterables.js";
import { isNearSite } from "../coordinates.js";
import { wellKnownType } from "../formats/well-known.js";
import { looseNumber } from "../numbers.js";
import type { LayerOptions } from "../options.js";

export type Order = NonNullable<LayerOptions["order"]>;

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const ANGLE = new RegExp(
  String.raw`^([NSEW])?\s*([-−])?(${NUMBER})(?:\s*[°º˚:\s]\s*(?:(${NUMBER})(?:\s*['′’´:\s]\s*(?:(${NUMBER})\s*(?:["″”]|['′’´]{2})?)?)?)?)?\s*([NSEW])?$`,
  "i",
);

/** Such as `50°30'10"N` or `10.5 W`. A letter says which axis it is. */
export function readAngle(text: string): { degrees: number; axis?: "x" | "y" } | undefined {
  const [, before, minus, whole, minutes, seconds, after] = ANGLE.exec(text.trim()) ?? [];
  const letter = (before ?? after)?.toUpperCase();
  if (whole === undefined || (before && after) || (letter && minus)) return undefined;
  const [d, m, s] = [whole, minutes, seconds].map((part = "0") => Number(part.replace(",", ".")));
  const fractionInside = (minutes !== undefined && d % 1 > 0) || (seconds !== undefined && m % 1 > 0);
  if (m >= 60 || s > 60 || fractionInside || (!letter && minutes !== undefined && !/[°º˚]/.test(text)))
    return undefined;
  const degrees = (minus || letter === "S" || letter === "W" ? -1 : 1) * roundTo(d + m / 60 + s / 3600, 9);
  return { degrees: degrees + 0, axis: letter ? ("EW".includes(letter) ? "x" : "y") : undefined };
}

export interface NumberPair {
  readonly first: number;
  readonly second: number;
  /** If its letters tell. */
  readonly order?: Order;
}

/** In order: a comma with no space could be a decimal one. */
const SEPARATORS = [/\s*;\s*/, /\s*,\s+/, /(?<=[NSEW])\s+(?=\d)|\s+(?=[NSEW]\s*\d)/i, /\s+/, /,/];

/** At the one place that leaves a latitude and a longitude, each with its letter or its degree sign. */
function pairOfAngles(text: string): NumberPair | undefined {
  const pairs = [...text.matchAll(/\s*[,;/]\s*|\s+|(?<=[NSEW])|(?=[NSEW])/gi)].flatMap(
    ({ 0: gap, index }) => {
      const words = [text.slice(0, index), text.slice(index + gap.length)];
      const [a, b] = words.map(readAngle);
      if (
        !a ||
        !b ||
        (a.axis ? !b.axis || a.axis === b.axis : b.axis || !words.every((word) => /[°º˚]/.test(word)))
      )
        return [];
      const order: Order | undefined = a.axis && (a.axis === "x" ? "lon-lat" : "lat-lon");
      return [{ first: a.degrees, second: b.degrees, order }];
    },
  );
  return pairs.every(({ first, second }) => first === pairs[0].first && second === pairs[0].second)
    ? pairs[0]
    : undefined;
}

/** Such as `50.1, 10.2`, or an address that ends in `(50.1, 10.2)`. A third number is a height. */
export function readPair(cell: string): NumberPair | undefined {
  const text = (/[([]([^()[\]]*)[)\]]\s*$/.exec(cell)?.[1] ?? cell).trim();
  for (const separator of text.length > 200 ? [] : SEPARATORS) {
    const words = text.split(separator);
    if (
      words.length !== 2 &&
      !(words.length === 3 && words[0].includes(".") && looseNumber(words[2]) !== undefined)
    )
      continue;
    const [a, b] = words.map((word): ReturnType<typeof readAngle> => {
      const degrees = looseNumber(word);
      return degrees === undefined ? readAngle(word) : { degrees };
    });
    if (!a || !b || (a.axis && a.axis === b.axis)) continue;
    const order = a.axis === "x" || b.axis === "y" ? "lon-lat" : (a.axis ?? b.axis) && "lat-lon";
    return { first: a.degrees, second: b.degrees, order };
  }
  return text.length <= 200 && /^[NSEW]?\s*[-−]?\d/i.test(text) ? pairOfAngles(text) : undefined;
}

export const isGeoJson = (text: string): boolean => /^\{.*"coordinates"/s.test(text);

export const isGeometry = (text: string): boolean => wellKnownType(text) !== undefined || isGeoJson(text);

export function orderInHeading(heading: string): Order | undefined {
  if (/lat.*(lon|lng)/i.test(heading)) return "lat-lon";
  return /(lon|lng).*lat/i.test(heading) ? "lon-lat" : undefined;
}

export const pointOf = ({ first, second }: NumberPair, order: Order): Point =>
  order === "lon-lat" ? { x: first, y: second } : { x: second, y: first };

/** The one order in which every pair is a place on the Earth, or failing that, in which some are at the site. */
export function orderOfNumbers(pairs: Iterable<NumberPair>, site: Box | undefined): Order | undefined {
  const orders: Order[] = ["lon-lat", "lat-lon"];
  const possible = orders.filter(
    (order) => !some(pairs, (pair) => !(Math.abs(pointOf(pair, order).y) <= 90)),
  );
  // If neither is, the check of each point words the fault.
  if (possible.length < 2) return possible[0] ?? orders[0];
  const near = orders.filter(
    (order) => site && some(pairs, (pair) => isNearSite(pointOf(pair, order), site)),
  );
  return near.length === 1 ? near[0] : undefined;
}
