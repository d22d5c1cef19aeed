// What may be wrong with a converted position, and by how much.

import { brief, grouped, quote, roundedUp } from "../../errors.js";
import { geodesic } from "../../geometry/geodesic.js";
import { distance, type Point } from "../../geometry/plane.js";
import { isInside, isNear } from "./area.js";
import { type DatumError, datumError } from "./datum.js";
import { NEAR } from "./placement.js";
import { isForWorld } from "./projection.js";
import type { System, Understood } from "./system.js";

/** A map of a region is not used where it stretches or shrinks lengths by more than this. */
const MOST_SCALE = 1.25;

/** In degrees: a layer often reaches this far past the edge of its area, as with stations over a border. */
const BORDER = 1;

export interface Doubt {
  /** What it is about. Doubts on one subject differ only in size. */
  readonly subject: string;
  readonly text: string;
  readonly metres?: number;
  /** It is about this point, and not about the whole layer. */
  readonly ofPoint?: true;
}

const offBy = (metres: number): string =>
  `positions may be off by about ${grouped(metres < 20 ? Math.max(1, Math.ceil(metres - 0.05)) : roundedUp(metres))} m.`;

function datumDoubts(name: string, { metres, basis }: DatumError): Doubt[] {
  const way = `from its datum, ${quote(name)}, to WGS 84`;
  const better =
    metres > NEAR
      ? ' For better, give "crs" a PROJ string with a local +towgs84, or convert the layer with a survey grid.'
      : "";
  const text = {
    same: `its system is converted only roughly so far from its first point: ${offBy(metres)}`,
    registered: `the shift ${way} is approximate: ${offBy(metres)}${better}`,
    stated: `the shift that it states ${way} is approximate: ${offBy(metres)}`,
    elsewhere: `no shift is known ${way} at this place: ${offBy(metres)}${better}`,
    none: `no shift is known ${way}: ${offBy(metres)}${better}`,
  }[basis];
  return basis === "same" && metres <= NEAR ? [] : [{ subject: "datum", text, metres }];
}

/** What shows that a point does not belong on this map, whatever the map's area. */
function misfit(
  { definition, projection }: Understood,
  given: Point,
  local: Point,
  isCustom: boolean,
): string | undefined {
  const { method, unit, eitherWay } = definition;
  if (method === "longlat" || eitherWay) return undefined;
  const again = projection.forward(local);
  // A cylinder's eastings may run on past 180°.
  const miss = /^(merc|eqc|cea|mill)$/.test(method) ? Math.abs(again.y - given.y) : distance(again, given);
  if (miss * unit > NEAR) return "lies off the map of";
  if (!isCustom || isForWorld(definition)) return undefined;
  const scale = 1 / geodesic(local, projection.inverse({ x: given.x + 1 / unit, y: given.y })).metres;
  return Math.max(scale, 1 / scale) > MOST_SCALE
    ? `lies where lengths are ${brief(scale, 2)} times their true size in`
    : undefined;
}

export const pointDoubt = ({ name }: System, given: Point, found: Point, fault: string): Doubt => ({
  subject: "place",
  text: `(${given.x}, ${given.y}) ${fault} ${quote(name)}, at (${found.x}, ${found.y}). Check the system, and which column is x.`,
  ofPoint: true,
});

/** `found` is where `given` has been put. `elsewhere` tells how to convert the layer with another program. */
export function doubtsAt(system: System, given: Point, found: Point, elsewhere: () => string): Doubt[] {
  const { name, meaning, areas, codes } = system;
  const unread = (fault: string): Doubt => ({
    subject: "reading",
    text: `the coordinate system ${quote(name)} ${fault}, so positions may be off by any distance. ${elsewhere()}`,
  });
  if (typeof meaning === "string") return [unread(`${meaning}. It is read by guesswork`)];
  const { projection, footing, rivals } = meaning;
  const local = projection.inverse(given);
  if (!(Math.abs(local.y) <= 90))
    return [unread(`has no place for (${given.x}, ${given.y}). It is read by guesswork`)];
  const datum = datumError(footing, local, found);
  const holds = (place: Point, room: number): boolean =>
    areas.some((area) => isInside(area, place, room, room));
  // Some way out is common, unless the datum ends there too, or the point is inside with x and y exchanged.
  const isSuspect = (): boolean =>
    datum.basis === "elsewhere" || holds(system.toLonLat({ x: given.y, y: given.x }), 0);
  const isOutside =
    areas.length > 0 && !holds(found, BORDER) && (!areas.some((area) => isNear(area, found)) || isSuspect());
  const fault = isOutside ? "lies outside the area of" : misfit(meaning, given, local, codes.length === 0);
  const { ignored } = projection;
  return [
    ...datumDoubts(footing.name, datum),
    ...rivals.flatMap(({ reason, toLonLat }) => {
      const { metres } = geodesic(system.toLonLat(given), toLonLat(given));
      return metres > NEAR ? { subject: reason, text: `${reason}, ${offBy(metres)}`, metres } : [];
    }),
    ...(ignored.length > 0
      ? [
          unread(
            `has parameters that its projection does not take (${ignored.map(quote).join(", ")}). They are ignored`,
          ),
        ]
      : []),
    ...(fault ? [pointDoubt(system, given, found, fault)] : []),
  ];
}
