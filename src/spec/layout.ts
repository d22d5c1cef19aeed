import { InputError } from "../errors.js";
import { boxAround } from "../geometry/plane.js";
import { isRecord } from "../io/json.js";
import { decodeText, readText } from "../io/read.js";
import { LIMITS } from "../limits.js";
import { kindNamed, sameRadius } from "./circles.js";
import { checkNotSwapped, unwrapper } from "./coordinates.js";
import { dataFile } from "./data-files.js";
import { Findings } from "./findings.js";
import { circleOf, fileRecords, warnOfUnknownKinds } from "./points.js";
import { regionPoints } from "./regions.js";
import { sourceOf } from "./source.js";
import type { Spec } from "./types.js";

/** A circle in the spec's own coordinates. Without a name, its kind is the one with its radius. */
export interface LayoutCircle {
  readonly name?: string;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

// Kept beside the layout, which stays a plain list.
const warnings = new WeakMap<readonly LayoutCircle[], readonly string[]>();

/** What was left out or converted in reading this layout. */
export function layoutWarnings(layout: readonly LayoutCircle[] | undefined): readonly string[] {
  return (layout && warnings.get(layout)) ?? [];
}

/** Reads a layout from JSON with `circles`, CSV or GeoJSON. Circles marked `fixed` are the spec's, and are left out. */
export function parseLayout(
  spec: Spec,
  input: string | Uint8Array,
  { file }: { file?: string } = {},
): LayoutCircle[] {
  const lonlat = spec.coordinates === "lonlat";
  const data = dataFile(decodeText(input, LIMITS.dataBytes, file), file);
  const findings = new Findings();
  const { stated = true, crs } = sourceOf(spec) ?? {};
  if (crs !== undefined) findings.systems.set(undefined, crs);
  // A layout is in its spec's coordinates, so GeoJSON alone is no sign of degrees.
  const geoJson = isRecord(data.json) && "type" in data.json;
  const all = fileRecords(data, { lonlat, findings, stated: stated || geoJson, role: "layout" });
  const records = all.filter(({ fixed }) => !fixed);
  const installed = new Set(spec.fixed?.map(({ x, y }) => `${x} ${y}`));
  const strangers = all.filter(({ fixed, x, y }) => fixed && !installed.has(`${x} ${y}`));
  findings.warnOf(
    strangers,
    "circle",
    "it is marked fixed, and left out, but the spec has no fixed circle there.",
  );
  warnOfUnknownKinds(records, spec.circles, findings);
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
  const layout = records.map((record) => {
    const only = spec.circles.length === 1 ? spec.circles[0].radius : undefined;
    const { radius, kind } = circleOf({ ...record, radius: record.radius ?? only }, spec.circles);
    return { ...(kind >= 0 && { name: spec.circles[kind].name }), x: record.x, y: record.y, radius };
  });
  const renamed = records.filter(
    (_, at) =>
      !sameRadius(
        spec.circles[kindNamed(spec.circles, layout[at].name)]?.radius ?? layout[at].radius,
        layout[at].radius,
      ),
  );
  findings.warnOf(renamed, "circle", "its radius is not that of the kind it names, and the radius counts.");
  warnings.set(layout, [...findings.warnings]);
  return layout;
}

export function loadLayout(spec: Spec, file: string): LayoutCircle[] {
  return parseLayout(spec, readText(file, LIMITS.dataBytes), { file });
}
