// What GeoJSON and KML both show of a report: circles as polygons, and what is not covered.

import { brief } from "../../errors.js";
import { boxNear, indexBoxes } from "../../geometry/box-index.js";
import { destination } from "../../geometry/geodesic.js";
import { regularRing } from "../../geometry/hull.js";
import { areaOf, untangled } from "../../geometry/overlay.js";
import { boxAround, type Disc, diagonal, roundTo } from "../../geometry/plane.js";
import { wrapLongitude } from "../../geometry/projection.js";
import type { Polygon } from "../../geometry/rings.js";
import { contacts, innerPoint, trueCorners } from "../../geometry/rings.js";
import type { Ring } from "../../geometry/shape.js";
import { polygonShape, signedArea } from "../../geometry/shape.js";
import { once } from "../../io/lazy.js";
import { extended } from "../../io/objects.js";
import { cutAtAntimeridian, unrolled } from "../../layers/antimeridian.js";
import { demandOf } from "../../spec/demand-table.js";
import { problemOf } from "../../spec/problem-of.js";
import { isPartial, questionOf } from "../../spec/question.js";
import type { Site, Spec } from "../../spec/types.js";
import type { Report, ReportCircle } from "../types.js";
import { areasLeftOut, pointsLeftOut } from "./left-out.js";
import { statedRing } from "./outlines.js";

/** Circles have fewer sides where they would have more `corners` in all, or the file would pass the size of a string. */
const SIDES = { most: 96, least: 12, corners: 960_000 };

export const sidesAmong = (circles: number): number =>
  Math.max(SIDES.least, Math.min(SIDES.most, Math.floor(SIDES.corners / circles)));

/** Anticlockwise, with its corners on the circle. Longitudes run on past ±180. */
function outline(circle: Disc, lonlat: boolean, sides: number): Ring {
  if (lonlat) {
    return Array.from({ length: sides }, (_, side) => {
      const { x, y } = destination({ x: 0, y: circle.y }, 90 - (360 * side) / sides, circle.radius);
      return { x: roundTo(wrapLongitude(circle.x) + x, 9), y: roundTo(y, 9) };
    });
  }
  // Twelve digits of the largest coordinate.
  const scale =
    10 ** (12 - Math.ceil(Math.log10(Math.max(Math.abs(circle.x), Math.abs(circle.y)) + circle.radius)));
  const tidy = (value: number): number => Math.round(value * scale) / scale + 0;
  return regularRing(circle, circle.radius, sides).map(({ x, y }) => ({ x: tidy(x), y: tidy(y) }));
}

/** Closed rings: two for a circle across 180°. */
export function circleRings(circle: Disc, lonlat: boolean, sides: number): Ring[] {
  const whole = [outline(circle, lonlat, sides)];
  return (lonlat ? cutAtAntimeridian(whole) : [whole]).map(([part]) => [...part, part[0]]);
}

export type ShownCircle = Disc & Partial<ReportCircle> & { readonly fixed: boolean };

export function everyCircle({ circles, fixed = [] }: Report): ShownCircle[] {
  return [
    // A list is no attribute that a GIS can show.
    ...circles.map((circle) =>
      extended(circle, { fixed: false, ...(circle.serves && { serves: undefined }) }),
    ),
    ...fixed.map(({ circle, serves: _serves, ...rest }) => ({ name: circle, ...rest, fixed: true })),
  ];
}

/** A report lists only the first gaps, and a planner wants every demand point that is left out. */
export function uncoveredPoints(spec: Spec, report: Report): readonly Site[] {
  const listed = [...report.coverage.gaps, ...(report.uncoverable ?? [])];
  const table = demandOf(spec);
  const all = table ? Array.from(pointsLeftOut(problemOf(spec), report), table.at) : [];
  const heights = new Map(
    listed.flatMap(({ x, y, height }) => (height === undefined ? [] : [[`${x} ${y}`, { height }]])),
  );
  const mended =
    heights.size > 0 ? all.map((point) => ({ ...point, ...heights.get(`${point.x} ${point.y}`) })) : all;
  return all.length > (isPartial(questionOf(spec)) ? 0 : listed.length) ? mended : listed;
}

/** As a share of the site: a smaller gap has only its point. */
const BLUR = 1e-6;
/** The arcs around a gap have this many times as many corners as a circle, since a gap may be much thinner. */
const FINER = 4;

/** Each ring has the gap on its left, so those that run clockwise are holes. A hole is in the least outline around it. */
function nested(rings: readonly Ring[]): Ring[][] {
  const outers = rings
    .filter((ring) => signedArea(ring) > 0)
    .map((ring) => ({ rings: [ring], box: boxAround(ring), shape: once(() => polygonShape([ring])) }));
  const index = indexBoxes(outers, ({ box }) => box);
  for (const hole of rings.filter((ring) => signedArea(ring) < 0)) {
    const inside = innerPoint([hole]);
    const [least] = index
      .within(boxNear(inside, 0))
      .filter(({ shape }) => shape().area > -signedArea(hole) && shape().encloses(inside))
      .sort((a, b) => a.shape().area - b.shape().area);
    least?.rings.push(hole);
  }
  return outers.map((outer) => outer.rings);
}

/** The region's gaps as valid polygons with closed rings, the largest first. A gap across 180° has two parts. */
export function uncoveredGround(
  spec: Spec,
  report: Report,
  sides: number,
): { parts: Polygon[]; area: number }[] {
  const problem = problemOf(spec);
  const rings = areasLeftOut(problem, report, BLUR * diagonal(problem.box), (2 * Math.PI) / (FINER * sides));
  const gaps = nested(rings).map((polygon) => {
    const stated = polygon.map((ring) => statedRing(problem, ring));
    const whole = (spec.projection ? unrolled(stated) : stated)
      .map(trueCorners)
      .filter(({ length }) => length > 2);
    // Chords can cross where arcs only came close.
    const sound =
      whole.length === 0 ? [] : contacts(whole).next().done ? [whole] : (untangled(whole) ?? [whole]);
    const parts = spec.projection ? sound.flatMap(cutAtAntimeridian) : sound;
    return {
      parts: parts.map((part) => part.map((ring) => [...ring, ring[0]])),
      area: Number(brief(areaOf([polygon]))),
    };
  });
  return gaps.filter(({ parts }) => parts.length > 0).sort((a, b) => b.area - a.area);
}
