// Points as a JSON or YAML list gives them.

import { isRecord } from "../io/json.js";
import { filtered } from "./filter.js";
import type { Where } from "./findings.js";
import type { PointList } from "./layer.js";
import { keysAmong, requireColumns } from "./named-columns.js";
import { stating } from "./options.js";
import { type Intake, jsonFields, type PointRecord, type Reader, recordError } from "./records.js";
import { pointCounter, replayable } from "./stream.js";

/** A position's third number could be a height, a radius or a weight. */
export function warnOfThirds(
  list: Iterable<unknown>,
  where: (index: number) => ReturnType<Where>,
  { findings }: Reader,
): void {
  let [index, first, count] = [0, 0, 0];
  for (const item of list) {
    if (Array.isArray(item) && item.length > 2 && count++ === 0) first = index;
    index++;
  }
  findings.warnOf([{ where: () => where(first) }], "point", "its third number is not used.", count);
}

const isPlaced = (record: Partial<PointRecord>): record is PointRecord =>
  record.x !== undefined && record.y !== undefined;

export function listRecords({ items, file }: PointList, intake: Intake): PointRecord[] {
  const whereIs = (index: number): ReturnType<Where> => ({ file, item: `item ${index + 1}` });
  const keys = keysAmong(items, (item) => [item]);
  requireColumns(intake.named, keys, { file });
  const numbered = replayable(function* () {
    let index = 0;
    for (const item of items) yield { item, index: index++ };
  });
  const valueIn = ({ item }: { item: unknown }, key: string): unknown =>
    isRecord(item) ? item[key] : undefined;
  const count = pointCounter(intake.role);
  const [records, blank]: [PointRecord[], { where: Where }[]] = [[], []];
  let blanks = 0;
  for (const { item, index } of filtered(numbered, intake, keys, valueIn, { file })) {
    const where = () => whereIs(index);
    const record = Object.assign(
      jsonFields(Array.isArray(item) ? { x: item[0], y: item[1] } : item, where, intake),
      { where },
    );
    if (isPlaced(record)) {
      count();
      records.push(record);
    } else if (blanks++ === 0) blank.push({ where });
  }
  warnOfThirds(items, whereIs, intake);
  if (blanks > 0 && intake.skip !== "blank") {
    const fix = `Give both, or leave such items out: ${stating(intake, file, { skip: "blank" })}`;
    throw recordError(
      blank[0],
      `it has no x and y${blanks > 1 ? `, and nor have ${blanks - 1} more` : ""}.`,
      fix,
    );
  }
  intake.findings.warnOf(blank, "item", "it has no position, and is left out.", blanks);
  return records;
}
