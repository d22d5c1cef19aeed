// A travel table as it is read: its ids, and a value for each pair of a site and a point.

import { grouped, InputError, type Place, quote } from "../../errors.js";
import { doubled } from "../../geometry/order.js";
import type { Point } from "../../geometry/plane.js";
import { LIMITS } from "../../limits.js";
import type { Choice } from "../choose.js";

/** What the spec says of its table. */
export interface TableChoice extends Choice {
  readonly site?: string;
  readonly point?: string;
  readonly value?: string;
  readonly rows?: "points" | "sites";
  readonly unit?: string;
}

export type Side = "site" | "point";

/** Numbers the ids of one side as they come. */
export class Ids {
  readonly list: string[] = [];
  private readonly numbers = new Map<string, number>();
  private last = -1;

  constructor(
    private readonly side: Side,
    private readonly most: number,
  ) {}

  numberOf(id: string): number {
    // Tables are mostly sorted by one side, and run through the other in the same order each time.
    if (this.list[this.last] === id) return this.last;
    if (this.list[this.last + 1] === id) return ++this.last;
    this.last = this.numbers.get(id) ?? this.add(id);
    return this.last;
  }

  private add(id: string): number {
    const { side, most, list } = this;
    if (id === "") throw new InputError(`the ${side} has no id.`, "Give it one, or remove it.");
    if (id.length > LIMITS.idLength)
      throw new InputError(
        `the id ${quote(id)} is longer than ${LIMITS.idLength} characters.`,
        "Shorten it.",
      );
    if (list.length === most)
      throw new InputError(
        `the table has more ${side}s than the limit of ${grouped(most)}.`,
        "Thin them out.",
      );
    this.numbers.set(id, list.length);
    return list.push(id) - 1;
  }
}

export class PairTable {
  readonly sites = new Ids("site", LIMITS.nodes);
  readonly points = new Ids("point", LIMITS.demandPoints);
  length = 0;
  /** By pair. Its value is Infinity if there is no route, and its row is where it stands in the file. */
  site: Int32Array = new Int32Array(1024);
  point: Int32Array = new Int32Array(1024);
  value: Float64Array = new Float64Array(1024);
  row: Int32Array = new Int32Array(1024);
  /** For a routing service's matrix. It has no ids, so its sites and points are numbered from 1 in their order. */
  matrix?: {
    readonly unit: string;
    readonly value: string;
    readonly places?: Record<Side, readonly Point[]>;
  };

  constructor(readonly placeOf: (row: number) => Place & { item?: string }) {}

  add(site: number, point: number, value: number, row: number): void {
    const at = this.length++;
    if (at === LIMITS.pairs) throw tooManyPairs();
    if (at === this.site.length)
      [this.site, this.point, this.value, this.row] = [
        doubled(this.site),
        doubled(this.point),
        doubled(this.value),
        doubled(this.row),
      ];
    this.site[at] = site;
    this.point[at] = point;
    this.value[at] = value;
    this.row[at] = row;
  }
}

export const tooManyPairs = (): InputError =>
  new InputError(
    `the table has more pairs than the limit of ${grouped(LIMITS.pairs)}.`,
    "Leave out the pairs that are beyond the largest radius: a missing pair is out of reach.",
  );

export const negative = (value: number): InputError =>
  new InputError(
    `the value is ${value}, and no trip is shorter than 0.`,
    `If it stands for no route, leave the cell empty, or in a long table leave such rows out: where: { COLUMN: { not: ${value} } }`,
  );
