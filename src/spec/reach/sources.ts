// Reads a spec's source of trips. The command loads this module only for a spec that has one.

import { createHash } from "node:crypto";
import { InputError } from "../../errors.js";
import type { Contents } from "../../layers/layer.js";
import { isOsm, isOverpassJson, isStreetExtract } from "../../layers/travel/read-streets.js";
import { placesItsOwn } from "../../layers/travel/read-table.js";
import { choiceOf } from "../data-files.js";
import type { ReachSpec } from "../types.js";
import { fromRoads } from "./from-roads.js";
import { fromTable } from "./from-table.js";
import type { Request, Sourced } from "./source.js";
import { sourceKey } from "./written.js";

/** A shapefile is hashed with the files beside it, in the order of their extensions. */
function sha256({ bytes, sidecars }: Contents): string {
  const hash = createHash("sha256").update(bytes);
  for (const extension of [...sidecars.keys()].sort()) hash.update(sidecars.get(extension) as Uint8Array);
  return `sha256:${hash.digest("hex")}`;
}

export function readSource(request: Request): Sourced {
  const key = sourceKey(request.reach);
  if (key === "table" && isOsm(request.contents))
    throw new InputError("this is OpenStreetMap, and no table.", 'Name it as "roads" in place of "table".', {
      file: request.contents.file,
    });
  const sourced = (key === "table" ? fromTable : fromRoads)(request);
  return { ...sourced, reach: { ...sourced.reach, [key]: sha256(request.contents) } };
}

/** Whether it is in degrees, whatever the spec says. */
export const isOnEarth = (contents: Contents, reach: ReachSpec): boolean =>
  reach.table === undefined
    ? isOsm(contents) || isOverpassJson(contents)
    : !isOsm(contents) && placesItsOwn(contents, { ...choiceOf(reach, "table"), ...reach });

export { isStreetExtract };
