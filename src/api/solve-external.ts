// A solve by an external solver. kcover searches for a start, and for the rows of a core where the model has one. The
// solver has the last word on the bound.

import { brief } from "../errors.js";
import { proves } from "../goal/goal.js";
import { goalOf } from "../goal/goals.js";
import { fileScale, isCore, reducedModel } from "../model/core/core-model.js";
import { coverRowNames } from "../model/core/rows.js";
import { allRules } from "../model/core/rules.js";
import { needsOf } from "../model/core/witnesses.js";
import type { Instance } from "../model/instance.js";
import type { Model } from "../model/model.js";
import { modelInstance } from "../model/model.js";
import { mostOnSite } from "../model/question-rows.js";
import { estimateNonzeros } from "../model/size.js";
import type { Claims } from "../report/report.js";
import { areaBound } from "../solve/bounds/area.js";
import { programRunner } from "../solve/engines/external/external.js";
import type { ProgramName } from "../solve/engines/external/programs.js";
import type { Task } from "../solve/schedule/task.js";
import type { Problem } from "../spec/problem.js";
import { coversExactly, isSetCover } from "../spec/problem.js";
import { atLeast } from "../tolerances.js";
import type { Layout, Solved } from "./answer.js";
import { betterOf, dropRefutedClaims, UNRELIABLE } from "./answer.js";
import { FailedRun, INTERRUPTED, runBundled } from "./bundled.js";
import { coreWith, firstRows, holding, isReducedAtOnce, searchCore } from "./core.js";
import type { Progress, SolveOptions } from "./options.js";
import type { Rounds } from "./solver-rounds.js";
import { solveRounds } from "./solver-rounds.js";
import { objectiveIn, startOf } from "./starts.js";
import { withUncoverable } from "./uncoverable.js";

const SETTINGS = {
  /** kcover's search has this share of the time at most, and these milliseconds: for a core's rows, and for a start alone. */
  search: { rows: { share: 0.45, most: 60_000 }, start: { share: 0.4, most: 3000 } },
  /** If it ends with no proof, a model with so few nonzeros gets all its rows: that costs less than many rounds. */
  fewNonzeros: 200_000,
};

/** What kcover's own searches and bounds have shown so far. */
class OwnFindings {
  objective = Infinity;
  /** Every bound that they proved, the lowest first. */
  readonly bounds: number[];
  private shown = 0;

  constructor(
    first: number,
    private readonly onProgress: SolveOptions["onProgress"],
  ) {
    this.bounds = [first];
  }

  get bound(): number {
    return this.bounds[this.bounds.length - 1];
  }

  readonly record = (progress: Progress): void => {
    const { bound } = progress;
    if (bound !== null && bound > this.bound) this.bounds.push(bound);
    this.show(progress);
  };

  show({ objective, bound, method }: Progress): void {
    this.objective = Math.min(this.objective, objective ?? Infinity);
    if (bound !== null && bound < Infinity) this.shown = Math.max(this.shown, bound);
    this.onProgress?.({
      objective: this.objective < Infinity ? this.objective : null,
      bound: this.shown,
      method,
    });
  }
}

/** Every row that can matter, if they are few. The solver's solutions are then layouts. */
function allRowsIfFew(instance: Instance): string[] {
  if (instance.exact || estimateNonzeros(instance, false) > SETTINGS.fewNonzeros) return [];
  const ruled = instance.problem.spec.separation !== undefined || mostOnSite(instance) > 1;
  return [...coverRowNames(instance, needsOf(instance)), ...(ruled ? allRules(instance) : [])];
}

/** The solver's claims, with kcover's own bound where that is higher and proves less than the optimum. */
function claimsOf(
  model: Model,
  name: ProgramName,
  { decisive, last }: Rounds,
  layout: Layout,
  own: OwnFindings,
): Claims {
  const goal = goalOf(modelInstance(model).problem);
  const said = decisive?.claims ?? { solver: { name } };
  const unreliable = last?.run.reading.caveat === "unreliable";
  if (unreliable && own.bound === Infinity) return { ...last.claims, provedBy: "kcover" };
  const claims = dropRefutedClaims(
    model,
    unreliable && !layout ? { ...said, infeasible: false } : said,
    layout,
  );
  const objective = layout ? objectiveIn(model, layout) : Infinity;
  const { infeasible, bound: stated = 0 } = claims;
  // With a budget, that no less than nothing is left out is often all that can be shown.
  const unbounded = claims.bound === undefined && layout !== undefined && model.spec.budget !== undefined;
  if (infeasible || (proves(goal, stated, objective) && !unbounded)) return claims;
  const bound = own.bounds.findLast((each) => each < Infinity && !proves(goal, each, objective)) ?? 0;
  const higher = !atLeast(stated, bound) || unbounded;
  const proved =
    own.bound === Infinity
      ? "that there is no layout"
      : objective > 0 && proves(goal, own.bound, objective) && "this layout optimal";
  const notes = [
    ...(claims.notes ?? []),
    unreliable && UNRELIABLE,
    last !== decisive && `${name} did not finish its last core. Its status here is that of the one before.`,
    higher && stated > 0 && `The bound is kcover's own; ${name}'s is ${brief(stated, 10)}.`,
    proved && `The bundled solver proved ${proved}, but ${name} has not confirmed it.`,
  ];
  return {
    ...claims,
    ...(higher && { bound, provedBy: "kcover" }),
    notes: notes.filter((note) => note !== false),
  };
}

