// The points and the sites that a region gives under a reach by sight, where a spec lists none.

import { brief, grouped, InputError } from "../../errors.js";
import { grown } from "../../geometry/box-index.js";
import { estimateNodes, type GridNode, gridNodes } from "../../geometry/grid.js";
import { gridLabel, Lattice } from "../../geometry/lattice.js";
import { nodeAreas } from "../../geometry/node-areas.js";
import { between, boxAround, boxCorners, distance, type Point } from "../../geometry/plane.js";
import { type Frame, transverseMercator } from "../../geometry/projection.js";
import { boxRing, holds, polygonShape, ringEdges, type Shape } from "../../geometry/shape.js";
import { once } from "../../io/lazy.js";
import { boxInDegrees, projectionCentre } from "../../layers/coordinates.js";
import type { Elevation } from "../../layers/raster/elevation.js";
import type { PointRecord } from "../../layers/records.js";
import { LIMITS } from "../../limits.js";
import type { Obstacle } from "../../reach/sight/scene.js";
import { roundStep } from "../default-step.js";
import { roughShape, shapeOf } from "../in-plane.js";
import { pairOf, regionPoints } from "../regions.js";
import type { Request } from "./source.js";

/** Stored specs rest on these figures. */
const SETTINGS = {
  /** The step aims at so many nodes, or at this share of the smallest radius if that is less, but gives no more than `mostNodes`. */
  nodes: 1500,
  coarsest: 1 / 4,
  mostNodes: 50_000,
  /** Past so many nodes, only every second, third, ... in each direction is a site, unless those would be over half a radius apart. */
  sites: 6500,
  /** So many of the highest cells near a node are tried, before it is left with no high ground. */
  summits: 32,
  /** Along each side of a node's square, no more cells than this are looked at. */
  scanned: 256,
  /** The cosine of the least turn that makes a corner of a wall. */
  corner: 0.866,
};

/** Steps in all directions, as far as a square of side 2 goes. The slanting ones are first, since most walls follow the axes. */
const WAYS = [1, 0.5, 0, 0.25, 0.75, 0.125].flatMap((part) =>
  [1, -1].flatMap((a) =>
    [1, -1].flatMap((b) => [
      [a, b * part],
      [a * part, b],
    ]),
  ),
);

const tidy = ({ x, y }: Point): Point => ({
  x: Number(x.toPrecision(13)) + 0,
  y: Number(y.toPrecision(13)) + 0,
});

type Named = Point & { readonly id: string };

/** The grid over a spec's region, or over its points if it has none. */
export class SiteGrid {
  readonly step: number;
  private readonly frame: Frame;
  private readonly shape: Shape;
  private readonly lattice: Lattice;
  private readonly nodes: readonly GridNode[];
  private readonly areas = once(() => nodeAreas(this.shape, this.lattice, this.nodes));

  constructor(private readonly request: Request) {
    const { written, regions, demand, radii, context } = request;
    const region = regions.points;
    const stated = region ? regionPoints(region) : [...(demand?.records ?? [])];
    const centre = written.projection
      ? pairOf(written.projection.centre)
      : projectionCentre(boxInDegrees(stated));
    this.frame = context.lonlat ? transverseMercator(centre) : { toPlane: (point) => point, fromPlane: tidy };
    const rough = region
      ? roughShape(region, context.lonlat ? { centre } : undefined)
      : polygonShape([boxRing(grown(boxAround(stated.map(this.frame.toPlane)), (radii[0] ?? 1) / 2))]);
    const { nodes, coarsest, mostNodes } = SETTINGS;
    const wanted = Math.min(Math.sqrt(rough.area / nodes), coarsest * Math.min(...radii));
    const {
      step = roundStep(Math.max(wanted, Math.sqrt(rough.area / mostNodes)) || 1),
      kind = "square",
      origin,
    } = written.grid ?? {};
    this.step = step;
    this.lattice = new Lattice({ step, kind, origin: pairOf(origin) });
    const count = estimateNodes(rough, this.lattice);
    if (!(count <= LIMITS.nodes))
      throw new InputError(
        `step ${step} gives more nodes than the limit of ${grouped(LIMITS.nodes)}.`,
        count < Infinity
          ? `Use a step of ${brief(1.1 * step * Math.sqrt(count / LIMITS.nodes), 2)} or more.`
          : "Use a smaller region.",
        context.locate(["grid", "step"]),
      );
    this.shape =
      region && context.lonlat ? shapeOf(region, { frame: this.frame, sag: step / 1000, stretch: 0 }) : rough;
    this.nodes = gridNodes(this.shape, this.lattice, step * 1e-6);
  }

  /** A node on a wall would be on one side of it or the other by rounding. So it moves a little, to a side in the region. */
  private offLines(node: Point, isOnLine: (place: Point) => boolean): Point {
    const place = this.frame.fromPlane(node);
    for (let away = this.step / 100; away < this.step && isOnLine(place); away *= 2)
      for (const [east, north] of WAYS) {
        const moved = { x: node.x + away * east, y: node.y + away * north };
        if (this.shape.encloses(moved) && !isOnLine(this.frame.fromPlane(moved)))
          return this.frame.fromPlane(moved);
      }
    return place;
  }

  /** Around all of its nodes, in the spec's coordinates. */
  get outline(): Point[] {
    return ringEdges(boxRing(grown(this.shape.box, this.step)))
      .flatMap(([a, b]) => [a, between(a, b, 0.5)])
      .map(this.frame.fromPlane);
  }

