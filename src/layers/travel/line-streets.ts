// Any layer of lines as streets. Its columns may give a speed, a direction, or OpenStreetMap's class and tags.

import { InputError, quote } from "../../errors.js";
import { some } from "../../io/iterables.js";
import { checkDegrees } from "../coordinates.js";
import { Account, partsOfType, position } from "../features.js";
import { Sightings } from "../findings.js";
import { list } from "../formats/geojson.js";
import type { Feature } from "../layer.js";
import { listed, requireColumns } from "../named-columns.js";
import { looseNumber } from "../numbers.js";
import { crsFix } from "../options.js";
import { type Intake, recordError, sameHeading } from "../records.js";
import type { Conversion } from "../systems/conversion.js";
import { headingsOf } from "../wanted.js";
import { withEndsJoined } from "./junctions.js";
import type { StreetFile } from "./osm.js";
import {
  classOf,
  oneWay,
  PROFILES,
  type Speeds,
  speedIn,
  speedsOn,
  type Tags,
  type Traveller,
} from "./rules.js";
import { isOpen, Numbering, StreetList } from "./street-list.js";

/** What the spec says of its roads. `speed` and `oneway` name columns. */
export interface StreetChoice extends Traveller {
  readonly speed?: string;
  readonly oneway?: string;
  /** Trips are measured by their time, so speeds matter. */
  readonly timed: boolean;
}

/** Other headings for a tag: OSMnx's and Geofabrik's. */
const ALIASES = new Map(Object.entries({ speed_kph: "speed", one_way: "oneway", fclass: "highway" }));

/** Beside OpenStreetMap's words, Esri's FT and TF, and Geofabrik's B, F and T. */
const DIRECTIONS: readonly [RegExp, string][] = [
  [/^(yes|y|true|1|f|ft|forward)$/, "yes"],
  [/^(-1|reverse|t|tf|backward)$/, "-1"],
  [/^(no|n|false|0|b|both|alternating)$/, "no"],
  [/^reversible$/, "reversible"],
];

/** OSMnx gives a merged street a list of values, of which the first is taken. */
function textOf(value: unknown): string | undefined {
  const text = String((Array.isArray(value) ? value[0] : value) ?? "").trim();
  return /^(|nan|null|none|na)$/i.test(text) ? undefined : (/^\['([^']*)'/.exec(text)?.[1] ?? text);
}

class StreetRules {
  readonly classes = new Set<string>();
  /** Those that have neither a speed nor a class. */
  readonly unrated = new Sightings();
  readonly directions = new Set<string>();
  /** For each tag, its heading. */
  private readonly headings = new Map<string, string>();

  constructor(
    headings: Iterable<string>,
    private readonly choice: StreetChoice,
  ) {
    for (const heading of headings) {
      const plain = heading.trim().toLowerCase();
      const named = (["speed", "oneway"] as const).find((key) => sameHeading(choice[key] ?? "\0", heading));
      const tag = named ?? ALIASES.get(plain) ?? plain;
      if (named || !this.headings.has(tag)) this.headings.set(tag, heading);
    }
  }

  /** The km/h in a unit of the speed's column, by its heading. */
  private get speedUnit(): number {
    return /mph/i.test(this.headings.get("speed") ?? "") ? (speedIn("1 mph") as number) : 1;
  }

  has(tag: string): boolean {
    return this.headings.has(tag);
  }

  private tagsOf({ properties, described }: Feature): Tags {
    return (key) => {
      const heading = this.headings.get(key);
      const own = heading === undefined ? undefined : textOf(properties[heading] ?? described?.[heading]);
      // GDAL gathers the tags that have no column of their own.
      const others = own === undefined && properties.other_tags;
      return typeof others === "string" ? others.split(`"${key}"=>"`)[1]?.split('"')[0] : own;
    };
  }

  private direction(feature: Feature, text: string | undefined): string | undefined {
    if (text === undefined) return undefined;
    const plain = text.toLowerCase().replace(/\.0$/, "");
    const word = DIRECTIONS.find(([pattern]) => pattern.test(plain))?.[1];
    if (word) this.directions.add(plain);
    if (word) return word;
    throw recordError(
      feature,
      `oneway is ${quote(text)}.`,
      "Write yes for the way in which the line is drawn, -1 for the other, and no or nothing for both.",
    );
  }

