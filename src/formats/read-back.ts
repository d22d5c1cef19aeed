// Between a layout and the values of a model's columns, in both directions.

import { brief, InputError, quote } from "../errors.js";
import { LIMITS } from "../limits.js";
import { placedOf } from "../model/columns.js";
import { costScale } from "../model/cost-scale.js";
import { isCompact, type Model, modelInstance } from "../model/model.js";
import { columnNames } from "../model/program.js";
import { columnGroups } from "../model/site-program.js";
import { withRunningSums } from "../model/sum-rows.js";
import { costOf, type Placed, type Problem } from "../spec/problem.js";
import { COST, SOLVER } from "../tolerances.js";
import type { Reading } from "./solutions/dialect.js";

const SAME_MODEL = "Give the spec or model that was solved, and the solver's whole file.";

export function columnValues(model: Model, columns: readonly number[]): Float64Array {
  const instance = modelInstance(model);
  const circles = new Float64Array(instance.reach.length * instance.sites.length);
  for (const column of columns) circles[column]++;
  return isCompact(model) ? withRunningSums(instance, circles) : circles;
}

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

/** What the costs were multiplied by for the solver, if the file states an objective. */
function statedScale(
  problem: Problem,
  layout: readonly Placed[],
  stated: number | undefined,
): number | undefined {
  if (stated === undefined) return undefined;
  const cost = costOf(problem, layout);
  const fits = (scale: number): boolean =>
    Math.abs(stated - scale * cost) <=
    COST.stated * scale * cost + SOLVER.statedObjective * (1 + scale * problem.kinds[0].cost);
  const scale = [costScale(problem.spec), 1].find(fits);
  if (scale !== undefined) return scale;
  throw new InputError(
    `the file states objective ${brief(stated, 9)}, but its ${layout.length} circles cost ${brief(cost, 9)}: it ${cost < stated ? "is cut off, or solves" : "solves"} another model.`,
    SAME_MODEL,
  );
}

/** The circles in a solution, as columns. Throws unless the file is a whole solution to this model. */
export function readBack(model: Model, reading: Reading): { columns: number[]; scale?: number } {
  const instance = modelInstance(model);
  const names = columnNames({ groups: columnGroups(instance, isCompact(model)) });
  const values = valuesByColumn(reading, names);
  const circles = instance.reach.length * instance.sites.length;
  const columns: number[] = [];
  for (let column = 0; column < circles; column++) {
    for (let count = wholeNumber(values[column] || 0, names[column]); count > 0; count--)
      columns.push(column);
    if (columns.length > LIMITS.layoutCircles)
      throw new InputError(`the solution has over ${LIMITS.layoutCircles} circles.`, SAME_MODEL);
  }
  const scale = statedScale(instance.problem, placedOf(instance, columns), reading.objective);
  // A file may leave out all the running sums. If it has some, a missing one shows that it was cut.
  if (values.subarray(circles).some((value) => !Number.isNaN(value))) {
    const wrong = columnValues(model, columns).findIndex(
      (sum, column) => Math.abs(sum - (values[column] || 0)) > 0.25,
    );
    if (wrong >= 0) {
      const fault = Number.isNaN(values[wrong]) ? "is missing" : "does not match the circles";
      throw new InputError(
        `the running sum ${names[wrong]} ${fault}: the file is cut off, or solves another model.`,
        SAME_MODEL,
      );
    }
  }
  return { columns, scale };
}
