// Dominance: a circle is not needed if another of its kind holds every witness that it does, and is under no rule
// that it is not. Of circles that are alike in both, the first stays: that choice is part of model format 3.

import { distance, type Point } from "../../geometry/plane.js";
import { firstAtLeast, PointLines } from "../../geometry/point-lines.js";
import { byPosition } from "../../geometry/rings.js";
import type { Sites } from "../columns.js";

export interface Candidate extends Point {
  readonly kind: number;
  /** Its place among the model's sites, if it is on one. */
  readonly site?: number;
  /** In order, a number for each rule that limits its use. */
  readonly rules?: readonly number[];
}

export interface CoreColumn extends Candidate {
  /** The witnesses that it holds. */
  readonly rows: Int32Array;
}

/** Any points in bands, each with its index in the list that it came from. */
function banded<T extends Point>(
  points: readonly T[],
  height: number,
): PointLines<Point & { line: number; index: number }> {
  const sorted = points.map(({ x, y }, index) => ({ x, y, index, line: Math.floor(y / height) }));
  return new PointLines(sorted.sort((a, b) => a.line - b.line || byPosition(a, b)));
}

/** Sites that no neighbour on their line dominates: a run of sites over some witness ends there, and one began since the last such. */
export function siteCandidates(
  sites: Sites,
  barred: Uint8Array | undefined,
  kind: number,
  reach: number,
  witnesses: readonly Point[],
): Candidate[] {
  const [OPENS, CLOSES] = [1, 2];
  const events = new Uint8Array(sites.length + 1);
  for (const { x, y } of witnesses) {
    const { count, first, end } = sites.disc(x, y, reach);
    for (let run = 0; run < count; run++) {
      events[first[run]] |= OPENS;
      events[end[run] - 1] |= CLOSES;
    }
  }
  const found: Candidate[] = [];
  let opened = false;
  for (let site = 0; site < sites.length; site++) {
    opened ||= (events[site] & OPENS) !== 0;
    if (!opened || barred?.[site] || !(events[site] & CLOSES || barred?.[site + 1])) continue;
    found.push({ x: sites.x[site], y: sites.y[site], kind, site });
    opened = false;
  }
  return found;
}

/** A circle can slide, losing no witness, until one is on its rim. Turning it about that one, these are the best stops. */
export function freeCandidates(kind: number, radius: number, witnesses: readonly Point[]): Candidate[] {
  const index = banded(witnesses, radius / 2);
  const TURN = 2 * Math.PI;
  return witnesses.flatMap((pivot) => {
    const events: [angle: number, opens: number][] = [];
    for (const at of index.disc(pivot.x, pivot.y, 2 * radius).indices()) {
      const other = index.points[at];
      const apart = distance(pivot, other);
      if (apart === 0) continue;
      const towards = Math.atan2(other.y - pivot.y, other.x - pivot.x) + TURN;
      const half = Math.acos(Math.min(1, apart / (2 * radius)));
      events.push([(towards - half) % TURN, 1], [(towards + half) % TURN, 0]);
    }
    if (events.length === 0) return [{ x: pivot.x, y: pivot.y, kind }];
    events.sort((a, b) => a[0] - b[0] || b[1] - a[1]);
    return events.flatMap(([from, opens], at) => {
      const [to, next] = events[(at + 1) % events.length];
      const angle = (from + to + (at + 1 === events.length ? TURN : 0)) / 2;
      return opens && !next
        ? [{ x: pivot.x + radius * Math.cos(angle), y: pivot.y + radius * Math.sin(angle), kind }]
        : [];
    });
  });
}

/** Whether every number of `few` is in `many`. Both are in order. */
export function isSubset(few: ArrayLike<number> = [], many: ArrayLike<number> = []): boolean {
  for (let at = 0, from = 0; at < few.length; at++, from++) {
    from = firstAtLeast(many, few[at], from);
    if (many[from] !== few[at]) return false;
  }
  return true;
}

/** Up to 32 kept columns from one strip of the plane. For each witness in or near the strip, a bit for each that holds it. */
interface Block {
  readonly columns: Candidate[];
  /** The first of those witnesses, in banded order. */
  readonly from: number;
  readonly bits: Int32Array;
}

/** A strip's height in reaches. Strips keep a large core's blocks from each spanning every witness. */
const STRIP = 8;

/** Whether a column of the block holds these witnesses, which are in order, and has no rule but these. */
function dominates(
  { columns, from, bits }: Block,
  rows: Int32Array,
  size: number,
  rules: Candidate["rules"],
): boolean {
  if (rows[size - 1] - from >= bits.length) return false;
  let common = bits[rows[0] - from];
  // From both ends, since few circles hold two witnesses that are far apart.
  for (let low = 1, high = size - 1; low <= high && common !== 0; low++, high--)
    common &= bits[rows[low] - from] & bits[rows[high] - from];
  for (; common !== 0; common &= common - 1)
    if (isSubset(columns[31 - Math.clz32(common & -common)].rules, rules)) return true;
  return false;
}

/** Of one kind's candidates, those that no other dominates. */
export function undominated(
  witnesses: readonly Point[],
  candidates: readonly Candidate[],
  reach: number,
): CoreColumn[] {
  const index = banded(witnesses, reach / 3);
  const original = Int32Array.from(index.points, (point) => point.index);
  const filling = new Map<number, Block>();
  const blockFor = ({ y }: Point): Block => {
    const strip = Math.floor(y / (STRIP * reach));
    const last = filling.get(strip);
    if (last && last.columns.length < 32) return last;
    const from = index.starts[firstAtLeast(index.top, (STRIP * strip - 2) * reach)];
    const to = index.starts[firstAtLeast(index.bottom, (STRIP * (strip + 1) + 2) * reach)];
    const block = { columns: [], from, bits: new Int32Array(to - from) };
    filling.set(strip, block);
    return block;
  };
  const ruled = ({ rules }: Candidate): number => rules?.length ?? 0;
  const sized = candidates
    .map((candidate) => ({ candidate, size: index.disc(candidate.x, candidate.y, reach).size }))
    .sort((a, b) => b.size - a.size || ruled(a.candidate) - ruled(b.candidate));
  const columns: CoreColumn[] = [];
  const blocksAt = witnesses.map((): Block[] => []);
  const rows = new Int32Array(witnesses.length);
  for (const { candidate, size } of sized) {
    const { count, first, end } = index.disc(candidate.x, candidate.y, reach);
    for (let run = 0, at = 0; run < count; run++)
      for (let point = first[run]; point < end[run]; point++) rows[at++] = point;
    if (size === 0 || blocksAt[rows[0]].some((block) => dominates(block, rows, size, candidate.rules)))
      continue;
    const block = blockFor(candidate);
    const held = rows.slice(0, size);
    for (const row of held) {
      if (block.bits[row - block.from] === 0) blocksAt[row].push(block);
      block.bits[row - block.from] |= 1 << block.columns.length;
    }
    block.columns.push(candidate);
    columns.push({ ...candidate, rows: held.map((row) => original[row]).sort() });
  }
  return columns;
}
