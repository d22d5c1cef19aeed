// The least radius at which a number of equal circles cover.

import { grouped, InputError, quote } from "../../errors.js";
import { diagonal } from "../../geometry/plane.js";
import { goalOf } from "../../goal/goals.js";
import { LIMITS } from "../../limits.js";
import { columnUnder, placedOf } from "../../model/columns.js";
import { instanceOf, siteSpacing } from "../../model/instance.js";
import { modelProgram } from "../../model/model.js";
import { reportOf } from "../../report/report.js";
import type { Report } from "../../report/types.js";
import { terrainFor } from "../../solve/radius/terrain.js";
import { smallestRadius, specOfRadius, specWith } from "../../spec/equal-circles.js";
import { type LayoutCircle, layoutWarnings } from "../../spec/layout.js";
import { anywhereLimits, modelLimits } from "../../spec/model-limits.js";
import { coversExactly, coversRegion, type Placed, type Problem } from "../../spec/problem.js";
import { problemOf, trueToGround } from "../../spec/problem-of.js";
import { isWeighted } from "../../spec/question.js";
import { specError } from "../../spec/source.js";
import type { Spec } from "../../spec/types.js";
import { prepareArchive } from "../archive.js";
import { FailedRun } from "../bundled.js";
import { deadlineOf, type SolveOptions } from "../options.js";
import { judged, passes } from "../referee.js";
import { archive, checkOptions } from "../solve.js";
import { brokenRule, checkedRadius, forPrint } from "./measure.js";
import { bySolves, type Outcome, withFreeCentres } from "./searches.js";

export interface RadiusOptions extends SolveOptions {
  /** How many circles may be used. */
  readonly count: number;
  /** Default true for the bundled solver: centres are free unless the spec has candidates. */
  readonly offGrid?: boolean;
}

/** A first guess takes circles to have this many times the area that they must cover. */
const LIKELY_DENSITY = 1.4;

function checkCount(spec: Spec, count: number): void {
  if (!(Number.isInteger(count) && count >= 1 && count <= LIMITS.layoutCircles)) {
    throw new InputError(
      `the count is ${count === undefined ? "missing" : Number.isNaN(count) ? "not a number" : count}.`,
      `Give a whole number of circles from 1 to ${grouped(LIMITS.layoutCircles)}.`,
    );
  }
  if (spec.budget !== undefined)
    throw specError(
      spec,
      ["budget"],
      "the count of circles takes the place of a budget.",
      'Remove "budget". A "share" may stand in its place.',
    );
  const [{ name, available = Infinity }] = spec.circles;
  if (count > available) {
    throw specError(
      spec,
      ["circles"],
      `the count is ${count}, but only ${available} x ${quote(name)} are available.`,
      `Give a count of at most ${available}, or raise "available".`,
    );
  }
}

/** One kind, of about the right radius, of which `count` are available. Prices play no part. */
function problemFor(given: Spec, count: number, offGrid: boolean): Problem {
  const drawn = problemOf(given);
  const area = (drawn.region?.shape.area ?? 0) * Number(!given.demand) || diagonal(drawn.box) ** 2 / 4;
  const guess = Math.sqrt((LIKELY_DENSITY * given.k * area) / Math.PI / count);
  const radius = Math.max(
    Number(guess.toPrecision(3)) || given.circles[0].radius,
    100 * smallestRadius(given),
  );
  const spec = specOfRadius(given, radius);
  const { grid, candidates, circles } = spec;
  // Where the nodes neither hold centres nor are all that must be covered, they are only the first points to try.
  const sampling = (offGrid || candidates) && coversRegion({ spec });
  return problemOf(
    specWith(spec, {
      circles: [{ ...circles[0], cost: 1, available: count }],
      candidates: candidates?.map(({ cost: _cost, ...site }) => site),
      grid:
        grid && sampling
          ? { ...grid, step: Math.max(grid.step / 1e3, Number((radius / 2).toPrecision(1))) }
          : grid,
    }),
  );
}

function startIn(problem: Problem, start: readonly LayoutCircle[], onSites: boolean): Placed[] {
  const refuse = (why: string): Error =>
    new InputError(`in the start, ${why}`, "Mend the layout, or leave it out.");
  const [{ available }] = problem.kinds;
  if (start.length > available)
    throw refuse(`there are ${start.length} circles, and the count is ${available}.`);
  let centres = start.map((circle) => ({ ...problem.frame.toPlane(circle), kind: 0 }));
  if (onSites) {
    const instance = instanceOf(problem);
    const columns = centres.map((centre) => columnUnder(instance, centre, siteSpacing(instance) / 1000));
    if (columns.includes(-1))
      throw refuse(`circle ${columns.indexOf(-1) + 1} is not on a site that may hold a centre.`);
    centres = placedOf(instance, columns);
  }
  const broken = brokenRule(problem, centres);
  if (broken) throw refuse(broken.message);
  return centres;
}

