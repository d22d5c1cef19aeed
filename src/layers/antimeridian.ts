// Polygons in degrees, where longitudes wrap round.

import { boxesMeet } from "../geometry/box-index.js";
import { TURNS } from "../geometry/geodesic.js";
import { intersection } from "../geometry/overlay.js";
import { between, boxAround, type Point, roundTo } from "../geometry/plane.js";
import type { Polygon } from "../geometry/rings.js";
import { boxRing, type Edge, type Ring, ringEdges } from "../geometry/shape.js";
import { GROUND } from "../tolerances.js";

const turned = ({ x, y }: Point, degrees: number): Point =>
  degrees === 0 ? { x, y } : { x: roundTo(x + degrees, 12), y };

const isLong = ([a, b]: Edge): boolean => Math.abs(b.x - a.x) > 180;
const atPole = ([a, b]: Edge): boolean => Math.abs(a.y + b.y) === 180;
const spansWorld = ([a, b]: Edge): boolean => Math.abs(b.x - a.x) === 360;

/** A ring round the Earth that stays past this latitude encloses its pole. */
const POLAR = 60;

/** The ring when these edges go the short way, and by how much its end then misses its start. */
function walked(ring: Ring, short: (edge: Edge, at: number) => boolean): { points: Ring; shift: number } {
  let shift = 0;
  const points = ringEdges(ring).map((edge, at) => {
    const point = turned(edge[0], shift);
    if (isLong(edge) && short(edge, at)) shift -= 360 * Math.round((edge[1].x - edge[0].x) / 360);
    return point;
  });
  return { points, shift };
}

/** Closed along the meridian of its corner nearest the pole, which no other edge can cross. */
function overPole(ring: Ring): Ring {
  const nearest = ring.reduce((best, { y }, at) => (Math.abs(y) > Math.abs(ring[best].y) ? at : best), 0);
  const { points, shift } = walked([...ring.slice(nearest), ...ring.slice(0, nearest)], () => true);
  const [start, end] = [points[0], turned(points[0], shift)];
  return [...points, end, ...[end, start].map(({ x, y }) => ({ x, y: 90 * Math.sign(y) }))];
}

function unrolledRing(written: Ring): Ring {
  if (!ringEdges(written).some(isLong)) return written;
  const ring = written.filter(
    (point, at) => point.x !== written.at(at - 1)?.x || point.y !== written.at(at - 1)?.y,
  );
  // A world map's border runs from -180 to 180 and turns along that meridian. A coast that steps across it does not.
  const isBorder = (edge: Edge, at: number): boolean =>
    spansWorld(edge) && (ring.at(at - 1)?.x === edge[0].x || ring[(at + 2) % ring.length].x === edge[1].x);
  // An edge along a pole has no length, and goes whichever way closes the ring.
  const readings = [
    walked(ring, (edge, at) => !isBorder(edge, at)),
    walked(ring, (edge, at) => !isBorder(edge, at) && !atPole(edge)),
    walked(ring, (edge) => !atPole(edge)),
  ];
  const closed = readings.find(({ shift }) => shift === 0);
  return closed?.points ?? (ring.every(({ y }) => y * Math.sign(ring[0].y) > POLAR) ? overPole(ring) : ring);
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
  const doubtful = (edge: Edge): boolean => isLong(edge) && !spansWorld(edge) && !atPole(edge);
  return polygon.flatMap(ringEdges).find(doubtful);
}

/** Whether moving each corner by whole turns has kept the polygon's shape. */
export function keepsShape(polygon: Polygon, moved: Polygon): boolean {
  return unrolled(polygon).every((ring, at) => {
    const [own, other] = [ring, moved[at]].map(boxAround);
    const [long, otherLong] = [ring, moved[at]].map((points) => ringEdges(points).filter(isLong).length);
    const widened = Math.abs(own.maxX - own.minX - (other.maxX - other.minX));
    return (
      long === otherLong && !(widened > GROUND.onEdge) && own.minY === other.minY && own.maxY === other.maxY
    );
  });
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
