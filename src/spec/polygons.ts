// Polygons as they are written, checked and merged into sound ones.

import type { InputError } from "../errors.js";
import { union } from "../geometry/overlay.js";
import {
  anyNested,
  type Contact,
  canonicalPolygons,
  contacts,
  type Polygon,
  trueCorners,
} from "../geometry/rings.js";
import { type Edge, holds, polygonShape } from "../geometry/shape.js";
import { RELATIVE } from "../tolerances.js";
import { cutAtAntimeridian, keepsShape, unrolled, withShortEdges } from "./antimeridian.js";
import { unwrapper } from "./coordinates.js";
import type { Findings, Where } from "./findings.js";
import { recordError } from "./records.js";

export interface Part {
  readonly polygon: Polygon;
  /** The place of one of its rings. */
  readonly where: (ring: number) => ReturnType<Where>;
  /** GIS tools write rings that touch themselves, and slivers; a typed polygon that does is a slip. */
  readonly fromFile: boolean;
}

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

export function withoutSlivers(part: Part): Part[] {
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
export function soundPolygons(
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

/** Merged, with every polygon whole. A layer across the antimeridian runs on past 180, unless that would tear a part. */
export function soundOnEarth(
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
