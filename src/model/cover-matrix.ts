// An instance's cover rows, stored both ways round, less the rows and columns that others make needless.

import { type Lists, listed, transposed } from "../geometry/lists.js";
import { indicesWhere, placesAmong } from "../geometry/order.js";
import { memoised } from "../io/lazy.js";
import { assumeUncapacitated } from "../spec/capacity.js";
import { choiceOf, columnOf } from "./columns.js";
import { eachInclusion } from "./inclusions.js";
import { barredColumns, exclusion, type Instance } from "./instance.js";
import { withTargets } from "./parts.js";
import { deepestNeed, mostOnSite, siteCost } from "./question-rows.js";
import { estimateNonzeros } from "./size.js";

export interface CoverMatrix {
  readonly instance: Instance;
  /** Each row's target in the instance. */
  readonly targets: Int32Array;
  /** Each column's own in the instance. A column is used once at most, so with shared centres some come several times. */
  readonly columns: Int32Array;
  readonly rowsOf: Lists;
  readonly columnsOf: Lists;
  /** For each of the instance's columns, the first here that does as much for no more; -1 if there is none. */
  readonly standIn: Int32Array;
  /** The other columns that each one rules out. */
  readonly conflicts?: Lists;
}

function only({ starts, items }: Lists, owners: Int32Array): Lists {
  return listed(owners.length, (owner, add) => {
    for (let at = starts[owners[owner]]; at < starts[owners[owner] + 1]; at++) add(items[at]);
  });
}

/** A row is needless if it has all the columns of another, and needs no more. */
function withoutEasyRows(matrix: CoverMatrix): CoverMatrix {
  const { instance, targets, columns, columnsOf, rowsOf } = matrix;
  const need = targets.map((target) => instance.need[target]);
  const easy = new Uint8Array(targets.length);
  eachInclusion(
    columnsOf,
    rowsOf,
    (part, whole) => (whole < 0 ? !easy[part] : !easy[whole] && need[whole] <= need[part]),
    (_, whole) => {
      easy[whole] = 1;
    },
  );
  const rows = indicesWhere(targets.length, (row) => !easy[row]);
  const kept = only(columnsOf, rows);
  return {
    ...matrix,
    targets: rows.map((row) => targets[row]),
    columnsOf: kept,
    rowsOf: transposed(kept, columns.length),
  };
}

/** Where one circle is enough and none rules out another, a column is needless if another of its kind has all its rows, and costs no more. */
function withoutWeakColumns(matrix: CoverMatrix): CoverMatrix {
  const { instance, targets, columns, columnsOf, rowsOf, standIn } = matrix;
  const kinds = columns.map((column) => choiceOf(instance, column).kind);
  const costs = Float64Array.from(columns, (column) => siteCost(instance, choiceOf(instance, column).site));
  const better = new Int32Array(columns.length).fill(-1);
  eachInclusion(
    rowsOf,
    columnsOf,
    (part, whole) =>
      better[part] < 0 &&
      (whole < 0 || (better[whole] < 0 && kinds[whole] === kinds[part] && costs[whole] <= costs[part])),
    (part, whole) => {
      better[part] = whole;
    },
  );
  const strong = indicesWhere(
    columns.length,
    (at) => better[at] < 0 && rowsOf.starts[at + 1] > rowsOf.starts[at],
  );
  const places = placesAmong(columns.length, strong);
  const kept = only(rowsOf, strong);
  return {
    ...matrix,
    columns: strong.map((at) => columns[at]),
    rowsOf: kept,
    columnsOf: transposed(kept, targets.length),
    standIn: standIn.map((first) => {
      let column = first;
      while (column >= 0 && better[column] >= 0) column = better[column];
      return column < 0 ? -1 : places[column];
    }),
  };
}

function conflictsOf({ instance, columns, standIn }: CoverMatrix): Lists {
  const { sites } = instance;
  const conflict = exclusion(instance);
  return listed(columns.length, (own, add) => {
    const { kind, site } = choiceOf(instance, columns[own]);
    conflict[kind].forEach((apart, otherKind) => {
      for (const near of sites.disc(sites.x[site], sites.y[site], apart).indices()) {
        const other = standIn[columnOf(instance, otherKind, near)];
        if (other >= 0 && other !== own) add(other);
      }
    });
  });
}

/** Each round of dropping rows and columns allows more, but later ones gain little. */
const ROUNDS = 3;

/** Eight bytes each, and as many again while it is made. */
const MOST_NONZEROS = 12e6;

export function storedNonzeros(instance: Instance): number {
  return (instance.shared ? deepestNeed(instance) : 1) * estimateNonzeros(instance, false);
}

export const canStore = (instance: Instance): boolean => storedNonzeros(instance) <= MOST_NONZEROS;

/** The same problem without the targets that others make needless, if the matrix that shows them can be stored. */
export const withHardTargets = memoised((instance: Instance): Instance => {
  if (!instance.problem.demand || !canStore(instance)) return instance;
  return withTargets(instance, coverMatrix(instance, 0).targets);
});

export function coverMatrix(instance: Instance, rounds = ROUNDS): CoverMatrix {
  const { problem, incidence, range, need, shared, conflict } = instance;
  assumeUncapacitated(problem.spec, "dominance among rows and columns");
  const targets = indicesWhere(need.length, (target) => need[target] > 0);
  const rowAt = placesAmong(need.length, targets);
  const deepest = deepestNeed(instance);
  const copies = shared ? deepest : 1;
  const barred = barredColumns(instance);
  const open = indicesWhere(barred.length, (column) => !barred[column]);
  const columns = Int32Array.from({ length: copies * open.length }, (_, at) => open[Math.floor(at / copies)]);
  const standIn = new Int32Array(barred.length).fill(-1);
  for (const [place, column] of open.entries()) standIn[column] = copies * place;
  const rowsOf = listed(columns.length, (column, add) => {
    const { kind, site } = choiceOf(instance, columns[column]);
    const { count, first, end } = incidence.targetsOf(kind, site);
    for (let run = 0; run < count; run++)
      for (let target = first[run]; target < end[run]; target++) if (rowAt[target] >= 0) add(rowAt[target]);
  });
  const columnsOf = transposed(rowsOf, targets.length);
  let matrix = withoutEasyRows({ instance, targets, columns, rowsOf, columnsOf, standIn });
  const apart =
    conflict.flat().some((within) => within >= 0) || (mostOnSite(instance) > 1 && range.length > 1);
  if (apart && !shared && rounds > 0) return { ...matrix, conflicts: conflictsOf(matrix) };
  for (let round = 0; round < rounds && deepest === 1; round++) {
    const before = matrix.columns.length;
    matrix = withoutWeakColumns(matrix);
    if (matrix.columns.length > 0.98 * before) break;
    matrix = withoutEasyRows(matrix);
  }
  return matrix;
}
