import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type * as Sqlite from "node-sqlite3-wasm";
import { lazy, once } from "../../io/lazy.js";
import type { Feature, FeatureLayer, Layer, Listing, Reading, Sidecar } from "../layer.js";
import { replayable } from "../stream.js";
import { asDamage, damaged } from "./damage.js";
import { foreignError, type Origin, SPATIALITE, SQLITE } from "./foreign.js";
import { numbered } from "./geojson.js";
import { wellKnownParts } from "./well-known.js";
import { asBuffer } from "./zip.js";

const sqlite = lazy<typeof Sqlite>("node-sqlite3-wasm");

const FORMAT = "GeoPackage";
/** Bytes of the box that may come before a geometry, by its code in the flags. */
const ENVELOPES = [0, 32, 48, 48, 64];

export const isSqlite = (bytes: Uint8Array): boolean =>
  asBuffer(bytes).toString("latin1", 0, 15) === "SQLite format 3";

/** A view is left out, since it is a query that the file could make endless. */
const LAYERS = `
  SELECT g.table_name, g.column_name, s.*
  FROM gpkg_geometry_columns g
  JOIN sqlite_master m ON lower(m.name) = lower(g.table_name) AND m.type = 'table'
  LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
  ORDER BY g.table_name`;

/** Tables with no geometry. */
const ATTRIBUTES = `
  SELECT c.table_name
  FROM gpkg_contents c
  JOIN sqlite_master m ON lower(m.name) = lower(c.table_name) AND m.type = 'table'
  WHERE c.data_type = 'attributes' AND c.table_name <> 'layer_styles'
  ORDER BY c.table_name`;

const TABLES = "SELECT name FROM sqlite_master WHERE type = 'table'";

type Columns = Record<string, unknown>;

/** On a copy, since SQLite writes locks beside a file. `log` holds the edits of a file that is open elsewhere. */
function* rowsOf(
  query: string,
  bytes: Uint8Array,
  log: Uint8Array | undefined,
  file: string | undefined,
): Generator<Columns> {
  let [folder, database, statement]: [string?, Sqlite.Database?, Sqlite.Statement?] = [];
  try {
    folder = mkdtempSync(join(tmpdir(), "kcover-"));
    const copy = join(folder, "layer.gpkg");
    writeFileSync(copy, bytes);
    if (log) writeFileSync(`${copy}-wal`, log);
    database = new (sqlite().Database)(copy);
    // Without shared memory, a write-ahead log can be read in this mode only.
    database.exec("PRAGMA locking_mode = EXCLUSIVE");
    statement = database.prepare(query);
    yield* statement.iterate();
  } catch (error) {
    throw asDamage(error, FORMAT, file);
  } finally {
    try {
      statement?.finalize();
    } catch {
      // It only repeats the error of the last step.
    }
    database?.close();
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

function systemIn(about: Columns, { corrects }: Reading): Pick<FeatureLayer, "crs" | "crsDefinition"> {
  // The second is the gpkg_crs_wkt extension's, for a system that older text cannot describe.
  const [first, second] = [about.definition, about.definition_12_063]
    .map((own) => String(own ?? ""))
    .map((text) => (text.includes("[") && !/^\w+\["Undefined/i.test(text) ? text : undefined));
  const [authority, code] = [
    String(about.organization).toUpperCase(),
    Number(about.organization_coordsys_id),
  ];
  const coded = code > 0 ? { crs: `${authority}:${code}`, crsDefinition: first ?? second } : undefined;
  if (coded && (authority === "EPSG" || (authority === "ESRI" && (first || corrects("systems")))))
    return coded;
  return { crs: first ?? (second && corrects("systems") ? second : undefined) };
}

function featureIn(row: Columns, column: string | undefined, where: Feature["where"]): Feature {
  const properties: Columns = {};
  for (const [name, value] of Object.entries(row))
    if (name !== column && !(value instanceof Uint8Array))
      properties[name] = typeof value === "bigint" ? String(value) : value;
  const blob = row[column ?? ""];
  if (!(blob instanceof Uint8Array)) return { properties, parts: [], where };
  const geometry = asBuffer(blob).subarray(8 + ENVELOPES[(blob[3] >> 1) & 7]);
  return { properties, parts: wellKnownParts(geometry, where).parts, where };
}

export function geoPackageListing(
  bytes: Uint8Array,
  file: string | undefined,
  beside: Sidecar,
  origin: Origin,
  reading: Reading,
): Listing {
  const log = beside("gpkg-wal");
  const rows = (query: string): Iterable<Columns> => rowsOf(query, bytes, log, file);
  // Pages are a multiple of this, and SQLite would fill a short one with zeros.
  if (bytes.length % 512 !== 0) throw damaged(FORMAT, file);
  const tables = [...rows(TABLES)].map(({ name }) => name);
  const isGeoPackage = tables.includes("gpkg_geometry_columns") && tables.includes("gpkg_spatial_ref_sys");
  const layers = isGeoPackage ? [...rows(LAYERS)] : [];
  const plain = tables.includes("gpkg_contents") ? [...rows(ATTRIBUTES)] : [];
  if (layers.length + plain.length === 0)
    throw foreignError(tables.includes("geometry_columns") ? SPATIALITE : SQLITE, origin);
  function* featuresIn({ table_name: table, column_name: geometry }: Columns): Generator<Feature> {
    let [at, column]: [number, string?] = [0];
    for (const row of rows(`SELECT * FROM "${String(table).replaceAll('"', '""')}"`)) {
      column ??= Object.keys(row).find((name) => name.toLowerCase() === String(geometry).toLowerCase());
      yield featureIn(row, column, numbered(file, at++));
    }
  }
  const entries = layers.map((about) => ({
    name: String(about.table_name),
    read: once(
      (): FeatureLayer => ({
        type: "features",
        file,
        features: replayable(() => featuresIn(about)),
        ...systemIn(about, reading),
        rowKey: "fid",
      }),
    ),
  }));
  function* recordsIn(about: Columns): Generator<unknown> {
    for (const {
      properties: { fid: _fid, ...record },
    } of featuresIn(about))
      yield record;
  }
  const lists = plain.map((about) => ({
    name: String(about.table_name),
    spare: true,
    read: once((): Layer => ({ type: "list", file, items: replayable(() => recordsIn(about)) })),
  }));
  return { format: FORMAT, entries: [...entries, ...lists] };
}
