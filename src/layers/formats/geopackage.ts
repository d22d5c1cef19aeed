import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type * as Sqlite from "node-sqlite3-wasm";
import { InputError } from "../../errors.js";
import { lazy, once } from "../../io/lazy.js";
import type { Contents, Feature, FeatureLayer, Sidecar } from "../layer.js";
import { damaged, parsing } from "./damage.js";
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
  SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id AS code, s.definition
  FROM gpkg_geometry_columns g
  JOIN sqlite_master m ON lower(m.name) = lower(g.table_name) AND m.type = 'table'
  LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
  ORDER BY g.table_name`;

const METADATA = `SELECT count(*) AS tables FROM sqlite_master
  WHERE type = 'table' AND name IN ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')`;

/** On a copy, since SQLite writes locks beside a file. `log` holds the edits of a file that is open elsewhere. */
function withDatabase<T>(
  bytes: Uint8Array,
  log: Uint8Array | undefined,
  use: (database: Sqlite.Database) => T,
): T {
  const folder = mkdtempSync(join(tmpdir(), "kcover-"));
  let database: Sqlite.Database | undefined;
  try {
    const copy = join(folder, "layer.gpkg");
    writeFileSync(copy, bytes);
    if (log) writeFileSync(`${copy}-wal`, log);
    database = new (sqlite().Database)(copy);
    // Without shared memory, a write-ahead log can be read in this mode only.
    database.exec("PRAGMA locking_mode = EXCLUSIVE");
    return use(database);
  } finally {
    database?.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

function systemIn({ organization, code, definition }: Record<string, unknown>): string | undefined {
  if (/^epsg$/i.test(String(organization)) && Number(code) > 0) return `EPSG:${code}`;
  const text = String(definition ?? "");
  return text.includes("[") && !/^\w+\["Undefined/i.test(text) ? text : undefined;
}

function layerIn(
  database: Sqlite.Database,
  about: Record<string, unknown>,
  file: string | undefined,
): FeatureLayer {
  const rows = database.all(`SELECT * FROM "${String(about.table_name).replaceAll('"', '""')}"`);
  const column = Object.keys(rows[0] ?? {}).find(
    (name) => name.toLowerCase() === String(about.column_name).toLowerCase(),
  );
  const features = rows.map((row, at): Feature => {
    const where = numbered(file, at);
    const properties: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(row))
      if (name !== column && !(value instanceof Uint8Array))
        properties[name] = typeof value === "bigint" ? String(value) : value;
    const blob = row[column ?? ""];
    if (!(blob instanceof Uint8Array)) return { properties, parts: [], where };
    const geometry = asBuffer(blob).subarray(8 + ENVELOPES[(blob[3] >> 1) & 7]);
    return { properties, parts: wellKnownParts(geometry, where).parts, where };
  });
  return { type: "features", file, features, crs: systemIn(about), rowKey: "fid" };
}

export function geoPackageContents(bytes: Uint8Array, file: string | undefined, beside: Sidecar): Contents {
  const log = beside("gpkg-wal");
  const query = <T>(use: (database: Sqlite.Database) => T): T =>
    parsing(FORMAT, file, () => withDatabase(bytes, log, use));
  // Pages are a multiple of this, and SQLite would fill a short one with zeros.
  if (bytes.length % 512 !== 0) throw damaged(FORMAT, file);
  const layers = query((database) => (database.get(METADATA)?.tables === 2 ? database.all(LAYERS) : []));
  if (layers.length === 0)
    throw new InputError(
      "this SQLite file is no GeoPackage with a table of features.",
      "Export the layer as a GeoPackage.",
      { file },
    );
  const entries = layers.map((about) => ({
    name: String(about.table_name),
    read: once(() => query((database) => layerIn(database, about, file))),
  }));
  return { file, format: FORMAT, entries };
}
