// The layers of a layout on a map, stacked with those of its site.

import { diagonal } from "../../geometry/plane.js";
import { kindNamed } from "../../spec/circles.js";
import { heightWords, measureOf, radiusWords } from "../../spec/measure.js";
import { hasSiteCosts, type Problem } from "../../spec/problem.js";
import { onlyListsPairs } from "../../spec/reach/places.js";
import type { CandidateSite } from "../../spec/types.js";
import { placedCircles } from "../judge/judge.js";
import type { MapLayer, MarkLayer, MarkValues } from "../map-types.js";
import { kindName, siteNames } from "../names.js";
import type { Report } from "../types.js";
import { hasLayout, price, shareWords } from "./answer.js";
import { areasLeftOut, pointsLeftOut } from "./left-out.js";
import { fillOf, fillWords } from "./loads.js";
import { Marker, type Place } from "./map-marks.js";
import type { Sheet } from "./map-sight.js";
import { demandMarks, fixedLayer, type SiteLayers, siteLayers } from "./map-site.js";
import { TravelLayers } from "./map-travel.js";
import { statedRing } from "./outlines.js";
import { siteColour } from "./reached.js";
import { outOfSight } from "./scenery.js";
import { crossed } from "./svg-legend.js";
import { kindColour, kindDashes, LEFT_OUT, UNSEEN } from "./svg-parts.js";

/** As a share of the site: a smaller gap has only its cross. */
const BLUR = 3e-5;
const PINS = ["round", "diamond", "square"] as const;
/** Much lighter than what is left out, so that the two differ in grey too. */
const COVERED = "#7d93a8";

export class MapLayers {
  readonly points: MarkValues[];
  private readonly marker: Marker;
  private readonly travel?: TravelLayers;
  private readonly site: SiteLayers;

  constructor(
    private readonly problem: Problem,
    place: Place,
    sheet: Sheet,
    reports: readonly Report[],
  ) {
    const { spec } = problem;
    this.marker = new Marker(spec, place);
    this.travel =
      (spec.reach ?? spec.assign) &&
      new TravelLayers(spec, (rings) => this.marker.flat(rings), sheet, reports);
    this.points = demandMarks(problem, this.marker);
    this.site = siteLayers(problem, this.marker);
  }

  /** A layer for each kind. The first five values are those that `SITE` names. */
  private chosen({ circles, coverage }: Report, viewsheds: MarkLayer["views"]): MarkLayer[] {
    const { problem } = this;
    const { spec } = problem;
    const { figure, heading } = measureOf(spec, coverage.totalWeight ?? 0);
    const shown = (weight: number | undefined): string | undefined =>
      weight === undefined ? undefined : figure(weight);
    const sites = hasSiteCosts(problem) ? placedCircles(problem, circles) : [];
    const names = siteNames(spec, circles).chosen;
    const gains: number[] = [];
    for (const { order = 0, gain = 0 } of circles) gains[order] = gain;
    const reached = [coverage.before?.weight ?? 0];
    for (let order = 1; order < gains.length; order++) reached[order] = reached[order - 1] + gains[order];
    // The last step is the layout itself, whatever rounding has made of the sum.
    const shareAfter = (order: number): number =>
      order === circles.length
        ? coverage.share
        : Math.min(coverage.share, reached[order] / coverage.totalWeight || 0);
    const marks = [...spec.circles, undefined].map((): MarkValues[] => []);
    const members = marks.map((): number[] => []);
    for (const [at, circle] of circles.entries()) {
      const { name, radius, height, order, gain, holds, alone } = circle;
      const kind = kindNamed(spec.circles, name);
      const cost =
        kind < 0
          ? undefined
          : price(spec.circles[kind].cost + ((sites[at]?.on?.site as CandidateSite | undefined)?.cost ?? 0));
      members.at(kind)?.push(at);
      marks
        .at(kind)
        ?.push(
          this.marker.mark(circle, this.marker.rim(radius), [
            names[at],
            order,
            shown(gain),
            order && shareWords(shareAfter(order)),
            fillWords(circle),
            shown(circle.load),
            shown(circle.capacity),
            shown(holds),
            shown(alone),
            name,
            this.marker.radius(radius),
            this.marker.height(height),
            cost,
            at + 1,
          ]),
        );
    }
    const headings = [
      "Site",
      "Order of building",
      `Adds (${heading})`,
      "Cover after that",
      "Full",
      "Load",
      "Capacity",
      `In range (${heading})`,
      "Lost without it",
      "Kind",
      "Radius",
      "Height",
      "Cost",
      "Row in the report",
    ];
    return marks.map((own, kind) => {
      const known = spec.circles[kind];
      const label = known
        ? `Chosen${kindName(spec, known.name) ? `: ${known.name}` : " sites"}${onlyListsPairs(spec) ? "" : `, radius ${radiusWords(spec, known.radius)}`}${heightWords(spec, known.height)}`
        : "Of no kind";
      const look = {
        pin: PINS[kind % PINS.length],
        dashes: kindDashes(kind),
        // By travel, each site has a colour of its own, and the pin's shape shows the kind.
        colour: this.travel ? (spec.reach ? "#555555" : "#aaaaaa") : kindColour(known ? kind : -1),
        colours: this.travel && members[kind].map(siteColour),
        fills: spec.assign && members[kind].map((at) => fillOf(circles[at]) ?? null),
        views: viewsheds && members[kind].map((at) => viewsheds[at]),
      };
      return this.marker.layer({ type: "circles", label, noun: "Chosen site", headings, ...look }, own);
    });
  }

