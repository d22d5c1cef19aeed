// Geometries as well-known text or binary.

import type * as Wkx from "wkx";
import { lazy } from "../../io/lazy.js";
import type { Where } from "../findings.js";
import type { Feature } from "../layer.js";
import { recordError } from "../records.js";
import { partsOf } from "./geojson.js";

const wkx = lazy<typeof Wkx>("wkx");

const KINDS =
  /(?:MULTI)?(?:POINT|LINESTRING|POLYGON|CURVE|SURFACE)|GEOMETRYCOLLECTION|CURVEPOLYGON|COMPOUNDCURVE|CIRCULARSTRING/;
const TEXT = new RegExp(`^(SRID=\\d+;\\s*)?(${KINDS.source})\\s*(Z|M|ZM)?\\s*(\\(|EMPTY)`, "i");
/** As PostGIS prints it. */
const HEXADECIMAL = /^(010[1-7]|00[0-9A-F]{7}[1-7])[0-9A-F]{36,}$/i;

export const isWellKnown = (text: string): boolean => TEXT.test(text) || HEXADECIMAL.test(text);

function hasCurves(geometry: string | Buffer): boolean {
  if (typeof geometry === "string") return /CURVE|SURFACE|CIRCULAR/.test(geometry);
  const type = geometry.length < 5 ? 0 : geometry[0] ? geometry.readUInt16LE(1) : geometry.readUInt16BE(3);
  return type % 1000 >= 8 && type % 1000 <= 12;
}

/** The parser wants capitals, single spaces, and no height that the type does not announce. */
function tidied(text: string): string {
  return text
    .toUpperCase()
    .replace(/\s+/g, " ")
    .replace(/(?<=POINT|STRING|POLYGON|COLLECTION) ?(ZM|Z|M)\b/g, "")
    .replace(/([(,] ?[^ (),A-DF-Z]+ [^ (),]+)( [^ (),]+)+/g, "$1")
    .replace(/ ?([(),;]) ?/g, "$1");
}

export function wellKnownParts(
  given: string | Buffer,
  where: Where,
): { parts: Feature["parts"]; srid?: number } {
  const geometry =
    typeof given !== "string" ? given : HEXADECIMAL.test(given) ? Buffer.from(given, "hex") : tidied(given);
  try {
    const parsed = wkx().Geometry.parse(geometry);
    // An empty point has no numbers, or NaN.
    const isFilled = ({ coordinates }: Feature["parts"][number]): boolean =>
      Array.isArray(coordinates) && coordinates.length > 0 && !Number.isNaN(coordinates[0]);
    return { parts: partsOf(parsed.toGeoJSON(), where).filter(isFilled), srid: parsed.srid || undefined };
  } catch {
    throw hasCurves(geometry)
      ? recordError(
          { where },
          "its geometry is of a curved type.",
          'Export the layer as MultiPolygon, or use "Segmentize" in QGIS.',
        )
      : recordError(
          { where },
          `its ${typeof geometry === "string" ? "WKT" : "WKB"} geometry is cut off or damaged.`,
          "Export the layer again. A spreadsheet cuts a cell at 32,767 characters.",
        );
  }
}
