// Streets as a directed graph. Its nodes are junctions and dead ends, and a link is a street from one to the next.

import { type Lists, transposed } from "../../geometry/lists.js";
import { upTo } from "../../geometry/order.js";
import { greatCircle } from "../../geometry/sphere.js";

/** As a file gives them. Streets meet where they share a corner. */
export interface Streets {
  /** Of the corners, and their ids if they have any. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly ids?: Float64Array;
  /** Each street's corners. */
  readonly lines: Lists;
  /** In km/h, along each street and against it. It is 0 where that way is closed. */
  readonly forward: Float64Array;
  readonly backward: Float64Array;
  /** What a map of them must say. */
  readonly credit?: string;
}

/** In km/h. */
export const WALKING = 5;

export interface Routing {
  readonly lonlat: boolean;
  /** Trips are measured in seconds, and not by their length. */
  readonly timed: boolean;
  /** They end at the site. Every street is then turned round, so that a search still starts there. */
  readonly toSite: boolean;
}

/** All that a search needs, as arrays that threads can share. */
export interface Graph {
  /** By link. A pace is the cost of a unit of length, and is Infinity where that way is closed. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly length: Float64Array;
  readonly paceOn: Float64Array;
  readonly paceBack: Float64Array;
  /** Where each node's arcs start. An arc is a link in a direction that is open. */
  readonly arcs: Int32Array;
  readonly head: Int32Array;
  readonly cost: Float64Array;
}

export interface Network {
  readonly streets: Streets;
  readonly lonlat: boolean;
  readonly graph: Graph;
  /** By link: the places of its first and last corners in `streets.lines.items`. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  /** By such a place: how far along its link it is. At a link's first corner, that is of the link before. */
  readonly along: Float64Array;
  /** By node: its corner. */
  readonly corner: Int32Array;
  /** The cost of a unit of length on foot. */
  readonly walk: number;
}

function arcsOf(nodes: number, links: Omit<Graph, "arcs" | "head" | "cost">): Graph {
  const { from, to, length, paceOn, paceBack } = links;
  const tails = new Int32Array(2 * from.length);
  // Closed ways leave from a node past the last.
  for (let link = 0; link < from.length; link++) {
    tails[2 * link] = paceOn[link] < Infinity ? from[link] : nodes;
    tails[2 * link + 1] = paceBack[link] < Infinity ? to[link] : nodes;
  }
  const { starts, items } = transposed({ starts: upTo(tails.length + 1), items: tails }, nodes + 1);
  const [head, cost] = [new Int32Array(starts[nodes]), new Float64Array(starts[nodes])];
  for (let arc = 0; arc < head.length; arc++) {
    const link = items[arc] >> 1;
    const back = items[arc] & 1;
    head[arc] = back ? from[link] : to[link];
    cost[arc] = length[link] * (back ? paceBack[link] : paceOn[link]);
  }
  return { ...links, arcs: starts.slice(0, nodes + 1), head, cost };
}

export function networkOf(streets: Streets, { lonlat, timed, toSite }: Routing): Network {
  const { x, y, forward, backward } = streets;
  const { starts, items } = streets.lines;
  const nodeAt = new Int32Array(x.length);
  for (let at = 0; at < items.length; at++) nodeAt[items[at]]++;
  for (let street = 0; street < forward.length; street++) {
    nodeAt[items[starts[street]]]++;
    nodeAt[items[starts[street + 1] - 1]]++;
  }
  const corner = new Int32Array(x.length);
  let [nodes, count] = [0, -forward.length];
  for (let at = 0; at < x.length; at++) {
    if (nodeAt[at] > 1) corner[nodes] = at;
    nodeAt[at] = nodeAt[at] > 1 ? nodes++ : -1;
  }
  for (let at = 0; at < items.length; at++) if (nodeAt[items[at]] >= 0) count++;

  const [first, last, from, to] = [0, 1, 2, 3].map(() => new Int32Array(count));
  const [length, paceOn, paceBack] = [0, 1, 2].map(() => new Float64Array(count));
  const along = new Float64Array(items.length);
  const paceAt = (speed: number): number => (speed > 0 ? (timed ? 3.6 / speed : 1) : Infinity);
  const [on, back] = toSite ? [backward, forward] : [forward, backward];
  for (let street = 0, link = 0; street < forward.length; street++) {
    for (let start = starts[street], at = start + 1, sum = 0; at < starts[street + 1]; at++) {
      const a = items[at - 1];
      const b = items[at];
      sum += lonlat
        ? greatCircle(x[a], y[a], x[b], y[b])
        : Math.sqrt((x[b] - x[a]) * (x[b] - x[a]) + (y[b] - y[a]) * (y[b] - y[a]));
      along[at] = sum;
      if (nodeAt[b] < 0) continue;
      first[link] = start;
      last[link] = at;
      from[link] = nodeAt[items[start]];
      to[link] = nodeAt[b];
      length[link] = sum;
      paceOn[link] = paceAt(on[street]);
      paceBack[link++] = paceAt(back[street]);
      start = at;
      sum = 0;
    }
  }
  const graph = arcsOf(nodes, { from, to, length, paceOn, paceBack });
  return {
    streets,
    lonlat,
    graph,
    first,
    last,
    along,
    corner: corner.slice(0, nodes),
    walk: paceAt(WALKING),
  };
}

/** The part of a link between two distances along it, as x, y, x, y, ... */
export function partOfLink(network: Network, link: number, begin: number, end: number): number[] {
  const { streets, first, last, along, lonlat } = network;
  const { x, y } = streets;
  const line: number[] = [];
  for (let at = first[link] + 1, before = 0; at <= last[link]; before = along[at++]) {
    if (along[at] < begin) continue;
    const [a, b] = [streets.lines.items[at - 1], streets.lines.items[at]];
    const east = x[b] - x[a] - (lonlat ? 360 * Math.round((x[b] - x[a]) / 360) : 0);
    const add = (distance: number): void => {
      const share = (distance - before) / (along[at] - before);
      if (share < 1) line.push(x[a] + share * east, y[a] + share * (y[b] - y[a]));
      else line.push(x[b], y[b]);
    };
    if (line.length === 0) add(begin);
    add(Math.min(end, along[at]));
    if (along[at] >= end) break;
  }
  return line;
}
