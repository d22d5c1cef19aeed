// A report as the layers of a map.

import { brief } from "../../errors.js";
import { boxAround, boxCorners, diagonal, type Point } from "../../geometry/plane.js";
import { wrapLongitude } from "../../geometry/projection.js";
import type { Ring, Shape } from "../../geometry/shape.js";
import { kindNamed } from "../../spec/circles.js";
import { hasDemand } from "../../spec/demand-table.js";
import type { Problem } from "../../spec/problem.js";
import { problemOf, trueToGround } from "../../spec/problem-of.js";
import type { Spec } from "../../spec/types.js";
import type { AreaLayer, MapData, MapLayer, MarkLayer, Values } from "../map-types.js";
import type { Report } from "../types.js";
import { areasLeftOut, pointsLeftOut } from "./left-out.js";
import { statedRing, statedRings } from "./outlines.js";
import { crossed, shadeOpacity } from "./svg-legend.js";
import { FORBIDDEN, INK, kindColour, LEFT_OUT, ZONE } from "./svg-parts.js";

/** Web maps end at 85°, so a site past this latitude is shown in its own plane. */
const POLAR = 84;
/** As a share of the site: a smaller gap has only its cross. */
const BLUR = 3e-5;

type Place = (point: Point) => Point;

function areaLayers(problem: Problem, report: Report, place: Place): Record<"under" | "over", AreaLayer[]> {
  const { region, zones, forbidden, box } = trueToGround(problem);
  const flat = (rings: readonly Ring[]): number[][] =>
    rings.map((ring) => ring.map(place).flatMap(({ x, y }) => [x, y]));
  const areas = (some: readonly { shape: Shape }[]): number[][][] =>
    some.map(({ shape }) => flat(statedRings(problem, shape)));
  const gaps = areasLeftOut(problem, report, BLUR * diagonal(box)).map((ring) => statedRing(problem, ring));
  const depths = [...new Set(zones.map(({ k }) => k))].sort((a, b) => a - b);
  const type = "areas";
  return {
    under: [
      {
        type,
        label: "Area not covered",
        colour: LEFT_OUT,
        fill: 0.35,
        line: 0,
        areas: gaps.length > 0 ? [flat(gaps)] : [],
      },
      { type, label: "Forbidden", colour: FORBIDDEN.stroke, fill: 0.25, line: 1, areas: areas(forbidden) },
    ],
    over: [
      ...depths.map(
        (k): AreaLayer => ({
          type,
          label: `Zone, k = ${k}`,
          colour: ZONE.stroke,
          fill: 0,
          line: 2,
          dashed: true,
          areas: areas(zones.filter((zone) => zone.k === k)),
        }),
      ),
      { type, label: "Region", colour: INK, fill: 0, line: 2, areas: areas(region ? [region] : []) },
    ],
  };
}

