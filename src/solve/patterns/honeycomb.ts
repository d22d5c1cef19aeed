// A given number of equal circles that cover much of a region: a honeycomb, turned and stretched to suit the boundary,
// and then moved by a descent on the exact area. Where a point needs k circles, k of them stand on each node.

import { Buckets } from "../../geometry/buckets.js";
import { depthNeeded } from "../../geometry/cover-check.js";
import { Discs } from "../../geometry/discs.js";
import { distance, SQRT3 } from "../../geometry/plane.js";
import type { Shape } from "../../geometry/shape.js";
import type { Random } from "../../io/random.js";
import { pick } from "../../io/random.js";
import type { Instance } from "../../model/instance.js";
import { siteSpacing } from "../../model/instance.js";
import { coveredOnce } from "../../spec/derived.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { LENGTH } from "../../tolerances.js";
import { areaDescent } from "../free/most-area.js";
import { Penalty, roughAreas } from "../free/penalty.js";
import { mainDirections } from "./free-pattern.js";
import { Outline, rowsOf } from "./laying.js";
import { placesAnywhere, placesOnSites } from "./places.js";

const SETTINGS = {
  /** The share of layings whose rows follow an edge, and fit the shape's height. */
  aligned: 0.6,
  /** The outermost centres are up to this share of the radius inside the boundary. */
  inset: 0.6,
  /** Choosing a laying takes this share of the time, and the descent the rest. */
  choosing: 0.35,
  /** Circles on one node that must be distinct stand this share of the radius apart. */
  hair: 1e-6,
  /** So many places around a node are tried, beyond one for each of its circles. */
  spareTries: 12,
};

/** The area of a hexagonal cell whose circle of radius 1 just touches its neighbours, and of one that it just covers. */
const CELL = { packing: 2 * SQRT3, covering: 1.5 * SQRT3 };

/** The share of the plane that a honeycomb covers, given the area of its cells over the square of the radius. */
function coveredShare(cell: number): number {
  const apothem = Math.min(1, Math.sqrt(cell / CELL.packing));
  const cap = Math.acos(apothem) - apothem * Math.sqrt(1 - apothem ** 2);
  return cell <= CELL.covering ? 1 : (Math.PI - 6 * cap) / cell;
}

/** The inverse of `coveredShare`. */
export function cellFor(share: number): number {
  let [low, high] = [CELL.covering, Math.max(CELL.packing, Math.PI / share)];
  while (high - low > 1e-9 * high) {
    const middle = (low + high) / 2;
    if (coveredShare(middle) >= share) low = middle;
    else high = middle;
  }
  return low;
}

type Node = Placed & { readonly copies: number };

export class Honeycomb {
  /** The mean number of circles on a node. */
  private copies: number;
  private readonly outline: Outline;
  private readonly directions: readonly number[];

  /** Centres stand on the `sites`, or anywhere if there are none. */
  constructor(
    private readonly problem: Problem,
    private readonly shape: Shape,
    private readonly kind: number,
    private readonly sites: Instance | undefined,
    private readonly random: Random,
  ) {
    this.copies = Math.max(1, problem.spec.k);
    this.outline = new Outline(shape, problem.kinds[kind].radius);
    this.directions = mainDirections(this.outline, shape.perimeter);
  }

  /** With no boundary: the share that so many circles of this radius would cover. */
  idealShare(count: number, radius: number): number {
    return coveredShare((this.copies * this.shape.area) / count / radius ** 2);
  }

  /** With no boundary: the number of circles that this share would take, times the square of their radius. */
  idealSize(share: number): number {
    return (this.copies * this.shape.area) / cellFor(Math.max(1e-9, Math.min(1, share)));
  }

  /** At most `count` circles, arranged for this radius in about so many seconds. */
  lay(count: number, radius: number, seconds: number): Placed[] {
    const began = Date.now();
    const during = (share: number) => (): boolean => Date.now() - began < 1000 * share * seconds;
    const layer = this.layerOf(radius);
    const areas = roughAreas(layer);
    let [best, least]: [Node[], number] = [[], Infinity];
    do {
      const nodes = this.laying(count, radius);
      const centres = Float64Array.from(nodes.flatMap(({ x, y }) => [x, y]));
      const left = new Penalty(
        layer,
        { areas, points: [] },
        nodes.map(({ kind }) => kind),
      ).evaluate(centres, centres.slice());
      if (left < least) [best, least] = [nodes, left];
    } while (during(SETTINGS.choosing)());
    const moved = areaDescent(layer, during(1))(best) ?? best;
    return this.stacked(
      moved.map((circle, at) => ({ ...circle, copies: best[at].copies })),
      radius,
    );
  }

