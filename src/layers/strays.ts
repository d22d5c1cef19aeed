// Points in degrees that lie far from all the others: most often swapped axes, a lost sign, or 0, 0 for "unknown".

import { brief, grouped } from "../errors.js";
import { geodesic } from "../geometry/geodesic.js";
import { norm, type Point } from "../geometry/plane.js";
import type { PointTable } from "../geometry/point-table.js";
import { wrapLongitude } from "../geometry/projection.js";
import { once } from "../io/lazy.js";
import type { Findings } from "./findings.js";
import { Sightings } from "./findings.js";
import { type PointRecord, recordError } from "./records.js";

const SETTINGS = {
  /** The middle and the spread come from so many points. */
  sample: 1001,
  /** A stray is so many times as far out as this share of the points are, and at least so many degrees. */
  times: 30,
  share: 0.75,
  least: 2,
};

const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

function likelyCause({ x, y }: Point, isNear: (point: Point) => boolean): string {
  if (x === 0 && y === 0) return " It may stand for an unknown place.";
  if (Math.abs(x) <= 90 && isNear({ x: y, y: x })) return " Its longitude and latitude look swapped.";
  return isNear({ x: -x, y }) || isNear({ x, y: -y }) ? " A minus sign looks lost, or added." : "";
}

/** Warns of them, and keeps an error for the first. */
export function noteStrays(records: PointTable<PointRecord>, findings: Findings): void {
  if (records.length < 3) return;
  const stride = Math.ceil(records.length / SETTINGS.sample);
  const sample = Array.from({ length: Math.ceil(records.length / stride) }, (_, at) =>
    records.at(at * stride),
  );
  const east = (x: number, from: number): number => wrapLongitude(x - from);
  const y = quantile(
    sample.map((point) => point.y),
    0.5,
  );
  // Counted from one of the points, so that a site across 180° stays whole.
  const from = sample.find((point) => point.y === y)?.x ?? 0;
  const x = wrapLongitude(
    from +
      quantile(
        sample.map((point) => east(point.x, from)),
        0.5,
      ),
  );
  const narrowing = Math.cos((y * Math.PI) / 180);
  const away = (point: Point): number => norm(east(point.x, x) * narrowing, point.y - y);
  const reach = Math.max(SETTINGS.least, SETTINGS.times * quantile(sample.map(away), SETTINGS.share));
  const strays = new Sightings<PointRecord>();
  for (const record of records) if (away(record) > reach) strays.push(record);
  const { first } = strays;
  if (!first) return;
  first.where = once(first.where);
  const kilometres = grouped(Number(brief(geodesic({ x, y }, first).metres / 1000, 3)));
  const problem = `(${first.x}, ${first.y}) is ${kilometres} km from the other points.${likelyCause(first, (point) => away(point) <= reach)}`;
  findings.warnOf(strays, "point", problem);
  const more = strays.length > 1 ? ` ${grouped(strays.length - 1)} more are far off too.` : "";
  findings.stray ??= () => recordError(first, problem + more, "Correct it, or remove it.");
}
