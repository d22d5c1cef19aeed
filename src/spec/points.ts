import { grouped, InputError, quote } from "../errors.js";
import type { Box } from "../geometry/plane.js";
import { byPosition } from "../geometry/rings.js";
import { extended } from "../io/objects.js";
import { checkDegrees } from "../layers/coordinates.js";
import type { Findings } from "../layers/findings.js";
import { warnOfThirds } from "../layers/lists.js";
import { readPoints } from "../layers/read.js";
import { type PointRecord, recordError } from "../layers/records.js";
import { LIMITS } from "../limits.js";
import { byText, kindNamed, sameRadius } from "./circles.js";
import { choiceOf, fileNamed } from "./data-files.js";
import type { Context } from "./regions.js";
import type { Written } from "./schema.js";
import type { CandidateSite, CircleKind, DemandPoint, FixedCircle, Site } from "./types.js";

export type PointKey = "fixed" | "candidates" | "demand";
export const POINT_KEYS: readonly PointKey[] = ["demand", "candidates", "fixed"];

/** `site` gives a box around the region or the demand points, in degrees, if those have been read. */
export function readRecords(
  written: Written,
  key: PointKey,
  context: Context,
  site: () => Box | undefined,
): PointRecord[] | undefined {
  const { files, locate, lonlat } = context;
  const value = written[key];
  if (value === undefined) return undefined;
  if (Array.isArray(value)) warnOfThirds(value, (index) => locate([key, index]), context);
  const choice = choiceOf(value, key);
  const records = Array.isArray(value)
    ? value.map((item, index): PointRecord => {
        const record = extended(Array.isArray(item) ? { x: item[0], y: item[1] } : item, {
          where: () => locate([key, index]),
        });
        if (lonlat) checkDegrees(record, record.where);
        return record;
      })
    : readPoints(files.open(fileNamed(value) ?? "", [key, "file"]), { ...context, ...choice, site });
  if (records.length === 0 && key !== "fixed") {
    throw new InputError(`${key} has no points.`, `Add some, or remove "${key}".`, locate([key]));
  }
  if (records.length > LIMITS.nodes) {
    throw new InputError(
      `${key} has ${records.length} points, past the limit of ${LIMITS.nodes}.`,
      "Thin them out.",
      locate([key]),
    );
  }
  checkAmounts(records, "weight", choice.named?.weight, context);
  checkAmounts(records, "cost", choice.named?.cost, context);
  return records;
}

const AMOUNTS = {
  weight: { usual: 1, fix: "Give 0 or more: a point of weight 0 counts for nothing, and 1 is the default." },
  cost: { usual: 0, fix: "Give 0 or more: a site of cost 0 adds nothing to its circles' costs." },
};

/** A blank in a file's `column` may be a gap in the data, so it is refused. In a list it takes the default. */
function checkAmounts(
  records: readonly PointRecord[],
  field: keyof typeof AMOUNTS,
  column: string | undefined,
  { findings, resolved }: Context,
): void {
  const { usual, fix } = AMOUNTS[field];
  const wrong = records.find(({ [field]: amount = 0 }) => !(amount >= 0 && amount <= 1e15));
  if (wrong)
    throw recordError(
      wrong,
      `the ${field} is ${wrong[field]}.`,
      (wrong[field] ?? 0) < 0 ? fix : "Give at most 1e15.",
    );
  const blank = records.filter((record) => record[field] === undefined);
  if (column !== undefined && blank.length > 0) {
    const more = blank.length > 1 ? `, here and for ${grouped(blank.length - 1)} more` : "";
    throw recordError(blank[0], `the ${field} (${quote(column)}) is missing${more}.`, fix);
  }
  if (field === "weight" && !resolved && blank.length < records.length)
    findings.warnOf(blank, "point", `it has no weight, though others do, and counts ${usual}.`);
}

function site(record: PointRecord, id: string | undefined): Site {
  if (id !== undefined && id.length > LIMITS.idLength) {
    throw recordError(
      record,
      `the id ${quote(id)} is longer than ${LIMITS.idLength} characters.`,
      "Shorten it.",
    );
  }
  const [x, y] = [record.x + 0, record.y + 0];
  return id === undefined ? { x, y } : { id, x, y };
}

