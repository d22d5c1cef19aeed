// A first spec for a user's own boundary or list of points.

import { basename, dirname, relative, resolve, sep } from "node:path";
import { InputError, printable } from "../errors.js";
import { diagonal } from "../geometry/plane.js";
import { jsonText } from "../io/json.js";
import { once } from "../io/lazy.js";
import { looksLikeDegrees } from "../layers/coordinates.js";
import { looseNumber } from "../layers/numbers.js";
import { openFile } from "../layers/open.js";
import type { LayerOptions } from "../layers/options.js";
import { holdsPolygons, isRaster, placeShown } from "../layers/read.js";
import { secondsIn, WITH_UNIT } from "../layers/units.js";
import { LIMITS } from "../limits.js";
import { choiceOf } from "./data-files.js";
import { roundStep } from "./default-step.js";
import { parseSpec } from "./load.js";
import { problemOf } from "./problem-of.js";
import { isStreetExtract } from "./reach/sources.js";
import { SIGHT_SHARE, STREET_SHARE, sightStarter, streetStarter } from "./reach-starters.js";
import { PLACEMENT, SCHEMA_FILE } from "./starter.js";
import type { Spec } from "./types.js";

export interface StarterOptions extends LayerOptions {
  /** The columns of the position. */
  readonly x?: string;
  readonly y?: string;
  /** Where the spec will be saved, which settles its format and the path in it. Default `kcover.yaml`. */
  readonly file?: string;
  /** A number, or a length such as `"2 km"`. Default: one that suits the site's size. */
  readonly radius?: number | string;
  /** For a layer of lines to cover: how far apart to take points on them, as a number or a length. */
  readonly every?: number | string;
  /** The column that says what each point counts for. */
  readonly weight?: string;
  /** The file has streets to travel on in this way. That goes without saying for OpenStreetMap, or if the radius is a time. */
  readonly by?: "car" | "bike" | "foot";
  /** Files of elevation, and of walls, that block sight. */
  readonly terrain?: string;
  readonly walls?: string;
  /** With those: of a site's eye above the ground, as a number or a length. Default 20 m over terrain. */
  readonly height?: number | string;
}

/** A radius of about this share of the site's diagonal gives a layout that is proved in seconds. */
const RADIUS_SHARE = 1 / 4;

const USUAL_TRIP = "5 min";
const USUAL_MAST = 20;

/** Reports say "70 sites cover", until the user names the kind. */
const KIND = "site";

function suitedRadius(spec: Spec): number | string {
  const { box, kinds } = problemOf(spec);
  const radius = roundStep(RADIUS_SHARE * diagonal(box) || (spec.projection ? 100 : kinds[0].radius));
  if (!spec.projection) return radius;
  return radius >= 1000 ? `${radius / 1000} km` : `${Math.max(1, radius)} m`;
}

/** Users' text is quoted, as JSON, which YAML reads alike. */
function inYaml(value: unknown): string {
  if (typeof value !== "object" || value === null) return printable(JSON.stringify(value));
  if (Array.isArray(value)) return `[${value.map(inYaml).join(", ")}]`;
  const entries = Object.entries(value).map(
    ([key, item]) => `${/^[a-z]\w*$/i.test(key) ? key : inYaml(key)}: ${inYaml(item)}`,
  );
  return `{ ${entries.join(", ")} }`;
}

