// Circular arcs as short edges. Only square roots are used, whose results are the same on every machine.

import type { Pair } from "../../geometry/rings.js";

/** An edge is at most this share of the radius, or about a degree of arc. A disc then loses 0.005% of its area. */
const LONGEST_EDGE = 1 / 57;
/** An arc whose radius is so many times its size is a straight line, but for rounding. */
const FLATTEST = 1e7;

const distance = ([ax, ay]: Pair, [bx, by]: Pair): number =>
  Math.sqrt((ax - bx) * (ax - bx) + (ay - by) * (ay - by));

/** The corners after `from`. Neighbours that share an arc get the same ones, whichever way they run. */
function arc(from: Pair, through: Pair, to: Pair): Pair[] {
  const [ax, ay, bx, by] = [
    from[0] - through[0],
    from[1] - through[1],
    to[0] - through[0],
    to[1] - through[1],
  ];
  const [a, b, turn] = [ax * ax + ay * ay, bx * bx + by * by, 2 * (ax * by - ay * bx)];
  // A whole circle is given by the ends of a diameter.
  const [cx, cy] =
    ax === bx && ay === by ? [ax / 2, ay / 2] : [(by * a - ay * b) / turn, (ax * b - bx * a) / turn];
  const radius = Math.sqrt(cx * cx + cy * cy);
  if (!(radius < FLATTEST * Math.sqrt(Math.max(a, b)))) return [through, to];
  const side = turn > 0 ? -radius : radius;
  const halved = (start: Pair, end: Pair, depth: number): Pair[] => {
    const chord = distance(start, end);
    // The ends of a long arc may be near each other too.
    if (chord === 0 || depth > 9 || (depth > 0 && chord <= LONGEST_EDGE * radius)) return [end];
    const middle: Pair = [
      through[0] + (cx + (side * (end[1] - start[1])) / chord),
      through[1] + (cy - (side * (end[0] - start[0])) / chord),
    ];
    return [...halved(start, middle, depth + 1), ...halved(middle, end, depth + 1)];
  };
  return [...halved(from, through, 0), ...halved(through, to, 0)];
}

/** Each arc has three positions, and starts where the last one ends. */
export function circularString(positions: readonly Pair[]): Pair[] {
  if (positions.length > 0 && positions.length % 2 === 0) throw new RangeError();
  return positions.flatMap((position, at) =>
    at === 0 ? [position] : at % 2 === 0 ? arc(positions[at - 2], positions[at - 1], position) : [],
  );
}
