import type { Bottleneck } from "../capacity/reasons.js";
import { brief } from "../errors.js";
import { type Goal, priceOf, proves } from "../goal/goal.js";
import { goalOf } from "../goal/goals.js";
import { tidy } from "../io/tidy.js";
import { type LayoutCircle, layoutWarnings } from "../spec/layout.js";
import { limitsIn, limitsNote } from "../spec/model-limits.js";
import type { Problem } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import { footingNotes } from "../spec/reach/heights.js";
import { sightOf } from "../spec/reach/travel-of.js";
import { specWarnings } from "../spec/source.js";
import type { Spec } from "../spec/types.js";
import { RELATIVE } from "../tolerances.js";
import { discArea as area, weighed } from "./amounts.js";
import { type Judgement, judge } from "./judge/judge.js";

import type { Bound, Report, Shortfall, Status } from "./types.js";

export const REFUTED = "A bound was above a checked layout, and was dropped.";

/** How the note starts that is of use only to those who compare the report with a solver's output. */
export const MODELS_OBJECTIVE = "The objective is the model's";

const NOT_MODELLED =
  "Routes follow the streets at steady speeds. Turn rules, waits at junctions, traffic, gates and slopes are not modelled.";

const SIGHT_ONLY =
  "Sight is not radio range, and only the terrain and the walls that the spec names block it. Trees, other buildings and the Fresnel zone are not modelled.";

const UNORDERED = "The circles are too many, or overlap too much, to work out an order of building them.";

/** What a solver says beyond the layout itself. The report repeats no more of it than the layout bears out. */
export interface Claims {
  readonly infeasible?: boolean;
  /** `infeasible` on the grid holds on the ground too, though something lies within the projection's margin. */
  readonly onGround?: boolean;
  readonly bound?: number;
  /** With a budget on the grid: the weight that the model leaves out, which its smaller radii can make more than the true one. */
  readonly modelObjective?: number;
  /** Of the bound, and of `infeasible`. Default `grid`. */
  readonly scope?: Bound["scope"];
  readonly provedBy?: Report["provedBy"];
  readonly solver?: Report["solver"];
  readonly uncoverable?: readonly Shortfall[];
  readonly bottlenecks?: readonly Bottleneck[];
  readonly notes?: readonly string[];
  /** From reading a layout. */
  readonly warnings?: readonly string[];
}

export function boundOf(
  { spec, region, reach }: Problem,
  goal: Goal,
  objective: number,
  scope: Bound["scope"],
): Bound {
  const ratios = spec.circles.map((kind) => area(kind) / kind.cost);
  const areas = ratios.every((ratio) => Math.abs(ratio / ratios[0] - 1) < RELATIVE.sameFigure);
  const cost = goal.costFloor(objective);
  return {
    objective: tidy(objective),
    density:
      region && !reach && areas && cost !== undefined ? tidy((cost * ratios[0]) / region.shape.area) : null,
    scope,
  };
}

