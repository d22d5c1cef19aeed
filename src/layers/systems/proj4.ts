// The proj4 package, which is loaded on first use.

import type Proj4 from "proj4";
import { lazy } from "../../io/lazy.js";

export const proj4 = lazy<typeof Proj4>("proj4");

/** What proj4 sets on a projection, beyond its declared type. */
export type Parsed = ReturnType<typeof Proj4.Proj> & {
  projName: string;
  a: number;
  b: number;
  es: number;
  x0: number;
  y0: number;
  to_meter?: number;
  from_greenwich?: number;
  datum_params?: unknown[];
};

export const parsed = (definition: string): Parsed => proj4().Proj(definition) as Parsed;

export const WGS84 = "+proj=longlat +datum=WGS84";