function markLayers(
  problem: Problem,
  report: Report,
  place: Place,
): Record<"circles" | "points", MarkLayer[]> {
  const { spec } = problem;
  const lonlat = spec.coordinates === "lonlat";
  const [unit, weight] = [lonlat ? " m" : "", hasDemand(spec) ? "Weight" : lonlat ? "m²" : "Area"];
  const layer = <T extends Point & { radius?: number }>(
    about: Omit<MarkLayer, "marks">,
    items: readonly T[],
    values: (item: T) => readonly (Values[number] | undefined)[],
  ): MarkLayer => ({
    ...about,
    headings: [...about.headings, ...(lonlat ? ["Longitude", "Latitude"] : ["x", "y"])],
    marks: items
      .map((item): MarkLayer["marks"][number] => {
        const { x, y } = place(item);
        const radius = about.type === "circles" ? (item.radius ?? 0) : 0;
        return [x, y, radius, ...values(item).map((value) => value ?? null), item.x, item.y];
      })
      .filter(([x, y]) => Number.isFinite(x + y)),
  });
  const numbered = report.circles.map((circle, at) => ({
    x: circle.x,
    y: circle.y,
    radius: circle.radius,
    circle,
    at,
    kind: kindNamed(spec.circles, circle.name),
  }));
  const figure = (value: number | undefined): number | undefined =>
    value === undefined || Number.isInteger(value) ? value : Number(brief(value, 7));
  const kinds = [...spec.circles.keys(), -1].map((kind) =>
    layer(
      {
        type: "circles",
        label:
          kind < 0 ? "Of no kind" : `${spec.circles[kind].name}, radius ${spec.circles[kind].radius}${unit}`,
        colour: kindColour(kind),
        noun: "Circle",
        headings: [
          "Id",
          "Number",
          "Kind",
          `Radius${lonlat ? " (m)" : ""}`,
          "Cost",
          `${weight} inside`,
          "Lost without it",
        ],
      },
      numbered.filter((own) => own.kind === kind),
      ({ circle, at }) => [
        circle.id,
        at + 1,
        circle.name,
        circle.radius,
        spec.circles[kind]?.cost,
        figure(circle.holds),
        figure(circle.alone),
      ],
    ),
  );
  const fixed = layer(
    {
      type: "circles",
      label: "Fixed",
      colour: "#666666",
      noun: "Fixed circle",
      headings: ["Id", "Kind", `Radius${lonlat ? " (m)" : ""}`],
    },
    spec.fixed ?? [],
    ({ id, circle, radius }) => [id, circle, radius],
  );
  const missed = new Set(pointsLeftOut(problem, report));
  const demand = (label: string, colour: string, noun: string, left: boolean): MarkLayer =>
    layer(
      { type: "dots", label, colour, noun, headings: ["Id", "Weight", "Circles needed"] },
      (problem.demand?.points ?? [])
        .filter((_, at) => missed.has(at) === left)
        .map(({ site, k }) => ({ x: site.x, y: site.y, site, k })),
      ({ site, k }) => [site.id, site.weight, k],
    );
  const faults = report.violations.flatMap(({ circles, message }) =>
    circles.map((at) => ({ ...report.circles[at], message })),
  );
  const gap = report.uncoverable ? "Cannot be covered" : "Gap";
  const points = [
    layer(
      { type: "dots", label: "Candidates", colour: "#999999", noun: "Candidate", headings: ["Id", "Cost"] },
      spec.candidates ?? [],
      ({ id, cost }) => [id, cost],
    ),
    demand("Demand points", INK, "Demand point", false),
    demand("Points not covered", LEFT_OUT, "Point not covered", true),
    layer(
      {
        type: "boxes",
        label: "Circles that break a rule",
        colour: LEFT_OUT,
        noun: "Problem",
        headings: ["Rule"],
      },
      faults,
      ({ message }) => [message],
    ),
    layer(
      {
        type: "crosses",
        label: report.uncoverable ? gap : "Worst gaps",
        colour: LEFT_OUT,
        noun: gap,
        headings: ["Id", "Circles needed", "Circles found"],
      },
      crossed(spec, report),
      ({ id, needed, found }) => [id, needed, found],
    ),
  ];
  return { circles: [fixed, ...kinds], points };
}

export const sizeOf = (layer: MapLayer): number =>
  (layer.type === "areas" ? layer.areas : layer.marks).length;

export function mapData(spec: Spec, report: Report): MapData {
  const problem = problemOf(spec);
  const { frame, box, region, candidates = [] } = problem;
  const [meridian = 0, parallel = 0] = spec.projection?.centre ?? [];
  const site = boxCorners(
    boxAround([
      ...boxCorners(box),
      ...(region ? boxCorners(region.shape.box) : []),
      ...(report.circles.length > 0
        ? report.circles.map(frame.toPlane).filter(({ x, y }) => Number.isFinite(x + y))
        : candidates),
    ]),
  );
  const corners = statedRing(problem, site);
  const earth =
    spec.projection !== undefined &&
    [parallel, ...corners.map(({ y }) => y)].every((y) => Math.abs(y) < POLAR);
  const place: Place = earth
    ? ({ x, y }) => ({ x: Math.abs(x - meridian) > 180 ? meridian + wrapLongitude(x - meridian) : x, y })
    : frame.toPlane;
  const { under, over } = areaLayers(problem, report, place);
  const { circles, points } = markLayers(problem, report, place);
  const { minX, minY, maxX, maxY } = boxAround(corners.map(place));
  return {
    earth,
    box: [minX, minY, maxX, maxY],
    shade: shadeOpacity(spec),
    layers: [...under, ...circles, ...over, ...points].filter((layer) => sizeOf(layer) > 0),
  };
}
