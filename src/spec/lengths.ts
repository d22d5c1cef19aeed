// Lengths that carry a unit, such as `2 km`.

import { InputError, quote } from "../errors.js";
import { isRecord } from "../io/json.js";
import { decimalMark } from "../layers/numbers.js";
import { lengthInMetres, secondsIn, WITH_UNIT } from "../layers/units.js";
import { type RadiusUnit, TravelRadii } from "./reach/radii.js";
import type { Locate, Path } from "./source.js";

const LENGTH_KEYS = new Set([
  "circles",
  "radius",
  "width",
  "height",
  "side",
  "step",
  "origin",
  "separation",
  "distance",
  "every",
  "target",
]);
/** These hold no lengths, and may be long. */
const OTHER_KEYS = new Set(["demand", "candidates", "polygon", "polygons", "holes", "where", "speeds"]);

/** The spec with every length in metres, and the place of the first that had a unit. Under a reach, radii are in its unit. */
export function withoutUnits(
  spec: unknown,
  locate: Locate,
): { value: unknown; unitAt?: Path; radiusUnit?: RadiusUnit } {
  let [unitAt, plainAt]: (Path | undefined)[] = [];
  const radii = isRecord(spec) && isRecord(spec.reach) ? new TravelRadii(spec.reach, locate) : undefined;
  const converted = (value: unknown, path: Path, key: string): unknown => {
    if (key === "demand" && isRecord(value) && value.every !== undefined)
      return { ...value, every: converted(value.every, [...path, "every"], "every") };
    if (OTHER_KEYS.has(key) && !(key === "candidates" && radii)) return value;
    if (Array.isArray(value)) return value.map((item, index) => converted(item, [...path, index], key));
    // Beside a file, "radius" names a column.
    if (isRecord(value) && value.file === undefined)
      return Object.fromEntries(
        Object.entries(value).map(([name, item]) => [name, converted(item, [...path, name], name)]),
      );
    const digits = typeof value === "string" && LENGTH_KEYS.has(key) && WITH_UNIT.exec(value.trim())?.[1];
    const isRadius =
      (path[0] === "circles" || path[0] === "fixed") && (key === "circles" || key === "radius");
    if (isRadius && typeof value === "number") plainAt ??= path;
    if (!digits || !decimalMark(digits)) return value;
    if (radii && isRadius) return radii.read(value.trim(), path);
    unitAt ??= path;
    const metres = lengthInMetres(value.trim());
    if (metres !== undefined) return metres;
    throw decimalMark(digits) === "comma?"
      ? new InputError(
          `${quote(value)} could have a decimal comma or a thousands comma.`,
          "Write decimals with a point, and no thousands mark.",
          locate(path),
        )
      : secondsIn(WITH_UNIT.exec(value.trim())?.[2])
        ? new InputError(
            `${quote(value)} is a time, and this is a length in a straight line.`,
            `Use m, km, ft, yd or mi.${isRadius ? " A time needs a reach by travel, as in reach: { roads: town.osm.pbf }" : ""}`,
            locate(path),
          )
        : new InputError(`${quote(value)} has an unknown unit.`, "Use m, km, ft, yd or mi.", locate(path));
  };
  const value = converted(spec, [], "");
  radii?.checkPlain(plainAt);
  return { value, unitAt, radiusUnit: radii?.found };
}
