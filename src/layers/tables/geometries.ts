// The column of a table that holds whole positions.

import { InputError, quote } from "../../errors.js";
import { toPair } from "../../geometry/rings.js";
import { parseJson } from "../../io/json.js";
import type { Where } from "../findings.js";
import { partsOf } from "../formats/geojson.js";
import { wellKnownParts, wellKnownType } from "../formats/well-known.js";
import type { Feature, Row } from "../layer.js";
import { listed } from "../named-columns.js";
import { stating } from "../options.js";
import { type Intake, recordError } from "../records.js";
import { cellAt } from "./cells.js";
import type { Header } from "./header.js";
import {
  isGeoJson,
  isGeometry,
  type NumberPair,
  type Order,
  orderInHeading,
  orderOfNumbers,
  pointOf,
  readPair,
} from "./positions.js";

export function positionColumn(
  { positions, headings, head }: Header,
  file: string | undefined,
  intake: Intake,
): number {
  if (positions.length === 1) return positions[0];
  const names = positions.map((column) => headings[column]);
  const fix = `Name one, as in ${stating(intake, file, { position: names[0] })}`;
  throw new InputError(`several columns hold positions: ${listed(names)}.`, fix, { line: head.line });
}

function orderOf(
  pairs: readonly NumberPair[],
  heading: string,
  where: Where,
  intake: Intake,
  degrees: boolean,
): Order {
  const stated = intake.order ?? orderInHeading(heading);
  if (stated || !degrees || pairs.length === 0) return stated ?? "lon-lat";
  const { file } = where();
  const order = orderOfNumbers(pairs, intake.site?.());
  if (order) {
    intake.findings.warn(
      () => ({ file }),
      `column ${quote(heading)} is read with the ${order === "lat-lon" ? "latitude" : "longitude"} first.`,
    );
    return order;
  }
  throw recordError(
    { where },
    `in column ${quote(heading)}, either of ${pairs[0].first} and ${pairs[0].second} could be the latitude.`,
    `State the order, lat-lon or lon-lat: ${stating(intake, file, { order: "lat-lon" })}`,
  );
}

function geoJsonParts(text: string, where: Where): Feature["parts"] {
  try {
    return partsOf(parseJson(text), where);
  } catch (error) {
    throw error instanceof InputError ? recordError({ where }, error.problem, error.fix) : error;
  }
}

/** Each row's geometry, and the system if the cells state it. `degrees` is whether a pair is in degrees. */
export function geometriesIn(
  rows: readonly Row[],
  column: number,
  heading: string,
  file: string | undefined,
  intake: Intake,
  degrees: boolean,
): { parts: Feature["parts"][]; crs?: string } {
  const cells = rows.map((row) => {
    const text = String(cellAt(row, column));
    return {
      text,
      where: () => ({ file, line: row.line }),
      pair: isGeometry(text) ? undefined : readPair(text),
    };
  });
  const open = cells.filter(({ pair }) => pair && !pair.order);
  const order = orderOf(
    open.flatMap(({ pair }) => pair ?? []),
    heading,
    open[0]?.where,
    intake,
    degrees,
  );
  let code: number | undefined;
  const parts = cells.map(({ text, where, pair }) => {
    if (pair) return [{ type: "point", coordinates: toPair(pointOf(pair, pair.order ?? order)) }];
    if (isGeoJson(text)) return geoJsonParts(text, where);
    if (!wellKnownType(text))
      throw recordError(
        { where },
        `${quote(text)} is not a position.`,
        'Write it like "POINT (10.5 50.1)", or remove the row.',
      );
    const { parts, srid } = wellKnownParts(text, where);
    code ??= srid;
    if (srid !== undefined && srid !== code)
      throw recordError(
        { where },
        `its SRID is ${srid}, and an earlier row's ${code}.`,
        "Export the table in one system.",
      );
    return parts;
  });
  return { parts, crs: code === undefined ? undefined : `EPSG:${code}` };
}
