// The column of a table that holds whole positions.

import { InputError, quote } from "../../errors.js";
import { toPair } from "../../geometry/rings.js";
import { find, reread } from "../../io/iterables.js";
import { parseJson } from "../../io/json.js";
import { once } from "../../io/lazy.js";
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
  pairs: Iterable<NumberPair & { readonly where: Where }>,
  heading: string,
  intake: Intake,
  degrees: boolean,
): Order {
  const stated = intake.order ?? orderInHeading(heading);
  if (stated || !degrees) return stated ?? "lon-lat";
  const [{ first, second, where }] = pairs;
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
    `in column ${quote(heading)}, either of ${first} and ${second} could be the latitude.`,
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

/** Reads a row's geometry. It gives the system too, if the cells state it. `degrees` is whether a pair is in degrees. */
export function geometriesIn(
  rows: Iterable<Row>,
  column: number,
  heading: string,
  file: string | undefined,
  intake: Intake,
  degrees: boolean,
): { partsIn(row: Row): Feature["parts"]; crs?: string } {
  const cellOf = (row: Row): { text: string; where: Where; pair?: NumberPair } => {
    const text = String(cellAt(row, column));
    return {
      text,
      where: () => ({ file, line: row.line }),
      pair: isGeometry(text) ? undefined : readPair(text),
    };
  };
  const open = reread(function* () {
    for (const row of rows) {
      const { pair, where } = cellOf(row);
      if (pair && !pair.order) yield { first: pair.first, second: pair.second, where };
    }
  });
  const order = once(() => orderOf(open, heading, intake, degrees));
  // Only well-known binary and text that starts so can state a system.
  const sridOf = (row: Row): number | undefined => {
    const text = String(cellAt(row, column));
    const may = !/^[a-z]+\s*\(/i.test(text) && wellKnownType(text);
    return may ? wellKnownParts(text, cellOf(row).where).srid : undefined;
  };
  const first = find(rows, (row) => sridOf(row) !== undefined);
  const code = first && sridOf(first);
  const partsIn = (row: Row): Feature["parts"] => {
    const { text, where, pair } = cellOf(row);
    if (pair) return [{ type: "point", coordinates: toPair(pointOf(pair, pair.order ?? order())) }];
    if (isGeoJson(text)) return geoJsonParts(text, where);
    if (!wellKnownType(text))
      throw recordError(
        { where },
        `${quote(text)} is not a position.`,
        'Write it like "POINT (10.5 50.1)", or remove the row.',
      );
    const { parts, srid } = wellKnownParts(text, where);
    if (srid !== undefined && srid !== code)
      throw recordError(
        { where },
        `its SRID is ${srid}, and an earlier row's ${code}.`,
        "Export the table in one system.",
      );
    return parts;
  };
  return { partsIn, crs: code === undefined ? undefined : `EPSG:${code}` };
}
