// Picks a layer of a file, and features of a layer.

import { InputError, type Place, quote } from "../errors.js";
import type { Findings } from "./findings.js";
import type { Contents, Entry, Layer } from "./layer.js";
import { requireColumns } from "./named-columns.js";
import { looseNumber } from "./numbers.js";
import { type FilterValue, type LayerOptions, type Role, stating } from "./options.js";
import { type NamedColumns, sameHeading } from "./records.js";
import { locateHeader } from "./tables/header.js";

export function listed(names: Iterable<string>, most = 30): string {
  const all = [...new Set(names)];
  return all.slice(0, most).map(quote).join(", ") + (all.length > most ? " and more" : "");
}

export interface Choice extends LayerOptions {
  readonly role: Role;
  readonly named?: NamedColumns;
}

function chosenEntry(
  { file, format, entries }: Contents,
  choice: Choice,
  warn: (text: string) => void,
): Entry {
  const { layer, role } = choice;
  const noun = format === "workbook" ? "sheet" : "layer";
  const namesOf = (some: readonly Entry[]): string[] => some.flatMap(({ name }) => name ?? []);
  if (layer !== undefined) {
    const exact = entries.filter(({ name }) => name === layer);
    const found =
      exact.length > 0 ? exact : entries.filter(({ name }) => name !== undefined && sameHeading(name, layer));
    const [first] = [...found.filter(({ spare }) => !spare), ...found];
    if (found.filter(({ spare }) => !spare).length > 1)
      warn(`several ${noun}s are named ${quote(layer)}, and only the first is read.`);
    if (first) return first;
    const names = namesOf(entries);
    const fix = names.length > 0 ? `It has ${listed(names)}.` : 'It has only one, so remove "layer".';
    throw new InputError(`there is no ${noun} ${quote(layer)}.`, fix, { file });
  }
  const main = entries.some(({ spare }) => !spare) ? entries.filter(({ spare }) => !spare) : entries;
  // A sheet of notes is no layer.
  const hasPositions = ({ read }: Entry): boolean => {
    const sheet = read();
    return sheet.type !== "table" || locateHeader(sheet, choice) !== undefined;
  };
  const likely = format === "workbook" && main.length > 1 ? main.filter(hasPositions) : main;
  if (likely.length === 1) {
    if (format === "workbook" && entries.length > 1)
      warn(
        `of its ${entries.length} sheets, ${quote(likely[0].name ?? "")} is read: no other shows positions.`,
      );
    return likely[0];
  }
  const names = namesOf(likely.length > 0 ? likely : main);
  throw new InputError(
    `the file has several ${noun}s: ${listed(names)}.`,
    `Name one, as in ${stating(role, file, { layer: quote(names[0] ?? "") })}`,
    { file },
  );
}

export function chosenLayer(contents: Contents, choice: Choice, findings?: Findings): Layer {
  const warn = (text: string): void => findings?.warn(() => ({ file: contents.file }), text);
  const layer = chosenEntry(contents, choice, warn).read();
  for (const text of [...(contents.warnings ?? []), ...(layer.warnings ?? [])]) warn(text);
  return layer;
}

const textOf = (value: unknown): string => String(value ?? "").trim();

/** As typed, if anything matches so. Otherwise in any letter case, and 6 for "06". */
function matching<T>(items: readonly T[], valueIn: (item: T) => unknown, wanted: FilterValue): T[] {
  const text = textOf(wanted);
  const exact = items.filter((item) => textOf(valueIn(item)) === text);
  if (exact.length > 0) return exact;
  const plain = (own: string): string | number =>
    looseNumber(own) ?? (/^(true|false)$/i.test(own) ? Number(/^t/i.test(own)) : own.toLowerCase());
  const loose = plain(text);
  return items.filter((item) => plain(textOf(valueIn(item))) === loose);
}

/** The items that pass `where`. A value that no item has is refused, since it is most likely mistyped. */
export function filtered<T>(
  items: readonly T[],
  { where }: LayerOptions,
  headings: () => readonly string[],
  valueIn: (item: T, heading: string) => unknown,
  place: Place,
): readonly T[] {
  let kept = items;
  for (const [name, wanted] of Object.entries(where ?? {})) {
    const all = headings();
    requireColumns({ where: name }, all, place);
    const heading = all.includes(name) ? name : (all.find((own) => sameHeading(own, name)) as string);
    const value = (item: T): unknown => valueIn(item, heading);
    const passed = new Set(
      [wanted].flat().flatMap((one) => {
        const found = matching(items, value, one);
        if (found.length > 0) return found;
        const values = listed(items.map((item) => textOf(value(item))));
        throw new InputError(
          `nothing has ${quote(textOf(one))} as its ${quote(heading)}.`,
          `Change "where". The values are ${values}.`,
          place,
        );
      }),
    );
    kept = kept.filter((item) => passed.has(item));
  }
  if (kept.length > 0 || kept === items) return kept;
  throw new InputError('nothing has all the values in "where".', "Remove one of its columns.", place);
}
