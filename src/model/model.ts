import { InfeasibleError, InputError } from "../errors.js";
import { hasCapacities, refuseCapacities } from "../spec/capacity.js";
import { limitsNote } from "../spec/model-limits.js";
import { isSetCover } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import { useThreads } from "../spec/reach/travel-of.js";
import { specError } from "../spec/source.js";
import type { Spec } from "../spec/types.js";
import { type Instance, instanceOf } from "./instance.js";
import { valuesOf } from "./objective.js";
import { samePrograms } from "./program.js";
import { failsOnGround, whyInfeasible } from "./shortages.js";
import { type SiteProgram, siteProgram } from "./site-program.js";
import { refuseOversized } from "./size.js";

export type ModelFormatNumber = 1 | 2 | 3 | 4 | 5;

/** The integer program of a spec. Its rows and columns are made when they are asked for. */
export interface Model {
  readonly spec: Spec;
  /** The lower-bound model of the paper's section 4, whose solutions are not layouts. */
  readonly bound: boolean;
  /** The model format of the file that it was read from, whose rows and columns it keeps. */
  readonly format?: ModelFormatNumber;
  /** Makes it a core: a model that has only some of the rows and columns. */
  readonly core?: CoreContents;
}

/** All that a core needs beside its spec. */
export interface CoreContents {
  /** The names of its rows. A reduced core lists none. */
  readonly rows: readonly string[];
  /** The best checked layout, as the whole model's column for each circle. Null if none is known. */
  readonly layout: readonly string[] | null;
  /** With `assign: single`: the points that each of those circles serves, and then each fixed one, by their places in the spec. */
  readonly serves?: readonly string[];
  /** It is the whole model after exact reductions, and no relaxation. */
  readonly reduced?: true;
  /** In a reduced core with `cover: exact`: the faces between the circles, which take the place of points. */
  readonly faces?: readonly string[];
}

const programs = new WeakMap<Model, SiteProgram>();

export const isCompact = ({ spec }: Model): boolean => spec.formulation === "compact";

/** Running sums pay only with discs, each of which holds a few long runs of sites; and not if each pair has a column anyway. */
export const hasRunningSums = (model: Model): boolean =>
  isCompact(model) && !problemOf(model.spec).reach && !hasCapacities(model.spec);

export function modelInstance({ spec, bound, format }: Model): Instance {
  return instanceOf(problemOf(spec, format === 1 ? "format-1" : "model"), bound ? "grown" : "compiled");
}

export function assertFiniteModel({ exact, problem }: Instance): void {
  if (!exact) return;
  throw specError(
    problem.spec,
    ["cover"],
    '"cover: exact" has a row for every point of the region, so there is no whole model.',
    `Use "kcover core", which ${isSetCover(problem) ? "searches for the few rows that matter" : "has a row for each face between the circles"}, and work with the file that it writes.`,
  );
}

export function assertSites({ sites, problem }: Instance): void {
  if (sites.length === 0)
    throw specError(
      problem.spec,
      ["forbidden"],
      "no place is left for a centre.",
      "Forbid less, or give candidates.",
    );
}

/** The whole model's rows and columns, even if `model` is a core. */
export function modelProgram(model: Model): SiteProgram {
  let program = programs.get(model);
  if (!program) {
    const instance = modelInstance(model);
    assertFiniteModel(instance);
    assertSites(instance);
    refuseOversized(instance, hasRunningSums(model));
    program = siteProgram(instance, hasRunningSums(model), isCompact(model));
    programs.set(model, program);
  }
  return program;
}

const corrected = new WeakMap<Model, boolean>();

/** Whether format 1 gives this spec other rows than the right ones. */
function isCorrected(model: Model): boolean {
  const { spec, bound, format } = model;
  const { doubtful, stretch } = problemOf(spec);
  const discs = spec.region && "disc" in spec.region;
  const redrawn =
    bound &&
    spec.projection &&
    (discs || spec.zones || spec.forbidden || problemOf(spec, "ground").stretch > stretch);
  if (!doubtful && !redrawn) return false;
  const differs = (): boolean => {
    try {
      return !samePrograms(modelProgram(model), modelProgram({ spec, bound, format: format === 1 ? 2 : 1 }));
    } catch (error) {
      // Only one of the two has a place for a centre.
      if (error instanceof InputError) return true;
      throw error;
    }
  };
  const known = corrected.get(model) ?? differs();
  corrected.set(model, known);
  return known;
}

/** Format 2 is written only where format 1 would be wrong, and 5 only for travel, so every other model keeps its bytes. */
export const formatOf = (model: Model): ModelFormatNumber =>
  model.format ?? (model.spec.reach ? 5 : isCorrected(model) ? 2 : 1);

/** Whether it comes from a file whose rows have since been corrected. */
export const isSuperseded = (model: Model): boolean => model.format === 1 && isCorrected(model);

/** Throws `InfeasibleError` if some node that must be covered cannot be, or the share is out of reach. */
export function refuseShortages(model: Model): void {
  const instance = modelInstance(model);
  const reason = whyInfeasible(instance);
  if (reason === undefined) return;
  const { problem } = instance;
  const limits = !model.bound && limitsNote(problem, failsOnGround(problem) ? "open" : "infeasible");
  throw new InfeasibleError(reason + (limits ? `\n  ${limits}` : ""));
}

/** Throws `InputError` if the model is too large, and `InfeasibleError` if some node cannot be covered. */
export function compile(
  spec: Spec,
  { bound = false, threads }: { readonly bound?: boolean; readonly threads?: number } = {},
): Model {
  if (threads !== undefined) useThreads(spec, threads);
  if (bound) refuseCapacities(spec, "a bound for centres anywhere");
  const model = { spec, bound };
  if (modelInstance(model).sites.length > 0) modelProgram(model);
  refuseShortages(model);
  return model;
}

/** Every column's value for these circles. */
export function columnValues(model: Model, columns: readonly number[]): Float64Array {
  return valuesOf(modelInstance(model), hasRunningSums(model), columns);
}
