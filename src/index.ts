export { type BoundOptions, lowerBound } from "./api/bound.js";
export { type CoreOptions, type CoreResult, findCore, type GrowOptions, growCore } from "./api/core.js";
export { budgetCurve } from "./api/curve/curve.js";
export type {
  CurveOptions,
  Progress,
  RadiusOptions,
  RunOptions,
  SolveOptions,
  SolverName,
} from "./api/options.js";
export { reportBound, reportSolution } from "./api/report-solution.js";
export { leastRadius, solve } from "./api/solve.js";
export { mipStart } from "./api/starts.js";
export type { Bottleneck } from "./capacity/reasons.js";
export { InfeasibleError, InputError, SolverError } from "./errors.js";
export { loadModel, type ModelFormat, modelChunks, modelText, writeModel } from "./formats/model-file.js";
export type { Solution, SolutionStatus } from "./formats/solutions/dialect.js";
export { parseSolution } from "./formats/solutions/index.js";
export type { StartFormat } from "./formats/starts.js";
export { type ModelSize, modelSize } from "./model/core/core-model.js";
export { compile, type Model } from "./model/model.js";
export { loadAssignment } from "./report/assignment-file.js";
export { type CurveFormat, renderCurve } from "./report/render/curve.js";
export {
  type PointsFormat,
  type ReportFormat,
  renderPoints,
  renderReport,
  reportPoints,
} from "./report/render/render.js";
export { verify } from "./report/report.js";
export type {
  Bound,
  BoundReport,
  Coverage,
  Curve,
  CurvePoint,
  PointRow,
  Report,
  ReportCircle,
  Shortfall,
  Status,
  Violation,
} from "./report/types.js";
export { type CheckResult, checkModel } from "./review/check.js";
export { diffModels, type ModelDiff } from "./review/diff.js";
export { renderDiff } from "./review/diff-text.js";
export { type Explanation, explain } from "./review/explain.js";
export { type LayoutCircle, type LayoutOptions, loadLayout, parseLayout } from "./spec/layout.js";
export { loadSpec, parseSpec } from "./spec/load.js";
export type { HoldsFor } from "./spec/model-limits.js";
export { type StarterOptions, starterSpecFor } from "./spec/own-starter.js";
export { specJsonSchema } from "./spec/schema.js";
export { starterSpec } from "./spec/starter.js";
export type { Spec } from "./spec/types.js";
