// Weights, areas and lengths in people's units, and by the names that the spec gives them.

import { brief, printable, withCommas } from "../errors.js";
import { hasDemand } from "./demand-table.js";
import { hasWeights } from "./question.js";
import { heightsCount } from "./reach/heights.js";
import { wallsOf } from "./reach/written.js";
import { sourceOf } from "./source.js";
import type { Spec } from "./types.js";

/** A length that the spec states, or that is exact. */
export function lengthWords({ coordinates }: Pick<Spec, "coordinates">, length: number): string {
  if (coordinates !== "lonlat") return withCommas(length);
  return length >= 1000 && length % 10 === 0 ? `${withCommas(length / 1000)} km` : `${withCommas(length)} m`;
}

/** A radius, or under a reach by travel, a trip. */
export function radiusWords(spec: Spec, radius: number): string {
  if (!spec.reach) return lengthWords(spec, radius);
  const { unit } = spec.reach;
  if (unit === "m") return lengthWords({ coordinates: "lonlat" }, radius);
  if (unit === "s" && radius >= 60 && radius % 30 === 0) return `${withCommas(radius / 60)} min`;
  return unit === undefined ? withCommas(radius) : `${withCommas(radius)} ${printable(unit)}`;
}

/** To follow a radius: ", 20 m high". It is empty where heights change nothing, or some candidate has its own. */
export const heightWords = (spec: Spec, height: number | undefined): string =>
  height === undefined || !heightsCount(spec) || spec.candidates?.some((site) => site.height !== undefined)
    ? ""
    : `, ${radiusWords(spec, height)} high`;

export interface Measure {
  /** What is covered: "the people", "the area" or "POP2000". */
  readonly whole: string;
  /** For a heading: "people", or "km²". */
  readonly heading: string;
  /** With a space before it, or empty. */
  readonly unit: string;
  /** A bare figure. With `up` it is never less than the value. */
  figure(value: number, up?: "up"): string;
  /** It stands by itself: "4,390 of the people", "12.5 km²" or "3 points". */
  amount(value: number, up?: "up"): string;
}

/** The fewest that are shown. */
const DIGITS = { total: 4, part: 3 };

const placesFor = (value: number, digits: number): number =>
  digits - 1 - Number(value.toExponential().split("e")[1]);

function namesOf(spec: Spec, total: number): { whole: string; heading: string; unit?: string; per?: number } {
  const { weightColumn: column, every } = sourceOf(spec) ?? {};
  const sized = (noun: string, units: readonly string[], large: number): ReturnType<typeof namesOf> => {
    const [unit, per] = total < large ? [units[0], 1] : [units[1], large];
    const whole = `the ${noun}`;
    return spec.coordinates === "lonlat" || (spec.reach?.step && spec.reach.unit)
      ? { whole, heading: unit, unit, per }
      : { whole, heading: noun };
  };
  if (!hasDemand(spec) || spec.reach?.step)
    return sized(spec.reach && wallsOf(spec.reach)?.solid ? "open area" : "area", ["m²", "km²"], 1e6);
  if (column !== undefined && !/^\d+$/.test(column))
    return {
      whole: /^[A-Z]?[a-z]+( [a-z]+)*$/.test(column) ? `the ${column.toLowerCase()}` : column,
      heading: column,
    };
  if (column === undefined && every !== undefined)
    return sized(spec.reach?.every ? "connected streets" : "length", ["m", "km"], 1000);
  const heading = hasWeights(spec) ? "weight" : "points";
  return { whole: `the ${heading}`, heading };
}

/** To follow a capacity: " m" where lines on the Earth are the load, and else nothing. */
export const capacityUnit = (spec: Spec): string => (namesOf(spec, 0).unit === "m" ? " m" : "");

/** `total` is all the weight that there is. */
export function measureOf(spec: Spec, total: number): Measure {
  const { whole, heading, unit, per = 1 } = namesOf(spec, total);
  const figure = (weight: number, up?: "up"): string => {
    const value = weight / per;
    if (Number.isInteger(value)) return withCommas(value);
    const rounded = (own: number, at: number, round = Math.round): number =>
      Number(brief(round(own * 10 ** at) / 10 ** at, 15));
    let at = Math.max(0, placesFor(total / per, DIGITS.total), placesFor(value, DIGITS.part));
    // A part must not look like the whole.
    while (at < 15 && !up && weight !== total && rounded(value, at) === rounded(total / per, at)) at++;
    return withCommas(rounded(value, at, up && Math.ceil));
  };
  const amount = (weight: number, up?: "up"): string => {
    const shown = figure(weight, up);
    if (unit) return `${shown} ${unit}`;
    return whole === "the points" ? `${shown} point${shown === "1" ? "" : "s"}` : `${shown} of ${whole}`;
  };
  return { whole, heading, unit: unit ? ` ${unit}` : "", figure, amount };
}
