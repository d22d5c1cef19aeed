// Finds room for weight that is not served: along augmenting paths where it may be split, and along ejection chains
// of whole points where it may not. It only proposes, and is quick rather than exact.

import { Loads } from "./loads.js";
import { type Network, servedOf } from "./network.js";

/** A circle that reaches so many points is searched slowly and gains little from each, so they are moved in bulk. */
const CROWD = 200;

export interface Rules {
  readonly single: boolean;
  /** Weight counts as far as it is served, so no room is spent on a point that cannot have all its circles. */
  readonly partial: boolean;
}

export class Dispatcher extends Loads {
  /** A search for room looks at no more circles than this. */
  horizon = Infinity;
  /** A search's tree. For each circle: the link that brings it weight, the link that gives that up, and what it must then shed. */
  private readonly arriving: Int32Array;
  private readonly leaving: Int32Array;
  private readonly shed: Float64Array;
  private readonly queue: Int32Array;
  private readonly seen: Float64Array;
  /** The epoch in which no room could be reached from each circle. */
  private readonly blocked: Float64Array;
  private searches = 0;
  /** About how many links have been looked at. */
  work = 0;

  constructor(
    network: Network,
    readonly rules: Rules,
  ) {
    super(network, !rules.partial);
    const { length } = network.capacity;
    [this.arriving, this.leaving, this.queue] = [0, 1, 2].map(() => new Int32Array(length));
    [this.shed, this.seen, this.blocked] = [0, 1, 2].map(() => new Float64Array(length));
  }

  /** Adds the points that lose something to `dropped`. */
  close(circle: number, dropped: number[]): void {
    const { reach, k } = this.network;
    for (let link = reach.starts[circle]; link < reach.starts[circle + 1]; link++) {
      const point = reach.items[link];
      const before = this.lack[point];
      if (this.amounts[link] > 0) this.add(link, -this.amounts[link]);
      if (this.rules.partial && this.depth[point] === k[point]) this.clear(point);
      if (this.lack[point] > before) dropped.push(point);
    }
    this.toggle(circle);
  }

  clear(point: number): void {
    const first = this.network.links.starts[point];
    for (let at = first; at < first + this.depth[point]; at++) {
      const link = this.openLinks[at];
      if (this.amounts[link] === 0) continue;
      this.add(link, -this.amounts[link]);
      this.epoch++;
    }
  }

  /** Serves as much of the point as it can find room for. A whole point may put out one whose penalty is lower. */
  serve(point: number): void {
    const { lack, rules } = this;
    if (lack[point] === 0 || this.depth[point] < (rules.partial ? this.network.k[point] : 1)) return;
    const { mark, epoch } = this;
    while (lack[point] > 0 && this.search(point));
    if (lack[point] === 0 || !rules.partial || this.network.k[point] === 1) return;
    if (rules.single) this.undo(mark);
    this.release(point);
    // The room that it gives back was mostly there before, so dead ends need not be searched again.
    this.epoch = epoch;
  }

  /** Frees what is set aside for a part of the point that too few circles share in. */
  private release(point: number): void {
    const { network, amounts, openLinks, depth } = this;
    const first = network.links.starts[point];
    const used: number[] = [];
    for (let at = first; at < first + depth[point]; at++)
      if (amounts[openLinks[at]] > 0) used.push(openLinks[at]);
    const shares = used.map((link) => amounts[link]);
    const served = used.length < network.k[point] ? 0 : servedOf(shares, network.k[point]);
    let need = network.k[point] * Math.floor(served);
    for (const link of used) {
      const kept = Math.min(amounts[link], Math.floor(served), need);
      need -= kept;
      if (kept < amounts[link]) this.add(link, kept - amounts[link]);
    }
  }

  /** The lacking points that the circle reaches. */
  fill(circle: number): void {
    const { starts, items } = this.network.reach;
    for (let link = starts[circle]; link < starts[circle + 1]; link++) this.serve(items[link]);
  }

  serveAll(): void {
    for (const point of [...this.lacking]) this.serve(point);
  }

