import type { Point } from "../../geometry/plane.js";
import { hasDemand } from "../../spec/demand-table.js";
import { heightWords, radiusWords } from "../../spec/measure.js";
import type { Question } from "../../spec/question.js";
import { isPartial, questionOf } from "../../spec/question.js";
import { onlyListsPairs } from "../../spec/reach/places.js";
import { sightOf } from "../../spec/reach/travel-of.js";
import type { Spec } from "../../spec/types.js";
import type { Report, Shortfall } from "../types.js";
import { hasLayout } from "./answer.js";
import { STREET, siteColour, streetsOf } from "./reached.js";
import { outOfSight, WALL, wallsNear } from "./scenery.js";
import {
  centreMark,
  dot,
  FIXED,
  FORBIDDEN,
  faultMark,
  fixedMark,
  GAP_AREA,
  gapMark,
  gaugeMark,
  INK,
  kindStroke,
  LEFT_OUT,
  LETTER,
  label,
  SHADE,
  tag,
  unseenMark,
  ZONE,
} from "./svg-parts.js";

const ROW = 22;
const SYMBOL = 34;

const deepestNeed = ({ k, zones = [] }: Spec): number => Math.max(k, ...zones.map((zone) => zone.k));

/** The opacity of one circle's shade, so that the depths that matter stay apart. Under capacities, it must not hide who serves whom. */
export const shadeOpacity = (spec: Spec): number =>
  spec.assign ? 0.02 : Math.max(0.02, Math.min(0.16, 0.5 / (deepestNeed(spec) + 2)));

/** Where the demand is the streets or the ground, their colours say all that its covered points would. */
export const showsCover = (spec: Spec): boolean =>
  spec.reach?.step
    ? sightOf(spec) !== undefined
    : spec.reach?.every !== undefined && !spec.assign && streetsOf(spec).length > 0;

/** Gaps that are meant are shown by their colour alone. Points that are out of all sight have a mark of their own. */
export function crossed(spec: Spec, question: Question, report: Report): readonly Shortfall[] {
  const { coverage, uncoverable = [], status } = report;
  if (outOfSight(spec, report).length > 0) return [];
  if (!isPartial(question)) return [...coverage.gaps, ...uncoverable];
  return status === "infeasible" ? uncoverable : [];
}

type Entry = [symbol: (at: Point) => string, text: string];

function entries(spec: Spec, report: Report): Entry[] {
  const unit = spec.coordinates === "lonlat" ? " m" : "";
  const line = ({ x, y }: Point, style: object): string =>
    tag("line", { x1: x - 13, y1: y, x2: x + 13, y2: y, ...style });
  const box = ({ x, y }: Point, style: object): string =>
    tag("rect", { x: x - 12, y: y - 6, width: 24, height: 12, ...style });
  const missed =
    crossed(spec, questionOf(spec), report).length > 0 &&
    (report.uncoverable ? "cannot be covered" : "not covered");
  const [{ reach }, streets] = [spec, streetsOf(spec).length > 0];
  const leftOut = hasLayout(report) && !report.coverage.covered;
  const all: (Entry | false | undefined)[] = [
    ...spec.circles.map(
      ({ name, radius, height }, kind): Entry => [
        (at) => (reach ? "" : line(at, kindStroke(kind))) + centreMark(at, kind),
        `${name.slice(0, 40)}: ${report.counts[name]}${onlyListsPairs(spec) ? "" : ` of radius ${reach ? radiusWords(spec, radius) : radius + unit}`}${heightWords(spec, height)}`,
      ],
    ),
    sightOf(spec) && [
      (at) => box(at, { fill: siteColour(0), "fill-opacity": 0.5 }),
      `in sight, coloured by nearest site${spec.k > 1 ? `; pale if under ${spec.k} see it` : ""}`,
    ],
    wallsNear(spec).length > 0 && [(at) => box(at, WALL), "walls"],
    (spec.assign || (reach && !sightOf(spec))) && [
      (at) => line(at, { stroke: siteColour(0), "stroke-width": 1.5 }),
      streets && !spec.assign ? "streets in reach, coloured by site" : "from a point to its site",
    ],
    report.service && [(at) => gaugeMark(at, 0.75, 6), "how full a site is"],
    streets && [(at) => line(at, { stroke: STREET }), spec.assign ? "streets" : "other streets"],
    spec.fixed && [(at) => (reach ? "" : line(at, FIXED)) + fixedMark(at), `${spec.fixed.length} fixed`],
    spec.zones && [(at) => box(at, ZONE), "zone"],
    spec.forbidden && [(at) => box(at, FORBIDDEN), "no centres"],
    spec.candidates && !reach?.sites && [(at) => dot(at, 1.5, "#999"), "candidate"],
    hasDemand(spec) && !showsCover(spec) && [(at) => dot(at, 1.8, INK), "demand point"],
    leftOut && [(at) => (hasDemand(spec) ? dot(at, 2.4, LEFT_OUT) : box(at, GAP_AREA)), "left out"],
    missed && [gapMark, missed],
    outOfSight(spec, report).length > 0 && [unseenMark, "too few sites could see it"],
    report.violations.some(({ circles }) => circles.length > 0) && [faultMark, "breaks a rule"],
  ];
  return all.filter((entry): entry is Entry => Boolean(entry));
}

