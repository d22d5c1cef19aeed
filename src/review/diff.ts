import { inFile } from "../errors.js";
import { formatOfText } from "../formats/model-file.js";
import { type Header, hasHeader, readHeader } from "../formats/read-header.js";
import { readLp } from "../formats/read-lp.js";
import { readMps } from "../formats/read-mps.js";
import { readText } from "../io/read.js";
import { LIMITS } from "../limits.js";
import { type Matrix, matrixOf, SparseRows } from "../model/matrix.js";
import type { CoreContents } from "../model/model.js";
import { formatOf, hasRunningSums, isCompact, modelInstance, modelProgram } from "../model/model.js";
import { siteProgram } from "../model/site-program.js";
import { refuseOversized } from "../model/size.js";
import { dataOf } from "../spec/demand-table.js";
import { parseSpec } from "../spec/load.js";
import { listingIn, type TripListing, tripChunks } from "../spec/reach/listing.js";
import { specWarnings } from "../spec/source.js";
import { RELATIVE, SOLVER } from "../tolerances.js";
import { type Counts, type Detail, matrixChanges, type Same } from "./matrix-changes.js";
import { type SpecChange, specChanges } from "./spec-changes.js";

export interface ModelDiff {
  readonly version: 1;
  readonly equal: boolean;
  /** Null if a file carries no spec. */
  readonly spec: readonly SpecChange[] | null;
  /** Counts by family, for the families that differ. */
  readonly rows: Readonly<Record<string, Counts>>;
  readonly columns: Readonly<Record<string, Counts>>;
  readonly details: readonly Detail[];
  readonly notes: readonly string[];
}

interface Side {
  readonly matrix: Matrix;
  readonly spec?: unknown;
  readonly format?: number;
  readonly core?: Header["core"];
  readonly trips?: TripListing;
  /** It is a spec with `cover: exact`, of which only the rows at nodes are here. */
  readonly exact?: boolean;
  readonly warnings?: readonly string[];
}

function sideOf(file: string): Side {
  const text = readText(file, LIMITS.comparedBytes);
  // git gives /dev/null for the missing side of a new or deleted file.
  if (file === "/dev/null")
    return { matrix: { maximise: false, constant: 0, columns: [], rows: [], entries: new SparseRows() } };
  const format = formatOfText(text.slice(0, 1 << 14));
  if (format) {
    return inFile(file, () => ({
      ...(hasHeader(text) && readHeader(text)),
      matrix: (format === "lp" ? readLp : readMps)(text),
    }));
  }
  const model = { spec: parseSpec(text, { file }), bound: false };
  const instance = modelInstance(model);
  const { exact } = instance;
  refuseOversized(instance, hasRunningSums(model), LIMITS.comparedNonzeros);
  return {
    matrix: matrixOf(exact ? siteProgram(instance, isCompact(model)) : modelProgram(model)),
    spec: dataOf(model.spec),
    format: exact ? undefined : formatOf(model),
    exact,
    trips:
      model.spec.reach &&
      listingIn(Buffer.concat(Array.from(tripChunks(model.spec, "\\"), (chunk) => Buffer.from(chunk)))),
    warnings: specWarnings(model.spec),
  };
}

/** CBC's export numbers the rows and columns in place of their names, so they are matched by that number. */
function renumbered<T extends { name: string }>(items: readonly T[], others: readonly T[]): readonly T[] {
  const serial = /^(?:x|C|R|cons)(\d+)$/;
  const numbers = items.map(({ name }) => Number(serial.exec(name)?.[1]));
  const usable =
    items.length === others.length &&
    numbers.every((number) => number < others.length) &&
    !serial.test(others[0]?.name ?? "x0");
  return usable ? items.map((item, index) => ({ ...item, name: others[numbers[index]].name })) : items;
}

function named(matrix: Matrix, other: Matrix): Matrix {
  return {
    ...matrix,
    columns: renumbered(matrix.columns, other.columns),
    rows: renumbered(matrix.rows, other.rows),
  };
}

/** For models that differ though their specs do not. */
function whyDifferent(a: Side, b: Side): string {
  if (!a.core !== !b.core) return "The specs are the same, but only one model is a core.";
  return a.format === b.format || a.exact || b.exact
    ? "The specs are the same, so a file was edited after it was compiled, or one is a bound model."
    : 'The specs are the same, but one model has a fault that kcover has since corrected: see "kcover check".';
}

function layoutChange(a: Side, b: Side): string {
  const words = [a, b].map(({ core }) =>
    core?.contents.layout ? `${core.contents.layout.length} circles` : "none",
  );
  return words.join(" -> ");
}

/** Compares the real contents of any two of spec, LP and MPS. `details` is how many to show of each sort of change. */
export function diffModels(
  fileA: string,
  fileB: string,
  { details = 5 }: { readonly details?: number } = {},
): ModelDiff {
  const [a, b] = [sideOf(fileA), sideOf(fileB)];
  const spec = a.spec === undefined || b.spec === undefined ? null : specChanges(a.spec, b.spec);
  let rounded = 0;
  // Solvers that rewrite a model drop its header and round its numbers.
  const same: Same = (x, y) =>
    x === y ||
    (spec === null &&
      Math.abs(x - y) <= SOLVER.rewritten + RELATIVE.sameFigure * Math.min(Math.abs(x), Math.abs(y)) &&
      ++rounded > 0);
  const [first, second] = [named(a.matrix, b.matrix), named(b.matrix, a.matrix)];
  const changes = matrixChanges(first, second, same, details);
  const differs = Object.keys({ ...changes.rows, ...changes.columns }).length > 0;
  const relaid = a.core && b.core && `${a.core.contents.layout}` !== `${b.core.contents.layout}`;
  const listing = ({ rows, reduced, faces }: CoreContents): string => `${reduced} ${rows} ${faces}`;
  const relisted = a.core && b.core && listing(a.core.contents) !== listing(b.core.contents);
  const rerouted = a.trips && b.trips && a.trips.sha256("*") !== b.trips.sha256("*");
  const notes = [
    rerouted && !differs && "The trips differ, but each site reaches the same points.",
    spec === null && "A file has no kcover header, so the specs were not compared.",
    spec?.length === 0 &&
      (relisted
        ? "The specs are the same, but the cores list different rows."
        : differs && whyDifferent(a, b)),
    relaid && `The layouts in the cores' headers differ: ${layoutChange(a, b)}.`,
    (a.exact || b.exact) &&
      'With "cover: exact" every point has a row. Only those at the nodes were compared.',
    (first.columns !== a.matrix.columns || second.columns !== b.matrix.columns) &&
      "A file has serial names, so it was matched by position.",
    rounded > 0 &&
      `${rounded} numbers differ only past the fifth decimal, as when a solver rounds them, and were taken as equal.`,
    ...new Set([...(a.warnings ?? []), ...(b.warnings ?? [])]),
  ];
  return {
    version: 1,
    equal: !differs && !spec?.length && !relaid && !relisted && !rerouted,
    spec,
    ...changes,
    notes: notes.filter((note) => typeof note === "string"),
  };
}
