// What a source of trips is given, and what it gives back.

import { createHash } from "node:crypto";
import { grouped } from "../../errors.js";
import type { Where } from "../../layers/findings.js";
import type { Contents } from "../../layers/layer.js";
import type { PointRecord } from "../../layers/records.js";
import { LIMITS } from "../../limits.js";
import type { Travel } from "../../reach/travel.js";
import type { DemandLayer } from "../demand-layer.js";
import type { Context } from "../regions.js";
import type { Written } from "../schema.js";
import { type Path, specError } from "../source.js";
import type { ReachSpec, RegionSpec, Spec } from "../types.js";
import type { RadiusUnit } from "./radii.js";

/** The lists that a spec gives, in the order of their files. */
export interface Lists {
  readonly demand?: DemandLayer;
  readonly candidates?: readonly PointRecord[];
  readonly fixed?: readonly PointRecord[];
}

export interface Request extends Lists {
  readonly written: Written;
  /** As it is written, with a long form's keys beside the rest. */
  readonly reach: ReachSpec;
  readonly radiusUnit?: RadiusUnit;
  /** The place of any other length that has a unit. */
  readonly unitAt?: Path;
  /** Those that are written, the largest first. */
  readonly radii: readonly number[];
  /** Whether the radii count, rather than standing in for one that is sought. */
  readonly sized: boolean;
  /** Where centres may stand, if that is not everywhere, and what must be covered. */
  readonly regions: Partial<Record<"sites" | "points", RegionSpec>> & { forbidden(): readonly RegionSpec[] };
  readonly context: Context;
}

export interface Sourced extends Lists {
  /** What reading the source has settled. */
  readonly reach: ReachSpec;
  /** Under sight: that of a kind which states none. */
  readonly usualHeight?: number;
  /** Given the spec with these lists in their final order. */
  travel(spec: Spec): Travel;
}

/** A shapefile is hashed with the files beside it, in the order of their extensions. */
export function sha256({ bytes, sidecars }: Contents): string {
  const hash = createHash("sha256").update(bytes);
  for (const extension of [...sidecars.keys()].sort()) hash.update(sidecars.get(extension) as Uint8Array);
  return `sha256:${hash.digest("hex")}`;
}

/** A candidate on each place that has a demand point. */
export const onPoints = ({ table }: DemandLayer, where: Where): PointRecord[] => [
  ...new Map(Array.from(table, ({ id, x, y }) => [`${x} ${y}`, { id, x, y, where }])).values(),
];

export const tooManyPairs =
  (spec: Spec) =>
  (pairs: number): Error =>
    specError(
      spec,
      ["reach"],
      `the sites reach about ${grouped(Number(pairs.toPrecision(2)))} points between them, or more, past the limit of ${grouped(LIMITS.pairs)} pairs.`,
      spec.reach?.step
        ? 'Use a larger step under "grid", fewer "candidates" or a smaller radius.'
        : spec.reach?.sites === undefined
          ? "Use a smaller radius, or fewer candidates or points."
          : 'Give "candidates", a smaller "region" or a smaller radius.',
    );
