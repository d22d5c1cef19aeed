// A file of streets: an OpenStreetMap extract, or any layer of lines.

import { grouped, InputError, inFile, quote } from "../../errors.js";
import { decodeText, gunzipped, peekedIn } from "../../io/read.js";
import { suggest } from "../../io/suggest.js";
import { LIMITS } from "../../limits.js";
import type { Streets } from "../../reach/roads/network.js";
import { parsing } from "../formats/damage.js";
import { hasRoot } from "../formats/xml.js";
import { asBuffer } from "../formats/zip.js";
import type { Contents } from "../layer.js";
import { listed } from "../named-columns.js";
import { readLines } from "../read.js";
import type { Intake } from "../records.js";
import { lineStreets, type StreetChoice } from "./line-streets.js";
import { osmStreets, type StreetFile, segmentsIn } from "./osm.js";
import { isOsmPbf, pbfExtract } from "./osm-pbf.js";
import { xmlExtract } from "./osm-xml.js";
import { PROFILES } from "./rules.js";

const startOf = ({ bytes }: Contents): Buffer => asBuffer(peekedIn(bytes)).subarray(0, 4096);

export function isOsm(contents: Contents): boolean {
  const start = startOf(contents);
  return isOsmPbf(start) || hasRoot(start.toString().replace(/^\ufeff/, ""), "osm");
}

export const isOverpassJson = (contents: Contents): boolean =>
  /^\s*\{[^[]*"(osm3s|elements)"/.test(startOf(contents).toString());

/** Whether it is OpenStreetMap, and not plain XML that has no street, as a boundary that was downloaded by itself is. */
export function isStreetExtract(contents: Contents): boolean {
  const text = asBuffer(contents.bytes);
  return isOsm(contents) && (!text.subarray(0, 4096).includes("<osm") || text.includes("highway"));
}

function fromOsm({ bytes: given, file }: Contents, intake: Intake, choice: StreetChoice): StreetFile {
  const { layer, crs, where, encoding, position } = intake;
  const [unused] =
    Object.entries({
      layer,
      crs,
      where,
      encoding,
      position,
      speed: choice.speed,
      oneway: choice.oneway,
    }).find(([, value]) => value !== undefined) ?? [];
  if (unused)
    throw new InputError(`"${unused}" is for a layer of lines, and this is OpenStreetMap.`, "Remove it.");
  if (!intake.lonlat)
    throw new InputError(
      "OpenStreetMap is in degrees, and the site is in a plane.",
      'Set "coordinates: lonlat".',
    );
  const bytes = gunzipped(given, LIMITS.dataBytes, file);
  return parsing("OpenStreetMap extract", file, () =>
    osmStreets(
      isOsmPbf(bytes) ? pbfExtract(bytes) : xmlExtract(decodeText(bytes, LIMITS.textBytes, file)),
      choice,
    ),
  );
}

export function readStreets(contents: Contents, intake: Intake, choice: StreetChoice): Streets {
  const { file } = contents;
  const warn = (text: string): void => intake.findings.warn(() => ({ file }), text);
  if (isOverpassJson(contents))
    throw new InputError(
      "this is Overpass's JSON, which kcover does not read.",
      'Ask for XML, with "[out:xml]".',
      { file },
    );
  const isExtract = isOsm(contents);
  const {
    streets,
    classes,
    absent = 0,
  } = inFile(file, () =>
    isExtract
      ? fromOsm(contents, intake, choice)
      : readLines(contents, intake, (features, conversion) =>
          lineStreets(features, file, intake, conversion, choice),
        ),
  );
  if (segmentsIn(streets) === 0) {
    const [problem, fix] =
      absent > 0
        ? ["it has none of its streets' nodes.", "Download the ways together with their nodes."]
        : classes.size === 0
          ? ["it has no streets, and may be cut off.", "Download or export it again."]
          : [
              `it has no street that is open to travel by ${choice.by}.`,
              `Its classes are ${listed([...classes], 5)}. Check "by", or give them speeds in "speeds".`,
            ];
    throw new InputError(problem, fix, { file });
  }
  if (absent > 0)
    warn(
      `${grouped(absent)} of ${grouped(absent + segmentsIn(streets))} street segments are left out, since it lacks their nodes. That is usual at an extract's edge.`,
    );
  const known = [
    ...new Set([...Object.values(PROFILES).flatMap((own) => Object.keys(own.classes)), ...classes]),
  ];
  for (const name of Object.keys(choice.speeds ?? {}))
    if (!known.includes(name))
      warn(`no street is of the class ${quote(name)}, which "speeds" names. ${suggest(name, known)}`);
  // A file that no tool of OpenStreetMap's has written may only borrow its format.
  const start = startOf(contents);
  const isTheirs = isExtract && (isOsmPbf(start) || start.includes("generator="));
  return { ...streets, credit: isTheirs ? "Streets © OpenStreetMap contributors" : undefined };
}
