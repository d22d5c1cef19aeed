// A core as a model: its spec, its rows and its layout decide every byte of its file. The functions that take any
// model give what its file has, core or whole.

import { InputError, quote } from "../../errors.js";
import { memoised } from "../../io/lazy.js";
import { sha256Of } from "../../io/sha256.js";
import type { Spec } from "../../spec/types.js";
import { choiceOf, columnOf } from "../columns.js";
import type { Instance } from "../instance.js";
import { type CoreContents, columnValues, type Model, modelInstance, modelProgram } from "../model.js";
import { columnCount, eachRow, type Program, type RowFamily, rowCount } from "../program.js";
import { smallGroup, smallProgram } from "../small-program.js";
import { spotsLabelled } from "../spots.js";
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

/** `layout` is the whole model's column for each circle. */
export function coreModel(spec: Spec, rows: Iterable<string>, layout?: readonly number[]): CoreModel {
  const instance = modelInstance({ spec, bound: false });
  return {
    spec,
    bound: false,
    core: {
      rows: [...new Set(rows)].sort(),
      layout: layout?.map((column) => columnName(instance, column)).sort() ?? null,
    },
  };
}

/** The whole model's circle columns that have these names. */
export function columnsNamed(instance: Instance, names: readonly string[]): number[] {
  const prefixes = instance.tokens.map((token) => `z_${token}_`);
  const kinds = names.map((name) => prefixes.findIndex((prefix) => name.startsWith(prefix)));
  const labels = names.map((name, at) => name.slice(prefixes[kinds[at]]?.length));
  const sites = spotsLabelled(instance.sites.points, labels);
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
  return model.core.layout ? columnsNamed(modelInstance(model), model.core.layout) : undefined;
}

export const coreIn = memoised(
  (model: CoreModel): SiteCore => siteCoreOf(modelInstance(model), model.core.rows),
);

/** From all that decides the rows and columns, so a better layout in the header leaves solutions valid. Never 0. */
export const coreId = memoised(
  ({ spec, core }: CoreModel): number =>
    1 + (Number.parseInt(sha256Of([spec, core.rows]).slice(0, 8), 16) % IDS),
);

const coreProgram = memoised((model: CoreModel): Program => {
  const counted = countedProgram(
    coreIn(model),
    model.spec.circles.map(({ cost }) => cost),
  );
  const column = columnCount(counted);
  const idRow: RowFamily = {
    count: 1,
    sense: "=",
    short: true,
    name: () => "id",
    rhs: () => coreId(model),
    terms: (_, out) => out.push(column, column + 1, 1),
  };
  // An integer, since CBC can be asked to print no others.
  const id = smallGroup("", 1, () => [CORE_ID], 0, { type: "integer" });
  return smallProgram([...counted.groups, id], [...counted.families, idRow]);
});

export const fileProgram = (model: Model): Program =>
  isCore(model) ? coreProgram(model) : modelProgram(model);

/** The value of every column of `fileProgram`, for circles that solve the whole model. */
export function fileValues(model: Model, columns: readonly number[]): Float64Array {
  if (!isCore(model)) return columnValues(model, columns);
  return Float64Array.from([...valuesIn(coreIn(model), columns), coreId(model)]);
}

/** The instance with only the cover rows that the model's file has. */
export const fileInstance = (model: Model): Instance =>
  isCore(model) ? coreIn(model).part : modelInstance(model);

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
