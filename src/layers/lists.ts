// Points as a JSON or YAML list gives them.

import { isRecord } from "../io/json.js";
import { filtered } from "./choose.js";
import type { Where } from "./findings.js";
import type { PointList } from "./layer.js";
import { keysAmong, requireColumns } from "./named-columns.js";
import { stating } from "./options.js";
import { type Intake, jsonFields, type PointRecord, type Reader, recordError } from "./records.js";

/** A position's third number could be a height, a radius or a weight. */
export function warnOfThirds(
  list: readonly unknown[],
  where: (index: number) => ReturnType<Where>,
  { findings }: Reader,
): void {
  const long = list.flatMap((item, index) =>
    Array.isArray(item) && item.length > 2 ? [{ where: () => where(index) }] : [],
  );
  findings.warnOf(long, "point", "its third number is not used.");
}

export function listRecords({ items, file }: PointList, intake: Intake): PointRecord[] {
  const whereIs = (index: number): ReturnType<Where> => ({ file, item: `item ${index + 1}` });
  warnOfThirds(items, whereIs, intake);
  if (intake.named) requireColumns(intake.named, keysAmong(items), { file });
  const valueIn = (index: number, key: string): unknown =>
    isRecord(items[index]) ? items[index][key] : undefined;
  const records = filtered([...items.keys()], intake, () => keysAmong(items), valueIn, { file }).map(
    (index) => {
      const [item, where] = [items[index], () => whereIs(index)];
      return Object.assign(
        jsonFields(Array.isArray(item) ? { x: item[0], y: item[1] } : item, where, intake),
        { where },
      );
    },
  );
  const isPlaced = (record: Partial<PointRecord>): record is PointRecord =>
    record.x !== undefined && record.y !== undefined;
  const blank = records.filter((record) => !isPlaced(record));
  if (blank.length > 0 && intake.skip !== "blank") {
    const fix = `Give both, or leave such items out: ${stating(intake.role, file, { skip: "blank" })}`;
    throw recordError(
      blank[0],
      `it has no x and y${blank.length > 1 ? `, and nor have ${blank.length - 1} more` : ""}.`,
      fix,
    );
  }
  intake.findings.warnOf(blank, "item", "it has no position, and is left out.");
  return (records as Partial<PointRecord>[]).filter(isPlaced);
}
