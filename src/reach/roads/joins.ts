// Where places join the streets: each at the nearest point of the nearest link that it may use.

import Flatbush from "flatbush";
import { type Box, diagonal } from "../../geometry/plane.js";
import { cosineOfLatitude, greatCircle } from "../../geometry/sphere.js";
import type { Network } from "./network.js";

/** For each place: its link, how far along that it joins, and the length of the straight way there. */
export interface Joins {
  readonly link: Int32Array;
  readonly along: Float64Array;
  readonly gap: Float64Array;
}

type Columns = Readonly<Record<"x" | "y", ArrayLike<number>>>;

export class StreetIndex {
  /** Of the segments. On the Earth a degree of longitude is narrowed as it is in the middle of the streets. */
  private readonly tree: Flatbush;
  /** By segment: its link, and the place of its second corner in the streets' lines. */
  private readonly links: Int32Array;
  private readonly ends: Int32Array;
  private readonly meridian: number;
  private readonly narrowing: number;
  /** About how far apart the segments are. */
  private readonly spacing: number;

  constructor(private readonly network: Network) {
    const { streets, first, last, lonlat } = network;
    const { x, y, lines } = streets;
    const count = lines.items.length - streets.forward.length;
    this.meridian = x[lines.items[0]];
    this.narrowing = lonlat ? Math.max(0.01, cosineOfLatitude(y[lines.items[0]])) : 1;
    this.tree = new Flatbush(count, 8);
    [this.links, this.ends] = [new Int32Array(count), new Int32Array(count)];
    for (let link = 0; link < first.length; link++) {
      for (let at = first[link] + 1; at <= last[link]; at++) {
        const a = lines.items[at - 1];
        const b = lines.items[at];
        const left = this.across(x[a]);
        const right = this.across(x[b]);
        const segment = this.tree.add(
          Math.min(left, right),
          Math.min(y[a], y[b]),
          Math.max(left, right),
          Math.max(y[a], y[b]),
        );
        this.links[segment] = link;
        this.ends[segment] = at;
      }
    }
    this.tree.finish();
    this.spacing = diagonal(this.tree) / Math.sqrt(count) / 2;
  }

  /** On the Earth it is in narrowed degrees, and only its size means anything. */
  get box(): Box {
    return this.tree;
  }

  /** The short way from one x to another. */
  private east(from: number, to: number): number {
    return this.network.lonlat ? to - from - 360 * Math.round((to - from) / 360) : to - from;
  }

  private across(x: number): number {
    return this.east(this.meridian, x) * this.narrowing;
  }

  /** `usable` has a 1 for each link that may be joined, and for at least one. */
  join(places: Columns, usable: Uint8Array): Joins {
    const { tree, links, ends } = this;
    const { streets, first, along, lonlat } = this.network;
    const { x, y, lines } = streets;
    const { length } = places.x;
    const joins = {
      link: new Int32Array(length),
      along: new Float64Array(length),
      gap: new Float64Array(length),
    };
    let [px, py, narrowing] = [0, 0, 1];
    const best = { segment: -1, square: Infinity, share: 0, east: 0, north: 0 };
    /** Of segments that are as near, the first counts. */
    const consider = (segment: number): boolean => {
      if (!usable[links[segment]]) return false;
      const a = lines.items[ends[segment] - 1];
      const b = lines.items[ends[segment]];
      const ax = this.east(px, x[a]) * narrowing;
      const ay = y[a] - py;
      const dx = this.east(px, x[b]) * narrowing - ax;
      const dy = y[b] - py - ay;
      const share = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy) || 0));
      const east = ax + share * dx;
      const north = ay + share * dy;
      const square = east * east + north * north;
      if (square > best.square || (square === best.square && segment >= best.segment)) return true;
      best.segment = segment;
      best.square = square;
      best.share = share;
      best.east = east;
      best.north = north;
      return true;
    };
    const each = (segment: number): boolean => consider(segment) && false;
    // A look in a box is far quicker than one for the nearest, and the last place shows about how large it must be.
    const look = (across: number, reach: number): unknown =>
      tree.search(across - reach, py - reach, across + reach, py + reach, each);
    let guess = 0;
    for (let at = 0; at < length; at++) {
      [px, py] = [places.x[at], places.y[at]];
      narrowing = lonlat ? Math.max(1e-9, cosineOfLatitude(py)) : 1;
      const across = this.across(px);
      best.square = Infinity;
      look(across, guess);
      const missed = best.square === Infinity;
      if (missed) tree.neighbors(across, py, 1, Infinity, consider);
      const reach = Math.sqrt(best.square) * Math.max(1, this.narrowing / narrowing) * (1 + 1e-6) + 1e-12;
      if (missed || reach > guess) look(across, reach);
      guess = Math.min(2 * reach + 0.5 * guess, this.spacing);
      const [link, end] = [links[best.segment], ends[best.segment]];
      const before = end - 1 === first[link] ? 0 : along[end - 1];
      joins.link[at] = link;
      joins.along[at] = best.share === 1 ? along[end] : before + best.share * (along[end] - before);
      joins.gap[at] = lonlat
        ? greatCircle(px, py, px + best.east / narrowing, py + best.north)
        : Math.sqrt(best.square);
    }
    return joins;
  }
}
