// Points as a JSON or YAML list gives them.

import { reread } from "../io/iterables.js";
import { isRecord } from "../io/json.js";
import { filterOf } from "./filter.js";
import type { Where } from "./findings.js";
import { Sightings } from "./findings.js";
import type { PointList } from "./layer.js";
import { keysAmong, requireColumns } from "./named-columns.js";
import { stating } from "./options.js";
import type { AddRecord } from "./records.js";
import { type Intake, jsonFields, type PointRecord, type Reader, recordError } from "./records.js";
import { pointCounter } from "./stream.js";

/** A position's third number could be a height, a radius or a weight. */
export function warnOfThirds(
  list: Iterable<unknown>,
  where: (index: number) => ReturnType<Where>,
  { findings }: Reader,
): void {
  const long = new Sightings();
  let count = 0;
  for (const item of list) {
    const index = count++;
    if (Array.isArray(item) && item.length > 2) long.push({ where: () => where(index) });
  }
  findings.warnOf(long, "point", "its third number is not used.");
}

const isPlaced = (record: Partial<PointRecord>): record is PointRecord =>
  record.x !== undefined && record.y !== undefined;

/** Unless they are `placed`, none has a position. */
export function listRecords({ items, file }: PointList, intake: Intake, add: AddRecord, placed = true): void {
  const whereIs = (index: number): ReturnType<Where> => ({ file, item: `item ${index + 1}` });
  const keys = keysAmong(items, (item) => [item]);
  requireColumns(intake.named, keys, { file });
  const numbered = reread(function* () {
    let index = 0;
    for (const item of items) yield { item, index: index++ };
  });
  const valueIn = ({ item }: { item: unknown }, key: string): unknown =>
    isRecord(item) ? item[key] : undefined;
  const count = pointCounter(intake.role);
  const blank = new Sightings();
  for (const { item, index } of filterOf(numbered, intake, keys, valueIn, { file }).passing()) {
    const where = () => whereIs(index);
    const record = jsonFields(Array.isArray(item) ? { x: item[0], y: item[1] } : item, where, intake);
    if (!placed) record.x = record.y = NaN;
    if (isPlaced(record)) {
      count();
      add(record);
    } else blank.push({ where });
  }
  warnOfThirds(items, whereIs, intake);
  if (blank.first && intake.skip !== "blank") {
    const fix = `Give both, or leave such items out: ${stating(intake, file, { skip: "blank" })}`;
    throw recordError(
      blank.first,
      `it has no x and y${blank.length > 1 ? `, and nor have ${blank.length - 1} more` : ""}.`,
      fix,
    );
  }
  intake.findings.warnOf(blank, "item", "it has no position, and is left out.");
}
