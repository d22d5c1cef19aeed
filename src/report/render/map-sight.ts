// The layers that a reach by sight adds to a map: the relief, the walls, and what the sites see.

import type { Box, Point } from "../../geometry/plane.js";
import type { Ring } from "../../geometry/shape.js";
import type { Sight } from "../../reach/travel.js";
import type { Spec } from "../../spec/types.js";
import type { MapLayer, Picture } from "../map-types.js";
import type { Report } from "../types.js";
import { cornersOf, originsOf, shortened, siteColour } from "./reached.js";
import { type Patch, RELIEF, Scenery, WALL, wallsNear } from "./scenery.js";

/** What a map shows at first, in its own coordinates, and the way from those to the spec's. */
export interface Sheet {
  readonly box: Box;
  /** If so it is drawn in Mercator's projection. */
  readonly earth: boolean;
  toSpec(place: Point): Point;
}

const SETTINGS = {
  pixels: 1.2e6,
  /** The pictures reach this share of the site's size past it. */
  around: 0.04,
  /** A page has a picture for each site only up to so many, in all its layouts. */
  sites: 600,
};

const DEGREE = Math.PI / 180;
const mercator = (latitude: number): number => Math.asinh(Math.tan(latitude * DEGREE)) / DEGREE;
const latitudeAt = (height: number): number => Math.atan(Math.sinh(height * DEGREE)) / DEGREE;

export class SightLayers {
  private readonly scenery: Scenery;
  private readonly placeAt: (across: number, down: number) => Point;
  private readonly relief: MapLayer[];
  private readonly walls: MapLayer[];
  private readonly showsEach: boolean;

  constructor(
    private readonly spec: Spec,
    sight: Sight,
    { box, earth, toSpec }: Sheet,
    flat: (rings: readonly Ring[]) => number[][],
    reports: readonly Report[],
  ) {
    const [low, high] = earth ? [box.minY, box.maxY].map(mercator) : [box.minY, box.maxY];
    const room = SETTINGS.around * Math.max(box.maxX - box.minX, high - low) || 1e-3;
    const [width, height] = [box.maxX - box.minX + 2 * room, high - low + 2 * room];
    this.placeAt = (across, down) => {
      const y = high + room - down * height;
      return { x: box.minX - room + across * width, y: earth ? latitudeAt(y) : y };
    };
    const size = { aspect: width / height, pixels: SETTINGS.pixels };
    this.scenery = new Scenery(spec, sight, reports, size, (across, down) =>
      toSpec(this.placeAt(across, down)),
    );
    const uri = this.scenery.relief();
    this.relief = uri
      ? [
          {
            type: "picture",
            label: "Relief",
            colour: RELIEF,
            picture: this.placed({ uri, within: [0, 0, 1, 1] }),
          },
        ]
      : [];
    const walls = wallsNear(spec);
    this.walls = [true, false].map((solid) => ({
      type: "areas",
      label: solid ? "Buildings" : "Walls",
      colour: WALL.stroke,
      line: solid ? 0.6 : 2,
      ...(solid ? { fill: WALL.fill } : { open: true }),
      areas: walls
        .filter(({ isSolid }) => isSolid === solid)
        .map(({ paths }) => flat(paths.map((path) => cornersOf(shortened(spec, path))))),
    }));
    this.showsEach =
      reports.reduce((sum, report) => sum + originsOf(spec, report).length, 0) <= SETTINGS.sites;
  }

  private placed({ uri, within: [left, top, right, bottom] }: Patch): Picture {
    const [from, to] = [this.placeAt(left, top), this.placeAt(right, bottom)];
    return { uri, corners: [from.x, from.y, to.x, to.y] };
  }

  under(report: Report): MapLayer[] {
    const picture = this.placed({ uri: this.scenery.viewsheds(report), within: [0, 0, 1, 1] });
    return [
      ...this.relief,
      {
        type: "picture",
        label: "Ground in sight, by nearest site",
        colour: siteColour(0),
        picture,
        seen: true,
      },
      ...this.walls,
    ];
  }

  /** For each of the report's circles, and then each fixed one: all that it sees. */
  viewsheds(report: Report): (Picture | null)[] | undefined {
    if (!this.showsEach) return undefined;
    return originsOf(this.spec, report).map((origin, at) => {
      const patch = this.scenery.viewshed(origin, siteColour(at));
      return patch ? this.placed(patch) : null;
    });
  }
}
