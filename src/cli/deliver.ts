import { inFile } from "../errors.js";
import { writeFiles } from "../io/write.js";
import { checkRenderable, renderReport, reportFormatOfName } from "../report/render/render.js";
import type { Report } from "../report/types.js";
import type { Spec } from "../spec/types.js";
import { checkOutputs } from "./outputs.js";
import { print } from "./terminal.js";

/** Checks the outputs now. The function that it gives writes and prints a report, and gives the exit code. */
export function delivery(
  spec: Spec,
  { output = [], json }: { output?: string[]; json?: boolean },
  ...inputs: string[]
): (report: Report) => Promise<number> {
  const formats = output.map(reportFormatOfName);
  for (const [at, format] of formats.entries()) inFile(output[at], () => checkRenderable(spec, format));
  checkOutputs(output, spec, ...inputs);
  return async (report) => {
    const code = report.status === "optimal" || report.status === "feasible" ? 0 : 1;
    process.exitCode = code;
    try {
      await writeFiles(
        output.map((file, index) => ({ file, content: renderReport(spec, report, formats[index]) })),
      );
    } finally {
      // A full disk must not lose the result of a long solve.
      await print(renderReport(spec, report, json ? "json" : "txt"));
    }
    return code;
  };
}
