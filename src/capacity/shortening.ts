// Less travel for a single assignment that serves the same points, by simulated annealing. A move takes a point to
// another circle, and then, for as long as some circle has too much, takes another point on from there.

import { indicesWhere } from "../geometry/order.js";
import { pick, type Random } from "../io/random.js";
import { Loads } from "./loads.js";
import { type Amounts, type Network, travelOf } from "./network.js";

const SETTINGS = {
  /** Moves for each link that is not in use, and the most in all. */
  moves: { each: 400, most: 1.2e6 },
  longestChain: 4,
  /** The first and the last temperature, over the mean travel of a point. */
  heat: { first: 0.1, last: 0.002 },
};

export function shortened(network: Network, start: Amounts, trips: Float64Array, random: Random): Amounts {
  const { reach, links, circleOf, weights } = network;
  const state = new Loads(network);
  const { amounts, lack } = state;
  for (const [link, amount] of start.entries()) if (amount > 0) state.add(link, amount);
  state.keep();
  const isServed = (link: number): boolean => weights[reach.items[link]] > 0 && lack[reach.items[link]] === 0;
  const hasChoice = (point: number): boolean =>
    links.starts[point + 1] - links.starts[point] > network.k[point];
  const movable = indicesWhere(amounts.length, (link) => isServed(link) && hasChoice(reach.items[link]));
  const moves = Math.min(SETTINGS.moves.most, SETTINGS.moves.each * movable.length);
  const usual = travelOf(start, trips) / weights.length;
  const { first, last } = SETTINGS.heat;
  const shift = (from: number, to: number): number => {
    const weight = amounts[from];
    state.add(from, -weight);
    state.add(to, weight);
    return weight * (trips[to] - trips[from]);
  };
  const linkOf = (point: number, inUse: boolean): number => {
    const [from, count] = [links.starts[point], links.starts[point + 1] - links.starts[point]];
    for (let turn = Math.floor(random() * count); ; turn++)
      if (amounts[links.items[from + (turn % count)]] > 0 === inUse)
        return links.items[from + (turn % count)];
  };
  /** A link in use whose point is heavy enough to make room, and could go elsewhere. */
  const outOf = (circle: number, arrived: number): number => {
    const [from, count] = [reach.starts[circle], reach.starts[circle + 1] - reach.starts[circle]];
    for (let turn = Math.floor(random() * count), end = turn + Math.min(count, 200); turn < end; turn++) {
      const link = from + (turn % count);
      if (link !== arrived && amounts[link] >= -state.room(circle) && hasChoice(reach.items[link]))
        return link;
    }
    return -1;
  };
  let [best, change, least] = [start, 0, 0];
  for (let move = 0; move < moves; move++) {
    let link = pick(movable, random);
    if (amounts[link] === 0) {
      const allowed = -usual * first * (last / first) ** (move / moves) * Math.log(random());
      let rise = shift(linkOf(reach.items[link], true), link);
      for (
        let length = 1;
        state.room(circleOf[link]) < 0 && length < SETTINGS.longestChain && rise < allowed + usual;
        length++
      ) {
        const out = outOf(circleOf[link], link);
        if (out < 0) break;
        link = linkOf(reach.items[out], false);
        rise += shift(out, link);
      }
      if (rise > allowed || state.room(circleOf[link]) < 0) state.undo();
      else change += rise;
      state.keep();
    }
    // Copying takes as long as a round of moves.
    if (change < least && (move % movable.length === 0 || move === moves - 1))
      [best, least] = [amounts.slice(), change];
  }
  return best;
}