  /** One circle for each node. Fixed circles count in it only where one circle is enough. */
  private layerOf(radius: number): Problem {
    const { problem } = this;
    const kinds = problem.kinds.map((kind) => ({ ...kind, radius, outerRadius: radius }));
    return { ...coveredOnce(problem), kinds, zones: [], fixed: problem.spec.k > 1 ? [] : problem.fixed };
  }

  /** The nodes that lie deepest in the shape, of a honeycomb at random. */
  private laying(count: number, radius: number): Node[] {
    const { shape, outline, directions, random, kind } = this;
    const { spec, zones, fixed } = this.problem;
    const inner = Math.max(shape.area / 2, shape.area - SETTINGS.inset * random() * radius * shape.perimeter);
    const cell = Math.min(
      (inner * this.copies) / count,
      CELL.packing * radius ** 2 * (1 + 4 * SETTINGS.hair),
    );
    const aligned = directions.length > 0 && random() < SETTINGS.aligned;
    const angle = aligned ? pick(directions, random) : Math.PI * random();
    const { minX, minY, maxY } = outline.box(angle);
    const even = Math.sqrt((cell * SQRT3) / 2);
    const fits = aligned && cell < CELL.packing * radius ** 2;
    const rise = fits ? (maxY - minY) / Math.max(1, Math.floor((maxY - minY) / even + random())) : even;
    const step = cell / rise;
    const origin = { x: minX + step * random(), y: minY + rise * (fits ? 0.5 : random()) };
    const rows = rowsOf(
      [
        { x: step, y: 0 },
        { x: step / 2, y: rise },
      ],
      1,
    );
    const ranked = outline.centres({ ...rows, angle, origins: [origin] }).map(({ x, y }) => {
      const edge = shape.nearestEdgePoint({ x, y }, 2 * radius);
      return {
        x,
        y,
        depth: (shape.encloses({ x, y }) ? 1 : -1) * (edge ? distance(edge, { x, y }) : 2 * radius),
      };
    });
    const [places, existing] = [placesAnywhere(this.problem), new Discs(fixed)];
    const nodes: Node[] = [];
    let [left, visited] = [count, 0];
    for (const centre of ranked.sort((a, b) => b.depth - a.depth)) {
      if (left === 0) break;
      const copies = depthNeeded(centre, spec.k, zones, 0) - existing.depth(centre, 0);
      const place = copies > 0 && copies <= left && places.nearest(centre, kind);
      visited++;
      if (!place) continue;
      nodes.push({ x: place.x, y: place.y, kind, copies });
      left -= copies;
    }
    if (left < count) this.copies = (count - left) / visited;
    return nodes;
  }

  /** Each node's circles, as near to it as the sites and the rules on centres allow. Any that find no place are left out. */
  private stacked(nodes: readonly Node[], radius: number): Placed[] {
    const { problem, sites, kind } = this;
    const places = sites ? placesOnSites(sites) : placesAnywhere(problem);
    const hair = Math.max(SETTINGS.hair * radius, LENGTH.allowance * problem.tolerance);
    const apart = problem.spec.centres === "shared" ? -1 : problem.separation[kind][kind] + hair;
    const stride = 1.001 * Math.max(apart, sites ? siteSpacing(sites) / 2 : 0);
    const index = new Buckets<Placed>(Math.max(radius, apart));
    const circles: Placed[] = [];
    for (const { x, y, copies } of nodes) {
      // Along a sunflower's spiral, which keeps them all as close as they can be.
      for (let turn = 0, left = copies; left > 0 && turn < copies + SETTINGS.spareTries; turn++) {
        const out = apart < 0 ? 0 : stride * Math.sqrt(turn);
        const place = places.nearest(
          { x: x + out * Math.cos(2.4 * turn), y: y + out * Math.sin(2.4 * turn) },
          kind,
        );
        if (!place || (apart >= 0 && index.within(place, apart).length > 0)) continue;
        circles.push({ x: place.x, y: place.y, kind });
        index.add(circles[circles.length - 1]);
        left--;
      }
    }
    return circles;
  }
}
