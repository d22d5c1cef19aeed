// Whether a few circles with free centres can cover, by branching on which of them holds each witness. A circle can
// hold some points if it can hold every three of them (Helly), so no centres need be listed. Where the witnesses are
// all held, the gaps that remain become witnesses too and the same search goes on: what it has ruled out stays so.

import type { Need } from "../../geometry/cover-check.js";
import type { Point } from "../../geometry/plane.js";
import type { Candidate } from "../../model/core/dominance.js";
import type { SetCover } from "../../model/core/set-cover.js";

const SETTINGS = {
  /** The clock is read once in this many nodes. */
  nodesPerLook: 256,
  /** More would make the proof's model too large to write. */
  mostWitnesses: 2500,
};

interface Circle {
  readonly kind: number;
  /** The square of a little more than its reach: in doubt, it can hold the points. */
  readonly generous: number;
  readonly points: number[];
  /** That of the least disc around them. */
  centre: Point;
  /** For each witness: 0 if this circle may yet hold it, else how many points it had when that was found impossible. */
  readonly barredAt: Uint8Array;
}

export class HellyBranching {
  private readonly witnesses: Need[] = [];
  /** Those that some branch was made on, which are all that the proof needs. */
  readonly used = new Set<Need>();
  /** Set once circles are found that cover everything. */
  cover: Candidate[] | undefined;
  private nodes = 0;
  private readonly x = new Float64Array(SETTINGS.mostWitnesses);
  private readonly y = new Float64Array(SETTINGS.mostWitnesses);
  private readonly circles: Circle[];

  constructor(
    private readonly setCover: SetCover,
    mix: readonly number[],
    private readonly running: () => boolean,
  ) {
    this.circles = mix.flatMap((count, kind) =>
      Array.from(
        { length: count },
        (): Circle => ({
          kind,
          generous: (setCover.range[kind] + setCover.problem.tolerance) ** 2,
          points: [],
          centre: { x: 0, y: 0 },
          barredAt: new Uint8Array(SETTINGS.mostWitnesses),
        }),
      ),
    );
  }

  /** False if it found a `cover`, or gave up, as it does on a witness that needs more than one circle. */
  rulesOut(witnesses: readonly Need[]): boolean {
    return this.admit(witnesses) && this.exhausts();
  }

  private admit(witnesses: readonly Need[]): boolean {
    if (this.witnesses.length + witnesses.length > SETTINGS.mostWitnesses) return false;
    for (const witness of witnesses) {
      if (witness.k > 1) return false;
      if (witness.k < 1) continue;
      const at = this.witnesses.push(witness) - 1;
      [this.x[at], this.y[at]] = [witness.x, witness.y];
      for (const circle of this.circles) {
        for (let count = 1; count <= circle.points.length && circle.barredAt[at] === 0; count++)
          if (!this.fits(circle, count, at)) circle.barredAt[at] = count;
      }
    }
    return true;
  }

  /** Whether the circle can hold the witness with the last of its first `count` points and any one of the others. */
  private fits({ points, generous }: Circle, count: number, witness: number): boolean {
    const { x, y } = this;
    const last = points[count - 1];
    const ax = x[last] - x[witness];
    const ay = y[last] - y[witness];
    const a = ax * ax + ay * ay;
    if (a > 4 * generous) return false;
    for (let at = 0; at < count - 1; at++) {
      const bx = x[points[at]] - x[witness];
      const by = y[points[at]] - y[witness];
      const b = bx * bx + by * by;
      const dot = ax * bx + ay * by;
      // Only an acute triangle needs more than its longest side does.
      if (dot <= 0 || dot >= a || dot >= b) continue;
      const cross = ax * by - ay * bx;
      if (a * b * ((ax - bx) ** 2 + (ay - by) ** 2) > 4 * generous * cross * cross) return false;
    }
    return true;
  }

  /** Of the witnesses that the circles miss where they stand, the one that fewest can take; -1 if there is none. */
  private hardest(): number {
    const { circles, x, y } = this;
    let [found, fewest, farthest] = [-1, Infinity, 0];
    for (let witness = 0; witness < this.witnesses.length && fewest > 0; witness++) {
      let takers = 0;
      let nearest = Infinity;
      for (let at = 0; at < circles.length && takers <= fewest && nearest > 1; at++) {
        const circle = circles[at];
        if (circle.barredAt[witness] > 0) continue;
        takers++;
        if (circle.points.length === 0) continue;
        const dx = x[witness] - circle.centre.x;
        const dy = y[witness] - circle.centre.y;
        nearest = Math.min(nearest, (dx * dx + dy * dy) / circle.generous);
      }
      if (nearest <= 1 || takers > fewest || (takers === fewest && nearest <= farthest)) continue;
      [found, fewest, farthest] = [witness, takers, nearest];
    }
    return found;
  }

  private exhausts(): boolean {
    if (++this.nodes % SETTINGS.nodesPerLook === 0 && !this.running()) return false;
    let witness = this.hardest();
    if (witness < 0) {
      const placed = this.circles.flatMap(({ points, centre: { x, y }, kind }) =>
        points.length > 0 ? [{ x, y, kind }] : [],
      );
      const missed = this.setCover.missed(placed);
      if (missed.length === 0) this.cover = placed;
      witness = this.admit(missed) ? this.hardest() : -1;
      if (witness < 0) return false;
    }
    this.used.add(this.witnesses[witness]);
    // Circles of one kind that hold nothing yet are alike.
    const takers = this.circles.filter(
      ({ barredAt, points, kind }, at, all) =>
        barredAt[witness] === 0 &&
        (points.length > 0 || all[at - 1]?.kind !== kind || all[at - 1].points.length > 0),
    );
    return takers.every((circle) => this.exhaustsWith(circle, witness));
  }

  private exhaustsWith(circle: Circle, witness: number): boolean {
    const { points, barredAt, centre } = circle;
    const count = points.push(witness);
    if (count > 255) return false;
    circle.centre = this.centreOf(points);
    for (let other = 0; other < this.witnesses.length; other++)
      if (barredAt[other] === 0 && !this.fits(circle, count, other)) barredAt[other] = count;
    const exhausted = this.exhausts();
    for (let other = 0; other < this.witnesses.length; other++)
      if (barredAt[other] === count) barredAt[other] = 0;
    points.pop();
    circle.centre = centre;
    return exhausted;
  }

  /** The last point was outside the disc around the others, so it is on the rim (Welzl). */
  private centreOf(points: readonly number[]): Point {
    const { x, y } = this;
    const last = points[points.length - 1];
    let [dx, dy] = [0, 0];
    const outside = (point: number): boolean =>
      (x[point] - x[last] - dx) ** 2 + (y[point] - y[last] - dy) ** 2 > (dx * dx + dy * dy) * (1 + 1e-12);
    for (let second = 0; second < points.length - 1; second++) {
      if (!outside(points[second])) continue;
      const [ax, ay] = [x[points[second]] - x[last], y[points[second]] - y[last]];
      [dx, dy] = [ax / 2, ay / 2];
      for (let third = 0; third < second; third++) {
        if (!outside(points[third])) continue;
        const [bx, by] = [x[points[third]] - x[last], y[points[third]] - y[last]];
        const [a, b, twice] = [ax * ax + ay * ay, bx * bx + by * by, 2 * (ax * by - ay * bx)];
        [dx, dy] = [(by * a - ay * b) / twice, (ax * b - bx * a) / twice];
      }
    }
    return { x: x[last] + dx, y: y[last] + dy };
  }
}