  /** Each counts for the area that is nearest to it. A boundary may have any number of corners, so a cell keeps one of its nodes. */
  points(isOnLine: (place: Point) => boolean): (Named & Pick<PointRecord, "weight">)[] {
    const areas = this.areas();
    const kept = new Map<string, { node: GridNode; weight: number }>();
    for (const [at, node] of this.nodes.entries()) {
      const id = (node.suffix && "b") + gridLabel(node.i, node.j);
      const own = kept.get(id) ?? { node, weight: 0 };
      kept.set(id, own);
      own.weight += areas[at];
    }
    return Array.from(kept, ([id, { node, weight }]) => ({
      id,
      ...this.offLines(node, isOnLine),
      weight: Number(weight.toPrecision(7)),
    }));
  }

  /** The nodes that hold sites, and the highest ground in the square around each. `allows` is asked in the spec's coordinates. */
  sites(
    elevation: Elevation | undefined,
    allows: (place: Point) => boolean,
    isOnLine: (place: Point) => boolean,
  ): Named[] {
    const { shape, lattice, step } = this;
    const { written, radii } = this.request;
    const room = written.outside ? Math.max(step, ...radii) : step;
    const box = grown(shape.box, room);
    const area = shape.area + (written.outside ? shape.perimeter * room + Math.PI * room * room : 0);
    const sparse = Math.ceil(Math.sqrt(area / (step * lattice.rise) / SETTINGS.sites));
    const stride = Math.max(1, Math.min(sparse, Math.floor(Math.min(...radii) / 2 / step)));
    const span = boxAround(boxRing(box).map((corner) => ({ x: lattice.u(corner), y: lattice.v(corner) })));
    const nodes: Named[] = [];
    for (let j = stride * Math.floor(span.minY / stride); j < span.maxY + stride; j += stride)
      for (let i = stride * Math.floor(span.minX / stride); i < span.maxX + stride; i += stride)
        if (holds(shape, lattice.at(i, j), written.outside ? room : stride * lattice.alpha))
          nodes.push({ id: gridLabel(i, j), ...lattice.at(i, j) });
    // A strip of the region may be too thin to hold a node of the grid.
    const edge =
      stride === 1
        ? this.points(isOnLine)
            .filter(({ id }) => id.startsWith("b"))
            .map(({ id, x, y }) => ({ id, x, y }))
        : [];
    const own = [
      ...nodes.map(({ id, ...node }) => ({ id, ...this.offLines(node, isOnLine) })),
      ...edge,
    ].filter(allows);
    return [...own, ...(elevation ? this.highGround(elevation, nodes, (stride * step) / 2, allows) : [])];
  }

  private highGround(
    elevation: Elevation,
    nodes: readonly Named[],
    half: number,
    allows: (place: Point) => boolean,
  ): Named[] {
    const { mosaic } = elevation;
    const squares = nodes.map(({ x, y }) =>
      boxAround(
        [-half, half].flatMap((east) =>
          [-half, half].map((north) => mosaic.cellOf(this.frame.fromPlane({ x: x + east, y: y + north }))),
        ),
      ),
    );
    const heights = elevation.heightsAround(
      boxAround(squares.flatMap(boxCorners).filter(({ x, y }) => Number.isFinite(x + y))),
    );
    if (!heights) return [];
    const { left, top, columns, rows, values } = heights;
    return squares.flatMap(({ minX, minY, maxX, maxY }, node) => {
      const stride = Math.ceil(Math.max(maxX - minX, maxY - minY) / SETTINGS.scanned);
      const highest: number[] = [];
      let lowest = Infinity;
      for (let row = Math.max(0, Math.ceil(minY) - top); row < Math.min(rows, maxY - top); row += stride)
        for (
          let column = Math.max(0, Math.ceil(minX) - left);
          column < Math.min(columns, maxX - left);
          column += stride
        ) {
          const at = row * columns + column;
          if (values[at] < lowest) lowest = values[at];
          if (!(values[at] > (values[highest[SETTINGS.summits - 1]] ?? -Infinity))) continue;
          highest.splice(highest.findLastIndex((other) => values[other] >= values[at]) + 1, 0, at);
          highest.splice(SETTINGS.summits);
        }
      // Level ground has no high point.
      if (highest.length > 1 && values[highest[0]] === lowest) return [];
      for (const at of highest) {
        const place = mosaic.placeOf({ x: left + (at % columns), y: top + Math.floor(at / columns) });
        if (allows(place)) return [{ id: `top_${nodes[node].id}`, ...place }];
      }
      return [];
    });
  }

  /** Where the outlines of buildings turn. Each is named after the node before it. */
  corners(
    obstacles: readonly Obstacle[],
    toFlat: (place: Point) => Point,
    allows: (place: Point) => boolean,
  ): Named[] {
    const { lattice, frame, shape } = this;
    const { written, radii } = this.request;
    return obstacles
      .flatMap(({ paths, isSolid }) => (isSolid ? paths : []))
      .flatMap((path) => {
        const ring = Array.from({ length: path.length / 2 - 1 }, (_, at) => ({
          x: path[2 * at],
          y: path[2 * at + 1],
        }));
        const flat = ring.map(toFlat);
        return ring.filter((corner, at) => {
          const [a, b, c] = [flat.at(at - 1) as Point, flat[at], flat[(at + 1) % flat.length]];
          const along = (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y);
          return along <= SETTINGS.corner * distance(a, b) * distance(b, c) && allows(corner);
        });
      })
      .flatMap((corner) => {
        const own = frame.toPlane(corner);
        if (written.outside && !holds(shape, own, Math.max(this.step, ...radii))) return [];
        return {
          id: `corner_${gridLabel(Math.floor(lattice.u(own)), Math.floor(lattice.v(own)))}`,
          ...corner,
        };
      });
  }
}
