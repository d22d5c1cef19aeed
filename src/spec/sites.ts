// Records as a spec's candidates and fixed circles, in an order that does not depend on their file's.

import { byPosition } from "../geometry/rings.js";
import { extended } from "../io/objects.js";
import { byText } from "../io/texts.js";
import type { Findings } from "../layers/findings.js";
import type { PointRecord } from "../layers/records.js";
import { capacityOf } from "./capacity.js";
import { circleId, circleOf } from "./circle-records.js";
import { checkId } from "./points.js";
import { isPlaced, sortKey } from "./reach/places.js";
import type { CandidateSite, CircleKind, FixedCircle, Site } from "./types.js";

function site(record: PointRecord, id: string | undefined): Site {
  checkId(record, id);
  const [x, y] = [record.x + 0, record.y + 0];
  return id === undefined ? { x, y } : { id, x, y };
}

/** By position, so that the order of a file's rows means nothing. Of candidates in one place, the cheapest is first, and then the one that serves most. */
function sorted<T extends CandidateSite>(sites: T[]): T[] {
  if (!sites.every(isPlaced)) {
    const keyed = sites.map((site) => ({ site, key: `${sortKey(site.id)}\0${JSON.stringify(site)}` }));
    return keyed.sort((a, b) => byText(a.key, b.key)).map(({ site }) => site);
  }
  const texts = new Map<T, string>();
  const text = (site: T): string =>
    texts.get(site) ?? (texts.set(site, JSON.stringify(site)).get(site) as string);
  return sites.sort(
    (a, b) =>
      byPosition(a, b) ||
      (a.cost ?? 0) - (b.cost ?? 0) ||
      (b.capacity ?? Infinity) - (a.capacity ?? Infinity) ||
      byText(text(a), text(b)),
  );
}

/** Without `findings`, candidates in one place are different sites. */
export function candidateSites(records: readonly PointRecord[], findings?: Findings): CandidateSite[] {
  const places = new Set<string>();
  const repeats = records.filter(({ x, y }) => places.size === places.add(`${x} ${y}`).size);
  findings?.warnOf(
    repeats,
    "candidate",
    `a candidate stands where an earlier one does, and together they are one centre.${
      records.some(({ capacity }) => capacity !== undefined)
        ? " Capacities are not added: only the cheapest counts, or of those the largest. To use them all, add them up in one row, or move one a little."
        : ""
    }`,
  );
  return sorted(
    records.map((record) =>
      extended(site(record, record.id ?? record.name), {
        ...(record.cost ? { cost: record.cost } : {}),
        ...(record.height !== undefined && { height: record.height }),
        ...(record.capacity !== undefined && { capacity: record.capacity }),
      }),
    ),
  );
}

/** Unless the kinds are `sized`, their radius only stands in for one that is sought. `under` gives the candidate that one stands on. */
export function fixedCircles(
  records: readonly PointRecord[],
  kinds: readonly CircleKind[],
  sized: boolean,
  under: (site: Site) => CandidateSite | undefined,
): FixedCircle[] {
  return sorted(
    records.map((record) => {
      const { radius, kind, height } = circleOf(record, kinds, sized ? undefined : NaN);
      const place = site(record, circleId(record, kinds));
      const capacity = record.capacity ?? capacityOf(kinds[kind], under(place));
      return {
        ...place,
        radius,
        ...(kind >= 0 && { circle: kinds[kind].name }),
        ...(height !== undefined && { height }),
        ...(capacity < Infinity && { capacity }),
      };
    }),
  );
}