/** By position, so that the order of a file's rows means nothing. Of candidates in one place, the cheapest is first. */
function sorted<T extends CandidateSite>(sites: T[]): T[] {
  const texts = new Map<T, string>();
  const text = (site: T): string =>
    texts.get(site) ?? (texts.set(site, JSON.stringify(site)).get(site) as string);
  return sites.sort((a, b) => byPosition(a, b) || (a.cost ?? 0) - (b.cost ?? 0) || byText(text(a), text(b)));
}

export function candidateSites(records: readonly PointRecord[], findings: Findings): CandidateSite[] {
  const places = new Set<string>();
  const repeats = records.filter(({ x, y }) => places.size === places.add(`${x} ${y}`).size);
  findings.warnOf(
    repeats,
    "candidate",
    "it stands where an earlier one does, and together they are one centre.",
  );
  return sorted(
    records.map((record) =>
      extended(site(record, record.id ?? record.name), record.cost ? { cost: record.cost } : {}),
    ),
  );
}

export function demandPoints(records: readonly PointRecord[]): DemandPoint[] {
  return sorted(
    records.map((record) => {
      const { k, weight = 1 } = record;
      if (k !== undefined && !(Number.isInteger(k) && k >= 1 && k <= LIMITS.k)) {
        throw recordError(
          record,
          `k is ${k}.`,
          `Give a whole number from 1 to ${LIMITS.k}, or leave it empty.`,
        );
      }
      const point: { -readonly [Key in keyof DemandPoint]: DemandPoint[Key] } = site(
        record,
        record.id ?? record.name,
      );
      if (k !== undefined) point.k = k;
      if (weight !== 1) point.weight = weight + 0;
      return point;
    }),
  );
}

/**
 * A record's radius, and its kind (-1 for none): by name if it has a known one, else the cheapest of that radius.
 * With neither it has the `usual` radius, unless that is NaN.
 */
export function circleOf(
  record: PointRecord,
  kinds: readonly CircleKind[],
  usual = kinds.length === 1 ? kinds[0].radius : NaN,
): { radius: number; kind: number } {
  const named = Math.max(
    kindNamed(kinds, record.circle),
    record.circle === undefined ? kindNamed(kinds, record.name) : -1,
  );
  const radius = record.radius ?? kinds[named]?.radius ?? usual;
  if (Number.isNaN(radius)) {
    throw recordError(
      record,
      "the circle has no radius.",
      `Give its radius, or its kind's name: ${kinds.map(({ name }) => quote(name)).join(", ")}.`,
    );
  }
  if (!(radius > 0 && radius <= 1e15))
    throw recordError(record, `the radius is ${radius}.`, "Give a radius above 0.");
  return { radius, kind: named >= 0 ? named : kinds.findIndex((kind) => sameRadius(kind.radius, radius)) };
}

/** A circle's name is its kind's, if there is one so called, and else its own. */
export const circleId = ({ id, name }: PointRecord, kinds: readonly CircleKind[]): string | undefined =>
  id ?? (kindNamed(kinds, name) < 0 ? name : undefined);

export function warnOfUnknownKinds(
  records: readonly PointRecord[],
  kinds: readonly CircleKind[],
  findings: Findings,
): void {
  const unknown = records.filter(({ circle }) => circle !== undefined && kindNamed(kinds, circle) < 0);
  findings.warnOf(
    unknown,
    "circle",
    `the spec has no kind ${quote(unknown[0]?.circle ?? "")}, so that name is not used.`,
  );
}

/** Unless the kinds are `sized`, their radius only stands in for one that is sought. */
export function fixedCircles(
  records: readonly PointRecord[],
  kinds: readonly CircleKind[],
  sized: boolean,
): FixedCircle[] {
  return sorted(
    records.map((record) => {
      const { radius, kind } = circleOf(record, kinds, sized ? undefined : NaN);
      return {
        ...site(record, circleId(record, kinds)),
        radius,
        ...(kind >= 0 && { circle: kinds[kind].name }),
      };
    }),
  );
}
