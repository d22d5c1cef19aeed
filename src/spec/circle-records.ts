// Which kind of circle a record means, for fixed circles and for layouts.

import { quote } from "../errors.js";
import type { Findings } from "../layers/findings.js";
import { type PointRecord, recordError } from "../layers/records.js";
import { kindNamed, sameRadius } from "./circles.js";
import { heightAmong } from "./reach/heights.js";
import type { CircleKind } from "./types.js";

/**
 * A record's radius, its height under sight, and its kind (-1 for none): by name if it has a known one, else the
 * cheapest of that radius and height.
 * With neither it has the `usual` radius, unless that is NaN.
 */
export function circleOf(
  record: PointRecord,
  kinds: readonly CircleKind[],
  usual = kinds.length === 1 ? kinds[0].radius : NaN,
): { radius: number; kind: number; height?: number } {
  const named = Math.max(
    kindNamed(kinds, record.circle),
    record.circle === undefined ? kindNamed(kinds, record.name) : -1,
  );
  const asHigh = kinds.filter(({ height }) => height !== undefined && height === record.height);
  const radius =
    record.radius ??
    kinds[named]?.radius ??
    (asHigh.length === 1 && kinds.length > 1 ? asHigh[0].radius : usual);
  if (Number.isNaN(radius)) {
    throw recordError(
      record,
      "the circle has no radius.",
      `Give its radius, or its kind's name: ${kinds.map(({ name }) => quote(name)).join(", ")}.`,
    );
  }
  if (!(radius > 0 && radius <= 1e15))
    throw recordError(record, `the radius is ${radius}.`, "Give a radius above 0.");
  const rivals = named >= 0 ? [kinds[named]] : kinds.filter((kind) => sameRadius(kind.radius, radius));
  const height = heightAmong(record, rivals.length > 0 ? rivals : kinds);
  return { radius, height, kind: kinds.indexOf(rivals.find((kind) => kind.height === height) ?? rivals[0]) };
}

/** A circle's name is its kind's, if there is one so called, and else its own. */
export const circleId = ({ id, name }: PointRecord, kinds: readonly CircleKind[]): string | undefined =>
  id ?? (kindNamed(kinds, name) < 0 ? name : undefined);

export function warnOfUnknownKinds(
  records: readonly PointRecord[],
  kinds: readonly CircleKind[],
  findings: Findings,
): void {
  const unknown = records.filter(({ circle }) => circle !== undefined && kindNamed(kinds, circle) < 0);
  findings.warnOf(
    unknown,
    "circle",
    `the spec has no kind ${quote(unknown[0]?.circle ?? "")}, so that name is not used.`,
  );
  const isUnclear = ({ circle, name, radius, height }: PointRecord): boolean => {
    const isNamed = kindNamed(kinds, circle ?? name) >= 0;
    const rivals = kinds.filter(
      (kind) => sameRadius(kind.radius, radius ?? 0) && kind.height === (height ?? kind.height),
    );
    return !isNamed && rivals.some(({ capacity }) => capacity !== rivals[0].capacity);
  };
  findings.warnOf(
    kinds.some(({ capacity }) => capacity !== undefined) ? records.filter(isUnclear) : [],
    "circle",
    'kinds of different capacities have its radius, and it is taken as the cheapest. Name its kind in a column "circle".',
  );
}
