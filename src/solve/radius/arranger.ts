// Where the search for the least radius starts its descents: from a honeycomb, at random, or near an arrangement.

import { Buckets } from "../../geometry/buckets.js";
import type { Need } from "../../geometry/cover-check.js";
import { between, boxCorners, diagonal, distance, type Point, SQRT3 } from "../../geometry/plane.js";
import { pick, type Random } from "../../io/random.js";
import type { Problem } from "../../spec/problem.js";

/** Lengths are shares of the radius. */
const SETTINGS = {
  /** The share of starts that are honeycombs; their spacing, at least and at most, over the tightest; and their most squeeze. */
  honeycombs: 0.8,
  spacing: { least: 0.95, most: 1.03 },
  squeeze: 0.04,
  /** Of the hops, the shares that move one circle elsewhere, and that shake them all. The rest shake a patch. */
  hops: { move: 0.45, all: 0.1 },
  /** The circle that moves is the least needed of so many, and goes to the worst covered of so many samples. */
  moveAmong: { circles: 0.1, samples: 30 },
  /** A patch's radius, and how far a shake moves a centre. */
  patch: { least: 1.5, most: 4 },
  shake: { patch: 0.9, all: 0.5 },
  /** Circles that coincide have no gradient to part them. */
  jitter: 1e-3,
};

/** x, y, x, y, ... */
export type Centres = Float64Array;

export const pointsOf = (centres: Centres): Point[] =>
  Array.from({ length: centres.length / 2 }, (_, at) => ({ x: centres[2 * at], y: centres[2 * at + 1] }));

const centresOf = (points: readonly Point[]): Centres =>
  Float64Array.from(points.flatMap(({ x, y }) => [x, y]));

export class Arranger {
  private overlaps: { centres: Centres; circles: Buckets<Point>; crowding: number[] } | undefined;

  /** `samples` are spread over all that needs a circle. */
  constructor(
    private readonly problem: Problem,
    private readonly count: number,
    private readonly samples: readonly Need[],
    private readonly random: Random,
  ) {}

  fresh(radius: number): Centres {
    const points = this.random() < SETTINGS.honeycombs ? this.honeycomb(radius) : [];
    return this.shaken(this.filledUp(points), SETTINGS.jitter * radius);
  }

  /** The first of these, and as many samples as there are circles to spare. */
  filledUp(points: readonly Point[]): Centres {
    return centresOf(
      Array.from({ length: this.count }, (_, at) => points[at] ?? pick(this.samples, this.random)),
    );
  }

  /** For each layer of the cover, one that is turned and shifted at random. Those that serve most samples come first. */
  private honeycomb(radius: number): Point[] {
    const { random, problem } = this;
    const { least, most } = SETTINGS.spacing;
    const [low, high] = boxCorners(problem.box);
    const cells: (Point & { served: number })[] = [];
    const deepest = this.samples.reduce((most, { k }) => Math.max(most, k), 0);
    for (let layer = 0; layer < deepest; layer++) {
      const spacing = SQRT3 * radius * (least + (most - least) * random());
      const squeeze = 1 + SETTINGS.squeeze * (2 * random() - 1);
      const [across, up] = [spacing * squeeze, (spacing * SQRT3) / 2 / squeeze];
      const angle = this.direction();
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const middle = between(low, high, 0.5);
      const origin = { x: middle.x + 2 * spacing * random(), y: middle.y + 2 * spacing * random() };
      const own = new Map<number, Point & { served: number }>();
      const stride = Math.ceil(diagonal(problem.box) / Math.min(across, up)) * 4 + 16;
      for (const { x, y, k } of this.samples) {
        if (k <= layer) continue;
        const row = Math.round(((y - origin.y) * cos - (x - origin.x) * sin) / up);
        const place = Math.round(((x - origin.x) * cos + (y - origin.y) * sin) / across - row / 2);
        let cell = own.get(row * stride + place);
        if (!cell) {
          const [u, v] = [(place + row / 2) * across, row * up];
          cell = { x: origin.x + u * cos - v * sin, y: origin.y + u * sin + v * cos, served: 0 };
          own.set(row * stride + place, cell);
          cells.push(cell);
        }
        cell.served++;
      }
    }
    return cells.sort((a, b) => b.served - a.served);
  }

  /** Rows often run best along an edge, and the longer the edge the likelier. */
  private direction(): number {
    const { random } = this;
    const { edges = [], perimeter = 0 } = this.problem.region?.shape ?? {};
    let left = random() < 0.5 ? random() * perimeter : Infinity;
    for (const [a, b] of left < Infinity ? edges : []) {
      left -= distance(a, b);
      if (left <= 0) return Math.atan2(b.y - a.y, b.x - a.x);
    }
    return Math.PI * random();
  }

  hop(centres: Centres, radius: number): Centres {
    const { random } = this;
    const { hops, shake, patch } = SETTINGS;
    const choice = random();
    if (choice < hops.all) return this.shaken(centres, shake.all * radius * (0.4 + 0.6 * random()));
    if (choice < hops.all + hops.move) return this.moved(centres, radius);
    const middle = pick(this.samples, random);
    const reach = radius * (patch.least + (patch.most - patch.least) * random());
    return this.shaken(centres, shake.patch * radius, (centre) => distance(centre, middle) < reach);
  }

  private moved(centres: Centres, radius: number): Centres {
    const { random, samples, count } = this;
    if (this.overlaps?.centres !== centres) {
      const points = pointsOf(centres).map((point, index) => ({ ...point, index }));
      const circles = new Buckets<(typeof points)[number]>(2 * radius);
      for (const point of points) circles.add(point);
      const crowding = points.map(() => 0);
      for (const sample of samples) {
        const holders = circles.within(sample, radius);
        if (holders.length <= sample.k) for (const { index } of holders) crowding[index]--;
      }
      this.overlaps = { centres, circles, crowding };
    }
    const { circles, crowding } = this.overlaps;
    const bestOf = <T>(tries: number, draw: () => T, score: (item: T) => number): T =>
      Array.from({ length: Math.ceil(tries) }, draw)
        .map((item) => ({ item, score: score(item) }))
        .reduce((a, b) => (b.score > a.score ? b : a)).item;
    const circle = bestOf(
      1 + SETTINGS.moveAmong.circles * count,
      () => Math.floor(random() * count),
      (index) => crowding[index],
    );
    const { x, y } = bestOf(
      SETTINGS.moveAmong.samples,
      () => pick(samples, random),
      (sample) =>
        circles
          .within(sample, 1.5 * radius)
          .map((other) => distance(other, sample))
          .sort((a, b) => a - b)[sample.k - 1] ?? Infinity,
    );
    const next = centres.slice();
    next.set([x, y], 2 * circle);
    return this.shaken(next, SETTINGS.jitter * radius);
  }

  private shaken(centres: Centres, most: number, moves: (centre: Point) => boolean = () => true): Centres {
    const next = centres.slice();
    for (let at = 0; at < next.length; at += 2) {
      if (!moves({ x: next[at], y: next[at + 1] })) continue;
      next[at] += most * (2 * this.random() - 1);
      next[at + 1] += most * (2 * this.random() - 1);
    }
    return next;
  }
}
