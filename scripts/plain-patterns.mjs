// The hexagonal patterns that kcover is measured against. They share no code with its own.

import { boundaryCrossings, polygonShape } from "../dist/geometry/shape.js";

/** The fewest circles in staggered rows, stretched to fit a square. */
export function rowsOnSquare(side, radius) {
  let fewest = Infinity;
  for (let halves = Math.ceil(side / radius) + 1; halves < (3 * side) / radius; halves++) {
    const reach = Math.sqrt(radius ** 2 - (side / halves) ** 2);
    const rows = Math.ceil((side - 2 * reach) / (radius + reach)) + 1;
    fewest = Math.min(fewest, Math.floor((rows * (halves + 1)) / 2));
  }
  return fewest;
}

/**
 * The best of 100 turned and shifted patterns, each with only the circles whose hexagons meet the shape. For k = 2, a
 * second pattern lies in the holes of the first. Their centres may be outside the shape, or where none may stand.
 */
export function bestClipped(shape, radius, k, random) {
  const { minX, minY, maxX, maxY } = shape.box;
  const span = Math.ceil(Math.hypot(maxX - minX, maxY - minY) / (1.5 * radius)) + 2;
  const counts = Array.from({ length: 100 }, () => {
    const angle = (Math.PI / 3) * random();
    const arm = (length, turn) => [length * Math.cos(angle + turn), length * Math.sin(angle + turn)];
    const [u, v] = [0, Math.PI / 3].map((turn) => arm(Math.sqrt(3) * radius, turn));
    const corners = [1, 3, 5, 7, 9, 11].map((twelfths) => arm(radius, (twelfths * Math.PI) / 6));
    const [a, b] = [random(), random()];
    let count = 0;
    for (let layer = 0; layer < k; layer++) {
      for (let i = a + layer / 3 - span; i < span; i++) {
        for (let j = b + layer / 3 - span; j < span; j++) {
          const [x, y] = [(minX + maxX) / 2 + i * u[0] + j * v[0], (minY + maxY) / 2 + i * u[1] + j * v[1]];
          if (x < minX - radius || x > maxX + radius || y < minY - radius || y > maxY + radius) continue;
          const cell = () => polygonShape([corners.map(([dx, dy]) => ({ x: x + dx, y: y + dy }))]);
          const meets = () =>
            shape.nearestEdgePoint({ x, y }, radius) && boundaryCrossings(cell(), shape).length > 0;
          if (shape.encloses({ x, y }) || meets()) count++;
        }
      }
    }
    return count;
  });
  return Math.min(...counts);
}

/** The stretches of the line at height y that are in the shape, as from, to, from, to, ... */
function stretchesAt({ disc, edges }, y) {
  if (disc)
    return [-1, 1].map(
      (side) => disc.x + side * Math.sqrt(Math.max(0, disc.radius ** 2 - (y - disc.y) ** 2)),
    );
  return edges
    .filter(([a, b]) => a.y <= y !== b.y <= y)
    .map(([a, b]) => a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y))
    .sort((a, b) => a - b);
}

/** Gives the share of the shape that circles cover, measured along 40 lines to a radius. */
function shareMeter(shape, radius) {
  const { minY, maxY } = shape.box;
  const count = Math.ceil((40 * (maxY - minY)) / radius);
  const heightOf = (line) => minY + ((line + 0.5) * (maxY - minY)) / count;
  const inside = Array.from({ length: count }, (_, line) => stretchesAt(shape, heightOf(line)));
  const lengthIn = (ends, from, to) =>
    ends.reduce((sum, end, at) => sum + (at % 2 ? 1 : -1) * Math.max(from, Math.min(to, end)), 0);
  const whole = inside.reduce((sum, ends) => sum + lengthIn(ends, -Infinity, Infinity), 0);
  return (centres) => {
    const reached = new Float64Array(count).fill(-Infinity);
    let covered = 0;
    const chords = inside.map(() => []);
    for (const { x, y } of centres) {
      const first = Math.max(0, Math.floor(((y - radius - minY) / (maxY - minY)) * count));
      for (let line = first; line < count && heightOf(line) < y + radius; line++) {
        const half = Math.sqrt(radius ** 2 - (heightOf(line) - y) ** 2);
        if (half > 0) chords[line].push([x - half, x + half]);
      }
    }
    for (const [line, own] of chords.entries()) {
      for (const [from, to] of own.sort((a, b) => a[0] - b[0])) {
        if (to <= reached[line]) continue;
        covered += lengthIn(inside[line], Math.max(from, reached[line]), to);
        reached[line] = to;
      }
    }
    return covered / whole;
  };
}

/**
 * The most of the shape that so many nodes of a honeycomb cover, of 100 that are turned, shifted and scaled. A fifth
 * have level rows. Each keeps the nodes that lie deepest. For k = 2 each node stands for two circles.
 */
export function bestHoneycombShare(shape, radius, nodes, random) {
  const { minX, minY, maxX, maxY } = shape.box;
  const shareOf = shareMeter(shape, radius);
  const shares = Array.from({ length: 100 }, (_, trial) => {
    const cell = (shape.area - 0.6 * random() * radius * shape.perimeter) / nodes;
    const [step, angle] = [Math.sqrt((2 * cell) / Math.sqrt(3)), trial % 5 === 0 ? 0 : Math.PI * random()];
    const [u, v] = [angle, angle + Math.PI / 3].map((turn) => [step * Math.cos(turn), step * Math.sin(turn)]);
    const span = Math.ceil(Math.hypot(maxX - minX, maxY - minY) / (1.5 * step)) + 2;
    const [a, b] = [random(), random()];
    const centres = [];
    for (let i = a - span; i < span; i++) {
      for (let j = b - span; j < span; j++) {
        const point = {
          x: (minX + maxX) / 2 + i * u[0] + j * v[0],
          y: (minY + maxY) / 2 + i * u[1] + j * v[1],
        };
        if (!shape.encloses(point)) continue;
        const edge = shape.nearestEdgePoint(point, radius);
        centres.push({ ...point, depth: edge ? Math.hypot(edge.x - point.x, edge.y - point.y) : radius });
      }
    }
    return shareOf(centres.sort((p, q) => q.depth - p.depth).slice(0, nodes));
  });
  return Math.max(...shares);
}
