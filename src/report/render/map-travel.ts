// The layers that a reach by travel adds to a map, in place of its circles.

import type { Ring } from "../../geometry/shape.js";
import { memoised } from "../../io/lazy.js";
import type { Nearest } from "../../reach/travel.js";
import { bySight, onlyListsPairs } from "../../spec/reach/places.js";
import { sightOf } from "../../spec/reach/travel-of.js";
import type { Spec } from "../../spec/types.js";
import type { AreaLayer, MapLayer, MarkLayer } from "../map-types.js";
import { siteNames } from "../names.js";
import type { Report } from "../types.js";
import { type Sheet, SightLayers } from "./map-sight.js";
import {
  cornersOf,
  type Line,
  reachedStreets,
  STREET,
  servedBy,
  siteColour,
  spokes,
  streetsOf,
} from "./reached.js";

/** A page colours the streets for each of its layouts only while that takes no more numbers than this. */
const MOST_NUMBERS = 8e6;

export class TravelLayers {
  /** Of what `served` adds to a point's figures. */
  readonly headings: string[];
  readonly sight?: SightLayers;
  private readonly streets: AreaLayer[];
  private readonly coloursStreets: boolean;
  private readonly nearest = memoised((report: Report): Nearest => servedBy(this.spec, report));

  constructor(
    private readonly spec: Spec,
    private readonly flat: (rings: readonly Ring[]) => number[][],
    sheet: Sheet,
    reports: readonly Report[],
  ) {
    const sight = sightOf(spec);
    this.sight = sight && new SightLayers(spec, sight, sheet, flat, reports);
    const [all, unit] = [streetsOf(spec), spec.reach?.unit];
    this.headings = [
      "Site",
      ...(onlyListsPairs(spec) ? [] : [`${bySight(spec) ? "Distance" : "Trip"}${unit ? ` (${unit})` : ""}`]),
    ];
    this.streets = all.length > 0 ? [this.lines("Streets", STREET, 1, [all])] : [];
    this.coloursStreets =
      all.length > 0 && reports.length * all.reduce((sum, { length }) => sum + length, 0) <= MOST_NUMBERS;
  }

  private lines(
    label: string,
    colour: string,
    line: number,
    groups: readonly (readonly Line[])[],
  ): AreaLayer {
    return {
      type: "areas",
      open: true,
      label,
      colour,
      line,
      areas: groups.map((own) => this.flat(own.map(cornersOf))),
    };
  }

  private bySite(label: string, line: number, groups: readonly (readonly Line[])[]): AreaLayer {
    return {
      ...this.lines(label, siteColour(0), line, groups),
      colours: groups.map((_, at) => siteColour(at)),
    };
  }

  /** Where the demand is the streets or the ground, their colours say all that its points would. */
  private get pointsAreShown(): boolean {
    return this.sight ? !this.spec.reach?.step : !this.coloursStreets || this.spec.reach?.every === undefined;
  }

  under(report: Report): MapLayer[] {
    const { spec, sight } = this;
    if (sight) return sight.under(report);
    const reached = this.coloursStreets && reachedStreets(spec, report);
    return [
      ...this.streets,
      ...(reached ? [this.bySite("Streets in reach, by site", 2.5, reached)] : []),
      ...(this.pointsAreShown
        ? [this.bySite("Each point's site", reached ? 0.5 : 0.9, spokes(spec, report, this.nearest(report)))]
        : []),
    ];
  }

  served(report: Report, isShown: (point: number) => boolean): MarkLayer["served"] {
    const { origin, cost } = this.nearest(report);
    const { chosen, fixed } = siteNames(this.spec, report.circles);
    const points = Array.from(origin.keys()).filter(isShown);
    return {
      names: [...chosen, ...fixed],
      sites: points.map((point) => origin[point]),
      trips: points.map((point) => (origin[point] < 0 ? 0 : cost[point])),
    };
  }

  covered(report: Report, isShown: (point: number) => boolean): Pick<MarkLayer, "served" | "off"> {
    return { served: this.served(report, isShown), off: !this.pointsAreShown };
  }
}
