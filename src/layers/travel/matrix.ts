// The answer of OSRM's table service, or of openrouteservice's matrix: a row for each source, and null for no route.

import { InputError, quote } from "../../errors.js";
import type { Point } from "../../geometry/plane.js";
import { isRecord } from "../../io/json.js";
import { metresIn, secondsIn } from "../units.js";
import { negative, PairTable, type TableChoice } from "./pairs.js";

type Matrix = Record<string, unknown>;

const MEASURES = ["durations", "distances"];

export const isMatrix = (json: unknown): json is Matrix =>
  isRecord(json) && json.type === undefined && (MEASURES.some((key) => key in json) || "code" in json);

function locations(waypoints: unknown, count: number): Point[] | undefined {
  const pairs = Array.isArray(waypoints) ? waypoints.map((own) => own?.location) : [];
  const isSound = (pair: unknown): boolean =>
    Array.isArray(pair) && pair.every(Number.isFinite) && Math.abs(pair[0]) <= 180 && Math.abs(pair[1]) <= 90;
  return pairs.length === count && pairs.every(isSound) ? pairs.map(([x, y]) => ({ x, y })) : undefined;
}

/** Which of its two tables is meant, and the unit of that. */
function measureOf(json: Matrix, { value, unit }: TableChoice): { value: string; unit: string } {
  if (!MEASURES.some((key) => key in json))
    throw new InputError(
      `this is a routing service's answer, but it holds no table: ${quote(`${json.code}: ${json.message ?? ""}`)}.`,
      "Ask its table service again.",
    );
  const wanted =
    value?.toLowerCase() ??
    (metresIn(unit) || (!secondsIn(unit) && !json.durations) ? "distances" : "durations");
  if (!MEASURES.includes(wanted) || !json[wanted])
    throw new InputError(
      `it has no ${quote(wanted)}, only ${MEASURES.filter((key) => json[key]).join(" and ")}.`,
      'Give the radii in that measure, or ask the service for both, as with "annotations=duration,distance".',
    );
  const query = isRecord(json.metadata) && isRecord(json.metadata.query) ? json.metadata.query : {};
  const own =
    wanted === "durations" ? "s" : /^(km|mi)$/.test(String(query.units)) ? String(query.units) : "m";
  if (unit !== undefined && unit !== own)
    throw new InputError(
      `its ${wanted} are in ${own}, not in ${unit}.`,
      `Under "reach", write "unit: ${own}".`,
    );
  return { value: wanted, unit: own };
}

export function matrixPairs(json: Matrix, file: string | undefined, choice: TableChoice): PairTable {
  const measure = measureOf(json, choice);
  if (choice.rows === undefined)
    throw new InputError(
      "a routing service's table does not say which of its sides the sites are.",
      'Under "reach", add "rows: sites" if its sources are the sites, or "rows: points" if they are the points.',
    );
  const rows = json[measure.value];
  const width = Array.isArray(rows) && Array.isArray(rows[0]) ? rows[0].length : 0;
  if (!Array.isArray(rows) || width === 0)
    throw new InputError(`its ${quote(measure.value)} are no list of rows.`, "Download it again.");
  const table = new PairTable((row) => ({ file, item: `row ${row}` }));
  const bySite = choice.rows === "sites";
  const [down, across] = bySite ? [table.sites, table.points] : [table.points, table.sites];
  for (let column = 1; column <= width; column++) across.numberOf(String(column));
  for (const [row, cells] of rows.entries()) {
    const fault = ({ problem, fix }: Pick<InputError, "problem" | "fix">): InputError =>
      new InputError(`row ${row + 1} of its ${measure.value}: ${problem}`, fix);
    if (!Array.isArray(cells) || cells.length !== width)
      throw fault({
        problem: `it does not have ${width} values, as the first has.`,
        fix: "Download it again.",
      });
    down.numberOf(String(row + 1));
    for (const [column, cell] of cells.entries()) {
      if (cell === null) continue;
      if (typeof cell !== "number")
        throw fault({
          problem: `${quote(JSON.stringify(cell))} is not a number.`,
          fix: "Write null for no route.",
        });
      if (cell < 0) throw fault({ ...negative(cell), fix: "Write null for no route." });
      table.add(bySite ? row : column, bySite ? column : row, cell + 0, row + 1);
    }
  }
  const [sources, destinations] = [locations(json.sources, rows.length), locations(json.destinations, width)];
  const places =
    sources &&
    destinations &&
    (bySite ? { site: sources, point: destinations } : { site: destinations, point: sources });
  table.matrix = { ...measure, places };
  return table;
}
