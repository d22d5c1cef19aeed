// Layouts on one site, as all that a map's viewer needs.

import { boxAround, boxCorners, type Point } from "../../geometry/plane.js";
import { wrapLongitude } from "../../geometry/projection.js";
import type { Problem } from "../../spec/problem.js";
import type { MapData } from "../map-types.js";
import type { Report } from "../types.js";
import { sidesAmong } from "./features.js";
import { MapLayers } from "./map-layers.js";
import type { Place } from "./map-marks.js";
import { statedRing } from "./outlines.js";
import { streetCredit } from "./reached.js";
import { shadeOpacity } from "./svg-legend.js";

/** Web maps end at 85°, so a site past this latitude is shown in its own plane. */
const POLAR = 84;

export function mapData(problem: Problem, reports: readonly Report[]): MapData {
  const centres = reports.flatMap(({ circles }) => circles);
  const { spec, frame, box, region, candidates = [] } = problem;
  const [meridian = 0, parallel = 0] = spec.projection?.centre ?? [];
  const site = boxCorners(
    boxAround([
      ...boxCorners(box),
      ...(region ? boxCorners(region.shape.box) : []),
      ...(centres.length > 0
        ? centres.map(frame.toPlane).filter(({ x, y }) => Number.isFinite(x + y))
        : candidates),
    ]),
  );
  const corners = statedRing(problem, site);
  const earth =
    spec.coordinates === "lonlat" &&
    [parallel, ...corners.map(({ y }) => y)].every((y) => Math.abs(y) < POLAR);
  const place: Place = earth
    ? ({ x, y }) => ({ x: Math.abs(x - meridian) > 180 ? meridian + wrapLongitude(x - meridian) : x, y })
    : frame.toPlane;
  const sheet = {
    box: boxAround(corners.map(place)),
    earth,
    toSpec: earth ? (own: Point): Point => own : frame.fromPlane,
  };
  const drawn = new MapLayers(problem, place, sheet, reports);
  const each = reports.map((report) => drawn.of(report, sidesAmong(centres.length)));
  const layers = [...new Set(each.flat())];
  const { minX, minY, maxX, maxY } = sheet.box;
  return {
    earth,
    box: [minX, minY, maxX, maxY],
    credit: streetCredit(spec)[0],
    shade: shadeOpacity(spec),
    points: drawn.points,
    layers,
    layouts: each.map((own) => own.map((layer) => layers.indexOf(layer))),
  };
}
