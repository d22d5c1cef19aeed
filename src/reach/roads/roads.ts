// Travel along streets.

import { diagonal } from "../../geometry/plane.js";
import { once } from "../../io/lazy.js";
import type { Listed } from "../reach.js";
import { searchedTrips } from "../search.js";
import type { Nearest, Stretch, Travel } from "../travel.js";
import { type Usable, usableLinks } from "./fragments.js";
import { type Joins, StreetIndex } from "./joins.js";
import { type Network, partOfLink } from "./network.js";
import { Router, routeMap, type Scale } from "./router.js";

const SETTINGS = {
  /** On the Earth, costs are rounded to hundredths, and the leeway is in metres: twice the rounding of six decimals of a degree. */
  earth: { parts: 100, leeway: 0.15 },
  /** In the plane, costs have so many decimals past the first digit of the network's size. */
  digits: 9,
};

/** A network, and where places join it. */
export class Roads {
  readonly usable: Usable;
  readonly index: StreetIndex;

  constructor(readonly network: Network) {
    this.usable = usableLinks(network.graph);
    this.index = new StreetIndex(network);
  }

  joinSites(sites: readonly Listed[]): Joins {
    return this.index.join({ x: sites.map(({ x }) => x), y: sites.map(({ y }) => y) }, this.usable.sites);
  }

  get scale(): Scale {
    const { lonlat, walk } = this.network;
    if (lonlat) return { walk, ...SETTINGS.earth };
    const exponent = Number(diagonal(this.index.box).toExponential().split("e")[1]);
    const parts = Number(`1e${Math.max(0, SETTINGS.digits - exponent)}`);
    return { walk, parts, leeway: 1 / parts };
  }
}

/** The stretches of each link that a search has reached, whose costs are negative by what a site has to spare. */
function stretchesOf(
  { network }: Roads,
  { nodes }: Router,
  sites: Joins,
  radii: readonly number[],
): Stretch[] {
  const { from, to, length, paceOn, paceBack } = network.graph;
  const stretches: Stretch[] = [];
  // What sites reach along their own links comes first, and no stretch is given twice.
  const taken = new Map<number, [number, number][]>();
  const add = (origin: number, link: number, begin: number, end: number, skipped = 0): void => {
    if (!(begin < end)) return;
    const other = taken.get(link)?.[skipped];
    if (!other) stretches.push({ origin, line: partOfLink(network, link, begin, end) });
    else {
      add(origin, link, begin, Math.min(end, other[0]), skipped + 1);
      add(origin, link, Math.max(begin, other[1]), end, skipped + 1);
    }
  };
  for (const [site, link] of sites.link.entries()) {
    const spare = radii[site] - sites.gap[site] * network.walk;
    const begin = Math.max(0, sites.along[site] - spare / paceBack[link]);
    const end = Math.min(length[link], sites.along[site] + spare / paceOn[link]);
    add(site, link, begin, end);
    if (begin < end) taken.set(link, [...(taken.get(link) ?? []), [begin, end]]);
  }
  for (let link = 0; link < from.length; link++) {
    const [first, second] = [nodes.origin[from[link]], nodes.origin[to[link]]];
    const on = Math.max(0, -nodes.cost[from[link]] / paceOn[link] || 0);
    const back = Math.max(0, -nodes.cost[to[link]] / paceBack[link] || 0);
    const meet = Math.max(0, Math.min(length[link], (length[link] + on - back) / 2));
    if (on + back >= length[link] && first === second) add(first, link, 0, length[link]);
    else {
      add(first, link, 0, Math.min(on, meet));
      add(second, link, Math.max(length[link] - back, meet), length[link]);
    }
  }
  return stretches;
}

/** Every search goes at least as far as `least`, so that one serves all kinds. `tooMany` words the refusal of so many trips. */
export function roadTravel(
  roads: Roads,
  points: Joins,
  least: number,
  tooMany: (pairs: number) => Error,
): Travel {
  const { network } = roads;
  const map = once(() => routeMap(network.graph, points, roads.scale));
  const router = once(() => new Router(map()));
  const travel: Travel = {
    horizon: Infinity,
    tripsFrom: searchedTrips({
      least,
      tooMany,
      threads: () => travel.threads,
      sitesOf: (origins) => roads.joinSites(origins.map(({ site }) => site)),
      searchFor: () => ({ measure: "roads", map: map(), searcher: router() }),
    }),
    nearest(sites): Nearest {
      router().search(roads.joinSites(sites), 0, sites.length, Infinity);
      const { cost, origin } = router().points;
      return {
        cost: cost.map((own) => router().rounded(own)),
        origin: origin.map((own, at) => (cost[at] < Infinity ? own : -1)),
      };
    },
    streets: {
      credit: network.streets.credit,
      *all() {
        for (const [link, length] of network.graph.length.entries())
          yield partOfLink(network, link, 0, length);
      },
      reachedFrom(origins) {
        const [sites, radii] = [
          roads.joinSites(origins.map(({ site }) => site)),
          origins.map(({ radius }) => radius),
        ];
        router().search(sites, 0, origins.length, 0, radii);
        return stretchesOf(roads, router(), sites, radii);
      },
    },
  };
  return travel;
}
