import AdmZip from "adm-zip";
import { expect } from "vitest";
import { loadSpec } from "../../src/index.js";
import { specWarnings } from "../../src/spec/source.js";
import { folder } from "./run.js";

export const features = (...items) => ({
  type: "FeatureCollection",
  features: items.map(([type, coordinates, properties = {}]) => ({
    type: "Feature",
    properties,
    geometry: { type, coordinates },
  })),
});

export const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
  [x, y],
];

/** A folder in which `ogr2ogr` must succeed. */
export function gdalFolder(files) {
  const at = folder(files);
  const convert = (...args) => {
    const { status, stderr } = at.run("ogr2ogr", args);
    expect(status, stderr).toBe(0);
  };
  return { ...at, convert };
}

/** The spec, given as YAML or an object, and its warnings without their folder. */
export function loaded(at, written) {
  const spec = loadSpec(at.write("spec.yaml", written));
  return { spec, warnings: specWarnings(spec).join("\n").replaceAll(`${at.root}/`, "") };
}

export const loadedWith = (files, written) => loaded(folder(files), written);

export function zipped(members) {
  const zip = new AdmZip();
  for (const [name, content] of Object.entries(members)) zip.addFile(name, Buffer.from(content));
  return zip.toBuffer();
}

export const kml = (content) =>
  `<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>All</name>\n${content}</Document></kml>`;

export const place = (name, at, more = "") =>
  `<Placemark><name>${name}</name>${more}<Point><coordinates>${at}</coordinates></Point></Placemark>`;

/** The demand points that one file gives, on the Earth, and the warnings. */
export function pointsIn(file, content, long = {}) {
  const { spec, warnings } = loadedWith(
    { [file]: content },
    { coordinates: "lonlat", demand: { file, ...long }, circles: [500] },
  );
  return { points: spec.demand, ids: spec.demand.map(({ id }) => id), warnings };
}

export function regionIn(file, content, long = {}) {
  const { spec, warnings } = loadedWith(
    { [file]: content },
    { coordinates: "lonlat", region: { file, ...long }, circles: [500], grid: { step: 200 } },
  );
  return { region: spec.region, warnings };
}

/** A shapefile of points along a parallel, by extension. `ids` are the bytes of its one column. */
export function shapefile(ids, driver = 0) {
  const shp = Buffer.alloc(100 + 28 * ids.length);
  shp.writeInt32BE(9994, 0);
  shp.writeInt32BE(shp.length / 2, 24);
  const dbf = Buffer.alloc(65 + 31 * ids.length, " ").fill(0, 0, 64);
  dbf.writeUInt32LE(ids.length, 4);
  dbf.writeUInt16LE(65, 8);
  dbf.writeUInt16LE(31, 10);
  dbf.write("id", 32);
  [dbf[0], dbf[29], dbf[43], dbf[48], dbf[64]] = [3, driver, 0x43, 30, 0x0d];
  for (const [row, id] of ids.entries()) {
    shp.writeInt32BE(10, 104 + 28 * row);
    shp.writeInt32LE(1, 108 + 28 * row);
    shp.writeDoubleLE(10 + row / 100, 112 + 28 * row);
    shp.writeDoubleLE(50, 120 + 28 * row);
    Buffer.from(id).copy(dbf, 66 + 31 * row);
  }
  return { shp, dbf };
}

/** Each sheet is a list of rows. A cell is a number, text, or `{ xml }` for its attributes and content. */
export function workbook(sheets, { styles = "", hidden = [], after = "", book = "" } = {}) {
  const cell = (value, column, line) => {
    const start = `<c r="${String.fromCharCode(65 + column)}${line}"`;
    if (value === null) return "";
    if (typeof value === "number") return `${start}><v>${value}</v></c>`;
    return typeof value === "string"
      ? `${start} t="inlineStr"><is><t>${value}</t></is></c>`
      : `${start} ${value.xml}</c>`;
  };
  const sheet = (rows) =>
    `<worksheet><sheetData>${rows.map((row, at) => `<row r="${at + 1}">${row.map((value, column) => cell(value, column, at + 1)).join("")}</row>`).join("")}</sheetData>${after}</worksheet>`;
  const names = Object.keys(sheets);
  const each = (text) => names.map(text).join("");
  return zipped({
    "xl/workbook.xml": `<workbook><sheets>${each((name, at) => `<sheet name="${name}" ${hidden.includes(name) ? 'state="hidden"' : ""} r:id="s${at}"/>`)}</sheets>${book}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, at) => `<Relationship Id="s${at}" Type="x/worksheet" Target="sheet${at}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
    ...Object.fromEntries(names.map((name, at) => [`xl/sheet${at}.xml`, sheet(sheets[name])])),
  });
}
