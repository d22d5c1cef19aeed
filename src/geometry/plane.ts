// Whatever feeds a model file uses + - * / and sqrt alone: IEEE 754 fixes their results on every platform.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Disc extends Point {
  readonly radius: number;
}

export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export const SQRT3 = Math.sqrt(3);

export function norm(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

export function distance(a: Point, b: Point): number {
  return norm(a.x - b.x, a.y - b.y);
}

export function between(a: Point, b: Point, t: number): Point {
  return { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t };
}

export function boxAround(points: Iterable<Point>): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { x, y } of points) {
    box.minX = Math.min(box.minX, x);
    box.minY = Math.min(box.minY, y);
    box.maxX = Math.max(box.maxX, x);
    box.maxY = Math.max(box.maxY, y);
  }
  return box;
}

/** Around the points of all these lists, without joining them. */
export function boxAroundAll(lists: readonly (readonly Point[])[]): Box {
  return boxAround(lists.flatMap((points) => (points.length > 0 ? boxCorners(boxAround(points)) : [])));
}

export function boxCorners({ minX, minY, maxX, maxY }: Box): Point[] {
  return [
    { x: minX, y: minY },
    { x: maxX, y: maxY },
  ];
}

export function discCorners({ x, y, radius }: Disc): Point[] {
  return boxCorners({ minX: x - radius, minY: y - radius, maxX: x + radius, maxY: y + radius });
}

export function diagonal(box: Box): number {
  return norm(box.maxX - box.minX, box.maxY - box.minY);
}

/** The size of the box's numbers, on which their rounding depends. */
export function largestCoordinate({ minX, minY, maxX, maxY }: Box): number {
  return Math.max(-minX, maxX, -minY, maxY);
}

export function nearestOnSegment(p: Point, a: Point, b: Point): Point {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const t = ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy);
  return t > 0 ? (t < 1 ? between(a, b, t) : b) : a;
}

/** The span of t for which a + t (b - a) lies in the disc. */
export function chord(a: Point, b: Point, disc: Disc): [number, number] | undefined {
  const length = distance(a, b);
  const ux = (b.x - a.x) / length;
  const uy = (b.y - a.y) / length;
  const along = (disc.x - a.x) * ux + (disc.y - a.y) * uy;
  const across = (disc.x - a.x) * uy - (disc.y - a.y) * ux;
  const square = (disc.radius - across) * (disc.radius + across);
  if (!(square >= 0)) return undefined;
  return [(along - Math.sqrt(square)) / length, (along + Math.sqrt(square)) / length];
}

/** Where two circles cross: nowhere, or at two points that may coincide. */
export function circleCrossings(a: Disc, b: Disc): Point[] {
  const d = distance(a, b);
  const along = (d * d + (a.radius - b.radius) * (a.radius + b.radius)) / (2 * d);
  const across = Math.sqrt((a.radius - along) * (a.radius + along));
  if (!(d > 0 && across >= 0)) return [];
  const ux = (b.x - a.x) / d;
  const uy = (b.y - a.y) / d;
  return [1, -1].map((side) => ({
    x: a.x + along * ux - side * across * uy,
    y: a.y + along * uy + side * across * ux,
  }));
}

const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** Rounds to a number of decimal places, which may be negative, and never gives -0. */
export function roundTo(value: number, places: number): number {
  const scale = POWERS[Math.abs(places)] ?? Number(`1e${Math.abs(places)}`);
  return (places >= 0 ? Math.round(value * scale) / scale : Math.round(value / scale) * scale) + 0;
}
