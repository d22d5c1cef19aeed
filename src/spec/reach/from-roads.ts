// A file of streets, joined to a spec's sites and points.

import { brief, grouped, InputError } from "../../errors.js";
import { indicesWhere, picked } from "../../geometry/order.js";
import { type Box, boxAround, diagonal } from "../../geometry/plane.js";
import { boxOfColumns } from "../../geometry/point-table.js";
import { looksLikeDegrees } from "../../layers/coordinates.js";
import type { Findings, Where } from "../../layers/findings.js";
import type { Contents } from "../../layers/layer.js";
import type { PointRecord } from "../../layers/records.js";
import { readStreets } from "../../layers/travel/read-streets.js";
import type { Joins } from "../../reach/roads/joins.js";
import { networkOf } from "../../reach/roads/network.js";
import { Roads, roadTravel } from "../../reach/roads/roads.js";
import { choiceOf } from "../data-files.js";
import { demandFrom } from "../demand-layer.js";
import { type DemandTable, demandOf } from "../demand-table.js";
import { radiusWords } from "../measure.js";
import { regionTest } from "../on-ground.js";
import { regionPoints } from "../regions.js";
import type { Site } from "../types.js";
import { percent } from "../weights.js";
import { siteWords, someOf } from "./places.js";
import { onPoints, type Request, type Sourced, tooManyPairs } from "./source.js";
import { junctions, streetPoints } from "./street-places.js";

const FAR = {
  /** A place is far from the streets past so many metres, or in the plane past this share of their extent. */
  metres: 200,
  share: 0.1,
  /** If all are so many times as far, they are somewhere else. */
  elsewhere: 25,
};

/** More stranded streets than this share are worth a warning. */
const STRANDED = 0.1;

/** A region that stands out past the streets by over this share of its size is worth one too. */
const OVERHANG = 0.25;

const lengthIn = (lonlat: boolean, value: number): string =>
  lonlat ? `${grouped(value)} m` : brief(value, 3);

function overhangs(region: Box, streets: Box): boolean {
  const past = Math.max(
    streets.minX - region.minX,
    region.maxX - streets.maxX,
    streets.minY - region.minY,
    region.maxY - streets.maxY,
  );
  return past > OVERHANG * diagonal(region);
}

function noteFar(
  roads: Roads,
  { gap }: Joins,
  noun: string,
  siteAt: (at: number) => Site,
  where: Where,
  findings: Findings,
): void {
  const { lonlat } = roads.network;
  const limit = lonlat ? FAR.metres : FAR.share * diagonal(roads.index.box);
  const length = (value: number): string => lengthIn(lonlat, value);
  const far = indicesWhere(gap.length, (at) => gap[at] > limit).sort((a, b) => gap[b] - gap[a]);
  if (far.length === 0) return;
  const nearest = gap[far[far.length - 1]];
  if (far.length === gap.length && nearest > FAR.elsewhere * limit)
    throw new InputError(
      `no ${noun} is near its streets: the nearest is ${length(nearest)} away.`,
      "Check that the file is of the same place, and that x is longitude and y latitude.",
      where(),
    );
  const names = someOf(far, (at) => `${siteWords(siteAt(at))} (${length(gap[at])})`);
  findings.warn(
    where,
    `${grouped(far.length)} of ${grouped(gap.length)} ${noun}s ${far.length === 1 ? "is" : "are"} more than ${length(limit)} from a usable street, and that way counts as a straight walk: ${names}.`,
  );
}

