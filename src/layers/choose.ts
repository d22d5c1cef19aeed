// Picks a layer of a file.

import { InputError, inFile, quote } from "../errors.js";
import { some } from "../io/iterables.js";
import type { Findings } from "./findings.js";
import type { Contents, Entry, Layer, Listing, Warning } from "./layer.js";
import { listed } from "./named-columns.js";
import { type Stated, stating } from "./options.js";
import { isPointRole, type NamedColumns, sameHeading } from "./records.js";
import { locateHeader } from "./tables/header.js";

export interface Choice extends Stated {
  readonly named?: NamedColumns;
}

const namesOf = (entries: readonly Entry[]): string[] => entries.flatMap(({ name }) => name ?? []);

const nounOf = ({ format }: Listing): string => (format === "workbook" ? "sheet" : "layer");

/** Spare ones, if there are no others. */
const mainOf = (entries: readonly Entry[]): readonly Entry[] =>
  entries.some(({ spare }) => !spare) ? entries.filter(({ spare }) => !spare) : entries;

function together(folders: readonly Entry[]): Layer {
  const layers = folders.map(({ read }) => read()).filter((layer) => layer.type === "features");
  const features = {
    *[Symbol.iterator]() {
      for (const layer of layers) yield* layer.features;
    },
  };
  return { ...layers[0], features, warnings: layers.flatMap(({ warnings = [] }) => warnings) };
}

function namedLayer(
  listing: Listing,
  layer: string,
  warn: (text: string) => void,
  findings?: Findings,
): Layer {
  const [{ entries }, noun] = [listing, nounOf(listing)];
  const exact = entries.filter(({ name }) => name === layer);
  const found = mainOf(
    exact.length > 0 ? exact : entries.filter(({ name }) => name !== undefined && sameHeading(name, layer)),
  );
  if (found.length === 0) {
    const names = namesOf(entries);
    const fix = names.length > 0 ? `It has ${listed(names)}.` : 'It has only one, so remove "layer".';
    throw new InputError(`there is no ${noun} ${quote(layer)}.`, fix);
  }
  const [first] = found;
  const folders = found.filter(({ name, folder }) => folder && first.folder && name === first.name);
  const merged = folders.length > 1 && (findings?.corrects("folders") ?? true);
  if (merged) warn(`its ${folders.length} folders named ${quote(layer)} are read as one layer.`);
  if (found.length > (merged ? folders.length : 1) && !first.spare)
    warn(`several ${noun}s are named ${quote(layer)}, and only the first is read.`);
  return merged ? together(folders) : first.read();
}

/** Whether it has what this role needs. */
function suits(
  { read }: Entry,
  choice: Choice,
  wanted = choice.every !== undefined || choice.role === "roads"
    ? "linestring"
    : isPointRole(choice.role)
      ? "point"
      : "polygon",
): boolean {
  try {
    const layer = read();
    if (layer.type === "table") return locateHeader(layer, choice) !== undefined;
    if (layer.type === "list") return wanted === "point";
    return some(layer.features, ({ parts }) => parts.some(({ type }) => type === wanted));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Those that could be meant, and why the others are not. */
function likelyEntries({ format, entries }: Listing, choice: Choice): [readonly Entry[], string?] {
  const main = mainOf(entries);
  if (format === "workbook") {
    // A sheet of notes is no layer.
    const hasPositions = ({ read }: Entry): boolean => {
      const sheet = read();
      return sheet.type !== "table" || locateHeader(sheet, choice, true) !== undefined;
    };
    const placed = main.length > 1 && choice.role !== "table" ? main.filter(hasPositions) : main;
    return [
      placed.length === 0 && choice.byId ? main : placed,
      main.length > 1 || !choice.byId ? "no other shows positions" : undefined,
    ];
  }
  const wanted = isPointRole(choice.role) && choice.every === undefined ? "points" : "lines";
  const sorted = mainOf(entries.filter(({ holds }) => holds === wanted));
  return sorted.length > 0 && main.every(({ holds }) => holds) ? [sorted, `this needs ${wanted}`] : [main];
}

function onlyLayer(
  listing: Listing,
  choice: Choice,
  file: string | undefined,
  warn: (text: string) => void,
): Layer {
  const [{ entries }, noun] = [listing, nounOf(listing)];
  const [likely, reason] = likelyEntries(listing, choice);
  if (likely.length === 1) {
    if (reason && entries.some((other) => other !== likely[0] && !(other.spare && other.holds)))
      warn(`of its ${entries.length} ${noun}s, ${quote(likely[0].name ?? "")} is read: ${reason}.`);
    return likely[0].read();
  }
  const among = likely.length > 0 ? likely : mainOf(entries);
  const { name = "" } =
    among.find((entry) => suits(entry, choice)) ??
    among.find((entry) => suits(entry, choice, "polygon")) ??
    among[0];
  throw new InputError(
    `the file has several ${noun}s: ${listed(namesOf(among))}.`,
    `Name one, as in ${stating(choice, file, { layer: name })}`,
  );
}

/** Hands the chosen layer to `use`. What its reader has to say, and the faults that it met, go to `findings`. */
export function withLayer<T>(
  contents: Contents,
  choice: Choice,
  findings: Findings | undefined,
  use: (layer: Layer) => T,
): T {
  const { file } = contents;
  const warn = (warning: Warning): void =>
    findings?.warn(
      () => ({ file }),
      typeof warning === "string" ? warning : `${warning.text} ${stating(choice, file, warning.advice)}`,
    );
  return inFile(file, () => {
    const listing = contents.list(choice.encoding, findings?.uncorrected ?? []);
    try {
      const layer =
        choice.layer === undefined
          ? onlyLayer(listing, choice, file, warn)
          : namedLayer(listing, choice.layer, warn, findings);
      for (const warning of [...(listing.warnings ?? []), ...(layer.warnings ?? [])]) warn(warning);
      return use(layer);
    } finally {
      for (const fault of listing.corrected) findings?.corrects(fault);
    }
  });
}
