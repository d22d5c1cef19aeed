// A maximum flow from the points to the circles, and of those the one with least travel.

import { sumOf } from "../spec/weights.js";
import { merged } from "./merging.js";
import { type Amounts, isInReach, type Network } from "./network.js";
import { leastTravel } from "./sifting.js";
import { cheapestFlow, type Prices } from "./transport.js";

export interface Flow extends Prices {
  /** No circle has more than a point's weight, so each point that has all it needs has it from k different ones. */
  readonly amounts: Amounts;
  /** For each point in reach, what it still lacks of k times its weight. */
  readonly lack: Float64Array;
  /** No assignment of any sort leaves less weight. With k = 1, this one leaves just that. */
  readonly least: number;
}

function anyFlow(network: Network): Prices & { amounts: Amounts } {
  const classes = merged(network);
  const flow = cheapestFlow(classes.network);
  return { ...flow, amounts: classes.spread(flow.amounts, true) };
}

/** `trips` has a length or a time for each link. */
export function maximumFlow(network: Network, trips?: Float64Array): Flow {
  const { weights, k, reach } = network;
  const flow = trips ? leastTravel(network, trips) : anyFlow(network);
  const lack = weights.map((weight, at) => (isInReach(network, at) ? weight * k[at] : 0));
  for (let link = 0; link < reach.items.length; link++) lack[reach.items[link]] -= flow.amounts[link];
  const least = sumOf(weights.map((weight, at) => (isInReach(network, at) ? lack[at] / k[at] : weight)));
  return { ...flow, lack, least };
}
