// Exact areas by vertical slabs, with no code of kcover's. Between two neighbouring corners or crossings the curves lie
// one above the other, so a wrong order of two that almost touch costs only the sliver between them.

/** A shape is `{ x, y, radius }`, or `{ corners }` as [x, y]. */
function curvesOf(shape, owner) {
  const { x, y, radius, corners } = shape;
  if (corners)
    return corners.flatMap((a, at) => {
      const [[x0, y0], [x1, y1]] = [a, corners.at(at - 1)].sort((p, q) => p[0] - q[0]);
      const height = (at) => y0 + ((at - x0) / (x1 - x0)) * (y1 - y0);
      const below = (from, to) => ((to - from) * (height(from) + height(to))) / 2;
      return x0 < x1 ? [{ owner, from: x0, to: x1, below, line: [x0, y0, x1 - x0, y1 - y0] }] : [];
    });
  const swept = (at) => {
    const u = Math.max(-radius, Math.min(radius, at - x));
    const v = Math.sqrt((radius - u) * (radius + u));
    return (u * v + radius * radius * Math.atan2(u, v)) / 2;
  };
  return [-1, 1].map((side) => ({
    owner,
    from: x - radius,
    to: x + radius,
    below: (from, to) => y * (to - from) + side * (swept(to) - swept(from)),
    disc: shape,
  }));
}

/** The x at which two curves cross, or come closest. */
function meetings(a, b) {
  if (a.line && b.line) {
    const [[x, y, dx, dy], [u, v, du, dv]] = [a.line, b.line];
    return [x + (dx * ((u - x) * dv - (v - y) * du)) / (dx * dv - dy * du)];
  }
  if (a.disc && b.line) return meetings(b, a);
  let [x, y, dx, dy] = a.line ?? [];
  if (a.disc) {
    // Their common chord.
    const [east, north] = [b.disc.x - a.disc.x, b.disc.y - a.disc.y];
    const share =
      0.5 +
      ((a.disc.radius - b.disc.radius) * (a.disc.radius + b.disc.radius)) / (2 * (east ** 2 + north ** 2));
    [x, y, dx, dy] = [a.disc.x + share * east, a.disc.y + share * north, -north, east];
  }
  const length = Math.hypot(dx, dy);
  const along = ((b.disc.x - x) * dx + (b.disc.y - y) * dy) / length;
  const across = ((b.disc.x - x) * dy - (b.disc.y - y) * dx) / length;
  const half = Math.sqrt(Math.max(0, b.disc.radius ** 2 - across ** 2));
  return [along - half, along + half].map((at) => x + (at * dx) / length);
}

/** Calls `count` for each piece of the plane, with which of the shapes hold it, and its area. */
export function bySlabs(shapes, count) {
  const curves = shapes.flatMap(curvesOf);
  const xs = curves
    .flatMap((a, at) => [a.from, a.to, ...curves.slice(0, at).flatMap((b) => meetings(a, b))])
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  for (let slab = 1; slab < xs.length; slab++) {
    const [from, to] = [xs[slab - 1], xs[slab]];
    const stack = curves
      .filter((curve) => to > from && curve.from <= from && curve.to >= to)
      .map(({ owner, below }) => ({ owner, below: below(from, to) }))
      .sort((a, b) => a.below - b.below);
    const inside = shapes.map(() => false);
    for (let at = 0; at + 1 < stack.length; at++) {
      inside[stack[at].owner] = !inside[stack[at].owner];
      count(inside, stack[at + 1].below - stack[at].below);
    }
  }
}
