import { InputError, printable } from "../errors.js";
import { LISTED_LAST } from "../formats/header.js";
import {
  describedModel,
  formatOfText,
  headerOfFile,
  isUnedited,
  type ModelFormat,
  modelChunks,
  modelOfHeader,
} from "../formats/model-file.js";
import type { Header } from "../formats/read-header.js";
import { peekText, readChunks } from "../io/read.js";
import { CORRECTIONS, RELEASES } from "../layers/findings.js";
import { coreModel, fileProgram, reducedModel } from "../model/core/core-model.js";
import { isSuperseded, type Model, modelInstance } from "../model/model.js";
import { dataOf } from "../spec/demand-table.js";
import { coversExactly, isSetCover } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import { type Replay, refusals, sourceOf } from "../spec/source.js";
import { specSha256 } from "../spec/spec-json.js";
import type { Spec } from "../spec/types.js";
import { type Difference, firstDifference, type Mismatch } from "./first-difference.js";
import { describeChange, type SpecChange, specChanges } from "./spec-changes.js";

export interface CheckResult {
  readonly version: 1;
  /** `stale`: whole and unedited, but compiled from another spec than the one given, or with a fault since corrected. */
  readonly status: "same" | "stale" | "edited" | "cut-off";
  readonly difference: Difference | null;
  /** From the spec in the file to the one given. */
  readonly specChanges: readonly SpecChange[];
  /** If the file is stale because an earlier kcover compiled it wrongly: what was wrong. */
  readonly corrections?: readonly string[];
  /** The file is a core. */
  readonly core?: true;
}

async function compare(
  file: string,
  model: Model,
  format: ModelFormat,
  skipHeaders: boolean,
): Promise<Mismatch | undefined> {
  let damaged = false;
  const chunks = readChunks(file, () => {
    damaged = true;
  });
  const mismatch = await firstDifference(chunks, modelChunks(model, format), format, skipHeaders);
  return (
    mismatch ??
    (damaged
      ? { line: 0, row: null, expected: "the end of the gzip data", found: "", ended: true }
      : undefined)
  );
}

/** The model's last line, or that of what its `start` says is listed after it. */
async function hasLastLine(file: string, start: string): Promise<boolean> {
  let tail = "";
  for await (const chunk of readChunks(file))
    tail = (tail + chunk.toString("latin1", Math.max(0, chunk.length - 4096))).slice(-4096);
  if (/^[\\*] kcover model-format 5\s/m.test(start)) return /^[\\*] ~ sha256 \w{64}\s*$/m.test(tail);
  return (start.includes(LISTED_LAST) ? /^[\\*] > \}\s*$/m : /^(end|endata)\s*$/im).test(tail);
}

function result(
  status: CheckResult["status"],
  mismatch?: Mismatch,
  changes: readonly SpecChange[] = [],
): CheckResult {
  const difference = mismatch
    ? { line: mismatch.line, row: mismatch.row, expected: mismatch.expected, found: mismatch.found }
    : null;
  return { version: 1, status, difference, specChanges: changes };
}

/** The model that the header claims, even if its spec was edited, as long as that is still a spec. */
function claimedModel(header: Header, file: string): Model | undefined {
  if (header.purpose === "proof" || isUnedited(header)) return modelOfHeader(header, file);
  try {
    return describedModel(header, file);
  } catch {
    return undefined;
  }
}

