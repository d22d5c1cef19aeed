// Units, as headings and lengths name them.

import { looseNumber } from "./numbers.js";

/** Metres in each, by its spellings. */
const LENGTHS: readonly [RegExp, number][] = [
  [/^(m|mtrs?|met(re|er)s?)$/, 1],
  [/^(kms?|kilomet(re|er)s?)$/, 1000],
  [/^(cm|centimet(re|er)s?)$/, 0.01],
  [/^(mm|millimet(re|er)s?)$/, 0.001],
  [/^(ft|feet|foot|')$/, 0.3048],
  [/^(usft|ftus|(us)?survey(ft|feet|foot))$/, 1200 / 3937],
  [/^(in|inch|inches)$/, 0.0254],
  [/^(yds?|yards?)$/, 0.9144],
  [/^(mi|miles?)$/, 1609.344],
  [/^(nmi?|nauticalmiles?)$/, 1852],
];

/** Seconds in each. */
const TIMES: readonly [RegExp, number][] = [
  [/^(s|secs?|seconds?)$/, 1],
  [/^(mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
];

export const secondsIn = (unit: string | undefined): number | undefined =>
  TIMES.find(([spelling]) => spelling.test(unit?.trim().toLowerCase() ?? ""))?.[1];

/** A length or a time in another unit. Undefined unless both units are lengths, or both are times. */
export function converted(
  value: number,
  from: string | undefined,
  to: string | undefined,
): number | undefined {
  const sizeOf = [metresIn, secondsIn].find((size) => size(from) && size(to));
  if (!sizeOf) return undefined;
  const exact = (value * (sizeOf(from) as number)) / (sizeOf(to) as number);
  // A trip of just the limit is in reach, so no noise may be left in a round figure.
  const round = Number(exact.toPrecision(12));
  return sizeOf(from) === sizeOf(to) ? value : Math.abs(round - exact) <= 1e-15 * exact ? round : exact;
}

/** A length or a time, such as `8 min`, in this unit. */
export function quantityIn(text: string, unit: string | undefined): number | undefined {
  const [, digits = "", own] = WITH_UNIT.exec(text) ?? [];
  const number = looseNumber(digits);
  return number === undefined ? undefined : converted(number, own, unit);
}

export const DEGREE_HEADING = /^\W*(lon|lng)|deg|°|wgs ?84|[\s_]dd\W*$/i;
export const LENGTH_HEADING = /^\W*easting/i;

export function metresIn(unit: string | undefined): number | undefined {
  const word =
    unit
      ?.toLowerCase()
      .replace(/^in\s+/, "")
      .replace(/[\s._-]/g, "") ?? "";
  return LENGTHS.find(([spelling]) => spelling.test(word))?.[1];
}

/** The unit in a heading such as `radius_ft`, `RangeKm` or `radius in miles`. It is one of length, unless `timed`. */
export function radiusUnit(heading: string, timed = false): string | undefined {
  const unit = /^\W*(?:radius|range|r(?=[\W_]))[\W_]*(?:in[\W_]+(?=\w))?(.+?)[\W_]*$/i.exec(heading)?.[1];
  return metresIn(unit) || (timed && secondsIn(unit)) ? unit : undefined;
}

/** The unit of length that ends a heading such as `height_ft` or `Mast (m)`. */
export function heightUnit(heading: string): string | undefined {
  const unit = /[\W_]([a-z]+)[\W_]*$/i.exec(
    heading.replace(/(?<=[a-z])(?=[A-Z])|(?<=HEIGHT|height)/g, " "),
  )?.[1];
  return metresIn(unit) ? unit : undefined;
}

export const isHeightHeading = (heading: string): boolean =>
  /^\W*height\W*$/i.test(heading) ||
  (/^\W*height[\W_]*(in )?[a-z]+\W*$/i.test(heading) && heightUnit(heading) !== undefined);

/** What a heading gives as its unit, known or not. */
export function unitOf(heading: string): string | undefined {
  return (
    /[([]\s*([^)\]]*?[^\s)\]])\s*[)\]]\W*$/.exec(heading)?.[1] ??
    radiusUnit(heading) ??
    /[\s_](m|metres|meters|deg|degrees|dd)\W*$/i.exec(heading)?.[1]
  );
}

/** A number, and then a word. */
export const WITH_UNIT = /^\s*(.*\d)\s*([a-z][a-z ]*)$/i;

/** A length such as `2 km` or `500ft`. Undefined if it has no known unit, or a number that could be read in two ways. */
export function lengthInMetres(text: string): number | undefined {
  const [, digits = "", unit] = WITH_UNIT.exec(text) ?? [];
  const [number, metres] = [looseNumber(digits), metresIn(unit)];
  return number === undefined || metres === undefined ? undefined : Number((number * metres).toPrecision(15));
}
