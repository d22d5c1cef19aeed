// A first layout in time that grows only with its size: the thinnest pattern, mended where the site disturbs it.

import { Buckets } from "../../geometry/buckets.js";
import type { Zone } from "../../geometry/cover-check.js";
import { Discs } from "../../geometry/discs.js";
import { convexHull } from "../../geometry/hull.js";
import { alongBoundary } from "../../geometry/outline.js";
import { commonPart } from "../../geometry/overlay.js";
import type { Point } from "../../geometry/plane.js";
import { areasNear, polygonShape } from "../../geometry/shape.js";
import type { Random } from "../../io/random.js";
import { LIMITS } from "../../limits.js";
import { type Instance, instanceOf, siteSpacing } from "../../model/instance.js";
import { costOf, coversRegion, type Placed, type Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { freePattern } from "./free-pattern.js";
import { gapsInRegion, gapsInTargets } from "./gaps.js";
import { gridPattern } from "./grid-pattern.js";
import { Mender } from "./mender.js";
import { freeRepair, parted, repairOnSites } from "./parting.js";
import { placesAnywhere, placesOnSites } from "./places.js";

const SETTINGS = {
  /** A zone gets a pattern of its own if it has the area of this many squares of the radius. */
  leastZone: 40,
  /** Listed points get one if there are this many to each such square. */
  leastPoints: 1,
  /** Centres move onto candidates by about this share of their spacing, so the pattern is laid for so much less. */
  snap: 0.3,
  /** Where a kind runs out, this share of it is kept for mending. */
  reserve: 0.02,
};

/** The areas that get a pattern, the deepest first. */
function areasOf({ region, zones, demand }: Problem, radius: number): Zone[] {
  if (demand) {
    const hull = convexHull(demand.points);
    const shape = hull.length > 2 ? polygonShape([hull]) : undefined;
    const usual = demand.k.toSorted()[demand.length >> 1];
    const dense = shape && usual > 0 && demand.length * radius ** 2 >= SETTINGS.leastPoints * shape.area;
    return dense ? [{ shape, k: usual }] : [];
  }
  if (!region) return [];
  const large = ({ shape }: Zone): boolean => shape.area >= SETTINGS.leastZone * radius ** 2;
  const deeper = zones
    .filter((zone) => zone.k > region.k && large(zone))
    .map(({ shape, k }) => ({ shape: commonPart(region.shape, shape), k }));
  return [...deeper.filter(large).sort((a, b) => b.k - a.k), region].filter(({ k }) => k > 0);
}

/** The kinds that are available. The one that covers most for its cost comes first, and on a tie the larger. */
export function thriftiestKinds({ kinds }: Problem, radii: readonly number[]): number[] {
  const price = (kind: number): number => (kinds[kind].cost / radii[kind] ** 2) * (1 + 1e-6 * kind);
  return [...kinds.keys()].filter((kind) => kinds[kind].available > 0).sort((a, b) => price(a) - price(b));
}

class FirstLayout {
  private readonly reach: readonly number[];
  private readonly kinds: readonly { kind: number; available: number }[];

  constructor(
    private readonly problem: Problem,
    private readonly sites: Instance | undefined,
    private readonly random: Random,
    /** Only the pattern keeps the separation, and not its mending. */
    private readonly loose = false,
  ) {
    this.reach = sites?.range ?? problem.kinds.map(({ radius }) => radius);
    this.kinds = thriftiestKinds(problem, this.reach).map((kind) => ({
      kind,
      available: problem.kinds[kind].available,
    }));
  }

  /** For listed points or candidates, which may suit no pattern, from nothing first. */
  *menders(): Generator<Mender> {
    const { problem, kinds, reach } = this;
    if (kinds.length === 0) return;
    const areas = areasOf(problem, reach[kinds[0].kind]);
    if (problem.demand || problem.candidates) yield this.laid([]);
    if (areas.length > 0) yield this.laid(areas);
  }

  private laid(areas: readonly Zone[]): Mender {
    const { problem, sites, reach, random } = this;
    const { region, zones, fixed } = problem;
    const index = new Buckets<Placed>(2 * reach[0]);
    const whole = region && (sites ? sites.exact : coversRegion(problem));
    const gaps = whole
      ? gapsInRegion(problem, region, index)
      : gapsInTargets(sites ?? instanceOf(problem, "full-radii"));
    const places = sites ? placesOnSites(sites) : placesAnywhere(problem);
    const conflict = this.loose ? places.conflict.map((row) => row.map(() => 0)) : places.conflict;
    const mender = new Mender(index, gaps, { ...places, conflict }, this.kinds, random);
    const existing = new Discs(fixed);
    areas.forEach((area, at) => {
      const deeper = areas.slice(0, at);
      this.layArea(mender, area, places.conflict, (centre) => {
        if (fixed.length > 0 && existing.depth(centre, -reach[0]) >= area.k) return false;
        const over = areasNear(deeper, centre, 0).filter(({ shape }) => shape.encloses(centre));
        if (over.length > 0 && over.every(({ shape }) => shape.nearestEdgePoint(centre, reach[0])))
          mender.disturb(centre);
        return over.length === 0;
      });
    });
    if (!whole) return mender;
    // Filling one gap leads on to those beside it, so a boundary is enough to find all that are inside it.
    const rims = [...zones.filter(({ k }) => k > region.k), ...(areas.length > 0 ? [] : [region])];
    for (const { shape } of rims) {
      const within = shape === region.shape ? shape : commonPart(region.shape, shape);
      for (const point of within.area > 0 ? alongBoundary(within, reach[0]) : []) mender.disturb(point);
    }
    for (const circle of fixed) mender.suspect(circle);
    return mender;
  }

  /** From the bottom up, each kind for as long as it lasts. */
  private layArea(
    mender: Mender,
    area: Zone,
    conflict: readonly (readonly number[])[],
    wanted: (centre: Point) => boolean,
  ): void {
    let floor = -Infinity;
    for (const { kind, available } of this.kinds) {
      const reach = this.reach[kind];
      if (area.k * area.shape.area > Math.PI * reach ** 2 * LIMITS.layoutCircles * 4) continue;
      const centres = this.pattern(area, kind, conflict[kind][kind]).filter(
        (centre) => centre.y > floor && wanted(centre),
      );
      const room = Math.floor((available - mender.counts[kind]) * (1 - SETTINGS.reserve));
      const lasts = centres.length <= room;
      const laid = lasts ? centres : centres.sort((a, b) => a.y - b.y).slice(0, room);
      mender.lay(laid, kind);
      for (const centre of laid) if (centre.y < floor + 2 * this.reach[0]) mender.disturb(centre);
      if (lasts && centres.length > 0) return;
      floor = laid.length > 0 ? laid[laid.length - 1].y : floor;
      for (const centre of centres.slice(room)) if (centre.y < floor + reach) mender.disturb(centre);
    }
  }

  private pattern({ shape, k }: Zone, kind: number, separation: number): Point[] {
    const { sites, random } = this;
    const { lattice, candidates, demand } = this.problem;
    const reach = this.reach[kind];
    if (!sites) return freePattern(shape, k, reach, separation, random);
    if (lattice && !candidates) {
      const duty = { k, reach, separation, exact: sites.exact || demand !== undefined };
      const centres = gridPattern(shape, lattice, duty, random);
      if (centres.length > 0) return centres;
    }
    return freePattern(
      shape,
      k,
      Math.max(reach / 2, reach - SETTINGS.snap * siteSpacing(sites)),
      separation,
      random,
    );
  }
}

/** With centres on the instance's sites, or free if there is none. Each layout is cheaper than the one before. */
export function* firstLayouts(
  problem: Problem,
  sites: Instance | undefined,
  random: Random,
  running: () => boolean,
): Generator<readonly Placed[]> {
  const ground = sites?.problem ?? trueToGround(problem);
  let least = Infinity;
  for (const mender of new FirstLayout(ground, sites, random).menders()) {
    const layout = mender.finish(running);
    if (!layout || costOf(problem, layout) >= least) continue;
    least = costOf(problem, layout);
    yield layout;
  }
  if (least < Infinity || !problem.spec.separation) return;
  const cover = [...new FirstLayout(ground, sites, random, true).menders()].at(-1)?.finish(running);
  const repair = sites ? repairOnSites(sites, random) : freeRepair(ground, random, running);
  const layout = cover && parted(ground, cover, repair, random, running);
  if (layout) yield layout;
}
