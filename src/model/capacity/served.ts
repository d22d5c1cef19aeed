// What some circles on a model's sites can serve, as the model's own rows count; and the same as its columns' values.

import { type Allocation, allocate, assignmentOf, servedBy, weightsLeft } from "../../capacity/allocation.js";
import { type Network, networkOf, type Server } from "../../capacity/network.js";
import { type Assignment, circleNames } from "../../capacity/proposals.js";
import { firstAtLeast } from "../../geometry/order.js";
import { choiceOf, chosenColumns } from "../columns.js";
import type { Instance } from "../instance.js";
import { type OtherColumns, otherColumns } from "../question-rows.js";
import { serversOf } from "./servers.js";
import { heldBy, type Supply, supplyOf } from "./supply.js";

/** The columns' circles in their order, and then the fixed ones. */
export function networkFor(
  instance: Instance,
  columns: readonly number[],
  supply: Supply = supplyOf(instance),
): Network {
  const servers = columns.map((column): Server => {
    const { site } = choiceOf(instance, column);
    return {
      points: heldBy(supply, column),
      capacity: supply.capacity[column],
      site: instance.shared ? { key: site, capacity: supply.siteCapacity[site] } : undefined,
    };
  });
  return networkOf(supply, [...servers, ...supply.fixed]);
}

export function namesFor(instance: Instance, columns: readonly number[]): string[] {
  const { spec, frame } = instance.problem;
  return circleNames(
    spec,
    columns.map((column) => {
      const { kind, site } = choiceOf(instance, column);
      const spot = instance.sites.points[site];
      return { ...(spot.site ?? frame.fromPlane(spot)), name: spec.circles[kind].name };
    }),
  );
}

/** A model has no place for more circles of a column than can be of use. */
function useful({ copies }: Supply, columns: readonly number[]): number[] {
  const counts = new Map<number, number>();
  return columns.filter((column) => {
    counts.set(column, (counts.get(column) ?? 0) + 1);
    return (counts.get(column) as number) <= Math.max(1, copies[column]);
  });
}

function allocated(instance: Instance, columns: readonly number[]): Allocation & { network: Network } {
  const network = networkFor(instance, columns);
  const asked = { quick: true, names: namesFor(instance, columns), points: supplyOf(instance).points };
  return { network, ...allocate(instance.problem, network, asked) };
}

/** For each target, the weight that is not served. */
export function unserved(instance: Instance, columns: readonly number[]): Float64Array {
  const { network, amounts } = allocated(instance, columns);
  return weightsLeft(network, amounts, instance.weights());
}

/** For each of the circles, and then each fixed one: its points, by their places in the spec. */
export function servedLists(instance: Instance, columns: readonly number[]): number[][] {
  const [{ network, amounts }, { points }] = [allocated(instance, columns), supplyOf(instance)];
  return servedBy(network, amounts).map((own) => own.map((target) => points[target]).sort((a, b) => a - b));
}

/** For each of the circles, and then each fixed one: its server, or -1 if it can serve nothing. */
function serversFor(instance: Instance, columns: readonly number[]): number[] {
  const { servers, supply } = serversOf(instance);
  const firstFixed = servers.length - supply.fixed.length;
  const sites = servers.slice(0, firstFixed).map(({ at }) => at);
  const counts = new Map<number, number>();
  const own = columns.map((column) => {
    const [{ kind, site }, number] = [choiceOf(instance, column), counts.get(column) ?? 0];
    counts.set(column, number + 1);
    for (let server = firstAtLeast(sites, site); sites[server] === site; server++)
      if (servers[server].kinds.includes(kind) && (servers[server].copy?.number ?? number) === number)
        return server;
    return -1;
  });
  return [...own, ...supply.fixed.map((_, at) => firstFixed + at)];
}

/** Sets the columns x and o, and u of the targets that weigh anything. */
export function fillServed(
  instance: Instance,
  { served = 0, leftOut }: OtherColumns,
  circles: readonly number[],
  values: Float64Array,
): void {
  const { supply, servers, byTarget, targetOf } = serversOf(instance);
  const columns = useful(supply, circles);
  const [{ network, amounts }, serverOf] = [allocated(instance, columns), serversFor(instance, columns)];
  for (const [link, amount] of amounts.entries()) {
    if (amount === 0) continue;
    const target = network.reach.items[link];
    const pair = firstAtLeast(
      byTarget.items,
      serverOf[network.circleOf[link]],
      byTarget.starts[target],
      byTarget.starts[target + 1],
    );
    values[served + pair] += amount / network.weights[target];
  }
  for (const { copy } of serverOf.flatMap((server) => servers[server] ?? []))
    if (copy) values[served + targetOf.length + copy.column] = 1;
  for (const [target, left] of leftOut === undefined
    ? []
    : weightsLeft(network, amounts, supply.weights).entries())
    if (supply.weights[target] > 0) values[(leftOut ?? 0) + target] = left / supply.weights[target];
}

/** The assignment in a solution, if it is a single one. A flow is as quick to work out again. */
export function assignmentIn(instance: Instance, values: Float64Array): Assignment | undefined {
  const { served } = otherColumns(instance, false);
  if (served === undefined || instance.problem.spec.assign !== "single") return undefined;
  const { supply, byTarget, targetOf } = serversOf(instance);
  const columns = chosenColumns(values, instance.range.length * instance.sites.length);
  const serverOf = serversFor(instance, columns);
  const lists = serverOf.map((): number[] => []);
  const circleOf = new Map(serverOf.map((server, circle) => [server, circle]));
  for (const [pair, target] of targetOf.entries())
    if (values[served + pair] > 0.5)
      lists[circleOf.get(byTarget.items[pair]) ?? -1]?.push(supply.points[target]);
  return assignmentOf(namesFor(instance, columns), lists);
}
