import { InputError } from "../errors.js";
import { isRecord, parseJson } from "../io/json.js";
import { once } from "../io/lazy.js";
import { decodeText } from "../io/read.js";
import { boxInDegrees, checkNotSwapped } from "../layers/coordinates.js";
import { Findings } from "../layers/findings.js";
import type { Contents } from "../layers/layer.js";
import { contentsOf, openFile } from "../layers/open.js";
import type { LayerOptions } from "../layers/options.js";
import { readPoints } from "../layers/read.js";
import { isTrue, type PointRecord } from "../layers/records.js";
import { LIMITS } from "../limits.js";
import { type Serves, withFixedServes } from "./assignment.js";
import { candidateUnder, capacityOf, hasCapacities } from "./capacity.js";
import { circleId, circleOf, warnOfUnknownKinds } from "./circle-records.js";
import { kindNamed, sameRadius } from "./circles.js";
import { choiceOf } from "./data-files.js";
import { demandOf } from "./demand-table.js";
import { checkHeight } from "./reach/heights.js";
import { bySight, goesById } from "./reach/places.js";
import { regionPoints } from "./regions.js";
import { sourceOf } from "./source.js";
import type { Spec } from "./types.js";

/** How to read a layout's file, as in the long form of a layer. The last five name columns. */
export interface LayoutOptions extends LayerOptions {
  readonly x?: string;
  readonly y?: string;
  readonly radius?: string;
  readonly circle?: string;
  readonly height?: string;
}

/** A circle in the spec's own coordinates. Without a name, its kind is the one with its radius. */
export interface LayoutCircle {
  readonly name?: string;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  /** Under a reach by sight. Default: that of its candidate, or else of its kind. */
  readonly height?: number;
  /** Its own name, which a report repeats. */
  readonly id?: string;
  /** With `assign: single`: the points that it serves, as a report names them. Without it, kcover assigns them. */
  readonly serves?: readonly string[];
}

// Kept beside the layout, which stays a plain list.
const warnings = new WeakMap<readonly LayoutCircle[], readonly string[]>();

/** What was left out or converted in reading this layout. */
export function layoutWarnings(layout: readonly LayoutCircle[] | undefined): readonly string[] {
  return (layout && warnings.get(layout)) ?? [];
}

/** Gives a copy of a layout the same warnings. */
export function warnedAs(layout: readonly LayoutCircle[], copy: LayoutCircle[]): LayoutCircle[] {
  warnings.set(copy, layoutWarnings(layout));
  return copy;
}

/** What each of a JSON report's circles and fixed circles serves. Other files have no such lists. */
function servesIn({ bytes }: Contents): Record<"circles" | "fixed", Serves[]> {
  const listsOf = (items: unknown): Serves[] =>
    (Array.isArray(items) ? items : [])
      .filter((item) => !isTrue(item?.fixed))
      .map((item) => (Array.isArray(item?.serves) ? item.serves.map(String) : undefined));
  try {
    const json = parseJson(decodeText(bytes, LIMITS.documentBytes));
    const { circles, fixed } = isRecord(json) ? json : { circles: json, fixed: [] };
    return { circles: listsOf(circles), fixed: listsOf(fixed) };
  } catch (error) {
    if (error instanceof InputError) return { circles: [], fixed: [] };
    throw error;
  }
}

/** A circle's id, without what kcover's own outputs add: a label for one that has none, and an apostrophe before a formula. */
function ownId(record: PointRecord, { circles }: Spec): string | undefined {
  const { id, name, circle } = record;
  const isLabel = name === "?" || (circle !== undefined && name?.replace(/ \d+$/, "") === circle);
  return (isLabel ? id : circleId(record, circles))?.replace(/^'(?=\s*[=+\-@]|[\t\r])/, "");
}

function layoutIn(spec: Spec, contents: Contents, options: LayoutOptions): LayoutCircle[] {
  const { file } = contents;
  const lonlat = spec.coordinates === "lonlat";
  const findings = new Findings();
  const { stated = true, crs } = sourceOf(spec) ?? {};
  if (crs !== undefined) findings.systems.set(undefined, crs);
  const listed = demandOf(spec)?.isPlaced === false ? spec.candidates : demandOf(spec);
  const site = once(() => boxInDegrees(spec.region ? regionPoints(spec.region) : (listed ?? [])));
  const all = readPoints(
    contents,
    {
      lonlat,
      findings,
      stated,
      site,
      ...choiceOf(options, "layout"),
      byId: goesById(spec),
      travel: spec.reach,
      readsHeights: bySight(spec),
      hasCapacities: hasCapacities(spec),
    },
    (): PointRecord[] => [],
  );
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
  if (lonlat && records.length > 0 && !goesById(spec)) checkNotSwapped(records, site(), records[0].where);
  const stored = spec.assign === "single" ? servesIn(contents) : undefined;
  const serves = stored?.circles.length === records.length ? stored : undefined;
  const layout = records.map((record, at) => {
    const { radius, kind } = circleOf(record, spec.circles);
    const { x, y, height } = record;
    checkHeight(record);
    const circle = {
      ...(kind >= 0 && { name: spec.circles[kind].name }),
      x,
      y,
      radius,
      ...(height !== undefined && { height }),
      ...(serves?.circles[at] && { serves: serves.circles[at] }),
    };
    const id = ownId(record, spec);
    return id === undefined ? circle : { ...circle, id };
  });
  const renamed = records.filter(
    (_, at) =>
      !sameRadius(
        spec.circles[kindNamed(spec.circles, layout[at].name)]?.radius ?? layout[at].radius,
        layout[at].radius,
      ),
  );
  findings.warnOf(renamed, "circle", "its radius is not that of the kind it names, and the radius counts.");
  const under = candidateUnder(spec.candidates, goesById(spec));
  const resized = records.filter(({ unused }, at) => {
    const capacity = capacityOf(spec.circles[kindNamed(spec.circles, layout[at].name)], under(layout[at]));
    return hasCapacities(spec) && Number(unused?.capacity || capacity) !== capacity;
  });
  findings.warnOf(resized, "circle", "its capacity is not the spec's, and the spec's counts.");
  warnings.set(layout, [...findings.warnings]);
  return withFixedServes(layout, serves?.fixed.length === spec.fixed?.length ? (serves?.fixed ?? []) : []);
}

/** Reads a layout from a report, or from a layer in any format. Circles marked `fixed` are the spec's, and are left out. */
export function parseLayout(
  spec: Spec,
  input: string | Uint8Array,
  options: LayoutOptions & { file?: string } = {},
): LayoutCircle[] {
  return layoutIn(spec, contentsOf(input, options.file), options);
}

export function loadLayout(spec: Spec, file: string, options: LayoutOptions = {}): LayoutCircle[] {
  return layoutIn(spec, openFile(file), options);
}
