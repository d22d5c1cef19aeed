// The layout for Google Earth.

import { grouped, InputError } from "../../errors.js";
import { type Point, roundTo } from "../../geometry/plane.js";
import type { Ring, Shape } from "../../geometry/shape.js";
import { systemOf } from "../../layers/systems/system.js";
import { kindNamed } from "../../spec/circles.js";
import { problemOf } from "../../spec/problem-of.js";
import { isPlaced } from "../../spec/reach/places.js";
import { sourceOf } from "../../spec/source.js";
import type { Spec } from "../../spec/types.js";
import type { Report } from "../types.js";
import { openingWords } from "./answer.js";
import { circleRings, everyCircle, type ShownCircle, sidesAmong, uncoveredPoints } from "./features.js";
import { statedRings } from "./outlines.js";
import { cornersOf, reachedStreets, requirePlaces, streetCredit } from "./reached.js";
import { details, findings } from "./summary.js";
import { FORBIDDEN, kindColour, LEFT_OUT, xmlText, ZONE } from "./svg-parts.js";

/** From the spec's coordinates to degrees. Refuses a site that has no place on the Earth. */
export function toDegrees(spec: Spec): (point: Point) => Point {
  requirePlaces(spec, ["candidates"]);
  if (spec.coordinates === "lonlat") return (point) => point;
  const crs = sourceOf(spec)?.crs;
  if (crs === undefined) {
    throw new InputError(
      "KML needs a place on the Earth, and this site is in a plane.",
      'Write .html, .svg or .geojson, or give a layer its "crs".',
    );
  }
  const { toLonLat } = systemOf(crs);
  return (point) => {
    const { x, y } = toLonLat(point);
    return { x: roundTo(x, 9), y: roundTo(y, 9) };
  };
}

type Fields = Record<string, string | number | boolean | undefined>;

const element = (name: string, text: string): string => `<${name}>${xmlText(text)}</${name}>`;
const given = (fields: Fields): [string, string][] =>
  Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));

/** Google Earth reads a description as HTML, so text in it is escaped twice. */
const description = (rows: readonly [string, string][]): string =>
  element("description", rows.map(([name, value]) => `${name}: ${xmlText(value)}`).join("<br>"));

function style(id: string, colour: string, width: number): string {
  const [, red, green, blue] = /#(..)(..)(..)/.exec(colour) ?? [];
  const tinted = (alpha: string): string => `<color>${alpha}${blue}${green}${red}</color>`;
  return [
    `<Style id="${id}"><IconStyle>${tinted("ff")}<scale>0.6</scale></IconStyle><LabelStyle><scale>0</scale></LabelStyle>`,
    `<LineStyle>${tinted("ff")}<width>${width}</width></LineStyle><PolyStyle>${tinted("30")}</PolyStyle>`,
    // The usual balloon would show the name and the data as HTML.
    "<BalloonStyle><text>$[description]</text></BalloonStyle></Style>",
  ].join("");
}

function placemark(
  name: string,
  look: string,
  role: string,
  fields: Fields,
  geometries: readonly string[],
): string {
  const data = given({ role, ...fields }).map(
    ([key, value]) => `<Data name="${key}">${element("value", value)}</Data>`,
  );
  const geometry =
    geometries.length === 1 ? geometries[0] : `<MultiGeometry>${geometries.join("")}</MultiGeometry>`;
  return `<Placemark>${element("name", name)}${description(given(fields))}<styleUrl>#${look}</styleUrl><ExtendedData>${data.join("")}</ExtendedData>${geometry}</Placemark>`;
}

const folder = (name: string, placemarks: readonly string[]): string[] =>
  placemarks.length === 0 ? [] : [`<Folder>${element("name", name)}\n${placemarks.join("\n")}\n</Folder>`];

/** Google Earth imports no more. */
const MOST_VERTICES = 250_000;