/** A core takes a search, which `cold` rules out. */
export const handsWhole = (problem: Problem, { whole, cold }: SolveOptions): boolean =>
  whole === true || (cold === true && !coversExactly(problem));

export async function solveExternal(
  model: Model,
  name: ProgramName,
  deadline: number,
  options: SolveOptions,
): Promise<Solved> {
  const { spec } = model;
  const instance = modelInstance(model);
  const task: Task = { problem: instance.problem, mode: "grid" };
  const { seed, signal, gap, cold, threads } = options;
  const whole = handsWhole(task.problem, options);
  const reduced = !whole && isReducedAtOnce(task.problem) ? reducedModel(spec) : undefined;
  const scale = fileScale(reduced ?? model);
  const own = new OwnFindings(
    whole || !isSetCover(task.problem) ? 0 : areaBound(task.problem),
    options.onProgress,
  );
  const runOn = programRunner(name, {
    path: options.solverPath,
    options: options.solverOptions,
    threads,
    seed,
    signal,
    // The solutions of a few rows are not layouts, so their objectives are not shown.
    onProgress: (objective, bound = 0) =>
      own.show({
        objective: (whole || reduced) && objective !== undefined ? objective / scale : null,
        bound: bound / scale,
        method: name,
      }),
  });
  const given = startOf(model, options);
  const search = { seed, signal, gap, threads: threads === 1 ? 1 : undefined, onProgress: own.record };
  const { share, most } = SETTINGS.search[whole || reduced ? "start" : "rows"];
  const until = Date.now() + Math.min(most, share * (deadline - Date.now()));
  const cored = whole || cold ? undefined : await searchCore(spec, until, search, given, reduced);
  const run = cored?.run ?? (cold || given ? undefined : await runBundled(task, until, search));
  if (run?.fault) throw new FailedRun(run.fault);
  const start = run?.layout ?? given;
  own.record({ objective: start ? objectiveIn(model, start) : null, bound: run?.bound ?? null });
  const open =
    run &&
    (cored || !start) &&
    own.bound < Infinity &&
    !proves(goalOf(task.problem), own.bound, own.objective * (1 - (gap ?? 0)));
  const found = cored?.model ?? reduced;
  const first = whole
    ? model
    : found?.core.reduced
      ? holding(found, start)
      : coreWith(
          spec,
          [...(found?.core.rows ?? firstRows(spec)), ...(open ? allRowsIfFew(instance) : [])],
          start,
        );

  // A solver proves bounds, but is slow to find better layouts, so the search goes on beside it.
  const done = new AbortController();
  const stop = AbortSignal.any([done.signal, ...(signal ? [signal] : [])]);
  const beside =
    open && threads !== 1
      ? runBundled(task, deadline, { ...search, threads: 1, signal: stop }, { start })
      : undefined;
  const rivals = { start, objective: (): number => own.objective };
  const rounds = await solveRounds(runOn, first, rivals, deadline, options).finally(() => done.abort());
  const checked = betterOf(model, rounds.layout, betterOf(model, start, (await beside)?.layout));

  const claims = claimsOf(model, name, rounds, checked, own);
  const source =
    given && betterOf(model, given, checked) === given ? "the start" : "from kcover's own search";
  const notes = [
    ...(claims.notes ?? []),
    scale !== 1 &&
      `${name} was given every cost times ${scale}, to suit its tolerances. Its log, its solution file and its options are in those units.`,
    signal?.aborted && INTERRUPTED,
    checked &&
      checked !== rounds.layout &&
      `This layout is ${source}${whole || first.core?.reduced ? `: ${name} gave no valid one as good` : ""}.`,
  ].filter((note) => typeof note === "string");
  const solved = rounds.decisive?.model ?? first;
  return {
    log: "",
    ...rounds.decisive?.run,
    // With nothing better, the report shows what is wrong with the solver's own circles.
    layout: checked ?? (whole || first.core?.reduced ? rounds.last?.layout : undefined),
    fault: rounds.fault,
    claims: withUncoverable(model, { ...claims, notes }, solved.core?.rows ?? []),
    core: isCore(solved) ? holding(solved, checked) : undefined,
  };
}
