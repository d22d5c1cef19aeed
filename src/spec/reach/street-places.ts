// The points and the sites that streets give, where a spec lists none.

import { grouped, InputError } from "../../errors.js";
import { type Point, roundTo } from "../../geometry/plane.js";
import type { Where } from "../../layers/findings.js";
import type { PointRecord } from "../../layers/records.js";
import { LIMITS } from "../../limits.js";
import { partOfLink } from "../../reach/roads/network.js";
import type { Roads } from "../../reach/roads/roads.js";
import { roundStep } from "../default-step.js";

/** Unless the spec says otherwise, streets become about so many points, or on the Earth one for so many metres. */
const USUAL = { points: 20_000, metres: 50 };

type Test = (place: Point) => boolean;

/** Each street is cut into equal stretches, and the middle of each counts for its length. */
export function streetPoints(
  { network, usable }: Roads,
  inside: Test,
  stated: number | undefined,
  where: Where,
): { points: PointRecord[]; every: number; cutOff: { length: number; at?: Point } } {
  const { graph, lonlat } = network;
  const placeOn = (link: number, along: number): Point => {
    const [x, y] = partOfLink(network, link, along, along);
    return lonlat
      ? { x: roundTo(x, 7), y: roundTo(y, 7) }
      : { x: Number(x.toPrecision(12)), y: Number(y.toPrecision(12)) };
  };
  const links: number[] = [];
  const cutOff: { length: number; at?: Point } = { length: 0 };
  let [total, count, longest] = [0, 0, 0];
  for (const [link, length] of graph.length.entries()) {
    if (length > 0 && usable.points[link]) links.push(link);
    const middle = placeOn(link, length / 2);
    if (length === 0 || !inside(middle)) continue;
    if (usable.points[link]) [total, count] = [total + length, count + 1];
    else cutOff.length += length;
    if (!usable.points[link] && length > longest) [longest, cutOff.at] = [length, middle];
  }
  // A plane's unit is not known, so there the streets' own lengths give the scale.
  const every =
    stated ?? roundStep(Math.max(lonlat ? USUAL.metres : total / count / 2, total / USUAL.points) || 1);
  const tooMany = (): InputError =>
    new InputError(
      `its streets make more points than the limit of ${grouped(LIMITS.demandPoints)}.`,
      'Give a smaller "region", a larger "every" under "reach", or "demand".',
      where(),
    );
  if (total / every > LIMITS.demandPoints) throw tooMany();
  const points: PointRecord[] = [];
  for (const link of links) {
    const count = Math.ceil(graph.length[link] / every);
    const length = graph.length[link] / count;
    const weight = lonlat ? roundTo(length, 2) : Number(length.toPrecision(9));
    for (let at = 0; at < count; at++) {
      const { x, y } = placeOn(link, (at + 0.5) * length);
      if (inside({ x, y }) && points.push({ x, y, weight, where }) > LIMITS.demandPoints) throw tooMany();
    }
  }
  return { points, every, cutOff };
}

/** Where three or more streets meet, or failing those, where any ends. */
export function junctions({ network, usable }: Roads, inside: Test, where: Where): PointRecord[] {
  const { graph, corner, streets } = network;
  const meeting = new Int32Array(corner.length);
  for (const [link, isUsable] of usable.sites.entries())
    for (const ends of isUsable ? [graph.from, graph.to] : []) meeting[ends[link]]++;
  const nodes = (least: number): PointRecord[] => {
    const found = new Map<string, PointRecord>();
    for (const [node, at] of corner.entries()) {
      const [x, y] = [streets.x[at], streets.y[at]];
      if (meeting[node] >= least && inside({ x, y }))
        found.set(`${x} ${y}`, { x, y, where, ...(streets.ids && { id: String(streets.ids[at]) }) });
    }
    return [...found.values()];
  };
  const crossings = nodes(3);
  return crossings.length > 0 ? crossings : nodes(1);
}
