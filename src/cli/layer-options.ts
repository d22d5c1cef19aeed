// The long form of a layer, for a file that is named on the command line.

import type { ArgumentsCamelCase, InferredOptionTypes } from "yargs";
import { InputError, quote } from "../errors.js";
import type { LayoutOptions } from "../spec/layout.js";
import { repeatable, single } from "./command.js";

export const LAYER_OPTIONS = {
  layer: single("string", "A layer, sheet or folder, where the file has several"),
  crs: single("string", "The file's coordinate system, such as EPSG:27700"),
  where: repeatable("Keep the features with COLUMN=VALUE, or COLUMN!=VALUE; repeatable"),
  skip: { ...single("string", "Leave out the rows that have no position"), choices: ["blank"] },
  x: single("string", "The column for x, or longitude"),
  y: single("string", "The column for y, or latitude"),
  position: single("string", "The column of WKT, or of pairs of numbers"),
  order: { ...single("string", "Which number of a pair comes first"), choices: ["lon-lat", "lat-lon"] },
  encoding: single("string", "The text encoding of a table or a shapefile, such as shift_jis"),
} as const;

/** Only those that are given. */
export function layerOptions(
  args: ArgumentsCamelCase<InferredOptionTypes<typeof LAYER_OPTIONS>>,
): LayoutOptions {
  const filter = new Map<string, { not: boolean; values: string[] }>();
  for (const condition of args.where ?? []) {
    const [, column, sign, value] = /^([^=]+?)(!?=)(.*)$/s.exec(condition) ?? [];
    if (column === undefined)
      throw new InputError(
        `--where ${quote(condition)} names no column.`,
        "Write it as COLUMN=VALUE, or COLUMN!=VALUE.",
      );
    const { not, values } = filter.get(column) ?? { not: sign === "!=", values: [] };
    if (not !== (sign === "!="))
      throw new InputError(`--where has both = and != for ${quote(column)}.`, "Keep one of them.");
    filter.set(column, { not, values: [...values, value] });
  }
  const where = [...filter].map(([column, { not, values }]) => {
    const wanted = values.length > 1 ? values : values[0];
    return [column, not ? { not: wanted } : wanted];
  });
  const { layer, crs, skip, x, y, position, order, encoding } = args;
  const all = {
    layer,
    crs,
    where: where.length > 0 ? Object.fromEntries(where) : undefined,
    skip,
    x,
    y,
    position,
    order,
    encoding,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}
