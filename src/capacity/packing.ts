// A search for a single assignment, which is a generalised assignment problem. A move forces one point into a circle,
// puts others out until it fits, and finds room for those. Moves are taken as in simulated annealing.

import { pick, type Random } from "../io/random.js";
import type { Dispatcher } from "./dispatcher.js";

/** After a move, so many other lacking points are tried, since it may have made room. */
const RETRIED = 2;
/** The journal is not let grow past this, so a longer walk that has gained nothing is taken back. */
const LONGEST_WALK = 200_000;

function shuffleIn(state: Dispatcher, link: number, random: Random): boolean {
  const { network, amounts, lack, openLinks, depth } = state;
  const { reach, circleOf, weights, capacity, links } = network;
  const [point, circle] = [reach.items[link], circleOf[link]];
  if (amounts[link] > 0 || weights[point] === 0 || weights[point] > capacity[circle]) return false;
  for (let turn = Math.floor(random() * depth[point]); lack[point] === 0; turn++) {
    const own = openLinks[links.starts[point] + (turn % depth[point])];
    if (amounts[own] > 0) state.add(own, -amounts[own]);
  }
  state.add(link, weights[point]);
  const [first, count] = [reach.starts[circle], reach.starts[circle + 1] - reach.starts[circle]];
  const moved = [point];
  // Points that have another circle go first, unless no such point will do.
  for (let turn = Math.floor(random() * count), end = turn + 2 * count; state.room(circle) < 0; turn++) {
    if (turn === end) return false;
    const own = first + (turn % count);
    const other = reach.items[own];
    if (own === link || amounts[own] === 0 || weights[other] === 0) continue;
    if (turn < end - count && (random() < 0.5 || (depth[other] === network.k[other] && random() < 0.7)))
      continue;
    state.add(own, -amounts[own]);
    moved.push(other);
  }
  state.work += count;
  for (const other of moved) state.serve(other);
  return true;
}

/** One move at or near a lacking point, or anywhere. It is undone if it raises the penalties by more than `allowed`. */
export function shake(state: Dispatcher, random: Random, allowed: number, points: ArrayLike<number>): void {
  const { network, lacking, depth, openLinks, mark, cost } = state;
  const anyLink = (point: number): number =>
    depth[point] < network.k[point]
      ? -1
      : openLinks[network.links.starts[point] + Math.floor(random() * depth[point])];
  const focus = lacking.length > 0 && random() < 0.7 ? pick(lacking, random) : pick(points, random);
  let link = anyLink(focus);
  state.work += 4;
  // A step or two away, where a move may make room for it.
  while (link >= 0 && (state.amounts[link] > 0 || random() < 0.3) && random() < 0.9) {
    const { starts, items } = network.reach;
    const circle = network.circleOf[link];
    link = anyLink(items[starts[circle] + Math.floor(random() * (starts[circle + 1] - starts[circle]))]);
  }
  const moved = link >= 0 && shuffleIn(state, link, random);
  if (moved) state.serve(focus);
  for (let turn = 0; moved && turn < RETRIED && lacking.length > 0; turn++)
    state.serve(pick(lacking, random));
  if (!moved || state.cost - cost > allowed) state.undo(mark);
}

/** Ends at the best assignment that it met, once that leaves at most `enough` or so much `work` is done. */
export function anneal(
  state: Dispatcher,
  random: Random,
  enough: number,
  work: number,
  points: ArrayLike<number>,
): void {
  const end = state.work + work;
  let mean = 0;
  for (let at = 0; at < points.length; at++)
    mean += (state.penalty[points[at]] * state.share[points[at]]) / points.length;
  state.keep();
  while (state.work < end && state.lacking.length > 0 && state.left > enough && points.length > 0) {
    // From a tenth of a point's penalty down to a ten-thousandth.
    const heat = 1e-4 * mean * 1e3 ** ((end - state.work) / work);
    shake(state, random, -heat * Math.log(random()), points);
    if (state.cost <= 0) state.keep();
    else if (state.mark > LONGEST_WALK) state.undo();
  }
  state.undo();
}
