// Programs whose columns have no order in the plane, and are few enough to transpose whole.

import { type ColumnGroup, eachRow, type Program, type RowFamily } from "./program.js";
import { Transposer } from "./transpose.js";

export type Domain = Pick<ColumnGroup, "type" | "upper">;

/** The labels are made when first asked for: the bundled solver needs no names. */
export function smallGroup(
  prefix: string,
  count: number,
  makeLabels: () => readonly string[],
  cost: number,
  domain: Domain,
): ColumnGroup {
  let labels: readonly string[] | undefined;
  return {
    prefix,
    count,
    cost,
    ...domain,
    breaks: new Uint8Array(count),
    get labels() {
      labels ??= makeLabels();
      return labels;
    },
  };
}

export function smallProgram(groups: readonly ColumnGroup[], families: readonly RowFamily[]): Program {
  return {
    groups,
    families,
    *blocks() {
      let first = 0;
      for (const { count } of groups) {
        const transposer = new Transposer();
        let row = 0;
        eachRow({ families }, (_family, _row, terms) => {
          for (let run = 0; run < terms.count; run++)
            transposer.terms.push(terms.first[run], terms.end[run], terms.value[run]);
          transposer.endRow(row++);
        });
        yield* transposer.blocks(first, first + count);
        first += count;
      }
    },
  };
}