  /** Breadth first, over circles. Whether it served any more. */
  private search(point: number): boolean {
    const {
      network,
      amounts,
      share,
      depth,
      openLinks,
      arriving,
      leaving,
      shed,
      queue,
      seen,
      blocked,
      penalty,
    } = this;
    const { reach, links, circleOf, weights } = network;
    const { single } = this.rules;
    const search = ++this.searches;
    let size = 0;
    let roomiest = -1;
    for (let at = links.starts[point], end = at + depth[point]; at < end; at++) {
      const link = openLinks[at];
      const circle = circleOf[link];
      if (amounts[link] === share[point]) continue;
      if (blocked[circle] === this.epoch && this.room(circle) < weights[point]) continue;
      seen[circle] = search;
      arriving[circle] = link;
      leaving[circle] = -1;
      shed[circle] = weights[point] - this.room(circle);
      queue[size++] = circle;
      if (roomiest < 0 || shed[circle] < shed[roomiest]) roomiest = circle;
    }
    this.work += 1 + size;
    if (size === 0) return false;
    if (shed[roomiest] <= 0 || (!single && this.room(roomiest) > 0)) return this.move(roomiest, -1, -1);
    let [victim, least] = [-1, penalty[point] * share[point]];
    for (let head = 0; head < size && head < this.horizon; head++) {
      const circle = queue[head];
      const before = leaving[circle] < 0 ? -1 : circleOf[leaving[circle]];
      const arrival = weights[reach.items[arriving[circle]]];
      this.work += reach.starts[circle + 1] - reach.starts[circle];
      for (let link = reach.starts[circle]; link < reach.starts[circle + 1]; link++) {
        if (amounts[link] === 0) continue;
        const other = reach.items[link];
        const weight = weights[other];
        if (weight === 0 || (single && weight < shed[circle])) continue;
        if (single && penalty[other] * weight < least && (network.k[other] === 1 || !this.rules.partial)) {
          victim = link;
          least = penalty[other] * weight;
        }
        for (let at = links.starts[other], end = at + depth[other]; at < end; at++) {
          const onward = openLinks[at];
          const next = circleOf[onward];
          if (onward === link || amounts[onward] === weight || blocked[next] === this.epoch) continue;
          // An exchange with the circle before, into the room that it has made.
          if (single && next === before && onward !== arriving[before] && weight <= arrival - shed[before])
            return this.move(circle, link, onward);
          if (seen[next] === search) continue;
          seen[next] = search;
          arriving[next] = onward;
          leaving[next] = link;
          shed[next] = weight - this.room(next);
          if (single ? shed[next] <= 0 : this.room(next) > 0)
            return this.move(next, -1, -1) && this.widen(next);
          queue[size++] = next;
        }
      }
    }
    // A lighter whole point might still get through, but in a crowd that is not worth a search for each.
    for (let head = 0; head < size; head++)
      if (!single || this.isCrowded(queue[0])) blocked[queue[head]] = this.epoch;
    return victim >= 0 && this.move(circleOf[victim], victim, -1);
  }

  private isCrowded(circle: number): boolean {
    const { starts } = this.network.reach;
    return starts[circle + 1] - starts[circle] >= CROWD;
  }

  /** Moves more points along the tree's path to `last`, so that the next ones find room with no search. */
  private widen(last: number): true {
    const { network, amounts, leaving, openLinks, depth } = this;
    const { reach, links, circleOf, weights } = network;
    for (
      let to = last;
      leaving[to] >= 0 && this.isCrowded(circleOf[leaving[to]]);
      to = circleOf[leaving[to]]
    ) {
      const from = circleOf[leaving[to]];
      this.work += reach.starts[from + 1] - reach.starts[from];
      for (let link = reach.starts[from]; link < reach.starts[from + 1] && this.room(to) > 0; link++) {
        if (amounts[link] === 0) continue;
        const point = reach.items[link];
        for (let at = links.starts[point], end = at + depth[point]; at < end; at++) {
          const onward = openLinks[at];
          if (circleOf[onward] !== to) continue;
          const amount = Math.min(amounts[link], weights[point] - amounts[onward], this.room(to));
          if (amount <= 0 || (this.rules.single && amount < weights[point])) break;
          this.add(link, -amount);
          this.add(onward, amount);
        }
      }
    }
    return true;
  }

  /** Along the tree's path to `last`, which first gives up the link `out`, if any, to the link `into`, if any. */
  private move(last: number, out: number, into: number): boolean {
    const { network, amounts, share, arriving, leaving, mark } = this;
    const { circleOf, reach, weights } = network;
    const { single } = this.rules;
    let amount = weights[reach.items[arriving[last]]] > 0 ? this.room(last) : 1;
    for (let circle = last; !single; circle = circleOf[leaving[circle]]) {
      const point = reach.items[arriving[circle]];
      const spare = leaving[circle] < 0 ? this.lack[point] : amounts[leaving[circle]];
      amount = Math.min(amount, spare, share[point] - amounts[arriving[circle]]);
      if (leaving[circle] < 0) break;
    }
    if (into >= 0) this.add(into, amounts[out]);
    if (out >= 0) this.add(out, -amounts[out]);
    for (let circle = last; ; circle = circleOf[leaving[circle]]) {
      const own = single ? share[reach.items[arriving[circle]]] : amount;
      this.add(arriving[circle], own);
      if (leaving[circle] < 0) break;
      this.add(leaving[circle], -own);
    }
    // Circles that share a site may each have counted on the same room.
    for (let circle = last; single && network.siteCapacity.length > 0; circle = circleOf[leaving[circle]]) {
      if (this.room(circle) < 0) {
        this.undo(mark);
        return false;
      }
      if (leaving[circle] < 0) break;
    }
    return true;
  }
}
