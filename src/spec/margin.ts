// On the Earth a model asks a little more than the ground does. Where points are listed, that changes nothing unless
// something lies within this margin, and then a report need not mention it.

import { quote } from "../errors.js";
import { boxNear } from "../geometry/box-index.js";
import { geodesic } from "../geometry/geodesic.js";
import { indicesWhere } from "../geometry/order.js";
import { norm, type Point } from "../geometry/plane.js";
import { PointTable } from "../geometry/point-table.js";
import { stretchAt } from "../geometry/projection.js";
import { inAny } from "../geometry/shape.js";
import { find } from "../io/iterables.js";
import { memoised } from "../io/lazy.js";
import { LENGTH } from "../tolerances.js";
import { separationTable } from "./circles.js";
import { hasDemand } from "./demand-table.js";
import { groundOf } from "./on-ground.js";
import { describePoint, type Problem } from "./problem.js";
import { problemOf, trueToGround } from "./problem-of.js";
import type { Site, Spec } from "./types.js";

type Place = Point & { readonly site?: Site };

/** Past so many pairs of a site and a point near it, one is taken to lie within the margin, as it almost surely does. */
const MOST_PAIRS = 5e7;

class Margin {
  private pairs = 0;

  constructor(
    private readonly problem: Problem,
    private readonly sites: PointTable<Place>,
  ) {}

  private readonly onGround = (place: Place): Point => place.site ?? this.problem.frame.fromPlane(place);

  private named(place: Place): string {
    return `${place.site?.id === undefined ? "" : `${quote(place.site.id)} `}at ${describePoint(this.problem, place)}`;
  }

  /** One of the places that is from `least` to `most` away in the plane, and whose distance on the ground passes the test. */
  private inRing(
    centre: Place,
    places: PointTable<Place>,
    [least, most]: readonly [number, number],
    test: (metres: number) => boolean,
  ): Place | undefined {
    const [found] = places.within(boxNear(centre, most), (x, y, at) => {
      const apart = norm(x - centre.x, y - centre.y);
      this.pairs++;
      return (
        apart > least &&
        apart <= most &&
        test(
          this.problem.spec.projection
            ? geodesic(this.onGround(centre), this.onGround(places.at(at))).metres
            : apart,
        )
      );
    });
    return found === undefined ? undefined : places.at(found);
  }

  /** Each is some way in which the model differs from the ground, or false. */
  *doubts(demand: NonNullable<Problem["demand"]>): Generator<string | false | undefined> {
    const { problem, sites } = this;
    const { spec, kinds, fixed, forbidden, separation, frame, slack, tolerance, tie } = problem;
    const forgiven = LENGTH.judge * tolerance;
    const edge = (centre: Place, inModel: number, radius: number): string | undefined => {
      const stretch = spec.projection ? stretchAt(Math.abs(centre.x) + 3 * radius) : 0;
      const outer = radius * (1 + stretch) + slack + tolerance;
      const point = this.inRing(
        centre,
        demand,
        [inModel + tie, outer],
        (metres) => metres <= radius + forgiven,
      );
      return (
        point && `the point ${this.named(point)} is only just in range of the site ${this.named(centre)}`
      );
    };
    // Trips are not measured in the plane.
    for (const circle of spec.reach ? [] : fixed) yield edge(circle, circle.radius, circle.site.radius);
    const truly = trueToGround(problem).demand?.k ?? demand.k;
    const [deeper] = indicesWhere(demand.length, (at) => demand.k[at] !== truly[at]);
    yield deeper !== undefined && `the point ${this.named(demand.at(deeper))} is at the edge of a zone`;
    const apart = (centre: Place, inModel: number, least: number): string | undefined => {
      const other = this.inRing(
        centre,
        sites,
        [least - slack - tolerance, inModel - tie],
        (metres) => metres >= least - forgiven,
      );
      return (
        other && `the sites ${this.named(centre)} and ${this.named(other)} only just keep their separation`
      );
    };
    const isForbidden = (site: Place): boolean =>
      spec.projection ? groundOf(spec, frame).forbids(this.onGround(site)) : inAny(forbidden, site, tie);
    const stated = separationTable(spec).flat();
    const rules = [...new Map(separation.flat().map((inModel, at) => [inModel, stated[at]]))].filter(
      ([own]) => own > 0,
    );
    for (const circle of fixed) for (const rule of rules) yield apart(circle, ...rule);
    for (const site of sites) {
      for (const [kind, { radius }] of spec.reach ? [] : kinds.entries())
        yield edge(site, radius, spec.circles[kind].radius);
      for (const rule of rules) yield apart(site, ...rule);
      if (inAny(forbidden, site, slack + tolerance) && !isForbidden(site))
        yield `the site ${this.named(site)} is only just outside a forbidden area`;
      yield this.pairs > MOST_PAIRS && "a point may be only just in range of a site";
    }
  }
}

/** False, or what lies within the margin. It is true for an area, and for nodes outside the region, which are not looked through. */
const doubtOf = memoised((spec: Spec): string | boolean => {
  if (!hasDemand(spec)) return true;
  const problem = problemOf(spec);
  const { demand, candidates, lattice, reach } = problem;
  if (!demand || (reach && !spec.reach) || (lattice && !candidates && spec.outside)) return true;
  const sites = candidates || lattice ? PointTable.of<Place>(candidates ?? problem.nodes()) : demand;
  return find(new Margin(problem, sites).doubts(demand), Boolean) ?? false;
});

/** Whether the projection's margin could change an answer on the model's sites, and if it is known, by what. */
export const withinMargin = (spec: Spec): string | boolean => spec.projection !== undefined && doubtOf(spec);

/** Whether the model has every layout that the spec allows, and covers just as the judge does. */
export const modelIsExact = (spec: Spec): boolean => spec.candidates !== undefined && !doubtOf(spec);
