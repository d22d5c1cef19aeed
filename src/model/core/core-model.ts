// A core as a model: its spec, its rows and its layout decide every byte of its file. The functions that take any
// model give what its file has, core or whole.

import { assignmentOf } from "../../capacity/allocation.js";
import { propose } from "../../capacity/proposals.js";
import { InputError, quote } from "../../errors.js";
import { memoised } from "../../io/lazy.js";
import { dataOf } from "../../spec/demand-table.js";
import { coversExactly } from "../../spec/problem.js";
import { sha256Of, specSha256 } from "../../spec/spec-json.js";
import type { Spec } from "../../spec/types.js";
import { namesFor, servedLists } from "../capacity/served.js";
import { choiceOf, columnOf } from "../columns.js";
import { costScale } from "../cost-scale.js";
import type { Instance } from "../instance.js";
import {
  assertSites,
  type CoreContents,
  columnValues,
  type Model,
  modelInstance,
  modelProgram,
} from "../model.js";
import { columnCount, eachRow, type Program, type RowFamily, rowCount } from "../program.js";
import { smallGroup } from "../small-program.js";
import { spotsLabelled } from "../spots.js";
import { faceLines, withFaceLines } from "./face-rows.js";
import type { ReducedCore } from "./reduced-core.js";
import { reducedCoreOf, valuesInReduced } from "./reduced-core.js";
import { countedProgram, type SiteCore, siteCoreOf, valuesIn } from "./site-core.js";

export const CORE_ID = "core_id";
/** Every solver prints five digits in full. */
const IDS = 99_999;

export type CoreModel = Model & { readonly core: CoreContents };

export const isCore = (model: Model): model is CoreModel => model.core !== undefined;

function columnName(instance: Instance, column: number): string {
  const { kind, site } = choiceOf(instance, column);
  return `z_${instance.tokens[kind]}_${instance.sites.points[site].label}`;
}

/** `layout` is the whole model's column for each circle, here and below. */
function layoutNames(spec: Spec, layout: readonly number[] | undefined): CoreContents["layout"] {
  const instance = modelInstance({ spec, bound: false });
  return layout?.map((column) => columnName(instance, column)).sort() ?? null;
}

export function coreModel(spec: Spec, rows: Iterable<string>, layout?: readonly number[]): CoreModel {
  return { spec, bound: false, core: { rows: [...new Set(rows)].sort(), layout: layoutNames(spec, layout) } };
}

const facesFor = memoised((spec: Spec) => faceLines(modelInstance({ spec, bound: false })));

/** With `cover: exact`, it keeps the `faces` that it is given. */
export function reducedModel(spec: Spec, layout?: readonly number[], faces?: readonly string[]): CoreModel {
  const core = { rows: [], layout: layoutNames(spec, layout), reduced: true } as const;
  const own = coversExactly({ spec }) ? { faces: faces ?? facesFor(spec) } : {};
  const instance = modelInstance({ spec, bound: false });
  const serves =
    spec.assign === "single" && core.layout && servedLists(instance, columnsNamed(instance, core.layout));
  return {
    spec,
    bound: false,
    core: { ...core, ...own, ...(serves && { serves: serves.map((points) => points.join(",")) }) },
  };
}

/** The whole model's circle columns that have these names. */
export function columnsNamed(instance: Instance, names: readonly string[]): number[] {
  const prefixes = instance.tokens.map((token) => `z_${token}_`);
  const kinds = names.map((name) => prefixes.findIndex((prefix) => name.startsWith(prefix)));
  const labels = names.map((name, at) => name.slice(prefixes[kinds[at]]?.length));
  const sites = spotsLabelled(instance.sites, labels);
  return names.map((name, at) => {
    const site = sites.get(labels[at]);
    if (site !== undefined && kinds[at] >= 0) return columnOf(instance, kinds[at], site);
    throw new InputError(
      `the core's layout has a column ${quote(name)} that its spec does not have.`,
      'Make it again with "kcover core".',
    );
  });
}

