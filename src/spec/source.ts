import { InputError, type Place } from "../errors.js";
import type { Fault } from "../layers/findings.js";
import type { Reach } from "../reach/reach.js";
import type { SpecData } from "./demand-table.js";
import { dataOf, specFrom } from "./demand-table.js";
import type { Spec } from "./types.js";

export type Path = readonly (string | number)[];

/** Finds a value, or its key, in the file that a spec came from. */
export type Locate = (path: Path, part?: "key") => Place;

/** How a release may have read a spec's files otherwise. */
export interface Replay {
  /** The corrected faults that reading them met. */
  readonly corrected: readonly Fault[];
  /** The spec as it is read with these faults. */
  readingWith(faults: readonly Fault[]): Spec;
}

interface Source extends Replay {
  readonly locate: Locate;
  /** Every file that was read for the spec. */
  readonly files: readonly string[];
  readonly warnings: readonly string[];
  /** Whether the spec itself says which coordinates it has. */
  readonly stated: boolean;
  /** The system of a plane spec's files, if they state one. */
  readonly crs?: string;
  /** The demand's column of weights, and how far apart its lines were cut. A model file records neither. */
  readonly weightColumn?: string;
  readonly every?: number;
  /** The error that names a point far from the rest, for when the site proves too large. */
  readonly stray?: () => InputError;
}

// Kept beside the spec, so that the spec stays a plain value that holds its meaning alone.
const sources = new WeakMap<Spec, Source>();

/** Of the specs whose circles do not cover discs. */
export const reaches = new WeakMap<Spec, Reach>();

/** By the error with which a spec was refused, since a release may have taken it. */
export const refusals = new WeakMap<InputError, Replay>();

export function rememberSource(spec: Spec, source: Source): void {
  sources.set(spec, source);
}

export function sourceOf(spec: Spec): Source | undefined {
  return sources.get(spec);
}

export function specWarnings(spec: Spec): readonly string[] {
  return sources.get(spec)?.warnings ?? [];
}

export function sourceFiles(spec: Spec): readonly string[] {
  return sources.get(spec)?.files ?? [];
}

/** An error that points at the spec's own text, for faults that only show later. */
export function specError(spec: Spec, path: Path, problem: string, fix: string): InputError {
  return new InputError(problem, fix, sources.get(spec)?.locate(path));
}

/** The spec with some keys changed, or removed by undefined. It keeps its reach, its warnings, and the places of its errors. */
export function specWith(spec: Spec, changes: Partial<SpecData>): Spec {
  return inPlaceOf(spec, { ...dataOf(spec), ...changes });
}

function inPlaceOf(spec: Spec, data: SpecData): Spec {
  const changed = specFrom(data);
  const source = sourceOf(spec);
  if (source) rememberSource(changed, source);
  const reach = reaches.get(spec);
  if (reach) reaches.set(changed, reach);
  return changed;
}

/** The spec with this budget as its question. The key stands where `resolve` puts it, since a model's bytes depend on that. */
export function specAtBudget(spec: Spec, budget: number): Spec {
  const { budget: _budget, share: _share, ...rest } = dataOf(spec);
  const entries = Object.entries(rest).flatMap((entry) =>
    entry[0] === "k" ? [entry, ["budget", budget]] : [entry],
  );
  return inPlaceOf(spec, Object.fromEntries(entries));
}
