import { stacked } from "../../geometry/discs.js";
import type { Disc, Point } from "../../geometry/plane.js";
import { extended } from "../../io/objects.js";
import { kindNamed } from "../../spec/circles.js";
import { problemOf } from "../../spec/problem-of.js";
import { isPlaced } from "../../spec/reach/places.js";
import type { Spec } from "../../spec/types.js";
import type { Report } from "../types.js";
import { openingWords } from "./answer.js";
import { areasLeftOut, pointsLeftOut } from "./left-out.js";
import { fillOf, fillWords } from "./loads.js";
import { requirePlaces, siteColour, streetCredit } from "./reached.js";
import { outOfSight } from "./scenery.js";
import { CROWD, crowdOfCircles, crowdOfDots } from "./svg-crowds.js";
import { crossed, legend, shadeOpacity, showsCover } from "./svg-legend.js";
import {
  caption,
  centreMark,
  dot,
  FIXED,
  FORBIDDEN,
  faultMark,
  fixedMark,
  GAP_AREA,
  gapMark,
  gaugeMark,
  HATCH,
  INK,
  kindStroke,
  LEFT_OUT,
  label,
  picture,
  px,
  SHADE,
  tag,
  unseenMark,
  xmlText,
  ZONE,
} from "./svg-parts.js";
import { reachTags } from "./svg-reach.js";
import { circleTag, MARGIN, ringsTag, shapeTag, type View, viewOf, WIDTH } from "./svg-view.js";

/** In pixels: a gap that is smaller has only its cross. */
const BLUR = 0.02;

/** Dots shrink in a crowd, so that together they take no more ink. */
const thinning = ({ length }: { readonly length: number }): number => Math.min(1, Math.sqrt(CROWD / length));

/** A dot's area goes with its point's weight, within what can be seen. */
function dotSizes(weights: Float64Array): (weight: number) => number {
  const usual = weights.length > 2000 ? 0.7 * Math.min(1, 3 * thinning(weights)) : 1.8;
  const mean = weights.reduce((sum, weight) => sum + weight, 0) / weights.length || 1;
  return (weight) => px(Math.max(0.75 * usual, Math.min(5 * usual, usual * Math.sqrt(weight / mean))));
}

/** With more sites than this, their gauges are smaller, and have no figures. */
const FEW_GAUGES = 30;

/** How full each site is. `centres` are those of the report's circles and then of the fixed ones. Circles in one place share a gauge. */
function gauges(view: View, centres: readonly Point[], { circles, fixed = [] }: Report): string[] {
  const sites = new Map<string, { at: Point; load: number; capacity: number }>();
  for (const [index, { x, y, load = 0, capacity = Infinity }] of [...circles, ...fixed].entries()) {
    const before = sites.get(`${x} ${y}`) ?? { at: centres[index], load: 0, capacity: 0 };
    if (Number.isFinite(x + before.at.x))
      sites.set(`${x} ${y}`, {
        at: before.at,
        load: before.load + load,
        capacity: before.capacity + capacity,
      });
  }
  const limited = [...sites.values()].filter(({ capacity }) => capacity < Infinity);
  return limited.map((site) => {
    const [at, fill] = [view.at(site.at), fillOf(site) ?? 0];
    if (limited.length > FEW_GAUGES) return gaugeMark(at, fill, 5);
    const look = { "font-size": 11, stroke: "#fff", "stroke-width": 3, "paint-order": "stroke" };
    return gaugeMark(at, fill) + label({ x: at.x + 14, y: at.y + 4 }, fillWords(site) ?? "", look);
  });
}

