// What reading a user's files turned up, short of an error.

import { grouped, type InputError, type Place, placePrefix, printable } from "../errors.js";

/** Where something stands, and what to call it if the place has no line. */
export type Where = () => Place & { item?: string };

/** What a release read wrongly. `check` gives these as reasons why a model's bytes have changed. */
export const CORRECTIONS = {
  ids: 'GeoJSON points with no "id" were all named "undefined".',
  areas: "Polygons among the demand points or candidates were left out.",
  units: "A unit in the heading of a radius was ignored.",
  antimeridian: "A polygon was torn where longitudes wrap round.",
  merge: "Adjoining polygons were merged wrongly.",
  drawing: "A zone, a forbidden area or a disc was projected where it does not lie.",
  systems: "A coordinate system or its datum was misread, so a layer's positions were wrong.",
  cells:
    "A workbook's cell was overwritten by a drop-down or a pronunciation, or a date was taken for a number.",
  encodings: "Text was read in the wrong encoding, so its ids or headings were garbled.",
  header: "A table's first row was taken for its header, or a heading in quotes was misread.",
  folders: "Of several KML folders with one name, only the first was read.",
  corners: "Corners of a KML polygon that had only commas between them were left out.",
  digits: "An id in JSON that is a whole number of over 15 digits was rounded.",
  angles: "A table's minutes, seconds or hemisphere stood apart from its degrees, and were left out.",
} as const;

export type Fault = keyof typeof CORRECTIONS;

const EVERY_FAULT = Object.keys(CORRECTIONS) as Fault[];

/** The faults of each release, the latest first. Corrections are listed above in the order in which they were made. */
export const RELEASES: readonly (readonly Fault[])[] = [
  EVERY_FAULT.slice(EVERY_FAULT.indexOf("systems")),
  EVERY_FAULT,
];

/** Things of a sort that are met one at a time: the first, and how many. */
export class Sightings<T extends { readonly where: Where } = { readonly where: Where }> {
  first: T | undefined;
  length = 0;

  push(thing: T): void {
    this.first ??= thing;
    this.length++;
  }
}

export class Findings {
  readonly warnings = new Set<string>();
  readonly corrected = new Set<Fault>();
  /** The coordinate system that each file states, by file. */
  readonly systems = new Map<string | undefined, string>();
  /** The error that names the first point found far from the rest. */
  stray: (() => InputError) | undefined;

  /** What is `uncorrected` is read as a release did, so that `check` can tell a corrected model from an edited spec. */
  constructor(
    readonly uncorrected: readonly Fault[] = [],
    private readonly placeOf = (where: Where): ReturnType<Where> => where(),
  ) {}

  warn(where: Where, text: string): void {
    const { file, line, item } = this.placeOf(where);
    this.warnings.add(printable(`${placePrefix({ file, line })}${item ? `${item}: ` : ""}${text}`));
  }

  /** One warning for many things of a sort: at the first, and with their count. */
  warnOf(things: readonly { readonly where: Where }[] | Sightings, noun: string, text: string): void {
    const [first, count] = [things instanceof Sightings ? things.first : things[0], things.length];
    if (first)
      this.warn(
        first.where,
        `${text} (${count > 1 ? `The first of ${grouped(count)} such ${noun}s` : `1 such ${noun}`}.)`,
      );
  }

  /** Whether to read something rightly that a release did not. */
  corrects(fault: Fault): boolean {
    if (this.uncorrected.includes(fault)) return false;
    this.corrected.add(fault);
    return true;
  }
}
