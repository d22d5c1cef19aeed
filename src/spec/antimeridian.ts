// Polygons in degrees, where longitudes wrap round.

import { boxesMeet } from "../geometry/box-index.js";
import { TURNS } from "../geometry/geodesic.js";
import { intersection } from "../geometry/overlay.js";
import { between, boxAround, type Point, roundTo } from "../geometry/plane.js";
import type { Polygon } from "../geometry/rings.js";
import { boxRing, type Edge, type Ring, ringEdges } from "../geometry/shape.js";

const turned = ({ x, y }: Point, degrees: number): Point =>
  degrees === 0 ? { x, y } : { x: roundTo(x + degrees, 12), y };

const isLong = ([a, b]: Edge): boolean => Math.abs(b.x - a.x) > 180;
const spansWorld = ([a, b]: Edge): boolean => Math.abs(b.x - a.x) === 360;

/** Undefined if the ring does not close when these edges go the short way. */
function walked(ring: Ring, short: (edge: Edge, at: number) => boolean): Ring | undefined {
  let shift = 0;
  const points = ringEdges(ring).map((edge, at) => {
    const point = turned(edge[0], shift);
    if (isLong(edge) && short(edge, at)) shift -= 360 * Math.round((edge[1].x - edge[0].x) / 360);
    return point;
  });
  return shift === 0 ? points : undefined;
}

function unrolledRing(written: Ring): Ring {
  if (!ringEdges(written).some(isLong)) return written;
  const ring = written.filter(
    (point, at) => point.x !== written.at(at - 1)?.x || point.y !== written.at(at - 1)?.y,
  );
  // A world map's border runs from -180 to 180 and turns along that meridian. A coast that steps across it does not.
  const isBorder = (edge: Edge, at: number): boolean =>
    spansWorld(edge) && (ring.at(at - 1)?.x === edge[0].x || ring[(at + 2) % ring.length].x === edge[1].x);
  const atPole = ([a, b]: Edge): boolean => Math.abs(a.y + b.y) === 180;
  return (
    walked(ring, (edge, at) => !isBorder(edge, at) && !atPole(edge)) ??
    walked(ring, (edge) => !atPole(edge)) ??
    ring
  );
}

/** With longitudes that run on past ±180, so that an edge of more than half a turn goes the short way. */
export function unrolled(polygon: Polygon): Polygon {
  const [outer, ...holes] = polygon.map(unrolledRing);
  if (holes.length === 0) return outer ? [outer] : [];
  const box = boxAround(outer);
  const placed = (hole: Ring): Ring => {
    const shift =
      TURNS.find((turn) => hole.every(({ x }) => x + turn >= box.minX && x + turn <= box.maxX)) ?? 0;
    return hole.map((point) => turned(point, shift));
  };
  return [outer, ...holes.map(placed)];
}

/** An edge so long either way round that its writer may have meant the other. */
export function doubtfulEdge(polygon: Polygon): Edge | undefined {
  const doubtful = (edge: Edge): boolean =>
    isLong(edge) && !spansWorld(edge) && Math.abs(edge[0].y + edge[1].y) !== 180;
  return polygon.flatMap(ringEdges).find(doubtful);
}

/** Whether moving each corner by whole turns has kept the polygon's shape. */
export function keepsShape(polygon: Polygon, moved: Polygon): boolean {
  const widths = (rings: Polygon): number[] =>
    rings.map((ring) => Math.round(boxAround(ring).maxX - boxAround(ring).minX));
  const long = (rings: Polygon): number => rings.flatMap(ringEdges).filter(isLong).length;
  const whole = unrolled(polygon);
  return (
    long(whole) === long(moved) &&
    widths(whole).every((width, ring) => Math.abs(width - widths([moved[ring]])[0]) <= 1)
  );
}

/** The parts that lie within ±180, as RFC 7946 asks. */
export function cutAtAntimeridian(polygon: Polygon): Polygon[] {
  const box = boxAround(polygon[0]);
  if (box.minX >= -180 && box.maxX <= 180) return [polygon];
  return TURNS.toSorted((a, b) => a - b).flatMap((turn) => {
    const world = { minX: turn - 180, minY: -90, maxX: turn + 180, maxY: 90 };
    const parts = boxesMeet(box, world) ? intersection(polygon, [boxRing(world)]) : [];
    return parts.map((part) => part.map((ring) => ring.map((point) => turned(point, -turn))));
  });
}

/** With a corner in the middle of each long edge, so that it cannot be read the short way. */
export function withShortEdges(ring: Ring): Ring {
  return ringEdges(ring).flatMap((edge) => (isLong(edge) ? [edge[0], between(...edge, 0.5)] : [edge[0]]));
}
