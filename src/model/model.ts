import { InfeasibleError } from "../errors.js";
import { problemOf } from "../spec/problem.js";
import { specError } from "../spec/source.js";
import type { Spec } from "../spec/types.js";
import { type Instance, instanceOf } from "./instance.js";
import { columnCount, eachRow, rowCount } from "./program.js";
import { describeShortages, shortages } from "./reach.js";
import { type SiteProgram, siteProgram } from "./site-program.js";
import { refuseOversized } from "./size.js";

/** The integer program of a spec. Its rows and columns are made when they are asked for. */
export interface Model {
  readonly spec: Spec;
  /** The lower-bound model of the paper's section 4, whose solutions are not layouts. */
  readonly bound: boolean;
}

export interface ModelSize {
  /** Grid nodes, or demand points: one cover row each. */
  readonly nodes: number;
  readonly columns: number;
  readonly rows: number;
  readonly nonzeros: number;
}

const instances = new WeakMap<Model, Instance>();
const programs = new WeakMap<Model, SiteProgram>();

export const isCompact = ({ spec }: Model): boolean => spec.formulation === "compact";

export function modelInstance(model: Model): Instance {
  const instance = instances.get(model) ?? instanceOf(problemOf(model.spec), model.bound);
  instances.set(model, instance);
  return instance;
}

export function modelProgram(model: Model): SiteProgram {
  let program = programs.get(model);
  if (!program) {
    const instance = modelInstance(model);
    if (instance.sites.length === 0) {
      throw specError(
        model.spec,
        ["forbidden"],
        "no place is left for a centre.",
        "Forbid less, or give candidates.",
      );
    }
    refuseOversized(instance, isCompact(model));
    program = siteProgram(instance, isCompact(model));
    programs.set(model, program);
  }
  return program;
}

/** Throws `InputError` if the model is too large, and `InfeasibleError` if some node cannot be covered. */
export function compile(spec: Spec, { bound = false }: { readonly bound?: boolean } = {}): Model {
  const model = { spec, bound };
  const instance = modelInstance(model);
  if (instance.sites.length > 0) modelProgram(model);
  const found = shortages(instance);
  if (found.length > 0) throw new InfeasibleError(describeShortages(instance, found));
  return model;
}

export function modelSize(model: Model): ModelSize {
  const program = modelProgram(model);
  let nonzeros = 0;
  eachRow(program, (_family, _row, terms) => {
    nonzeros += terms.size;
  });
  return {
    nodes: modelInstance(model).targets.length,
    columns: columnCount(program),
    rows: rowCount(program),
    nonzeros,
  };
}
