import { dirname } from "node:path";
import { InputError, inFile, quote } from "../errors.js";
import { isRecord } from "../io/json.js";
import { decodeText, readText } from "../io/read.js";
import { degreesWarning } from "../layers/columns.js";
import { Findings } from "../layers/findings.js";
import { LIMITS } from "../limits.js";
import { choiceOf, DataFiles } from "./data-files.js";
import { DemandTable } from "./demand-table.js";
import { type Reading, readDocument, readValue } from "./document.js";
import { withoutUnits } from "./lengths.js";
import { lengthWords } from "./measure.js";
import { widthNote } from "./model-limits.js";
import { POINT_KEYS } from "./points.js";
import { problemOf } from "./problem-of.js";
import { mayListPairs } from "./reach/radii.js";
import { flattened } from "./reach/written.js";
import { resolve } from "./resolve.js";
import { type Replay, refusals, rememberSource } from "./source.js";
import type { Spec } from "./types.js";
import { validate } from "./validate.js";

export interface SpecOptions {
  /** The spec's path: named in errors, and the base for the files that the spec names. */
  readonly file?: string;
  /** The spec is for `leastRadius`, so it may leave out `circles` and `grid`. */
  readonly anyRadius?: boolean;
}

function finish(
  { value, locate, roughly, degreeKey }: Reading,
  file: string | undefined,
  embedded: boolean,
  anyRadius = false,
  stored?: DemandTable,
): Spec {
  const sized =
    !isRecord(value) || value.circles !== undefined || !(anyRadius || mayListPairs(flattened(value)));
  const { value: inMetres, ...units } = withoutUnits(
    flattened(sized ? value : { ...value, circles: [1] }),
    locate,
  );
  const written = validate(inMetres, locate);
  const radius = sized ? (anyRadius ? "sought" : "given") : anyRadius ? "absent" : "needless";
  const stated = written.coordinates !== undefined;
  const read = (findings: Findings): { spec: Spec; files: string[] } => {
    const files = new DataFiles(embedded ? undefined : dirname(file ?? "."), locate);
    const spec = resolve(
      written,
      { locate, files, findings, resolved: embedded },
      { radius, ...units, degreeKey: degreeKey !== undefined },
      stored,
    );
    return { spec, files: [...(file === undefined ? [] : [file]), ...files.found] };
  };
  const replay = ({ corrected }: Findings): Replay => ({
    corrected: [...corrected],
    readingWith: (faults) => read(new Findings(faults, roughly)).spec,
  });
  const checked = (findings: Findings): Spec => {
    const { spec, files } = read(findings);
    if (degreeKey && !stated && spec.coordinates === "plane")
      findings.warn(() => locate(degreeKey.path), degreesWarning(`the key ${quote(degreeKey.key)}`));
    const { named, every } = choiceOf(written.demand, "demand");
    const { radius: least } = spec.circles[spec.circles.length - 1];
    if (radius === "given" && !spec.reach && every !== undefined && every > least / 2)
      findings.warn(
        () => locate(["demand", "every"]),
        `points ${lengthWords(spec, every)} apart stand poorly for the lines, beside a radius of ${lengthWords(spec, least)}. Make "every" a fifth of the radius or less.`,
      );
    const warnings = [...findings.warnings];
    const [crs] = findings.systems.values();
    rememberSource(spec, {
      weightColumn: named?.weight,
      every: every ?? spec.reach?.every,
      locate,
      stated,
      crs,
      files,
      warnings,
      stray: findings.stray,
      ...replay(findings),
    });
    // Faults in the geometry are faults in the spec, so they are raised here too.
    const wide = widthNote(problemOf(spec));
    if (wide) warnings.push(wide);
    return spec;
  };
  const findings = new Findings([], roughly);
  try {
    // Naming the file makes a new error, so that comes before the error is remembered.
    return inFile(file, () => checked(findings));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refusals.set(error, replay(findings));
    if (!findings.corrected.has("areas")) throw error;
    // A stray polygon must not cost the user a spec whose points are sound.
    const without = new Findings(["areas"], roughly);
    without.warn(
      () => ({ file }),
      `the polygons among its points cannot be used, since with them ${error.problem}`,
    );
    try {
      return checked(without);
    } catch {
      throw error;
    }
  }
}

/** Checks and resolves a spec given as YAML or JSON text, its bytes, or a plain object. */
export function parseSpec(input: string | Uint8Array | object, { file, anyRadius }: SpecOptions = {}): Spec {
  return inFile(file, () => {
    const text = typeof input === "string" || input instanceof Uint8Array;
    const reading = text
      ? readDocument(decodeText(input, LIMITS.specBytes), file)
      : readValue(input, () => ({ file }));
    return finish(reading, file, false, anyRadius);
  });
}

export function loadSpec(file: string, { anyRadius }: Omit<SpecOptions, "file"> = {}): Spec {
  return parseSpec(readText(file, LIMITS.specBytes), { file, anyRadius });
}

/** A site with no position is stored with nulls, which the schema does not take. */
function withoutBlanks(spec: unknown): unknown {
  if (!isRecord(spec) || spec.reach === undefined) return spec;
  const written = (site: unknown): unknown =>
    isRecord(site) && !Number.isFinite(site.x) ? { ...site, x: undefined, y: undefined } : site;
  const lists = POINT_KEYS.flatMap((key) =>
    Array.isArray(spec[key]) ? [[key, spec[key].map(written)]] : [],
  );
  return { ...spec, ...Object.fromEntries(lists) };
}

/** A spec that was resolved before, as a model's header holds it. */
export function restoreSpec(value: unknown, file?: string): Spec {
  const stored = isRecord(value) && value.demand instanceof DemandTable ? value.demand : undefined;
  // The schema is shown one of the points, since they are checked as they are packed.
  const shown = stored ? { ...(value as object), demand: [stored.at(0)] } : value;
  return finish({ value: withoutBlanks(shown), locate: () => ({ file }) }, file, true, false, stored);
}
