// Between a map's coordinates and degrees on its own datum. proj4 is given the bare formula, in terms that it reads
// rightly. Units, axes, the false origin and the prime meridian are applied here.

import { quote } from "../../errors.js";
import type { Point } from "../../geometry/plane.js";
import { wrapLongitude } from "../../geometry/projection.js";
import {
  authalicRadius,
  DEGREE,
  type Definition,
  type Ellipsoid,
  NotUnderstood,
  type Terms,
} from "./definition.js";
import { type Parsed, parsed } from "./proj4.js";

/** Both give NaN for a point that has no counterpart. */
export interface Projection {
  inverse(point: Point): Point;
  forward(place: Point): Point;
  /** Parameters that are stated and have no part in it. */
  readonly ignored: readonly string[];
}

interface Formula {
  /** Its terms, other than the central meridian and the false origin. */
  readonly takes: string;
  /** The figure on which it is drawn, if that is not the ellipsoid itself. */
  readonly on?: (ellipsoid: Ellipsoid) => Ellipsoid;
  /** It is meant for the whole world, so its scale may be anything. */
  readonly world?: true;
  /** The terms as proj4 needs them. */
  readonly adjust?: (terms: Terms) => Terms;
}

/** proj4 takes a standard parallel of zero for a missing one. */
function cone({ lat_1, lat_2, ...terms }: Terms): Terms {
  if (Math.abs((lat_1 ?? 0) + (lat_2 ?? 0)) < 1e-8)
    throw new NotUnderstood("has standard parallels that make no cone");
  return { ...terms, lat_1: lat_1 || 1e-12, lat_2: lat_2 || 1e-12 };
}

function stereographic({ lat_ts, ...terms }: Terms): Terms {
  const { lat_0 = 0 } = terms;
  const counts = Math.abs(lat_0) > 90 - 1e-8 && Math.abs(lat_ts ?? 90) < 90 - 1e-8;
  return { ...terms, lat_ts: counts ? Math.sign(lat_0) * Math.abs(lat_ts as number) : undefined };
}

function oblique({ lon_0, ...terms }: Terms): Terms {
  if (terms.alpha !== undefined) return { ...terms, lonc: lon_0 };
  if (terms.gamma !== undefined) throw new NotUnderstood("has no azimuth");
  return { lon_1: 0, lon_2: 0, lat_2: 0, ...terms, lat_1: terms.lat_1 || 1e-12 };
}

/** The cone's axis and parallel are built into the formula. */
function krovak({ alpha = 30.28814, lat_ts = 78.5, ...terms }: Terms): Terms {
  if (Math.abs(alpha - 30.28814) + Math.abs(lat_ts - 78.5) > 1e-4)
    throw new NotUnderstood("has another cone than Krovak's");
  return terms;
}

const WORLD: Formula = { takes: "", world: true };
const sphere = (radius: number): Ellipsoid => ({ a: radius, b: radius });
const ROUND_WORLD: Formula = { ...WORLD, on: ({ a }) => sphere(a) };
const AUTHALIC_WORLD: Formula = { ...WORLD, on: (ellipsoid) => sphere(authalicRadius(ellipsoid)) };

const FORMULAS = new Map<string, Formula>([
  // On a true sphere, proj4 puts whatever is south of the origin in the southern hemisphere.
  ["tmerc", { takes: "lat_0 k", on: ({ a, b }) => ({ a, b: Math.min(b, a - 1e-4) }) }],
  ["lcc", { takes: "lat_0 lat_1 lat_2 k", adjust: cone }],
  ["aea", { takes: "lat_0 lat_1 lat_2", adjust: cone }],
  ["eqdc", { takes: "lat_0 lat_1 lat_2", adjust: cone }],
  ["merc", { ...WORLD, takes: "lat_ts k" }],
  ["eqc", { ...WORLD, takes: "lat_0 lat_ts" }],
  ["cea", { ...WORLD, takes: "lat_ts", adjust: (terms) => ({ lat_ts: 0, ...terms }) }],
  ["omerc", { takes: "lat_0 k alpha gamma no_uoff no_rot lat_1 lon_1 lat_2 lon_2", adjust: oblique }],
  ["somerc", { takes: "lat_0 k" }],
  ["labrd", { takes: "lat_0 k alpha" }],
  ["krovak", { takes: "lat_0 k alpha lat_ts", adjust: krovak }],
  ["mod_krovak", { takes: "lat_0 k alpha lat_ts", adjust: krovak }],
  ["stere", { takes: "lat_0 lat_ts k", adjust: stereographic }],
  ["sterea", { takes: "lat_0 k" }],
  ["laea", { takes: "lat_0" }],
  ["aeqd", { ...WORLD, takes: "lat_0" }],
  ["ortho", { ...WORLD, takes: "lat_0 k alpha" }],
  ["gnom", { ...ROUND_WORLD, takes: "lat_0" }],
  ["cass", { takes: "lat_0 hyperbolic" }],
  ["poly", { takes: "lat_0" }],
  ["bonne", { ...WORLD, takes: "lat_1" }],
  ["col_urban", { takes: "lat_0 h_0" }],
  ["nzmg", { takes: "lat_0" }],
  ["sinu", WORLD],
  ["eqearth", WORLD],
  ["moll", ROUND_WORLD],
  ["robin", ROUND_WORLD],
  ["eck6", ROUND_WORLD],
  ["mill", AUTHALIC_WORLD],
  ["vandg", AUTHALIC_WORLD],
]);

