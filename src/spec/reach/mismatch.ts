// Ids that a table has and a layer lacks, or the other way round, and the likely cause.

import { grouped, InputError, quote } from "../../errors.js";
import type { Findings, Where } from "../../layers/findings.js";
import { TOTAL } from "../../layers/tables/body.js";
import type { Side } from "../../layers/travel/pairs.js";
import { someOf } from "./places.js";

/** Ways in which one id comes to be written as two, each with what undoes it. */
const CAUSES: readonly [string, (id: string) => string][] = [
  ["One side has lost its leading zeros, as happens in a spreadsheet", (id) => id.replace(/^0+(?=\d)/, "")],
  [
    'One side has ".0" after its numbers, as happens to a column with blanks',
    (id) => id.replace(/\.0+$/, ""),
  ],
  ["They differ in letter case or in spaces", (id) => id.toLowerCase().replace(/\s+/g, "")],
  ["Their accents are encoded in different ways", (id) => id.normalize("NFKC")],
  [
    "One side has been read as numbers, and has lost or gained zeros",
    (id) => (id.trim() !== "" && Number.isFinite(Number(id)) ? String(Number(id)) : id),
  ],
  [
    'R has put "X" before the headings, or dots for their spaces',
    (id) => id.replace(/^X(?=\d)/, "").replace(/\W/g, "."),
  ],
];

export interface SideIds {
  readonly inTable: readonly string[];
  /** Undefined if the spec leaves them to the table. */
  readonly inSpec?: ReadonlySet<string>;
}

const KEYS: Record<Side, string> = { site: "candidates", point: "demand" };

const named = (ids: readonly string[]): string => someOf(ids, quote);

function causeOf(inTable: readonly string[], inSpec: readonly string[]): string | undefined {
  for (const [cause, undone] of inTable.length > 0 && inSpec.length > 0 ? CAUSES : []) {
    const plain = new Map(inSpec.map((id) => [undone(id), id]));
    const own = inTable.find((id) => plain.has(undone(id)));
    if (own !== undefined)
      return `${cause}: the table's ${quote(own)} may be ${quote(plain.get(undone(own)) ?? "")}.`;
  }
  return undefined;
}

const matches = (ids: readonly string[], among: ReadonlySet<string> | undefined): number =>
  among ? ids.reduce((count, id) => count + Number(among.has(id)), 0) : 0;

/** What else a wide table's columns and rows tend to hold. */
const HEADING =
  /^(lon|lng|long|longitude|lat|latitude|easting|northing|geometry|f?id|name|weight|demand|population|\w+_id)$/i;

/** With no layer to check them against, a slip in a table's ids would pass for another site or point. */
function noteDoubtful(ids: readonly string[], side: Side, where: Where, findings: Findings): void {
  const [total, seen] = [ids.find((id) => TOTAL.test(id)), new Map<string, string>()];
  const strays = ids.filter((id) => HEADING.test(id));
  if (strays.length > 0)
    findings.warn(
      where,
      `the ${side}s include ${named(strays)}. If that is no ${side}, remove it, or list the real ones in "${KEYS[side]}".`,
    );
  if (total !== undefined)
    findings.warn(where, `${quote(total)} is taken as a ${side}. If it is a sum, remove it.`);
  for (const id of ids) {
    const plain = id
      .normalize("NFKC")
      .toLowerCase()
      .replace(/\s+|\.0*$/g, "");
    const other = seen.get(plain);
    if (other !== undefined) {
      findings.warn(
        where,
        `${quote(other)} and ${quote(id)} are taken as two ${side}s, since ids must match exactly.`,
      );
      return;
    }
    seen.set(plain, id);
  }
}

/** Ids match exactly or not at all. `swap` says how to turn the table round. */
export function checkIds(sides: Record<Side, SideIds>, swap: string, where: Where, findings: Findings): void {
  const { site, point } = sides;
  const swapped =
    matches(point.inTable, site.inSpec) + matches(site.inTable, point.inSpec) >
    matches(site.inTable, site.inSpec) + matches(point.inTable, point.inSpec);
  for (const side of ["site", "point"] as const) {
    const { inTable, inSpec } = sides[side];
    if (!inSpec) {
      noteDoubtful(inTable, side, where, findings);
      continue;
    }
    const listed = new Set(inTable);
    const [strangers, absent] = [
      inTable.filter((id) => !inSpec.has(id)),
      [...inSpec].filter((id) => !listed.has(id)),
    ];
    const cause = swapped
      ? `The table's sites and points seem to be swapped: ${swap}.`
      : causeOf(strangers, absent);
    if (strangers.length === inTable.length)
      throw new InputError(
        `no ${side} of the table is in "${KEYS[side]}". The table has ${named(strangers)}; "${KEYS[side]}" has ${named(absent)}.`,
        cause ?? `Name the column that has the table's ids: ${KEYS[side]}: { file: FILE, id: COLUMN }`,
        where(),
      );
    const warn = (ids: readonly string[], of: number, here: string, there: string): void => {
      const count = `${grouped(ids.length)} of ${grouped(of)} ${side}s in ${here} ${ids.length === 1 ? "is" : "are"}`;
      if (ids.length > 0)
        findings.warn(where, `${count} not in ${there}: ${named(ids)}.${cause ? ` ${cause}` : ""}`);
    };
    warn(strangers, inTable.length, "the table", `"${KEYS[side]}", and left out`);
    warn(
      absent,
      inSpec.size,
      "the spec",
      `the table, and ${side === "site" ? "can reach nothing" : "out of every site's reach"}`,
    );
  }
}