function reportOfOutcome(given: Spec, problem: Problem, outcome: Outcome, options: RadiusOptions): Report {
  const { layout, bound, proved, provedBy, solver } = outcome;
  const { slack, stretch } = trueToGround(problem);
  /** The least that a length in the plane can be on the ground. */
  const shortest = (length: number): number => Math.max(0, length - slack) / (1 + stretch);
  const radius = layout
    ? checkedRadius(problem, layout, shortest(outcome.radius), outcome.radius + slack)
    : null;
  const sized = problemOf(specWith(specOfRadius(given, radius), { grid: problem.spec.grid }));
  const goal = goalOf(sized);
  const notes = [
    given.circles.length > 1 &&
      `The circles are all of the spec's largest kind, ${quote(given.circles[0].name)}.`,
    layout?.length === 0 && "The fixed circles cover enough by themselves, so any radius will do.",
    layout?.length &&
      outcome.radius <= smallestRadius(problem.spec) &&
      "A circle stands on each point that needs one, so any radius will do.",
    !layout &&
      bound === Infinity &&
      "No radius is enough: too few centres are allowed, or can keep their separation.",
    !layout &&
      bound < Infinity &&
      problem.spec.separation &&
      `No ${options.count} centres were found that keep their separation. Try a smaller count.`,
    ...outcome.notes,
  ];
  const { version, name, status, ...rest } = reportOf(
    sized,
    goal,
    layout && judged(sized, goal, [...layout]),
    {
      solver,
      notes: notes.filter((note) => typeof note === "string"),
      warnings: layoutWarnings(options.start),
    },
  );
  const onSites = !options.offGrid || given.candidates;
  return {
    version,
    ...(name !== undefined && { name }),
    status: bound === Infinity ? "infeasible" : status === "feasible" && proved ? "optimal" : status,
    radius,
    radiusBound:
      bound < Infinity ? Math.min(radius ?? Infinity, forPrint(problem, shortest(bound), -1)) : null,
    ...rest,
    provedBy,
    holdsFor: (onSites ? modelLimits : anywhereLimits)(sized),
  };
}

/** The report is of the spec with that radius, and also has `radius` and `radiusBound`. */
export async function leastRadius(spec: Spec, given: RadiusOptions): Promise<Report> {
  checkOptions(given);
  const deadline = deadlineOf(given);
  const { count, solver = "highs", keep } = given;
  checkCount(spec, count);
  const offGrid = !spec.candidates && (given.offGrid ?? solver === "highs");
  const options = { ...given, offGrid };
  const problem = problemFor(spec, count, offGrid);
  const { corners, area } = terrainFor(trueToGround(problem));
  const deepest = corners.reduce((most, { k }) => Math.max(most, k), 0);
  if (spec.share === undefined && count < deepest)
    throw new InputError(
      `some point needs ${deepest} new circles, and the count is ${count}.`,
      `Give a count of at least ${deepest}.`,
    );
  if (isWeighted(problem.spec) && coversExactly(problem) && (solver !== "highs" || keep !== undefined))
    modelProgram({ spec: problem.spec, bound: false });
  if (keep !== undefined) prepareArchive(keep);
  const start = options.start && startIn(problem, options.start, !offGrid);
  const needless = deepest === 0 && area?.isCovered([]) !== false;
  const outcome: Outcome =
    needless || (spec.share !== undefined && passes(problem, []))
      ? {
          layout: [],
          radius: 0,
          bound: 0,
          proved: true,
          provedBy: "kcover",
          solver: undefined,
          notes: [],
          log: "",
        }
      : await (offGrid && spec.share === undefined ? withFreeCentres : bySolves)(
          problem,
          start,
          deadline,
          options,
        );
  const { fault, layout, log } = outcome;
  if (fault && !layout) throw new FailedRun(fault);
  const report = reportOfOutcome(spec, problem, outcome, options);
  if (keep !== undefined) {
    const model = {
      spec: specWith(specOfRadius(spec, report.radius ?? null), { grid: problem.spec.grid }),
      bound: false,
    };
    await archive(keep, model, report, { log, claims: {} }, solver);
  }
  if (fault) throw new FailedRun(fault, report);
  return report;
}
