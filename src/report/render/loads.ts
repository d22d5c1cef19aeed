// Under capacities: how full the sites are, and how far their points must go, in words.

import { bottleneckWords } from "../../capacity/reasons.js";
import { brief, grouped } from "../../errors.js";
import { measureOf, radiusWords } from "../../spec/measure.js";
import type { Spec } from "../../spec/types.js";
import { percent } from "../../spec/weights.js";
import { RELATIVE } from "../../tolerances.js";
import type { Report, Served } from "../types.js";

/** Its load over its capacity. Undefined if it has no limit. */
export function fillOf({ load, capacity }: Served): number | undefined {
  if (load === undefined || capacity === undefined) return undefined;
  return Math.abs(load - capacity) <= RELATIVE.weight * capacity
    ? 1
    : capacity > 0
      ? load / capacity
      : Infinity;
}

/** Only a site that is full has 100%. */
export function fillWords(served: Served): string | undefined {
  const fill = fillOf(served);
  return fill === undefined
    ? undefined
    : fill === Infinity
      ? "over"
      : fill > 1
        ? `${Math.ceil(100 * fill)}%`
        : percent(fill, 0);
}

/** A site that has no room and no load is not counted. Circles that may share a site are counted each by itself. */
function loadWords({ centres }: Spec, { circles, fixed = [] }: Report): string | undefined {
  const noun = centres === "shared" ? "circle" : "site";
  const limited = [...circles, ...fixed]
    .filter((own) => fillOf(own) !== undefined && (own.capacity || own.load))
    .sort((a, b) => (fillOf(a) ?? 0) - (fillOf(b) ?? 0));
  if (limited.length === 0) return undefined;
  const [least, most] = [limited[0], limited[limited.length - 1]].map(fillWords);
  if (limited.length === 1)
    return `The ${limited.length < circles.length + fixed.length ? `one ${noun} with a capacity` : noun} is at ${most} of its capacity`;
  const full = limited.filter((own) => fillOf(own) === 1).length;
  const over = limited.filter((own) => (fillOf(own) ?? 0) > 1).length;
  if (over > 0)
    return `${grouped(over)} of ${grouped(limited.length)} ${noun}s ${over > 1 ? "are" : "is"} over capacity. The points that do not fit count as left out`;
  const range = least === most ? `at ${most}` : `from ${least} to ${most}`;
  if (full === limited.length) return `All ${grouped(full)} ${noun}s with a capacity are full`;
  if (full === 0) return `No ${noun} is full; they are loaded ${range} of their capacities`;
  return `${grouped(full)} of ${grouped(limited.length)} ${noun}s ${full > 1 ? "are" : "is"} full, and the emptiest is at ${least}`;
}

function travelWords(
  spec: Spec,
  { meanTrip, leastTravel, given }: NonNullable<Report["service"]>,
): string | undefined {
  if (meanTrip === null) return undefined;
  const word = given
    ? "in the assignment that was given"
    : leastTravel
      ? "the least for these sites (proved)"
      : "the least that was found for these sites";
  return `${radiusWords(spec, Number(brief(meanTrip, 3)))} on average, ${word}`;
}

/** Headings, each with its finding or with nothing. */
export function serviceFindings(spec: Spec, report: Report): [string, string | false | undefined][] {
  const { service, bottlenecks = [], violations, coverage } = report;
  if (!service) return [];
  const isTold = violations.some(({ rule }) => rule === "capacity");
  const more =
    bottlenecks.length > 1 ? ` Other groups are short too: --json lists ${grouped(bottlenecks.length)}.` : "";
  return [
    [
      "Bottleneck",
      bottlenecks.length > 0 && !isTold && bottleneckWords(spec, bottlenecks[0]).replace(/^t/, "T") + more,
    ],
    ["Load", loadWords(spec, report)],
    ["Trip", travelWords(spec, service)],
    [
      "Assignment",
      !service.mostServed &&
        !coverage.undecided &&
        report.status !== "optimal" &&
        `Another assignment to these sites might serve more of ${measureOf(spec, coverage.totalWeight).whole}`,
    ],
    [
      "Estimates",
      !service.exactGains &&
        "What each site adds, and what is lost without it, come from a quick reassignment and may be off",
    ],
  ];
}