/** What PROJ assumes of the methods that were made for one country. */
const DEFAULTS: Record<string, Terms> = {
  krovak: { lat_0: 49.5, lon_0: 24 + 5 / 6, k: 0.9999 },
  nzmg: { lat_0: -41, lon_0: 173, x_0: 2510000, y_0: 6023150 },
};

export const isForWorld = ({ method }: Definition): boolean => FORMULAS.get(method)?.world === true;

const NOWHERE: Point = { x: NaN, y: NaN };

function orNowhere(convert: (point: Point) => Point | null | undefined, point: Point): Point {
  try {
    const result = convert(point);
    return result && Number.isFinite(result.x) && Number.isFinite(result.y) ? result : NOWHERE;
  } catch {
    return NOWHERE;
  }
}

function started(definition: string): Parsed {
  try {
    return parsed(definition);
  } catch {
    throw new NotUnderstood("has parameters that kcover cannot convert");
  }
}

function formulaOf({ method, ellipsoid, radius }: Definition, terms: Terms): Projection {
  const formula = FORMULAS.get(method);
  if (!formula) throw new NotUnderstood(`has a projection that kcover cannot convert, ${quote(method)}`);
  const { takes, on, adjust = (same: Terms): Terms => same } = formula;
  const stated = (own: Terms): [string, number][] =>
    Object.entries(own).filter((entry): entry is [string, number] => entry[1] !== undefined);
  const isTaken = ([term]: [string, number]): boolean => term === "lon_0" || takes.split(" ").includes(term);
  if (
    stated(terms).some(([term, value]) =>
      term.startsWith("lat") ? Math.abs(value) > 90 + 1e-8 : term === "k" && value === 0,
    )
  )
    throw new NotUnderstood("has a latitude past 90 degrees, or a scale of zero");
  const figure = radius === undefined ? ellipsoid : sphere(radius);
  const { a, b } = on?.(figure) ?? figure;
  const own = adjust({ k: 1, lon_0: 0, ...Object.fromEntries(stated(terms).filter(isTaken)) });
  // proj4 splits at every plus, even in an exponent.
  const words = stated({ ...own, a, b, rf: Math.min(a / (a - b), 1e30) }).map(
    ([term, value]) => `+${term}=${String(value).replace("+", "")}`,
  );
  const projection = started(`+proj=${method} ${words.join(" ")}`);
  const [inverse, forward] = [projection.inverse.bind(projection), projection.forward.bind(projection)];
  return {
    inverse(point) {
      const { x, y } = orNowhere(inverse, point);
      return { x: x / DEGREE, y: y / DEGREE };
    },
    forward: ({ x, y }) => orNowhere(forward, { x: wrapLongitude(x) * DEGREE, y: y * DEGREE }),
    ignored: stated(terms)
      .filter((entry) => !isTaken(entry) && entry[1] !== (entry[0] === "k" ? 1 : 0))
      .map(([term]) => term),
  };
}

/** proj4 cannot invert Bonne's map of the southern hemisphere, which mirrors that of the northern. */
function southernBonne(definition: Definition, { lat_1 = 0, ...terms }: Terms): Projection {
  const { inverse, forward, ignored } = formulaOf(definition, { ...terms, lat_1: -lat_1 });
  const mirrored = ({ x, y }: Point): Point => ({ x, y: -y });
  return {
    inverse: (point) => mirrored(inverse(mirrored(point))),
    forward: (place) => mirrored(forward(mirrored(place))),
    ignored,
  };
}

const DEGREES: Projection = { inverse: (point) => point, forward: (place) => place, ignored: [] };

export function projectionOf(definition: Definition): Projection {
  const { method, ellipsoid, unit, axes, eitherWay, meridian, ignored = [] } = definition;
  if (
    !(Math.abs(ellipsoid.a - 6.375e6) < 5e4 && ellipsoid.b <= ellipsoid.a && ellipsoid.b > 0.99 * ellipsoid.a)
  )
    throw new NotUnderstood("has an ellipsoid that is not the Earth's");
  const { x_0 = 0, y_0 = 0, ...terms }: Terms = { ...DEFAULTS[method], ...definition.terms };
  // Here the false origin is counted westwards and southwards.
  const [x0, y0] = method === "mod_krovak" ? [-x_0, -y_0] : [x_0, y_0];
  const make = method === "bonne" && (terms.lat_1 ?? 0) < 0 ? southernBonne : formulaOf;
  const formula = method === "longlat" ? DEGREES : make(definition, terms);
  const swapped = /^[ns]/.test(axes);
  const [east, north] = [axes.includes("w") ? -unit : unit, axes.includes("s") ? -unit : unit];
  return {
    inverse(point) {
      const { x, y } = eitherWay && point.x > 0 && point.y > 0 ? { x: -point.y, y: -point.x } : point;
      const place = formula.inverse({ x: east * (swapped ? y : x) - x0, y: north * (swapped ? x : y) - y0 });
      const longitude = place.x + meridian;
      return { x: formula === DEGREES ? longitude : wrapLongitude(longitude), y: place.y };
    },
    forward(place) {
      const point = formula.forward({ x: place.x - meridian, y: place.y });
      const [x, y] = [(point.x + x0) / east, (point.y + y0) / north];
      return swapped ? { x: y, y: x } : { x, y };
    },
    ignored: [...ignored, ...formula.ignored],
  };
}
