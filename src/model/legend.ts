import { brief } from "../errors.js";
import { projectionString } from "../geometry/projection.js";
import { hasDemand } from "../spec/demand-table.js";
import { hasSiteCosts } from "../spec/problem.js";
import { hasLimitedKinds, isPartial } from "../spec/question.js";
import { bySight } from "../spec/reach/places.js";
import { serversOf } from "./capacity/servers.js";
import { loadScale } from "./cost-scale.js";
import type { Instance } from "./instance.js";
import { hasRunningSums, type Model, modelInstance } from "./model.js";
import { otherColumns } from "./question-rows.js";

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
    spec.placement === "anywhere" &&
      !model.bound &&
      'The spec says "placement: anywhere", but in this file centres stand only on the nodes that have columns.',
    spec.reach &&
      (bySight(spec)
        ? "A circle holds the points within its radius that it sees from its height. They follow the model's last line."
        : "A circle holds the points whose trips from its site are within its radius. The trips follow the model's last line."),
    spec.projection && `Lengths are metres in ${projectionString(spec.projection.centre)}.`,
  ];
}

/** What stands for `<circle>` and `<node>` in names. */
export function tokenLines(model: Model): Line[] {
  const { spec } = model;
  const { tokens } = modelInstance(model);
  return [
    ...spec.circles.map(
      ({ radius, cost, height, capacity }, kind) =>
        `${(kind === 0 ? "<circle>" : "").padEnd(21)}${tokens[kind]}: radius ${radius}, cost ${cost}${height === undefined ? "" : `, height ${height}`}${capacity === undefined ? "" : `, capacity ${capacity}`}`,
    ),
    spec.grid &&
      !(hasDemand(spec) && spec.candidates) &&
      "<node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell",
    (hasDemand(spec) || spec.candidates) && "<node>               a listed point's id, or at_<x>_<y>",
  ];
}

export function purposeLine({ spec: { budget, share, assign }, bound }: Model): string {
  if (bound) {
    const what =
      budget !== undefined
        ? "weight that any layout within the budget leaves out"
        : share === undefined
          ? "cost of any covering"
          : "cost of covering the share";
    return `A lower bound on the ${what}, wherever its centres stand. Its solutions are not layouts.`;
  }
  if (budget !== undefined)
    return 'Choose circles within the budget so that the least weight is left out. The objective, "cost", is that weight.';
  return `Choose circles of least total cost so that ${share === undefined ? "every node lies" : "nodes with the share of the weight lie"} in enough of them${assign ? ", and none serves more than its capacity" : ""}.`;
}

/** For the names that capacities add. */
function capacityLines(instance: Instance): Line[] {
  const { problem, shared, tokens } = instance;
  const { spec, question } = problem;
  const { copies, supply } = serversOf(instance);
  const [isSplit, scale] = [spec.assign === "split", loadScale(supply.weights)];
  const isDeep = isSplit && supply.k.some((k) => k > 1);
  const site = ["<node>", shared && tokens.length > 1 && "<circle>", copies.length > 0 && "<number>"]
    .filter(Boolean)
    .join("_");
  return [
    `x_<node>_<site>      ${isSplit ? "the part of the node's weight that" : "1 if the node"} is served from the site, which has it in reach`,
    `<site>               ${site}${spec.fixed ? ", or fixed_<id> for a fixed circle" : ""}`,
    copies.length > 0 &&
      "o_<site>             1 if that one of the circles on a node serves (rows open_<site>)",
    `serve_<node>         the node is served by as many circles as it needs${isPartial(question) ? ", or it is left out" : ""}`,
    "capacity_<site>      the site serves no more than its circle's capacity, or all in its reach if that is less",
    (isDeep || (!shared && tokens.length > 1)) &&
      "link_<node>_<site>   a circle serves the node only if it reaches it, and only once",
    isDeep &&
      isPartial(question) &&
      "part_<node>_<site>   no circle serves more of the node than is not left out",
    shared &&
      spec.candidates?.some(({ capacity }) => capacity !== undefined) &&
      "total_<node>         the circles on a candidate together keep to its capacity",
    "supply               the circles' capacities add up to the load, as the other rows imply",
    scale !== 1 &&
      `                     Weights and capacities in these rows are multiplied by ${scale.toExponential()}, to suit solvers' tolerances.`,
  ];
}

/** What the names in the instance's program mean. */
export function nameLines(model: Model, instance: Instance, sums: boolean, weight: string): Line[] {
  const { spec, bound } = model;
  const { problem, tokens, shared, obstacles } = instance;
  const { leftOut, paid } = otherColumns(instance, false);
  return [
    `z_<circle>_<node>    ${shared ? "how many circles of this kind are" : "1 if a circle of this kind is"} centred on the node`,
    sums &&
      "s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)",
    leftOut !== undefined &&
      `u_<node>             ${spec.assign === "split" ? "the part of the node that" : "1 if the node"} is left out; ${weight}`,
    paid !== undefined &&
      "y_<node>             1 if the site is paid for, as it must be to hold a circle (rows site_<node>)",
    `cover_<node>         enough circles hold the node${leftOut === undefined ? "" : ", or it is left out"}`,
    ...(spec.assign ? capacityLines(instance) : []),
    spec.budget !== undefined && "budget               the layout costs no more than this",
    spec.share !== undefined && "share                no more than this weight is left out",
    hasLimitedKinds(spec) && "available_<circle>   there are no more circles of this kind",
    hasSiteCosts(problem) &&
      paid === undefined &&
      "                     a circle's cost includes that of its site",
    !shared && tokens.length > 1 && "one_<node>           at most one circle is centred on the node",
    !bound &&
      (spec.separation !== undefined || obstacles.length > 0) &&
      "sep_...              centres keep their least distances",
  ];
}

/** What a model is and what its names mean. This text is part of the model format: see docs/files.md. */
export function legend(model: Model): string[] {
  const weight = hasDemand(model.spec)
    ? "it has its own weight"
    : "its weight is the area that is nearest to it";
  const lines: Line[] = [
    purposeLine(model),
    ...methodLines(model),
    "",
    ...nameLines(model, modelInstance(model), hasRunningSums(model), weight),
    ...tokenLines(model),
  ];
  return lines.filter((line) => typeof line === "string");
}
