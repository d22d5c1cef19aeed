// The thinnest pattern whose centres are all nodes of a grid.

import type { Lattice } from "../../geometry/lattice.js";
import type { Point } from "../../geometry/plane.js";
import type { Shape } from "../../geometry/shape.js";
import { pick, type Random } from "../../io/random.js";
import { patternsApart } from "./free-pattern.js";
import {
  type Basis,
  coveringRadius,
  lengthOf,
  type Pattern,
  perArea,
  shiftsOf,
  spacingOf,
} from "./lattices.js";
import { fewestCentres, type Laying, levelled, Outline, rowsOf, trialsFor, turned } from "./laying.js";

const SETTINGS = {
  /** A first vector is this much shorter or longer than the best one with free centres: a share of it, and in steps. */
  range: { share: 0.12, steps: 1.5 },
  /** The second is within this many steps of where that would put it. */
  nearby: 2,
  /** So many lattices are tried on the shape, if they are within this share of the thinnest. */
  kept: 12,
  asThin: 0.03,
  /** Of the patterns with free centres, so many are taken as guides. */
  guides: 3,
};

/** A vector in steps along the grid's axes. */
type Steps = readonly [i: number, j: number];

function vectorOf(grid: Lattice, [i, j]: Steps): Point {
  const [from, to] = [grid.at(0, 0), grid.at(i, j)];
  return { x: to.x - from.x, y: to.y - from.y };
}

function stepsOf(grid: Lattice, { x, y }: Point): Steps {
  const origin = grid.at(0, 0);
  const point = { x: origin.x + x, y: origin.y + y };
  return [Math.round(grid.u(point)), Math.round(grid.v(point))];
}

function stepsWithin(grid: Lattice, radius: number): Steps[] {
  const span = Math.ceil((2 * radius) / grid.step);
  const found: Steps[] = [];
  for (let j = -span; j <= span; j++)
    for (let i = -span; i <= span; i++) if (lengthOf(vectorOf(grid, [i, j])) <= radius) found.push([i, j]);
  return found;
}

/** Nodes that differ by a vector of the lattice are covered alike, so the nodes of one circle show how often each is. */
function coversNodes([a, b]: Steps, [c, d]: Steps, held: readonly Steps[], depth: number): boolean {
  const index = Math.abs(a * d - b * c);
  const depths = new Map<number, number>();
  const wrapped = (value: number): number => ((value % index) + index) % index;
  let spare = held.length - depth * index;
  for (let at = 0; at < held.length && spare >= 0; at++) {
    const [i, j] = held[at];
    const key = wrapped(i * d - j * c) * index + wrapped(j * a - i * b);
    const own = (depths.get(key) ?? 0) + 1;
    depths.set(key, own);
    if (own > depth) spare--;
  }
  return spare >= 0;
}

/** Lattices of nodes that are much like this one, the thinnest first. */
function latticesLike(grid: Lattice, { basis }: Pattern): (readonly [Steps, Steps])[] {
  const [{ x: length }, second] = levelled(basis).basis;
  const range = SETTINGS.range.share * length + SETTINGS.range.steps * grid.step;
  const nudges = stepsWithin(grid, (SETTINGS.nearby + 0.01) * grid.step);
  // Only first vectors between two of the grid's axes: the others are their mirror images or turns.
  const firsts = stepsWithin(grid, length + range).filter(
    ([i, j]) => i > 0 && j >= 0 && lengthOf(vectorOf(grid, [i, j])) >= length - range,
  );
  const index = ([[a, b], [c, d]]: readonly [Steps, Steps]): number => Math.abs(a * d - b * c);
  return firsts
    .flatMap((first) => {
      const u = vectorOf(grid, first);
      const longer = lengthOf(u) / length;
      return [1, -1].flatMap((side) => {
        const guide = { x: second.x * longer, y: (side * second.y) / longer };
        const [i, j] = stepsOf(grid, turned(guide, Math.atan2(u.y, u.x)));
        return nudges.map(([di, dj]) => [first, [i + di, j + dj]] as const);
      });
    })
    .filter((pair) => index(pair) > 0)
    .sort((p, q) => index(q) - index(p));
}

export interface GridDuty {
  readonly k: number;
  readonly reach: number;
  /** Centres must be farther apart than this. */
  readonly separation: number;
  /** Whether the points between the nodes count too. */
  readonly exact: boolean;
}

type GridPattern = Pattern & { readonly shifts: readonly Point[] };

function gridPatterns(grid: Lattice, { k, reach, separation, exact }: GridDuty): GridPattern[] {
  const held = stepsWithin(grid, reach);
  const found: GridPattern[] = [];
  let enough = Infinity;
  // A disc holds every node of a slightly larger one.
  const guides = patternsApart(k, reach + (exact ? 0 : grid.alpha / 2), separation);
  for (const guide of guides.slice(0, SETTINGS.guides)) {
    let kept = 0;
    for (const [first, second] of latticesLike(grid, guide)) {
      const basis: Basis = [vectorOf(grid, first), vectorOf(grid, second)];
      const pattern = { ...guide, basis };
      if (perArea(pattern) > enough || kept === SETTINGS.kept) break;
      if (spacingOf(pattern, []) <= separation) continue;
      const beyond = coveringRadius(basis, guide.depth) - reach;
      if (beyond > 0 && (exact || beyond > grid.alpha || !coversNodes(first, second, held, guide.depth)))
        continue;
      const shifts = shiftsOf(pattern).map((shift) => vectorOf(grid, stepsOf(grid, shift)));
      if (spacingOf(pattern, shifts) <= separation) continue;
      kept++;
      found.push({ ...pattern, shifts });
      enough = Math.min(enough, perArea(pattern) * (1 + SETTINGS.asThin));
    }
  }
  return found.filter((pattern) => perArea(pattern) <= enough);
}

/** Points of the unbounded grid on which circles cover its nodes in the shape. None if no pattern was found. */
export function gridPattern(shape: Shape, grid: Lattice, duty: GridDuty, random: Random): Point[] {
  const outline = new Outline(shape, duty.reach);
  const choices = gridPatterns(grid, duty).map(({ basis, depth, shifts }) => {
    const level = levelled(basis);
    return { ...rowsOf(level.basis, depth), angle: level.angle, shifts };
  });
  if (choices.length === 0) return [];
  const layings = Array.from(
    { length: trialsFor(outline, shape.perimeter, duty.reach, choices[0].shifts.length) },
    (): Laying => {
      const { shifts, ...rows } = pick(choices, random);
      const near = (own: number): number => Math.round(own + (4 * duty.reach * random()) / grid.step);
      const { x, y } = grid.at(near(grid.u(outline.anchor)), near(grid.v(outline.anchor)));
      return {
        ...rows,
        origins: shifts.map((shift) => outline.inFrame({ x: x + shift.x, y: y + shift.y }, rows.angle)),
      };
    },
  );
  return fewestCentres(
    outline,
    layings.sort((a, b) => a.angle - b.angle),
  );
}
