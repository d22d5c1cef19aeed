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

/** Each sheet is a list of rows. A cell is a number, text, or `{ xml }` for its attributes and content. */
export function workbook(sheets, { styles = "", hidden = [], after = "" } = {}) {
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
    "xl/workbook.xml": `<workbook><sheets>${each((name, at) => `<sheet name="${name}" ${hidden.includes(name) ? 'state="hidden"' : ""} r:id="s${at}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, at) => `<Relationship Id="s${at}" Type="x/worksheet" Target="sheet${at}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
    ...Object.fromEntries(names.map((name, at) => [`xl/sheet${at}.xml`, sheet(sheets[name])])),
  });
}
