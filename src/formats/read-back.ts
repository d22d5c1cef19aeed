// From a solution file to the values of a program's columns, and to a model's circles.

import type { Assignment } from "../capacity/proposals.js";
import { brief, InputError, quote } from "../errors.js";
import { LIMITS } from "../limits.js";
import { assignmentIn } from "../model/capacity/served.js";
import { chosenColumns } from "../model/columns.js";
import {
  CORE_ID,
  type CoreModel,
  coreId,
  coreIn,
  fileProgram,
  fileScale,
  isCore,
  reducedIn,
} from "../model/core/core-model.js";
import { circlesInReduced } from "../model/core/reduced-core.js";
import { circlesIn } from "../model/core/site-core.js";
import { sidesOf } from "../model/matrix.js";
import { hasRunningSums, type Model, modelInstance } from "../model/model.js";
import {
  activityOf,
  type Columns,
  columnNames,
  dearestOf,
  eachRow,
  groupTotals,
  objectiveOf,
} from "../model/program.js";
import { siteColumns } from "../model/site-program.js";
import { COST, SOLVER } from "../tolerances.js";
import type { Reading } from "./solutions/dialect.js";

const SAME_MODEL = "Give the spec or model that was solved, and the solver's whole file.";

function unknownName(name: string): InputError {
  if (/^(x\d+|C\d{7})$/.test(name)) {
    return new InputError(
      `the columns are named ${name} and so on: CBC renamed them, as it does when one name is too long or illegal.`,
      'Solve the file as "kcover compile" wrote it; "kcover check" shows any edit.',
    );
  }
  return new InputError(`unknown column ${quote(name)}: this is a solution to another model.`, SAME_MODEL);
}

/** Each column's value; NaN where the file has none. */
function valuesByColumn(reading: Reading, names: readonly string[]): Float64Array {
  const indices = new Map(names.map((name, column) => [name, column]));
  const values = new Float64Array(names.length).fill(NaN);
  for (const [name, value] of reading.values) {
    const column = /^#\d+$/.test(name) ? Number(name.slice(1)) - 1 : indices.get(name);
    if (column === undefined) throw unknownName(name);
    values[column] = value;
  }
  if ((reading.columns ?? names.length) !== names.length) {
    throw new InputError(
      `the file has ${reading.columns} columns and the model ${names.length}: it is cut off, or a solution to another model.`,
      SAME_MODEL,
    );
  }
  return values;
}

function wholeNumber(value: number, name: string): number {
  const count = Math.round(value);
  if (Math.abs(value - count) <= SOLVER.wholeNumber && count >= 0 && count <= LIMITS.layoutCircles)
    return count;
  const fractional = value > 0 && count <= LIMITS.layoutCircles;
  throw new InputError(
    `${name} is ${value}, which is not a whole number of circles.`,
    fractional
      ? "The file may hold a fractional relaxation: solve the model as an integer program."
      : SAME_MODEL,
  );
}

/** Which of the `scales` the costs were multiplied by for the solver, if the file states an objective. */
function statedScale(
  program: Columns,
  values: Float64Array,
  stated: number | undefined,
  scales: readonly number[],
): number | undefined {
  const { groups } = program;
  // A core counts each circle twice.
  const counting = groups.some(({ prefix }) => prefix === "n_") ? "n_" : "z_";
  const circles = groupTotals(program, values).reduce(
    (sum, total, at) => sum + (groups[at].prefix.startsWith(counting) ? total : 0),
    0,
  );
  if (circles > LIMITS.layoutCircles)
    throw new InputError(`the solution has over ${LIMITS.layoutCircles} circles.`, SAME_MODEL);
  if (stated === undefined) return undefined;
  const cost = objectiveOf(program, values);
  const first = groups.find((group) => group.cost > 0)?.cost ?? dearestOf(program);
  const fits = (scale: number): boolean =>
    Math.abs(stated - scale * cost) <=
    COST.stated * scale * cost + SOLVER.statedObjective * (1 + scale * first);
  const scale = scales.find(fits);
  if (scale !== undefined) return scale;
  const found =
    groups[0]?.cost === 0 && counting === "z_"
      ? "the points that it leaves out weigh"
      : `its ${circles} circles cost`;
  throw new InputError(
    `the file states objective ${brief(stated, 9)}, but ${found} ${brief(cost, 9)}: it ${cost < stated ? "is cut off, or solves" : "solves"} another model.`,
    SAME_MODEL,
  );
}

