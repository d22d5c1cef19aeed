// The demand points under a layout, as a table or a layer. There may be millions, so the text comes in pieces.

import { mapped } from "../../io/iterables.js";
import { hasCapacities } from "../../spec/capacity.js";
import type { Spec } from "../../spec/types.js";
import type { PointRow } from "../types.js";
import { featureCollection, pointGeometry } from "./geojson.js";
import { axesOf, csvLine } from "./tables.js";

export function* pointsCsv(spec: Spec, rows: Iterable<PointRow>): Generator<string> {
  const more = hasCapacities(spec) ? ["amount"] : [];
  yield csvLine(["id", ...axesOf(spec), "weight", "depth", "covered", "site", "distance", ...more]);
  for (const { id, x, y, weight, depth, covered, site, distance, amount } of rows) {
    const cells = [id ?? "", x, y, weight, depth, String(covered), site ?? "", distance ?? ""];
    yield csvLine(amount === undefined ? cells : [...cells, amount]);
  }
}

export function pointsGeoJson(spec: Spec, rows: Iterable<PointRow>): Generator<string> {
  const feature = (row: PointRow): object => {
    const { id, weight, depth, covered, site, distance, amount } = row;
    const geometry = pointGeometry(row);
    return { type: "Feature", properties: { id, weight, depth, covered, site, distance, amount }, geometry };
  };
  return featureCollection(spec, mapped(rows, feature));
}
