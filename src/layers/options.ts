// The long form of a layer: how to read its file.

import { basename } from "node:path";
import { quote } from "../errors.js";

export type PointRole = "demand" | "candidates" | "fixed" | "layout";
export type Role = PointRole | "region" | "forbidden";

export type FilterValue = string | number | boolean;

export interface LayerOptions {
  /** A layer, a sheet or a folder, where the file has several. */
  readonly layer?: string;
  /** The coordinate system, where the file states none: `EPSG:27700`, well-known text, or a PROJ string. */
  readonly crs?: string;
  /** Keeps the features that have these values, or any one in a list. */
  readonly where?: Readonly<Record<string, FilterValue | readonly FilterValue[]>>;
  /** Leaves out the rows that have no position. */
  readonly skip?: "blank";
  /** The column that holds whole positions. */
  readonly position?: string;
  /** Which number of a pair in that column comes first. */
  readonly order?: "lon-lat" | "lat-lon";
}

/** How a user would state these options, for the fix in a message. */
export function stating(role: Role, file: string | undefined, options: Record<string, string>): string {
  const entries = Object.entries(options);
  if (role === "layout")
    return `"kcover verify" with ${entries.map(([key, value]) => `--${key} ${value}`).join(" ")}`;
  const keys = entries.map(([key, value]) => `, ${key}: ${value}`).join("");
  return `${role}: { file: ${quote(basename(file ?? "FILE"))}${keys} }`;
}
