// Dominance: a circle is not needed if another of its kind holds every witness that it does, and is under no rule
// that it is not. Of circles that are alike in both, the first stays: that choice is part of model format 3.

import { firstAtLeast } from "../../geometry/order.js";
import type { Point } from "../../geometry/plane.js";
import { linesOf, type PointLines } from "../../geometry/point-lines.js";
import { byPosition } from "../../geometry/rings.js";
import type { Witness } from "../../reach/reach.js";
import type { Instance } from "../instance.js";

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
export function banded<T extends Point>(
  points: readonly T[],
  height: number,
): PointLines<Point & { line: number; index: number }> {
  const sorted = points.map(({ x, y }, index) => ({ x, y, index, line: Math.floor(y / height) }));
  return linesOf(sorted.sort((a, b) => a.line - b.line || byPosition(a, b)));
}

/** Sites that no neighbour on their line dominates: a run of sites over some witness ends there, and one began since the last such. */
export function siteCandidates(
  { sites, incidence }: Instance,
  barred: Uint8Array | undefined,
  kind: number,
  witnesses: readonly Witness[],
): Candidate[] {
  const [OPENS, CLOSES] = [1, 2];
  const events = new Uint8Array(sites.length + 1);
  for (const witness of witnesses) {
    const { count, first, end } = incidence.holdersOf(witness, kind);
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

/** Whether every number of `few` is in `many`. Both are in order. */
export function isSubset(few: ArrayLike<number> = [], many: ArrayLike<number> = []): boolean {
  for (let at = 0, from = 0; at < few.length; at++, from++) {
    from = firstAtLeast(many, few[at], from);
    if (many[from] !== few[at]) return false;
  }
  return true;
}

/** Up to 32 kept columns whose first witnesses lie in one stretch. For each witness that they may hold, a bit for each. */
interface Block {
  readonly columns: Candidate[];
  /** The first of those witnesses, in banded order. */
  readonly from: number;
  readonly bits: Int32Array;
}

/** A stretch's length, over the widest span of one column. Stretches keep a large core's blocks from each spanning every witness. */
const STRETCH = 4;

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
  instance: Pick<Instance, "incidence" | "range">,
  kind: number,
  witnesses: readonly Witness[],
  candidates: readonly Candidate[],
): CoreColumn[] {
  // In bands, neighbouring witnesses make runs.
  const places = banded(witnesses, instance.range[kind] / 3);
  const original = Int32Array.from(places.points, (point) => point.index);
  const indices = original.map((at) => witnesses[at].target ?? -1);
  const { targetsFrom } = instance.incidence.restrict(undefined, { places, indices });
  let span = 1;
  const ruled = ({ rules }: Candidate): number => rules?.length ?? 0;
  const sized = candidates
    .map((candidate) => {
      const { count, first, end, size } = targetsFrom(candidate);
      if (count > 0) span = Math.max(span, end[count - 1] - first[0]);
      return { candidate, size };
    })
    .sort((a, b) => b.size - a.size || ruled(a.candidate) - ruled(b.candidate));
  const filling = new Map<number, Block>();
  const blockFor = (firstRow: number): Block => {
    const from = firstRow - (firstRow % (STRETCH * span));
    const last = filling.get(from);
    if (last && last.columns.length < 32) return last;
    const bits = new Int32Array(Math.min(witnesses.length - from, (STRETCH + 1) * span));
    const block = { columns: [], from, bits };
    filling.set(from, block);
    return block;
  };
  const columns: CoreColumn[] = [];
  const blocksAt = witnesses.map((): Block[] => []);
  const rows = new Int32Array(witnesses.length);
  for (const { candidate, size } of sized) {
    const { count, first, end } = targetsFrom(candidate);
    for (let run = 0, at = 0; run < count; run++)
      for (let point = first[run]; point < end[run]; point++) rows[at++] = point;
    if (size === 0 || blocksAt[rows[0]].some((block) => dominates(block, rows, size, candidate.rules)))
      continue;
    const block = blockFor(rows[0]);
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
