// Turns, stretches and shifts the thinnest pattern to suit a shape.

import { boxAround, distance, type Point } from "../../geometry/plane.js";
import { ringEdges, type Shape } from "../../geometry/shape.js";
import type { Random } from "../../io/random.js";
import {
  type Basis,
  combination,
  coveringRadius,
  lengthOf,
  type Pattern,
  patternsFor,
  perArea,
  reduced,
  scaled,
  shiftsOf,
  spacingOf,
} from "./lattices.js";
import { fewestCentres, type Laying, levelled, Outline, rowsOf, trialsFor } from "./laying.js";

const SETTINGS = {
  /** Patterns are laid for a radius smaller by this share, which leaves a search the margin that it works with. */
  slack: 1e-4,
  /** Patterns within this share of the thinnest are tried too. */
  asThin: 0.005,
  /** Rows are fitted to at most this many directions, each that of this share of the boundary or more. */
  directions: { most: 3, share: 0.08 },
  /** Stretches that fit whole half spacings into the width, on either side of none; and others, up to `most`. */
  stretches: { fitting: 3, even: 4, most: 0.14 },
  /** Offsets of each of those: the first is flush with the shape's box. */
  offsets: 4,
};

/** The patterns for this radius that keep centres so far apart, or else the one that comes nearest. */
export function patternsApart(k: number, radius: number, separation: number): Pattern[] {
  const all = patternsFor(k).map((pattern) => ({ ...pattern, basis: scaled(pattern.basis, radius) }));
  const apart = all.filter((pattern) => spacingOf(pattern) > separation);
  return apart.length > 0 ? apart : all.sort((a, b) => spacingOf(b) - spacingOf(a)).slice(0, 1);
}

export function mainDirections({ rough }: Outline, perimeter: number): number[] {
  const bins = new Map<number, { angle: number; longest: number; length: number }>();
  for (const [a, b] of rough.flatMap(ringEdges)) {
    const [angle, length] = [Math.atan2(b.y - a.y, b.x - a.x), distance(a, b)];
    const key = Math.round((angle / Math.PI + 1) * 360) % 360;
    const bin = bins.get(key) ?? { angle, longest: 0, length: 0 };
    bins.set(key, {
      ...(length > bin.longest ? { angle, longest: length } : bin),
      length: bin.length + length,
    });
  }
  return [...bins.values()]
    .filter(({ length }) => length >= SETTINGS.directions.share * perimeter)
    .sort((a, b) => b.length - a.length)
    .slice(0, SETTINGS.directions.most)
    .map(({ angle }) => angle);
}

/** The lattice with its rows along each of its shortest vectors, and mirrored. */
function rowChoices(given: Basis): Basis[] {
  const own = reduced(given);
  const [u, v] = own;
  const choices = new Map<string, Basis>();
  const pairs: Basis[] = [own, [v, u], [combination(own, 1, -1), u], [combination(own, 1, 1), u]];
  for (const [along, { x, y }] of pairs.map((pair) => levelled(pair).basis)) {
    for (const shear of [x / along.x, -x / along.x].map((share) => share - Math.floor(share + 1e-6)))
      choices.set(`${along.x.toPrecision(5)} ${Math.abs(shear).toFixed(4)}`, [
        along,
        { x: shear * along.x, y },
      ]);
  }
  return [...choices.values()];
}

/** With its rows stretched by this factor, and as far apart as still covers. By the secant method. */
function stretched(basis: Basis, depth: number, across: number, radius: number): Basis | undefined {
  const excess = (up: number): number => coveringRadius(scaled(basis, across, up), depth) / radius - 1;
  let [up, before] = [1 / across, 0.98 / across];
  let [own, earlier] = [excess(up), excess(before)];
  for (let round = 0; round < 8 && Math.abs(own) > 1e-9; round++) {
    [up, before, earlier] = [up - (own * (up - before)) / (own - earlier), up, own];
    if (!(up > 0.5 && up < 2)) return undefined;
    own = excess(up);
  }
  return own < SETTINGS.slack / 4 ? scaled(basis, across, up) : undefined;
}

const copiesAt = (origin: Point, pattern: Pattern): Point[] =>
  shiftsOf(pattern).map(({ x, y }) => ({ x: origin.x + x, y: origin.y + y }));

/** With rows along the angle, stretched so that they may end flush with the shape. */
function* fitted(
  outline: Outline,
  pattern: Pattern,
  angle: number,
  { radius, separation }: { radius: number; separation: number },
  random: Random,
): Generator<Laying> {
  const { minX, minY, maxX, maxY } = outline.box(angle);
  const { fitting, even, most } = SETTINGS.stretches;
  const around = (count: number): number[] => Array.from({ length: 2 * count + 1 }, (_, at) => at - count);
  for (const level of rowChoices(pattern.basis)) {
    const halves = (2 * (maxX - minX)) / level[0].x;
    const widest = Math.min(most, Math.sqrt(level[1].y / (maxY - minY)) / 3);
    const factors = [
      ...around(fitting).map((more) => halves / (Math.round(halves) + more)),
      ...around(even).map((step) => 1 + (widest * step) / even),
    ];
    for (const factor of factors.filter((own) => Math.abs(own - 1) <= most)) {
      const basis = stretched(level, pattern.depth, factor, radius);
      if (!basis || spacingOf({ ...pattern, basis }) <= separation) continue;
      const rows = rowsOf(basis, pattern.depth);
      const cell = boxAround(rows.cell);
      // A cell at the origin is just clear of the box's corner.
      const clear = 1e-7 * radius;
      for (let offset = 0; offset < SETTINGS.offsets; offset++) {
        const x = minX - cell.maxX - clear + (offset === 0 ? 0 : random() * basis[0].x);
        const y = minY - cell.maxY - clear + (offset < SETTINGS.offsets - 1 ? 0 : random() * basis[1].y);
        yield { ...rows, angle, origins: copiesAt({ x, y }, { ...pattern, basis }) };
      }
    }
  }
}

/** Centres, some of them outside the shape, on which circles of this radius cover it k times. */
export function freePattern(
  shape: Shape,
  k: number,
  full: number,
  separation: number,
  random: Random,
): Point[] {
  const radius = full * (1 - SETTINGS.slack);
  const outline = new Outline(shape, radius);
  const patterns = patternsApart(k, radius, separation);
  const thinnest = patterns.filter((own) => perArea(own) <= perArea(patterns[0]) * (1 + SETTINGS.asThin));
  function* layings(pattern: Pattern): Generator<Laying> {
    const trials = trialsFor(outline, shape.perimeter, radius, pattern.copies) / thinnest.length;
    const { basis } = levelled(pattern.basis);
    const rows = rowsOf(basis, pattern.depth);
    for (let trial = 0; trial < trials; trial++) {
      const origin = { x: random() * lengthOf(basis[0]), y: random() * basis[1].y };
      yield { ...rows, angle: Math.PI * random(), origins: copiesAt(origin, { ...pattern, basis }) };
    }
    for (const angle of mainDirections(outline, shape.perimeter))
      yield* fitted(outline, pattern, angle, { radius, separation }, random);
  }
  return fewestCentres(
    outline,
    thinnest.flatMap((pattern) => [...layings(pattern)]),
  );
}
