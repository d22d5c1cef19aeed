// A curve in words and as a table.

import { grouped, withCommas } from "../../errors.js";
import { measureOf } from "../../spec/measure.js";
import { buysNothing, cheapestCircle } from "../../spec/question.js";
import type { Spec } from "../../spec/types.js";
import { counted, kindName } from "../names.js";
import type { Curve, CurvePoint } from "../types.js";
import {
  costsAreCounts,
  countedAtNodes,
  coverTerms,
  mostAdded,
  price,
  scopeWords,
  shareWords,
  wordOf,
} from "./answer.js";
import type { Table } from "./tables.js";

/** The shares that the opening sentence tries to name a budget for, as parts of all that the curve adds. */
const LANDMARKS = [0.5, 0.9, 1];

export const budgetHeading = (spec: Spec): string =>
  costsAreCounts(spec) && spec.circles.length === 1
    ? counted(2, kindName(spec, spec.circles[0].name), spec.fixed ? "new" : "")
        .slice(2)
        .replace(/^× /, "")
    : "budget";

/** The cheapest points that give half of what the curve adds, most of it, and all of it. */
export function landmarks({ points }: Curve): CurvePoint[] {
  const [first, last] = [points[0], points[points.length - 1]];
  const from = first.circles.length === 0 ? first.weight : 0;
  const found = LANDMARKS.map(
    (part) =>
      points.find(({ weight }) => weight >= (part < 1 ? from + part * (last.weight - from) : last.weight)) ??
      last,
  );
  return [...new Set(found)];
}

function answerWords(spec: Spec, curve: Curve): string {
  const { whole } = measureOf(spec, curve.totalWeight);
  const [first, ...rest] = landmarks(curve);
  const cheapest = cheapestCircle(spec)?.cost;
  if (curve.points.every(({ budget }) => buysNothing({ spec, question: { kind: "budget", budget } })))
    return `No new site can be bought${cheapest === undefined ? "" : ` for less than ${withCommas(cheapest)}`}, so the cover stays at ${shareWords(first.share)} of ${whole}.`;
  const counts = budgetHeading(spec) !== "budget";
  const count = first.circles.length;
  const lead = counts
    ? `${counted(count, kindName(spec, spec.circles[0].name), spec.fixed ? "new" : "")} cover${count === 1 ? "s" : ""}`
    : `A budget of ${withCommas(first.budget)} covers`;
  const [start] = curve.points;
  const rise =
    spec.fixed && start.circles.length === 0 && start.share < first.share
      ? ` (up from ${shareWords(start.share)})`
      : "";
  const others = rest.map(
    ({ budget, cost, share }) =>
      `${withCommas(counts ? cost : budget)} cover${counts ? "" : "s"} ${shareWords(share)}`,
  );
  const parts = [`${lead} ${shareWords(first.share)} of ${whole}${coverTerms(spec)}${rise}`, ...others];
  return `${parts.length > 1 ? `${parts.slice(0, -1).join(", ")}, and ${parts.at(-1)}` : parts[0]}.`;
}

/** Of some of the curve's points. */
export function proofOfPoints(spec: Spec, curve: Curve, points: readonly CurvePoint[]): string {
  const scope = `${scopeWords(spec, curve.holdsFor)}${countedAtNodes(spec)} (${wordOf(curve)})`;
  const open = points.filter(({ status }) => status !== "optimal");
  if (open.length === 0)
    return `No layout covers more for ${points.length === 1 ? "this budget" : "these budgets"} ${scope}.`;
  const more = Math.max(...open.map(({ bound, weight }) => bound - weight));
  const most = `${mostAdded(spec, more, curve.totalWeight)} ${scope}.`;
  return points.length === 1
    ? `A better layout could ${most}`
    : `At any of these budgets, a better layout could ${most}`;
}

export const curveOpening = (spec: Spec, curve: Curve): string[] => [
  answerWords(spec, curve),
  proofOfPoints(spec, curve, curve.points),
];

export function curveTable(spec: Spec, { points, totalWeight }: Curve): Table {
  const { figure, heading } = measureOf(spec, totalWeight);
  const rises = points.slice(1).map(({ budget }, at) => budget - points[at].budget);
  // So much more budget that its gain is a figure that people can picture.
  const per = costsAreCounts(spec)
    ? 1
    : 10 ** Math.floor(Math.log10(Math.min(...rises, points[points.length - 1].budget || 1)) + 1e-9);
  const rows = points.map(({ budget, cost, circles, weight, share, bound, status }, at) => {
    const last = points[at - 1];
    const gain = last && Number((((weight - last.weight) * per) / (budget - last.budget)).toPrecision(3));
    return [
      withCommas(budget),
      price(cost),
      grouped(circles.length),
      shareWords(share),
      figure(weight),
      last ? figure(gain) : "",
      figure(bound, bound > weight ? "up" : undefined),
      status === "optimal" ? "yes" : "no",
    ];
  });
  return [
    [
      "budget",
      "cost",
      "sites",
      "share",
      heading,
      costsAreCounts(spec) ? "each further site adds" : `each further ${withCommas(per)} adds`,
      "at most",
      "proved best",
    ],
    ...rows,
  ];
}
