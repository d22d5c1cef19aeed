// A spec's capacities: the weight that a circle, or a site, can serve.

import { InputError } from "../errors.js";
import type { Findings } from "../layers/findings.js";
import { dataOf, hasDemand } from "./demand-table.js";
import type { Written } from "./schema.js";
import { type Locate, specError, specWith } from "./source.js";
import type { CandidateSite, Site, Spec } from "./types.js";

type Limited = { readonly capacity?: number };

export const hasCapacities = ({ assign }: Pick<Spec, "assign">): boolean => assign !== undefined;

/** Of a circle of this kind, alone on this site. Infinity if there is no limit. */
export const capacityOf = (kind: Limited | undefined, site: Limited | undefined): number =>
  Math.min(kind?.capacity ?? Infinity, site?.capacity ?? Infinity);

/** Of several candidates in one place, the first counts. */
export function candidateUnder(
  candidates: readonly CandidateSite[] = [],
  byId: boolean,
): (site: Site) => CandidateSite | undefined {
  const keyOf = ({ id, x, y }: Site): string | undefined => (byId ? id : `${x} ${y}`);
  const limited = candidates.some(({ capacity }) => capacity !== undefined);
  const known = new Map(limited ? candidates.toReversed().map((site) => [keyOf(site), site]) : []);
  return (site) => known.get(keyOf(site));
}

export function resolveAssign(
  { assign }: Written,
  limited: readonly Limited[],
  { findings, locate }: { readonly findings: Findings; readonly locate: Locate },
): Spec["assign"] {
  if (limited.some(({ capacity }) => capacity !== undefined)) return assign ?? "split";
  if (assign)
    findings.warn(
      () => locate(["assign"], "key"),
      '"assign" changes nothing, since no kind, candidate or fixed circle has a "capacity".',
    );
  return undefined;
}

const ON_SITES =
  'With capacities, centres stand on the "candidates", or else on a grid or on the points. For more choice, give more candidates, or a "region" and a fine "grid".';

export function checkCapacities(spec: Spec, locate: Locate): void {
  if (!hasCapacities(spec)) return;
  if (!hasDemand(spec) || spec.reach?.step)
    throw new InputError(
      "a capacity limits the weight of listed points, and this spec covers an area.",
      'Give the load as points, as in demand: { file: FILE, weight: COLUMN }, or as a raster of population, as in demand: people.tif. Or remove "capacity".',
      locate(["region"], "key"),
    );
  if (spec.placement === "anywhere")
    throw new InputError(
      '"placement: anywhere" does not go with capacities.',
      `Remove it. ${ON_SITES}`,
      locate(["placement"]),
    );
}

/** For what a user may ask that is not built. */
export function refuseCapacities(spec: Spec, what: string): void {
  if (hasCapacities(spec))
    throw specError(
      spec,
      [],
      `${what} does not go with capacities.`,
      `Use plain "kcover solve" or "kcover radius", which prove their bounds on the sites. ${ON_SITES}`,
    );
}

/** A shortcut calls this if it takes a point in enough circles to be served. Capacities make that false, and nothing else would show it. */
export function assumeUncapacitated(spec: Spec, shortcut: string): void {
  if (hasCapacities(spec)) throw new Error(`${shortcut} is unsound under capacities`);
}

/** A relaxation: its bounds hold for the spec, but its layouts may not. */
export function withoutCapacities(spec: Spec): Spec {
  const freed = <T extends Limited>(all: readonly T[]): T[] =>
    all.map((own) => ({ ...own, capacity: undefined }));
  const { circles, candidates, fixed } = dataOf(spec);
  return specWith(spec, {
    assign: undefined,
    circles: freed(circles),
    candidates: candidates && freed(candidates),
    fixed: fixed && freed(fixed),
  });
}
