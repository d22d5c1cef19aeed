// Lines as demand: each is cut into equal pieces, and a piece is a point at its middle that weighs its length.

import { brief, grouped, InputError } from "../errors.js";
import { geodesic } from "../geometry/geodesic.js";
import { firstAtLeast } from "../geometry/order.js";
import { between, distance, type Point, roundTo } from "../geometry/plane.js";
import { wrapLongitude } from "../geometry/projection.js";
import { extended } from "../io/objects.js";
import { LIMITS } from "../limits.js";
import { RELATIVE } from "../tolerances.js";
import { checkDegrees } from "./coordinates.js";
import { Account, partsOfType, position, recordAt } from "./features.js";
import { Sightings } from "./findings.js";
import { list } from "./formats/geojson.js";
import type { Feature } from "./layer.js";
import { requireColumns } from "./named-columns.js";
import { crsFix } from "./options.js";
import type { AddRecord, Intake } from "./records.js";
import type { Conversion } from "./systems/conversion.js";
import { headingsOf } from "./wanted.js";

/** Weights and degrees are rounded to so many digits, so that a model's bytes do not rest on the last bits. */
const DIGITS = 9;

interface Line {
  readonly length: number;
  /** The place that is this far along it. */
  at(along: number): Point;
}

/** `corners` are as the file has them, and edges are straight there. `placed` gives the spec's coordinates. */
function lineThrough(corners: readonly Point[], placed: (point: Point) => Point, lonlat: boolean): Line {
  const places = corners.map(placed);
  const ends = [0];
  for (let at = 1; at < places.length; at++) {
    const [from, to] = [places[at - 1], places[at]];
    ends.push(ends[at - 1] + (lonlat ? geodesic(from, to).metres : distance(from, to)));
  }
  return {
    length: ends[ends.length - 1],
    at(along) {
      const edge = Math.max(1, Math.min(ends.length - 1, firstAtLeast(ends, along)));
      const [from, to] = [corners[edge - 1], corners[edge]];
      const share = (along - ends[edge - 1]) / (ends[edge] - ends[edge - 1]);
      if (!lonlat) {
        const { x, y } = between(from, to, share);
        return { x: Number(x.toPrecision(14)), y: Number(y.toPrecision(14)) };
      }
      const step = places[edge].x - places[edge - 1].x;
      // In a file of degrees, an edge across 180° goes the short way.
      const wraps = Math.abs(step) > 180 && Math.abs(to.x - from.x - step) < 1;
      const point = between(from, wraps ? { x: to.x - 360 * Math.sign(step), y: to.y } : to, share);
      const { x, y } = placed(wraps ? { x: wrapLongitude(point.x), y: point.y } : point);
      return { x: roundTo(x, DIGITS), y: roundTo(y, DIGITS) };
    },
  };
}

/** The fewest that are no longer than `every`. */
const piecesIn = ({ length }: Line, every: number): number =>
  Math.ceil((length / every) * (1 - RELATIVE.sum));

/** For a layer with `every`. A feature's own weight is shared among its points by their lengths. */
export function lineRecords(
  features: Iterable<Feature>,
  file: string | undefined,
  intake: Intake & { readonly every: number },
  conversion: Conversion,
  add: AddRecord,
): void {
  const { every, lonlat, findings, named } = intake;
  const [account, dots] = [new Account("linestring"), new Sightings()];
  const fix = crsFix(file, intake);
  const linesOf = (feature: Feature): Line[] => {
    const { where } = feature;
    const placed = (corner: Point): Point => {
      const point = conversion.point(corner, where);
      if (lonlat) checkDegrees(point, where, fix);
      return point;
    };
    return partsOfType(feature, "linestring").map((line) =>
      lineThrough(
        list(line, "coordinates", where).map((item) => position(item, where)),
        placed,
        lonlat,
      ),
    );
  };
  let [count, length] = [0, 0];
  for (const feature of features) {
    account.add(feature);
    const lines = linesOf(feature);
    const pieces = lines.map((line) => piecesIn(line, every));
    const whole = lines.reduce((sum, line) => sum + line.length, 0);
    if (lines.length > 0 && whole === 0) dots.push(feature);
    count += pieces.reduce((sum, own) => sum + own, 0);
    length += whole;
    // The rest are only measured, for the message.
    if (whole === 0 || count > LIMITS.demandPoints) continue;
    const record = recordAt({ x: 0, y: 0 }, feature, intake);
    const name = (record.id ?? record.name)?.slice(0, LIMITS.idLength - 8);
    const density = named?.weight === undefined ? 1 : record.weight && record.weight / whole;
    let number = 0;
    lines.forEach((line, at) => {
      const step = line.length / pieces[at];
      const weight = density && Number((density * step).toPrecision(DIGITS));
      for (let piece = 0; piece < pieces[at]; piece++) {
        const { x, y } = line.at((piece + 0.5) * step);
        add(extended(record, { x, y, weight, id: name && `${name}#${++number}`, name: undefined }));
      }
    });
  }
  if (count > LIMITS.demandPoints)
    throw new InputError(
      `its lines give ${grouped(count)} points, past the limit of ${grouped(LIMITS.demandPoints)}.`,
      `Set "every" to ${brief((2.1 * length) / LIMITS.demandPoints, 2)}${lonlat ? " m" : ""} or more, or keep only some lines with "where".`,
    );
  account.settle(file, intake);
  findings.warnOf(dots, "feature", "its line has no length, and is left out.");
  if (named) requireColumns(named, headingsOf(features), { file });
}
