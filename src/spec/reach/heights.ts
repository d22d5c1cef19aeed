// Where an eye is: how high above the ground, as its site says or else its kind, and what it stands on.

import { InputError, quote } from "../../errors.js";
import { indicesWhere } from "../../geometry/order.js";
import { isRecord } from "../../io/json.js";
import { type PointRecord, recordError } from "../../layers/records.js";
import type { Listed } from "../../reach/reach.js";
import type { Footing, Origin } from "../../reach/travel.js";
import type { Context } from "../regions.js";
import type { Written } from "../schema.js";
import type { CircleKind, ReachSpec, Spec } from "../types.js";
import { bySight, someAre } from "./places.js";

/** The site with the height that a circle of this kind has there. Without sight, it is the site itself. */
export const raised = <T extends Listed>({ circles }: Pick<Spec, "circles">, site: T, kind: number): T =>
  site.height !== undefined || circles[kind]?.height === undefined
    ? site
    : { ...site, height: circles[kind].height };

/** Whether a height can change what is seen. */
export const heightsCount = ({ reach }: { readonly reach?: ReachSpec }): boolean =>
  reach?.terrain !== undefined || (typeof reach?.walls === "object" && reach.walls.height !== undefined);

export function refuseHeights(written: Written, { locate }: Pick<Context, "locate">): void {
  if (bySight(written)) return;
  for (const key of ["circles", "candidates", "fixed"] as const) {
    const value = written[key];
    const at = [value].flat().findIndex((item) => isRecord(item) && item.height !== undefined);
    if (at >= 0)
      throw new InputError(
        "a height counts only for a line of sight.",
        'Add one, as in reach: { terrain: elevation.tif }, or remove "height".',
        locate([key, ...(Array.isArray(value) ? [at] : []), "height"], "key"),
      );
  }
}

export function checkHeight(record: PointRecord): void {
  const { height = 0 } = record;
  if (!(height >= 0 && height <= 1e15))
    throw recordError(record, `the height is ${height}.`, "Give the height above the ground: 0 or more.");
}

/** That of a circle which may be of no kind. `rivals` are the kinds that it could be of. */
export function heightAmong(record: PointRecord, rivals: readonly CircleKind[]): number | undefined {
  if (record.height !== undefined || rivals.every(({ height }) => height === rivals[0].height))
    return record.height ?? rivals[0].height;
  throw recordError(
    record,
    "the circle has no height, and its radius does not tell which is meant.",
    `Give its "height", or as "circle" the name of its kind: ${rivals.map(({ name }) => quote(name)).join(", ")}.`,
  );
}

/** In metres. Few masts are taller, and most ground is higher above the sea. */
const TALLEST = 400;

/** Says which heights are taken, where a user may expect others. */
export function noteHeights(written: Written, spec: Spec, { findings, locate }: Context): void {
  if (!heightsCount(spec)) return;
  const warn = (key: string, text: string): void => findings.warn(() => locate([key]), text);
  const { candidates = [], fixed = [] } = spec;
  const stated = written.circles.filter(
    (kind) => typeof kind === "object" && kind.height !== undefined,
  ).length;
  const own = candidates.filter(({ height }) => height !== undefined).length;
  if (stated < written.circles.length && own < candidates.length)
    warn(
      "circles",
      "a kind with no height sees from 2 m above the ground. Give it one, as in { radius: 5 km, height: 20 m }.",
    );
  if (stated > 0 && own > 0)
    warn("candidates", "a candidate's height takes the place of its kind's, and is not added to it.");
  for (const [key, sites] of Object.entries({ candidates, fixed }))
    if (spec.reach?.unit === "m" && sites.some(({ height = 0 }) => height > TALLEST))
      warn(
        key,
        `some of "${key}" are over ${TALLEST} m high. A height is above the ground, and not above the sea.`,
      );
}

const FOOTINGS: Record<Footing, string> = {
  void: "off the terrain or in a void, with no sight at all",
  indoors: "inside a building and under its roof, with no sight out",
  line: "on a wall that has no outside, and may see both sides of it. Move a site off the wall to choose one",
};

export const footingNotes = (
  origins: readonly Origin[],
  footings: readonly (Footing | undefined)[],
): string[] =>
  Object.entries(FOOTINGS).flatMap(([footing, what]) => {
    const found = indicesWhere(origins.length, (at) => footings[at] === footing);
    return found.length > 0 ? someAre(found, origins.length, "site", what, (at) => origins[at].site) : [];
  });
