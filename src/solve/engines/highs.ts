// The bundled HiGHS. It blocks while it runs, so only worker processes import this.

import type { Highs, ModelData, OptionValue } from "highs";
import * as highsPackage from "highs";
import type { SparseRows } from "../../model/matrix.js";

const loadHighs = highsPackage.default as unknown as () => Promise<Highs>;

export interface Answer {
  /** `exhausted`: nothing under the cutoff exists. */
  readonly outcome: "optimal" | "exhausted" | "stopped";
  readonly objective: number;
  readonly values?: Float64Array;
  readonly duals?: Float64Array;
}

export interface RunOptions {
  readonly seconds: number;
  /** Solutions at or above this objective are of no interest. */
  readonly cutoff?: number;
  /** Hears of each better solution, and says whether to stop. */
  readonly onSolution?: (values: Float64Array) => boolean;
  readonly onBound?: (bound: number) => void;
  readonly settings?: Readonly<Record<string, OptionValue>>;
}

export interface Solver {
  readonly version: string;
  run(data: ModelData, options: RunOptions): Answer;
}

/** `heartbeat` is called often while HiGHS runs. */
export async function loadSolver(heartbeat: () => void): Promise<Solver> {
  const highs = await loadHighs();
  const { callbackType, modelStatus } = highs.constants;
  return {
    version: highs.version.string,
    run: (data, { seconds, cutoff = Infinity, onSolution, onBound, settings }) =>
      highs.withModel(data, (model): Answer => {
        model.options.set({
          output_flag: false,
          time_limit: Math.max(0.01, seconds),
          mip_rel_gap: 0,
          mip_abs_gap: 0,
          // After a restart under a tight cutoff, HiGHS 1.15 has called feasible covering models infeasible.
          mip_allow_restart: false,
          ...(cutoff < Infinity && { objective_bound: cutoff }),
          ...settings,
        });
        let enough = false;
        let values: Float64Array | undefined;
        const { modelStatus: status } = model.run(
          data.integrality && {
            [callbackType.mipImprovingSolution]({ data: { mip_solution, objective_function_value = 0 } }) {
              if (!mip_solution || enough || objective_function_value >= cutoff) return;
              values = mip_solution;
              enough = onSolution?.(mip_solution) ?? false;
            },
            [callbackType.mipInterrupt](event) {
              heartbeat();
              onBound?.(Math.min(cutoff, event.data.mip_dual_bound ?? -Infinity));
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
        if (none.includes(status) || (status === modelStatus.optimal && objective >= cutoff))
          return { outcome: "exhausted", objective: cutoff };
        if (status !== modelStatus.optimal) return { outcome: "stopped", objective, values };
        const { colValue, rowDual } = model.getSolution();
        return { outcome: "optimal", objective, values: colValue, duals: rowDual };
      }),
  };
}

/** The index of each circle in a solution, once for each circle there. */
export function chosen(values: Float64Array, columns: number): number[] {
  return Array.from(values.subarray(0, columns)).flatMap((value, column) =>
    new Array<number>(Math.max(0, Math.round(value))).fill(column),
  );
}

export function byRows({ starts, columns, values, size }: SparseRows, numCols: number): ModelData["matrix"] {
  return {
    format: "csr",
    numRows: starts.length - 1,
    numCols,
    starts,
    indices: columns.subarray(0, size),
    values: values.subarray(0, size),
  };
}
