// What a picture shows in place of discs, under a reach by travel or by sight; and who serves whom, under capacities.

import type { Problem } from "../../spec/problem.js";
import { sightOf } from "../../spec/reach/travel-of.js";
import type { Report } from "../types.js";
import { cornersOf, type Line, reachedStreets, STREET, siteColour, spokes, streetsOf } from "./reached.js";
import { Scenery, WALL, wallsNear } from "./scenery.js";
import { tag } from "./svg-parts.js";
import { ringsTag, type View, WIDTH } from "./svg-view.js";

/** A viewshed has so many pixels for each of the picture's own. */
const FINER = 1.5;

/** The relief and the viewsheds. Or the streets, with those that each site reaches in its colour. Or a line from each site to its points. */
export function reachTags(view: View, { spec, frame }: Problem, report: Report): string[] {
  const path = (own: readonly Line[], style: object, end = ""): string =>
    ringsTag(
      view,
      own.map((line) => cornersOf(line).map(frame.toPlane)),
      style,
      end,
    );
  const lines = (own: readonly Line[], stroke: string, width: number): string[] =>
    own.length > 0 ? [path(own, { fill: "none", stroke, "stroke-width": width })] : [];
  const bySite = (all: readonly Line[][], width: number): string[] =>
    all.flatMap((own, at) => lines(own, siteColour(at), width));
  const served = spec.assign ? bySite(spokes(spec, report), 0.7) : [];
  const sight = sightOf(spec);
  if (sight) {
    const { height } = view;
    const size = { aspect: WIDTH / height, pixels: FINER * WIDTH * height };
    const scenery = new Scenery(spec, sight, [report], size, (across, down) =>
      frame.fromPlane(view.under({ x: across * WIDTH, y: down * height })),
    );
    const walls = wallsNear(spec);
    return [
      ...[scenery.relief(), scenery.viewsheds(report)].flatMap((href) =>
        href ? tag("image", { width: WIDTH, height, preserveAspectRatio: "none", href }) : [],
      ),
      ...walls.flatMap(({ paths, isSolid }) =>
        isSolid ? path(paths, { ...WALL, "stroke-width": 0.4, "fill-rule": "evenodd" }, "Z") : [],
      ),
      ...lines(
        walls.flatMap(({ paths, isSolid }) => (isSolid ? [] : paths)),
        WALL.stroke,
        2,
      ),
      ...served,
    ];
  }
  const streets = lines(streetsOf(spec), STREET, 0.7);
  // Under capacities, the nearest site need not be the one that serves.
  if (spec.assign) return [...streets, ...served];
  const reached = reachedStreets(spec, report);
  return [...streets, ...bySite(reached ?? spokes(spec, report), reached ? 1.5 : 0.6)];
}