/** The header's layout as the whole model's columns. It has not been checked again. */
export function layoutIn(model: CoreModel): number[] | undefined {
  const [instance, { layout, serves }] = [modelInstance(model), model.core];
  const columns = layout ? columnsNamed(instance, layout) : undefined;
  const lists = serves?.map((points) => (points.match(/\d+/g) ?? []).map(Number));
  if (columns && lists) propose(model.spec, assignmentOf(namesFor(instance, columns), lists));
  return columns;
}

export const coreIn = memoised(
  (model: CoreModel): SiteCore => siteCoreOf(modelInstance(model), model.core.rows),
);

const reducedOnce = memoised((whole: Instance): ReducedCore => {
  assertSites(whole);
  return reducedCoreOf(whole);
});

const onFaces = memoised((instance: Instance) =>
  memoised((faces: readonly string[]): Instance => withFaceLines(instance, faces)),
);

/** Undefined unless it is a reduced core. */
export function reducedIn(model: Model): ReducedCore | undefined {
  if (!model.core?.reduced) return undefined;
  const instance = modelInstance(model);
  return reducedOnce(instance.exact ? onFaces(instance)(model.core.faces ?? []) : instance);
}

/** From all that decides the rows and columns, so a better layout in the header leaves solutions valid. Never 0. */
export const coreId = memoised(({ spec, core }: CoreModel): number => {
  const hash = core.reduced
    ? sha256Of([specSha256(spec), core.faces])
    : sha256Of(dataOf(spec), "[", `,${JSON.stringify(core.rows)}]`);
  return 1 + (Number.parseInt(hash.slice(0, 8), 16) % IDS);
});

/** With a last column, and a last row that fixes it at the id. */
function withId(program: Program, id: () => number): Program {
  const [column, row] = [columnCount(program), rowCount(program)];
  const idRow: RowFamily = {
    count: 1,
    sense: "=",
    short: true,
    name: () => "id",
    rhs: id,
    terms: (_, out) => out.push(column, column + 1, 1),
  };
  return {
    runningSums: program.runningSums,
    // An integer, since CBC can be asked to print no others.
    groups: [...program.groups, smallGroup("", 1, () => [CORE_ID], 0, { type: "integer" })],
    families: [...program.families, idRow],
    *blocks() {
      yield* program.blocks();
      const [starts, rows, values] = [Int32Array.of(0, 1), Int32Array.of(row), Float64Array.of(1)];
      yield { first: column, count: 1, starts, rows, values };
    },
  };
}

const coreProgram = memoised((model: CoreModel): Program => {
  const costs = model.spec.circles.map(({ cost }) => cost);
  return withId(reducedIn(model)?.program ?? countedProgram(coreIn(model), costs), () => coreId(model));
});

export const fileProgram = (model: Model): Program =>
  isCore(model) ? coreProgram(model) : modelProgram(model);

/** The value of every column of `fileProgram`, for circles that solve the whole model. */
export function fileValues(model: Model, columns: readonly number[]): Float64Array {
  if (!isCore(model)) return columnValues(model, columns);
  const reduced = reducedIn(model);
  const values = reduced ? valuesInReduced(reduced, columns) : valuesIn(coreIn(model), columns);
  return Float64Array.from([...values, coreId(model)]);
}

/** The instance with only the cover rows that the model's file has. */
export const fileInstance = (model: Model): Instance =>
  isCore(model) ? (reducedIn(model) ?? coreIn(model)).part : modelInstance(model);

/** What a solver that kcover runs has the file's costs multiplied by. */
export const fileScale = (model: Model): number => costScale(reducedIn(model)?.kept ?? modelInstance(model));

export interface ModelSize {
  /** Grid nodes, or demand points: one cover row each. */
  readonly nodes: number;
  readonly columns: number;
  readonly rows: number;
  readonly nonzeros: number;
}

export function modelSize(model: Model): ModelSize {
  const program = fileProgram(model);
  let nonzeros = 0;
  eachRow(program, (_family, _row, terms) => {
    nonzeros += terms.size;
  });
  return {
    nodes: fileInstance(model).targets.length,
    columns: columnCount(program),
    rows: rowCount(program),
    nonzeros,
  };
}
