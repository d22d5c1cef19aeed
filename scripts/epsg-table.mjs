// Makes the tables in dist/layers/systems: epsg.json, which is the one of epsg-index's 40 MB that converting needs,
// and proj.json, from what extract-proj.py wrote. Stored models rest on epsg.json, so corrections belong in the other.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const source = readFileSync(require.resolve("proj4/lib/constants/Datum.js"));
const { default: known } = await import(`data:text/javascript;base64,${source.toString("base64")}`);

const entries = Object.values(require("epsg-index/all.json")).filter(
  ({ kind, proj4, bbox, unit }) =>
    /PROJCRS|GEOGCRS|GEOG3DCRS|COMPOUNDCRS/.test(kind) && proj4 && bbox && !/grad/.test(unit),
);

/** The mean shift for the conterminous United States (EPSG:1173). */
const NAD27 = "-8,160,176";

const GEOGRAPHIC =
  /GEOGCS\["([^"]*)",DATUM\["([^"]*)",SPHEROID\["[^"]*",([\d.]+).*?AUTHORITY\["EPSG","(\d+)"\]\](?:,PROJECTION|,VERT_CS|$)/;

/** epsg-index has some rotations in the wrong unit, some shifts only as grids, and zeros where it knows none. */
function shiftOf(code, { proj4 }, semiMajorAxis) {
  const own =
    /\+towgs84=(\S+)/.exec(proj4)?.[1] ?? (/\+datum=(WGS84|NAD83)/.test(proj4) ? "0,0,0" : undefined);
  const credible = semiMajorAxis === 6378137 || /[1-9]/.test(own);
  return code === "4267" ? NAD27 : (known[`EPSG_${code}`]?.towgs84 ?? (credible ? own : undefined));
}

const datums = {};
for (const entry of entries) {
  const [, name, datum, axis, code] = GEOGRAPHIC.exec(entry.wkt ?? "") ?? [];
  if (!code) continue;
  datums[code] ??= { name, spellings: [datum, name], semiMajorAxis: Number(axis) };
  datums[code].shift ??= shiftOf(code, entry, Number(axis));
}

/** Some entries have no well-known text, and their datum only in their name: "NTF (Paris) / Lambert zone II". */
function datumOf({ wkt, name, proj4 }) {
  const own = name.split(" / ")[0];
  const names = [own, ...(proj4.includes("+pm=") ? [own.replace(/ \(\w+\)$/, "")] : [])];
  const named = Object.keys(datums).find((code) => names.includes(datums[code].name));
  return GEOGRAPHIC.exec(wkt ?? "")?.[4] ?? named ?? (proj4.includes("+datum=WGS84") ? "4326" : undefined);
}

const systems = {};
for (const entry of entries) {
  const [north, west, south, east] = entry.bbox;
  const projection = entry.proj4
    .replace(/ \+(towgs84|nadgrids(?!=@null)|geoidgrids|vunits|type|no_defs)\S*/g, "")
    .replace(/\+datum=(\S+)/, (_, name) => `+ellps=${{ NAD83: "GRS80", NAD27: "clrk66" }[name] ?? name}`);
  const datum = datumOf(entry);
  if (datum) systems[entry.code] = [entry.name, projection, datum, [west, south, east, north]];
}
const credit = "From the EPSG Dataset of the IOGP (epsg.org), by way of the epsg-index and proj4 packages.";
writeFileSync("dist/layers/systems/epsg.json", JSON.stringify({ credit, datums, systems }));

const [[, origin], ...records] = readFileSync("scripts/proj-extract.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const extract = { credit: origin, datums: {}, systems: {}, aliases: {}, successors: {} };
for (const [table, code, value] of records) extract[table][code] = value;
writeFileSync("dist/layers/systems/proj.json", JSON.stringify(extract));
