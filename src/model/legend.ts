import { brief } from "../errors.js";
import { projectionString } from "../geometry/projection.js";
import { isCompact, type Model, modelInstance } from "./model.js";

type Line = string | false | undefined;

/** The method, and what the radii and lengths in the rows are. */
export function methodLines(model: Model): Line[] {
  const { spec } = model;
  const { allowance, problem } = modelInstance(model);
  const alpha = brief(Math.abs(allowance));
  return [
    "Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.",
    allowance < 0 &&
      `Cover rows shrink each radius by ${alpha}, so that covering the nodes covers the whole region.`,
    allowance > 0 &&
      (problem.lattice ? `Cover rows grow each radius by ${alpha}.` : "Cover rows double each radius."),
    spec.projection && `Lengths are metres in ${projectionString(spec.projection.centre)}.`,
  ];
}

/** What stands for `<circle>` and `<node>` in names. */
export function tokenLines(model: Model): Line[] {
  const { spec } = model;
  const { tokens } = modelInstance(model);
  return [
    ...spec.circles.map(
      ({ radius, cost }, kind) =>
        `${(kind === 0 ? "<circle>" : "").padEnd(21)}${tokens[kind]}: radius ${radius}, cost ${cost}`,
    ),
    spec.grid &&
      !(spec.demand && spec.candidates) &&
      "<node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell",
    (spec.demand || spec.candidates) && "<node>               a listed point's id, or at_<x>_<y>",
  ];
}

/** What a model is and what its names mean. This text is part of the model format: see docs/files.md. */
export function legend(model: Model): string[] {
  const { spec, bound } = model;
  const { tokens, shared, obstacles } = modelInstance(model);
  const lines: Line[] = [
    bound
      ? "A lower bound on the cost of any covering, wherever its centres stand. Its solutions are not layouts."
      : "Choose circles of least total cost so that every node lies in enough of them.",
    ...methodLines(model),
    "",
    `z_<circle>_<node>    ${shared ? "how many circles of this kind are" : "1 if a circle of this kind is"} centred on the node`,
    isCompact(model) &&
      "s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)",
    "cover_<node>         enough circles hold the node",
    !shared && tokens.length > 1 && "one_<node>           at most one circle is centred on the node",
    !bound &&
      (spec.separation !== undefined || obstacles.length > 0) &&
      "sep_...              centres keep their least distances",
    ...tokenLines(model),
  ];
  return lines.filter((line) => typeof line === "string");
}
