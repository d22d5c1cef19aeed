// What a source of trips is given, and what it gives back.

import type { Contents } from "../../layers/layer.js";
import type { PointRecord } from "../../layers/records.js";
import type { Travel } from "../../reach/travel.js";
import type { DemandLayer } from "../points.js";
import type { Context } from "../regions.js";
import type { ReachSpec, RegionSpec, Spec } from "../types.js";
import type { RadiusUnit } from "./radii.js";

/** The lists that a spec gives, in the order of their files. */
export interface Lists {
  readonly demand?: DemandLayer;
  readonly candidates?: readonly PointRecord[];
  readonly fixed?: readonly PointRecord[];
}

export interface Request extends Lists {
  readonly contents: Contents;
  /** As it is written, with a long form's keys beside the rest. */
  readonly reach: ReachSpec;
  readonly radiusUnit?: RadiusUnit;
  /** Whether the radii count, rather than standing in for one that is sought. */
  readonly sized: boolean;
  /** Where centres may stand, if that is not everywhere, and what must be covered. */
  readonly regions: Partial<Record<"sites" | "points", RegionSpec>>;
  readonly context: Context;
}

export interface Sourced extends Lists {
  /** What reading the source has settled. */
  readonly reach: ReachSpec;
  /** Given the spec with these lists in their final order. */
  travel(spec: Spec): Travel;
}