export function fromRoads(
  contents: Contents,
  { reach, regions, context, sized, fixed, ...given }: Request,
): Sourced {
  const { lonlat, findings } = context;
  const { by = "car", direction = "from-site", speeds, speed, oneway } = reach;
  const unit = reach.unit ?? given.radiusUnit?.unit ?? (lonlat ? "m" : undefined);
  const timed = unit === "s";
  const where: Where = () => ({ file: contents.file });
  const intake = { ...context, ...choiceOf(reach, "roads"), named: undefined, every: undefined };
  const streets = readStreets(contents, intake, { by, speeds, speed, oneway, timed });
  if (!lonlat && !context.stated && looksLikeDegrees(boxOfColumns(streets)))
    throw new InputError(
      "its positions look like degrees, and nothing says whether they are.",
      'Set "coordinates: lonlat" if they are, or else "coordinates: plane".',
      where(),
    );
  const roads = new Roads(networkOf(streets, { lonlat, timed, toSite: direction === "to-site" }));
  if (!lonlat && unit !== undefined)
    findings.warn(
      where,
      'in a plane, the unit of its positions is taken to be the metre. If it is another, set "coordinates: lonlat", and give the layer its "crs" if it states none.',
    );
  if (regions.points && overhangs(boxAround(regionPoints(regions.points)), boxOfColumns(streets)))
    findings.warn(
      where,
      "the region reaches well past these streets. If there are more in it, use a file that has them.",
    );
  if (given.demand && roads.usable.stranded > STRANDED)
    findings.warn(
      where,
      `${Math.round(100 * roads.usable.stranded)}% of its streets, by length, are fragments that the rest cannot be reached from, and are not used. Streets meet only where they share a corner.`,
    );
  const some = (records: PointRecord[], what: string): PointRecord[] => {
    if (records.length > 0) return records;
    throw new InputError(
      `the region holds none of its ${what}.`,
      "Check that both are of the same place.",
      where(),
    );
  };
  const own = given.demand
    ? undefined
    : streetPoints(roads, regionTest(regions.points, lonlat), reach.every, where);
  if (own?.cutOff.at) {
    const { length, at } = own.cutOff;
    findings.warn(
      where,
      `${lengthIn(lonlat, length)} of the ${regions.points ? "region's " : ""}streets (${percent(length / own.points.reduce((sum, { weight = 0 }) => sum + weight, length), 1)}) are not counted, since no route leads there from the main network. The longest is at ${siteWords(at)}. Streets meet only where they share a corner, and an extract's edge may cut them off.`,
    );
  }
  const demand = given.demand ?? demandFrom(some(own?.points ?? [], "streets"));
  const sites = given.candidates ? undefined : given.demand && !regions.points ? "points" : "junctions";
  const candidates =
    given.candidates ??
    (sites === "junctions"
      ? some(junctions(roads, regionTest(regions.sites, lonlat), where), "junctions")
      : onPoints(demand, where));
  const joins = roads.index.join(demand.table.columns, roads.usable.points);
  noteFar(roads, joins, "point", demand.table.at, where, findings);
  for (const [noun, records] of [
    ["candidate", given.candidates],
    ["fixed site", fixed],
  ] as const)
    if (records)
      noteFar(
        roads,
        roads.joinSites(records),
        noun,
        (at) => ({ ...records[at], id: records[at].id ?? records[at].name }),
        where,
        findings,
      );
  return {
    demand,
    candidates,
    fixed,
    reach: { ...reach, by, direction, unit, every: own?.every, sites },
    travel(spec) {
      const { row } = (demandOf(spec) as DemandTable).columns;
      const sorted = {
        link: picked(joins.link, row),
        along: picked(joins.along, row),
        gap: picked(joins.gap, row),
      };
      const { radius } = spec.circles[spec.circles.length - 1];
      // No traveller is slower than a walker.
      if (own && sized && own.every > (timed ? radius / roads.network.walk : radius))
        findings.warn(
          where,
          `points ${lengthIn(lonlat, own.every)} apart stand poorly for the streets, beside a radius of ${radiusWords(spec, radius)}. Check the radius's unit ("m" is metres), or set a smaller "every" under "reach".`,
        );
      return roadTravel(roads, sorted, sized ? spec.circles[0].radius : 0, tooManyPairs(spec));
    },
  };
}
