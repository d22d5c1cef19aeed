// Under a reach by travel a radius is a length or a time, and is kept in the unit of the trips.

import { InputError, quote } from "../../errors.js";
import { isRecord } from "../../io/json.js";
import { metresIn, quantityIn, secondsIn, WITH_UNIT } from "../../layers/units.js";
import type { Locate, Path } from "../source.js";

/** The unit that the radii were put into, and the place of the first that had one. */
export interface RadiusUnit {
  readonly unit: string;
  readonly at: Path;
}

const sortOf = (unit: string | undefined): string | undefined =>
  secondsIn(unit) ? "time" : metresIn(unit) ? "length" : undefined;

export class TravelRadii {
  found: RadiusUnit | undefined;
  private readonly stated: string | undefined;

  constructor(
    reach: Record<string, unknown>,
    private readonly locate: Locate,
  ) {
    this.stated = typeof reach.unit === "string" ? reach.unit : undefined;
  }

  /** A number with a unit, such as `8 min`. */
  read(text: string, path: Path): number {
    const sort = sortOf(WITH_UNIT.exec(text)?.[2]);
    const fault = (problem: string, fix: string): InputError =>
      new InputError(problem, fix, this.locate(path));
    if (!sort) throw fault(`${quote(text)} has an unknown unit.`, "Use m, km, ft, yd or mi, or s, min or h.");
    const unit = this.stated ?? this.found?.unit ?? (sort === "time" ? "s" : "m");
    if (sortOf(unit) !== sort)
      throw this.stated === undefined
        ? fault(
            `${quote(text)} is a ${sort}, and another radius is not.`,
            "Give all as lengths, or all as times.",
          )
        : fault(
            `${quote(text)} is a ${sort}, and trips are in ${quote(unit)}.`,
            `Give it in ${unit}, or correct "unit".`,
          );
    const value = quantityIn(text, unit);
    if (value === undefined)
      throw fault(
        `${quote(text)} could have a decimal comma or a thousands comma.`,
        "Write decimals with a point, and no thousands mark.",
      );
    this.found ??= { unit, at: path };
    return value;
  }

  /** Once all are read. Beside a time, a plain number could be seconds or minutes. */
  checkPlain(path: Path | undefined): void {
    if (path && this.stated === undefined && this.found?.unit === "s")
      throw new InputError(
        "this radius has no unit, and another is a time.",
        'Give it one, as in "8 min".',
        this.locate(path),
      );
  }
}

/** Whether the spec, as it is written, has a table that may only list the pairs that are in reach. */
export const mayListPairs = (spec: unknown): boolean =>
  isRecord(spec) &&
  isRecord(spec.reach) &&
  spec.reach.table !== undefined &&
  (spec.reach.value ?? spec.reach.rows ?? spec.reach.unit) === undefined;
