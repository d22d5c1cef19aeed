// What adding up capacities shows. Each circle counts as full, as if no other reached its points.

import { memoised } from "../../io/lazy.js";
import { sumOf } from "../../spec/weights.js";
import { choiceOf } from "../columns.js";
import type { Instance } from "../instance.js";
import { circleCost } from "../question-rows.js";
import { roomOf, supplyOf, weightIn } from "./supply.js";

/** So many circles of one column, with the cost of each and the most that each can set aside. */
interface Offer {
  readonly kind: number;
  readonly count: number;
  readonly cost: number;
  readonly most: number;
}

/** The most room for its cost comes first. */
const offersOf = memoised((instance: Instance): Offer[] => {
  const supply = supplyOf(instance);
  return Array.from(supply.copies, (count, column): Offer => {
    const { kind, site } = choiceOf(instance, column);
    return { kind, count, cost: circleCost(instance, kind, site), most: roomOf(supply, column) };
  })
    .filter(({ count, most }) => count * most > 0)
    .sort((a, b) => a.cost / a.most - b.cost / b.most);
});

const fixedRoom = memoised((instance: Instance): number => {
  const supply = supplyOf(instance);
  return sumOf(supply.fixed.map((own) => Math.min(own.capacity, weightIn(supply, own.points))));
});

/** The most that all the available circles and the fixed ones can set aside. */
export const mostAvailable = memoised((instance: Instance): number => {
  const rest = instance.problem.kinds.map(({ available }) => available);
  const rooms = offersOf(instance)
    .toSorted((a, b) => b.most - a.most)
    .map(({ kind, count, most }) => {
      const taken = Math.min(rest[kind], count);
      rest[kind] -= taken;
      return taken * most;
    });
  return sumOf([...rooms, fixedRoom(instance)]);
});

/** No layout within the budget leaves less weight. */
export function leftWithin(instance: Instance, budget: number): number {
  const supply = supplyOf(instance);
  let [room, rest] = [fixedRoom(instance), budget];
  for (const { count, cost, most } of offersOf(instance)) {
    const taken = cost > 0 ? Math.min(count, Math.max(0, rest) / cost) : count;
    [room, rest] = [room + taken * most, rest - taken * cost];
  }
  const shallowest = supply.k.reduce((least, own) => Math.min(least, own), Infinity);
  return Math.max(0, sumOf(supply.weights) - Math.min(room, mostAvailable(instance)) / shallowest);
}

/** About the least cost of room for this load, or for as much of it as is available. */
export function costOfRoom(instance: Instance, load: number): number {
  let [spent, rest] = [0, Math.min(load, mostAvailable(instance)) - fixedRoom(instance)];
  for (const { count, cost, most } of offersOf(instance)) {
    const taken = Math.min(count, Math.ceil(Math.max(0, rest) / most));
    [spent, rest] = [spent + taken * cost, rest - taken * most];
  }
  return spent;
}