/** A file may leave out all the running sums. If it has some, a missing one shows that it was cut. */
function checkRunningSums(
  given: Float64Array,
  values: Float64Array,
  names: readonly string[],
  first: number,
): void {
  if (given.subarray(first, 2 * first).every(Number.isNaN)) return;
  const wrong = values.findIndex((sum, column) => Math.abs(sum - (given[column] || 0)) > SOLVER.runningSum);
  if (wrong < 0) return;
  const fault = Number.isNaN(given[wrong]) ? "is missing" : "does not match the circles";
  throw new InputError(
    `the running sum ${names[wrong]} ${fault}: the file is cut off, or solves another model.`,
    SAME_MODEL,
  );
}

/** Every column's value. Throws unless the file is a whole solution to a program with these columns. */
export function readValues(
  program: Columns,
  reading: Reading,
  scales: readonly number[] = [1],
): { values: Float64Array; scale?: number } {
  const names = columnNames(program);
  const given = valuesByColumn(reading, names);
  const values = given.map((value) => value || 0);
  let column = 0;
  for (const { type, count } of program.groups) {
    for (const end = column + count; column < end; column++)
      if (type !== "continuous") values[column] = wholeNumber(values[column], names[column]);
  }
  const scale = statedScale(program, values, reading.objective, scales);
  if (!program.runningSums) return { values, scale };
  const summed = program.runningSums.filledIn(values);
  checkRunningSums(given, summed, names, program.runningSums.count);
  return { values: summed, scale };
}

export interface ReadBack {
  /** The whole model's column for each circle. */
  readonly columns: number[];
  /** With `assign: single`: the solver's own. */
  readonly assignment?: Assignment;
  readonly scale?: number;
  /** A core's count is above its circles, so the solver's objective is above their cost. */
  readonly overcounted?: boolean;
}

function readCore(model: CoreModel, reading: Reading, scales: readonly number[]): ReadBack {
  const refuse = (problem: string): InputError =>
    new InputError(problem, "Solve this very core, and give the solver's whole file.");
  const checkId = (stated: number | undefined): void => {
    if (stated === undefined || Math.round(stated) === coreId(model)) return;
    throw refuse(
      stated === 0
        ? `the file has no ${CORE_ID}: it is cut off, or no solution to a core.`
        : `this is a solution to another core: its ${CORE_ID} is ${stated}, and this core's is ${coreId(model)}.`,
    );
  };
  // By name first, as that explains any unknown column. A file with no names has it last.
  checkId(reading.values.get(CORE_ID) ?? (reading.values.has("#1") ? undefined : 0));
  const program = fileProgram(model);
  const { values, scale } = readValues(program, reading, scales);
  checkId(values.at(-1));
  const reduced = reducedIn(model);
  // Its circles are a layout, which is judged as one of the whole model is.
  if (reduced)
    return {
      columns: circlesInReduced(reduced, values),
      assignment: assignmentIn(reduced.kept, values),
      scale,
    };
  eachRow(program, (family, row, terms) => {
    const { lower, upper } = sidesOf(family.sense, family.rhs(row));
    const activity = activityOf(terms, values);
    if (activity < lower || activity > upper)
      throw refuse(`the solution breaks row ${family.name(row)}: it was edited, or solves another model.`);
  });
  const core = coreIn(model);
  const columns = circlesIn(core, values);
  const counted = values.subarray(core.columns.length, -1).reduce((sum, count) => sum + count, 0);
  return { columns, scale, overcounted: counted > columns.length };
}

/** The circles in a solution to a model. */
export function readBack(model: Model, reading: Reading): ReadBack {
  const scales = [fileScale(model), 1];
  if (isCore(model)) return readCore(model, reading, scales);
  if (reading.values.has(CORE_ID))
    throw new InputError(
      "this is a solution to a core.",
      "Give the core's file in place of the spec or the whole model.",
    );
  const instance = modelInstance(model);
  const { values, scale } = readValues(siteColumns(instance, hasRunningSums(model)), reading, scales);
  return {
    columns: chosenColumns(values, instance.range.length * instance.sites.length),
    assignment: assignmentIn(instance, values),
    scale,
  };
}
