// Polygons as they are written, checked, repaired and merged into sound ones.

import { brief, grouped, InputError } from "../errors.js";
import { areaOf, union } from "../geometry/overlay.js";
import { boxAroundAll, type Point } from "../geometry/plane.js";
import {
  anyNested,
  type Contact,
  canonicalPolygons,
  contacts,
  crossing,
  type Polygon,
  trueCorners,
} from "../geometry/rings.js";
import { type Edge, holds, polygonShape } from "../geometry/shape.js";
import { joinedLists } from "../io/objects.js";
import { RELATIVE } from "../tolerances.js";
import { cutAtAntimeridian, keepsShape, unrolled, withShortEdges } from "./antimeridian.js";
import { needsNoUnwrapping, unwrapper } from "./coordinates.js";
import type { Findings, Where } from "./findings.js";
import { type Reader, recordError } from "./records.js";
import { areaWords, MOST_DOUBT, repaired } from "./repair.js";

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

/** As a share of a layer: below this, a measured change is only rounding. */
const NO_AREA = 1e-10;

interface Fault {
  readonly error: InputError;
  readonly what: string;
  readonly near: Point;
}

function strayHole(part: Part): Fault | undefined {
  const [outer, ...holes] = part.polygon;
  const shape = holes.length > 0 ? polygonShape([outer]) : undefined;
  for (const [at, hole] of holes.entries()) {
    const near = hole.find((point) => shape && !holds(shape, point, shape.perimeter * RELATIVE.holeOnEdge));
    if (!near) continue;
    const error = ringError(
      part,
      at + 1,
      "the hole is not inside its polygon.",
      "Move it inside, or remove it.",
    );
    return { error, what: "a hole lies outside the polygon", near };
  }
  return undefined;
}

/** Its first fault; or else whether its rings touch or overlap, so that it must be merged. */
function inspected(part: Part): Fault | boolean {
  let tangled = false;
  for (const contact of contacts(part.polygon)) {
    const [first, second] = contact.rings;
    if (first === second ? contact.crosses || !part.fromFile : contact.crosses && first === 0) {
      const what = first === second ? "the polygon crosses itself" : "a hole crosses the outline";
      return { error: contactError(part, contact), what, near: crossing(...contact.edges) };
    }
    tangled = true;
  }
  return strayHole(part) ?? (tangled || anyNested(part.polygon.slice(1)));
}

/** The parts' polygons, with those from files repaired if little is in doubt. */
function mended(
  parts: readonly Part[],
  faults: readonly (Fault | undefined)[],
  { findings, lonlat }: Reader,
): Polygon[] {
  const repairs = parts.flatMap((part, at) => {
    const fault = faults[at];
    const repair = fault && part.fromFile && repaired(part.polygon);
    if (fault && !repair) throw fault.error;
    return fault && repair ? [{ ...fault, ...repair, where: () => part.where(0) }] : [];
  });
  const sound = parts.filter((_, at) => !faults[at]).map(({ polygon }) => polygon);
  const polygons = canonicalPolygons([...sound, ...repairs.flatMap((repair) => repair.polygons)]);
  if (repairs.length === 0) return polygons;
  const doubt = repairs.reduce((sum, repair) => sum + repair.doubt, 0);
  const share = doubt / areaOf(polygons);
  const [worst, ...others] = repairs.sort((a, b) => b.doubt - a.doubt);
  const { error, what, near } = worst;
  if (!(share <= MOST_DOUBT)) {
    const fix = `${error.fix} kcover repairs a layer only if under ${100 * MOST_DOUBT}% of its area is in doubt.`;
    throw new InputError(error.problem, fix, error.place);
  }
  const place = `(${brief(near.x, 9)}, ${brief(near.y, 9)})`;
  const more =
    others.length > 0
      ? `, as were ${grouped(others.length)} more polygon${others.length > 1 ? "s" : ""}`
      : "";
  const amount =
    share < NO_AREA
      ? "next to no area"
      : `up to ${areaWords(doubt, near, lonlat)}, or ${brief(100 * share, 2)}% of the layer`;
  findings.warn(worst.where, `${what} near ${place}, and was repaired${more}. That changes ${amount}.`);
  return polygons;
}

/** Repairs or refuses broken rings, and merges parts and holes that touch or overlap. */
export function soundPolygons(
  parts: readonly Part[],
  reader: Reader,
  refuse: (problem: string) => InputError,
): Polygon[] {
  const { findings } = reader;
  const found = parts.map(inspected);
  const polygons = mended(
    parts,
    found.map((own) => (typeof own === "boolean" ? undefined : own)),
    reader,
  );
  let tangled = found.some(Boolean);
  const outers = polygons.map(([outer]) => outer);
  tangled ||= parts.length > 1 && (!contacts(outers).next().done || anyNested(outers));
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
  const rings = parts.flatMap(({ polygon }) => polygon);
  if (needsNoUnwrapping(boxAroundAll(rings))) return sound(parts);
  const unwrap = unwrapper(joinedLists(rings));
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