  private demand(report: Report): MarkLayer[] {
    const { problem, points } = this;
    const missed = pointsLeftOut(problem, report);
    const bits = new Uint8Array(Math.ceil(points.length / 8));
    for (const at of missed) bits[at >> 3] |= 1 << (at & 7);
    const { heading } = measureOf(problem.spec, report.coverage.totalWeight ?? 0);
    const weight =
      heading === "points"
        ? "Weight"
        : /^k?m$/.test(heading)
          ? "Length (m)"
          : /^k?m²$/.test(heading)
            ? "Area (m²)"
            : heading;
    const headings = ["Id", weight, "Sites needed", ...this.marker.axes, ...(this.travel?.headings ?? [])];
    const isMissed = (at: number): boolean => (bits[at >> 3] & (1 << (at & 7))) > 0;
    const [label, noun] = hasLayout(report)
      ? ["Points covered", "Point covered"]
      : ["Demand points", "Demand point"];
    const part = (own: Uint8Array): string => Buffer.from(own).toString("base64");
    return [
      {
        type: "dots",
        label,
        noun,
        colour: COVERED,
        headings,
        count: points.length - missed.length,
        marks: part(bits.map((byte) => ~byte)),
        ...this.travel?.covered(report, (at) => !isMissed(at)),
      },
      {
        type: "triangles",
        label: "Points not covered",
        noun: "Point not covered",
        colour: LEFT_OUT,
        headings,
        count: missed.length,
        marks: part(bits),
        served: this.travel?.served(report, isMissed),
      },
    ];
  }

  private faults(report: Report): MarkLayer[] {
    const rules = new Map<number, string[]>();
    for (const { circles, message } of report.violations)
      for (const at of circles) rules.set(at, [...(rules.get(at) ?? []), message]);
    const gap = report.uncoverable ? "Cannot be covered" : "Gap";
    return [
      this.marker.layer(
        {
          type: "boxes",
          label: "Sites named in a problem",
          colour: LEFT_OUT,
          noun: "Problem",
          headings: ["Rule"],
        },
        [...rules].map(([at, messages]) => this.marker.mark(report.circles[at], 1, [messages.join(" ")])),
      ),
      this.marker.layer(
        {
          type: "crosses",
          label: report.uncoverable ? gap : "Points deepest in the gaps",
          colour: LEFT_OUT,
          noun: gap,
          headings: ["Id", "Sites needed", "Sites in range"],
        },
        // Listed points that are left out have a layer already.
        (this.problem.demand && hasLayout(report)
          ? []
          : crossed(this.problem.spec, this.problem.question, report)
        ).map((at) => this.marker.mark(at, 1, [at.id, at.needed, at.found])),
      ),
      this.marker.layer(
        {
          type: "crosses",
          label: "Too few sites could see these",
          colour: UNSEEN,
          noun: "Out of sight",
          headings: ["Id", "Sites needed", "Sites that see it", "Height that would mend it"],
        },
        outOfSight(this.problem.spec, report).map((at) =>
          this.marker.mark(at, 1, [at.id, at.needed, at.found, this.marker.height(at.height)]),
        ),
      ),
    ];
  }

  /** From the bottom up, and none of them empty. Those of the site are the same objects each time. A gap's arcs have so many `sides` to a circle. */
  of(report: Report, sides: number): MapLayer[] {
    const { problem, site } = this;
    const gaps = areasLeftOut(problem, report, BLUR * diagonal(problem.box), (2 * Math.PI) / sides).map(
      (ring) => statedRing(problem, ring),
    );
    const viewsheds = this.travel?.sight?.viewsheds(report);
    const all: MapLayer[] = [
      {
        type: "areas",
        label: "Area not covered",
        colour: LEFT_OUT,
        hatch: 1,
        line: 0,
        areas: gaps.length > 0 ? [this.marker.flat(gaps)] : [],
      },
      ...(this.travel?.under(report) ?? []),
      ...site.under.map((layer) =>
        this.travel && layer.type === "circles"
          ? {
              ...(report.service ? fixedLayer(problem.spec, this.marker, report) : layer),
              colours: Array.from({ length: layer.count }, (_, at) => siteColour(report.circles.length + at)),
              views: viewsheds?.slice(report.circles.length),
            }
          : layer,
      ),
      ...this.chosen(report, viewsheds),
      ...site.over,
      ...site.candidates,
      ...this.demand(report),
      ...this.faults(report),
    ];
    return all.filter(
      (layer) => layer.type === "picture" || (layer.type === "areas" ? layer.areas.length : layer.count) > 0,
    );
  }
}
