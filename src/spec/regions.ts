import { InputError } from "../errors.js";
import type { Point } from "../geometry/plane.js";
import { type Pair, type Polygon, toPair, toPoint } from "../geometry/rings.js";
import type { Ring } from "../geometry/shape.js";
import { memoised } from "../io/lazy.js";
import { joinedLists } from "../io/objects.js";
import { doubtfulEdge } from "../layers/antimeridian.js";
import { checkDegrees } from "../layers/coordinates.js";
import type { Where } from "../layers/findings.js";
import { type Part, soundOnEarth, soundPolygons, withoutSlivers } from "../layers/polygons.js";
import { readPolygons } from "../layers/read.js";
import { type Reader, recordError } from "../layers/records.js";
import { choiceOf, type DataFiles, fileNamed } from "./data-files.js";
import type { Written, WrittenRegion } from "./schema.js";
import type { Locate, Path } from "./source.js";
import type { PolygonSpec, RegionSpec } from "./types.js";

export interface Context extends Reader {
  readonly locate: Locate;
  readonly files: DataFiles;
  /** The spec comes from a model's header, so its polygons are sound and must stay as they are. */
  readonly resolved: boolean;
  /** In lower case: the names that the spec gives its kinds. */
  readonly kindNames?: readonly string[];
}

const SHAPES = ["rectangle", "disc", "triangle", "polygon", "polygons", "file"] as const;
const LAYER_KEYS = ["layer", "crs", "where", "skip", "position", "encoding"] as const;

export const pairOf = (position: readonly number[] = [0, 0]): Pair => [position[0], position[1]];

export const areaRole = ([key]: Path): "region" | "forbidden" => (key === "forbidden" ? key : "region");

function writtenParts(region: WrittenRegion, path: Path, context: Context): Part[] {
  const { files, locate } = context;
  const name = fileNamed(region);
  if (name !== undefined || typeof region === "string") {
    const intake = { ...context, ...choiceOf(region, areaRole(path), path) };
    return readPolygons(files.open(name ?? "", [...path, "file"]), intake).map((part) => ({
      ...part,
      fromFile: true,
    }));
  }
  return (region.polygons ?? [region]).map(({ polygon = [], holes = [] }, index) => {
    const base = region.polygons ? [...path, "polygons", index] : path;
    return {
      polygon: [polygon, ...holes].map((ring) => ring.map((position) => toPoint(pairOf(position)))),
      where: (ring) => locate(ring === 0 ? [...base, "polygon"] : [...base, "holes", ring - 1]),
      fromFile: false,
    };
  });
}

function resolvePolygons(region: WrittenRegion, path: Path, context: Context): RegionSpec {
  const { lonlat, resolved, findings } = context;
  const parts = writtenParts(region, path, context);
  // A file's were checked as they were read.
  for (const { polygon, where } of lonlat ? parts.filter(({ fromFile }) => !fromFile) : []) {
    polygon.forEach((ring, index) => {
      for (const point of ring) checkDegrees(point, () => where(index));
    });
  }
  // The site itself is too small for the long way to be meant.
  const long = (lonlat && !resolved && path[0] !== "region" ? parts : []).flatMap(({ polygon, where }) => {
    const edge = doubtfulEdge(polygon);
    return edge ? [{ edge, where: () => where(0) }] : [];
  });
  const [from, to] = long[0]?.edge ?? [];
  findings.warnOf(
    long,
    "polygon",
    `its edge from longitude ${from?.x} to ${to?.x} could run either way round the Earth. It goes the short way if the ring then closes, or circles a pole. A corner between the two settles it.`,
  );
  const refuse = (problem: string): InputError =>
    new InputError(problem, "Dissolve it into one valid polygon.", context.locate(path));
  const flat = new Map<Part["where"], { where: Where }>();
  const sound = (given: readonly Part[]): Polygon[] => {
    const solid = given.flatMap((part) => {
      const kept = withoutSlivers(part);
      if (kept.length === 0) flat.set(part.where, { where: () => part.where(0) });
      return kept;
    });
    return soundPolygons(solid, context, refuse);
  };
  const polygons = resolved
    ? parts.map(({ polygon }) => polygon)
    : lonlat
      ? soundOnEarth(parts, findings, sound)
      : sound(parts);
  findings.warnOf([...flat.values()], "feature", "it has a polygon with no area, which is left out.");
  if (polygons.length === 0) throw refuse("the region has no area.");
  const pairs = (ring: Ring): Pair[] => ring.map(toPair);
  const specs = polygons.map(
    ([outer, ...holes]): PolygonSpec => ({
      polygon: pairs(outer),
      ...(holes.length > 0 && { holes: holes.map(pairs) }),
    }),
  );
  return specs.length === 1 ? specs[0] : { polygons: specs };
}

export function resolveRegion(region: WrittenRegion, path: Path, context: Context): RegionSpec {
  if (typeof region === "string") return resolvePolygons(region, path, context);
  const given = SHAPES.filter((shape) => region[shape] !== undefined);
  if (given.length !== 1) {
    const problem =
      given.length === 0 ? "the region has no shape." : `the region has both ${given[0]} and ${given[1]}.`;
    throw new InputError(problem, `Give exactly one of: ${SHAPES.join(", ")}.`, context.locate(path));
  }
  if (region.holes && !region.polygon) {
    throw new InputError(
      "holes go with a polygon only.",
      "Write the outline as a polygon.",
      context.locate([...path, "holes"], "key"),
    );
  }
  const option = LAYER_KEYS.find((key) => region[key] !== undefined);
  if (option && !region.file)
    throw new InputError(
      `${option} goes with a file only.`,
      "Remove it, or give the region as a file.",
      context.locate([...path, option], "key"),
    );
  const { rectangle, disc, triangle } = region;
  const simple = rectangle ?? disc ?? triangle;
  if (!simple) return resolvePolygons(region, path, context);
  const at = pairOf(simple.at);
  if (context.lonlat) {
    const where = () => context.locate([...path, given[0], "at"]);
    if (!simple.at)
      throw recordError(
        { where },
        `with lonlat, a ${given[0]} needs a place.`,
        "Add at: [longitude, latitude].",
      );
    checkDegrees(toPoint(at), where);
  }
  if (rectangle) return { rectangle: { width: rectangle.width, height: rectangle.height, at } };
  return disc ? { disc: { radius: disc.radius, at } } : { triangle: { side: triangle?.side ?? 0, at } };
}

export const polygonsOf = memoised((region: RegionSpec): readonly Polygon[] => {
  const parts = "polygons" in region ? region.polygons : "polygon" in region ? [region] : [];
  return parts.map(({ polygon, holes = [] }) => [polygon, ...holes].map((ring) => ring.map(toPoint)));
});

/** The positions that a region's spec states. */
export function regionPoints(region: RegionSpec): Point[] {
  if ("rectangle" in region) return [toPoint(region.rectangle.at)];
  if ("disc" in region) return [toPoint(region.disc.at)];
  return "triangle" in region ? [toPoint(region.triangle.at)] : joinedLists(polygonsOf(region).flat());
}

export function forbiddenRegions({ forbidden = [] }: Written): [WrittenRegion, Path][] {
  return Array.isArray(forbidden)
    ? forbidden.map((region, index) => [region, ["forbidden", index]])
    : [[forbidden, ["forbidden"]]];
}
