import { Buckets } from "../../geometry/buckets.js";
import type { Point } from "../../geometry/plane.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { type Change, keyOf } from "./change.js";

/** The side of a bucket, in largest radii: a few circles each. */
const BUCKET = 4;

/** A layout that can be changed, or asked about, at one place for the price of that place. It starts empty. */
export class IndexedLayout {
  /** How many circles there are of each kind. */
  readonly counts: number[];
  /** Circles may share a centre. */
  private readonly stacks = new Map<string, Placed[]>();
  private readonly index: Buckets<Placed>;
  private listed: readonly Placed[] | undefined;

  constructor({ kinds }: Problem) {
    this.counts = kinds.map(() => 0);
    this.index = new Buckets(BUCKET * kinds[0].outerRadius);
  }

  get size(): number {
    return this.counts.reduce((sum, count) => sum + count, 0);
  }

  /** The same list until the layout changes. */
  circles(): readonly Placed[] {
    this.listed ??= [...this.stacks.values()].flat();
    return this.listed;
  }

  within(centre: Point, radius: number): Placed[] {
    return this.index.within(centre, radius);
  }

  /** Whether it has every circle that the change removes. */
  allows({ removed }: Change): boolean {
    const wanted = new Map<string, number>();
    return removed.every((circle) => {
      const key = keyOf(circle);
      const count = (wanted.get(key) ?? 0) + 1;
      wanted.set(key, count);
      return count <= (this.stacks.get(key)?.length ?? 0);
    });
  }

  apply({ removed, added }: Change): void {
    for (const circle of removed) this.remove(circle);
    for (const circle of added) this.add(circle);
    this.listed = undefined;
  }

  private add({ x, y, kind }: Placed): void {
    const circle = { x, y, kind };
    const key = keyOf(circle);
    if (!this.stacks.get(key)?.push(circle)) this.stacks.set(key, [circle]);
    this.index.add(circle);
    this.counts[kind]++;
  }

  private remove(circle: Placed): void {
    const key = keyOf(circle);
    const stack = this.stacks.get(key) ?? [];
    const own = stack.pop();
    if (!own) throw new Error(`the layout has no circle ${key} to remove`);
    if (stack.length === 0) this.stacks.delete(key);
    this.index.remove(own);
    this.counts[circle.kind]--;
  }
}
