import type { LayoutCircle } from "../spec/layout.js";
import { type Problem, problemOf } from "../spec/problem.js";
import type { Spec } from "../spec/types.js";
import { judge } from "./judge.js";
import type { Bound, Report, Shortfall, Status } from "./types.js";

/** What a solver says beyond the layout itself. The report repeats no more of it than the layout bears out. */
export interface Claims {
  readonly infeasible?: boolean;
  readonly bound?: { readonly objective: number; readonly scope: Bound["scope"] };
  readonly provedBy?: Report["provedBy"];
  readonly solver?: Report["solver"];
  readonly uncoverable?: readonly Shortfall[];
  readonly notes?: readonly string[];
}

/** Drops the noise of binary sums. */
const tidy = (value: number): number => Number(value.toPrecision(13));

const area = ({ radius }: { readonly radius: number }): number => Math.PI * radius * radius;

export function boundOf({ spec, region }: Problem, objective: number, scope: Bound["scope"]): Bound {
  const ratios = spec.circles.map((kind) => area(kind) / kind.cost);
  const areas = ratios.every((ratio) => Math.abs(ratio / ratios[0] - 1) < 1e-9);
  return {
    objective: tidy(objective),
    density: region && areas ? tidy((objective * ratios[0]) / region.shape.area) : null,
    scope,
  };
}

/** Judges the layout, if there is one, and recomputes every figure from it. */
export function reportOf(
  problem: Problem,
  layout: readonly LayoutCircle[] | undefined,
  claims: Claims = {},
): Report {
  const { spec, region, demand, tolerance } = problem;
  const judged = layout && judge(problem, layout);
  const counts = spec.circles.map((_, index) => judged?.kinds.filter((kind) => kind === index).length ?? 0);
  const total = (each: (kind: Spec["circles"][number]) => number): number =>
    spec.circles.reduce((sum, kind, index) => sum + counts[index] * each(kind), 0);
  const strays = layout?.filter((_, index) => judged?.kinds[index] === -1) ?? [];
  const objective = judged && strays.length === 0 ? tidy(total(({ cost }) => cost)) : null;
  const density =
    judged && region
      ? tidy((total(area) + strays.reduce((sum, stray) => sum + area(stray), 0)) / region.shape.area)
      : null;

  const valid = judged?.violations.length === 0;
  let bound =
    claims.bound && (valid || !judged) ? boundOf(problem, claims.bound.objective, claims.bound.scope) : null;
  let status: Status = judged
    ? valid
      ? "feasible"
      : "invalid"
    : claims.infeasible
      ? "infeasible"
      : "no-solution";
  if (bound && objective !== null && Math.abs(bound.objective - objective) <= 1e-11 * objective) {
    status = "optimal";
    bound = { ...bound, objective, density: bound.density === null ? null : density };
  }
  return {
    version: 1,
    ...(spec.name !== undefined && { name: spec.name }),
    status,
    circles: judged?.circles ?? [],
    counts: Object.fromEntries(spec.circles.map(({ name }, index) => [name, counts[index]])),
    objective,
    density,
    bound,
    coverage: judged?.coverage ?? {
      covered: false,
      uncoveredPoint: null,
      of: demand ? "demand" : "region",
      tolerance,
      gaps: [],
    },
    violations: judged?.violations ?? [],
    provedBy: bound || status === "infeasible" ? (claims.provedBy ?? null) : null,
    ...(claims.solver && { solver: claims.solver }),
    ...(spec.fixed && { fixed: spec.fixed }),
    ...(claims.uncoverable && { uncoverable: claims.uncoverable }),
    notes: claims.notes ?? [],
  };
}

/** Checks a layout from anywhere against a spec. Its centres need not be on the grid. */
export function verify(spec: Spec, layout: readonly LayoutCircle[]): Report {
  return reportOf(problemOf(spec), layout);
}
