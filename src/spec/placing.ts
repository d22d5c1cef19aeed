// Whether a spec that does not say so is on the Earth, or in a plane.

import { placeShown } from "../layers/read.js";
import { choiceOf, type DataFiles, fileNamed } from "./data-files.js";
import { POINT_KEYS } from "./points.js";
import { areaRole, forbiddenRegions } from "./regions.js";
import type { Written } from "./schema.js";
import type { Path } from "./source.js";

/** What the spec's text showed before it was validated. */
export interface Wording {
  /** The place of a length that has a unit. */
  readonly unitAt?: Path;
  /** A listed point's x is written as a longitude. */
  readonly degreeKey: boolean;
}

/** A layer that is placed on the Earth means degrees, unless the region is a shape at the origin. */
export function usesDegrees(written: Written, files: DataFiles, { unitAt, degreeKey }: Wording): boolean {
  if (written.coordinates) return written.coordinates === "lonlat";
  const { region, zones = [] } = written;
  const simple =
    typeof region === "object" ? (region.rectangle ?? region.disc ?? region.triangle) : undefined;
  if (simple && !simple.at) return false;
  const areas: [unknown, Path][] = [
    [region, ["region"]],
    ...zones.map((zone, index): [unknown, Path] => [zone.region, ["zones", index, "region"]]),
    ...forbiddenRegions(written),
  ];
  const named = [
    ...areas.map(([value, path]) => ({ value, path, role: areaRole(path) })),
    ...POINT_KEYS.map((role) => ({ value: written[role], path: [role], role })),
  ];
  return (
    (unitAt !== undefined && degreeKey) ||
    named.some(({ value, path, role }) => {
      const name = fileNamed(value);
      const shown =
        name !== undefined && placeShown(files.open(name, [...path, "file"]), choiceOf(value, role));
      return shown === "earth" || (shown === "headings" && unitAt !== undefined);
    })
  );
}
