import { resolve } from "node:path";
import { InputError, inFile, printable } from "../errors.js";
import { chunked } from "../io/iterables.js";
import { jsonChunks } from "../io/json.js";
import { writeFiles } from "../io/write.js";
import { requireDemand } from "../report/points.js";
import { kmlWarning } from "../report/render/kml.js";
import {
  checkRenderable,
  pointPieces,
  pointsFormatOfName,
  type ReportFormat,
  renderReport,
  reportFormatOfName,
} from "../report/render/render.js";
import type { Report } from "../report/types.js";
import type { Spec } from "../spec/types.js";
import { checkOutputs } from "./outputs.js";
import { print, printJson, warn } from "./terminal.js";

/** Checks the outputs now. The function that it gives writes and prints a report, and gives the exit code. */
export function delivery(
  spec: Spec,
  { output = [], points = [], json }: { output?: string[]; points?: string[]; json?: boolean },
  ...inputs: string[]
): (report: Report, code?: number) => Promise<number> {
  const formats = output.map(reportFormatOfName);
  for (const [at, format] of formats.entries()) inFile(output[at], () => checkRenderable(spec, format));
  checkOutputs(output, "report", spec, ...inputs);
  const pointFormats = points.map(pointsFormatOfName);
  if (points.length > 0) requireDemand(spec);
  const twice = points.find((file) => output.some((other) => resolve(other) === resolve(file)));
  if (twice !== undefined)
    throw new InputError("-o and --points name the same file.", "Give one of them another name.", {
      file: twice,
    });
  checkOutputs(points, "points", spec, ...inputs);
  return async (found, code = found.status === "optimal" || found.status === "feasible" ? 0 : 1) => {
    process.exitCode = code;
    let report = found;
    try {
      const kml = formats.includes("kml") ? renderReport(spec, found, "kml") : "";
      const warning = kmlWarning(kml);
      if (warning) {
        const note = `${printable(output[formats.indexOf("kml")])}: ${warning}`;
        warn(note);
        report = { ...found, notes: [...found.notes, note] };
      }
      const textIn = (format: ReportFormat): string | Iterable<Uint8Array> =>
        format === "json" ? jsonChunks(report) : format === "kml" ? kml : renderReport(spec, report, format);
      await writeFiles([
        ...output.map((file, index) => ({ file, content: textIn(formats[index]) })),
        ...points.map((file, index) => ({
          file,
          content: chunked(pointPieces(spec, report, pointFormats[index]), "utf8"),
        })),
      ]);
    } finally {
      // A full disk must not lose the result of a long solve.
      await (json ? printJson(report) : print(renderReport(spec, report, "txt")));
    }
    return code;
  };
}
