// Points that have ids and no positions, as a travel table allows. Their x and y are NaN.

import { quote } from "../errors.js";
import { some } from "../io/iterables.js";
import { isRecord } from "../io/json.js";
import { recordAt } from "./features.js";
import type { Layer, Table } from "./layer.js";
import { listRecords } from "./lists.js";
import { requireColumns } from "./named-columns.js";
import { type AddRecord, fieldUnder, type Intake } from "./records.js";
import { pointCounter } from "./stream.js";
import { cellAt } from "./tables/cells.js";
import { locateHeader, placingOf } from "./tables/header.js";
import { plainHeader } from "./tables/plain.js";
import { unplacedRecords } from "./tables/table-records.js";
import { headingsOf, wantedFeatures } from "./wanted.js";

export function hasPositions(layer: Layer, intake: Intake): boolean {
  const { named, position, every } = intake;
  if ((named?.x ?? named?.y ?? position ?? every) !== undefined) return true;
  if (layer.type === "features") return some(layer.features, ({ parts }) => parts.length > 0);
  if (layer.type === "list")
    return some(
      layer.items,
      (item) =>
        !isRecord(item) ||
        Object.keys(item).some((key) => item[key] !== null && fieldUnder(key)?.field === "x"),
    );
  const header = locateHeader(layer, intake);
  return (
    header !== undefined &&
    some(layer.under(header.head), (row) => placingOf(header).some((column) => cellAt(row, column) !== ""))
  );
}

/** With no column that is named as the id, or headed so, the first is. */
function tableIds(table: Table, intake: Intake, add: AddRecord): void {
  const { named = {}, where = {}, findings } = intake;
  const head = plainHeader(table, [...Object.values(named), ...Object.keys(where)]);
  const hasIds = head.cells.some((cell) => /^(id|name)$/.test(fieldUnder(cell, named)?.field ?? ""));
  const [first] = head.cells;
  const guessed = !hasIds && named.id === undefined;
  if (guessed)
    findings.warn(
      () => ({ file: table.file, line: head.line }),
      `this row is taken as the header, and its first column, ${quote(first)}, as the ids.`,
    );
  unplacedRecords(table, head, guessed ? { ...intake, named: { ...named, id: first } } : intake, add);
}

export function idRecords(layer: Layer, intake: Intake, add: AddRecord): void {
  if (layer.type === "table") tableIds(layer, intake, add);
  else if (layer.type === "list") listRecords(layer, intake, add, false);
  else {
    const [features, count] = [wantedFeatures(layer, intake), pointCounter(intake.role)];
    requireColumns(intake.named, headingsOf(features), { file: layer.file });
    for (const feature of features) {
      // kcover's own output marks the points that are not covered too.
      if (feature.properties.role === "uncovered") continue;
      count();
      add(recordAt({ x: NaN, y: NaN }, feature, intake));
    }
  }
}
