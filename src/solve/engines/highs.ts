// The bundled HiGHS. It blocks while it runs, so only worker processes load it.

import type { Highs, ModelData, OptionValue } from "highs";
import { lazy } from "../../io/lazy.js";
import { SparseRows, sidesOf } from "../../model/matrix.js";
import { columnCount, eachRow, type Program, upperOf } from "../../model/program.js";
import { SOLVER } from "../../tolerances.js";
import type { Answer, Engine, Request } from "./engine.js";

const highsPackage = lazy<() => Promise<Highs>>("highs");

/** With less, HiGHS would stop before it had read the model. */
const LEAST_SECONDS = 0.01;

const SETTINGS: Record<Request["form"], Readonly<Record<string, OptionValue>>> = {
  model: {},
  core: { presolve: "off" },
  // Under a tight cutoff, plain branching finds a solution about as soon, and proves that there is none much sooner.
  // The columns are alike and dense, so heuristics, strong branching and a pool of cuts all cost more than they save.
  proof: {
    presolve: "off",
    mip_pscost_minreliable: 0,
    mip_pool_soft_limit: 1,
    mip_heuristic_effort: 0,
    mip_heuristic_run_feasibility_jump: false,
    mip_heuristic_run_rins: false,
    mip_heuristic_run_rens: false,
    mip_heuristic_run_root_reduced_cost: false,
  },
};

/** HiGHS's tolerance on a row is absolute, so a row of tiny or huge weights is scaled. A power of two loses no digit. */
function scaleRow(coefficients: Float64Array): number {
  let greatest = 0;
  for (const value of coefficients) greatest = Math.max(greatest, Math.abs(value));
  const wanted = Math.min(Math.max(greatest, 1), SOLVER.greatestCost);
  if (greatest === wanted || greatest === 0) return 1;
  const scale = 2 ** Math.ceil(Math.log2(wanted / greatest));
  for (let at = 0; at < coefficients.length; at++) coefficients[at] *= scale;
  return scale;
}

interface ScaledModel {
  readonly data: ModelData;
  readonly rowScales: readonly number[];
}

function scaledModel(program: Program): ScaledModel {
  const numCols = columnCount(program);
  const [colCost, colUpper, integrality] = [
    new Float64Array(numCols),
    new Float64Array(numCols),
    new Int32Array(numCols),
  ];
  let first = 0;
  for (const group of program.groups) {
    const end = first + group.count;
    if (group.costs) colCost.set(group.costs, first);
    else colCost.fill(group.cost, first, end);
    colUpper.fill(upperOf(group), first, end);
    integrality.fill(Number(group.type !== "continuous"), first, end);
    first = end;
  }
  const entries = new SparseRows();
  const rowLower: number[] = [];
  const rowUpper: number[] = [];
  const rowScales: number[] = [];
  eachRow(program, (family, row, terms) => {
    const from = entries.size;
    entries.addRow(terms);
    const scale = scaleRow(entries.values.subarray(from, entries.size));
    const { lower, upper } = sidesOf(family.sense, scale * family.rhs(row));
    rowLower.push(lower);
    rowUpper.push(upper);
    rowScales.push(scale);
  });
  const numRows = rowLower.length;
  const { starts, columns, values, size } = entries;
  const data: ModelData = {
    numCols,
    numRows,
    colCost,
    colLower: new Float64Array(numCols),
    colUpper,
    rowLower,
    rowUpper,
    matrix: {
      format: "csr",
      numRows,
      numCols,
      starts,
      indices: columns.subarray(0, size),
      values: values.subarray(0, size),
    },
    ...(integrality.includes(1) && { integrality }),
  };
  return { data, rowScales };
}

function run(
  highs: Highs,
  { data, rowScales }: ScaledModel,
  request: Request,
  heartbeat: () => void,
): Answer {
  const { callbackType, modelStatus } = highs.constants;
  const { seconds, form, cutoff = Infinity, gap = 0, start, onSolution, onBound } = request;
  return highs.withModel(data, (model): Answer => {
    model.options.set({
      output_flag: false,
      time_limit: Math.max(LEAST_SECONDS, seconds),
      mip_rel_gap: gap,
      mip_abs_gap: 0,
      // After a restart under a tight cutoff, HiGHS 1.15 has called feasible covering models infeasible.
      mip_allow_restart: false,
      ...(cutoff < Infinity && { objective_bound: cutoff }),
      ...SETTINGS[form],
    });
    if (start) model.setSolution({ colValue: start });
    let enough = false;
    let values: Float64Array | undefined;
    let bound = 0;
    const { modelStatus: status } = model.run(
      data.integrality && {
        [callbackType.mipImprovingSolution]({ data: { mip_solution, objective_function_value = 0 } }) {
          if (!mip_solution || enough || objective_function_value >= cutoff) return;
          values = mip_solution;
          enough = onSolution?.(mip_solution) ?? false;
        },
        [callbackType.mipInterrupt](event) {
          heartbeat();
          bound = Math.max(bound, Math.min(cutoff, event.data.mip_dual_bound ?? 0));
          onBound?.(bound);
          if (enough) event.interrupt();
        },
      },
    );
    const objective = model.getObjectiveValue();
    const none: readonly number[] = [
      modelStatus.infeasible,
      modelStatus.unboundedOrInfeasible,
      modelStatus.objectiveBound,
    ];
    if (none.includes(status)) return { outcome: "exhausted", bound: cutoff };
    // HiGHS says optimal within whatever gap it was given.
    if (status !== modelStatus.optimal || (gap > 0 && data.integrality))
      return { outcome: "stopped", bound, values };
    if (objective >= cutoff) return { outcome: "exhausted", bound: cutoff };
    const { colValue, rowDual } = model.getSolution();
    return {
      outcome: "optimal",
      bound: objective,
      values: colValue,
      duals: data.integrality ? undefined : rowDual.map((dual, row) => dual * rowScales[row]),
    };
  });
}

export interface BundledEngine extends Engine {
  readonly version: string;
}

/** `heartbeat` is called often while HiGHS runs. */
export async function bundledEngine(heartbeat: () => void): Promise<BundledEngine> {
  const highs = await highsPackage()();
  return {
    version: highs.version.string,
    solve: async (program, request) => run(highs, scaledModel(program), request, heartbeat),
  };
}
