// A spec's reach, with the lists that its source fills in.

import { InputError, inFile } from "../../errors.js";
import type { Findings } from "../../layers/findings.js";
import { type PointRecord, recordError } from "../../layers/records.js";
import type { Context } from "../regions.js";
import type { Written } from "../schema.js";
import type { CircleKind, ReachSpec } from "../types.js";
import { listingIn } from "./listing.js";
import { isPlaced } from "./places.js";
import type { Lists, Request, Sourced } from "./source.js";
import { readSource } from "./sources.js";
import { inOrder, isStored } from "./written.js";

/** A table's lists need positions only for the keys that are about places. */
function requirePlaces(
  written: Written,
  { demand, candidates = [], fixed = [] }: Lists,
  { locate }: Context,
): void {
  const unplaced = [
    ["demand", demand && !isPlaced(demand.table.at(0)), ["zones"]],
    ["candidates", !candidates.every(isPlaced), ["separation", "forbidden"]],
    ["fixed", !fixed.every(isPlaced), ["separation"]],
  ] as const;
  for (const [list, lacks, keys] of unplaced) {
    const key =
      lacks &&
      [...keys, "region" as const].find((own) => written[own] && (own !== "region" || list !== "fixed"));
    if (key)
      throw new InputError(
        `"${key}" needs to know where "${list}" stand, and they have ids only.`,
        `Give "${list}" as a file with positions, or remove "${key}".`,
        locate([key], "key"),
      );
  }
}

/** Either all of a list have positions, or none has. */
export function checkAlike(
  records: { readonly length: number; at(index: number): PointRecord | undefined },
  x: ArrayLike<number>,
): void {
  const isBlank = (at: number): boolean => Number.isNaN(x[at]);
  for (let at = 1; at < records.length; at++)
    if (isBlank(at) !== isBlank(0))
      throw recordError(
        records.at(isBlank(at) ? at : 0) as PointRecord,
        "it has no position, though others in its list have.",
        "Give a position to all, or to none.",
      );
}

/** A list of pairs with no `circles` has one kind. Its cost is taken out of the sites', so that a layout costs just what its sites do. */
export function pricedBySite(
  candidates: readonly PointRecord[],
  { findings }: Context,
): { cost: number; candidates: readonly PointRecord[] } {
  const least = candidates.reduce((most, { cost = 0 }) => Math.min(most, cost), Infinity);
  if (least === 0 && candidates.some(({ cost }) => cost))
    findings.warnOf(
      candidates.filter(({ cost }) => !cost),
      "candidate",
      'it costs nothing, so every chosen site costs 1 more than its own cost. To add less, write "circles: [{ radius: 1, cost: 0.001 }]".',
    );
  if (least === 0) return { cost: 1, candidates };
  return {
    cost: least,
    candidates: candidates.map((record) => ({
      ...record,
      cost: Number(((record.cost ?? 0) - least).toPrecision(15)),
    })),
  };
}

/** A fixed radius this many times smaller than any kind's was likely meant in another unit. */
const SLIP = 20;

export function noteFixed(
  fixed: readonly PointRecord[],
  kinds: readonly CircleKind[],
  { unit, table }: ReachSpec,
  findings: Findings,
): void {
  const tiny = fixed.filter(
    ({ radius = Infinity }) => unit !== undefined && SLIP * radius < kinds[kinds.length - 1].radius,
  );
  findings.warnOf(
    tiny,
    "circle",
    `its radius is only ${tiny[0]?.radius} ${unit}. If another unit is meant, write it, as in "3 min" or "2 km".`,
  );
  const seen = new Set<string | undefined>();
  const repeats = fixed.filter(({ id }) => table !== undefined && seen.size === seen.add(id).size);
  findings.warnOf(repeats, "circle", "its id is that of an earlier one, so that site counts twice.");
}

/** An archive's spec takes its trips from the model beside it. A model's own spec is given them later. */
function stored(
  { trips }: NonNullable<Written["reach"]>,
  { files, resolved, locate }: Context,
): Partial<Pick<Sourced, "travel">> {
  if (resolved) return {};
  if (trips === undefined)
    throw new InputError(
      "the reach names its source by a hash, as a model does, so its trips are not here.",
      "Name the source's file, or give the model in place of this spec.",
      locate(["reach"]),
    );
  const { bytes, file } = files.open(trips, ["reach", "trips"]);
  const listing = listingIn(bytes);
  if (!listing.isUnedited)
    throw new InputError(
      "the trips at its end are cut off or edited.",
      "Restore the file, or use the spec that names their source.",
      { file },
    );
  return { travel: (spec) => inFile(file, () => listing.travel(spec)) };
}

export function resolveReach(
  written: Written,
  lists: Lists,
  given: Pick<Request, "regions" | "radii" | "sized" | "radiusUnit" | "unitAt">,
  context: Context,
): Omit<Sourced, "travel"> & Partial<Sourced> {
  const { reach = {} } = written;

  const sourced = isStored(reach)
    ? { ...lists, reach, ...stored(reach, context) }
    : readSource({ ...given, ...lists, written, reach, context });
  if (!sourced.demand || !sourced.candidates)
    throw new InputError(
      'a reach that names its source by a hash needs "demand" and "candidates".',
      "Name the source's file.",
      context.locate(["reach"]),
    );
  requirePlaces(written, sourced, context);
  return { ...sourced, reach: inOrder(sourced.reach) };
}
