import { hasLimitedKinds } from "../../spec/question.js";
import { methodLines, nameLines, purposeLine, tokenLines } from "../legend.js";
import { modelInstance } from "../model.js";
import { CORE_ID, type CoreModel, reducedIn } from "./core-model.js";
import type { ReducedCore } from "./reduced-core.js";

const ID_LINE = `${CORE_ID.padEnd(21)}a constant (row id), by which a solution shows which core it solves`;

function reducedLegend(model: CoreModel, { whole, kept, sums }: ReducedCore): string[] {
  const nouns = model.core.faces ? "faces" : whole.problem.demand ? "points" : "nodes";
  return [
    "A reduced core: it has the whole model's optimum, and each of its solutions is a layout.",
    purposeLine(model),
    ...methodLines(model),
    model.core.faces && "Circles keep their full radii, and the faces between them are the nodes to cover.",
    `Its ${kept.targets.length} cover rows stand for ${whole.targets.length} ${nouns}, and it keeps ${kept.sites.length} of ${whole.sites.length} sites.`,
    ...(model.spec.assign
      ? [
          model.spec.assign === "split" &&
            'All the points with the same k and the same circles in reach share the rows of the first; "kcover explain" lists them.',
          "With capacities, no row implies another and no site stands in for another. Only those of no use are left out.",
        ]
      : [
          `All the ${nouns} with the same need and the same columns share the row of the first; "kcover explain" lists them.`,
          model.spec.fixed && `So do all the ${nouns} that need no new circle.`,
          "A row is left out if another implies it, and a site if another does as much for no more.",
        ]),
    "",
    ...nameLines(
      model,
      kept,
      sums,
      `it has the ${whole.problem.demand ? "weight" : "area"} of all the ${nouns} of its row`,
    ),
    ID_LINE,
    ...tokenLines(model),
    model.core.faces && "<node>               at_<x>_<y> is a point of a face; p is the decimal point",
  ].filter((line) => typeof line === "string");
}

/** What a core is and what its names mean. This text is part of the model format: see docs/files.md. */
export function coreLegend(model: CoreModel): string[] {
  const reduced = reducedIn(model);
  if (reduced) return reducedLegend(model, reduced);
  const { exact, tokens } = modelInstance(model);
  const has = (family: string): boolean => model.core.rows.some((name) => name.startsWith(family));
  return [
    "A core: some of the whole model's rows, and only the columns that no other dominates on those rows.",
    "Its optimum is a lower bound on the whole model's, and a checked layout of that cost is optimal.",
    'Its solutions need not be layouts: give them to "kcover report".',
    ...methodLines(model),
    exact &&
      "Circles keep their full radii, and the whole model has a cover row for every point of the region.",
    "",
    "z_<circle>_<node>    how many circles of this kind are centred on the node, or on nodes that it dominates",
    "n_<circle>           how many are paid for: at least the sum of z (rows count_<circle>)",
    hasLimitedKinds(model.spec) && "available_<circle>   there are no more circles of this kind",
    "cover_<node>         enough circles hold the node",
    exact && "cover_at_<x>_<y>     enough circles hold this point; p is the decimal point",
    has("one_") &&
      (tokens.length > 1
        ? "one_<node>           at most one circle is centred on the node"
        : "one_<node>           in the list below: the node's column is binary"),
    has("sep_") && "sep_...              centres keep their least distances",
    ID_LINE,
    ...tokenLines(model),
  ].filter((line) => typeof line === "string");
}
