// Reads a spec's source of trips. The command loads this module only for a spec that has one.

import { InputError } from "../../errors.js";
import type { Point } from "../../geometry/plane.js";
import { isOsm, isOverpassJson, isStreetExtract } from "../../layers/travel/read-streets.js";
import { placesItsOwn } from "../../layers/travel/read-table.js";
import { choiceOf, type DataFiles } from "../data-files.js";
import type { ReachSpec } from "../types.js";
import { fromRoads } from "./from-roads.js";
import { fromSight, isTerrainOnEarth } from "./from-sight.js";
import { fromTable } from "./from-table.js";
import { bySight } from "./places.js";
import { type Request, type Sourced, sha256 } from "./source.js";
import { sourceKey } from "./written.js";

export function readSource(request: Request): Sourced {
  const { reach, context } = request;
  if (bySight(request)) return fromSight(request);
  const key = sourceKey(reach);
  const contents = context.files.open(reach[key] ?? "", ["reach", key]);
  if (key === "table" && isOsm(contents))
    throw new InputError("this is OpenStreetMap, and no table.", 'Name it as "roads" in place of "table".', {
      file: contents.file,
    });
  const sourced = (key === "table" ? fromTable : fromRoads)(contents, request);
  return { ...sourced, reach: { ...sourced.reach, [key]: sha256(contents) } };
}

/** Whether its source shows that the site is in degrees. `listed` is a position that the spec itself gives. */
export function isOnEarth(reach: ReachSpec, files: DataFiles, listed: Point | undefined): boolean {
  if (bySight({ reach })) return isTerrainOnEarth(reach, files, listed);
  const key = sourceKey(reach);
  const contents = files.open(reach[key] ?? "", ["reach", key]);
  return key === "roads"
    ? isOsm(contents) || isOverpassJson(contents)
    : !isOsm(contents) && placesItsOwn(contents, { ...choiceOf(reach, "table"), ...reach });
}

export { isStreetExtract };
