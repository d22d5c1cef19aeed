// A coordinate system as it has been understood, whichever way it was written.

/** In metres. */
export interface Ellipsoid {
  readonly a: number;
  readonly b: number;
}

/** A method's parameters under PROJ's names, in degrees and metres. A flag that is set is 1. */
export type Terms = Readonly<Record<string, number | undefined>>;

/** What a definition says of its datum. */
export interface StatedDatum {
  readonly names: readonly string[];
  /** Of its system in degrees. */
  readonly code?: string;
  /** Helmert's three or seven parameters to WGS 84. */
  readonly shift?: string;
}

export interface Definition {
  readonly name: string;
  /** As PROJ names it. Longitude and latitude are `longlat`. */
  readonly method: string;
  readonly terms: Terms;
  readonly ellipsoid: Ellipsoid;
  /** Of the sphere on which the map is drawn, where that is not the ellipsoid. */
  readonly radius?: number;
  /** In degrees east of Greenwich. */
  readonly meridian: number;
  /** One unit of a coordinate, in metres or in degrees. */
  readonly unit: number;
  /** Which way a file's x and y point, such as `en` or `sw`. */
  readonly axes: string;
  /** It states no axes, and may count either east and north, or south and west. The signs of a point tell which. */
  readonly eitherWay?: boolean;
  readonly datum: StatedDatum;
  /** Parameters that it states and its method does not take. */
  readonly ignored?: readonly string[];
  /** How other programs read the same words. */
  readonly otherwise?: Partial<Definition>;
}

/** Its message completes a sentence that begins with the system's name. */
export class NotUnderstood extends Error {}

export const DEGREE = Math.PI / 180;

export const flattened = (a: number, inverseFlattening: number): Ellipsoid => ({
  a,
  b: inverseFlattening === 0 ? a : a * (1 - 1 / inverseFlattening),
});

/** Of the sphere with the same area. */
export function authalicRadius({ a, b }: Ellipsoid): number {
  const e = Math.sqrt(1 - (b / a) ** 2);
  return e === 0 ? a : Math.sqrt((a * a + (b * b * Math.atanh(e)) / e) / 2);
}

/** A file has eastings first even where its system has northings first. Any other order is kept, as in GDAL. */
export function fileAxes(axes: string): string {
  if (!/^([ew][ns]|[ns][ew])$/.test(axes)) throw new NotUnderstood("has axes that kcover cannot follow");
  return axes === "ne" ? "en" : axes;
}

/** Helmert's parameters as PROJ's +towgs84 takes them. */
export function shiftFrom(values: readonly number[]): string {
  if (values.length < 3 || values.length > 7 || !values.every(Number.isFinite))
    throw new NotUnderstood("has a damaged shift to WGS 84");
  return (values.length === 3 ? values : [...values, 0, 0, 0].slice(0, 7)).join();
}

/** PROJ 9.1 draws this map on a sphere, and the EPSG on the ellipsoid. Most files follow PROJ. */
export const equirectangular = ({ a, b }: Ellipsoid): Partial<Definition> =>
  a === b ? {} : { radius: a, otherwise: { radius: undefined } };
