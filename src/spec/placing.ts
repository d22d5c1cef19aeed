// Whether a spec that does not say so is on the Earth, or in a plane.

import type { Point } from "../geometry/plane.js";
import { type Fault, Findings } from "../layers/findings.js";
import { isRasterOnEarth, placeShown, requirePositions } from "../layers/read.js";
import { choiceOf, type DataFiles, fileNamed } from "./data-files.js";
import { demandRaster, POINT_KEYS } from "./points.js";
import { goesById } from "./reach/places.js";
import type { RadiusUnit } from "./reach/radii.js";
import { isOnEarth } from "./reach/sources.js";
import { isStored, wallsOf } from "./reach/written.js";
import { areaRole, forbiddenRegions } from "./regions.js";
import type { Written } from "./schema.js";
import type { Path } from "./source.js";

/** What the spec's text showed before it was validated. */
export interface Wording {
  /** The place of a length that has a unit. */
  readonly unitAt?: Path;
  /** Under a reach by travel, that of a radius. */
  readonly radiusUnit?: RadiusUnit;
  /** A listed point's x is written as a longitude. */
  readonly degreeKey: boolean;
}

/** The first that the spec gives for its region or its points, other than in a file. */
function listedPosition({ region, demand }: Written): Point | undefined {
  const { rectangle, disc, triangle, polygon, polygons } =
    typeof region === "object" ? region : ({} as never);
  const first =
    (rectangle ?? disc ?? triangle)?.at ??
    (polygon ?? polygons?.[0].polygon)?.[0] ??
    (Array.isArray(demand) ? demand[0] : undefined);
  const [x = NaN, y = NaN] = Array.isArray(first) ? first : [first?.x, first?.y];
  return first && { x, y };
}

/** A layer that is placed on the Earth means degrees, unless the region is a shape at the origin. */
export function usesDegrees(
  written: Written,
  files: DataFiles,
  { unitAt, radiusUnit, degreeKey }: Wording,
  uncorrected: readonly Fault[],
): boolean {
  if (written.coordinates) return written.coordinates === "lonlat";
  const { region, zones = [], reach } = written;
  const source = reach && !isStored(reach) ? reach : undefined;
  if (source && isOnEarth(source, files, listedPosition(written))) return true;
  // Under a table, nothing hangs on whether positions are degrees, but the map. Terrain is hardly in a plane of degrees.
  const inMetres = goesById(written) || reach?.terrain !== undefined || (unitAt ?? radiusUnit) !== undefined;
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
  if (inMetres && degreeKey) return true;
  const raster = demandRaster(written, files);
  if (raster && isRasterOnEarth(raster, choiceOf(written.demand, "demand"))) return true;
  const layers = named.flatMap(({ value, path, role }) => {
    const name = fileNamed(value);
    return name === undefined || (raster && role === "demand")
      ? []
      : [
          {
            open: () => files.open(name, [...path, "file"]),
            choice: { ...choiceOf(value, role, path), byId: goesById(written) },
          },
        ];
  });
  const walls = source && wallsOf(source);
  const [role, name, form] = walls
    ? (["walls", walls.file, walls] as const)
    : (["roads", source?.roads, source] as const);
  if (name !== undefined)
    layers.push({
      open: () => files.open(name, ["reach", role]),
      choice: { ...choiceOf(form, role), named: undefined, byId: false },
    });
  const onEarth = layers.some(({ open, choice }) => {
    const shown = placeShown(open(), choice, new Findings(uncorrected));
    return shown === "earth" || (shown === "headings" && inMetres);
  });
  if (unitAt !== undefined && !onEarth && !reach)
    for (const { open, choice } of layers) requirePositions(open(), choice);
  return onEarth;
}
