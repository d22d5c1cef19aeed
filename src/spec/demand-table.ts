// A spec's demand points as columns. There may be millions, so kcover itself makes no list of them. The list that a
// program finds under a spec's `demand` is made when it first looks.

import { doubled, orderBy, picked, upTo } from "../geometry/order.js";
import { memoised } from "../io/lazy.js";
import { byText, TextPacker, type Texts, textAt } from "../io/texts.js";
import { byId, sortKey } from "./reach/places.js";
import type { DemandPoint, Spec } from "./types.js";

export interface DemandColumns {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** 0 where a point has none of its own. */
  readonly k: Int32Array;
  readonly weight: Float64Array;
  /** They stay in the order in which they were read, and `row` has each point's place in that. */
  readonly ids: Texts;
  readonly row: Int32Array;
}

export class DemandTable {
  constructor(readonly columns: DemandColumns) {}

  get length(): number {
    return this.columns.x.length;
  }

  readonly at = (index: number): DemandPoint => {
    const { x, y, k, weight, ids, row } = this.columns;
    const id = textAt(ids, row[index]);
    const point: { -readonly [Key in keyof DemandPoint]: DemandPoint[Key] } =
      id === undefined ? { x: x[index], y: y[index] } : { id, x: x[index], y: y[index] };
    if (k[index] > 0) point.k = k[index];
    if (weight[index] !== 1) point.weight = weight[index];
    return point;
  };

  *[Symbol.iterator](): Iterator<DemandPoint> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  /** Of one point, as JSON. */
  text(index: number): string {
    return JSON.stringify(this.at(index));
  }

  select(indices: Int32Array): DemandTable {
    const { x, y, k, weight, ids, row } = this.columns;
    return new DemandTable({
      x: picked(x, indices),
      y: picked(y, indices),
      k: picked(k, indices),
      weight: picked(weight, indices),
      ids,
      row: picked(row, indices),
    });
  }

  /** How one of its points stands to one of the other's, in the order of `sorted`. */
  compare(own: number, other: DemandTable, index: number): number {
    const [a, b] = [this.columns, other.columns];
    const byPlace = this.isPlaced
      ? a.x[own] - b.x[index] || a.y[own] - b.y[index]
      : byId(textAt(a.ids, a.row[own]), textAt(b.ids, b.row[index]));
    const isSame = (): boolean =>
      a.k[own] === b.k[index] &&
      a.weight[own] === b.weight[index] &&
      textAt(a.ids, a.row[own]) === textAt(b.ids, b.row[index]);
    return byPlace || (isSame() ? 0 : byText(this.text(own), other.text(index)));
  }

  /** Under a travel table, they may have ids only. */
  get isPlaced(): boolean {
    return !Number.isNaN(this.columns.x[0]);
  }

  /** By position, or failing that by id, so that the order of a file's rows means nothing. */
  sorted(): DemandTable {
    if (!this.isPlaced) {
      const keys = Array.from(this.columns.row, (row) => sortKey(textAt(this.columns.ids, row)));
      return this.select(upTo(this.length).sort((a, b) => byText(keys[a], keys[b])));
    }
    return this.select(orderBy(this.columns.x, (a, b) => this.compare(a, this, b)));
  }
}

export class DemandPacker {
  length = 0;
  private x: Float64Array = new Float64Array(64);
  private y: Float64Array = new Float64Array(64);
  private k: Int32Array = new Int32Array(64);
  private weight: Float64Array = new Float64Array(64);
  private readonly ids = new TextPacker();

  add({ x, y, k = 0, weight = 1 }: DemandPoint, id: string | undefined): void {
    const at = this.length++;
    if (at === this.x.length)
      [this.x, this.y, this.k, this.weight] = [
        doubled(this.x),
        doubled(this.y),
        doubled(this.k),
        doubled(this.weight),
      ];
    this.x[at] = x + 0;
    this.y[at] = y + 0;
    this.k[at] = k;
    this.weight[at] = weight + 0;
    this.ids.push(id);
  }

  finish(): DemandTable {
    const { length } = this;
    return new DemandTable({
      x: this.x.subarray(0, length),
      y: this.y.subarray(0, length),
      k: this.k.subarray(0, length),
      weight: this.weight.subarray(0, length),
      ids: this.ids.finish(),
      row: upTo(length),
    });
  }
}

/** A spec with its demand points as their table. */
export type SpecData = Omit<Spec, "demand"> & { readonly demand?: DemandTable };

const tables = new WeakMap<Spec, DemandTable>();

const listOf = memoised((table: DemandTable): readonly DemandPoint[] =>
  Array.from(table.columns.x, (_, index) => table.at(index)),
);

const tableOfList = memoised((points: readonly DemandPoint[]): DemandTable => {
  const packer = new DemandPacker();
  for (const point of points) packer.add(point, point.id);
  return packer.finish();
});

/** A program's own copy of a spec has only the list. */
export const demandOf = (spec: Spec): DemandTable | undefined =>
  tables.get(spec) ?? (spec.demand && tableOfList(spec.demand));

export const hasDemand = (spec: Spec): boolean => demandOf(spec) !== undefined;

/** Keys keep their order, here and below, since a model's bytes depend on it. */
export function dataOf(spec: Spec): SpecData {
  const entries = Object.keys(spec).map((key) => [
    key,
    key === "demand" ? demandOf(spec) : spec[key as keyof Spec],
  ]);
  return Object.fromEntries(entries);
}

/** Keys that are undefined are left out. */
export function specFrom(data: SpecData): Spec {
  const spec = Object.fromEntries(
    Object.entries(data).filter(([, value]) => value !== undefined),
  ) as unknown as Spec;
  const { demand } = data;
  if (!demand) return spec;
  tables.set(spec, demand);
  return Object.defineProperty(spec, "demand", { get: () => listOf(demand) });
}