/** The region, the circles by kind with their centres, the depth of cover as shade, and whatever is wrong. */
export function reportSvg(spec: Spec, report: Report): string {
  const problem = problemOf(spec);
  const { region, zones, forbidden, frame, demand, reach } = problem;
  requirePlaces(spec, ["demand", "candidates"]);
  // Travel reaches no disc, so none is drawn.
  const rimless = <T extends Disc>(all: readonly T[]): readonly T[] =>
    reach ? all.map((own) => ({ ...own, radius: 0 })) : all;
  const fixed = rimless(problem.fixed.filter(({ site }) => isPlaced(site)));
  const candidates = spec.reach?.sites ? [] : (problem.candidates ?? []);
  const listed = report.circles.map((circle, origin) => {
    const { x, y } = frame.toPlane(circle);
    return extended(circle, { x, y, origin, kind: kindNamed(spec.circles, circle.name) });
  });
  // A stray centre may be too far round the Earth to project.
  const drawable = ({ x, y }: Point): boolean => Number.isFinite(x + y);
  const circles = rimless(listed.filter(drawable));
  const view = viewOf(problem, [...circles, ...fixed]);
  const inPixels = ({ x, y, radius, kind }: (typeof circles)[number]): Disc & { kind: number } =>
    extended(view.at({ x, y }), { radius: radius * view.scale, kind });
  const crowd = circles.length > CROWD ? crowdOfCircles(circles.map(inPixels)) : undefined;
  const stacks = crowd ? [] : stacked(circles);
  const marks = (points: readonly Point[], mark: (at: Point) => string): string[] =>
    points.filter(drawable).map((point) => mark(view.at(point)));
  const dots = (all: readonly (Disc & { fill: string })[]): string[] => {
    const seen = all
      .filter(drawable)
      .map(({ x, y, radius, fill }) => extended(view.at({ x, y }), { radius, fill }));
    return seen.length > CROWD ? crowdOfDots(seen) : seen.map((own) => dot(own, own.radius, own.fill));
  };
  const shades = [
    ...(crowd?.shades ?? []),
    ...(reach ? [] : [...(crowd ? [] : circles), ...fixed]).map((disc) => circleTag(view, disc, {})),
  ];
  const gaps = areasLeftOut(problem, report, BLUR / view.scale);
  const coverIsShown = showsCover(spec);
  const missed = new Set(pointsLeftOut(problem, report));
  const dotOf = dotSizes(demand?.weights ?? new Float64Array());
  const unseen = outOfSight(spec, report);
  const drawing = [
    tag(
      "g",
      { fill: SHADE, "fill-opacity": shadeOpacity(spec), "clip-path": region && "url(#kcover-region)" },
      shades.join("\n"),
    ),
    ...(spec.reach || spec.assign ? reachTags(view, problem, report) : []),
    ...(gaps.length > 0 ? [ringsTag(view, gaps, { class: "left-out", ...GAP_AREA })] : []),
    ...forbidden.map(({ shape }) => shapeTag(view, shape, FORBIDDEN)),
    ...zones.flatMap(({ shape, k }) => [
      shapeTag(view, shape, ZONE),
      ...marks([{ x: (shape.box.minX + shape.box.maxX) / 2, y: shape.box.maxY }], ({ x, y }) =>
        label({ x, y: y + 14 }, `k = ${k}`, { fill: ZONE.stroke, "text-anchor": "middle" }),
      ),
    ]),
    ...(reach ? [] : fixed).map((disc) => circleTag(view, disc, FIXED, disc.site.id)),
    ...(crowd?.rims ?? []),
    ...(reach ? [] : stacks).map((disc) =>
      circleTag(
        view,
        disc,
        {
          ...kindStroke(disc.kind),
          ...((stacks.length > 100 || spec.assign) && { "stroke-width": 0.6 }),
          ...(spec.assign && { "stroke-opacity": 0.4 }),
        },
        [disc.name, disc.id].join(" ").trim(),
      ),
    ),
    region
      ? shapeTag(view, region.shape, {
          fill: "none",
          stroke: INK,
          "stroke-width": 1.8,
          "stroke-linejoin": "round",
        })
      : "",
    ...dots(candidates.map(({ x, y }) => ({ x, y, radius: 1.5 * thinning(candidates), fill: "#999" }))),
    ...dots(
      demand
        ? Array.from(demand.weights, (weight, at) => ({
            x: demand.x[at],
            y: demand.y[at],
            radius: dotOf(weight),
            fill: missed.has(at) ? LEFT_OUT : INK,
          })).filter((_, at) => missed.has(at) || !coverIsShown)
        : [],
    ),
    ...marks(unseen.slice(0, CROWD).map(frame.toPlane), unseenMark),
    ...(crowd ? [] : gauges(view, [...listed, ...problem.fixed], report)),
    ...marks(fixed, fixedMark),
    ...(crowd?.centres ?? []),
    ...stacks.map((disc) => {
      const at = view.at(disc);
      return (
        (reach && !spec.assign && stacks.length <= 100
          ? dot(at, 8, siteColour(disc.origin)) + dot(at, 5, "#fff")
          : "") +
        centreMark(at, disc.kind, stacks.length > 100 ? 2 : undefined) +
        (disc.count > 1 ? label({ x: at.x + 6, y: at.y - 5 }, `×${disc.count}`) : "")
      );
    }),
    ...marks(
      report.violations.flatMap((violation) => violation.circles.map((index) => listed[index])),
      faultMark,
    ),
    ...marks(crossed(spec, problem.question, report).map(frame.toPlane), gapMark),
  ];
  const key = legend(spec, report, view.scale, MARGIN, WIDTH - MARGIN, view.height + 10);
  const opening = openingWords(spec, report);
  const density = report.density === null ? "" : `, density ${report.density.toFixed(3)}`;
  const about = `${spec.name === undefined ? "" : `${spec.name}: `}k = ${spec.k}${density}`;
  const words = caption(
    [...opening, about, ...streetCredit(spec)],
    { x: MARGIN, y: key.bottom + 24 },
    WIDTH - 2 * MARGIN,
  );
  const height = words.bottom + 14;
  const content = [
    tag("title", {}, xmlText(opening[0])),
    tag(
      "defs",
      {},
      HATCH +
        (crowd?.definitions.join("\n") ?? "") +
        tag("clipPath", { id: "kcover-view" }, tag("rect", { width: WIDTH, height: view.height - 4 })) +
        (region ? tag("clipPath", { id: "kcover-region" }, shapeTag(view, region.shape, {})) : ""),
    ),
    tag("rect", { width: WIDTH, height, fill: "#fff" }),
    tag("g", { "clip-path": "url(#kcover-view)" }, `\n${drawing.join("\n")}\n`),
    ...key.markup,
    ...words.markup,
  ];
  return picture(WIDTH, height, content);
}
