// Whether a spec that does not say so is on the Earth, or in a plane.

import { type Fault, Findings } from "../layers/findings.js";
import { placeShown, requirePositions } from "../layers/read.js";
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
export function usesDegrees(
  written: Written,
  files: DataFiles,
  { unitAt, degreeKey }: Wording,
  uncorrected: readonly Fault[],
): boolean {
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
  if (unitAt !== undefined && degreeKey) return true;
  const layers = named.flatMap(({ value, path, role }) => {
    const name = fileNamed(value);
    return name === undefined
      ? []
      : [{ open: () => files.open(name, [...path, "file"]), choice: choiceOf(value, role, path) }];
  });
  const onEarth = layers.some(({ open, choice }) => {
    const shown = placeShown(open(), choice, new Findings(uncorrected));
    return shown === "earth" || (shown === "headings" && unitAt !== undefined);
  });
  if (unitAt !== undefined && !onEarth)
    for (const { open, choice } of layers) requirePositions(open(), choice);
  return onEarth;
}
