import { InputError } from "../errors.js";
import { boxAround } from "../geometry/plane.js";
import { decodeText, readText } from "../io/read.js";
import { LIMITS } from "../limits.js";
import { checkNotSwapped, unwrapper } from "./coordinates.js";
import { dataFile } from "./data-files.js";
import { circleOf, fileRecords } from "./points.js";
import { regionPoints } from "./regions.js";
import type { Spec } from "./types.js";

/** A circle in the spec's own coordinates. Without a name, its kind is the one with its radius. */
export interface LayoutCircle {
  readonly name?: string;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** Reads a layout from JSON with `circles`, CSV or GeoJSON. Circles marked `fixed` are the spec's, and are left out. */
export function parseLayout(
  spec: Spec,
  input: string | Uint8Array,
  { file }: { file?: string } = {},
): LayoutCircle[] {
  const lonlat = spec.coordinates === "lonlat";
  const data = dataFile(decodeText(input, LIMITS.dataBytes, file), file);
  const records = fileRecords(data, lonlat).filter(({ fixed }) => !fixed);
  if (records.length > LIMITS.layoutCircles) {
    throw new InputError(
      `the layout has ${records.length} circles, past the limit of ${LIMITS.layoutCircles}.`,
      "Check it in parts.",
      { file },
    );
  }
  if (lonlat && records.length > 0) {
    const site = spec.region ? regionPoints(spec.region) : (spec.demand ?? []);
    checkNotSwapped(records, boxAround(site.map(unwrapper(site))), records[0].where);
  }
  return records.map((record) => {
    const only = spec.circles.length === 1 ? spec.circles[0].radius : undefined;
    const { radius, kind } = circleOf({ ...record, radius: record.radius ?? only }, spec.circles);
    return { ...(kind >= 0 && { name: spec.circles[kind].name }), x: record.x, y: record.y, radius };
  });
}

export function loadLayout(spec: Spec, file: string): LayoutCircle[] {
  return parseLayout(spec, readText(file, LIMITS.dataBytes), { file });
}
