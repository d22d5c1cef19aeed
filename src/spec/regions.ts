import { InputError } from "../errors.js";
import { union } from "../geometry/overlay.js";
import type { Point } from "../geometry/plane.js";
import {
  anyNested,
  type Contact,
  canonicalPolygons,
  contacts,
  type Pair,
  type Polygon,
  toPair,
  toPoint,
  trueCorners,
} from "../geometry/rings.js";
import { type Edge, holds, polygonShape, type Ring } from "../geometry/shape.js";
import { RELATIVE } from "../tolerances.js";
import { cutAtAntimeridian, doubtfulEdge, keepsShape, unrolled, withShortEdges } from "./antimeridian.js";
import { checkDegrees, unwrapper } from "./coordinates.js";
import { checkCrs, noteSystem } from "./crs.js";
import { type DataFiles, fileNamed } from "./data-files.js";
import type { Findings, Where } from "./findings.js";
import { geoJsonPolygons } from "./geojson.js";
import { type Reader, recordError } from "./records.js";
import type { WrittenRegion } from "./schema.js";
import type { Locate, Path } from "./source.js";
import type { PolygonSpec, RegionSpec } from "./types.js";

export interface Context extends Reader {
  readonly locate: Locate;
  readonly files: DataFiles;
  /** The spec comes from a model's header, so its polygons are sound and must stay as they are. */
  readonly resolved: boolean;
}

interface Part {
  readonly polygon: Polygon;
  /** The place of one of its rings. */
  readonly where: (ring: number) => ReturnType<Where>;
  /** GIS tools write rings that touch themselves, and slivers; a typed polygon that does is a slip. */
  readonly fromFile: boolean;
}

const SHAPES = ["rectangle", "disc", "triangle", "polygon", "polygons", "file"] as const;

export const pairOf = (position: readonly number[] = [0, 0]): Pair => [position[0], position[1]];

function ringError(part: Part, ring: number, problem: string, fix: string): InputError {
  const repair = part.fromFile ? ' In QGIS, "Fix geometries" does this.' : "";
  return recordError({ where: () => part.where(ring) }, problem, fix + repair);
}

function contactError(part: Part, { rings, edges }: Contact): InputError {
  const edge = ([a, b]: Edge): string => `(${a.x}, ${a.y}) to (${b.x}, ${b.y})`;
  const detail = `the edge from ${edge(edges[0])} meets the edge from ${edge(edges[1])}`;
  return rings[0] === rings[1]
    ? ringError(
        part,
        rings[0],
        `the polygon crosses itself: ${detail}.`,
        "List the corners in order around the boundary.",
      )
    : ringError(
        part,
        rings[1],
        `a hole crosses the outer boundary: ${detail}.`,
        "Keep each hole inside its polygon.",
      );
}

function withoutSlivers(part: Part): Part[] {
  const rings = part.polygon.map(trueCorners);
  const flat = rings.findIndex((ring) => ring.length < 3);
  if (flat >= 0 && !part.fromFile) {
    throw ringError(
      part,
      flat,
      "the ring has no area.",
      "Give three or more corners that are not on one line.",
    );
  }
  return flat === 0 || rings.length === 0
    ? []
    : [{ ...part, polygon: rings.filter((ring) => ring.length >= 3) }];
}

function checkHoles(part: Part): void {
  const [outer, ...holes] = part.polygon;
  const shape = holes.length > 0 ? polygonShape([outer]) : undefined;
  const stray = holes.findIndex((hole) =>
    hole.some((point) => shape && !holds(shape, point, shape.perimeter * RELATIVE.holeOnEdge)),
  );
  if (stray >= 0)
    throw ringError(part, stray + 1, "the hole is not inside its polygon.", "Move it inside, or remove it.");
}

/** Refuses broken rings, and merges parts and holes that touch or overlap. */
function soundPolygons(
  parts: readonly Part[],
  findings: Findings,
  refuse: (problem: string) => InputError,
): Polygon[] {
  const polygons = canonicalPolygons(parts.map(({ polygon }) => polygon));
  let tangled = false;
  for (const part of parts) {
    for (const contact of contacts(part.polygon)) {
      const [first, second] = contact.rings;
      if (first === second ? contact.crosses || !part.fromFile : contact.crosses && first === 0)
        throw contactError(part, contact);
      tangled = true;
    }
    checkHoles(part);
    tangled ||= anyNested(part.polygon.slice(1));
  }
  const outers = polygons.map(([outer]) => outer);
  tangled ||= parts.length > 1 && (anyNested(outers) || !contacts(outers).next().done);
  if (!tangled) return polygons;
  const merged = union(polygons, () => findings.corrects("merge"));
  if (!merged) throw refuse("the parts overlap in a way that could not be merged.");
  return canonicalPolygons(merged);
}

function writtenParts(region: WrittenRegion, path: Path, context: Context): Part[] {
  const { files, locate, findings } = context;
  const name = fileNamed(region);
  if (name !== undefined || typeof region === "string") {
    const data = files.open(name ?? "", [...path, "file"]);
    checkCrs(data, context);
    const parts = geoJsonPolygons(data.json, data.file, findings);
    noteSystem(data, parts[0].polygon[0]?.[0], context);
    return parts.map((part) => ({ ...part, fromFile: true }));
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

/** Merged, with every polygon whole. A layer across the antimeridian runs on past 180, unless that would tear a part. */
function soundOnEarth(
  parts: readonly Part[],
  findings: Findings,
  sound: (parts: readonly Part[]) => Polygon[],
): Polygon[] {
  const unwrap = unwrapper(parts.flatMap(({ polygon }) => polygon.flat()));
  const moved = parts.map((part) => ({ ...part, polygon: part.polygon.map((ring) => ring.map(unwrap)) }));
  const whole = parts.every(({ polygon }, at) => keepsShape(polygon, moved[at].polygon));
  const cut = (part: Part): Part[] =>
    sound([{ ...part, polygon: unrolled(part.polygon) }])
      .flatMap(cutAtAntimeridian)
      .map((polygon) => ({ ...part, polygon }));
  const merged = sound(whole || !findings.corrects("antimeridian") ? moved : parts.flatMap(cut));
  const short = merged.map((polygon) => polygon.map(withShortEdges));
  return short.flat(2).length === merged.flat(2).length || !findings.corrects("antimeridian")
    ? merged
    : short;
}

function resolvePolygons(region: WrittenRegion, path: Path, context: Context): RegionSpec {
  const { lonlat, resolved, findings } = context;
  const parts = writtenParts(region, path, context);
  for (const { polygon, where } of lonlat ? parts : []) {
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
    return soundPolygons(solid, findings, refuse);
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

export function polygonsOf(region: RegionSpec): Polygon[] {
  const parts = "polygons" in region ? region.polygons : "polygon" in region ? [region] : [];
  return parts.map(({ polygon, holes = [] }) => [polygon, ...holes].map((ring) => ring.map(toPoint)));
}

/** The positions that a region's spec states. */
export function regionPoints(region: RegionSpec): Point[] {
  if ("rectangle" in region) return [toPoint(region.rectangle.at)];
  if ("disc" in region) return [toPoint(region.disc.at)];
  return "triangle" in region ? [toPoint(region.triangle.at)] : polygonsOf(region).flat(2);
}
