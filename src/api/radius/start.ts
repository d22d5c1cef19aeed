// A user's layout as the start of a search for the least radius.

import { InputError } from "../../errors.js";
import { columnUnder, placedOf } from "../../model/columns.js";
import { instanceOf, siteSpacing } from "../../model/instance.js";
import type { LayoutCircle } from "../../spec/layout.js";
import { type Measured, measured } from "./measure.js";
import type { RadiusQuestion } from "./question.js";

/** `deepest` is the most circles that any point must have. */
export function measuredStart(
  question: RadiusQuestion,
  start: readonly LayoutCircle[],
  deepest: number,
  deadline: number,
): Measured {
  const { problem, count, offGrid } = question;
  const refuse = (why: string): Error =>
    new InputError(`in the start, ${why}`, "Mend the layout, or leave it out.");
  if (start.length > count) throw refuse(`there are ${start.length} circles, and the count is ${count}.`);
  if (start.length < deepest)
    throw refuse(`there are ${start.length} circles, and some point needs ${deepest}.`);
  let centres = start.map((circle) => ({ ...problem.frame.toPlane(circle), kind: 0 }));
  if (!offGrid) {
    // With "outside", the sites reach as far out as the circles do.
    const reach = start.reduce((most, { radius }) => Math.max(most, radius), problem.kinds[0].radius);
    const instance = instanceOf(problem.spec.outside ? question.trial(reach) : problem);
    const within = siteSpacing(instance) / 1000;
    const columns = centres.map((centre) => columnUnder(instance, centre, within));
    if (columns.includes(-1))
      throw refuse(`circle ${columns.indexOf(-1) + 1} is not on a site that may hold a centre.`);
    centres = placedOf(instance, columns);
  }
  const found = measured(question, centres, problem.kinds[0].radius, deadline);
  if (typeof found === "string") throw refuse(found);
  return found;
}
