// Rings as a graph, in which a border that two of them share is one chain of corners.

import type { Point } from "./plane.js";
import type { Ring } from "./shape.js";

/** Numbers points by their places. A `Map` would need a text for each. */
export class Places {
  readonly points: Point[] = [];
  private readonly slots: Int32Array;
  private readonly pair = new Float64Array(2);
  private readonly words = new Int32Array(this.pair.buffer);

  constructor(most: number) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * most + 2))).fill(-1);
  }

  private slotOf(x: number, y: number): number {
    const { slots, points, pair, words } = this;
    pair[0] = x + 0;
    pair[1] = y + 0;
    let hash = 0;
    for (let word = 0; word < 4; word++) hash = Math.imul(hash ^ words[word] ^ (hash >>> 15), 0x9e3779b1);
    for (let slot = hash ^ (hash >>> 16); ; slot++) {
      const known = slots[slot & (slots.length - 1)];
      if (known < 0 || (points[known].x === x && points[known].y === y)) return slot & (slots.length - 1);
    }
  }

  /** -1 if there is no point there. */
  find({ x, y }: Point): number {
    return this.slots[this.slotOf(x, y)];
  }

  add(point: Point): number {
    const slot = this.slotOf(point.x, point.y);
    if (this.slots[slot] < 0) this.slots[slot] = this.points.push(point) - 1;
    return this.slots[slot];
  }
}

export interface BorderGraph {
  readonly places: Places;
  /** As numbers of places, with none twice in a row. */
  readonly rings: readonly Int32Array[];
  /** For each place, 1 if borders meet or end there. Every ring has one such place at least. */
  readonly junctions: Uint8Array;
}

export function borderGraph(given: readonly Ring[]): BorderGraph {
  const places = new Places(given.reduce((sum, { length }) => sum + length, 0));
  const rings = given.map((ring) => {
    const numbers = new Int32Array(ring.length);
    let count = 0;
    for (const point of ring) {
      numbers[count] = places.add(point);
      if (count === 0 || numbers[count] !== numbers[count - 1]) count++;
    }
    return numbers.subarray(0, count > 1 && numbers[0] === numbers[count - 1] ? count - 1 : count);
  });
  const junctions = new Uint8Array(places.points.length);
  const neighbours = new Int32Array(2 * junctions.length).fill(-1);
  for (const ring of rings) {
    ring.forEach((place, at) => {
      const [before, after] = [ring[(at || ring.length) - 1], ring[(at + 1) % ring.length]];
      const [low, high] = [Math.min(before, after), Math.max(before, after)];
      const differs = neighbours[2 * place] !== low || neighbours[2 * place + 1] !== high;
      if (low === high || (neighbours[2 * place] >= 0 && differs)) junctions[place] = 1;
      neighbours[2 * place] = low;
      neighbours[2 * place + 1] = high;
    });
  }
  for (const ring of rings)
    if (ring.length > 0 && !ring.some((place) => junctions[place])) junctions[ring[0]] = 1;
  return { places, rings, junctions };
}

/** The stretches of border from one of the `ends` to the next, each once. The junctions must be among the ends. */
export function chainsOf({ rings }: BorderGraph, ends: Uint8Array): number[][] {
  const chains: number[][] = [];
  const seen = new Uint8Array(ends.length);
  const edges = new Set<number>();
  for (const ring of rings) {
    const first = ring.findIndex((place) => ends[place] === 1);
    let chain = [ring[first]];
    for (let step = 1; step <= ring.length && ring.length > 1; step++) {
      const place = ring[(first + step) % ring.length];
      chain.push(place);
      if (!ends[place]) continue;
      const [a, b] = chain;
      const edge = Math.min(a, b) * ends.length + Math.max(a, b);
      if (chain.length > 2 ? !seen[b] : edges.size < edges.add(edge).size) chains.push(chain);
      seen[b] = seen[chain[chain.length - 2]] = 1;
      chain = [place];
    }
  }
  return chains;
}