/** For a text from `reportKml` that is too large. Users' own words cannot hold a tag, since they are escaped. */
export function kmlWarning(text: string): string | undefined {
  let vertices = 0;
  for (const [, points] of text.matchAll(/<coordinates>([^<]*)/g)) vertices += points.split(" ").length;
  if (vertices <= MOST_VERTICES) return undefined;
  return `it has ${grouped(vertices)} vertices, and Google Earth imports at most ${grouped(MOST_VERTICES)}. Write .html for a map of any size, or .csv for the centres alone.`;
}

export function reportKml(spec: Spec, report: Report): string {
  const placed = toDegrees(spec);
  const problem = problemOf(spec);
  const coordinates = (points: Ring): string =>
    `<coordinates>${points
      .map(placed)
      .map(({ x, y }) => `${x},${y}`)
      .join(" ")}</coordinates>`;
  const point = (at: Point): string[] => [`<Point>${coordinates([at])}</Point>`];
  const circles = everyCircle(report).filter(isPlaced);
  const reached = reachedStreets(spec, report);
  const streets = (_: ShownCircle, at: number): string[] =>
    (reached?.[at] ?? []).map((line) => `<LineString>${coordinates(cornersOf(line))}</LineString>`);
  const sides = sidesAmong(circles.length);
  const disc = (circle: ShownCircle): string[] =>
    circleRings(circle, spec.coordinates === "lonlat", sides).map(
      (ring) =>
        `<Polygon><outerBoundaryIs><LinearRing>${coordinates(ring)}</LinearRing></outerBoundaryIs></Polygon>`,
    );
  const marks = (role: string, geometryOf: (circle: ShownCircle, at: number) => string[]): string[] =>
    circles.map((circle, at) => {
      const { id, name, radius, height, holds, alone, order, gain, load, capacity, fixed } = circle;
      const kind = kindNamed(spec.circles, name);
      const look = fixed || kind < 0 ? "fixed" : `kind-${kind}`;
      const fields = { id, circle: name, radius, height, holds, alone, order, gain, load, capacity, fixed };
      return placemark(id ?? `${name ?? "circle"} ${at + 1}`, look, role, fields, geometryOf(circle, at));
    });
  const outline = (name: string, look: string, shape: Shape): string => {
    const lines = statedRings(problem, shape).map(
      (ring) => `<LineString><tessellate>1</tessellate>${coordinates([...ring, ring[0]])}</LineString>`,
    );
    return placemark(name, look, "outline", { area: name }, lines);
  };
  const { region, zones, forbidden } = problem;
  const parts = [
    element("name", spec.name ?? "kcover layout"),
    description([
      ["Answer", openingWords(spec, report).join(" ")],
      ...findings(spec, report),
      ...details(spec, report),
      ...streetCredit(spec).map((credit): [string, string] => ["Credit", credit]),
    ]),
    ...spec.circles.map((_, kind) => style(`kind-${kind}`, kindColour(kind), 2)),
    style("fixed", "#999999", 2),
    style("uncovered", LEFT_OUT, 2),
    style("region", "#ffffff", 3),
    style("zone", ZONE.stroke, 3),
    style("forbidden", FORBIDDEN.stroke, 3),
    ...folder("Circles", spec.reach ? [] : marks("circle", disc)),
    ...folder("Streets in reach", reached ? marks("reached", streets) : []),
    ...folder("Centres", marks("centre", point)),
    ...folder(
      "Not covered",
      uncoveredPoints(spec, report)
        .filter(isPlaced)
        .map((at) => placemark(at.id ?? "gap", "uncovered", "uncovered", { id: at.id }, point(at))),
    ),
    ...folder("Site", [
      ...(region ? [outline("region", "region", region.shape)] : []),
      ...zones.map(({ k, shape }) => outline(`zone, k = ${k}`, "zone", shape)),
      ...forbidden.map(({ shape }) => outline("forbidden", "forbidden", shape)),
    ]),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">\n<Document id="kcover-layout">\n${parts.join("\n")}\n</Document>\n</kml>\n`;
}
