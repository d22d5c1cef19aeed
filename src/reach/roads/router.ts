// Shortest paths outward from sites, by Dijkstra's algorithm. A search touches only what lies within its limit.

import { transposed } from "../../geometry/lists.js";
import { upTo } from "../../geometry/order.js";
import type { Trips } from "../travel.js";
import { BucketQueue } from "./bucket-queue.js";
import type { Joins } from "./joins.js";
import type { Graph } from "./network.js";

export interface Scale {
  /** The cost of a unit of length on foot. */
  readonly walk: number;
  /** So short a way may be walked against a one-way street, since a place at a junction is seldom exactly there. */
  readonly leeway: number;
  /** A trip's cost is rounded to a whole number of these parts of a unit. */
  readonly parts: number;
}

/** For each node, the points that join a link there, and the rest of the way to each. */
interface Arrivals {
  readonly starts: Int32Array;
  readonly point: Int32Array;
  readonly cost: Float64Array;
}

/** Plain data, which threads can share. */
export interface RouteMap {
  readonly graph: Graph;
  readonly scale: Scale;
  readonly points: Joins;
  readonly arrivals: Arrivals;
}

const costOver = (length: number, pace: number, { walk, leeway }: Scale): number =>
  pace < Infinity ? length * pace : length <= leeway ? length * walk : Infinity;

export function routeMap(graph: Graph, points: Joins, scale: Scale): RouteMap {
  const { from, to, length, paceOn, paceBack, arcs } = graph;
  const ends = new Int32Array(2 * points.link.length).map(
    (_, at) => (at & 1 ? to : from)[points.link[at >> 1]],
  );
  const { starts, items } = transposed({ starts: upTo(ends.length + 1), items: ends }, arcs.length - 1);
  const cost = new Float64Array(items.length).map((_, at) => {
    const point = items[at] >> 1;
    const [link, along] = [points.link[point], points.along[point]];
    const onLink =
      items[at] & 1
        ? costOver(length[link] - along, paceBack[link], scale)
        : costOver(along, paceOn[link], scale);
    return onLink + points.gap[point] * scale.walk;
  });
  return { graph, scale, points, arrivals: { starts, point: items.map((end) => end >> 1), cost } };
}

/** The least cost that a search has found to each node or point, and from which site. */
class Labels {
  readonly cost: Float64Array;
  readonly origin: Int32Array;
  /** Those that have one come first. */
  readonly found: Int32Array;
  count = 0;

  constructor(size: number) {
    this.cost = new Float64Array(size).fill(Infinity);
    [this.origin, this.found] = [new Int32Array(size), new Int32Array(size)];
  }

  /** Whether that is better. Of sites that are as near, the first counts. */
  offer(at: number, cost: number, origin: number): boolean {
    const known = this.cost[at];
    if (cost > known || (cost === known && origin >= this.origin[at])) return false;
    if (known === Infinity) this.found[this.count++] = at;
    this.cost[at] = cost;
    this.origin[at] = origin;
    return true;
  }

  clear(): void {
    while (this.count > 0) this.cost[this.found[--this.count]] = Infinity;
  }
}

/** An arc of the mean cost spans so many of the queue's buckets. */
const BUCKETS_PER_ARC = 2;

export class Router {
  readonly nodes: Labels;
  readonly points: Labels;
  private readonly queue: BucketQueue;
  /** A bit for each point. */
  private readonly marks: Int32Array;

  constructor(private readonly map: RouteMap) {
    const { cost } = map.graph;
    let total = 0;
    for (let arc = 0; arc < cost.length; arc++) total += cost[arc];
    this.queue = new BucketQueue(total > 0 ? (BUCKETS_PER_ARC * cost.length) / total : 1);
    this.marks = new Int32Array(Math.ceil(map.points.link.length / 32));
    this.nodes = new Labels(map.graph.arcs.length - 1);
    this.points = new Labels(map.points.link.length);
  }

  rounded(cost: number): number {
    return Math.round(cost * this.map.scale.parts) / this.map.scale.parts;
  }

  /** Labels all that is within the limit of the sites `first` up to `end`. A site's trips begin at minus its `lead`. */
  search(sites: Joins, first: number, end: number, limit: number, lead?: readonly number[]): void {
    const { nodes, points, queue } = this;
    const { arcs, head, cost } = this.map.graph;
    const { starts, point, cost: rest } = this.map.arrivals;
    const most = Math.min(limit, Number.MAX_VALUE);
    nodes.clear();
    points.clear();
    for (let site = first; site < end; site++) this.leave(sites, site, most, lead?.[site] ?? 0);
    const begun = nodes.found.subarray(0, nodes.count);
    queue.restart(begun.reduce((least, node) => Math.min(least, nodes.cost[node]), Infinity));
    for (const node of begun) queue.push(node, nodes.cost[node]);
    for (let node = queue.pop(); node >= 0; node = queue.pop()) {
      const sum = queue.cost;
      if (sum > nodes.cost[node]) continue;
      const origin = nodes.origin[node];
      for (let arc = arcs[node], last = arcs[node + 1]; arc < last; arc++) {
        const next = sum + cost[arc];
        if (next <= most && nodes.offer(head[arc], next, origin)) queue.push(head[arc], next);
      }
      for (let at = starts[node], last = starts[node + 1]; at < last; at++)
        if (sum + rest[at] <= most) points.offer(point[at], sum + rest[at], origin);
    }
  }

  /** To the two ends of the site's link, and straight to the points on it. */
  private leave(sites: Joins, site: number, limit: number, lead: number): void {
    const { graph, scale, points, arrivals } = this.map;
    const [link, along] = [sites.link[site], sites.along[site]];
    const start = sites.gap[site] * scale.walk - lead;
    const costTo = (place: number): number =>
      start + costOver(Math.abs(place - along), (place < along ? graph.paceBack : graph.paceOn)[link], scale);
    for (const [node, cost] of [
      [graph.from[link], costTo(0)],
      [graph.to[link], costTo(graph.length[link])],
    ])
      if (cost <= limit) this.nodes.offer(node, cost, site);
    for (let at = arrivals.starts[graph.from[link]]; at < arrivals.starts[graph.from[link] + 1]; at++) {
      const point = arrivals.point[at];
      const cost =
        points.link[point] === link ? costTo(points.along[point]) + points.gap[point] * scale.walk : Infinity;
      if (cost <= limit) this.points.offer(point, cost, site);
    }
  }

  /** Unless they are very few, marking them and reading the marks is quicker than sorting. */
  private foundInOrder(): Int32Array {
    const { marks } = this;
    const points = this.points.found.slice(0, this.points.count);
    if (marks.length > 32 * points.length) return points.sort();
    for (let at = 0; at < points.length; at++) marks[points[at] >> 5] |= 1 << (points[at] & 31);
    for (let word = 0, at = 0; at < points.length; word++) {
      for (let bits = marks[word]; bits !== 0; bits &= bits - 1)
        points[at++] = 32 * word + 31 - Math.clz32(bits & -bits);
      marks[word] = 0;
    }
    return points;
  }

  /** All that are within the limit once rounded. */
  trips(sites: Joins, site: number, limit: number): Trips {
    this.search(sites, site, site + 1, limit + 1 / this.map.scale.parts);
    const { count, cost } = this.points;
    const points = this.foundInOrder();
    const costs = new Float64Array(count);
    for (let at = 0; at < count; at++) costs[at] = this.rounded(cost[points[at]]);
    return { points, costs };
  }
}
