// Layouts that are kept unlike one another, so that a patch which is good but seldom found lasts until it is grafted.

import { pick, type Random } from "../../io/random.js";
import type { Found } from "./annealer.js";

/** Two circles are the same if they are of one kind and in one cell, whose side is this share of the smallest radius. */
const CELL = 0.2;

interface Member {
  readonly found: Found;
  readonly cells: readonly number[];
}

export class Population {
  private readonly members: Member[] = [];

  /** Lower scores are better. They may change, as the ceiling on cost does. */
  constructor(
    private readonly radius: number,
    private readonly score: (found: Found) => number,
  ) {}

  get size(): number {
    return this.members.length;
  }

  any(random: Random): Found {
    return pick(this.members, random).found;
  }

  /** The best first. */
  ranked(): Found[] {
    return this.members.map(({ found }) => found).sort((a, b) => this.score(a) - this.score(b));
  }

  add(found: Found): void {
    this.members.push(this.memberOf(found));
  }

  /**
   * A layout competes with those that have all but the share `apart` of its circles. If it beats them all, it takes the
   * place of the most alike. If there are none, it competes with the worst.
   */
  offer(found: Found, apart: number): void {
    const { members, score } = this;
    const member = this.memberOf(found);
    const cells = new Set(member.cells);
    const own = score(found);
    const limit = Math.floor(apart * cells.size) + 1;
    let [worst, nearest, fewest] = [0, -1, limit];
    for (let at = 1; at < members.length; at++)
      if (score(members[at].found) > score(members[worst].found)) worst = at;
    if (own > score(members[worst].found)) return;
    for (const [at, other] of members.entries()) {
      let unlike = 0;
      for (const cell of other.cells) if (!cells.has(cell) && ++unlike >= limit) break;
      if (unlike >= limit) continue;
      if (score(other.found) < own) return;
      if (unlike < fewest) [nearest, fewest] = [at, unlike];
    }
    members[nearest < 0 ? worst : nearest] = member;
  }

  private memberOf(found: Found): Member {
    const side = CELL * this.radius;
    // A clash of these hashes only makes two layouts seem a little more alike.
    const cells = found.circles.map(
      ({ x, y, kind }) =>
        Math.imul(Math.floor(x / side), 0x9e3779b1) ^ Math.imul(Math.floor(y / side), 0x85ebca6b) ^ kind,
    );
    return { found, cells };
  }
}
