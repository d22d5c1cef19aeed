// Who may use a street, which way and how fast, from its OpenStreetMap tags. docs/roads.md has the same as tables.

import { WALKING } from "../../reach/roads/network.js";

export type Mode = "car" | "bike" | "foot";

export interface Traveller {
  readonly by: Mode;
  /** In km/h, by class. Each replaces that class's own speed and any `maxspeed`. */
  readonly speeds?: Readonly<Record<string, number>>;
}

/** Gives a tag's value. */
export type Tags = (key: string) => string | undefined;

/** In km/h, along the street and against it. It is 0 where that way is closed. */
export type Speeds = readonly [forward: number, backward: number];

const CYCLING = 15;

const STREETS = [
  "trunk",
  "primary",
  "secondary",
  "tertiary",
  "unclassified",
  "residential",
  "road",
  "service",
  "living_street",
];
const PATHS = ["footway", "path", "pedestrian", "steps", "track", "cycleway"];

const all = (classes: readonly string[], speed: number): Record<string, number> =>
  Object.fromEntries(classes.map((name) => [name, speed]));

interface Profile {
  readonly classes: Readonly<Record<string, number>>;
  /** The classes that are open only where a tag for this very mode says so. */
  readonly invited: Readonly<Record<string, number>>;
  /** The tags that grant or deny access. The first that a street has counts. */
  readonly access: readonly string[];
}

export const PROFILES: Record<Mode, Profile> = {
  car: {
    classes: {
      motorway: 100,
      trunk: 80,
      primary: 60,
      secondary: 50,
      tertiary: 40,
      unclassified: 30,
      residential: 30,
      road: 30,
      service: 15,
      living_street: 10,
    },
    invited: { track: 15 },
    access: ["motorcar", "motor_vehicle", "vehicle", "access"],
  },
  bike: {
    classes: { ...all([...STREETS, "cycleway"], CYCLING), living_street: 10, path: 12, track: 12 },
    invited: { footway: 10, pedestrian: 10, bridleway: 10 },
    access: ["bicycle", "vehicle", "access"],
  },
  foot: {
    classes: all([...STREETS, ...PATHS], WALKING),
    invited: all(["bridleway"], WALKING),
    access: ["foot", "access"],
  },
};

const CLOSED = /^(no|private|agricultural|forestry|military)$/;
const INVITED = /^(yes|designated|permissive|destination)$/;
const KILOMETRES_IN = { mph: 1.609344, knots: 1.852 };

const own = (speeds: Readonly<Record<string, number>> | undefined, name: string): number | undefined =>
  speeds && Object.hasOwn(speeds, name) ? speeds[name] : undefined;

/** In km/h. Undefined for what is no figure, such as `none` or `DE:urban`. */
export function speedIn(text: string | undefined): number | undefined {
  const [, digits, unit] = /^\s*(\d+(?:[.,]\d+)?)\s*(mph|knots|km\/?h|kph)?\s*(;|$)/i.exec(text ?? "") ?? [];
  const speed = Number(digits?.replace(",", ".")) * (own(KILOMETRES_IN, unit?.toLowerCase()) ?? 1);
  return speed > 0 ? speed : undefined;
}

/** 1 along the street, -1 against it, 0 for both ways, and NaN if the direction changes with the hour. */
function directionOf(tags: Tags, by: Mode, highway: string): number {
  if (
    by === "bike" &&
    ["cycleway", "cycleway:left", "cycleway:right"].some((key) => tags(key)?.startsWith("opposite"))
  )
    return 0;
  const stated =
    by === "car"
      ? tags("oneway")
      : by === "bike"
        ? (tags("oneway:bicycle") ?? tags("oneway"))
        : (tags("oneway:foot") ?? "no");
  if (stated === undefined)
    return Number(highway === "motorway" || /^(roundabout|circular)$/.test(tags("junction") ?? ""));
  if (stated === "reversible") return NaN;
  return /^(yes|true|1)$/.test(stated) ? 1 : /^(-1|reverse)$/.test(stated) ? -1 : 0;
}

export const oneWay = (speed: number, direction: number, back = speed): Speeds => [
  direction >= 0 ? speed : 0,
  direction <= 0 ? back : 0,
];

export const classOf = (highway: string): string =>
  highway.endsWith("_link") ? highway.slice(0, -5) : highway;

export function speedsOn(tags: Tags, { by, speeds }: Traveller): Speeds {
  const { classes, invited, access } = PROFILES[by];
  const highway = tags("highway");
  if (highway === undefined || tags("area") === "yes") return [0, 0];
  const name = classOf(highway);
  const rule = access.find((key) => tags(key) !== undefined);
  const grant = (rule && tags(rule)) ?? "";
  const isInvited = rule !== "access" && rule !== "vehicle" && INVITED.test(grant);
  const stated = own(speeds, highway) ?? own(speeds, name);
  const usual = stated ?? own(classes, name) ?? (isInvited ? own(invited, name) : undefined);
  const barred = CLOSED.test(grant) || (by !== "car" && tags("motorroad") === "yes" && !isInvited);
  if (!usual || barred) return [0, 0];
  const limited = (way: string): number => {
    if (by === "bike" && grant === "dismount") return WALKING;
    const limit = by === "car" && stated === undefined && (speedIn(tags(way)) ?? speedIn(tags("maxspeed")));
    return limit || usual;
  };
  return oneWay(limited("maxspeed:forward"), directionOf(tags, by, name), limited("maxspeed:backward"));
}
