// Where the plane lies in a picture, and shapes as they are drawn there.

import { boxAround, boxCorners, type Disc, diagonal, discCorners, type Point } from "../../geometry/plane.js";
import type { Ring, Shape } from "../../geometry/shape.js";
import { METRES_IN_DEGREE } from "../../geometry/sphere.js";
import type { Problem } from "../../spec/problem.js";
import { px, tag, xmlText } from "./svg-parts.js";

export const WIDTH = 720;
const MOST_HEIGHT = 680;
export const MARGIN = 20;

export interface View {
  /** Pixels for a unit of length. */
  readonly scale: number;
  readonly height: number;
  at(point: Point): Point;
  /** The other way. */
  under(pixel: Point): Point;
}

/** Shows the site whole, and its circles too unless they would dwarf it. */
export function viewOf({ spec, box, region, kinds }: Problem, circles: readonly Disc[]): View {
  const site = boxAround([...boxCorners(box), ...(region ? boxCorners(region.shape.box) : []), ...circles]);
  const room = diagonal(site) / 2 || kinds[0].radius;
  const reach = circles.flatMap(({ x, y, radius }) => discCorners({ x, y, radius: Math.min(radius, room) }));
  const all = boxAround([
    ...boxCorners(site).flatMap((corner) => discCorners({ ...corner, radius: room / 25 })),
    ...reach,
  ]);
  // A travel spec may have no projection, and then its plane is in degrees.
  const inDegrees = spec.coordinates === "lonlat" && !spec.projection;
  const narrowing = inDegrees ? Math.max(0.05, Math.cos(((all.minY + all.maxY) * Math.PI) / 360)) : 1;
  const scale = Math.min(
    (WIDTH - 2 * MARGIN) / (all.maxX - all.minX) / narrowing,
    MOST_HEIGHT / (all.maxY - all.minY),
  );
  return {
    scale: inDegrees ? scale / METRES_IN_DEGREE : scale,
    height: Math.ceil((all.maxY - all.minY) * scale) + 2 * MARGIN,
    at: ({ x, y }) => ({
      x: WIDTH / 2 + (x - (all.minX + all.maxX) / 2) * scale * narrowing,
      y: MARGIN + (all.maxY - y) * scale,
    }),
    under: ({ x, y }) => ({
      x: (all.minX + all.maxX) / 2 + (x - WIDTH / 2) / scale / narrowing,
      y: all.maxY - (y - MARGIN) / scale,
    }),
  };
}

export function circleTag(view: View, disc: Disc, style: object, title?: string): string {
  const { x, y } = view.at(disc);
  return tag(
    "circle",
    { cx: x, cy: y, r: disc.radius * view.scale, ...style },
    title && tag("title", {}, xmlText(title)),
  );
}

export function shapeTag(view: View, shape: Shape, style: object): string {
  return shape.disc ? circleTag(view, shape.disc, style) : ringsTag(view, shape.rings, style);
}

export function ringsTag(view: View, rings: readonly Ring[], style: object, end = "Z"): string {
  const paths = rings.map(
    (ring) =>
      `M${ring
        .map(view.at)
        .map(({ x, y }) => `${px(x)} ${px(y)}`)
        .join("L")}${end}`,
  );
  return tag("path", { d: paths.join(""), ...style });
}
