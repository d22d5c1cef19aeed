// The command with which GDAL converts a layer whose system kcover cannot.

import type { Layer } from "../layer.js";
import type { Intake } from "../records.js";

const word = (text: string): string =>
  /^[\w./:=,+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** The name under which GDAL opens a file, which may be in a zip or gzipped. */
function opened(file: string): string {
  if (/\.zip\//i.test(file)) return `/vsizip/${file}`;
  return /\.gz$/i.test(file) ? `/vsigzip/${file}` : file;
}

export function convertingAdvice(
  { file = "FILE", type }: Layer,
  { crs, layer, named, position }: Intake,
): string {
  const stem = file.replace(/\.zip\/.*|\.\w+(\.gz)?$/i, "");
  const output = `${stem}-wgs84.${/\.gpkg$/i.test(file) ? "gpkg" : "geojson"}`;
  // GDAL finds positions in a CSV, but not in a workbook.
  const table = /\.xlsx$/i.test(file) ? `${stem}-sheet.csv` : undefined;
  const columns = position
    ? [`GEOM_POSSIBLE_NAMES=${position}`]
    : [`X_POSSIBLE_NAMES=${named?.x ?? "x,east*"}`, `Y_POSSIBLE_NAMES=${named?.y ?? "y,north*"}`];
  const options = [
    ...(crs === undefined ? [] : ["-s_srs", crs.replace(/\s+/g, " ")]),
    ...(type === "table" ? columns.flatMap((option) => ["-oo", option]) : []),
  ];
  const commands = [
    ...(table ? [[table, file, ...(layer === undefined ? [] : [layer])]] : []),
    [...options, "-t_srs", "EPSG:4326", output, table ?? opened(file)],
  ].map((words) => `ogr2ogr ${words.map(word).join(" ")}`);
  const dropped =
    type === "table" ? ', without "crs", "x" and "y"' : crs === undefined ? "" : ', without "crs"';
  return `Or read the file that this command makes${dropped}: ${commands.join(" && ")}`;
}
