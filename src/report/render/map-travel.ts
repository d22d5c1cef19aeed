// The layers that a reach by travel adds to a map, in place of its circles; and those that show who serves whom under capacities.

import type { Ring } from "../../geometry/shape.js";
import { demandOf } from "../../spec/demand-table.js";
import { measureOf } from "../../spec/measure.js";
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

  constructor(
    private readonly spec: Spec,
    private readonly flat: (rings: readonly Ring[]) => number[][],
    sheet: Sheet,
    reports: readonly Report[],
  ) {
    const sight = sightOf(spec);
    this.sight = sight && new SightLayers(spec, sight, sheet, flat, reports);
    const [all, unit] = [streetsOf(spec), spec.reach ? spec.reach.unit : spec.projection && "m"];
    this.headings = [
      "Site",
      ...(onlyListsPairs(spec)
        ? []
        : [`${bySight(spec) || !spec.reach ? "Distance" : "Trip"}${unit ? ` (${unit})` : ""}`]),
    ];
    this.streets = all.length > 0 ? [this.lines("Streets", STREET, 1, [all])] : [];
    this.coloursStreets =
      all.length > 0 &&
      !spec.assign &&
      reports.length * all.reduce((sum, { length }) => sum + length, 0) <= MOST_NUMBERS;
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
    const served = (line: number): MapLayer => this.bySite("Each point's site", line, spokes(spec, report));
    if (sight) return [...sight.under(report), ...(spec.assign ? [served(0.9)] : [])];
    const reached = this.coloursStreets && reachedStreets(spec, report);
    return [
      ...this.streets,
      ...(reached ? [this.bySite("Streets in reach, by site", 2.5, reached)] : []),
      ...(this.pointsAreShown ? [served(reached ? 0.5 : 0.9)] : []),
    ];
  }

  served(report: Report, isShown: (point: number) => boolean): MarkLayer["served"] {
    const { spec } = this;
    const { chosen, fixed } = siteNames(spec, report.circles);
    const [names, sharesAt] = [[...chosen, ...fixed], servedBy(spec, report)];
    const { figure } = measureOf(spec, report.coverage.totalWeight ?? 0);
    const [sites, trips]: number[][] = [[], []];
    for (let point = 0; point < (demandOf(spec)?.length ?? 0); point++) {
      if (!isShown(point)) continue;
      const shares = sharesAt(point);
      const isWhole =
        shares.length === 0 ||
        !spec.assign ||
        (shares.length === 1 && shares[0].amount === demandOf(spec)?.columns.weight[point]);
      // A point that is shared gets a name of its own, which lists its shares.
      const listed = (): string =>
        shares.map(({ circle, amount }) => `${names[circle]} (${figure(amount)})`).join(", ");
      sites.push(isWhole ? (shares[0]?.circle ?? -1) : names.push(listed()) - 1);
      trips.push(shares[0]?.trip ?? 0);
    }
    return { names, sites, trips };
  }

  covered(report: Report, isShown: (point: number) => boolean): Pick<MarkLayer, "served" | "off"> {
    return { served: this.served(report, isShown), off: !this.pointsAreShown };
  }
}
