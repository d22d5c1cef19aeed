// Which streets a trip may begin or end on. An extract is full of scraps: car parks behind gates, and one-way streets
// that its edge has cut. A place that joined one of those would reach nothing.

import { type Lists, transposed } from "../../geometry/lists.js";
import type { Graph } from "./network.js";

/** Streets that all lead to each other are no fragment if they have this share of the longest such part, or so many metres. */
const MAIN_PART = { share: 0.2, length: 10_000 };

/** For each node, the number of its strongly connected component, by Kosaraju's two searches. */
function componentsOf(onward: Lists, backward: Lists): Int32Array {
  const count = onward.starts.length - 1;
  const [finished, stack, next] = [new Int32Array(count), new Int32Array(count), onward.starts.slice()];
  const seen = new Uint8Array(count);
  for (let root = 0, done = 0; root < count; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    stack[0] = root;
    for (let top = 0; top >= 0; ) {
      const node = stack[top];
      if (next[node] === onward.starts[node + 1]) finished[done++] = stack[top--];
      else if (!seen[onward.items[next[node]++]]) {
        stack[++top] = onward.items[next[node] - 1];
        seen[stack[top]] = 1;
      }
    }
  }
  const component = new Int32Array(count).fill(-1);
  for (const root of finished.reverse()) flood(backward, component, root, root, stack);
  return component;
}

/** Gives the label to all that the root leads to through nodes that have none (-1). */
function flood(
  { starts, items }: Lists,
  labels: Int32Array,
  root: number,
  label: number,
  stack: Int32Array,
): void {
  if (labels[root] >= 0) return;
  labels[root] = label;
  stack[0] = root;
  for (let top = 0; top >= 0; ) {
    const node = stack[top--];
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      if (labels[items[at]] >= 0) continue;
      labels[items[at]] = label;
      stack[++top] = items[at];
    }
  }
}

/** By link, 1 if it is usable: for a site, it must lead to a main part, and for a point, one must lead to it. */
export interface Usable {
  readonly sites: Uint8Array;
  readonly points: Uint8Array;
  /** The share of the length that is neither. */
  readonly stranded: number;
}

export function usableLinks({ from, to, length, paceOn, paceBack, arcs, head }: Graph): Usable {
  const nodes = arcs.length - 1;
  const onward = { starts: arcs, items: head };
  const backward = transposed(onward, nodes);
  const component = componentsOf(onward, backward);
  const sizes = new Float64Array(nodes);
  for (let link = 0; link < from.length; link++)
    if (component[from[link]] === component[to[link]]) sizes[component[from[link]]] += length[link];
  const longest = sizes.reduce((most, size) => Math.max(most, size), 0);
  // Where nothing leads back anywhere, as along rivers, every street counts.
  const least = Math.min(MAIN_PART.share * longest, MAIN_PART.length);
  const stack = new Int32Array(nodes);
  const [leaving, entered] = [backward, onward].map((lists) => {
    const labels = new Int32Array(nodes).fill(-1);
    for (let node = 0; node < nodes; node++)
      if (sizes[component[node]] >= least) flood(lists, labels, node, 1, stack);
    return labels;
  });
  const [sites, points] = [new Uint8Array(from.length), new Uint8Array(from.length)];
  let [stranded, total] = [0, 0];
  for (let link = 0; link < from.length; link++) {
    const [on, back] = [paceOn[link] < Infinity, paceBack[link] < Infinity];
    sites[link] = Number((on && leaving[to[link]] > 0) || (back && leaving[from[link]] > 0));
    points[link] = Number((on && entered[from[link]] > 0) || (back && entered[to[link]] > 0));
    if (!sites[link] && !points[link]) stranded += length[link];
    total += length[link];
  }
  return { sites, points, stranded: stranded / total };
}
