// A minimum-cost flow by the network simplex method, with Cunningham's strongly feasible trees and block pricing.

/** Node 0 is the root, and takes in all the flow. Arc `node - 1` leads from that node towards it, and these are the first tree. */
export interface FlowProblem {
  readonly nodes: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly capacity: Float64Array;
  readonly cost: Float64Array;
  /** A feasible flow that uses the first tree only, and fills none of its arcs. It becomes the optimum. */
  readonly flow: Float64Array;
}

/** Reduced costs under this share of the greatest cost are rounding. */
const NOISE = 1e-12;

/** Gives each node's potential, which is what one more unit from there to the root would cost. */
export function minimumCostFlow({ nodes, from, to, capacity, cost, flow }: FlowProblem): Float64Array {
  const arcs = from.length;
  const [parent, upArc, known, seen, trail] = [0, 1, 2, 3, 4].map(() => new Int32Array(nodes));
  const potential = new Float64Array(nodes);
  // 1 at its lower bound, -1 at its upper, and 0 in the tree.
  const state = new Int8Array(arcs).fill(1).fill(0, 0, nodes - 1);
  for (let node = 1; node < nodes; node++) [parent[node], upArc[node]] = [to[node - 1], node - 1];
  const noise = NOISE * cost.reduce((most, own) => Math.max(most, own), 0);
  let pivots = 1;

  // Potentials are worked out when asked for, since a pivot changes a whole subtree's and pricing looks at few.
  function potentialOf(start: number): number {
    let depth = 0;
    for (let node = start; node !== 0 && known[node] !== pivots; node = parent[node]) trail[depth++] = node;
    while (depth > 0) {
      const node = trail[--depth];
      const arc = upArc[node];
      potential[node] = potential[parent[node]] + (from[arc] === node ? cost[arc] : -cost[arc]);
      known[node] = pivots;
    }
    return potential[start];
  }

  const roomUp = (node: number, up: boolean): number => {
    const arc = upArc[node];
    return (from[arc] === node) === up ? capacity[arc] - flow[arc] : flow[arc];
  };

  function pivot(arc: number): void {
    // Flow goes down from the join to `first`, along the arc, and up from `second`.
    const first = state[arc] > 0 ? from[arc] : to[arc];
    const second = state[arc] > 0 ? to[arc] : from[arc];
    for (let node = first; node !== 0; node = parent[node]) seen[node] = pivots;
    let join = second;
    while (join !== 0 && seen[join] !== pivots) join = parent[join];
    let [amount, leaving, onFirst] = [capacity[arc], -1, false];
    for (let node = first; node !== join; node = parent[node])
      if (roomUp(node, false) < amount) {
        amount = roomUp(node, false);
        leaving = node;
        onFirst = true;
      }
    for (let node = second; node !== join; node = parent[node])
      if (roomUp(node, true) <= amount) {
        amount = roomUp(node, true);
        leaving = node;
        onFirst = false;
      }
    flow[arc] += state[arc] * amount;
    for (let node = first; node !== join; node = parent[node])
      flow[upArc[node]] += from[upArc[node]] === node ? -amount : amount;
    for (let node = second; node !== join; node = parent[node])
      flow[upArc[node]] += from[upArc[node]] === node ? amount : -amount;
    pivots++;
    if (leaving < 0) {
      state[arc] = -state[arc];
      return;
    }
    state[upArc[leaving]] = flow[upArc[leaving]] === 0 ? 1 : -1;
    state[arc] = 0;
    let node = onFirst ? first : second;
    let above = onFirst ? second : first;
    for (let joining = arc; above !== leaving; ) {
      const next = parent[node];
      const nextArc = upArc[node];
      parent[node] = above;
      upArc[node] = joining;
      above = node;
      node = next;
      joining = nextArc;
    }
  }

  const block = Math.max(8, Math.ceil(Math.sqrt(arcs) / 16));
  for (let arc = 0, idle = 0; idle < arcs; ) {
    let best = -1;
    let steepest = -noise;
    for (let left = block; left > 0; left--, idle++, arc = arc + 1 === arcs ? 0 : arc + 1) {
      if (state[arc] === 0) continue;
      const slope = state[arc] * (cost[arc] + potentialOf(to[arc]) - potentialOf(from[arc]));
      if (slope >= steepest) continue;
      best = arc;
      steepest = slope;
    }
    if (best < 0) continue;
    pivot(best);
    idle = 0;
  }
  for (let node = 1; node < nodes; node++) potentialOf(node);
  return potential;
}
