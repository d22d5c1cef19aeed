import { InputError } from "../errors.js";
import { loadAssignment } from "../report/assignment-file.js";
import { isMisassigned } from "../report/render/answer.js";
import { verify as verifyLayout } from "../report/report.js";
import type { Report } from "../report/types.js";
import type { LayoutCircle } from "../spec/layout.js";
import { command, JSON_FLAG, LAYOUT_OUTPUT, POINTS_OUTPUT, path, single } from "./command.js";
import { delivery } from "./deliver.js";
import { openLayout, openModel } from "./inputs.js";
import { LAYER_OPTIONS, layerOptions } from "./layer-options.js";

export const verify = command(
  "verify <spec> [layout]",
  "Check a layout from anywhere, or see what the fixed circles cover",
  (args) =>
    args
      .positional("spec", path("A spec, or a model that carries one"))
      .positional("layout", {
        type: "string",
        describe: "A report, or a layer of points in any format (default: no new circles)",
      })
      .options({
        output: LAYOUT_OUTPUT,
        points: POINTS_OUTPUT,
        json: JSON_FLAG,
        assignment: single(
          "string",
          'With "assign: single": a table of each point\'s site, to check as it is',
        ),
        ...LAYER_OPTIONS,
        radius: single("string", "The column for the radius"),
        circle: single("string", "The column for the kind"),
        height: single("string", "With a reach by sight: the column for the height"),
      }),
  async (args) => {
    const { spec } = await openModel(args.spec);
    const options = { ...layerOptions(args), radius: args.radius, circle: args.circle, height: args.height };
    const { layout, assignment } = args;
    const deliver = delivery(spec, args, ...[layout ?? [], assignment ?? []].flat());
    const checked = (circles: LayoutCircle[]): Report =>
      verifyLayout(spec, assignment === undefined ? circles : loadAssignment(spec, circles, assignment));
    if (layout !== undefined) return deliver(checked(openLayout(spec, layout, options)));
    if (!spec.fixed || Object.values(options).some((option) => option !== undefined))
      throw new InputError(
        spec.fixed
          ? "these options go with a layout, and none is named."
          : "no layout is named, and the spec has no fixed circles to check.",
        'Use "kcover verify SPEC LAYOUT", or list the units that are already there under "fixed".',
      );
    // It asks how much they cover, and not whether that is enough.
    const report = checked([]);
    return deliver(report, isMisassigned(report) ? 1 : 0);
  },
);
