// Picks the features of a layer that pass `where`.

import { InputError, type Place, quote } from "../errors.js";
import { some } from "../io/iterables.js";
import { listed, requireColumns } from "./named-columns.js";
import { looseNumber } from "./numbers.js";
import type { FilterValue } from "./options.js";
import { type Intake, sameHeading } from "./records.js";

const textOf = (value: unknown): string => String(value ?? "").trim();

const plain = (text: string): string | number =>
  looseNumber(text) ?? (/^(true|false)$/i.test(text) ? Number(/^t/i.test(text)) : text.toLowerCase());

/** An error lists fewer than this. */
const MOST_VALUES = 100;

/**
 * A test of a column's text. A value matches as typed, if anything has it so. Otherwise it does in any letter case, and
 * 6 does for "06". `absent` is told of a value that nothing has, which is most likely mistyped.
 */
function matcher<T>(
  items: Iterable<T>,
  textIn: (item: T) => string,
  wanted: readonly FilterValue[],
  absent: (value: string, values: string) => void,
): (item: T) => boolean {
  const exact = new Set(wanted.map(textOf));
  const unseen = new Set(exact);
  const unmatched = new Set([...exact].map(plain));
  const values = new Set<string>();
  for (const item of items) {
    const text = textIn(item);
    if (values.has(text)) continue;
    if (values.size < MOST_VALUES) values.add(text);
    unmatched.delete(plain(text));
    if (unseen.delete(text) && unseen.size === 0) break;
  }
  const missing = [...unseen].find((text) => unmatched.has(plain(text)));
  if (missing !== undefined) absent(missing, listed(values));
  const loose = new Set([...unseen].map(plain));
  return (item) => exact.has(textIn(item)) || (loose.size > 0 && loose.has(plain(textIn(item))));
}

interface Filter<T> {
  passes(item: T): boolean;
  /** Those of the items that pass. It is an error if none does. */
  passing(): Iterable<T>;
}

/** The items and the headings are gone through more than once, but only as far as is needed. */
export function filterOf<T>(
  items: Iterable<T>,
  { where, findings }: Intake,
  headings: Iterable<string>,
  valueIn: (item: T, heading: string) => unknown,
  place: Place,
): Filter<T> {
  const tests = Object.entries(where ?? {}).map(([name, wanted]) => {
    requireColumns({ where: name }, headings, place);
    const heading = some(headings, (own) => own === name)
      ? name
      : ([...headings].find((own) => sameHeading(own, name)) as string);
    const negated = typeof wanted === "object" && "not" in wanted;
    const values = [negated ? wanted.not : wanted].flat();
    const has = matcher(
      items,
      (item) => textOf(valueIn(item, heading)),
      values,
      (value, others) => {
        const problem = `nothing has ${quote(value)} as its ${quote(heading)}`;
        if (!negated) throw new InputError(`${problem}.`, `Change "where". The values are ${others}.`, place);
        // That none of them is closed yet is no fault.
        findings.warn(
          () => ({ file: place.file }),
          `${problem}, so "not" leaves nothing out for it. The values are ${others}.`,
        );
      },
    );
    return negated ? (item: T): boolean => !has(item) : has;
  });
  if (tests.length === 0) return { passes: () => true, passing: () => items };
  const passes = (item: T): boolean => tests.every((test) => test(item));
  return {
    passes,
    *passing() {
      let none = true;
      for (const item of items) {
        if (!passes(item)) continue;
        none = false;
        yield item;
      }
      if (none)
        throw tests.length > 1
          ? new InputError('nothing has all the values in "where".', "Remove one of its columns.", place)
          : new InputError('"where" leaves out everything.', 'Change its "not".', place);
    },
  };
}
