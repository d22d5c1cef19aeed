// A queue that is only roughly in order: by buckets of cost, and within each, first in and first out (Dial, 1969).
// A search may so meet a node again at a lower cost, but it ends with the same costs, and sooner than with a heap.

import { doubled } from "../../geometry/order.js";

/** So many buckets go round in a ring. What lies past them waits in the last, and is filed again from there. */
const RING = 1024;

export class BucketQueue {
  /** The cost of the node that `pop` gave. */
  cost = 0;
  private readonly firsts = new Int32Array(RING).fill(-1);
  private readonly lasts = new Int32Array(RING);
  /** By entry. */
  private nodes: Int32Array = new Int32Array(1024);
  private costs: Float64Array = new Float64Array(1024);
  private next: Int32Array = new Int32Array(1024);
  private entries = 0;
  private waiting = 0;
  /** The bucket that is being emptied, and the least cost of the first. */
  private bucket = 0;
  private base = 0;

  /** So many buckets make up a unit of cost. */
  constructor(private readonly density: number) {}

  /** It must be empty. Nothing will cost less than this. */
  restart(least: number): void {
    [this.base, this.bucket, this.entries] = [least, 0, 0];
  }

  push(node: number, cost: number): void {
    const entry = this.entries++;
    if (entry === this.nodes.length)
      [this.nodes, this.costs, this.next] = [doubled(this.nodes), doubled(this.costs), doubled(this.next)];
    this.nodes[entry] = node;
    this.costs[entry] = cost;
    this.waiting++;
    this.file(entry);
  }

  /** -1 if it is empty. */
  pop(): number {
    const { firsts } = this;
    while (this.waiting > 0) {
      const entry = firsts[this.bucket & (RING - 1)];
      if (entry < 0) {
        this.bucket++;
        continue;
      }
      firsts[this.bucket & (RING - 1)] = this.next[entry];
      this.cost = this.costs[entry];
      if (this.ahead(this.cost) >= 1) this.file(entry);
      else {
        this.waiting--;
        return this.nodes[entry];
      }
    }
    return -1;
  }

  /** In buckets. */
  private ahead(cost: number): number {
    return (cost - this.base) * this.density - this.bucket;
  }

  private file(entry: number): void {
    const ahead = this.ahead(this.costs[entry]);
    const at = (this.bucket + (ahead >= RING ? RING - 1 : ahead > 0 ? ahead | 0 : 0)) & (RING - 1);
    this.next[entry] = -1;
    if (this.firsts[at] < 0) this.firsts[at] = entry;
    else this.next[this.lasts[at]] = entry;
    this.lasts[at] = entry;
  }
}