/** What a release read wrongly in this spec's files, if that is all that sets the stored spec apart. */
function misreadings(source: Replay | undefined, stored: Spec): readonly string[] {
  for (const faults of RELEASES) {
    const met = faults.filter((fault) => source?.corrected.includes(fault));
    try {
      if (met.length > 0 && source && specSha256(source.readingWith(faults)) === specSha256(stored))
        return met.map((fault) => CORRECTIONS[fault]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return [];
}

/** A spec's error, with the correction by which it is refused now, if the stored model was compiled from it. */
export async function withCorrections(error: unknown, file: string): Promise<unknown> {
  if (!(error instanceof InputError) || !refusals.get(error)?.corrected.length) return error;
  const header = await headerOfFile(file).catch(() => undefined);
  const stored = header && claimedModel(header, file);
  const corrections = stored ? misreadings(refusals.get(error), stored.spec) : [];
  if (corrections.length === 0) return error;
  const lines = [
    error.fix,
    printable(`An earlier kcover compiled ${file} from this, so compile it again once that is mended.`),
    ...corrections.map((correction) => `corrected: ${correction}`),
  ];
  return new InputError(error.problem, lines.join("\n  "), error.place);
}

/** Of a few rows. Only a whole cover has such a core, but it shows as well as any that the files differ. */
const emptyCore = (spec: Spec): Model => coreModel(spec, []);

/** The same model of another spec. A core keeps its rows, unless that spec lacks some. */
function carriedOver({ bound, core }: Model, spec: Spec): Model {
  if (!core) return bound || !coversExactly({ spec }) ? { spec, bound } : emptyCore(spec);
  try {
    const model = core.reduced || !isSetCover(problemOf(spec)) ? reducedModel(spec) : { spec, bound, core };
    fileProgram(model);
    return model;
  } catch (error) {
    if (error instanceof InputError) return emptyCore(spec);
    throw error;
  }
}

/** Is the file exactly what its own header, and the spec given if any, compiles to? */
export async function checkModel(file: string, spec?: Spec): Promise<CheckResult> {
  const start = peekText(file);
  const core = /^[\\*] purpose: core/m.test(start);
  return { ...(await compared(file, start, core, spec)), ...(core && { core }) };
}

async function compared(file: string, start: string, core: boolean, spec?: Spec): Promise<CheckResult> {
  if (start === "") return result("cut-off");
  const format = formatOfText(start);
  if (!format)
    throw new InputError(
      "this is not an LP or MPS file.",
      'Give the model first: "kcover check MODEL [SPEC]".',
      { file },
    );
  const header = await headerOfFile(file).catch((error: unknown) => {
    if (error instanceof InputError && /damaged/.test(error.problem)) return null;
    throw error;
  });
  const own = header ? claimedModel(header, file) : undefined;
  const changes = spec && header ? specChanges(header.spec, dataOf(spec)) : [];
  const model = own ?? (spec && !core && !coversExactly({ spec }) ? { spec, bound: false } : undefined);
  const mismatch = model && (await compare(file, model, format, false));
  if (model && !mismatch) {
    const misread = spec && changes.length > 0 ? misreadings(sourceOf(spec), model.spec) : [];
    const corrections = [...misread, ...(isSuperseded(model) ? [CORRECTIONS.drawing] : [])];
    if (changes.length === 0 && corrections.length === 0) {
      // So far the file was compared with its own trips.
      const other = spec?.reach && (await compare(file, { ...model, spec }, format, false));
      return other ? result("stale", other) : result("same");
    }
    const fresh = carriedOver(model, spec ?? model.spec);
    // With no place left for a centre, there is no model to compare with.
    const difference =
      modelInstance(fresh).sites.length > 0 ? await compare(file, fresh, format, true) : undefined;
    return { ...result("stale", difference, changes), ...(corrections.length > 0 && { corrections }) };
  }
  if (mismatch?.ended || !(await hasLastLine(file, start))) return result("cut-off", mismatch, changes);
  if (!model && header === undefined) {
    throw new InputError(
      "this model has no kcover header, so it carries no spec.",
      'Give its spec too, or compare contents with "kcover diff".',
      { file },
    );
  }
  return result("edited", mismatch, changes);
}

const CORRECTED =
  "stale: it is just as an earlier kcover wrote it, but a correction has since changed this model. Compile it again from its spec.";
const VERDICTS = {
  same: "exactly what its spec compiles to.",
  stale: "stale: it was compiled from another version of the spec. Compile it again.",
  edited: "edited: it was changed by hand or by another program after it was compiled.",
  "cut-off": "cut off: it ends too early. Compile or copy it again.",
};

const CORE_VERDICTS = {
  same: "exactly the core that its header describes.",
  stale: 'stale: it is a core of another version of the spec. Make it again with "kcover core".',
  edited: "edited: it was changed by hand or by another program after kcover wrote it.",
  "cut-off": 'cut off: it ends too early. Copy it again, or make another with "kcover core".',
};

export function checkText(
  file: string,
  { status, difference, specChanges: changes, corrections, core }: CheckResult,
): string {
  const lines = [
    `${file} is ${corrections ? CORRECTED : (core ? CORE_VERDICTS : VERDICTS)[status]}`,
    ...(corrections ?? []).map((correction) => `  corrected: ${correction}`),
    ...changes.slice(0, 10).map((change) => `  spec: ${describeChange(change)}`),
  ];
  if (status === "stale" && !difference) lines.push("  Only the header differs.");
  if (difference) {
    const { line, row, expected, found } = difference;
    lines.push(
      `  First difference: line ${line}${row === null ? "" : `, row ${row}`}`,
      `    expected: ${expected.trim()}`,
      `    found:    ${found.trim()}`,
    );
    if (found === `${expected}\r`)
      lines.push(
        '  Its line endings are CRLF. With git, put "*.lp -text" and "*.mps -text" in .gitattributes.',
      );
  }
  return `${lines.map(printable).join("\n")}\n`;
}