/** The text of a spec that covers the streets in a file, or its polygons, or else its points. */
export function starterSpecFor(
  data: string,
  { file = "kcover.yaml", radius, every, by, terrain, walls, height, ...rest }: StarterOptions = {},
): string {
  if (isRaster(data))
    throw new InputError(
      "this is a raster, and a starter begins from a boundary, points or streets.",
      'If it has elevation, name a boundary, and add it with --terrain. If it has people, write it as "demand" in a spec.',
      { file: data },
    );
  const isSight = (terrain ?? walls) !== undefined;
  if (isSight ? by : height !== undefined)
    throw new InputError(
      isSight ? "a reach is by travel or by sight, not both." : "a height counts only for a line of sight.",
      isSight ? "Remove --by." : "Name the elevation with --terrain, or remove --height.",
    );
  const fromSpec = (path: string): string =>
    relative(dirname(resolve(file)), resolve(path)).replaceAll(sep, "/");
  const contents = openFile(data);
  const length = (text: number | string): number | string => looseNumber(String(text)) ?? text;
  const options = { ...rest, ...(every !== undefined && { every: length(every) }) };
  const layer = { file: fromSpec(data), ...options };
  const name =
    basename(data)
      .replace(/\.\w+(\.gz)?$/, "")
      .slice(0, LIMITS.idLength) || "my-site";
  const kinds = (own: number | string, more = {}): string =>
    `[{ ${Object.entries({ name: KIND, radius: own, ...more })
      .map(([key, value]) => `${key}: ${/^[\w. +-]+$/.test(String(value)) ? value : inYaml(value)}`)
      .join(", ")} }]`;
  if (!isSight && (by || secondsIn(WITH_UNIT.exec(String(radius))?.[2]) || isStreetExtract(contents))) {
    const { file: roads, ...more } = layer;
    const [reach, limit] = [{ roads, by: by ?? "car", ...more }, length(radius ?? USUAL_TRIP)];
    if (!/\.json$/i.test(file)) return streetStarter(inYaml(name), inYaml(reach), kinds(limit));
    return jsonText({
      $schema: `./${SCHEMA_FILE}`,
      name,
      reach,
      circles: [{ name: KIND, radius: limit }],
      share: STREET_SHARE,
    });
  }
  const listed = every !== undefined || rest.weight !== undefined;
  const role = !listed && holdsPolygons(contents, choiceOf(options, "demand")) ? "region" : "demand";
  const shown = placeShown(contents, choiceOf(options, role));
  const read = (coordinates: string): Spec =>
    parseSpec({ coordinates, [role]: layer }, { file, anyRadius: true });
  const inPlane = once(() => read("plane"));
  const onEarth =
    shown ||
    [radius, every].some((text) => /[a-z]$/i.test(String(text ?? ""))) ||
    looksLikeDegrees(problemOf(inPlane()).box);
  const coordinates = onEarth ? "lonlat" : "plane";
  const own = radius === undefined ? suitedRadius(onEarth ? read("lonlat") : inPlane()) : length(radius);
  if (isSight) {
    const reach = {
      ...(terrain && { terrain: fromSpec(terrain) }),
      ...(walls && { walls: fromSpec(walls) }),
    };
    const high =
      height === undefined ? terrain && (onEarth ? `${USUAL_MAST} m` : USUAL_MAST) : length(height);
    const more = { name: terrain ? "mast" : "camera", ...(high !== undefined && { height: high }) };
    if (!/\.json$/i.test(file))
      return sightStarter(inYaml(name), role, inYaml(layer), inYaml(reach), kinds(own, more));
    return jsonText({
      $schema: `./${SCHEMA_FILE}`,
      name,
      [role]: layer,
      reach,
      circles: [{ radius: own, ...more }],
      share: SIGHT_SHARE,
    });
  }
  const head = { name, coordinates, [role]: layer };
  if (/\.json$/i.test(file))
    return jsonText({
      $schema: `./${SCHEMA_FILE}`,
      ...head,
      circles: [{ name: KIND, radius: own }],
      k: 1,
      ...(role === "region" && { placement: "anywhere" }),
    });
  const unit = coordinates === "lonlat" ? " km" : "";
  return `# yaml-language-server: $schema=./${SCHEMA_FILE}
name: ${inYaml(name)}

# lonlat: lengths are metres, or carry a unit. plane: lengths are in the positions' own unit.
coordinates: ${coordinates}

# ${role === "region" ? "The area to cover. Centres stand inside it." : "The points to cover. Centres stand on them, unless candidates or a grid say otherwise."}
${role}: ${inYaml(layer)}

# ${radius === undefined ? "This radius only suits the site's size: put in your own. " : ""}Reports use the name. A kind can have a price: { name: mast, radius: 2${unit}, cost: 900 }
circles: ${kinds(own)}

# How many circles must hold each point.
k: 1
${role === "region" ? `\n${PLACEMENT}\n` : ""}
# Optional:
# candidates: sites.csv   # the only places where centres may stand
# fixed: installed.csv    # circles that are there already
# budget: 10              # cover the most for this cost; or share: 95%
${role === "region" ? "# cover: exact            # full radii in model files too: cheaper layouts, slower proofs" : "# placement: anywhere     # centres may leave the points, which needs fewer circles"}
`;
}
