// Where a model counts load, and the pairs of a target and such a place that have a column x.

import { type Lists, listed, transposed } from "../../geometry/lists.js";
import { upTo } from "../../geometry/order.js";
import { memoised } from "../../io/lazy.js";
import { pointTokens, uniqueTokens } from "../../spec/names.js";
import { isPartial } from "../../spec/question.js";
import { columnOf } from "../columns.js";
import type { Instance } from "../instance.js";
import { heldBy, refuseManyPairs, type Supply, supplyOf } from "./supply.js";

/** With these, the longest name (link_<point>_<server>) stays within CBC's 100 characters. */
const LENGTHS = { server: 76, pair: 92 };

/**
 * With distinct centres it is a site, whatever kind stands there. With shared ones it is the circles of one kind on a
 * site; or just one of those, where it matters which circle has which point. A fixed circle is one too.
 */
export interface Server {
  /** Among the instance's sites, or for a fixed circle, among those. */
  readonly at: number;
  readonly isFixed: boolean;
  readonly kinds: readonly number[];
  /** For just one circle: which of them it is, from 0, and its place among the columns o. */
  readonly copy?: { readonly number: number; readonly column: number };
}

export interface Servers {
  readonly supply: Supply;
  readonly servers: readonly Server[];
  /** Those that have a column o. */
  readonly copies: readonly number[];
  /** For each target, its servers. A pair is known by its place among these. */
  readonly byTarget: Lists;
  readonly targetOf: Int32Array;
  /** For each server, its pairs. */
  readonly pairs: Lists;
  /** For each pair, a bit for each kind that can serve it. */
  readonly kindsOf: Int32Array;
}

function serversIn(instance: Instance, { copies, k, held, fixed }: Supply): Server[] {
  const { problem, sites, range, shared } = instance;
  const isPooled =
    problem.spec.assign === "split" && (!isPartial(problem.question) || k.every((own) => own === 1));
  if (shared && !isPooled)
    refuseManyPairs(
      problem.spec,
      copies.reduce((sum, count, column) => sum + count * heldBy({ held }, column).length, 0),
    );
  const servers: Server[] = [];
  for (let at = 0, column = 0; at < sites.length; at++) {
    const kinds = [...range.keys()].filter((kind) => copies[columnOf(instance, kind, at)] > 0);
    if (!shared && kinds.length > 0) servers.push({ at, isFixed: false, kinds });
    for (const kind of shared ? kinds : []) {
      if (isPooled) servers.push({ at, isFixed: false, kinds: [kind] });
      for (let number = 0; !isPooled && number < copies[columnOf(instance, kind, at)]; number++)
        servers.push({ at, isFixed: false, kinds: [kind], copy: { number, column: column++ } });
    }
  }
  return [...servers, ...fixed.map((_, at) => ({ at, isFixed: true, kinds: [] }))];
}

export const serversOf = memoised((instance: Instance): Servers => {
  const supply = supplyOf(instance);
  const { weights, capacity, fixed } = supply;
  const servers = serversIn(instance, supply);
  const single = instance.problem.spec.assign === "single";
  const bits = new Int32Array(weights.length);
  const found: number[] = [];
  const byServer = listed(servers.length, (server, add) => {
    const { at, isFixed, kinds } = servers[server];
    const sources = isFixed
      ? [{ ...fixed[at], bit: 1 }]
      : kinds.map((kind) => {
          const column = columnOf(instance, kind, at);
          return { points: heldBy(supply, column), capacity: capacity[column], bit: 1 << kind };
        });
    for (const { points, capacity: most, bit } of sources)
      for (const target of points)
        if (weights[target] > 0 && most > 0 && !(single && weights[target] > most)) bits[target] |= bit;
    for (const { points } of sources)
      for (const target of points) {
        if (bits[target] === 0) continue;
        add(target);
        found.push(bits[target]);
        bits[target] = 0;
      }
  });
  const each = upTo(found.length + 1);
  const byTarget = transposed(byServer, weights.length);
  const sources = transposed({ starts: each, items: byServer.items }, weights.length).items;
  return {
    supply,
    servers,
    byTarget,
    copies: [...servers.keys()].filter((server) => servers[server].copy),
    targetOf: sources.map((at) => byServer.items[at]),
    kindsOf: sources.map((at) => found[at]),
    pairs: transposed({ starts: each, items: byTarget.items }, servers.length),
  };
});

export const pairsOf = ({ pairs }: Servers, server: number): Int32Array =>
  pairs.items.subarray(pairs.starts[server], pairs.starts[server + 1]);

/** What the names of rows and columns call each server, and each pair. */
export const labelsOf = memoised(
  (instance: Instance): Record<"servers" | "pairs", (at: number) => string> => {
    const { problem, sites, targets, tokens, shared } = instance;
    const { servers, byTarget, targetOf } = serversOf(instance);
    const fixed = pointTokens(problem.fixed.length, (at) => problem.fixed[at].site);
    const partsOf = ({ at, isFixed, kinds, copy }: Server): (string | number)[] =>
      isFixed
        ? ["fixed", fixed(at)]
        : [
            sites.points[at].label,
            ...(shared && tokens.length > 1 ? [tokens[kinds[0]]] : []),
            ...(copy ? [copy.number + 1] : []),
          ];
    const own = uniqueTokens(servers.length, (at) => partsOf(servers[at]), LENGTHS.server);
    const names = servers.map((_, at) => own(at));
    const points = Array.from(targets, ({ label }) => label);
    return {
      servers: (at) => names[at],
      pairs: uniqueTokens(
        targetOf.length,
        (at) => [points[targetOf[at]], names[byTarget.items[at]]],
        LENGTHS.pair,
      ),
    };
  },
);
