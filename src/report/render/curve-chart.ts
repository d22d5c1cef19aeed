// A curve as a chart: the share covered against the budget, under its bound.

import { brief, withCommas } from "../../errors.js";
import type { Point } from "../../geometry/plane.js";
import { measureOf } from "../../spec/measure.js";
import type { Spec } from "../../spec/types.js";
import type { Curve } from "../types.js";
import { shareWords } from "./answer.js";
import { budgetHeading, curveOpening } from "./curve-words.js";
import { caption, INK, kindColour, LETTER, label, picture, px, tag, xmlText } from "./svg-parts.js";

const FOUND = kindColour(0);
const BOUND = { stroke: "#555", "stroke-width": 1.5, "stroke-dasharray": "5 4", fill: "none" };
const MARGIN = { left: 44, right: 22, top: 26, bottom: 64 };

/** Round values from 0, no more than so many, of which the last is at least `most`. */
function ticks(most: number, count: number, whole = false): number[] {
  const [digit, exponent] = ((most || 1) / count).toExponential(6).split("e").map(Number);
  const step = Math.max(
    Number(whole),
    Number(
      `${[1, 2, 2.5, 5, 10].find((round) => round >= digit && (round !== 2.5 || exponent > 0))}e${exponent}`,
    ),
  );
  return Array.from({ length: Math.max(1, Math.ceil(most / step - 1e-9)) + 1 }, (_, at) =>
    Number(brief(at * step, 12)),
  );
}

/** `pickable` makes each point a radio button, which the map's viewer listens to. */
export function chart(
  spec: Spec,
  { points, totalWeight }: Curve,
  width: number,
  height: number,
  pickable = false,
): string[] {
  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const last = points[points.length - 1];
  const heading = budgetHeading(spec);
  const room = Math.floor((right - left) / (LETTER * (withCommas(Math.ceil(last.budget)).length + 3)));
  const most = last.budget || 1;
  const budgets = ticks(most, Math.min(8, room), heading !== "budget").filter((budget) => budget <= most);
  const percents = ticks((100 * last.bound) / totalWeight || 100, 5);
  const at = (budget: number, weight: number): Point => ({
    x: left + ((right - left) * budget) / most,
    y: bottom - ((bottom - top) * 100 * weight) / totalWeight / percents[percents.length - 1],
  });
  const path = (places: readonly Point[]): string =>
    `M${places.map(({ x, y }) => `${px(x)} ${px(y)}`).join("L")}`;
  const found = points.map(({ budget, weight }) => at(budget, weight));
  const bounds = points.map(({ budget, bound }) => at(budget, bound));
  const dot = ({ x, y }: Point, proved: boolean): string =>
    tag("circle", {
      cx: x,
      cy: y,
      r: points.length > 40 ? 2.5 : 4.5,
      fill: proved ? FOUND : "#fff",
      stroke: FOUND,
      "stroke-width": 2,
    });
  const { whole } = measureOf(spec, totalWeight);
  const dots = points.map(({ budget, share, status }, index) => {
    const words = `Budget ${withCommas(budget)}: ${shareWords(share)} of ${whole}`;
    const mark = tag("title", {}, xmlText(words)) + dot(found[index], status === "optimal");
    if (!pickable) return tag("g", {}, mark);
    // Its whole column takes a click, which suits a finger.
    const [from, to] = [-1, 1].map(
      (side) => (found[index].x + (found[index + side]?.x ?? found[index].x + 24 * side)) / 2,
    );
    const column = tag("rect", { x: from, y: top - 8, width: to - from, height: bottom - top + 16 });
    return tag(
      "g",
      { role: "radio", "aria-label": words, "aria-checked": "false", "data-pick": String(index) },
      column + mark,
    );
  });
  const key = (x: number, mark: (place: Point) => string, text: string): string =>
    mark({ x, y: height - 12 }) + label({ x: x + 12, y: height - 8 }, text);
  const axes = [
    ...percents.flatMap((percent) => {
      const { y } = at(0, (percent / 100) * totalWeight);
      return [
        tag("path", { d: `M${left} ${px(y)}H${right}`, stroke: percent === 0 ? INK : "#ddd" }),
        label({ x: left - 8, y: y + 4 }, `${percent}%`, { "text-anchor": "end" }),
      ];
    }),
    ...budgets.flatMap((budget) => {
      const { x } = at(budget, 0);
      return [
        tag("path", { d: `M${px(x)} ${bottom}v5`, stroke: INK }),
        label({ x, y: bottom + 19 }, withCommas(budget), { "text-anchor": x > right - 8 ? "end" : "middle" }),
      ];
    }),
    label({ x: 4, y: 13 }, `Share of ${whole} covered`.slice(0, width / LETTER)),
    label(
      { x: (left + right) / 2, y: bottom + 36 },
      heading.replace(/^./, (first) => first.toUpperCase()).slice(0, 40),
      { "text-anchor": "middle" },
    ),
    tag("path", { d: `${path([...found, ...bounds.toReversed()])}Z`, fill: FOUND, "fill-opacity": 0.12 }),
    tag("path", { d: path(found), fill: "none", stroke: FOUND, "stroke-width": 2 }),
    tag("path", { d: path(bounds), ...BOUND }),
    key(12, (place) => dot(place, true), "proved best"),
    key(112, (place) => dot(place, false), "best found"),
    key(214, ({ x, y }) => tag("path", { d: `M${x - 14} ${y}h22`, ...BOUND }), "most possible"),
  ];
  return [tag("g", { "aria-hidden": pickable ? "true" : undefined }, axes.join("\n")), ...dots];
}

const SIZE = { width: 720, height: 440, margin: 20 };

export function curveSvg(spec: Spec, curve: Curve): string {
  const { width, margin } = SIZE;
  const [answer, proof] = curveOpening(spec, curve);
  const opening = [spec.name === undefined ? answer : `${spec.name}: ${answer}`, proof];
  const words = caption(opening, { x: margin, y: margin + 8 }, width - 2 * margin);
  const height = words.bottom + SIZE.height + 2 * margin;
  const drawn = chart(spec, curve, width - 2 * margin, SIZE.height).join("\n");
  const content = [
    tag("title", {}, xmlText(opening[0])),
    tag("rect", { id: "kcover-curve", width, height, fill: "#fff" }),
    ...words.markup,
    tag("g", { transform: `translate(${margin} ${words.bottom + margin})` }, drawn),
  ];
  return picture(width, height, content);
}