/** Swatches as dark as that many overlapping circles. */
function depthScale(spec: Spec, { x, y }: Point): string {
  const first = Math.max(0, deepestNeed(spec) - 3);
  const swatches = Array.from({ length: 7 }, (_, step) => {
    const left = x + 100 + step * 26;
    const opacity = (1 - (1 - shadeOpacity(spec)) ** (first + step)).toFixed(3);
    const swatch = tag("rect", {
      x: left,
      y: y - 9,
      width: 26,
      height: 18,
      fill: SHADE,
      "fill-opacity": opacity,
      stroke: "#999",
      "stroke-width": 0.5,
    });
    return (
      swatch +
      label({ x: left + 13, y: y + 4 }, String(first + step), { "text-anchor": "middle", "font-size": 11 })
    );
  });
  return label({ x, y: y + 4 }, "depth of cover") + swatches.join("");
}

/** A bar of a round length. */
function scaleBar(spec: Spec, scale: number, right: Point): string {
  const [digit, exponent] = (130 / scale).toExponential().split("e").map(Number);
  const length = Number(`${digit >= 5 ? 5 : digit >= 2 ? 2 : 1}e${exponent}`);
  const left = right.x - length * scale;
  const text =
    spec.coordinates !== "lonlat" ? String(length) : length >= 1000 ? `${length / 1000} km` : `${length} m`;
  const bar = tag("path", {
    d: `M${left.toFixed(2)} ${right.y - 4}v6H${right.x}v-6`,
    fill: "none",
    stroke: INK,
  });
  return bar + label({ x: left - 6, y: right.y + 4 }, text, { "text-anchor": "end" });
}

/** Lays the legend out in rows between `left` and `right`, from `top` down. */
export function legend(
  spec: Spec,
  report: Report,
  scale: number,
  left: number,
  right: number,
  top: number,
): { markup: string[]; bottom: number } {
  const markup: string[] = [];
  let x = left;
  let y = top;
  for (const [symbol, text] of entries(spec, report)) {
    const width = SYMBOL + text.length * LETTER + 14;
    if (x > left && x + width > right) [x, y] = [left, y + ROW];
    markup.push(symbol({ x: x + 13, y }) + label({ x: x + SYMBOL, y: y + 4 }, text));
    x += width;
  }
  y += ROW + 4;
  markup.push(
    ...(spec.reach || spec.assign ? [] : [depthScale(spec, { x: left, y })]),
    scaleBar(spec, scale, { x: right, y }),
  );
  return { markup, bottom: y + 10 };
}
