// Who covers whom. A reach is the definition, which the judge asks. An incidence lists the pairs that follow from it
// for given sites and targets, and is all that models, cores, and the searches and bounds on sites know of cover.

import type { Point } from "../geometry/plane.js";
import type { PointLines, Runs } from "../geometry/point-lines.js";

/** A place as a spec lists it, in the spec's own coordinates. They are NaN if it has only an id. */
export interface Listed extends Point {
  readonly id?: string;
  /** Under a reach by sight: that of the eye above the ground. */
  readonly height?: number;
}

/** A circle that stands somewhere. Its `kind` is -1 if it has none. */
export interface Facility {
  readonly site: Listed;
  readonly kind: number;
  readonly radius: number;
}

/** A reach other than discs. It need not be symmetric, and a larger kind need not cover all that a smaller one does. */
export interface Reach {
  /** For each facility, the demand points that it covers, by their places in the spec. */
  covered(facilities: readonly Facility[]): readonly Int32Array[];
}

export type PlaceLines = PointLines<Point>;

/** Some of an incidence's sites or targets, with the index that each has there. */
export interface Selection {
  readonly places: PlaceLines;
  readonly indices: ArrayLike<number>;
}

/** A point to cover `k` times. With discs it may lie between the targets, and otherwise it names its `target`. */
export interface Witness extends Point {
  readonly k: number;
  readonly target?: number;
}

/** No run spans two lines of places. The next query overwrites any result. */
export interface Incidence {
  targetsOf(kind: number, site: number): Runs;
  /** The same for a circle that is given by its centre. Only a disc may stand off the sites. */
  targetsFrom(circle: Point & { readonly kind: number }): Runs;
  /** Given a line of sites, it may leave out the other lines. */
  sitesOver(target: number, kind: number, line?: number): Runs;
  holdersOf(witness: Witness, kind: number): Runs;
  holds(kind: number, site: number, witness: Witness): boolean;
  /** Selected sites must stay in their order. */
  restrict(sites: Selection | undefined, targets: Selection | undefined): Incidence;
}
