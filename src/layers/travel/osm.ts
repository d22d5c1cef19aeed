// An OpenStreetMap extract as streets. Its ways are read first, so that only their nodes need be kept.

import type { Streets } from "../../reach/roads/network.js";
import { classOf, speedsOn, type Tags, type Traveller } from "./rules.js";
import { isOpen, Numbering, StreetList } from "./street-list.js";

export type OnNode = (id: number, lon: number, lat: number) => void;

/** One of the two formats. Some files give a way's positions with the way. */
export interface Extract {
  ways(onWay: (tags: Tags, nodes: readonly number[]) => void, onNode: OnNode): void;
  nodes(onNode: OnNode): void;
}

export interface StreetFile {
  readonly streets: Streets;
  /** The classes of street that it has, open or not. */
  readonly classes: ReadonlySet<string>;
  /** How many segments were left out, since the file lacks a node of theirs. */
  readonly absent?: number;
}

export function osmStreets(extract: Extract, traveller: Traveller): StreetFile {
  const [ids, ways, classes] = [new Numbering(), new StreetList(), new Set<string>()];
  const inWays: number[] = [];
  extract.ways(
    (tags, nodes) => {
      const highway = tags("highway");
      if (highway === undefined) return;
      if (!classes.has(highway)) classes.add(highway).add(classOf(highway));
      const speeds = speedsOn(tags, traveller);
      if (!isOpen(speeds)) return;
      for (const id of nodes) ways.corner(ids.add(id));
      ways.end(speeds[0], speeds[1]);
    },
    (id, lon, lat) => void inWays.push(id, lon, lat),
  );
  const [x, y] = [0, 1].map(() => new Float64Array(ids.length).fill(NaN));
  const place: OnNode = (id, lon, lat) => {
    const corner = ids.find(id);
    if (corner < 0 || !(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) return;
    x[corner] = lon;
    y[corner] = lat;
  };
  for (let at = 0; at < inWays.length; at += 3) place(inWays[at], inWays[at + 1], inWays[at + 2]);
  extract.nodes(place);
  const corners = { x, y, ids: ids.first };
  const all = ways.finish(corners);
  if (!x.some(Number.isNaN)) return { streets: all, classes };

  const [whole, { starts, items }] = [new StreetList(), all.lines];
  for (const [way, forward] of all.forward.entries()) {
    for (let at = starts[way]; at < starts[way + 1]; at++) {
      if (Number.isNaN(x[items[at]])) whole.end(forward, all.backward[way]);
      else whole.corner(items[at]);
    }
    whole.end(forward, all.backward[way]);
  }
  const streets = whole.finish(corners);
  return { streets, classes, absent: segmentsIn(all) - segmentsIn(streets) };
}

export const segmentsIn = ({ lines, forward }: Streets): number => lines.items.length - forward.length;
