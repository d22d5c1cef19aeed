// What a map shows of the site, whatever the layout.

import type { Shape } from "../../geometry/shape.js";
import { measureOf } from "../../spec/measure.js";
import type { Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { isPlaced } from "../../spec/reach/places.js";
import type { Spec } from "../../spec/types.js";
import { sumOf } from "../../spec/weights.js";
import type { AreaLayer, MapLayer, MarkLayer, MarkValues } from "../map-types.js";
import { siteNames } from "../names.js";
import type { Report } from "../types.js";
import { price } from "./answer.js";
import { fillOf, fillWords } from "./loads.js";
import type { Marker } from "./map-marks.js";
import { statedRings } from "./outlines.js";
import { FORBIDDEN, INK, ZONE } from "./svg-parts.js";

export type SiteLayers = Record<"under" | "over" | "candidates", MapLayer[]>;

export function demandMarks({ demand }: Problem, marker: Marker): MarkValues[] {
  if (!demand) return [];
  const mean = sumOf(demand.weights) / demand.length || 1;
  return Array.from(demand.k, (k, at) => {
    const point = demand.table.at(at);
    const { id, weight = 1 } = point;
    return marker.mark(point, Number((weight / mean).toPrecision(2)), [id, weight, k]);
  });
}

/** With a report, it has their loads. */
export function fixedLayer(spec: Spec, marker: Marker, report?: Report): MarkLayer {
  const names = siteNames(spec, report?.circles ?? []).fixed;
  const fixed: Report["fixed"] = report?.fixed ?? spec.fixed;
  const { figure } = measureOf(spec, report?.coverage.totalWeight ?? 0);
  return marker.layer(
    {
      type: "circles",
      pin: "fixed",
      dashes: [2, 4],
      label: "Existing sites",
      colour: "#555555",
      noun: "Existing site",
      headings: ["Site", "Kind", "Radius", "Height", "Load", "Capacity", "Full"],
      fills: report && fixed?.filter(isPlaced).map((circle) => fillOf(circle) ?? null),
    },
    (fixed ?? []).map((circle, at) =>
      marker.mark(circle, marker.rim(circle.radius), [
        names[at],
        circle.circle,
        marker.radius(circle.radius),
        marker.height(circle.height),
        ...[circle.load, circle.capacity].map((weight) =>
          weight === undefined ? undefined : figure(weight),
        ),
        fillWords(circle),
      ]),
    ),
  );
}

export function siteLayers(problem: Problem, marker: Marker): SiteLayers {
  const { spec } = problem;
  const { region, zones, forbidden } = trueToGround(problem);
  const areas = (some: readonly { shape: Shape }[]): number[][][] =>
    some.map(({ shape }) => marker.flat(statedRings(problem, shape)));
  const depths = [...new Set(zones.map(({ k }) => k))].sort((a, b) => a - b);

  const type = "areas";
  return {
    under: [
      {
        type,
        label: "No sites here",
        colour: FORBIDDEN.stroke,
        hatch: -1,
        line: 1.5,
        areas: areas(forbidden),
      },
      fixedLayer(spec, marker),
    ],
    over: [
      ...depths.map(
        (k): AreaLayer => ({
          type,
          label: `Zone that needs ${k}`,
          colour: ZONE.stroke,
          line: 2,
          dashed: true,
          areas: areas(zones.filter((zone) => zone.k === k)),
        }),
      ),
      { type, label: "Region", colour: INK, line: 1.5, areas: areas(region ? [region] : []) },
    ],
    candidates: [
      marker.layer(
        {
          type: "rings",
          label: "Candidate sites",
          colour: "#666666",
          off: spec.reach?.sites && true,
          noun: "Candidate",
          headings: ["Id", "Cost", "Height", "Capacity"],
        },
        (spec.candidates ?? []).map((site) =>
          marker.mark(site, 1, [
            site.id,
            site.cost && price(site.cost),
            marker.height(site.height),
            site.capacity,
          ]),
        ),
      ),
    ],
  };
}