  speedsOf(feature: Feature): Speeds {
    const { by, speeds, speed: named } = this.choice;
    const given = this.tagsOf(feature);
    // Geofabrik numbers the grades of a track.
    const highway = given("highway")?.replace(/_grade\d$/, "");
    const direction = this.direction(feature, given("oneway"));
    const tags: Tags = (key) =>
      key === "oneway" ? direction : key === "highway" ? (highway ?? "road") : given(key);
    if (highway !== undefined) this.classes.add(highway).add(classOf(highway));
    // GDAL's layer of lines has rivers and fences too.
    else if (this.has("other_tags")) return [0, 0];
    const usual = speedsOn(tags, this.choice);
    const text = given("speed");
    const figure = looseNumber(text ?? "");
    const speed = figure !== undefined && figure >= 0 ? figure * this.speedUnit : speedIn(text);
    if (text !== undefined && speed === undefined)
      throw recordError(
        feature,
        `the speed is ${quote(text)}.`,
        "Give it in km/h, such as 30, or as 20 mph; 0 closes the street.",
      );
    if (speed === undefined && highway === undefined && !speedIn(given("maxspeed")))
      this.unrated.push(feature);
    const isReplaced =
      highway !== undefined && [highway, classOf(highway)].some((name) => Object.hasOwn(speeds ?? {}, name));
    if (speed === undefined || isReplaced || !isOpen(usual)) return usual;
    // A column that the spec does not name is taken to be for cars.
    const own = by === "car" || named !== undefined ? speed : Math.min(speed, Math.max(...usual));
    return oneWay(own, Math.sign(usual[0]) - Math.sign(usual[1]));
  }
}

export function lineStreets(
  features: Iterable<Feature>,
  file: string | undefined,
  intake: Intake,
  conversion: Conversion,
  choice: StreetChoice,
): StreetFile {
  const { lonlat, findings } = intake;
  const headings = [...headingsOf(features)];
  requireColumns({ speed: choice.speed, oneway: choice.oneway }, headings, { file });
  const [rules, account] = [new StreetRules(headings, choice), new Account("linestring")];
  const [corners, streets, fix] = [new Numbering(), new StreetList(), crsFix(file, intake)];
  for (const feature of features) {
    account.add(feature);
    const { where } = feature;
    const lines = partsOfType(feature, "linestring");
    const speeds: Speeds = lines.length > 0 ? rules.speedsOf(feature) : [0, 0];
    for (const line of isOpen(speeds) ? lines : []) {
      for (const item of list(line, "coordinates", where)) {
        const point = conversion.point(position(item, where), where);
        if (lonlat) checkDegrees(point, where, fix);
        streets.corner(corners.add(point.x, point.y));
      }
      streets.end(speeds[0], speeds[1]);
    }
  }
  account.settle(file, intake);
  const { directions, classes, unrated } = rules;
  if (choice.by !== "foot" && some(directions, (own) => own === "t" || own === "f") && !directions.has("b"))
    throw new InputError(
      "its oneway has T or F and never B, so those could mean true and false, or backward and forward.",
      "Write yes for the way in which a line is drawn, -1 for the other, and no for both.",
    );
  if (choice.timed && choice.by === "car")
    findings.warnOf(
      unrated,
      "line",
      `it has no speed, so ${choice.speeds?.road ?? PROFILES.car.classes.road} km/h is taken. Give the layer a column "speed", in km/h, or set one for all under "reach": speeds: { road: 40 }`,
    );
  // OpenStreetMap's own classes are single words in lower case, and many of them are no streets.
  const strange = [...classes].filter(
    (name) => !/^[a-z_]+$/.test(name) && !Object.hasOwn(choice.speeds ?? {}, name),
  );
  if (strange.length > 0)
    findings.warn(
      () => ({ file }),
      `lines are left out whose class is ${listed(strange, 5)}, since that is none of OpenStreetMap's. To use them, give each class its speed in "speeds".`,
    );
  if (unrated.length > 0) classes.add("road");
  const [x, y] = [corners.first, corners.second].map((values) => values.subarray(0, corners.length));
  return { streets: withEndsJoined(streets.finish({ x, y }), lonlat), classes };
}