/** Recomputes every figure from the judged layout, if there is one. */
export function reportOf(
  problem: Problem,
  goal: Goal,
  judged: Judgement | undefined,
  claims: Claims = {},
): Report {
  const { spec, region } = problem;
  const { scope = "grid" } = claims;
  const counts = judged?.tally.counts ?? spec.circles.map(() => 0);
  const areas = spec.circles.reduce((sum, kind, index) => sum + counts[index] * area(kind), 0);
  const strays = judged?.circles.filter((_, index) => judged.kinds[index] === -1) ?? [];
  const truly = judged ? goal.objective(judged.tally) : Infinity;
  const { modelObjective = truly } = claims;
  const achieved = proves(goal, truly, modelObjective) ? truly : modelObjective;
  const objective = judged && strays.length === 0 ? tidy(achieved) : null;
  const density =
    judged && region && !problem.reach
      ? tidy((areas + strays.reduce((sum, stray) => sum + area(stray), 0)) / region.shape.area)
      : null;

  const valid = judged?.violations.length === 0;
  // The judge may find a better assignment than the one that a solver calls optimal.
  const refuted = valid && !proves(goal, achieved, claims.bound ?? 0);
  const least = refuted ? (achieved === 0 ? 0 : undefined) : claims.bound;
  let bound = least !== undefined && (valid || !judged) ? boundOf(problem, goal, least, scope) : null;
  let status: Status = judged
    ? valid
      ? "feasible"
      : "invalid"
    : claims.infeasible
      ? "infeasible"
      : "no-solution";
  if (bound && objective !== null && proves(goal, least ?? 0, achieved)) {
    status = "optimal";
    bound = { ...bound, objective, density: bound.density === null ? null : density };
  }
  const claimed = bound !== null || status === "infeasible";
  const holdsFor = claimed ? limitsIn(scope, problem) : undefined;
  const notes = [...(claims.notes ?? []), ...(refuted ? [REFUTED] : [])];
  if (achieved > truly)
    notes.push(
      `${MODELS_OBJECTIVE}, which counts only what its smaller circles surely hold. In truth ${brief(truly, 7)} is left uncovered.`,
    );
  const onSites = scope === "grid" && (claimed || claims.scope !== undefined);
  const limits =
    onSites &&
    achieved > 0 &&
    limitsNote(
      problem,
      status === "optimal" || (status === "infeasible" && !claims.onGround) ? status : "open",
    );
  // Why there is no layout, and how far that holds, are one matter.
  const reason =
    status === "infeasible" && notes.length > 0 ? (claims.bottlenecks ? 0 : notes.length - 1) : -1;
  if (limits && reason >= 0) notes[reason] += `\n${limits}`;
  else if (limits) notes.push(limits);
  const { circles, coverage, outside, fixed, service } = weighed(problem, judged);
  const bottlenecks = judged?.bottlenecks() ?? claims.bottlenecks ?? [];
  if (circles.some(({ order }) => order === undefined)) notes.push(UNORDERED);
  if (spec.reach?.roads && judged) notes.push(NOT_MODELLED);
  if (spec.reach?.terrain && judged) notes.push(SIGHT_ONLY);
  const sight = sightOf(spec);
  if (sight && judged) {
    // The spec's own sites were named as it was read.
    const own = circles.filter((_, at) => !judged.sites[at]).map((site) => ({ site, radius: site.radius }));
    notes.push(...footingNotes(own, sight.footingsOf(own)));
  }
  return {
    version: 1,
    ...(spec.name !== undefined && { name: spec.name }),
    status,
    circles,
    counts: Object.fromEntries(spec.circles.map(({ name }, index) => [name, counts[index]])),
    objective,
    cost: judged && objective !== null ? tidy(priceOf(goal, judged.tally)) : null,
    density,
    outside,
    bound,
    coverage,
    violations: judged?.violations ?? [],
    provedBy: !claimed ? null : refuted ? "kcover" : (claims.provedBy ?? null),
    ...(holdsFor && { holdsFor }),
    ...(claims.solver && { solver: claims.solver }),
    ...(spec.reach && { reach: spec.reach }),
    ...(fixed && { fixed }),
    ...(service && { service }),
    ...(bottlenecks.length > 0 && { bottlenecks }),
    ...(claims.uncoverable && { uncoverable: claims.uncoverable }),
    notes: [...notes, ...(judged?.notes ?? []), ...specWarnings(spec), ...(claims.warnings ?? [])],
  };
}

/** Checks a layout from anywhere against a spec. Its centres need not be on the grid. With none, the fixed circles are checked alone. */
export function verify(spec: Spec, layout: readonly LayoutCircle[] = []): Report {
  const problem = problemOf(spec);
  const goal = goalOf(problem);
  return reportOf(problem, goal, judge(problem, goal, layout), { warnings: layoutWarnings(layout) });
}
